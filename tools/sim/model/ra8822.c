// SPDX-License-Identifier: GPL-2.0-only
/* The RA8822, from chapters 3, 4 and 6 of the YT24064B2's manual. */
#include "canvas.h"
#include "paired.h"

#define WLCR		0x00
#define  POWER		0xc0
#define  SOFT_RESET	BIT(5)
#define  TEXT_MODE	BIT(3)
#define  DISPLAY_ON	BIT(2)
#define  BLINK		BIT(1)
#define  NOT_INVERSE	BIT(0)
#define MISC		0x01
#define  ACTIVE_HIGH	BIT(4)
#define  CLOCK		0x03
#define APSR		0x02
#define  SCROLL_RESET	BIT(1)
#define ADSR		0x03
#define  REVERSE_BITS	BIT(3)
#define  SCROLL_COMMON	BIT(2)
#define  SHIFT_SEGMENT	BIT(1)
#define  SEGMENT_MODE	BIT(0)
#define  SCROLLING	(SCROLL_COMMON | SHIFT_SEGMENT)
#define WCCR		0x10
#define  READ_STEPS	BIT(7)
#define  ALIGN_TEXT	BIT(6)
#define  STORE_AS_IS	BIT(5)
#define  BOLD		BIT(4)
#define  WRITE_STEPS	BIT(3)
#define  CURSOR_ON	BIT(2)
#define  CURSOR_BLINK	BIT(1)
#define  CURSOR_ADAPTS	BIT(0)
#define CHLD		0x11
#define MAMR		0x12
#define  HORIZONTAL	BIT(7)
#define  DISPLAY_MODE	0x70
#define  PAGES		0x03
#define AWRR		0x20
#define DWRR		0x21
#define AWBR		0x30
#define DWBR		0x31
#define AWLR		0x40
#define DWLR		0x41
#define AWTR		0x50
#define DWTR		0x51
#define CPXR		0x60
#define BGSG		0x61
#define CPYR		0x70
#define BGCM		0x71
#define EDCM		0x72
#define BTMR		0x80
#define SCCR		0x90
#define INTR		0xa0
#define  BUSY_ENABLES	0x0f
#define LCCR		0xd0
#define  DAC_OFF	BIT(7)
#define PNTR		0xe0
#define FNCR		0xf0
#define  FILL		BIT(3)
#define  ALL_ASCII	BIT(2)
#define FVHT		0xf1

/* Each page holds 240x160, though the windows reset to 320x240. */
#define COLUMNS		30
#define LINES		160

/* The manual gives no time for it. */
#define NEW_CLOCK_NS		1000000
#define SLOW_NEW_CLOCK_NS	100000000

struct ra8822 {
	struct sim_pair pair;
	u8 first_byte;
	bool filling, wide_cursor;
	u64 scroll_since;
	/* For SIM_SCROLL_STAYS: the scroll that has stopped */
	u8 stayed_adsr;
	u64 stayed_steps;
};

static const u32 clocks_mhz[] = { 3, 4, 8, 12 };

