// SPDX-License-Identifier: GPL-2.0-only
/* The Linux console. The expected picture is drawn from the terminal's cells, font and palette. */
#include <linux/kd.h>
#include <linux/tiocl.h>
#include <sys/syscall.h>

#include "guest.h"

#define SOON_MS		3000
#define GLYPH_STRIDE	32
#define MONO_REVERSE	0x08

/* The layout of /dev/vcsa1. */
struct screen {
	uint8_t rows, columns, cursor_x, cursor_y;
	struct cell {
		uint8_t glyph, attribute;
	} cell[];
};

static struct screen *read_screen(void)
{
	size_t size;

	return file_read_all("/dev/vcsa1", &size);
}

/* Attributes count colours as VGA does, with red and blue the other way round. */
static bool is_light(int tty, unsigned int colour)
{
	uint8_t palette[16][3], *rgb;

	CHECK_OK(ioctl(tty, GIO_CMAP, palette));
	rgb = palette[(colour & 0xa) | (colour & 1) << 2 | (colour & 4) >> 2];
	return pixel_luma(rgb[0] << 16 | rgb[1] << 8 | rgb[2]) >= 128;
}

static struct image *expected_screen(const struct panel *panel, int tty)
{
	static uint8_t glyphs[512][GLYPH_STRIDE];
	struct console_font_op font = {
		.op = KD_FONT_OP_GET, .width = 8, .height = GLYPH_STRIDE,
		.charcount = ARRAY_SIZE(glyphs), .data = glyphs[0],
	};
	struct screen *screen = read_screen();
	struct image *image = fb_image(panel);
	bool light[16];

	CHECK_OK(ioctl(tty, KDFONTOP, &font));
	CHECK_EQ(screen->columns, image->width / font.width);
	CHECK_EQ(screen->rows, image->height / font.height);
	for (size_t i = 0; i < ARRAY_SIZE(light); i++)
		light[i] = is_light(tty, i);

	for (unsigned int y = 0; y < screen->rows * font.height; y++) {
		for (unsigned int x = 0; x < screen->columns * font.width; x++) {
			struct cell cell = screen->cell[y / font.height * screen->columns + x / 8];
			bool ink = glyphs[cell.glyph][y % font.height] & 0x80 >> x % 8;
			bool paper = light[cell.attribute >> 4];

			if (panel->look.depth == 1)
				paper = cell.attribute & MONO_REVERSE;
			else if (cell.attribute >> 4 == (cell.attribute & 0xf))
				ink = false;
			image->pixel[y * image->width + x] = ink != paper ? WHITE : BLACK;
		}
	}
	return image;
}

static void check_screen(const struct panel *panel, int tty)
{
	glass_wait_image(panel, expected_screen(panel, tty), SOON_MS);
}

static void check_first_glyph(char glyph)
{
	CHECK_EQ(read_screen()->cell[0].glyph, glyph);
}

static void types_scrolls_and_erases(const struct panel *panel, int tty)
{
	dprintf(tty, "\033[H\033[JHello, \033[7mglass\033[m\n0123456789 wraps on a small panel");
	check_first_glyph('H');
	check_screen(panel, tty);

	for (unsigned int line = 0; line < 40; line++) {
		dprintf(tty, "\n%.*s%u", line % 7, "scroll", line);
		if (line % 8 == 7 || line > 35)
			check_screen(panel, tty);
	}

	/* Insert a line, delete two characters, and erase to the end of a line. */
	dprintf(tty, "\033[H\033[Lnew\033[2;1H\033[2P\033[3;3H\033[K");
	check_first_glyph('n');
	check_screen(panel, tty);

	dprintf(tty, "\033[2J");
	glass_wait_image(panel, fb_image(panel), SOON_MS);
}

static void shows_text(const void *name)
{
	struct panel *panel = panel_open(name);

	types_scrolls_and_erases(panel, fb_attach_console(panel));
}

static void shows_text_at_depth(const void *depth)
{
	struct panel *panel = panel_open("small");
	int tty = fb_attach_console(panel);

	/* As fbset does it, under a live console. */
	dprintf(tty, "Before");
	fb_set_depth(panel, *(const unsigned int *)depth);
	check_first_glyph('B');
	check_screen(panel, tty);
	types_scrolls_and_erases(panel, tty);
}

