/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RAIO_CONVERT_H
#define RAIO_CONVERT_H

#include "rect.h"

/* How the chip stores pixels. The leftmost pixel of a byte is usually in its top bits. */
enum raio_format {
	RAIO_MONO,
	RAIO_GRAY_PACKED,	/* four pixels a byte */
	RAIO_GRAY_PLANES,	/* a frame of low bits, then a frame of high bits */
	RAIO_GRAY_16,		/* two pixels a byte */
};

/* The glass, unrotated. The width is a multiple of 8. */
struct raio_glass {
	u32 width, height;
	u32 rotation;
	enum raio_format format;
	bool invert;
	bool gray_lsb_first;	/* the leftmost grey pixel is in a byte's low bits */
};

/* What applications draw on: the size of the glass, turned by its rotation. */
struct raio_source {
	const u8 *pixels;
	u32 pitch;		/* bytes from line to line */
	u32 bpp;		/* 1, 8, 16 or 32 */
	const u8 *palette;	/* at 8 bpp: the luma of each value, or NULL for grey */
	bool msb_first;		/* at 1 bpp */
	bool dither;
};

static inline struct raio_rect raio_source_frame(const struct raio_glass *glass)
{
	if (glass->rotation % 180)
		return (struct raio_rect){ .w = glass->height, .h = glass->width };
	return (struct raio_rect){ .w = glass->width, .h = glass->height };
}

/* The bits that a pixel takes in a row of the image. */
static inline u32 raio_image_bpp(const struct raio_glass *glass)
{
	if (glass->format == RAIO_GRAY_16)
		return 4;
	return glass->format == RAIO_GRAY_PACKED ? 2 : 1;
}

/* The picture in the chip's format, called the image: w in bytes, h in rows. */
static inline struct raio_rect raio_image_frame(const struct raio_glass *glass)
{
	return (struct raio_rect){
		.w = glass->width / 8 * raio_image_bpp(glass),
		.h = glass->height * (glass->format == RAIO_GRAY_PLANES ? 2 : 1),
	};
}

/*
 * (77 R + 150 G + 29 B) / 256. In (R << 16 | B) * (29 << 16 | 77), bits 16 to 31 get
 * 77 R + 29 B, and the other two products fall outside them. Green is added to the same bits.
 */
static inline u32 raio_luma(u32 xrgb)
{
	return ((xrgb & 0xff00ff) * (29 << 16 | 77) + (xrgb & 0xff00) * (150 << 8)) >> 24;
}

struct raio_rect raio_convert(u8 *image, const struct raio_glass *glass,
			      const struct raio_source *source, const struct raio_rect *damage);

#endif
