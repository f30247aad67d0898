// SPDX-License-Identifier: GPL-2.0-only
/* The S1D13700 in indirect addressing: its timing, power save, and the limits of its parameters. */
#include "s1d13700.h"

#define GRAYSCALE	0x60

/* Table 7-2's time for the oscillator, which power save stops */
#define SLOW_WAKE_NS	3000000

/* Table 11-1 */
static const struct sed1335_command commands[256] = {
	[SYSTEM_SET] = { "SYSTEM SET", SYSTEM_P1, 8 },
	[MWRITE] = { "MWRITE" },
	[MREAD] = { "MREAD" },
	[SCROLL] = { "SCROLL", SAD1, 10 },
	[CSRW] = { "CSRW", CURSOR, 2 },
	[CSRR] = { "CSRR" },
	[CSRDIR_RIGHT ... CSRDIR_DOWN] = { "CSRDIR" },
	[SLEEP_IN] = { "POWER SAVE" },
	[DISP_OFF] = { "DISP OFF", ATTRIBUTES, 1 },
	[DISP_ON] = { "DISP ON", ATTRIBUTES, 1 },
	[HDOT_SCR] = { "HDOT SCR", DOTS, 1 },
	[OVLAY] = { "OVLAY", OVERLAY, 1 },
	[CGRAM_ADR] = { "CGRAM ADR", SAG, 2 },
	[CSRFORM] = { "CSRFORM", CRX, 2 },
	[GRAYSCALE] = { "GRAYSCALE", DEPTH, 1 },
};

/* Those that chapter 11 shows as 0, but for bit 4 of P1, which all its examples set */
static const u8 reserved_bits[DEPTH + 1] = {
	[SYSTEM_P1] = 0xc2,
	[FX] = 0x70,
	[FY] = 0xf0,
	[AP + 1] = 0x80,
	[CRX] = 0xf0,
	[CRY] = 0x70,
	[OVERLAY] = 0xe0,
	[DOTS] = 0xf8,
	[DEPTH] = 0xfc,
};

/* Tables 7-2, 7-4 and 7-7, at 5 V where that is slower */
static struct sim_timing get_timing(const struct sim_panel *p)
{
	return (struct sim_timing) {
		.address_setup = 5, .address_hold = 7,
		.data_setup = sim_clocks(p, 2) + 5, .data_hold = 5,
		.strobe = sim_clocks(p, 5), .access = sim_clocks(p, 4) + 20,
		.release = p->config.bus == SIM_6800 ? 55 : 14,
		.cycle = { sim_clocks(p, 6), sim_clocks(p, 6) },
		.write_rest = sim_clocks(p, 2) + 2, .write_to_read = sim_clocks(p, 5) + 2,
		.reset_ms = 1, .reset_wait_ms = 3,
	};
}

static void reset(struct sim_panel *p)
{
	p->reg[SYSTEM_P1] = 0x10;
	sed1335_of(p)->direction = CSRDIR_RIGHT;
	p->asleep = true;
}

/* Sections 2.3, 10.3.3 and 10.3.4: what the registers must agree on for a picture */
static void check_mode(struct sim_panel *p)
{
	static const u16 most[][2] = { { 640, 256 }, { 320, 240 }, { 240, 160 } };
	const u8 *reg = p->reg;
	struct sim_scan scan;

	sim_get_scan(p, &scan);
	if (scan.width > most[reg[DEPTH]][0] || scan.height > most[reg[DEPTH]][1])
		sim_violation(p, "%ux%u is too large at %u bpp", scan.width, scan.height,
			      s1d13700_bpp(p));
	if (reg[DEPTH] && ((reg[FX] & 0x0f) != 7 || reg[DOTS] || reg[SYSTEM_P1] & M0))
		sim_violation(p, "grey needs FX = 7, no HDOT SCR and no CGRAM");
	if (reg[DEPTH] && reg[ATTRIBUTES] & 0x0c && !(reg[OVERLAY] & BLOCK1_GRAPHICS))
		sim_violation(p, "text in grey is not modelled");
	if (reg[SYSTEM_P1] & DUAL_PANEL && !(reg[L_F] & 1))
		sim_violation(p, "a dual panel needs an even number of lines");
}

