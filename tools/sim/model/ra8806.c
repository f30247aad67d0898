// SPDX-License-Identifier: GPL-2.0-only
/* The RA8806: bus cycles, registers and sleep. */
#include "ra8806.h"

#define STATUS_MBUSY	BIT(7)
#define STATUS_SBUSY	BIT(6)
#define STATUS_SLEEP	BIT(5)

#define OSCILLATOR_START_NS	3500000

/* The left and top edges of both windows must be less than 27h and EFh, not equal. */
static const struct sim_register registers[256] = {
	[WLCR] = { "WLCR", 0x00, 0xcf, 0x10 },
	[MISC] = { "MISC", 0x04, 0xff },
	[ADSR] = { "ADSR", 0x00, 0x8f, 0x70 },
	[INTR] = { "INTR", 0x00, 0x70, 0x80 },
	[WCCR] = { "WCCR", 0x00, 0xfe, 0x01 },
	[CHWI] = { "CHWI", 0x00, 0xff },
	[MAMR] = { "MAMR", 0x11, 0xff },
	[AWRR] = { "AWRR", 0x27, 0x3f, .max = 0x27 },
	[DWWR] = { "DWWR", 0x27, 0x3f, .max = 0x27 },
	[AWBR] = { "AWBR", 0xef, 0xff, .max = 0xef },
	[DWHR] = { "DWHR", 0xef, 0xff, .max = 0xef },
	[AWLR] = { "AWLR", 0x00, 0x3f, .max = 0x26 },
	[AWTR] = { "AWTR", 0x00, 0xff, .max = 0xee },
	[CURX] = { "CURX", 0x00, 0x3f, .max = 0x27 },
	[BGSG] = { "BGSG", 0x00, 0x3f, .max = 0x26 },
	[EDSG] = { "EDSG", 0x00, 0x3f, .max = 0x27 },
	[CURY] = { "CURY", 0x00, 0xff, .max = 0xef },
	[BGCM] = { "BGCM", 0x00, 0xff, .max = 0xee },
	[EDCM] = { "EDCM", 0x00, 0xff, .max = 0xef },
	[BTMR] = { "BTMR", 0x00, 0xff },
	[ITCR] = { "ITCR", 0x00, 0xff },
	[KSCR1] = { "KSCR1", 0x00, 0xff },
	[KSCR2] = { "KSCR2", 0x00, 0x8c, 0x70 },
	[KSDR0] = { "KSDR0", 0xff },
	[KSDR1] = { "KSDR1", 0xff },
	[KSDR2] = { "KSDR2", 0xff },
	[TPCR1] = { "TPCR1", 0x00, 0xff },
	[TPXR] = { "TPXR" },
	[TPYR] = { "TPYR" },
	[TPZR] = { "TPZR" },
	[TPCR2] = { "TPCR2", 0x00, 0x83, 0x7c },
	[PCR] = { "PCR", 0x00, 0xcf, 0x30 },
	[PDCR] = { "PDCR", 0x00, 0xff },
	[PNTR] = { "PNTR", 0x00, 0xff },
	[FNCR] = { "FNCR", 0x00, 0x87, 0x70 },
	[FVHT] = { "FVHT", 0x00, 0xf0, 0x0f },
};

/* Tables 6-1 and 6-2. The address setup time and the long cycle are the module's. */
static struct sim_timing get_timing(const struct sim_panel *p)
{
	u32 cycle = sim_reads(p, SIM_LONG_CYCLE) ? sim_clocks(p, 4) + 80 : sim_clocks(p, 2);

	return (struct sim_timing) {
		.address_setup = 30, .address_hold = 20, .data_setup = 30, .data_hold = 20,
		.strobe = 50, .access = 20, .release = 10, .cycle = { cycle, cycle },
		.reset_ms = 1, .reset_wait_ms = 1,
	};
}

static void reset(struct sim_panel *p)
{
	sim_reset_registers(p, registers, ARRAY_SIZE(registers));
}

static void follow_wlcr(struct sim_panel *p)
{
	p->asleep = p->reg[WLCR] & PWR;
	sim_set_display(p, !p->asleep && p->reg[WLCR] & ZDOFF);
}

/* Section 6-8-1, for all three ways of waking. Section 6-7-4 leaves the oscillator out. */
u64 ra8806_wake_ns(const struct sim_panel *p)
{
	return OSCILLATOR_START_NS + sim_clocks(p, 1024);
}

void ra8806_wake(struct sim_panel *p)
{
	p->reg[WLCR] &= ~PWR;
	if (!sim_reads(p, SIM_NO_WAKE_STATUS))
		p->reg[INTR] |= WAK_STS;
	ra8806_of(p)->wake_at = 0;
	follow_wlcr(p);
}

/* Section 6-7-4: of all the registers, only bit 7 of WLCR can be written in sleep. */
static void write_asleep(struct sim_panel *p, bool rs, u8 value)
{
	struct ra8806 *chip = ra8806_of(p);

	if (rs)
		chip->index = value;
	if (chip->index != WLCR) {
		sim_violation(p, "access to register %02Xh while asleep", chip->index);
	} else if (!rs && !(value & PWR)) {
		ra8806_wake(p);
		sim_not_ready_for(p, ra8806_wake_ns(p), "wake-up");
		sim_update(p);
	}
}

