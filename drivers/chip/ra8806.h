/* SPDX-License-Identifier: GPL-2.0-only */
/* RA8806 registers, named as in its specification, version 1.3. See also window.h. */
#ifndef RAIO_RA8806_H
#define RAIO_RA8806_H

#include <linux/bitfield.h>

#include "window.h"

#define STATUS_MBUSY		BIT(7)

#define RA8806_WLCR		0x00
#define  WLCR_PWR		BIT(7)	/* sleep */
#define  WLCR_SRST		BIT(5)
#define  WLCR_TEXT_MD		BIT(3)
#define  WLCR_ZDOFF		BIT(2)	/* display on */
#define RA8806_MISC		0x01
#define  MISC_NO_FLICKER	BIT(7)
#define  MISC_CLKO_SEL		BIT(6)	/* keeps the clock off the CLK_OUT pin */
#define  MISC_BUSY_LEV		BIT(5)
#define  MISC_INT_LEV		BIT(4)
#define  MISC_XCK_SEL		GENMASK(3, 2)
#define RA8806_ADSR		0x03
#define  ADSR_BIT_ORDER		BIT(3)
#define RA8806_INTR		0x0f
#define  INTR_RESERVED		BIT(7)
#define  INTR_WAKI_EN		BIT(6)
#define  INTR_KEYI_EN		BIT(5)
#define  INTR_TPI_EN		BIT(4)
#define  INTR_TP_ACT		BIT(3)
#define  INTR_WAK_STS		BIT(2)
#define  INTR_KEY_STS		BIT(1)
#define  INTR_TP_STS		BIT(0)
#define RA8806_WCCR		0x10
#define RA8806_MAMR		0x12
#define  MAMR_CUR_HV		BIT(7)	/* vertical first */
#define  MAMR_DISPMD		GENMASK(6, 4)
#define   DISPMD_GRAY		0
#define   DISPMD_DDRAM1		1
#define   DISPMD_WIDE		6
#define   DISPMD_TALL		7
#define  MAMR_MW_MD		GENMASK(1, 0)
#define   MW_MD_DDRAM1		1
#define RA8806_DWWR		0x21
#define RA8806_DWHR		0x31
#define RA8806_BTMR		0x80
#define RA8806_ITCR		0x90
#define RA8806_KSCR1		0xa0
#define  KSCR1_KEY_EN		BIT(7)
#define  KSCR1_KEY4X8		BIT(6)
#define  KSCR1_KSAMP		GENMASK(5, 4)
#define  KSCR1_KF		GENMASK(2, 0)
#define RA8806_KSCR2		0xa1
#define  KSCR2_KWAK_EN		BIT(7)
#define  KSCR2_KEYNO		GENMASK(1, 0)
#define RA8806_KSDR0		0xa2
#define  KSDR_COLUMN		GENMASK(6, 4)	/* bit 7 only says "held long" */
#define  KSDR_NO_KEY		BIT(3)
#define  KSDR_ROW		GENMASK(2, 0)
#define RA8806_MWCR		0xb0
#define RA8806_TPCR1		0xc0
#define  TPCR1_TP_EN		BIT(7)
#define  TPCR1_TPWAK_EN		BIT(3)
#define  TPCR1_ACLK		GENMASK(2, 0)
#define RA8806_TPXR		0xc1
#define RA8806_TPYR		0xc2
#define RA8806_TPZR		0xc3
#define  TPZR_TPY		GENMASK(3, 2)
#define  TPZR_TPX		GENMASK(1, 0)
#define RA8806_TPCR2		0xc4
#define  TPCR2_MTP_MD		BIT(7)	/* manual mode */
#define  TPCR2_WAIT		1
#define  TPCR2_LATCH_X		2
#define  TPCR2_LATCH_Y		3
#define RA8806_PCR		0xd0
#define  PCR_PWM_EN		BIT(7)
#define  PCR_PCLK_R		GENMASK(3, 0)
#define RA8806_PDCR		0xd1
#define RA8806_PNTR		0xe0
#define RA8806_FNCR		0xf0
#define  FNCR_MCLR		BIT(3)

struct ra8806 {
	u8 display_mode;
	u8 width, height;	/* of the part in one memory, in 8 pixels and in lines */
	u32 shifts;		/* shift clocks that carry the pixels of a line */
	u32 pwm_hz;
	bool flicker_free, keys_transposed;

	struct raio_step step;	/* the one that was started last */
	u32 unsent;		/* how many of its bytes are still to come */
	bool just_sampled;	/* the touch sheet must settle before the pen is read */
	bool status_cleared;	/* INTR was written since the last take_events() */
};

/* ra8806.c */
bool ra8806_busy(struct raio_chip *chip);

/* ra8806-input.c */
extern const struct raio_input_ops ra8806_input_ops;
void ra8806_enable_inputs(struct raio_chip *chip, u32 inputs, bool wake);

#endif
