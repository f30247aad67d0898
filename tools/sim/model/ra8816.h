/* SPDX-License-Identifier: GPL-2.0-only */
/* The RA8816's registers, from chapter 6 of the OCMJ4X9E's manual. */
#ifndef SIM_RA8816_H
#define SIM_RA8816_H

#include "canvas.h"
#include "paired.h"

#define DWFR		0x00
#define PWRR		0x01
#define  SRST		BIT(7)
#define  MCLR		BIT(6)
#define  DOFF_Z		BIT(1)
#define  SLP		BIT(0)
#define SYSR		0x02
#define  GB_EN		BIT(3)
#define MWMR		0x03
#define  BMOD		0xc0
#define  BUFFERS_ONLY	BIT(7)
#define  ASCS		BIT(4)
#define  BOLD		BIT(3)
#define  REVERSE	BIT(2)
#define CURCR		0x04
#define  BLK		BIT(2)
#define  CR		BIT(1)
#define  CUR_EN		BIT(0)
#define X_CUR		0x05
#define Y_CUR		0x06
#define KEYR		0x07
#define SWSXR		0x08
#define SWSYR		0x09
#define SWRXR		0x0a
#define SWRYR		0x0b
#define  PINV		BIT(7)
#define SCOR		0x0c
#define ASCR		0x0d
#define SCCR		0x0e
#define  SCR_MD		BIT(5)
#define  SBUF		BIT(4)
#define  SCR_VERTICAL	BIT(3)
#define  SCR_BACKWARDS	BIT(2)
#define  AUTO_SCR	BIT(0)
#define ISR		0x0f
#define  BF		BIT(7)
#define CSTR		0x10
#define DRCR_A		0x11
#define  SUPPLIES	0xf0
#define  CDIR		BIT(1)
#define  SDIR		BIT(0)
#define DRCR_B		0x12
#define  IRS		BIT(2)
#define BLTR		0x13
#define  BLK_EN		BIT(7)
#define  PBK_EN		BIT(6)
#define  INV		BIT(4)
#define IODR		0x14
#define IODAR		0x15
#define ELCR		0x16
#define CGMI		0x17
#define CGMD		0x18

/* Bits 1:0 of MWMR */
enum input_mode {
	MODE_GRAPHICS,
	MODE_SMALL,
	MODE_HALF,
	MODE_FULL,
};

/* 144x64, a scroll buffer of 16 pixels to its right and below it, then the icon row */
#define COLUMNS		18
#define LINES		64
#define STRIDE		(COLUMNS + 2)
#define ICON_LINE	0x50
#define CGRAM		(STRIDE * (ICON_LINE + 1))
#define CGRAM_SIZE	256

struct ra8816 {
	struct sim_pair pair;
	u8 first_byte, glyph_offset;
	u64 scroll_frames, scroll_since, supplies_at;
};

static inline struct ra8816 *ra8816_of(struct sim_panel *p)
{
	return (struct ra8816 *)p->chip_state;
}

static inline u32 ra8816_columns(const struct sim_panel *p)
{
	return 2 * ((p->reg[SYSR] >> 4) + 1);
}

static inline u32 ra8816_lines(const struct sim_panel *p)
{
	return 16 * ((p->reg[SYSR] & 3) + 1);
}

static inline enum input_mode ra8816_mode(const struct sim_panel *p)
{
	return p->reg[MWMR] & 3;
}

/* ra8816-scan.c */
void ra8816_get_scan(const struct sim_panel *p, struct sim_scan *scan);
void ra8816_scan_row(struct sim_panel *p, const struct sim_scan *scan, u32 y, struct sim_row *row);
void ra8816_scroll_changed(struct sim_panel *p, u8 old_sccr);

#endif