static const struct sim_register registers[256] = {
	[WLCR] = { "WLCR", 0xc9, 0xcf, 0x10 },
	[MISC] = { "MISC", 0xf0, 0x53, 0x0c },
	[APSR] = { "APSR", 0x10, 0x3a, 0xc5 },
	[ADSR] = { "ADSR", 0x80, 0x0f, 0x70 },
	[WCCR] = { "WCCR", 0x6f, 0xff },
	[CHLD] = { "CHLD", 0x22, 0xff },
	[MAMR] = { "MAMR", 0x91, 0xff },
	[AWRR] = { "AWRR", 0x27, 0x3f, .max = 0x27 },
	[DWRR] = { "DWRR", 0x27, 0x3f, .max = 0x27 },
	[AWBR] = { "AWBR", 0xef, 0xff, .max = 0xef },
	[DWBR] = { "DWBR", 0xef, 0xff, .max = 0xef },
	[AWLR] = { "AWLR", 0x00, 0x3f, .max = 0x27 },
	[DWLR] = { "DWLR", 0x00, 0xff, .max = 0x27 },
	[AWTR] = { "AWTR", 0x00, 0xff, .max = 0xef },
	[DWTR] = { "DWTR", 0x00, 0xff, .max = 0xef },
	[CPXR] = { "CPXR", 0x00, 0x3f, 0xc0 },
	[BGSG] = { "BGSG", 0x00, 0x3f, 0xc0 },
	[CPYR] = { "CPYR", 0x00, 0xff },
	[BGCM] = { "BGCM", 0x00, 0xff },
	[EDCM] = { "EDCM", 0xef, 0xff },
	[BTMR] = { "BTMR", 0x33, 0xff },
	[0x81] = { "FRCA" },
	[SCCR] = { "SCCR", 0x04, 0xff },
	[0x91] = { "FRCB" },
	[INTR] = { "INTR", 0x00, 0x0f },
	[0xa1] = { "KSCR", 0x00, 0xff },
	[0xa2] = { "KSDR" },
	[0xa3] = { "KSER" },
	[0xb0] = { "INTX", 0x27, 0x3f },
	[0xb1] = { "INTY", 0xef, 0xff },
	[0xc0] = { "TPCR", 0xd0, 0xdf, 0x20 },
	[0xc1] = { "TPSR", 0x0a, 0xfc },
	[0xc8] = { "TPXR", 0x80 },
	[0xc9] = { "TPYR", 0x80 },
	[0xca] = { "TPZR" },
	[LCCR] = { "LCCR", 0x8f, 0x9f, 0x60 },
	[PNTR] = { "PNTR", 0x00, 0xff },
	[FNCR] = { "FNCR", 0x92, 0xf7 },
	[FVHT] = { "FVHT", 0x0f, 0xf0 },
};

static struct ra8822 *ra8822_of(struct sim_panel *p)
{
	return (struct ra8822 *)p->chip_state;
}

/* Section 3 is for 8 MHz. The reset times are the extremes among working drivers. */
static struct sim_timing get_timing(const struct sim_panel *p)
{
	bool slow = sim_reads(p, SIM_SLOW_RESET);
	u32 clock_mhz = clocks_mhz[p->reg[MISC] & CLOCK];
	u32 mhz = sim_reads(p, SIM_STRETCHED_BUS) ? sim_min(clock_mhz, 8) : 8;
	/* Section 6: any access takes three clocks. */
	u32 cycle = sim_max(800 * 8 / mhz, 3000 / clock_mhz);

	return (struct sim_timing) {
		.address_setup = 63, .address_hold = 10, .data_setup = 63, .data_hold = 10,
		.strobe = 400 * 8 / mhz, .access = 330 * 8 / mhz, .release = 10,
		.cycle = { cycle, cycle },
		.reset_ms = slow ? 250 : 100, .reset_wait_ms = slow ? 100 : 30,
	};
}

/* Assumed: waking and a software reset take as long as a reset. */
static void restart(struct sim_panel *p, const char *after)
{
	sim_not_ready_for(p, (u64)p->timing.reset_wait_ms * NSEC_PER_MSEC, after);
}

static void reset(struct sim_panel *p)
{
	sim_reset_registers(p, registers, ARRAY_SIZE(registers));
}

static bool get_canvas(struct sim_panel *p, struct sim_canvas *canvas)
{
	u8 *reg = p->reg;

	*canvas = (struct sim_canvas) {
		.window = { reg[AWLR], reg[AWRR], reg[AWTR], reg[AWBR] },
		.stride = SIM_PAGE_STRIDE,
		.pages = reg[MAMR] & PAGES,
		.x = &reg[CPXR],
		.y = &reg[CPYR],
	};
	if (reg[AWRR] > reg[DWRR] || reg[AWBR] > reg[DWBR] ||
	    reg[AWLR] < reg[DWLR] || reg[AWTR] < reg[DWTR])
		sim_violation(p, "the active window is larger than the display window");
	else if (!canvas->pages)
		sim_violation(p, "the use of page 0 is not documented");
	else
		return true;
	return false;
}

