// SPDX-License-Identifier: GPL-2.0-only
/* Flips: their events, their pace and their cost. */
#include <sched.h>

#include "suite.h"

#define FLIPS		10
#define FRAME_US	40000	/* of any_ra8806_turned */

static int flip_atomically(const struct card *card, const struct buffer *buffer)
{
	return card_commit(card, DRM_MODE_ATOMIC_NONBLOCK | DRM_MODE_PAGE_FLIP_EVENT,
			   { card->plane, "FB_ID", buffer->fb.fb_id });
}

static void event_follows_the_flush(void)
{
	struct panel *panel = panel_open("any_ra8806_turned");
	struct card *card = card_open(panel);

	card_show(card, fb_image(panel));
	for (unsigned int i = 0; i < 4; i++) {
		struct image *image = fb_noise(panel, i);
		struct buffer *buffer = buffer_of(card, DRM_FORMAT_XRGB8888, image);
		int64_t done;

		CHECK_OK(i % 2 ? flip_atomically(card, buffer) : card_flip(card, buffer));
		done = card_wait_flip(card);
		glass_check_image(panel, image);
		CHECK_RANGE(done / 1000, sim_state(panel, "last_cycle_ns") / 1000, now_ns() / 1000);
	}
}

static void flips_keep_the_pace_of_the_mode(void)
{
	struct panel *panel = panel_open("any_ra8806_turned");
	struct card *card = card_open(panel);
	struct buffer *buffer = card_show(card, fb_noise(panel, 1));
	int64_t first = 0, last;

	for (unsigned int i = 0; i <= FLIPS; i++) {
		CHECK_OK(card_flip(card, buffer));
		if (i)
			CHECK_ERRNO(card_flip(card, buffer), EBUSY);
		last = card_wait_flip(card);
		first = first ?: last;
	}
	CHECK_RANGE((last - first) / 1000 / FLIPS, FRAME_US * 99 / 100, FRAME_US * 105 / 100);
}

/*
 * The second commit waits for the first, and then preempts its worker and frees its state.
 * With the CRTC off it never sleeps for the glass. KASAN tells if the worker looks again.
 */
static void a_commit_may_overtake_the_last(void)
{
	struct card *card = card_open(panel_open("any_ra8806"));
	const struct sched_param urgent = { .sched_priority = 1 };

	CHECK_OK(sched_setscheduler(0, SCHED_FIFO, &urgent));
	CHECK_OK(card_commit(card, DRM_MODE_ATOMIC_NONBLOCK, { card->crtc, "ACTIVE", 0 }));
	CHECK_OK(card_commit(card, 0, { card->crtc, "ACTIVE", 0 }));
	card_show(card, fb_noise(card->panel, 1));
}

/* Programs make up modes of their own. */
static void takes_a_mode_at_another_rate(void)
{
	struct panel *panel = panel_open("any_ra8806");
	struct card *card = card_open(panel);

	card->mode.vscan = 1;
	card->mode.clock = card->mode.htotal * card->mode.vtotal;	/* 1000 Hz */
	card_show(card, fb_noise(panel, 1));
}

static int64_t take_cycles(const struct panel *panel)
{
	int64_t cycles = sim_state(panel, "write_cycles") + sim_state(panel, "read_cycles");

	sim_command(panel, "clear");
	return cycles;
}

static void costs_what_the_framebuffer_does(const void *name)
{
	struct panel *panel = panel_open(name);
	struct image *frames[] = { fb_noise(panel, 1), fb_noise(panel, 2), fb_noise(panel, 2),
				   fb_noise(panel, 2), fb_image(panel) };
	int64_t cycles[ARRAY_SIZE(frames)];
	struct card *card;

	frames[2]->pixel[70] = WHITE;
	frames[3]->pixel[70] = WHITE;
	frames[1]->pixel[70] = BLACK;
	for (size_t i = 0; i < ARRAY_SIZE(frames); i++) {
		fb_show(panel, frames[i]);
		cycles[i] = take_cycles(panel);
	}
	CHECK(cycles[1] > cycles[2] && cycles[2] > 0);
	CHECK_EQ(cycles[3], 0);

	panel_remove(panel);
	panel = panel_open(name);
	card = card_open(panel);
	card_show(card, frames[0]);
	take_cycles(panel);
	for (size_t i = 1; i < ARRAY_SIZE(frames); i++) {
		CHECK_OK(card_flip(card, buffer_of(card, DRM_FORMAT_XRGB8888, frames[i])));
		card_wait_flip(card);
		glass_check_image(panel, frames[i]);
		CHECK_EQ(take_cycles(panel), cycles[i]);
	}
}

void flip_tests(void)
{
	TEST(event_follows_the_flush);
	TEST(flips_keep_the_pace_of_the_mode);
	TEST(a_commit_may_overtake_the_last);
	TEST(takes_a_mode_at_another_rate);
	test_panels("any_{ra8806,ra8835,ra8816_spi}", costs_what_the_framebuffer_does,
		    "costs what the framebuffer does");
}
