// SPDX-License-Identifier: GPL-2.0-only
/* The S1D13700's greys, and that its text is the RA8835's, which the text suite checks. */
#include "events.h"

/* A row of a dither tile and of text */
#define SCROLL_ROWS	8

static unsigned int bits_per_pixel(const struct panel *panel)
{
	return panel->look.sixteen_grays ? 4 : 2;
}

static void shows_all_depths(const void *name)
{
	static const unsigned int depths[] = { 16, 8, 1 };
	struct panel *panel = scenes_run(name);

	CHECK(!file_find(panel_path(panel, "misc/raio-text*")));
	for (size_t i = 0; i < ARRAY_SIZE(depths); i++) {
		fb_set_depth(panel, depths[i]);
		fb_show(panel, fb_noise(panel, i));
	}
}

static void sends_only_changes(const void *name)
{
	struct panel *panel = panel_open(name);
	struct image *image = fb_noise(panel, 1);
	size_t fresh = SCROLL_ROWS * image->width, kept = image->width * image->height - fresh;

	image_fill(image, image->width - 1, 20, 1, 1, BLACK);
	fb_show(panel, image);

	sim_command(panel, "clear");
	image_fill(image, image->width - 1, 20, 1, 1, WHITE);
	fb_show(panel, image);
	CHECK_EQ(sim_state(panel, "memory_bytes"), 1);

	sim_command(panel, "clear");
	memmove(image->pixel, image->pixel + fresh, kept * sizeof(*image->pixel));
	image_fill(image, 0, image->height - SCROLL_ROWS, image->width, SCROLL_ROWS, GRAY(100));
	fb_show(panel, image);
	CHECK_EQ(sim_state(panel, "memory_bytes"), fresh * bits_per_pixel(panel) / 8);
}

static void keeps_its_greys(void)
{
	struct panel *panel = panel_open("gray_16");
	struct image *image = fb_noise(panel, 1);

	fb_show(panel, image);
	CHECK(system_suspend());
	glass_wait_image(panel, image, 1000);

	klog_allow(format("raio-lcd-gpio %s: *", panel->device));
	sim_command(panel, "reset");
	fb_show(panel, fb_noise(panel, 2));
	sim_command(panel, "forgive");
}

static char *text_directory(const struct panel *panel)
{
	char *directory = file_find(panel_path(panel, "misc/raio-text*"));

	CHECK(directory);
	return directory;
}

/* Without an @attribute, @value is text. */
static void tell(const struct panel *panel, const char *attribute, const char *value)
{
	char *directory = text_directory(panel);

	file_write(attribute ? format("%s/%s", directory, attribute) :
			       format("/dev/%s", basename(directory)), value);
}

static struct panel *open_with_font(const char *name)
{
	struct panel *panel = panel_open(name);

	shell("cat /ra8835.rom > %s", sim_path(panel, "font"));
	fb_show(panel, fb_noise(panel, 1));
	return panel;
}

static void has_the_text_of_the_ra8835(const void *name)
{
	static const char * const steps[][2] = {
		{ NULL, "Oven ｵﾝﾄﾞ\n23.5°C ¥→" },
		{ "layers", "text" },
		{ "layers", "and" },
		{ "layers", "or" },
		{ NULL, "\n\n\n\n\nscrolled" },
		{ "layers", "text" },
		{ NULL, "\033[?12l\033[?25h" },
	};
	struct panel *panel = open_with_font(name), *twin = open_with_font("ra8835");

	tell(panel, "glyph", "E000:8142241818244281");
	tell(twin, "glyph", "E000:8142241818244281");
	tell(panel, NULL, "\ue000");
	tell(twin, NULL, "\ue000");
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		struct picture *before = glass_read(panel);

		tell(panel, steps[i][0], steps[i][1]);
		tell(twin, steps[i][0], steps[i][1]);
		glass_check(panel, glass_read(twin));
		CHECK_MSG(!picture_equal(glass_read(panel), before), "step %zu shows nothing", i);
	}

	file_write(panel_path(panel, "refresh_hz"), "150");
	glass_check(panel, glass_read(twin));
	file_write(panel_path(panel, "reset"), "1");
	glass_check(panel, glass_read(twin));
}

static void blinks(void)
{
	struct panel *panel = open_with_font("text_blind");
	struct picture *lit;

	tell(panel, NULL, "Alarm");
	lit = glass_read(panel);
	tell(panel, "blink", "1");
	glass_wait(panel, picture_new(lit->width, lit->height), 1000);
	glass_wait(panel, lit, 1000);
}

int main(void)
{
	test_panels("gray_*", shows_all_depths, "shows the scenes at all depths");
	test_panels("largest_*", sends_only_changes, "sends only what changes");
	TEST(keeps_its_greys);
	test_panels("text_*", has_the_text_of_the_ra8835, "has the text of the RA8835");
	TEST(blinks);
	return test_summary();
}