static void start_fill(struct sim_panel *p)
{
	struct sim_canvas canvas;

	if (p->reg[WLCR] & TEXT_MODE) {
		sim_violation(p, "fill in text mode");
	} else if (get_canvas(p, &canvas)) {
		sim_busy_for(p, 0, sim_clocks(p, 3 + sim_canvas_fill(p, &canvas, p->reg[PNTR])));
		ra8822_of(p)->filling = true;
	}
}

static void follow_wlcr(struct sim_panel *p)
{
	const u8 *reg = p->reg;

	if (p->asleep && (reg[WLCR] & POWER) == POWER)
		restart(p, "wake-up");
	p->asleep = (reg[WLCR] & POWER) != POWER;
	if (p->asleep && reg[WLCR] & POWER)
		sim_violation(p, "WLCR = %02Xh is no power mode", reg[WLCR]);
	sim_set_display(p, !p->asleep && reg[WLCR] & DISPLAY_ON);
}

static void check_display(struct sim_panel *p)
{
	const u8 *reg = p->reg;

	if (p->display_on && clocks_mhz[reg[MISC] & CLOCK] * 1000000 != p->config.clock_hz)
		sim_violation(p, "display on with MISC set for another clock");
	if (p->display_on && (reg[DWRR] >= COLUMNS || reg[DWBR] >= LINES))
		sim_violation(p, "display on with a window beyond 240x160");
}

static void change_clock(struct sim_panel *p)
{
	sim_not_ready_for(p, sim_reads(p, SIM_SLOW_CLOCK_CHANGE) ? SLOW_NEW_CLOCK_NS : NEW_CLOCK_NS,
			  "a change of clock");
	sim_retime(p);
}

static u64 scroll_steps(struct sim_panel *p, const struct sim_scan *scan)
{
	if (p->reg[APSR] & SCROLL_RESET)
		return 0;
	return div64_u64(sim_frames_since(p, scan, ra8822_of(p)->scroll_since),
			 sim_max(p->reg[BTMR], 1));
}

static void scroll_changed(struct sim_panel *p, u8 old_adsr)
{
	struct ra8822 *chip = ra8822_of(p);
	struct sim_scan scan;

	if (old_adsr & SCROLLING && sim_reads(p, SIM_SCROLL_STAYS)) {
		sim_get_scan(p, &scan);
		chip->stayed_adsr = old_adsr;
		chip->stayed_steps = scroll_steps(p, &scan);
	}
	chip->scroll_since = p->now;
}

static void write_register(struct sim_panel *p, u8 index, u8 value)
{
	u8 old = p->reg[index];

	if (index == WLCR && value & SOFT_RESET) {
		sim_reset_chip(p);
		restart(p, "software reset");
		return;
	}
	if (sim_refuse_if_busy(p, "register write"))
		return;
	if (ra8822_of(p)->first_byte)
		sim_violation(p, "register write between the two bytes of a character");
	if (!sim_store_register(p, registers, index, value))
		return;

	if (index == MISC && (value ^ old) & CLOCK)
		change_clock(p);

	if (index == WLCR)
		follow_wlcr(p);
	else if (index == MISC)
		sim_update(p);
	else if (index == ADSR && p->reg[ADSR] != old)
		scroll_changed(p, old);
	else if (index == APSR && value & SCROLL_RESET)
		ra8822_of(p)->stayed_adsr = 0;
	else if (index == MAMR && value & BIT(6))
		sim_violation(p, "MAMR = %02Xh is no display mode", value);
	else if (index == SCCR && value < 4)
		sim_violation(p, "SCCR = %02Xh is below 04h", value);
	else if (index == FNCR && value & FILL)
		start_fill(p);

	if (index == WLCR || index == MISC || index == DWRR || index == DWBR)
		check_display(p);
}

