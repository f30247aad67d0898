// SPDX-License-Identifier: GPL-2.0-only
/* Carries out plans on the chip, in short sessions between which input gets the bus. */

#include <linux/sched.h>

#include "../picture/scroll.h"
#include "internal.h"

#define SESSION_NS	NSEC_PER_MSEC
#define COLUMN_CHUNK	32

struct painter {
	struct raio_chip *chip;
	struct raio_painting *painting;
	u32 index;		/* of the page */
	struct raio_page page;
	u8 *have;		/* page.have, but writable */
	ktime_t session_start;	/* 0 between sessions */
};

static void end_session(struct painter *painter)
{
	if (painter->session_start)
		raio_panel_end_session(painter->painting->panel);
	painter->session_start = 0;
}

/* Begin a session, or renew one that is too old. Return: false after a fault in any thread. */
static bool hold_bus(struct painter *painter)
{
	if (painter->session_start && !painter->chip->config.whole_frames &&
	    ktime_get() - painter->session_start > SESSION_NS) {
		end_session(painter);
		cond_resched();
	}
	if (!painter->session_start) {
		if (!raio_panel_begin_session(painter->painting->panel))
			return false;
		painter->session_start = ktime_get();
	}
	return !painter->chip->error;
}

/* Send @len bytes from (@x, @y) on, wrapping from column @right to column @left. */
static void send_rows(struct painter *painter, u32 x, u32 y, u32 len, u32 left, u32 right)
{
	for (; len && hold_bus(painter); x = left, y++) {
		u32 at = y * painter->page.want_stride + x, count = min(len, right - x);

		painter->chip->info->send(painter->chip, painter->page.want + at, count);
		memcpy(painter->have + at, painter->page.want + at, count);
		len -= count;
	}
}

static void send_column(struct painter *painter, u32 x, u32 y, u32 len)
{
	u32 stride = painter->page.want_stride, at = y * stride + x;

	while (len && hold_bus(painter)) {
		u32 count = min_t(u32, len, COLUMN_CHUNK), i;
		u8 bytes[COLUMN_CHUNK];

		for (i = 0; i < count; i++, at += stride) {
			bytes[i] = painter->page.want[at];
			painter->have[at] = bytes[i];
		}
		painter->chip->info->send(painter->chip, bytes, count);
		len -= count;
	}
}

/* Before anything is sent. Return: as hold_bus(). */
static bool begin_step(struct painter *painter, ktime_t now)
{
	if (!hold_bus(painter))
		return false;
	if (!painter->painting->first_step) {
		painter->painting->first_step = now;
		if (painter->chip->info->verify_first)
			raio_verify(painter->chip);
	}
	return true;
}

static void paint_step(void *context, const struct raio_step *step)
{
	const struct raio_rect *area = &step->area;
	struct painter *painter = context;
	struct raio_chip *chip = painter->chip;
	ktime_t start = ktime_get();
	u32 y;

	if (!begin_step(painter, start))
		return;

	chip->info->start(chip, painter->index, step);
	switch (step->kind) {
	case RAIO_STEP_RUN:
		send_rows(painter, area->x, area->y, step->len, 0, painter->page.width);
		break;
	case RAIO_STEP_COLUMN:
		send_column(painter, area->x, area->y, step->len);
		break;
	case RAIO_STEP_WINDOW:
		send_rows(painter, area->x, area->y, step->len, area->x, area->x + area->w);
		break;
	case RAIO_STEP_FILL:
		for (y = area->y; y < area->y + area->h; y++)
			memset(painter->have + y * painter->page.have_stride + area->x, step->value,
			       area->w);
		break;
	}
	painter->painting->bus_ns += ktime_get() - start;
}

/* The contents of these rows are unknown: make the shadow differ in every byte. */
static void forget_rows(struct painter *painter, u32 top, u32 count)
{
	u32 stride = painter->page.want_stride, x, y;

	for (y = top; y < top + count; y++)
		for (x = 0; x < painter->page.width; x++)
			painter->have[y * stride + x] = ~painter->page.want[y * stride + x];
}

/* Return: whether the picture has moved, so that all of it must be compared. */
static bool scroll(struct painter *painter, const struct raio_rect *area)
{
	const struct raio_config *config = &painter->chip->config;
	int rows = raio_find_scroll(&painter->page, area, &config->costs, config->scroll_rows);
	u32 moved = abs(rows), kept = painter->page.height - moved;
	u32 stride = painter->page.have_stride;
	ktime_t start = ktime_get();

	if (!rows || !begin_step(painter, start))
		return false;

	painter->chip->info->prepare_scroll(painter->chip, rows, painter->have);
	painter->painting->bus_ns += ktime_get() - start;

	if (!painter->chip->info->scroll(painter->chip, rows)) {
		forget_rows(painter, 0, painter->page.height);
	} else if (rows > 0) {
		memmove(painter->have, painter->have + moved * stride, kept * stride);
		forget_rows(painter, kept, moved);
	} else {
		memmove(painter->have + moved * stride, painter->have, kept * stride);
		forget_rows(painter, 0, moved);
	}
	return true;
}

static void paint_page(struct painter *painter)
{
	const struct raio_config *config = &painter->chip->config;
	const struct raio_page *page = &painter->page;
	struct raio_rect all = { .w = page->width, .h = page->height }, area = all;
	struct raio_costs costs = config->costs;

	if (!painter->painting->all) {
		area = raio_rect_clip(&painter->painting->changed, &config->pages[painter->index]);
		if (config->scroll_rows && scroll(painter, &area))
			area = all;
	} else {
		/* No fills: the glass may show the right picture already, and would flash. */
		forget_rows(painter, 0, page->height);
		costs.fill = 0;
	}

	if (!config->whole_frames)
		raio_plan(page, &area, &costs, paint_step, painter);
	else if (memcmp(page->want, page->have, all.w * all.h))
		paint_step(painter, &(struct raio_step){ RAIO_STEP_RUN, .len = all.w * all.h });
}

/* Make the chip's memory match the image. A fault ends that early, and fails the update. */
void raio_paint(struct raio_painting *painting)
{
	struct raio_panel *panel = painting->panel;
	struct painter painter = { .chip = panel->chip, .painting = painting };
	const struct raio_config *config = &panel->chip->config;
	u32 stride = raio_image_frame(&config->glass).w;

	for (; painter.index < ARRAY_SIZE(config->pages); painter.index++) {
		const struct raio_rect *frame = &config->pages[painter.index];
		u32 offset = frame->y * stride + frame->x;

		if (raio_rect_empty(frame))
			break;
		painter.have = panel->shadow + offset;
		painter.page = (struct raio_page) {
			.want = painting->image + offset, .want_stride = stride,
			.have = painter.have, .have_stride = stride,
			.width = frame->w, .height = frame->h,
		};
		paint_page(&painter);
	}
	end_session(&painter);
}
