/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the RA8835 and the S1D13700 both have from Epson's SED1335: commands with
 * parameters, a cursor, and up to three layers that are made of screen blocks.
 */
#ifndef SIM_SED1335_H
#define SIM_SED1335_H

#include "chip.h"

#define SYSTEM_SET	0x40
#define MWRITE		0x42
#define MREAD		0x43
#define SCROLL		0x44
#define CSRW		0x46
#define CSRR		0x47
#define CSRDIR_RIGHT	0x4c
#define CSRDIR_LEFT	0x4d
#define CSRDIR_UP	0x4e
#define CSRDIR_DOWN	0x4f
#define SLEEP_IN	0x53
#define DISP_OFF	0x58
#define DISP_ON		0x59
#define HDOT_SCR	0x5a
#define OVLAY		0x5b
#define CGRAM_ADR	0x5c
#define CSRFORM		0x5d

/* The parameters of SYSTEM SET are the first registers of both. */
#define SYSTEM_P1	0x00
#define  IV		BIT(5)
#define  DUAL_PANEL	BIT(3)
#define  M2		BIT(2)
#define  M0		BIT(0)
#define FX		0x01
#define FY		0x02
#define C_R		0x03
#define TC_R		0x04
#define L_F		0x05
#define AP		0x06

/* Of CRY */
#define BLOCK_CURSOR	BIT(7)
/* Of OVLAY's parameter */
#define THREE_LAYERS	BIT(4)
#define BLOCK3_GRAPHICS	BIT(3)
#define BLOCK1_GRAPHICS	BIT(2)

struct sed1335 {
	u8 command, direction, low_byte;
	u32 position;		/* parameters since the command */
	bool set_up;		/* SYSTEM SET has had all of its parameters */
};

struct sed1335_command {
	const char *name;
	u8 first, count;	/* the registers that its parameters go to */
};

/* Where the two chips differ */
struct sed1335_variant {
	const struct sed1335_command *commands;	/* 256, by their codes */
	const u8 *reserved_bits;		/* by register */
	/* Register numbers. CRY follows CRX. */
	u8 cursor, crx, overlay, sag, dots;

	/* These two return false, after a violation, if the chip ignores the cycle. */
	bool (*take_command)(struct sim_panel *p, u8 command);
	bool (*check_parameter)(struct sim_panel *p, u8 index, u8 value);
	/* Whether this register is the low byte of an address, which waits for the high one */
	bool (*starts_address)(u8 index);
	void (*parameter_stored)(struct sim_panel *p, u8 index);
	/* Returns the character's place in CGRAM, or -1 if it is in the ROM. */
	int (*cgram_place)(const struct sim_panel *p, u8 code);
};

/* The part of a layer that one line of the glass falls in */
struct sed1335_block {
	u16 start;		/* the address of the line's first byte */
	u32 glyph_row;
	bool text, shown;
};

struct sed1335_line {
	struct sed1335_block layers[3];
	u32 bytes;
	bool cursor_lit;
};

static inline struct sed1335 *sed1335_of(struct sim_panel *p)
{
	return (struct sed1335 *)p->chip_state;
}

static inline u16 sed1335_word(const struct sim_panel *p, u32 low)
{
	return p->reg[low] | p->reg[low + 1] << 8;
}

/* sed1335.c */
void sed1335_set_cursor(struct sim_panel *p, const struct sed1335_variant *variant, u16 address);
void sed1335_write(struct sim_panel *p, const struct sed1335_variant *variant, bool a0, u8 value);
u8 sed1335_read_data(struct sim_panel *p, const struct sed1335_variant *variant);

/* sed1335-scan.c */
bool sed1335_lit(u32 bits, u64 frames, u32 period);
bool sed1335_cursor_lit(u32 bits, u64 frames);
struct sed1335_block sed1335_find_block(const struct sim_panel *p, u32 sad, u32 line, bool text,
					bool shown);
void sed1335_scan_line(struct sim_panel *p, const struct sed1335_variant *variant,
		       const struct sed1335_line *line, struct sim_row *row);

#endif