static void write_text(struct sim_panel *p, const struct sim_canvas *canvas, u8 value)
{
	struct ra8822 *chip = ra8822_of(p);
	u8 wccr = p->reg[WCCR], fncr = p->reg[FNCR], first = chip->first_byte;
	struct sim_text_style style = {
		.scale_x = (p->reg[FVHT] >> 6) + 1,
		.scale_y = (p->reg[FVHT] >> 4 & 3) + 1,
		.spacing = p->reg[CHLD] & 0x0f,
		.align = wccr & ALIGN_TEXT,
		.hold_cursor = !(wccr & WRITE_STEPS),
	};
	struct sim_glyph glyph;
	u32 clocks;

	chip->first_byte = !first && value >= 0xa0 && !(fncr & ALL_ASCII) ? value : 0;
	if (chip->first_byte)
		return;
	if (first)
		sim_glyph_full(p, &glyph, first << 8 | value,
			       fncr & BIT(4) ? SIM_CHARSET_BIG5 : SIM_CHARSET_GB2312);
	else
		sim_glyph_half(p, &glyph, fncr & 3, value);
	sim_glyph_style(&glyph, wccr & BOLD, !(wccr & STORE_AS_IS));
	sim_canvas_type(p, canvas, &glyph, &style);

	/* 19 or 35 clocks: 3, and one for each byte. Assumed to hold when enlarged. */
	clocks = 3 + 2 * glyph.width * style.scale_x * style.scale_y;
	sim_busy_for(p, 0, sim_clocks(p, sim_text_clocks(p, &style, clocks)));
	chip->filling = false;
	chip->wide_cursor = first;
}

static void write_cycle(struct sim_panel *p, bool rs, u8 value)
{
	struct sim_pair *pair = &ra8822_of(p)->pair;
	enum sim_cycle cycle = sim_pair_write(p, pair, rs, value, WLCR);
	struct sim_canvas canvas;

	if (cycle == SIM_CYCLE_REGISTER)
		write_register(p, pair->index, value);
	if (cycle != SIM_CYCLE_MEMORY || !get_canvas(p, &canvas) || !sim_canvas_check(p, &canvas))
		return;

	if (p->reg[WLCR] & TEXT_MODE) {
		write_text(p, &canvas, value);
		return;
	}
	if (!(p->reg[WCCR] & STORE_AS_IS))
		value = ~value;
	sim_canvas_put(p, &canvas, *canvas.x, *canvas.y, value);
	if (p->reg[WCCR] & WRITE_STEPS)
		sim_canvas_step(&canvas, !(p->reg[MAMR] & HORIZONTAL));
}

static u8 read_register(struct sim_panel *p, u8 index)
{
	if (!registers[index].name)
		sim_violation(p, "read of register %02Xh, which does not exist", index);
	if (index == FNCR && (p->faults.busy || (ra8822_of(p)->filling && sim_shows_busy(p))))
		return p->reg[FNCR] | FILL;
	return p->reg[index];
}

static u8 read_cycle(struct sim_panel *p, bool rs)
{
	struct sim_pair *pair = &ra8822_of(p)->pair;
	enum sim_cycle cycle = sim_pair_read(p, pair, rs);
	struct sim_canvas canvas;
	u8 value;

	if (cycle == SIM_CYCLE_REGISTER)
		return read_register(p, pair->index);
	if (cycle != SIM_CYCLE_MEMORY || !get_canvas(p, &canvas) || !sim_canvas_check(p, &canvas))
		return 0xff;

	value = sim_canvas_get(p, &canvas);
	if (p->reg[WCCR] & READ_STEPS)
		sim_canvas_step(&canvas, !(p->reg[MAMR] & HORIZONTAL));
	return value;
}

static void switch_off(struct sim_panel *p)
{
	p->reg[WLCR] &= ~DISPLAY_ON;
}

static bool active_high(const struct sim_panel *p)
{
	return p->reg[MISC] & ACTIVE_HIGH;
}

static bool busy_pin(const struct sim_panel *p)
{
	return (p->reg[INTR] & BUSY_ENABLES && sim_shows_busy(p)) == active_high(p);
}

static void get_scan(const struct sim_panel *p, struct sim_scan *scan)
{
	const u8 *reg = p->reg;

	scan->width = (sim_max(reg[DWRR], reg[DWLR]) - reg[DWLR] + 1) * 8;
	scan->height = sim_max(reg[DWBR], reg[DWTR]) - reg[DWTR] + 1;
	scan->gray = !(reg[MAMR] & DISPLAY_MODE);
	sim_set_frame_clocks(p, scan, sim_max(reg[SCCR], 1) * scan->width * scan->height / 4);
	if (!(reg[LCCR] & DAC_OFF))
		scan->contrast = reg[LCCR] & 0x1f;
}

