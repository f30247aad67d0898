/* SPDX-License-Identifier: GPL-2.0-only */
/* The S1D13700's registers, from chapter 10 of Epson's specification, revision 4.03. */
#ifndef SIM_S1D13700_H
#define SIM_S1D13700_H

#include "sed1335.h"

#define ATTRIBUTES	0x0a
#define SAD1		0x0b
#define SL1		0x0d
#define SAD2		0x0e
#define SL2		0x10
#define SAD3		0x11
#define SAD4		0x13
#define CRX		0x15
#define CRY		0x16
#define DIRECTION	0x17
#define OVERLAY		0x18
#define SAG		0x19
#define DOTS		0x1b
#define CURSOR		0x1c
#define DEPTH		0x20

extern const struct sed1335_variant s1d13700_variant;

static inline u32 s1d13700_bpp(const struct sim_panel *p)
{
	return 1 << p->reg[DEPTH];
}

/* s1d13700-scan.c */
u32 s1d13700_frame_clocks(const struct sim_panel *p);
void s1d13700_get_scan(const struct sim_panel *p, struct sim_scan *scan);
void s1d13700_scan_row(struct sim_panel *p, const struct sim_scan *scan, u32 y,
		       struct sim_row *row);

#endif
