// SPDX-License-Identifier: GPL-2.0-only
/* The RA8835: its timing, sleep, and the limits of its parameters. */
#include "ra8835.h"

#define STATUS_SCANNING	BIT(6)
/* Assumed: the oscillator takes as long to start as after a reset. */
#define WAKE_NS		3000000
#define SLOW_WAKE_NS	10000000

static const struct sed1335_command commands[256] = {
	[SYSTEM_SET] = { "SYSTEM SET", SYSTEM_P1, 8 },
	[MWRITE] = { "MWRITE" },
	[MREAD] = { "MREAD" },
	[SCROLL] = { "SCROLL", SAD1, 10 },
	[CSRW] = { "CSRW", CSR, 2 },
	[CSRR] = { "CSRR" },
	[CSRDIR_RIGHT ... CSRDIR_DOWN] = { "CSRDIR" },
	[SLEEP_IN] = { "SLEEP IN" },
	[DISP_OFF] = { "DISP OFF", FLASH, 1 },
	[DISP_ON] = { "DISP ON", FLASH, 1 },
	[HDOT_SCR] = { "HDOT SCR", DOTS, 1 },
	[OVLAY] = { "OVLAY", OVERLAY, 1 },
	[CGRAM_ADR] = { "CGRAM ADR", SAG, 2 },
	[CSRFORM] = { "CSRFORM", CRX, 2 },
};

/* The module has no outside font ROM (M0), and its glass is a single panel. */
static const u8 reserved_bits[256] = {
	[SYSTEM_P1] = DUAL_PANEL | M0,
	[FX] = 0x78,
	[FY] = 0xf0,
	[DOTS] = 0xf8,
	[OVERLAY] = 0xe0,
	[CRX] = 0xf0,
	[CRY] = 0x70,
};

/* Section 5-2, with the longer of its two cycles: 4 clocks, the strobe and 30 ns */
static struct sim_timing get_timing(const struct sim_panel *p)
{
	u32 cycle = sim_clocks(p, 4) + 250;

	return (struct sim_timing) {
		.address_setup = 30, .address_hold = 10, .data_setup = 120, .data_hold = 10,
		.strobe = 220, .access = 120, .release = 50, .cycle = { cycle, cycle },
		.reset_ms = 1, .reset_wait_ms = 3,
	};
}

/* The manual gives no reset values, so a driver must set all that it relies on. */
static void reset(struct sim_panel *p)
{
	p->reg[DOTS] = 3;
	p->reg[OVERLAY] = 2;
	sed1335_set_cursor(p, &ra8835_variant,
			   sim_reads(p, SIM_CURSOR_SURVIVES_RESET) ? p->kept_cursor : 0x55);
	sed1335_of(p)->direction = CSRDIR_LEFT;
}

/*
 * YDIS, which cuts the glass's supply, falls up to two frames later (7-2-2), or
 * four by section 10-3-5 of RAiO's English specification.
 */
static void fall_asleep(struct sim_panel *p)
{
	u32 frames = sim_reads(p, SIM_SLOW_YDIS) ? 4 : 2;

	if (sim_reads(p, SIM_NO_YDIS))
		sim_violation(p, "SLEEP IN leaves DC on the glass");
	p->asleep = true;
	p->glass_safe_at = p->now + sim_clocks(p, frames * ra8835_frame_clocks(p));
}

static bool take_command(struct sim_panel *p, u8 command)
{
	if (p->asleep && command != SYSTEM_SET) {
		sim_violation(p, "%s while asleep", commands[command].name);
		return false;
	}
	if (!sed1335_of(p)->set_up && command != SYSTEM_SET && command != DISP_OFF &&
	    !(command == CSRR && sim_reads(p, SIM_CURSOR_SURVIVES_RESET))) {
		sim_violation(p, "%s before SYSTEM SET", commands[command].name);
		return false;
	}

	if (command == SYSTEM_SET)
		sim_set_display(p, false);
	if (command == SLEEP_IN)
		fall_asleep(p);
	return true;
}

/* A value that is out of range is stored all the same. */
static bool check_parameter(struct sim_panel *p, u8 index, u8 value)
{
	const u8 *reg = p->reg;

	if (index == SYSTEM_P1 && !(value & P1_FIXED))
		sim_violation(p, "SYSTEM SET P1 = %02Xh clears bit 4", value);
	else if (index == C_R && (value < 7 || value > 0xef))
		sim_violation(p, "C/R = %02Xh is outside 07h to EFh", value);
	else if (index == TC_R && value < reg[C_R] + 4)
		sim_violation(p, "TC/R = %02Xh is less than C/R + 4", value);
	else if ((index == SL1 || index == SL2) && value > reg[L_F] + 1)
		sim_violation(p, "SL = %02Xh is more than L/F + 1", value);
	else if (index == CRX && value > (reg[FX] & 7))
		sim_violation(p, "CRX = %02Xh is more than FX", value);
	else if (index == CRY && !(value & 0x0f))
		sim_violation(p, "CRY = %02Xh is less than two lines", value);
	return true;
}

/* Section 7-1: an address in SCROLL or CGRAM ADR counts only once both its bytes are in. */
static bool starts_address(u8 index)
{
	return index == SAD1 || index == SAD2 || index == SAD3 || index == SAD4 || index == SAG;
}

static void parameter_stored(struct sim_panel *p, u8 index)
{
	p->kept_cursor = sed1335_word(p, CSR);
	if (index == SYSTEM_P1 && p->asleep) {
		p->asleep = false;
		sim_not_ready_for(p, sim_reads(p, SIM_SLOW_WAKE) ? SLOW_WAKE_NS : WAKE_NS,
				  "wake-up");
	}
	if (index == AP + 1)
		sed1335_of(p)->set_up = true;
}

/* Section 7-2-1-3: with M1, the codes from E0h follow those from 80h. */
static int cgram_place(const struct sim_panel *p, u8 code)
{
	if (code >= 0xe0)
		return p->reg[SYSTEM_P1] & M1 ? code - 0x40 : code;
	return code >= 0x80 && code < 0xa0 ? code : -1;
}

const struct sed1335_variant ra8835_variant = {
	.commands = commands,
	.reserved_bits = reserved_bits,
	.cursor = CSR,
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
	sed1335_write(p, &ra8835_variant, a0, value);
}

static u8 read_cycle(struct sim_panel *p, bool a0)
{
	if (p->asleep) {
		sim_violation(p, "read while asleep");
		return 0xff;
	}
	/* Section 10-4: the other bits of the status are undefined. */
	if (!a0)
		return (sim_random(p) & ~STATUS_SCANNING) |
		       (p->faults.busy || ra8835_scanning(p) ? STATUS_SCANNING : 0);
	return sed1335_read_data(p, &ra8835_variant);
}

const struct sim_chip sim_ra8835 = {
	.name = "ra8835",
	.state_size = sizeof(struct sed1335),
	.clock_hz = 10000000,
	.min_clock_hz = 1000000,
	.max_clock_hz = 18000000,
	.get_timing = get_timing,
	.reset = reset,
	.write = write_cycle,
	.read = read_cycle,
	.get_scan = ra8835_get_scan,
	.scan_row = ra8835_scan_row,
};
