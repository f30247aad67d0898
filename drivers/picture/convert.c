// SPDX-License-Identifier: GPL-2.0-only
/*
 * Application pixels to the chip's bytes: depth, rotation, dither and inversion.
 * Pure code, which the host tests compile too.
 */

#include <linux/compiler.h>

#include "convert.h"

/* Only luma from 32 to 223 is dithered, so that near-white and near-black stay clean. */
#define DITHER_FROM	32
#define GRAY_STEP	64
/* Sixteen levels are close enough to dither all of the range: level N is luma 17 N. */
#define GRAY_16_STEP	17

/* In both halves of a 64-bit word. */
#define TWICE(mask)	((mask) * 0x100000001ULL)

static const u8 bayer[8][8] = {
	{  0, 32,  8, 40,  2, 34, 10, 42 },
	{ 48, 16, 56, 24, 50, 18, 58, 26 },
	{ 12, 44,  4, 36, 14, 46,  6, 38 },
	{ 60, 28, 52, 20, 62, 30, 54, 22 },
	{  3, 35, 11, 43,  1, 33,  9, 41 },
	{ 51, 19, 59, 27, 49, 17, 57, 25 },
	{ 15, 47,  7, 39, 13, 45,  5, 37 },
	{ 63, 31, 55, 23, 61, 29, 53, 21 },
};

/* One row of the glass, as a walk through the source. Positions count pixels. */
struct row {
	const u8 *pixels, *palette;
	long at, step;
	u32 bytes;		/* groups of 8 pixels */
	u32 limit[8];		/* the brightest luma that stays at the lowest level */
	/* Not constants, which the compiler would turn into long chains of shifts. */
	u32 red_blue_weights, green_weight;
	u8 bit_order;		/* at 1 bpp: 7 if bit 7 is leftmost */
	u8 invert;
};

struct lumas {
	u32 first, second;
};

static __always_inline u32 luma_of_bit(const struct row *row, long at)
{
	return row->pixels[at >> 3] >> ((at & 7) ^ row->bit_order) & 1 ? 255 : 0;
}

/*
 * raio_luma() of two pixels at once, one in each half of the words. The lower pixel's product
 * overflows into the upper half, but only into its low 16 bits, and by too little to carry
 * out of them. Each luma is the top byte of its half.
 */
static __always_inline struct lumas weigh(const struct row *row, u64 red_blue, u64 green)
{
	u64 sums = (red_blue & TWICE(0xff00ff)) * row->red_blue_weights +
		   (green & TWICE(0x00ff00)) * row->green_weight;

	return (struct lumas){ (u32)sums >> 24, sums >> 56 };
}

static __always_inline struct lumas lumas_of_xrgb(const struct row *row, const u32 *at, long step)
{
	u64 two = at[0] | (u64)at[step] << 32;

	return weigh(row, two, two);
}

static __always_inline struct lumas lumas_of_565(const struct row *row, const u16 *at, long step)
{
	u64 two = at[0] | (u64)at[step] << 32, green = two & TWICE(0x07e0);
	u64 red_blue = (two & TWICE(0xf800)) << 8 | (two & TWICE(0x001f)) << 3;

	/* Repeat the top bits, so that white is 255. */
	return weigh(row, red_blue | red_blue >> 5, green << 5 | green >> 1);
}

/* Pixels go in pairs, because the arithmetic for two colours fits one 64-bit word. */
static __always_inline struct lumas lumas_at(const struct row *row, u32 bpp, long at, long step)
{
	switch (bpp) {
	case 1:
		return (struct lumas){ luma_of_bit(row, at), luma_of_bit(row, at + step) };
	case 8:
		if (row->palette)
			return (struct lumas){ row->palette[row->pixels[at]],
					       row->palette[row->pixels[at + step]] };
		return (struct lumas){ row->pixels[at], row->pixels[at + step] };
	case 16:
		return lumas_of_565(row, (const u16 *)row->pixels + at, step);
	default:
		return lumas_of_xrgb(row, (const u32 *)row->pixels + at, step);
	}
}

/*
 * Shift in the bits of pixel @i and the next. "limit - luma" wraps, and so sets bit 31, exactly
 * when the luma is above the limit: a comparison without a branch.
 */
static __always_inline u32 mono_bits(u32 bits, const struct row *row, u32 bpp, long step, int i)
{
	struct lumas lumas = lumas_at(row, bpp, row->at + i * step, step);

	bits = bits << 1 | (row->limit[i] - lumas.first) >> 31;
	return bits << 1 | (row->limit[i + 1] - lumas.second) >> 31;
}

