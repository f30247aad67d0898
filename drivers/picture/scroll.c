// SPDX-License-Identifier: GPL-2.0-only
/*
 * Notices that a picture has moved up or down, for a chip that can move its start
 * address instead. fbcon redraws when it scrolls and applications give no hint
 * either, so the pictures themselves are compared. Pure code.
 */

#include <linux/math.h>
#include <linux/string.h>

#include "scroll.h"

#define PROBES		8
#define MAX_TRIALS	4
/* The cost of a scroll, in bytes of memory. It is set high, so that small gains are ignored. */
#define SCROLL_BYTES	32

struct search {
	const struct raio_page *page;
	const struct raio_costs *costs;
	int tried[MAX_TRIALS];
	u32 trials;
	int best;
	u32 best_cost;
};

static inline bool rows_equal(const struct raio_page *page, u32 want_y, u32 have_y)
{
	const u8 *want = page->want + want_y * page->want_stride;
	const u8 *have = page->have + have_y * page->have_stride;

	/* The search tries thousands of pairs, and one byte tells most of them apart. */
	return want[page->width / 2] == have[page->width / 2] && !memcmp(want, have, page->width);
}

/* A changed row with something on it: a plain one would match anywhere. */
static bool is_landmark(const struct raio_page *page, u32 y)
{
	const u8 *row = page->want + y * page->want_stride;

	return !rows_equal(page, y, y) && memcmp(row, row + 1, page->width - 1);
}

/* How far up the nearest copy of row @y has come. Return: 0 if there is none. */
static int distance_moved(const struct raio_page *page, u32 y, u32 max_rows)
{
	u32 rows;

	for (rows = 1; rows <= max_rows; rows++) {
		if (y + rows < page->height && rows_equal(page, y, y + rows))
			return rows;
		if (rows <= y && rows_equal(page, y, y - rows))
			return -(int)rows;
	}
	return 0;
}

static void try_scroll(struct search *search, int rows)
{
	struct raio_page kept = *search->page;
	struct raio_rect all = { .w = kept.width, .h = kept.height - abs(rows) };
	u32 cost, i;

	for (i = 0; i < search->trials; i++)
		if (search->tried[i] == rows)
			return;
	search->tried[search->trials++] = rows;

	kept.height = all.h;
	if (rows > 0)
		kept.have += rows * kept.have_stride;
	else
		kept.want += -rows * kept.want_stride;
	cost = raio_plan(&kept, &all, search->costs, NULL, NULL) +
	       (abs(rows) * kept.width + SCROLL_BYTES) * search->costs->byte;
	if (cost < search->best_cost) {
		search->best = rows;
		search->best_cost = cost;
	}
}

/**
 * raio_find_scroll() - find the scroll that saves most
 * @page: what the chip should hold and what it holds
 * @area: the part of the page outside which the two are equal
 * @costs: the chip's prices
 * @max_rows: how far the chip can scroll at once
 *
 * Return: the rows by which to move the picture up (down if negative), or 0.
 */
int raio_find_scroll(const struct raio_page *page, const struct raio_rect *area,
		     const struct raio_costs *costs, u32 max_rows)
{
	struct search search = { .page = page, .costs = costs };
	u32 y;

	if (area->h < page->height / 2)
		return 0;

	for (y = area->y; y < area->y + area->h && search.trials < MAX_TRIALS; y++) {
		int rows;

		if (!is_landmark(page, y))
			continue;
		rows = distance_moved(page, y, min(max_rows, page->height - 1));
		if (rows && !search.trials)
			search.best_cost = raio_plan(page, area, costs, NULL, NULL);
		if (rows)
			try_scroll(&search, rows);
		y += area->h / PROBES;
	}
	return search.best;
}
