// SPDX-License-Identifier: GPL-2.0-only
/* A bus so slow that a DRM commit cannot wait for its frame. */
#include "card.h"

#define TIMEOUT_MS	3000
#define TICK_MS		10
#define FRAME_MS	60000	/* at most, on a busy host */

/* A busy host delays the bus too, so it is the glass that tells whether the wait was too long. */
static void check_sent_later(const struct panel *panel, const struct image *image,
			     int64_t waited_ns)
{
	CHECK_RANGE(waited_ns / 1000000, TIMEOUT_MS - TICK_MS, FRAME_MS);
	CHECK_MSG(!picture_equal(glass_read(panel), picture_expected(image, &panel->look)),
		  "it waited for the whole frame, %lld ms", (long long)waited_ns / 1000000);
	glass_wait_image(panel, image, FRAME_MS);
}

static void commits_end_before_their_frame(void)
{
	struct panel *panel = panel_open("slow");
	struct card *card = card_open(panel);
	struct image *image = fb_noise(panel, 1);
	struct buffer *buffer = buffer_of(card, DRM_FORMAT_XRGB8888, image);
	int64_t start;

	card_show(card, fb_image(panel));

	start = now_ns();
	CHECK_OK(card_flip(card, buffer));
	check_sent_later(panel, image, card_wait_flip(card) - start);

	image = fb_noise(panel, 2);
	buffer_draw(buffer, image);
	start = now_ns();
	CHECK_OK(card_dirty(card, buffer, NULL, 0));
	check_sent_later(panel, image, now_ns() - start);

	/* Before the card closes, which would send the framebuffer's picture. */
	panel_remove(panel);
}

int main(void)
{
	TEST(commits_end_before_their_frame);
	return test_summary();
}
