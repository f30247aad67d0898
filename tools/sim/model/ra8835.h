/* SPDX-License-Identifier: GPL-2.0-only */
/* The RA8835's registers, from chapter 7 of the ZX320240A's manual. */
#ifndef SIM_RA8835_H
#define SIM_RA8835_H

#include "sed1335.h"

/* Where each parameter is kept among the panel's registers */
#define PARAMETERS(command)	(((command) - SYSTEM_SET) * 8)

/* Of SYSTEM_P1 */
#define P1_FIXED	BIT(4)
#define M1		BIT(1)

#define SAD1		0x08
#define SL1		0x0a
#define SAD2		0x0b
#define SL2		0x0d
#define SAD3		0x0e
#define SAD4		0x10
#define CSR		PARAMETERS(CSRW)
#define FLASH		PARAMETERS(DISP_ON)
#define DOTS		PARAMETERS(HDOT_SCR)
#define OVERLAY		PARAMETERS(OVLAY)
#define SAG		PARAMETERS(CGRAM_ADR)
#define CRX		PARAMETERS(CSRFORM)
#define CRY		(CRX + 1)

extern const struct sed1335_variant ra8835_variant;

/* ra8835-scan.c */
u32 ra8835_frame_clocks(const struct sim_panel *p);
void ra8835_get_scan(const struct sim_panel *p, struct sim_scan *scan);
void ra8835_scan_row(struct sim_panel *p, const struct sim_scan *scan, u32 y, struct sim_row *row);
bool ra8835_scanning(const struct sim_panel *p);

#endif