static void every_colour_is_readable(const void *depth)
{
	struct panel *panel = panel_open("full");
	int tty;

	fb_set_depth(panel, *(const unsigned int *)depth);
	tty = fb_attach_console(panel);
	for (unsigned int paper = 0; paper < 8; paper++) {
		for (unsigned int ink = 0; ink < 16; ink++)
			dprintf(tty, "\033[%u;3%u;4%umAg\033[m", ink / 8, ink % 8, paper);
		dprintf(tty, "\033[4%um\033[K\033[m\n", paper);
	}
	check_first_glyph('A');
	check_screen(panel, tty);
}

static void cursor_blinks(void)
{
	struct panel *panel = panel_open("small");
	int tty = fb_attach_console(panel);
	struct image *block = fb_image(panel);
	struct screen *screen = read_screen();

	image_fill(block, 0, 0, 8, block->height / screen->rows / 8 * 8, WHITE);
	dprintf(tty, "\033[?25h\033[?6c");
	for (unsigned int blink = 0; blink < 2; blink++) {
		glass_wait_image(panel, block, SOON_MS);
		glass_wait_image(panel, fb_image(panel), SOON_MS);
	}
}

static void graphics_mode_and_back(void)
{
	struct panel *panel = panel_open("small");
	int tty = fb_attach_console(panel);
	struct image *image = fb_noise(panel, 1);

	/* Only the cells are the console's to repaint. */
	image_fill(image, 0, image->height / 16 * 16, image->width, 16, BLACK);
	CHECK_OK(ioctl(tty, KDSETMODE, KD_GRAPHICS));
	dprintf(tty, "Unseen");
	fb_show(panel, image);

	CHECK_OK(ioctl(tty, KDSETMODE, KD_TEXT));
	check_first_glyph('U');
	check_screen(panel, tty);
}

static void drawing_after_the_console_has_left(void)
{
	struct panel *panel = panel_open("small");
	struct image *image = fb_noise(panel, 1);
	int tty = fb_attach_console(panel);

	dprintf(tty, "Gone");
	check_screen(panel, tty);
	file_write("/sys/class/vtconsole/vtcon1/bind", "0");
	fb_write(panel, image);
	glass_wait_image(panel, image, SOON_MS);
}

/* The console follows a blanking, and then blanks the framebuffer itself, at level 1. */
static void powerdown_lasts_until_unblanked(void)
{
	struct panel *panel = panel_open("small");
	int tty = fb_attach_console(panel);

	dprintf(tty, "Asleep");
	check_screen(panel, tty);
	sim_command(panel, "clear");
	CHECK_OK(ioctl(panel->fd, FBIOBLANK, FB_BLANK_POWERDOWN));
	sleep_ms(500);
	CHECK_EQ(sim_state(panel, "asleep"), 1);
	CHECK_EQ(sim_state(panel, "resets"), 0);

	CHECK_OK(ioctl(panel->fd, FBIOBLANK, FB_BLANK_UNBLANK));
	check_screen(panel, tty);
}

static void an_oops_unblanks_without_sleeping(void)
{
	struct panel *panel = panel_open("small");
	int tty = fb_attach_console(panel);

	dprintf(tty, "Oops");
	check_screen(panel, tty);
	CHECK_OK(ioctl(tty, TIOCLINUX, &(char){ TIOCL_BLANKSCREEN }));
	sim_wait_state(panel, "display_on", 0, SOON_MS);

	/* Not insmod, which hides a failure by trying again. */
	CHECK_OK(syscall(SYS_finit_module, CHECK_OK(open("/raio-oops.ko", O_RDONLY)), "", 0));
	check_first_glyph('O');
	check_screen(panel, tty);
}

int main(void)
{
	static const unsigned int depths[] = { 32, 16, 8, 1 };

	test_panels("{full,text_*}", shows_text, "shows text");
	for (size_t i = 0; i < ARRAY_SIZE(depths); i++) {
		test_row(shows_text_at_depth, &depths[i], "text at %u bpp", depths[i]);
		if (depths[i] > 1)
			test_row(every_colour_is_readable, &depths[i], "colours at %u bpp",
				 depths[i]);
	}
	TEST(cursor_blinks);
	TEST(graphics_mode_and_back);
	TEST(powerdown_lasts_until_unblanked);
	TEST(an_oops_unblanks_without_sleeping);
	TEST(drawing_after_the_console_has_left);
	return test_summary();
}
