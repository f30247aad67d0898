// SPDX-License-Identifier: GPL-2.0-only
/* The programs in examples/, judged by what reaches the glass. */
#include "applications/applications.h"
#include "events.h"
#include "text.h"

#define BALL_RADIUS	12

enum { ROW_OF_9, ROW_OF_BACKSPACE, ROW_OF_ESC };

static void pillow_shows_a_picture(const void *name)
{
	struct panel *panel = open_panel(name);
	struct image *image = fb_noise(panel, 1);

	/* At 1 bpp Pillow would dither greys in its own way. */
	for (size_t i = 0; i < image->width * image->height; i++)
		image->pixel[i] = GRAY(panel->look.depth == 1 ? image->pixel[i] % 2 * 255 :
								image->pixel[i] & 0xff);
	image_save_ppm(image, DEBIAN "/tmp/noise.ppm");
	program_run("/examples/framebuffer.py noise.ppm");
	glass_check_image(panel, image);
}

/* Stored on its side at twice the size: black where it is opaque, which is its lower half. */
static void pillow_shows_a_picture_as_a_viewer_does(void)
{
	struct panel *panel = open_panel("plain_8");
	struct image *image = fb_image(panel);

	program_run("python3 -c 'from PIL import Image\n"
		    "logo, exif = Image.new(\"RGBA\", (128, 480)), Image.Exif()\n"
		    "logo.paste(\"black\", (0, 240, 128, 480))\n"
		    "exif[0x112] = 6\n"
		    "logo.save(\"logo.png\", exif=exif)' && /examples/framebuffer.py logo.png");
	image_fill(image, 120, 0, 120, 64, WHITE);
	glass_check_image(panel, image);
}

static void pillow_draws_a_test_card(void)
{
	struct panel *panel = open_panel("touch_32");
	struct image *image;

	program_run("/examples/framebuffer.py");
	image = image_of_framebuffer(panel);
	CHECK_EQ(image->pixel[0], WHITE);
	CHECK_EQ(image->pixel[320 * 240 - 1], WHITE);
	CHECK(image->pixel[320 * 200 + 10] < image->pixel[320 * 200 + 300]);
	glass_check_image(panel, image);
	glass_keep(panel, "example-pillow");
}

/* By 3 and 2 pixels a frame. After 31 it has met the foot of a panel 64 high, but no side. */
static void ball_bounces(const void *name)
{
	struct panel *panel = open_panel(name);
	struct image *image = fb_image(panel);
	int x = BALL_RADIUS + (image->width == 100 ? 57 : 93);
	int y = BALL_RADIUS + (image->height == 64 ? 16 : 62);

	program_run("/examples/bounce 31");
	for (int dy = -BALL_RADIUS; dy <= BALL_RADIUS; dy++)
		for (int dx = -BALL_RADIUS; dx <= BALL_RADIUS; dx++)
			if (dx * dx + dy * dy < BALL_RADIUS * BALL_RADIUS)
				image_fill(image, x + dx, y + dy, 1, 1, WHITE);
	glass_check_image(panel, image);
	fb_refresh(panel);
	CHECK_EQ(panel->var.yoffset, panel->var.yres);
}

static void pillow_draws_on_the_page_that_shows(void)
{
	struct panel *panel = open_panel("plain_8");

	program_run("/examples/bounce 1 && /examples/framebuffer.py");
	CHECK(glass_count_set(panel) > 240 * 64 / 5);
}

static void press_key(const struct panel *panel, int row, int key)
{
	struct events *keys = events_open(panel, KEYPAD);

	sim_command(panel, "key-down %d 0", row);
	CHECK(events_next(keys, PATIENCE_MS));
	CHECK_EQ(keys->last.key, key);
	sim_command(panel, "key-up %d 0", row);
	CHECK(events_next(keys, PATIENCE_MS));
	events_close(keys);
}

/* A dot must come a quarter of the way across the glass and three quarters down. */
static void expect_dot(const struct panel *panel, const struct program *sketch, int radius)
{
	unsigned int x = panel->look.width / 4, y = panel->look.height * 3 / 4;
	struct picture *glass;

	tap(panel, panel_has(panel, "touchscreen-min-x") ? 300 : 256, 768);
	while (glass_count_set(panel) < 3U * radius * radius)
		program_wait_more(sketch, "a dot");
	glass = glass_read(panel);
	CHECK_EQ(glass->level[y * glass->width + x], LEVEL_SET);
	CHECK(glass_count_set(panel) < 4U * (radius + 2) * (radius + 2));
}

static void sketch_follows_touch_and_keys(const void *name)
{
	struct panel *panel = open_panel(name);
	struct program *sketch;

	shell("ln -sf %s /dev/raio/touchscreen", events_node(panel, TOUCHSCREEN));
	shell("ln -sf %s /dev/raio/keypad", events_node(panel, KEYPAD));
	sketch = program_start("exec /examples/sketch.py");
	program_expect(sketch, "Draw with a finger.");

	expect_dot(panel, sketch, 3);
	press_key(panel, ROW_OF_BACKSPACE, KEY_BACKSPACE);
	glass_wait_image(panel, fb_image(panel), PATIENCE_MS);
	press_key(panel, ROW_OF_9, KEY_9);
	expect_dot(panel, sketch, 9);
	press_key(panel, ROW_OF_ESC, KEY_ESC);
	program_finish(sketch, 0);
}

static void instrument_has_both_layers(const void *name)
{
	struct text *text = text_open(name);
	unsigned int styles = text->chip == 8835 ? 0 : BOLD | REVERSE;

	shell("mkdir -p /dev/raio && ln -sf %s " FB_LINK, text->panel->fb_path);
	shell("ln -sf %s /dev/raio/text", text->node);
	program_run("LANG=C /examples/instrument.py 2");

	for (unsigned int column = 0; column < text_grid(text).ws_col; column++)
		sheet_print(text, column, 0, styles & REVERSE, L" ");
	sheet_print(text, 1, 0, styles & REVERSE, L"Oven 1");
	sheet_print(text, 1, 1, 0, text->chip == 8835 ? L"Now      \uff9fC" : L"Now      °C");
	sheet_print(text, 5, 1, styles & BOLD, L"157.2");
	sheet_print(text, 1, 2, 0, text->chip == 8835 ? L"Max 157.2\uff9fC" : L"Max 157.2°C");
	sheet_print(text, 1, 3, 0, text->chip == 8835 ? L"Min 140.0\uff9fC" : L"Min 140.0°C");
	program_run("fbcat " FB_LINK " >drawn.ppm");
	text->picture = image_load_pnm(DEBIAN "/tmp/drawn.ppm");
	CHECK(memcmp(text->picture->pixel, fb_image(text->panel)->pixel,
		     sizeof(uint32_t) * text->picture->width * text->picture->height));
	glass_keep(text->panel, format("example-instrument-%s", text->panel->name));
	text_check(text);
}

int main(void)
{
	debian_start();
	shell("cp -r /examples " DEBIAN);

	test_panels("*_[0-9]*", pillow_shows_a_picture, "framebuffer.py shows a picture");
	TEST(pillow_shows_a_picture_as_a_viewer_does);
	TEST(pillow_draws_a_test_card);
	TEST(pillow_draws_on_the_page_that_shows);
	test_panels("*_[0-9]*", ball_bounces, "bounce.c bounces");
	test_panels("touch_*", sketch_follows_touch_and_keys, "sketch.py follows touch and keys");
	test_panels("touch_32", instrument_has_both_layers, "instrument.py has both layers");
	test_panels("plain_*", instrument_has_both_layers, "instrument.py has both layers");
	return test_summary();
}
