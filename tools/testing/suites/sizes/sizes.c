// SPDX-License-Identifier: GPL-2.0-only
/* The ends of each chip's range of sizes, the extended and grey modes, and scan rates. */
#include "guest.h"

static void shows_scenes(const void *name)
{
	scenes_run(name);
}

static void shows_gray_at_all_depths(const void *name)
{
	static const unsigned int depths[] = { 32, 16, 8, 1 };
	struct panel *panel = panel_open(name);

	CHECK_EQ(sim_state(panel, "noise_shown"), 0);
	for (size_t i = 0; i < ARRAY_SIZE(depths); i++) {
		fb_set_depth(panel, depths[i]);
		fb_show(panel, fb_noise(panel, i));
	}
}

static void shows_every_level(const void *name)
{
	struct panel *panel = panel_open(name);
	unsigned int levels = panel->look.sixteen_grays ? 16 : 4, count[16] = {};
	struct image *image = fb_image(panel);
	struct picture *glass;

	file_write(panel_path(panel, "dither"), "none");
	panel->look.dither = false;
	for (size_t i = 0; i < image->width * image->height; i++)
		image->pixel[i] = GRAY(i % 256);
	fb_show(panel, image);

	glass = glass_read(panel);
	for (size_t i = 0; i < glass->width * glass->height; i++)
		count[glass->level[i]]++;
	for (size_t level = 0; level < levels; level++)
		CHECK_EQ(count[level], glass->width * glass->height / levels);
}

/* The picture slides through 144 spare rows, so it meets both ends of the memory. */
static void scrolls_past_its_memory(void)
{
	struct panel *panel = panel_open("scroll_ra8835");
	struct image *image = fb_noise(panel, 0);
	size_t fresh = 16 * image->width, kept = image->height * image->width - fresh;
	uint32_t *pixel = image->pixel;

	fb_show(panel, image);
	sim_command(panel, "clear");
	for (unsigned int step = 1; step <= 24; step++) {
		struct image *noise = fb_noise(panel, step);
		bool up = step <= 12;

		memmove(pixel + (up ? 0 : fresh), pixel + (up ? fresh : 0), kept * sizeof(*pixel));
		memcpy(pixel + (up ? kept : 0), noise->pixel, fresh * sizeof(*pixel));
		fb_show(panel, image);
	}
	CHECK_RANGE(sim_state(panel, "memory_bytes"), 24 * fresh / 8, 24 * 2 * fresh / 8);
}

/* The attribute has to agree with the model, which has its own formulas. */
static void check_rate(const struct panel *panel, unsigned int hz)
{
	int64_t millihz = sim_state(panel, "frame_millihz");

	CHECK_RANGE(millihz, hz * 970, hz * 1030);
	CHECK_EQ(atoi(file_read(panel_path(panel, "refresh_hz"))), (millihz + 500) / 1000);
}

static void scans_at_the_asked_rate(const void *name)
{
	struct panel *panel = panel_open(name);
	unsigned int hz = panel_u32(panel, "raio,refresh-hz", 70);

	CHECK_EQ(sim_state(panel, "width"), panel->look.width);
	CHECK_EQ(sim_state(panel, "height"), panel->look.height);
	check_rate(panel, hz);
}

static void tunes_its_rate(const void *name)
{
	static const char * const refused[] = { "19", "201", "0", "-70", "70.5", "fast", " " };
	static const unsigned int rates[] = { 30, 100, 55 };
	struct panel *panel = panel_open(name);
	struct image *image = fb_noise(panel, 1);
	char *path = panel_path(panel, "refresh_hz");

	fb_show(panel, image);
	for (size_t i = 0; i < ARRAY_SIZE(rates); i++) {
		file_write(path, format("%u\n", rates[i]));
		check_rate(panel, rates[i]);
		glass_check_image(panel, image);
	}
	for (size_t i = 0; i < ARRAY_SIZE(refused); i++)
		CHECK_EQ(file_try_write(path, refused[i]), -EINVAL);

	/* It outlasts a reset, and can be set in sleep. */
	file_write(panel_path(panel, "reset"), "1");
	check_rate(panel, 55);
	CHECK_OK(ioctl(panel->fd, FBIOBLANK, FB_BLANK_POWERDOWN));
	sim_wait_state(panel, "asleep", 1, 1000);
	file_write(path, "80");
	CHECK_OK(ioctl(panel->fd, FBIOBLANK, FB_BLANK_UNBLANK));
	fb_show(panel, image);
	check_rate(panel, 80);
}

static void refuses_a_rate_out_of_reach(void)
{
	struct panel *panel = panel_open("scan_ra8835");

	CHECK_EQ(file_try_write(panel_path(panel, "refresh_hz"), "150"), -EINVAL);
	check_rate(panel, 70);
	CHECK(!file_exists(panel_path(panel_open("size_ra8816_least"), "refresh_hz")));
}

int main(void)
{
	test_panels("size_*", shows_scenes, "shows the scenes");
	test_panels("gray_ra8822*", shows_scenes, "shows the scenes");
	test_panels("gray_*", shows_gray_at_all_depths, "shows all depths");
	test_panels("{gray,levels}_*", shows_every_level, "shows every level");
	test_panels("scan_*", scans_at_the_asked_rate, "scans at the asked rate");
	test_panels("tune_*", tunes_its_rate, "tunes its rate");
	TEST(refuses_a_rate_out_of_reach);
	TEST(scrolls_past_its_memory);
	return test_summary();
}