/* Inlined once for each depth, and unrolled by hand: this loop sees every pixel. */
static __always_inline void mono_row_at(u8 *out, struct row row, u32 bpp, long step)
{
	for (; row.bytes; row.bytes--, row.at += 8 * step) {
		u32 bits = mono_bits(0, &row, bpp, step, 0);

		bits = mono_bits(bits, &row, bpp, step, 2);
		bits = mono_bits(bits, &row, bpp, step, 4);
		bits = mono_bits(bits, &row, bpp, step, 6);
		*out++ = bits ^ row.invert;
	}
}

/* Unturned at 1 bpp, the source's bytes are the chip's but for the order of their bits. */
static void copy_row(u8 *out, const struct row *row)
{
	static const u8 mirrored[16] = { 0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15 };
	const u8 *in = row->pixels + row->at / 8, *end = in + row->bytes;
	u8 msb_first = row->bit_order, invert = row->invert;

	for (; in < end; in++)
		*out++ = (msb_first ? *in : mirrored[*in & 15] << 4 | mirrored[*in >> 4]) ^ invert;
}

/*
 * Shift in the lowest bit of each of two pixels. @steps gets a bit wherever two neighbouring
 * bits of a pixel differ, which among its 24 colour bits is never for pure black or white.
 */
static __always_inline u64 two_tone_bits(u64 bits, const u32 *at, u64 *steps)
{
	u64 two = at[0] | (u64)at[1] << 32;

	*steps |= two ^ two >> 1;
	return bits << 2 | (two & TWICE(1));
}

/*
 * Unturned at 32 bpp. Most of what is drawn for these panels is pure black and white, where any
 * bit of a pixel gives its level, in half the time. The rest of the row, from the first other
 * colour on, takes the general path.
 */
static __always_inline void xrgb_row(u8 *out, struct row row)
{
	for (; row.bytes; row.bytes--, row.at += 8) {
		const u32 *at = (const u32 *)row.pixels + row.at;
		u64 steps = 0, bits = two_tone_bits(0, at, &steps);

		bits = two_tone_bits(bits, at + 2, &steps);
		bits = two_tone_bits(bits, at + 4, &steps);
		bits = two_tone_bits(bits, at + 6, &steps);
		if (steps & TWICE(0x7fffff))
			break;
		/* The even pixels are in the lower half, and the odd ones in the upper. */
		*out++ = (bits << 1 | bits >> 32) ^ row.invert;
	}
	mono_row_at(out, row, 32, 1);
}

/* Not inlined, so that its loops have all the registers. */
static noinline void mono_row(u8 *out, const struct row *row, u32 bpp)
{
	if (bpp == 1 && row->step == 1)
		copy_row(out, row);
	else if (bpp == 32 && row->step == 1)
		xrgb_row(out, *row);
	else if (bpp == 32)
		mono_row_at(out, *row, 32, row->step);
	else if (bpp == 16 && row->step == 1)
		mono_row_at(out, *row, 16, 1);
	else if (bpp == 16)
		mono_row_at(out, *row, 16, row->step);
	else if (bpp == 8)
		mono_row_at(out, *row, 8, row->step);
	else
		mono_row_at(out, *row, 1, row->step);
}

/* With @high, the levels go to two planes; without, they are packed into @out. */
static void gray_row(u8 *out, u8 *high, const struct row *row, u32 bpp)
{
	long at = row->at;
	u32 byte, i;

	for (byte = 0; byte < row->bytes; byte++) {
		u32 packed = 0, low_bits = 0, high_bits = 0;

		for (i = 0; i < 8; i++, at += row->step) {
			u32 luma = lumas_at(row, bpp, at, 0).first;
			u32 level = min((luma + GRAY_STEP - 1 - row->limit[i]) / GRAY_STEP, 3U);

			if (luma <= row->limit[i])
				level = 0;
			packed = packed << 2 | level;
			low_bits = low_bits << 1 | (level & 1);
			high_bits = high_bits << 1 | level >> 1;
		}
		if (high) {
			*out++ = low_bits ^ row->invert;
			*high++ = high_bits ^ row->invert;
		} else {
			*out++ = packed >> 8 ^ row->invert;
			*out++ = packed ^ row->invert;
		}
	}
}

