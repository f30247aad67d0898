// SPDX-License-Identifier: GPL-2.0-only
/* The RA8816: bus cycles, registers, sleep and the ways into memory. */
#include "ra8816.h"

#define COMMAND_WAIT_NS		50000
#define WAKE_NS			250000000
/* Assumed: the manual gives no time for a character, so it takes that of a clear. */
#define GLYPH_NS		COMMAND_WAIT_NS
/* The longest waits in public drivers */
#define SLOW_GLYPH_NS		1000000
#define SLOW_MEMORY_NS		50000
#define SUPPLIES_OFF_NS		10000000

#define BUFFER_X		0x20
#define FIRST_USER_GLYPH	0xfff0

static const struct sim_register registers[256] = {
	[DWFR] = { "DWFR", 0, 0xbf, 0x40 },
	[PWRR] = { "PWRR", 0, 0x03, 0x3c },
	[SYSR] = { "SYSR", 0, 0xff, .max = 0x8f },
	[MWMR] = { "MWMR", 0, 0xff },
	[CURCR] = { "CURCR", 0, 0xf5, 0x08 },
	[X_CUR] = { "X-CUR", 0, 0x3f, .max = BUFFER_X + 1 },
	[Y_CUR] = { "Y-CUR", 0, 0x7f, .max = ICON_LINE },
	[KEYR] = { "KEYR", 0, 0xff },
	[SWSXR] = { "SWSXR", 0, 0x1f, 0xe0 },
	[SWSYR] = { "SWSYR", 0, 0x3f, 0xc0 },
	[SWRXR] = { "SWRXR", 0, 0x1f, 0xe0 },
	[SWRYR] = { "SWRYR", 0, 0xbf, 0x40 },
	[SCOR] = { "SCOR", 0, 0xff },
	[ASCR] = { "ASCR", 0, 0xff },
	[SCCR] = { "SCCR", 0, 0xff },
	[ISR] = { "ISR" },
	[CSTR] = { "CSTR", 0, 0xff },
	[DRCR_A] = { "DRCR_A", 0, 0xfb, 0x04 },
	[DRCR_B] = { "DRCR_B", 0, 0xff },
	[BLTR] = { "BLTR", 0, 0xdf, 0x20 },
	[IODR] = { "IODR", 0, 0xff },
	[IODAR] = { "IODAR", 0, 0xff },
	[ELCR] = { "ELCR", 0, 0x8f, 0x70 },
	[CGMI] = { "CGMI", 0, 0x07, 0xf8 },
	[CGMD] = { "CGMD", 0, 0xff },
};

/* Tables 9-3 and 9-4. Table 9-8 has 150 ms at 100 kHz, and this module runs at 55 (7-6). */
static struct sim_timing get_timing(const struct sim_panel *p)
{
	return (struct sim_timing) {
		.address_setup = 10, .address_hold = 10, .data_setup = 10, .data_hold = 10,
		.strobe = 90, .access = 50, .release = 10, .cycle = { 200, 400 },
		.reset_ms = 30, .reset_wait_ms = 273,
	};
}

static void reset(struct sim_panel *p)
{
	sim_reset_registers(p, registers, ARRAY_SIZE(registers));
}

/* The glass shows nothing unless the chip makes its own drive voltage. */
static void follow_power(struct sim_panel *p)
{
	const u8 *reg = p->reg;

	p->asleep = reg[PWRR] & SLP;
	sim_set_display(p, !p->asleep && reg[PWRR] & DOFF_Z &&
			(reg[DRCR_A] & SUPPLIES) == SUPPLIES && reg[DRCR_B] & IRS);
}

static void clear_memory(struct sim_panel *p)
{
	u32 end = sim_reads(p, SIM_CLEAR_SPARES_ICONS) ? ICON_LINE * STRIDE : CGRAM;

	for (u32 address = 0; address < end; address++)
		sim_store(p, address, 0);
}

static void check_supplies_off(struct sim_panel *p)
{
	if (p->reg[DRCR_A] & SUPPLIES)
		sim_violation(p, "sleep with the supplies on");
	else
		sim_check_time(p, "supplies off", ra8816_of(p)->supplies_at, SUPPLIES_OFF_NS);
}

