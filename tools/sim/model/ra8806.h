/* SPDX-License-Identifier: GPL-2.0-only */
/* The RA8806's registers, from chapter 5 of its specification. */
#ifndef SIM_RA8806_H
#define SIM_RA8806_H

#include "canvas.h"

#define WLCR		0x00
#define  PWR		BIT(7)
#define  SRST		BIT(5)
#define  TEXT_MD	BIT(3)
#define  ZDOFF		BIT(2)
#define  GBLK		BIT(1)
#define  GINV		BIT(0)
#define MISC		0x01
#define  NO_FLICKER	BIT(7)
#define  BUSY_LEV	BIT(5)
#define  INT_LEV	BIT(4)
#define  SDIR		BIT(1)
#define  CDIR		BIT(0)
#define ADSR		0x03
#define  SCR_PEND	BIT(7)
#define  BIT_INV	BIT(3)
#define  SCR_DIR	BIT(2)
#define  SCR_HV		BIT(1)
#define  SCR_EN		BIT(0)
#define INTR		0x0f
#define  TP_ACT		BIT(3)
#define  WAK_STS	BIT(2)
#define  KEY_STS	BIT(1)
#define  TP_STS		BIT(0)
#define  ALL_STS	(WAK_STS | KEY_STS | TP_STS)
#define WCCR		0x10
#define  CUR_HOLD	BIT(7)		/* CUR_INC: 1 stops the cursor */
#define  FULL_OFS	BIT(6)
#define  BIT_REV	BIT(5)
#define  BOLD		BIT(4)
#define  T90DEG		BIT(3)
#define  CUR_EN		BIT(2)
#define  CUR_BLK	BIT(1)
#define CHWI		0x11
#define MAMR		0x12
#define  CUR_HV		BIT(7)
#define  MW_MD		0x03
#define AWRR		0x20
#define DWWR		0x21
#define AWBR		0x30
#define DWHR		0x31
#define AWLR		0x40
#define AWTR		0x50
#define CURX		0x60
#define BGSG		0x61
#define EDSG		0x62
#define CURY		0x70
#define BGCM		0x71
#define EDCM		0x72
#define BTMR		0x80
#define ITCR		0x90
#define KSCR1		0xa0
#define  KEY_EN		BIT(7)
#define  KEY4X8		BIT(6)
#define  LKEY_EN	BIT(3)
#define KSCR2		0xa1
#define  KWAK_EN	BIT(7)
#define  KEYNO		0x03
#define KSDR0		0xa2
#define KSDR1		0xa3
#define KSDR2		0xa4
#define MWCR		0xb0
#define MRCR		0xb1
#define TPCR1		0xc0
#define  TP_EN		BIT(7)
#define  TPWAK_EN	BIT(3)
#define TPXR		0xc1
#define TPYR		0xc2
#define TPZR		0xc3
#define TPCR2		0xc4
#define  MTP_MD		BIT(7)
#define PCR		0xd0
#define  PWM_EN		BIT(7)
#define  PWM_DIS_LEV	BIT(6)
#define PDCR		0xd1
#define PNTR		0xe0
#define FNCR		0xf0
#define  ISO8859_EN	BIT(7)
#define  MCLR		BIT(3)
#define  ASC		BIT(2)
#define FVHT		0xf1

/* Bits 6:4 of MAMR */
enum display_mode {
	MODE_GRAY,
	MODE_DDRAM1,
	MODE_DDRAM2,
	MODE_BOTH,
	MODE_WIDE = 6,
	MODE_TALL,
};

#define DDRAM_SIZE	(2 * SIM_PAGE_SIZE)
#define CGRAM		DDRAM_SIZE
#define CGRAM_SIZE	512

struct ra8806 {
	u8 index, read_ahead, first_byte;
	u8 cursor_set[2];	/* CURX and CURY as last written */
	bool filling;
	u32 gray_position;
	u64 scroll_frames, scroll_since;

	/* Touch */
	u64 phase_at, convert_at, wake_at;
	bool latched;
	/* Keys, debounced */
	u64 keys, long_keys, down_at[64];
};

static inline struct ra8806 *ra8806_of(struct sim_panel *p)
{
	return (struct ra8806 *)p->chip_state;
}

static inline enum display_mode ra8806_mode(const struct sim_panel *p)
{
	return p->reg[MAMR] >> 4 & 7;
}

/* ra8806.c */
u64 ra8806_wake_ns(const struct sim_panel *p);
void ra8806_wake(struct sim_panel *p);

/* ra8806-memory.c */
void ra8806_write_memory(struct sim_panel *p, u8 value);
u8 ra8806_fetch_memory(struct sim_panel *p);
void ra8806_fill(struct sim_panel *p);

/* ra8806-scan.c */
void ra8806_get_scan(const struct sim_panel *p, struct sim_scan *scan);
void ra8806_scan_row(struct sim_panel *p, const struct sim_scan *scan, u32 y, struct sim_row *row);
bool ra8806_scanning(const struct sim_panel *p);
void ra8806_scroll_changed(struct sim_panel *p, u8 old_adsr);

/* ra8806-input.c */
void ra8806_latch_touch(struct sim_panel *p, u8 tpcr2);
void ra8806_end_phase(struct sim_panel *p, u8 tpcr2);
u64 ra8806_update(struct sim_panel *p);

#endif