static void register_written(struct sim_panel *p, u8 index, u8 old, u8 value)
{
	struct ra8806 *chip = ra8806_of(p);

	switch (index) {
	case WLCR:
		follow_wlcr(p);
		sim_update(p);
		break;
	case ADSR:
		ra8806_scroll_changed(p, old);
		break;
	case BGSG:
	case EDSG:
	case BGCM:
	case EDCM:
		/* By the note under BGSG, they are set before scrolling is turned on. */
		if (p->reg[ADSR] & SCR_EN && value != old)
			sim_violation(p, "change of the scroll window while it scrolls");
		break;
	case MAMR:
		if (ra8806_mode(p) > MODE_BOTH && ra8806_mode(p) < MODE_WIDE)
			sim_violation(p, "MAMR = %02Xh is no display mode", value);
		break;
	case CURX:
	case CURY:
		chip->cursor_set[index == CURY] = value;
		chip->gray_position = 0;
		break;
	case FNCR:
		if (value & MCLR)
			ra8806_fill(p);
		break;
	case INTR:
		/* Status bits clear on writing 0. */
		p->reg[INTR] &= value | ~ALL_STS;
		if (sim_reads(p, SIM_STATUS_SETS))
			p->reg[INTR] |= value & ALL_STS;
		sim_update(p);
		break;
	case TPCR2:
		ra8806_end_phase(p, old);
		sim_update(p);
		break;
	case MISC:
	case KSCR1:
	case KSCR2:
	case TPCR1:
		sim_update(p);
		break;
	}
}

static void write_register(struct sim_panel *p, u8 value)
{
	struct ra8806 *chip = ra8806_of(p);
	u8 old = p->reg[chip->index];

	if (chip->index == WLCR && value & SRST) {
		sim_reset_chip(p);
		sim_not_ready_for(p, sim_clocks(p, 3), "software reset");
		return;
	}
	if (sim_refuse_if_busy(p, "register write"))
		return;
	if (chip->first_byte)
		sim_violation(p, "register write between the two bytes of a character");
	if (sim_store_register(p, registers, chip->index, value))
		register_written(p, chip->index, old, value);
}

static void write_index(struct sim_panel *p, u8 index)
{
	struct ra8806 *chip = ra8806_of(p);

	if (index == MWCR && chip->index != MWCR && !(p->reg[WLCR] & TEXT_MD) &&
	    sim_reads(p, SIM_CURSOR_RETURNS)) {
		p->reg[CURX] = chip->cursor_set[0];
		p->reg[CURY] = chip->cursor_set[1];
	}
	chip->index = index;
	if (index == MRCR)
		chip->read_ahead = ra8806_fetch_memory(p);
}

static void write_cycle(struct sim_panel *p, bool rs, u8 value)
{
	struct ra8806 *chip = ra8806_of(p);

	if (p->asleep) {
		write_asleep(p, rs, value);
	} else if (rs) {
		/* Allowed while busy, or the end of a fill could not be read from FNCR. */
		write_index(p, value);
	} else if (chip->index == MWCR) {
		ra8806_write_memory(p, value);
	} else {
		write_register(p, value);
	}
}

static u8 read_status(struct sim_panel *p)
{
	return (sim_shows_busy(p) ? STATUS_MBUSY : 0) | (ra8806_scanning(p) ? STATUS_SBUSY : 0) |
	       (p->asleep ? STATUS_SLEEP : 0) | (p->reg[INTR] & ALL_STS);
}

static u8 read_cycle(struct sim_panel *p, bool rs)
{
	struct ra8806 *chip = ra8806_of(p);
	u8 index = chip->index, value = chip->read_ahead;

	if (rs)
		return read_status(p);
	if (p->asleep) {
		sim_violation(p, "read of register %02Xh while asleep", index);
		return 0xff;
	}
	if (index == MRCR) {
		chip->read_ahead = ra8806_fetch_memory(p);
		return value;
	}

	if (!registers[index].name)
		sim_violation(p, "read of register %02Xh, which does not exist", index);
	if (index >= TPXR && index <= TPZR)
		ra8806_latch_touch(p, p->reg[TPCR2]);
	if (index == FNCR && (p->faults.busy || (chip->filling && sim_shows_busy(p))))
		return p->reg[FNCR] | MCLR;
	return p->reg[index];
}

static void switch_off(struct sim_panel *p)
{
	p->reg[WLCR] &= ~ZDOFF;
}

static bool busy_pin(const struct sim_panel *p)
{
	bool scanning = sim_reads(p, SIM_BUSY_SHOWS_SCAN) && ra8806_scanning(p);

	return (sim_shows_busy(p) || scanning) == !!(p->reg[MISC] & BUSY_LEV);
}

static bool int_active_high(const struct sim_panel *p)
{
	return p->reg[MISC] & INT_LEV;
}

const struct sim_chip sim_ra8806 = {
	.name = "ra8806",
	.state_size = sizeof(struct ra8806),
	.clock_hz = 8000000,
	.min_clock_hz = 4000000,
	.max_clock_hz = 12000000,
	.memory_size = DDRAM_SIZE + CGRAM_SIZE,
	.has_4_bit_bus = true,
	.get_timing = get_timing,
	.reset = reset,
	.write = write_cycle,
	.read = read_cycle,
	.switch_off = switch_off,
	.get_scan = ra8806_get_scan,
	.scan_row = ra8806_scan_row,
	.busy_pin = busy_pin,
	.int_active_high = int_active_high,
	.update = ra8806_update,
};