static void write_pwrr(struct sim_panel *p, u8 value)
{
	bool was_asleep = p->asleep;

	if (value & SLP && !was_asleep && sim_reads(p, SIM_SUPPLIES_BEFORE_SLEEP))
		check_supplies_off(p);
	if (sim_reads(p, SIM_MCLR_STAYS))
		p->reg[PWRR] = (p->reg[PWRR] & ~MCLR) | (value & MCLR);
	if (value & MCLR)
		clear_memory(p);
	if (value & SRST)
		sim_reset_chip(p);
	follow_power(p);

	if (was_asleep && !p->asleep)
		sim_not_ready_for(p, WAKE_NS, "wake-up");
	else if (value & (SRST | MCLR))
		sim_not_ready_for(p, COMMAND_WAIT_NS, value & SRST ? "software reset" : "clear");
}

/* Assumed: a glyph's 32 bytes are its left half, then its right, as when it is read. */
static u32 step_in_cgram(struct sim_panel *p)
{
	return CGRAM + p->reg[CGMI] * 32 + ra8816_of(p)->glyph_offset++ % 32;
}

static void write_register(struct sim_panel *p, u8 index, u8 value)
{
	struct ra8816 *chip = ra8816_of(p);
	u8 old = p->reg[index];

	if (index != PWRR || !(value & SRST)) {
		if (sim_refuse_if_busy(p, "register write"))
			return;
		if (chip->first_byte)
			sim_violation(p, "register write between the two bytes of a character");
	}
	if (!sim_store_register(p, registers, index, value))
		return;

	switch (index) {
	case PWRR:
		write_pwrr(p, value);
		break;
	case DRCR_A:
		if ((old ^ value) & SUPPLIES)
			chip->supplies_at = p->now;
		follow_power(p);
		break;
	case DRCR_B:
		follow_power(p);
		break;
	case CURCR:
		if (value & CR) {
			p->reg[X_CUR] = 0;
			p->reg[Y_CUR] = 0;
		}
		break;
	case SCCR:
		ra8816_scroll_changed(p, old);
		break;
	case CGMI:
		chip->glyph_offset = 0;
		break;
	case CGMD:
		sim_store(p, step_in_cgram(p), value);
		break;
	}
}

/* The cursor moves within the display, the icon row or a scroll buffer, wherever it is. */
static bool get_canvas(struct sim_panel *p, struct sim_canvas *canvas, u8 *x)
{
	struct sim_window window = { 0, ra8816_columns(p) - 1, 0, ra8816_lines(p) - 1 };
	bool buffers = p->reg[MWMR] & BMOD;

	*x = p->reg[X_CUR];
	if (buffers && *x >= BUFFER_X) {
		*x += COLUMNS - BUFFER_X;
		window.left = COLUMNS;
		window.right = STRIDE - 1;
	}
	if (p->reg[Y_CUR] == ICON_LINE) {
		window.top = ICON_LINE;
		window.bottom = ICON_LINE;
	} else if (buffers && p->reg[Y_CUR] >= LINES) {
		window.top = LINES;
		window.bottom = ICON_LINE - 1;
	}
	*canvas = (struct sim_canvas) { window, STRIDE, 1, x, &p->reg[Y_CUR] };
	return sim_canvas_check(p, canvas);
}

static void put_cursor_x(struct sim_panel *p, u8 x)
{
	p->reg[X_CUR] = x >= COLUMNS ? x - COLUMNS + BUFFER_X : x;
}

/* Returns false while the second byte of a character is still to come. */
static bool decode(struct sim_panel *p, struct sim_glyph *glyph, u8 value)
{
	struct ra8816 *chip = ra8816_of(p);
	u16 code = chip->first_byte << 8 | value;

	chip->first_byte = 0;
	if (code >= FIRST_USER_GLYPH && code < FIRST_USER_GLYPH + 8) {
		const u8 *left = &p->memory[CGRAM + (code - FIRST_USER_GLYPH) * 32];

		sim_glyph_from_columns(glyph, left, left + 16);
	} else if (code > 0xff) {
		sim_glyph_full(p, glyph, code,
			       p->reg[SYSR] & GB_EN ? SIM_CHARSET_GB2312 : SIM_CHARSET_BIG5);
	} else if (ra8816_mode(p) == MODE_SMALL) {
		sim_glyph_small(p, glyph, value);
	} else if (ra8816_mode(p) == MODE_HALF || value < 0x80) {
		sim_glyph_half(p, glyph, p->reg[MWMR] & ASCS ? 2 : 1, value);
	} else {
		chip->first_byte = value;
	}
	return !chip->first_byte;
}

