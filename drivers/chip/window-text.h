/* SPDX-License-Identifier: GPL-2.0-only */
/* The text registers that the RA8806 and RA8822 have in common. */
#ifndef RAIO_WINDOW_TEXT_H
#define RAIO_WINDOW_TEXT_H

#include "text.h"
#include "window.h"

#define  WLCR_GBLK		BIT(1)
#define  WCCR_BOLD		BIT(4)
#define  WCCR_CUR_EN		BIT(2)
#define  WCCR_CUR_BLK		BIT(1)
#define WINDOW_CHWI		0x11	/* CHLD on the RA8822 */
#define  CHWI_CURH		GENMASK(7, 4)
#define WINDOW_MAMR		0x12
#define  WINDOW_MAMR_LAYERS	GENMASK(6, 2)	/* DISPMD and L_MIX */
#define   LAYERS_FIRST		0x10
#define   LAYERS_SECOND		0x20
#define   LAYERS_BOTH		0x30
#define   LAYERS_MIX_OR		0x00
#define   LAYERS_MIX_XOR	0x04
#define   LAYERS_MIX_NOR	0x08
#define   LAYERS_MIX_AND	0x0c
#define  WINDOW_MAMR_ACCESS	GENMASK(1, 0)
#define   ACCESS_SECOND		2
#define WINDOW_BGCM		0x71
#define WINDOW_EDCM		0x72
#define WINDOW_BTMR		0x80
#define  FNCR_ASC		BIT(2)	/* every code is one byte; bits 1:0 choose the block */
#define WINDOW_FVHT		0xf1
#define  FVHT_FH		GENMASK(7, 6)
#define  FVHT_FV		GENMASK(5, 4)

static inline u8 raio_window_cursor(const struct raio_cursor *cursor)
{
	return WCCR_CUR_EN | raio_bits_if(cursor->blinks, WCCR_CUR_BLK);
}

/* common-text.c */
void raio_window_seek(struct raio_chip *chip, const struct raio_text_format *format,
		      struct raio_pos pos);
void raio_window_forget_cursor(struct raio_chip *chip);
void raio_window_show(struct raio_chip *chip, const struct raio_text_settings *settings);

#endif
