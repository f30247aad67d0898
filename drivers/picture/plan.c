// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds a cheap series of steps that makes a page of chip memory hold what it should.
 * Pure code, which the host tests compile too.
 *
 * The changes are taken either whole or as bands of changed rows, and each part
 * goes as runs, as columns or as one window, whichever costs least. A fill comes
 * first when it leaves little to do. Each way is a function that returns its cost
 * and, given a sink, also emits its steps.
 */

#include <linux/string.h>

#include "plan.h"

#define FILL_SAMPLES	16
/* What a fill erases flickers until it is redrawn, so redrawing counts this many times. */
#define WIPE_GAIN	4

struct sink {
	raio_step_fn emit;
	void *context;
};

/* The one kind of step that sends an area most cheaply. */
struct choice {
	enum raio_step_kind kind;
	u32 cost;
};

static const u8 *want_row(const struct raio_page *page, u32 y)
{
	return page->want + y * page->want_stride;
}

static const u8 *have_row(const struct raio_page *page, u32 y)
{
	return page->have + y * page->have_stride;
}

static bool row_changed(const struct raio_page *page, const struct raio_rect *area, u32 y)
{
	return memcmp(want_row(page, y) + area->x, have_row(page, y) + area->x, area->w);
}

/* The box around the first group of changed rows of @area, from row @y on. */
static struct raio_rect next_band(const struct raio_page *page, const struct raio_rect *area, u32 y)
{
	u32 left = area->x + area->w, right = area->x, bottom = area->y + area->h;
	u32 top, x;

	while (y < bottom && !row_changed(page, area, y))
		y++;
	for (top = y; y < bottom && row_changed(page, area, y); y++) {
		const u8 *want = want_row(page, y), *have = have_row(page, y);

		for (x = area->x; x < left && want[x] == have[x]; x++)
			;
		left = x;
		for (x = area->x + area->w; x > right && want[x - 1] == have[x - 1]; x--)
			;
		right = x;
	}
	if (y == top)
		return (struct raio_rect){};
	return (struct raio_rect){ left, top, right - left, y - top };
}

static inline u32 put(const struct sink *sink, const struct raio_costs *costs,
		      enum raio_step_kind kind, struct raio_rect area, u32 len)
{
	if (!len)
		return 0;
	if (sink)
		sink->emit(sink->context, &(struct raio_step){ kind, area, len });
	return costs->seek + len * costs->byte;
}

/* Equal bytes between two changes are sent along when that is cheaper than a seek. */
static u32 longest_bridge(const struct raio_costs *costs)
{
	return (costs->seek - 1) / costs->byte;
}

/*
 * Whether every byte of a word differs, which is when their XOR has no zero byte. Taking 1
 * from each byte sets a top bit that was clear only if some byte was zero.
 */
static bool word_changed(const u8 *want, const u8 *have)
{
	const unsigned long ones = ~0UL / 0xff;
	unsigned long a, b;

	memcpy(&a, want, sizeof(a));
	memcpy(&b, have, sizeof(b));
	return !(((a ^ b) - ones) & ~(a ^ b) & ones << 7);
}

/* From the changed byte @x to the next equal one, or to @right. */
static u32 end_of_change(const u8 *want, const u8 *have, u32 x, u32 right)
{
	while (x + sizeof(long) <= right && word_changed(want + x, have + x))
		x += sizeof(long);
	while (x < right && want[x] != have[x])
		x++;
	return x;
}

/* Also adds the number of changed bytes to @changed. */
static u32 by_runs(const struct raio_page *page, const struct raio_rect *area,
		   const struct raio_costs *costs, const struct sink *sink, u32 *changed)
{
	u32 bridge = longest_bridge(costs), right = area->x + area->w;
	u32 cost = 0, start = 0, len = 0, x, y, end;
	struct raio_rect corner = {};

	for (y = area->y; y < area->y + area->h; y++) {
		const u8 *want = want_row(page, y), *have = have_row(page, y);
		u32 row = y * page->width;

		for (x = area->x; x < right; x++) {
			if (want[x] == have[x])
				continue;
			if (!len || row + x - start - len > bridge ||
			    (y != corner.y && !costs->wraps)) {
				cost += put(sink, costs, RAIO_STEP_RUN, corner, len);
				corner = (struct raio_rect){ x, y };
				start = row + x;
			}
			end = end_of_change(want, have, x, right);
			*changed += end - x;
			len = row + end - start;
			x = end;
		}
	}
	return cost + put(sink, costs, RAIO_STEP_RUN, corner, len);
}

static u32 by_columns(const struct raio_page *page, const struct raio_rect *area,
		      const struct raio_costs *costs, const struct sink *sink)
{
	size_t want_stride = page->want_stride, have_stride = page->have_stride;
	u32 bridge = longest_bridge(costs), bottom = area->y + area->h;
	u32 cost = costs->turn, x, y;

	for (x = area->x; x < area->x + area->w; x++) {
		const u8 *want = want_row(page, area->y) + x, *have = have_row(page, area->y) + x;
		struct raio_rect top = { x };
		u32 end = 0;

		for (y = area->y; y < bottom; y++, want += want_stride, have += have_stride) {
			if (*want == *have)
				continue;
			if (!end || y - end > bridge) {
				cost += put(sink, costs, RAIO_STEP_COLUMN, top, end - top.y);
				top.y = y;
			}
			end = y + 1;
		}
		cost += put(sink, costs, RAIO_STEP_COLUMN, top, end - top.y);
	}
	return cost;
}

