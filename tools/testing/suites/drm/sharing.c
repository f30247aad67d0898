// SPDX-License-Identifier: GPL-2.0-only
/* One glass for DRM, the framebuffer and text. */
#include <signal.h>
#include <sys/wait.h>

#include "suite.h"

#define DPMS_ON		0
#define DPMS_OFF	3

struct scene {
	struct panel *panel;
	struct card *card;
	struct buffer *buffer;
	struct image *of_fb, *of_drm;
};

/* The framebuffer has a picture, and a master has covered it with its own. */
static struct scene set_scene(const char *name)
{
	struct panel *panel = panel_open(name);
	struct scene scene = {
		.panel = panel, .of_fb = fb_noise(panel, 1), .of_drm = fb_noise(panel, 2),
	};

	fb_show(panel, scene.of_fb);
	scene.card = card_open(panel);
	scene.buffer = card_show(scene.card, scene.of_drm);
	return scene;
}

static void check_lit(const struct panel *panel, bool lit)
{
	CHECK_EQ(sim_state(panel, "display_on"), lit);
	CHECK_EQ(sim_state(panel, "pwm_duty") > 0, lit);
}

static int disable_crtc(const struct card *card)
{
	struct drm_mode_crtc off = { .crtc_id = card->crtc };

	return ioctl(card->fd, DRM_IOCTL_MODE_SETCRTC, &off);
}

static void a_master_that_shows_nothing_takes_nothing(void)
{
	struct panel *panel = panel_open("any_ra8806");
	struct card *card = card_open(panel);
	struct buffer *buffer = buffer_of(card, DRM_FORMAT_XRGB8888, fb_noise(panel, 1));

	CHECK_OK(card_enable(card, DRM_MODE_ATOMIC_TEST_ONLY, buffer));
	CHECK_OK(disable_crtc(card));
	CHECK_OK(card_commit(card, 0, { card->crtc, "ACTIVE", 0 }));
	fb_show(panel, fb_noise(panel, 2));
	check_lit(panel, true);
}

static void framebuffer_works_unseen_and_comes_back(void)
{
	struct scene scene = set_scene("any_ra8806");
	struct panel *panel = scene.panel;
	struct image *later = fb_noise(panel, 3);

	sim_command(panel, "clear");
	fb_set_depth(panel, 16);
	fb_write(panel, later);
	fb_sync(panel);
	CHECK_EQ(sim_state(panel, "write_cycles"), 0);

	card_close(scene.card);
	glass_wait_image(panel, later, SETTLE_MS);
	fb_sync(panel);
	check_lit(panel, true);
}

static void framebuffer_comes_back_after_a_kill(void)
{
	struct panel *panel = panel_open("any_ra8806");
	struct image *of_fb = fb_noise(panel, 1), *of_drm = fb_noise(panel, 2);
	pid_t client;

	fb_show(panel, of_fb);
	client = CHECK_OK(fork());
	if (!client) {
		struct card *card = card_open(panel);
		struct buffer *buffer = card_show(card, of_drm);

		for (;; card_wait_flip(card))
			CHECK_OK(card_flip(card, buffer));
	}
	glass_wait_image(panel, of_drm, 10 * SETTLE_MS);
	sleep_ms(50);
	CHECK_OK(kill(client, SIGKILL));
	CHECK_OK(waitpid(client, NULL, 0));
	glass_wait_image(panel, of_fb, SETTLE_MS);
}

/* As a switch to another virtual console does. */
static void follows_the_master(void)
{
	struct scene scene = set_scene("any_ra8806");
	const struct drm_clip_rect corner = { 0, 0, 1, 1 };
	struct panel *panel = scene.panel;
	struct card *card = scene.card;

	card_close(card_open(panel));
	fb_sync(panel);
	glass_check_image(panel, scene.of_drm);

	/* The second commit is still waiting for the first when the master goes. */
	CHECK_OK(card_flip(card, scene.buffer));
	if (!CHECK_OK(fork())) {
		CHECK_OK(card_dirty(card, scene.buffer, NULL, 0));
		_exit(0);
	}
	sleep_ms(5);
	CHECK_OK(ioctl(card->fd, DRM_IOCTL_DROP_MASTER, 0));
	CHECK_OK(wait(NULL));
	card_wait_flip(card);
	fb_sync(panel);
	glass_check_image(panel, scene.of_fb);

	CHECK_OK(ioctl(card->fd, DRM_IOCTL_SET_MASTER, 0));
	fb_sync(panel);
	glass_check_image(panel, scene.of_fb);
	CHECK_OK(card_dirty(card, scene.buffer, &corner, 1));
	glass_check_image(panel, scene.of_drm);
}