static void gray_16_row(u8 *out, const struct row *row, const struct raio_source *source, u32 y)
{
	long at = row->at;
	u32 x, pair = 0;

	for (x = 0; x < 8 * row->bytes; x++, at += row->step) {
		u32 luma = lumas_at(row, source->bpp, at, 0).first;
		u32 lift = bayer[y % 8][x % 8] * GRAY_16_STEP / 64;

		pair = pair << 4 | (source->dither ? (luma + lift) / GRAY_16_STEP : luma / 16);
		if (x % 2)
			*out++ = pair ^ row->invert;
	}
}

/* Reverse the order of the pixels in each byte. They have 2 or 4 bits. */
static void mirror_gray_bytes(u8 *bytes, u32 count, u32 bpp)
{
	for (; count--; bytes++) {
		*bytes = *bytes << 4 | *bytes >> 4;
		if (bpp == 2)
			*bytes = (*bytes & 0x33) << 2 | (*bytes & 0xcc) >> 2;
	}
}

static void set_limits(struct row *row, u32 y, bool gray, bool dither)
{
	u32 i;

	for (i = 0; i < 8; i++) {
		if (!dither)
			row->limit[i] = gray ? GRAY_STEP - 1 : 127;
		else if (gray)
			row->limit[i] = DITHER_FROM + bayer[y % 8][i];
		else
			row->limit[i] = DITHER_FROM + 3 * bayer[y % 8][i] + 1;
	}
}

/* Aim @row at the source pixel that shows at (@x, @y) of the glass. */
static void start_row(struct row *row, const struct raio_glass *glass, long line, long x, long y)
{
	long from_right = glass->width - 1 - x;
	long from_bottom = glass->height - 1 - y;

	switch (glass->rotation) {
	case 90:
		row->at = from_right * line + y;
		row->step = -line;
		break;
	case 180:
		row->at = from_bottom * line + from_right;
		row->step = -1;
		break;
	case 270:
		row->at = x * line + from_bottom;
		row->step = line;
		break;
	default:
		row->at = y * line + x;
		row->step = 1;
	}
}

static struct raio_rect turn_onto_glass(const struct raio_glass *glass, struct raio_rect r)
{
	switch (glass->rotation) {
	case 90:
		return (struct raio_rect){ glass->width - r.y - r.h, r.x, r.h, r.w };
	case 180:
		return (struct raio_rect){
			glass->width - r.x - r.w, glass->height - r.y - r.h, r.w, r.h
		};
	case 270:
		return (struct raio_rect){ r.y, glass->height - r.x - r.w, r.h, r.w };
	default:
		return r;
	}
}

/**
 * raio_convert() - bring part of an image up to date with its source
 * @image: a buffer the size of raio_image_frame()
 * @glass: the panel
 * @source: the application's pixels
 * @damage: the source pixels that may have changed; clipped here
 *
 * Return: an area of the image, in bytes and rows, that holds all that was written.
 */
struct raio_rect raio_convert(u8 *image, const struct raio_glass *glass,
			      const struct raio_source *source, const struct raio_rect *damage)
{
	struct raio_rect frame = raio_source_frame(glass);
	struct raio_rect area = raio_rect_clip(damage, &frame);
	long line = source->pitch * 8 / source->bpp;
	u32 stride = raio_image_frame(glass).w;
	struct row row = {
		.pixels = source->pixels,
		.palette = source->palette,
		.red_blue_weights = 29 << 16 | 77,
		.green_weight = 150 << 8,
		.bit_order = source->msb_first ? 7 : 0,
		.invert = glass->invert ? 0xff : 0,
	};
	u32 scale = raio_image_bpp(glass);
	u32 first, y;

	if (raio_rect_empty(&area))
		return area;

	area = turn_onto_glass(glass, area);
	first = area.x / 8;
	row.bytes = (area.x + area.w + 7) / 8 - first;
	area.x = first * scale;
	area.w = row.bytes * scale;

	for (y = area.y; y < area.y + area.h; y++) {
		u8 *out = image + y * stride + area.x;

		start_row(&row, glass, line, first * 8, y);
		set_limits(&row, y, glass->format != RAIO_MONO, source->dither);
		if (glass->format == RAIO_MONO)
			mono_row(out, &row, source->bpp);
		else if (glass->format == RAIO_GRAY_PACKED)
			gray_row(out, NULL, &row, source->bpp);
		else if (glass->format == RAIO_GRAY_PLANES)
			gray_row(out, out + glass->height * stride, &row, source->bpp);
		else
			gray_16_row(out, &row, source, y);
		if (glass->gray_lsb_first && scale > 1)
			mirror_gray_bytes(out, area.w, scale);
	}

	if (glass->format == RAIO_GRAY_PLANES)
		area.h += glass->height;
	return area;
}