static bool take_command(struct sim_panel *p, u8 command)
{
	if (p->asleep && command != SYSTEM_SET) {
		sim_violation(p, "%s in power save", commands[command].name);
		return false;
	}

	switch (command) {
	case SYSTEM_SET:
		if (p->asleep && sim_reads(p, SIM_SLOW_WAKE))
			sim_not_ready_for(p, SLOW_WAKE_NS, "wake-up");
		break;
	case CSRDIR_RIGHT ... CSRDIR_DOWN:
		p->reg[DIRECTION] = command - CSRDIR_RIGHT;
		break;
	case SLEEP_IN:
		/* Table 7-8 */
		p->glass_safe_at = p->now + sim_clocks(p, 2 * s1d13700_frame_clocks(p));
		p->asleep = true;
		break;
	}
	return true;
}

/*
 * [TC/R] must be [C/R] + 2. The manual has the register as [TC/R] - 1, [TC/R] and
 * [TC/R] + 1 in different places; this takes the strictest.
 */
static bool check_parameter(struct sim_panel *p, u8 index, u8 value)
{
	const u8 *reg = p->reg;

	if (index == C_R && value > 239)
		sim_violation(p, "C/R = %02Xh is above EFh", value);
	else if (index == TC_R && value < reg[C_R] + 4)
		sim_violation(p, "TC/R = %02Xh is less than C/R + 4", value);
	else if ((index == SL1 || index == SL2) && value > reg[L_F] + 1)
		sim_violation(p, "SL = %02Xh is more than L/F + 1", value);
	else if (index == CRX && value > (reg[FX] & 0x0f))
		sim_violation(p, "CRX = %02Xh is more than FX", value);
	else if (index == CRY && (value & 0x0f) > reg[FY])
		sim_violation(p, "CRY = %02Xh is more than FY", value);
	else if ((index == OVERLAY || index == DEPTH) && (value & 3) == 3)
		sim_violation(p, "REG[%02Xh] = %02Xh is reserved", index, value);
	else if (index == FX && value & 0x08)
		sim_violation(p, "characters of more than 8 pixels are not modelled");
	else
		return true;
	return false;
}

/* A screen block's address does not change until its high byte is written. */
static bool starts_address(u8 index)
{
	return index == SAD1 || index == SAD2 || index == SAD3 || index == SAD4;
}

static void parameter_stored(struct sim_panel *p, u8 index)
{
	if (index == SYSTEM_P1)
		sim_set_display(p, false);
	/* Section 11.1.1: normal operation starts with the last of the eight. */
	if (index == AP + 1)
		p->asleep = false;
	if (p->display_on && (index == ATTRIBUTES || index == DEPTH || index == DOTS))
		check_mode(p);
}

/* Sections 13.2 and 13.3 */
static int cgram_place(const struct sim_panel *p, u8 code)
{
	return p->reg[SYSTEM_P1] & M0 || code >= 0xe0 || (code >= 0x80 && code < 0xa0) ? code : -1;
}

const struct sed1335_variant s1d13700_variant = {
	.commands = commands,
	.reserved_bits = reserved_bits,
	.cursor = CURSOR,
	.crx = CRX,
	.overlay = OVERLAY,
	.sag = SAG,
	.dots = DOTS,
	.take_command = take_command,
	.check_parameter = check_parameter,
	.starts_address = starts_address,
	.parameter_stored = parameter_stored,
	.cgram_place = cgram_place,
};

static void write_cycle(struct sim_panel *p, bool a0, u8 value)
{
	sed1335_write(p, &s1d13700_variant, a0, value);
}

static u8 read_cycle(struct sim_panel *p, bool a0)
{
	if (p->asleep)
		sim_violation(p, "read in power save");
	else if (!a0)
		sim_violation(p, "read with A0 low: this chip has no status");
	else
		return sed1335_read_data(p, &s1d13700_variant);
	return 0xff;
}

const struct sim_chip sim_s1d13700 = {
	.name = "s1d13700",
	.state_size = sizeof(struct sed1335),
	.clock_hz = 25000000,
	.min_clock_hz = 1000000,
	.max_clock_hz = 60000000,
	.memory_size = 0x8000,
	.get_timing = get_timing,
	.reset = reset,
	.write = write_cycle,
	.read = read_cycle,
	.get_scan = s1d13700_get_scan,
	.scan_row = s1d13700_scan_row,
};