static void switching_off_only_blanks(void)
{
	struct scene scene = set_scene("any_ra8806");
	struct image *later = fb_noise(scene.panel, 3);
	struct panel *panel = scene.panel;
	struct card *card = scene.card;

	sim_command(panel, "clear");
	CHECK_OK(card_set_property(card, card->connector, "DPMS", DPMS_OFF));
	check_lit(panel, false);
	buffer_draw(scene.buffer, later);
	CHECK_OK(card_set_property(card, card->connector, "DPMS", DPMS_ON));
	check_lit(panel, true);
	glass_check_image(panel, later);

	CHECK_OK(disable_crtc(card));
	check_lit(panel, false);
	card_show(card, scene.of_drm);
	CHECK_EQ(sim_state(panel, "resets"), 0);

	CHECK_OK(card_commit(card, DRM_MODE_ATOMIC_ALLOW_MODESET, { card->crtc, "ACTIVE", 0 }));
	check_lit(panel, false);
	card_close(card);
	glass_wait_image(panel, scene.of_fb, SETTLE_MS);
}

static void the_plane_may_stay_on_a_disabled_crtc(void)
{
	struct scene scene = set_scene("any_ra8806");
	struct image *later = fb_noise(scene.panel, 3);
	struct card *card = scene.card;
	struct buffer *buffer = buffer_of(card, DRM_FORMAT_XRGB8888, later);

	CHECK_OK(card_commit(card, DRM_MODE_ATOMIC_ALLOW_MODESET, { card->crtc, "ACTIVE", 0 },
			     { card->crtc, "MODE_ID", 0 }, { card->connector, "CRTC_ID", 0 }));
	check_lit(scene.panel, false);
	CHECK_OK(card_commit(card, 0, { card->plane, "FB_ID", buffer->fb.fb_id }));
	check_lit(scene.panel, false);

	CHECK_OK(card_commit(card, DRM_MODE_ATOMIC_ALLOW_MODESET, { card->crtc, "ACTIVE", 1 },
			     { card->crtc, "MODE_ID",
			       card_blob(card, &card->mode, sizeof(card->mode)) },
			     { card->connector, "CRTC_ID", card->crtc }));
	check_lit(scene.panel, true);
	glass_check_image(scene.panel, later);
}

static void each_keeps_its_own_blanking(void)
{
	struct scene scene = set_scene("any_ra8806");
	struct panel *panel = scene.panel;

	CHECK_OK(ioctl(panel->fd, FBIOBLANK, FB_BLANK_POWERDOWN));
	check_lit(panel, true);
	card_close(scene.card);
	sim_wait_state(panel, "asleep", 1, SETTLE_MS);

	card_show(card_open(panel), scene.of_drm);
	check_lit(panel, true);
}

static void text_lies_over_either(void)
{
	struct panel *panel = panel_open("any_ra8835");
	struct image *image = fb_noise(panel, 1);
	struct picture *with_text;
	struct card *card = card_open(panel);

	shell("cat /ra8835.rom >%s", sim_path(panel, "font"));
	fb_show(panel, image);
	file_write("/dev/raio-text0", "Over");
	fb_sync(panel);
	with_text = glass_read(panel);
	CHECK(!picture_equal(with_text, picture_expected(image, &panel->look)));

	fb_write(panel, fb_image(panel));
	CHECK_OK(card_enable(card, 0, buffer_of(card, DRM_FORMAT_XRGB8888, image)));
	glass_check(panel, with_text);
}

void sharing_tests(void)
{
	TEST(a_master_that_shows_nothing_takes_nothing);
	TEST(framebuffer_works_unseen_and_comes_back);
	TEST(framebuffer_comes_back_after_a_kill);
	TEST(follows_the_master);
	TEST(switching_off_only_blanks);
	TEST(the_plane_may_stay_on_a_disabled_crtc);
	TEST(each_keeps_its_own_blanking);
	TEST(text_lies_over_either);
}