/* The description of SCCR, and table 6-2 */
static void check_display_write(struct sim_panel *p)
{
	if (p->reg[SCCR] & SCR_MD)
		sim_violation(p, "write to the display with SCR_MD set");
	if (p->reg[MWMR] & BUFFERS_ONLY)
		sim_violation(p, "write to the display while BMOD allows only the scroll buffers");
}

static void write_memory(struct sim_panel *p, u8 value)
{
	static const struct sim_text_style style = { .scale_x = 1, .scale_y = 1 };
	struct sim_canvas canvas;
	struct sim_glyph glyph;
	u8 x;

	if (p->reg[X_CUR] < COLUMNS && p->reg[Y_CUR] < LINES)
		check_display_write(p);
	if (p->reg[PWRR] & MCLR || !get_canvas(p, &canvas, &x))
		return;

	if (ra8816_mode(p) == MODE_GRAPHICS) {
		sim_canvas_put(p, &canvas, x, *canvas.y, value);
		sim_canvas_step(&canvas, false);
		if (sim_reads(p, SIM_SLOW_MEMORY))
			sim_busy_for(p, 0, SLOW_MEMORY_NS);
	} else if (decode(p, &glyph, value)) {
		sim_glyph_style(&glyph, p->reg[MWMR] & BOLD, p->reg[MWMR] & REVERSE);
		sim_canvas_type(p, &canvas, &glyph, &style);
		sim_busy_for(p, 0, sim_reads(p, SIM_SLOW_GLYPH) ? SLOW_GLYPH_NS : GLYPH_NS);
	}
	put_cursor_x(p, x);
}

static u8 read_memory(struct sim_panel *p)
{
	struct sim_canvas canvas;
	u8 x, value;

	if (ra8816_mode(p) != MODE_GRAPHICS)
		sim_violation(p, "reading memory in a text mode is not modelled");
	if (!get_canvas(p, &canvas, &x))
		return 0xff;

	value = sim_canvas_get(p, &canvas);
	sim_canvas_step(&canvas, false);
	put_cursor_x(p, x);
	return value;
}

static u8 read_register(struct sim_panel *p, u8 index)
{
	if (index == ISR)
		return sim_shows_busy(p) ? BF : 0;
	if (index == CGMD)
		return p->memory[step_in_cgram(p)];
	if (!registers[index].name)
		sim_violation(p, "read of register %02Xh, which does not exist", index);
	return p->reg[index];
}

static void write_cycle(struct sim_panel *p, bool rs, u8 value)
{
	struct sim_pair *pair = &ra8816_of(p)->pair;
	enum sim_cycle cycle = sim_pair_write(p, pair, rs, value, PWRR);

	if (cycle == SIM_CYCLE_REGISTER)
		write_register(p, pair->index, value);
	else if (cycle == SIM_CYCLE_MEMORY)
		write_memory(p, value);
}

static u8 read_cycle(struct sim_panel *p, bool rs)
{
	struct sim_pair *pair = &ra8816_of(p)->pair;
	enum sim_cycle cycle = sim_pair_read(p, pair, rs);

	if (cycle == SIM_CYCLE_REGISTER)
		return read_register(p, pair->index);
	return cycle == SIM_CYCLE_MEMORY ? read_memory(p) : 0xff;
}

static void switch_off(struct sim_panel *p)
{
	p->reg[PWRR] &= ~DOFF_Z;
}

const struct sim_chip sim_ra8816 = {
	.name = "ra8816",
	.state_size = sizeof(struct ra8816),
	/* The RC oscillator of table 9-2 */
	.clock_hz = 95000,
	.min_clock_hz = 85000,
	.max_clock_hz = 105000,
	.memory_size = CGRAM + CGRAM_SIZE,
	.has_4_bit_bus = true,
	.has_serial_bus = true,
	.get_timing = get_timing,
	.reset = reset,
	.write = write_cycle,
	.read = read_cycle,
	.switch_off = switch_off,
	.get_scan = ra8816_get_scan,
	.scan_row = ra8816_scan_row,
};
