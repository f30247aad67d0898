/* SPDX-License-Identifier: GPL-2.0-only */
/* What the glass is to show. */
#ifndef RAIO_CHECK_PICTURE_H
#define RAIO_CHECK_PICTURE_H

#include <stdint.h>

#include "panel.h"

enum motif {
	MOTIF_BLANK,
	MOTIF_SOLID,
	MOTIF_PATTERN,	/* a frame, diagonals and a square */
	MOTIF_HALVES,	/* solid on the left and chequered on the right */
	MOTIF_GRAYS,	/* the pattern, over four bars from clear to set */
};

struct picture {
	enum motif motif;
	unsigned int number;	/* of the card, shown in the middle; or 0 */
	unsigned int lines;	/* draw only this many; or 0 for all */
	bool like_driver;	/* stream it as the driver does, and not in the safest way */
};

static inline bool is_gray(const struct picture *picture)
{
	return picture->motif == MOTIF_GRAYS;
}

/* The eight pixels from @x on. In grey, @plane is the bit of their levels. */
uint8_t picture_byte(const struct panel *panel, const struct picture *picture, unsigned int x,
		     unsigned int y, unsigned int plane);
/* The four pixels from @x on, in two bits each. */
uint8_t picture_gray_byte(const struct panel *panel, const struct picture *picture, unsigned int x,
			  unsigned int y);

#endif
