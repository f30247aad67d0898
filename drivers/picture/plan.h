/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RAIO_PLAN_H
#define RAIO_PLAN_H

#include "rect.h"

/* In bytes. Only a page of sixteen greys is wider, and that has neither fills nor text. */
#define RAIO_PAGE_MAX_WIDTH	80

/* The bus time of each operation, in any one unit. Zero means that the chip lacks it. */
struct raio_costs {
	u32 byte;		/* one byte of memory */
	u32 seek;		/* moving the cursor and starting to write */
	u32 turn;		/* making the cursor move down, and right again afterwards */
	u32 window;		/* narrowing the cursor's window, and widening it again */
	u32 fill;		/* having the chip fill an area with one byte */
	bool clears_only;	/* a fill covers the whole page, and with zero */
	bool wraps;		/* the cursor goes on at the start of the next row */
};

/* One memory of the chip: what it should hold, and what it holds. Sizes are bytes and rows. */
struct raio_page {
	const u8 *want, *have;
	u32 want_stride, have_stride;
	u32 width, height;
};

enum raio_step_kind {
	RAIO_STEP_RUN,		/* @len bytes to the right, on into the next rows */
	RAIO_STEP_COLUMN,	/* @len bytes down */
	RAIO_STEP_WINDOW,	/* the @len bytes of the area, row by row */
	RAIO_STEP_FILL,		/* the area set to @value; no bytes follow */
};

/* Every step starts at the corner of @area. Windows and fills are at least 2 by 2. */
struct raio_step {
	enum raio_step_kind kind;
	struct raio_rect area;
	u32 len;
	u8 value;
};

/* Carries out a step. It may bring the page's @have up to date as it goes. */
typedef void (*raio_step_fn)(void *context, const struct raio_step *step);

u32 raio_plan(const struct raio_page *page, const struct raio_rect *area,
	      const struct raio_costs *costs, raio_step_fn emit, void *context);

#endif
