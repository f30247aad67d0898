// SPDX-License-Identifier: GPL-2.0-only
/* Wrong requests to the DRM device fail, and leave the picture as it is. */
#include "bad-input.h"
#include "card.h"

#define WIDTH	27
#define HEIGHT	48
#define MARGIN	9	/* by which the buffer is larger */

static void drm_refuses_wrong_modes(void)
{
	static const struct {
		int wider, higher;
		uint32_t flags, vscan, clock;
	} wrong[] = {
		{ .wider = 1 }, { .wider = -1 }, { .higher = 1 }, { .higher = -1 },
		{ .flags = DRM_MODE_FLAG_INTERLACE }, { .flags = DRM_MODE_FLAG_DBLSCAN },
		{ .flags = DRM_MODE_FLAG_3D_TOP_AND_BOTTOM }, { .vscan = 2 },
		/* A line has 1000 clocks, so the first is 1001 Hz. */
		{ .clock = 1001 * HEIGHT }, { .clock = INT32_MAX },
	};
	struct card *card = card_open(panel_open("odd"));
	struct buffer *large = buffer_new(card, DRM_FORMAT_XRGB8888, 2 * WIDTH, 3 * HEIGHT);
	struct image *image = fb_noise(card->panel, 1);

	card_show(card, image);
	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++) {
		struct card asking = *card;
		struct drm_mode_modeinfo *mode = &asking.mode;

		mode->hdisplay += wrong[i].wider;
		mode->vdisplay += wrong[i].higher;
		mode->hsync_start = mode->hdisplay;
		mode->hsync_end = mode->hdisplay;
		mode->vsync_start = mode->vdisplay;
		mode->vsync_end = mode->vdisplay;
		mode->vtotal = mode->vdisplay;
		mode->flags = wrong[i].flags;
		mode->vscan = wrong[i].vscan;
		if (wrong[i].clock)
			mode->clock = wrong[i].clock;
		CHECK_ERRNO(card_set_crtc(&asking, large, 0, 0), EINVAL);
		CHECK_ERRNO(card_enable(&asking, 0, large), EINVAL);
	}
	/* This one would be twice as high as it says. */
	card->mode.flags = DRM_MODE_FLAG_3D_FRAME_PACKING;
	CHECK_ERRNO(card_set_crtc(card, large, 0, 0), EINVAL);
	glass_check_image(card->panel, image);
}

#define CHECK_FB_REFUSED(card, buffer, change) do {				\
	struct drm_mode_fb_cmd2 fb = (buffer)->fb;				\
										\
	change;									\
	CHECK_ERRNO(ioctl((card)->fd, DRM_IOCTL_MODE_ADDFB2, &fb), EINVAL);	\
} while (0)

static void drm_refuses_wrong_buffers(void)
{
	struct card *card = card_open(panel_open("odd"));
	struct buffer *good = buffer_new(card, DRM_FORMAT_XRGB8888, WIDTH, HEIGHT);

	CHECK_FB_REFUSED(card, good, fb.pixel_format = DRM_FORMAT_XBGR8888);
	CHECK_FB_REFUSED(card, good, fb.pixel_format = DRM_FORMAT_RGB888);
	CHECK_FB_REFUSED(card, good, fb.pixel_format = DRM_FORMAT_C8);
	CHECK_FB_REFUSED(card, good, fb.pixel_format = 0);
	CHECK_FB_REFUSED(card, good, fb.pitches[0] = 0);
	CHECK_FB_REFUSED(card, good, fb.pitches[0] = 4 * WIDTH - 1);
	CHECK_FB_REFUSED(card, good, fb.pitches[0] = good->size);
	CHECK_FB_REFUSED(card, good, fb.offsets[0] = good->size - 1);
	CHECK_FB_REFUSED(card, good, fb.width--);
	CHECK_FB_REFUSED(card, good, fb.height--);
	CHECK_FB_REFUSED(card, good, (fb.flags = DRM_MODE_FB_MODIFIERS,
				      fb.modifier[0] = I915_FORMAT_MOD_X_TILED));
}