/* Assumed: the picture moves left by a byte, or up by a line, every BTMR frames. */
static u32 source_offset(const struct sim_panel *p, const struct sim_scan *scan, u32 x, u32 y,
			 u8 adsr, u64 steps)
{
	const u8 *reg = p->reg;

	if (!(adsr & SEGMENT_MODE) && adsr & SCROLL_COMMON)
		y = sim_scrolled(y, 0, scan->height - 1, steps, true);
	else if (adsr & SEGMENT_MODE && y >= reg[BGCM] && y <= reg[EDCM])
		x = sim_scrolled(x, 0, scan->width / 8 - 1,
				 reg[BGSG] + (adsr & SHIFT_SEGMENT ? steps : 0), true);
	return (reg[DWTR] + y) * SIM_PAGE_STRIDE + reg[DWLR] + x;
}

/* PNTR is the share of frames in which a grey pixel is lit: none or all leaves no grey. */
static void fetch_gray(struct sim_panel *p, u32 offset, u8 *low, u8 *high)
{
	u8 first = sim_show(p, offset), second = sim_show(p, SIM_PAGE_SIZE + offset);

	if (p->reg[PNTR] == 0x00 || p->reg[PNTR] == 0xff) {
		first = p->reg[PNTR] ? first | second : first & second;
		second = first;
	}
	*low = first;
	*high = second;
}

static bool under_cursor(struct sim_panel *p, u32 x, u32 y)
{
	const u8 *reg = p->reg;
	u32 columns = reg[WCCR] & CURSOR_ADAPTS && ra8822_of(p)->wide_cursor ? 2 : 1;
	u32 line = y - reg[CPYR];

	return x - reg[CPXR] < columns && line < 16 && line + (reg[CHLD] >> 4) >= 15;
}

static void scan_row(struct sim_panel *p, const struct sim_scan *scan, u32 y, struct sim_row *row)
{
	const struct ra8822 *chip = ra8822_of(p);
	const u8 *reg = p->reg;
	bool stayed = chip->stayed_adsr && !(reg[ADSR] & SCROLLING);
	u64 steps = stayed ? chip->stayed_steps : scroll_steps(p, scan);
	bool blinked_off = div64_u64(sim_frames_since(p, scan, 0), sim_max(reg[BTMR], 1)) & 1;
	bool cursor = reg[WCCR] & CURSOR_ON && !(reg[WCCR] & CURSOR_BLINK && blinked_off);

	for (u32 x = 0; x < scan->width / 8; x++) {
		u32 offset = source_offset(p, scan, x, y, stayed ? chip->stayed_adsr : reg[ADSR],
					   steps);
		bool invert = !(reg[WLCR] & NOT_INVERSE) != (cursor && under_cursor(p, x, y));
		u8 planes[2] = {};

		if (scan->gray)
			fetch_gray(p, offset, &planes[0], &planes[1]);
		else
			planes[0] = sim_mix_pages(p, reg[MAMR], offset);

		for (u32 i = 0; i < 2; i++) {
			if (reg[ADSR] & REVERSE_BITS)
				planes[i] = sim_reverse_pixels(planes[i], 1);
			if (invert)
				planes[i] ^= 0xff;
			if (reg[WLCR] & BLINK && blinked_off)
				planes[i] = 0;
		}
		row->bits[x] = planes[0];
		row->high[x] = planes[1];
	}
}

const struct sim_chip sim_ra8822 = {
	.name = "ra8822",
	.state_size = sizeof(struct ra8822),
	.clock_hz = 8000000,
	.min_clock_hz = 3000000,
	.max_clock_hz = 12000000,
	.memory_size = 2 * SIM_PAGE_SIZE,
	.has_4_bit_bus = true,
	.get_timing = get_timing,
	.reset = reset,
	.write = write_cycle,
	.read = read_cycle,
	.switch_off = switch_off,
	.get_scan = get_scan,
	.scan_row = scan_row,
	.busy_pin = busy_pin,
	.int_active_high = active_high,
};