static u32 by_window(const struct raio_rect *area, const struct raio_costs *costs,
		     const struct sink *sink)
{
	return costs->window + put(sink, costs, RAIO_STEP_WINDOW, *area, area->w * area->h);
}

static bool is_at_least_2x2(const struct raio_rect *area)
{
	return area->w > 1 && area->h > 1;
}

static void consider(struct choice *best, enum raio_step_kind kind, u32 cost)
{
	if (cost < best->cost)
		*best = (struct choice){ kind, cost };
}

static struct choice choose(const struct raio_page *page, const struct raio_rect *area,
			    const struct raio_costs *costs)
{
	u32 changed = 0;
	struct choice best = { RAIO_STEP_RUN, by_runs(page, area, costs, NULL, &changed) };
	u32 fewest_columns = (changed + area->h - 1) / area->h;

	/* Walking down the columns is slow, so first see whether they can win at all. */
	if (costs->turn && area->h > 1 &&
	    costs->turn + fewest_columns * costs->seek + changed * costs->byte < best.cost)
		consider(&best, RAIO_STEP_COLUMN, by_columns(page, area, costs, NULL));
	if (costs->window && is_at_least_2x2(area))
		consider(&best, RAIO_STEP_WINDOW, by_window(area, costs, NULL));
	return best;
}

static u32 by_choice(const struct raio_page *page, const struct raio_rect *area,
		     const struct raio_costs *costs, const struct sink *sink, struct choice choice)
{
	if (!sink)
		return choice.cost;
	if (choice.kind == RAIO_STEP_COLUMN)
		return by_columns(page, area, costs, sink);
	if (choice.kind == RAIO_STEP_WINDOW)
		return by_window(area, costs, sink);
	return by_runs(page, area, costs, sink, &(u32){ 0 });
}

static u32 by_bands(const struct raio_page *page, const struct raio_rect *area,
		    const struct raio_costs *costs, const struct sink *sink)
{
	struct raio_rect band;
	u32 cost = 0;

	for (band = next_band(page, area, area->y); band.h;
	     band = next_band(page, area, band.y + band.h))
		cost += by_choice(page, &band, costs, sink, choose(page, &band, costs));
	return cost;
}

/* The box around all changes. Return: how many bands they form. */
static u32 find_changes(const struct raio_page *page, const struct raio_rect *area,
			struct raio_rect *box)
{
	struct raio_rect band;
	u32 bands = 0;

	*box = (struct raio_rect){};
	for (band = next_band(page, area, area->y); band.h;
	     band = next_band(page, area, band.y + band.h), bands++)
		raio_rect_join(box, &band);
	return bands;
}

static u32 by_bytes(const struct raio_page *page, const struct raio_rect *area,
		    const struct raio_costs *costs, const struct sink *sink)
{
	struct raio_rect box;
	u32 bands = find_changes(page, area, &box), cost;
	struct choice whole;

	if (!bands)
		return 0;
	whole = choose(page, &box, costs);
	cost = bands > 1 ? by_bands(page, &box, costs, NULL) : whole.cost;
	if (cost >= whole.cost)
		return by_choice(page, &box, costs, sink, whole);
	return sink ? by_bands(page, &box, costs, sink) : cost;
}

/*
 * Propose a fill, if most samples along the diagonal of the changes are one byte. They vote
 * (Boyer and Moore): a sample equal to the candidate adds to its lead, any other takes from it.
 */
static bool propose_fill(const struct raio_page *page, const struct raio_rect *area,
			 const struct raio_costs *costs, struct raio_step *fill)
{
	const struct raio_rect *box = &fill->area;
	u32 lead = 0, i;

	find_changes(page, area, &fill->area);
	if (!is_at_least_2x2(box) || box->w * box->h * costs->byte <= costs->fill)
		return false;
	if (costs->clears_only)
		fill->area = (struct raio_rect){ .w = page->width, .h = page->height };

	for (i = 0; i < FILL_SAMPLES; i++) {
		u8 byte = want_row(page, box->y + box->h * i / FILL_SAMPLES)
			  [box->x + box->w * i / FILL_SAMPLES];

		if (!lead)
			fill->value = byte;
		lead += byte == fill->value ? 1 : -1;
	}
	return lead >= FILL_SAMPLES / 2 && !(costs->clears_only && fill->value);
}

/**
 * raio_plan() - choose the steps that bring a page up to date
 * @page: what the chip should hold and what it holds
 * @area: the part of the page outside which the two are equal
 * @costs: what the chip can do, and at what price
 * @emit: called for each step in order, or NULL to get the cost alone
 * @context: for @emit
 *
 * Return: the cost of the steps, 0 if nothing has changed.
 */
u32 raio_plan(const struct raio_page *page, const struct raio_rect *area,
	      const struct raio_costs *costs, raio_step_fn emit, void *context)
{
	const struct sink emitter = { emit, context }, *sink = emit ? &emitter : NULL;
	struct raio_step fill = { .kind = RAIO_STEP_FILL };
	struct raio_page filled = *page;
	u8 row[RAIO_PAGE_MAX_WIDTH];
	u32 rest;

	if (!costs->fill || !propose_fill(page, area, costs, &fill))
		return by_bytes(page, area, costs, sink);

	memset(row, fill.value, sizeof(row));
	filled.have = row;
	filled.have_stride = 0;
	rest = by_bytes(&filled, &fill.area, costs, NULL);
	if (costs->fill + rest * WIPE_GAIN >= by_bytes(page, area, costs, NULL))
		return by_bytes(page, area, costs, sink);

	if (emit) {
		emit(context, &fill);
		by_bytes(&filled, &fill.area, costs, sink);
	}
	return costs->fill + rest;
}