static void drm_refuses_wrong_planes(void)
{
	struct card *card = card_open(panel_open("odd"));
	struct image *image = fb_noise(card->panel, 1);
	uint32_t plane = card->plane;

	card_show(card, image);
	CHECK_ERRNO(card_commit(card, 0, { plane, "SRC_W", 10 << 16 }), ERANGE);
	CHECK_ERRNO(card_commit(card, 0, { plane, "SRC_X", 1 << 16 }), ENOSPC);
	CHECK_ERRNO(card_commit(card, 0, { plane, "CRTC_X", 1 }), EINVAL);
	CHECK_ERRNO(card_commit(card, 0, { plane, "CRTC_Y", HEIGHT }), EINVAL);
	CHECK_ERRNO(card_commit(card, 0, { plane, "FB_ID", 0 }, { plane, "CRTC_ID", 0 }), EINVAL);
	glass_check_image(card->panel, image);
}

/* The pixels of the buffer from (@left, @top) on. */
static struct image *part_of(const struct image *all, unsigned int left, unsigned int top)
{
	struct image *part = image_new(WIDTH, HEIGHT);

	for (unsigned int y = 0; y < HEIGHT; y++)
		memcpy(&part->pixel[y * WIDTH], &all->pixel[(top + y) * all->width + left],
		       WIDTH * sizeof(*part->pixel));
	return part;
}

/* The buffer stays the same, so whatever the damage, the glass shows the part asked for. */
static bool commit_at_random(struct run *run, struct card *card, const struct image *all)
{
	/* In 16.16, with a fraction now and then. The plane may begin left of the glass. */
	uint32_t x = edgy(run, MARGIN) << 16 | one_in(run, 3) << 15;
	uint32_t y = random_below(&run->seed, MARGIN << 16), hidden = edgy(run, 2);
	struct drm_mode_rect damage[2];
	struct image *part;

	for (size_t i = 0; i < ARRAY_SIZE(damage); i++) {
		uint32_t left = edgy(run, WIDTH), top = edgy(run, HEIGHT);

		damage[i] = (struct drm_mode_rect) {
			left, top, left + edgy(run, WIDTH), top + edgy(run, HEIGHT),
		};
	}
	if (card_commit(card, 0, { card->plane, "SRC_X", x }, { card->plane, "SRC_Y", y },
			{ card->plane, "SRC_W", (WIDTH + hidden) << 16 },
			{ card->plane, "CRTC_X", -(int64_t)hidden },
			{ card->plane, "CRTC_W", WIDTH + hidden },
			{ card->plane, "FB_DAMAGE_CLIPS",
			  card_blob(card, damage, sizeof(damage)) })) {
		CHECK_MSG(errno == EINVAL || errno == ENOSPC || errno == ERANGE, "commit: %m");
		return false;
	}
	part = part_of(all, (x >> 16) + hidden, y >> 16);
	glass_check_image(card->panel, part);
	free(part);
	return true;
}

static void drm_takes_random_planes_and_damage(void)
{
	struct image *all = image_new(WIDTH + MARGIN, HEIGHT + MARGIN);
	struct card *card = card_open(panel_open("odd"));
	unsigned int count = soak_count(100, 5000), worked = 0;
	struct run run = { .seed = soak_seed() };
	struct buffer *buffer;

	test_set_timeout(3600);
	for (size_t i = 0; i < all->width * all->height; i++)
		all->pixel[i] = test_random(&run.seed) >> 8;
	buffer = buffer_of(card, DRM_FORMAT_XRGB8888, all);
	CHECK_OK(card_enable(card, 0, buffer));

	for (unsigned int i = 0; i < count; i++) {
		struct drm_clip_rect clip = {
			edgy(&run, WIDTH), edgy(&run, HEIGHT), edgy(&run, 99), edgy(&run, 99),
		};

		if (card_dirty(card, buffer, &clip, 1))
			CHECK_EQ(errno, EINVAL);
		worked += commit_at_random(&run, card, all);
	}
	test_note("%u commits worked and %u were refused", worked, count - worked);
	CHECK_RANGE(worked, count / 10, count * 9 / 10);
}

void drm_tests(void)
{
	shell("modprobe raio-lcd-drm");
	TEST(drm_refuses_wrong_modes);
	TEST(drm_refuses_wrong_buffers);
	TEST(drm_refuses_wrong_planes);
	TEST(drm_takes_random_planes_and_damage);
}
