// SPDX-License-Identifier: GPL-2.0-only
/* The calls that SDL, Xorg and players expect of any framebuffer. */
#include <sys/mman.h>

#include "framebuffer.h"

#define FRAME_NS	(1000000000 / 70)
#define VSYNCS		20

static void tests_of_larger_modes_name_the_glass(void)
{
	struct panel *panel = panel_open("small");
	struct fb_var_screeninfo var = { 640, 480, 640, 480, .bits_per_pixel = 16 };
	struct fb_var_screeninfo real = var;

	var.activate = FB_ACTIVATE_TEST;
	CHECK_OK(ioctl(panel->fd, FBIOPUT_VSCREENINFO, &var));
	CHECK(var.xres == panel->var.xres && var.xres_virtual == var.xres);
	CHECK(var.yres == panel->var.yres && var.yres_virtual == var.yres);
	CHECK_EQ(var.bits_per_pixel, 16);

	CHECK_ERRNO(ioctl(panel->fd, FBIOPUT_VSCREENINFO, &real), EINVAL);
	fb_refresh(panel);
	CHECK_EQ(panel->var.bits_per_pixel, 32);
}

static int pan(struct panel *panel, unsigned int line)
{
	panel->var.yoffset = line;
	return ioctl(panel->fd, FBIOPAN_DISPLAY, &panel->var);
}

static void flips_between_two_pages(const void *depth)
{
	struct panel *panel = panel_open("small");
	struct image *front = fb_noise(panel, 1), *back = fb_noise(panel, 2);
	unsigned int height = panel->var.yres;
	/* As SDL does, before it asks for the second page. */
	void *memory = mmap(NULL, panel->fix.smem_len, PROT_WRITE, MAP_SHARED, panel->fd, 0);

	CHECK(memory != MAP_FAILED);
	CHECK_EQ(panel->fix.ypanstep, 0);
	panel->var.yres_virtual = 3 * height;
	fb_set_depth(panel, *(const unsigned int *)depth);
	CHECK_EQ(panel->var.yres_virtual, 2 * height);
	CHECK_EQ(panel->fix.ypanstep, 1);

	front->pixel[0] = BLACK;
	fb_show(panel, front);
	fb_pack(panel, back, memory + fb_size(panel));
	fb_sync(panel);
	glass_check_image(panel, front);
	CHECK_OK(pan(panel, height));
	glass_wait_image(panel, back, SOON_MS);
	CHECK_ERRNO(pan(panel, height + 1), EINVAL);

	/* The page that shows is live, by write() as well. */
	front->pixel[0] = WHITE;
	fb_pack(panel, front, memory + fb_size(panel));
	glass_wait_image(panel, front, SOON_MS);
	CHECK_EQ(pwrite(panel->fd, memory, fb_size(panel), fb_size(panel)), fb_size(panel));
	fb_sync(panel);
	front->pixel[0] = BLACK;
	glass_check_image(panel, front);

	front->pixel[0] = WHITE;
	fb_write(panel, front);
	sim_command(panel, "clear");
	CHECK_OK(pan(panel, 0));
	fb_sync(panel);
	glass_check_image(panel, front);
	CHECK_EQ(sim_state(panel, "memory_bytes"), 1);
}

static void waits_for_the_refresh(void)
{
	struct panel *panel = panel_open("small");
	struct image *image = fb_noise(panel, 1);
	uint32_t screen = 0;
	int64_t start;

	/* An idle panel updates at once, before deferred IO would have noticed the pages. */
	sleep_ms(100);
	fb_pack(panel, image, fb_map(panel));
	CHECK_OK(ioctl(panel->fd, FBIO_WAITFORVSYNC, &screen));
	glass_check_image(panel, image);

	CHECK_OK(ioctl(panel->fd, FBIO_WAITFORVSYNC, NULL));
	start = now_ns();
	for (int i = 0; i < VSYNCS; i++)
		CHECK_OK(ioctl(panel->fd, FBIO_WAITFORVSYNC, &screen));
	CHECK_RANGE((now_ns() - start) / VSYNCS, FRAME_NS * 9 / 10, FRAME_NS * 5 / 4);

	klog_allow("raio-lcd-gpio small: *");
	sim_command(panel, "unplug");
	fb_write(panel, fb_noise(panel, 2));
	CHECK_ERRNO(ioctl(panel->fd, FBIO_WAITFORVSYNC, &screen), EIO);
	panel_unbind(panel);
	sim_command(panel, "forgive");
}

/* Entries @start on, from a table of 0xRRGGBB. */
static void load_palette(const struct panel *panel, const uint32_t *colours, unsigned int start,
			 unsigned int count)
{
	uint16_t red[256], green[256], blue[256];
	struct fb_cmap cmap = { start, count, red, green, blue, NULL };

	for (unsigned int i = 0; i < count; i++) {
		red[i] = (colours[start + i] >> 16) * 0x101;
		green[i] = (colours[start + i] >> 8 & 0xff) * 0x101;
		blue[i] = (colours[start + i] & 0xff) * 0x101;
	}
	CHECK_OK(ioctl(panel->fd, FBIOPUTCMAP, &cmap));
}

/* Every value is on the glass, and must look as @colours says. */
static void check_palette(const struct panel *panel, const uint32_t *colours)
{
	struct image *image = fb_image(panel);

	for (size_t i = 0; i < image->width * image->height; i++)
		image->pixel[i] = GRAY(pixel_luma(colours[i % 251]));
	fb_sync(panel);
	glass_check_image(panel, image);
}

static void draw_every_value(struct panel *panel, uint32_t *colours)
{
	struct image *values = fb_image(panel);

	for (size_t i = 0; i < values->width * values->height; i++)
		values->pixel[i] = GRAY(i % 251);
	for (unsigned int i = 0; i < 256; i++)
		colours[i] = GRAY(i);
	fb_set_depth(panel, 8);
	fb_write(panel, values);
}

static void palette_applies_at_8_bpp(void)
{
	/* One entry at a time is Xorg's way, and sixteen are as many as the console's. */
	static const unsigned int loads[][2] = { { 0, 16 }, { 200, 1 }, { 0, 256 } };
	struct panel *panel = panel_open("small");
	uint32_t colours[256];
	uint64_t seed = 1;

	draw_every_value(panel, colours);
	check_palette(panel, colours);
	for (size_t i = 0; i < ARRAY_SIZE(loads); i++) {
		for (unsigned int entry = 0; entry < loads[i][1]; entry++)
			colours[loads[i][0] + entry] = test_random(&seed) >> 8;
		load_palette(panel, colours, loads[i][0], loads[i][1]);
		check_palette(panel, colours);
	}

	fb_set_depth(panel, 32);
	draw_every_value(panel, colours);
	check_palette(panel, colours);
}

static void console_leaves_the_greys(void)
{
	struct panel *panel = panel_open("small");
	uint32_t colours[256];

	fb_attach_console(panel);
	draw_every_value(panel, colours);
	check_palette(panel, colours);
}

void test_expected_calls(void)
{
	static const unsigned int depths[] = { 32, 1 };

	TEST(tests_of_larger_modes_name_the_glass);
	for (size_t i = 0; i < ARRAY_SIZE(depths); i++)
		test_row(flips_between_two_pages, &depths[i], "flips pages at %u bpp", depths[i]);
	TEST(waits_for_the_refresh);
	TEST(palette_applies_at_8_bpp);
	/* Last, since the console would take over the panels of later tests. */
	TEST(console_leaves_the_greys);
}
