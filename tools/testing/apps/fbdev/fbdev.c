// SPDX-License-Identifier: GPL-2.0-only
/* Programs that need more of fbdev than a mapping: mode tests, panning, a palette. */
#include <signal.h>

#include "applications.h"

struct sdl_mode {
	unsigned int depth;
	const char *buffers;
};

static const struct sdl_mode sdl_modes[] = {
	{ 32, "single" }, { 32, "double" }, { 16, "double" }, { 8, "single" },
};

static const char xorg_conf[] =
	"Section \"Device\"\n"
	"	Identifier \"panel\"\n"
	"	Driver \"fbdev\"\n"
	"EndSection";

static void wait_for_image(const struct panel *panel, const struct program *program,
			   const struct image *image)
{
	while (!glass_shows(panel, image))
		program_wait_more(program, "its picture");
}

static void follow_the_sdl_recipe(void)
{
	CHECK_OK(setenv("SDL_VIDEODRIVER", "fbcon", 1));
	CHECK_OK(setenv("SDL_FBDEV", FB_LINK, 1));
	CHECK_OK(setenv("SDL_NOMOUSE", "1", 1));
}

/* fbset's /etc/fb.modes is installed, and SDL tests each of its modes. */
static void sdl_draws(const void *row)
{
	const struct sdl_mode *mode = row;
	struct panel *panel = open_panel("plain");
	struct program *sdl;

	CHECK(file_exists(DEBIAN "/etc/fb.modes"));
	shell("cp /sdl-halves " DEBIAN "/usr/bin");
	follow_the_sdl_recipe();
	sdl = program_start("exec sdl-halves %u %s", mode->depth, mode->buffers);
	program_expect(sdl, "%s", mode->buffers);

	for (unsigned int half = 0; half < 2; half++) {
		struct image *image = fb_image(panel);

		image_fill(image, half * image->width / 2, 0, image->width / 2, image->height,
			   WHITE);
		program_expect(sdl, "half %u", half);
		wait_for_image(panel, sdl, image);
		fb_refresh(panel);
		CHECK_EQ(panel->var.bits_per_pixel, mode->depth);
		CHECK_EQ(panel->var.yres_virtual > panel->var.yres, mode->buffers[0] == 'd');
		CHECK_OK(kill(sdl->pid, SIGWINCH));
	}
	program_finish(sdl, 0);
}

static struct image *image_of_rgb565_framebuffer(const struct panel *panel)
{
	struct image *image = fb_image(panel);
	const uint16_t *memory;
	size_t size;

	memory = file_read_all(panel->fb_path, &size);
	CHECK_EQ(size, image->width * image->height * sizeof(*memory));
	for (size_t i = 0; i < image->width * image->height; i++)
		image->pixel[i] = (memory[i] & 0xf800) << 8 | (memory[i] & 0x07e0) << 5 |
				  (memory[i] & 0x001f) << 3;
	return image;
}

/* Left alone, it goes from its dark title to playing a level by itself. */
static void sdl_game_plays(void)
{
	struct panel *panel = open_panel("plain");
	struct program *game;

	follow_the_sdl_recipe();
	game = program_start("SDL_AUDIODRIVER=dummy exec /usr/games/gnurobbo -f -320x240");
	while (glass_count_set(panel) < panel->look.width * panel->look.height / 6)
		program_wait_more(game, "a level");
	sleep_ms(1000);

	CHECK_OK(kill(game->pid, SIGSTOP));
	panel->look.depth = 16;
	wait_for_screenshot(panel, game, image_of_rgb565_framebuffer);
	glass_keep(panel, "sdl");
	CHECK_OK(kill(game->pid, SIGCONT));
	program_stop(game);
}

static void xorg_has_its_palette_at_depth_8(void)
{
	struct panel *panel = open_panel("plain");
	struct image *grey = fb_image(panel);
	struct program *xorg, *client;

	program_run("echo '%s' >/etc/X11/xorg.conf", xorg_conf);
	CHECK_OK(setenv("FRAMEBUFFER", realpath(FB_LINK, NULL), 1));
	xorg = program_start("exec Xorg -depth 8 -displayfd 1 -nocursor -noreset -keeptty vt1");
	program_expect(xorg, "0");
	fb_refresh(panel);
	CHECK_EQ(panel->var.bits_per_pixel, 8);

	client = program_start("exec xlogo -display :0 -bw 0 -geometry 320x240 -bg %s -fg %s",
			       "rgb:80/80/80", "rgb:80/80/80");
	image_fill(grey, 0, 0, grey->width, grey->height, GRAY(0x80));
	wait_for_image(panel, client, grey);
	program_stop(client);

	client = program_start("exec xcalc -display :0 -geometry 320x240");
	while (glass_shows(panel, grey))
		program_wait_more(client, "its window");
	wait_for_still_glass(panel, client);
	glass_keep(panel, "xorg-8bpp");
	program_stop(client);
	program_stop(xorg);
}

static void systemd_restores_the_brightness(const void *file)
{
	struct panel *panel = open_panel("plain");
	char *brightness = format("/sys/class/backlight/%s/brightness", panel->device);
	char *power = panel_path(panel, file);

	file_write(brightness, "200");
	file_write(file_find(power), "4");
	program_run("/lib/systemd/systemd-backlight save backlight:%s", panel->device);
	file_write(file_find(power), "0");
	file_write(brightness, "255");
	program_run("/lib/systemd/systemd-backlight load backlight:%s", panel->device);
	CHECK_STR(file_read(brightness), "200");
	CHECK_EQ(sim_state(panel, "pwm_duty"), 201);
}

int main(void)
{
	debian_start();
	for (size_t i = 0; i < ARRAY_SIZE(sdl_modes); i++)
		test_row(sdl_draws, &sdl_modes[i], "SDL 1.2 at %u bpp, %s", sdl_modes[i].depth,
			 sdl_modes[i].buffers);
	TEST(sdl_game_plays);
	TEST(xorg_has_its_palette_at_depth_8);
	test_row(systemd_restores_the_brightness, "graphics/fb*/blank", "brightness while blank");
	test_row(systemd_restores_the_brightness, "backlight/*/bl_power", "brightness while off");
	return test_summary();
}
