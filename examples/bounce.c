// SPDX-License-Identifier: GPL-2.0-only
/* A bouncing ball, with mmap and double buffering. Usage: bounce [FRAMES] */
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#define RADIUS 12

static struct fb_var_screeninfo var;
static struct fb_fix_screeninfo fix;

/* White is all ones at every depth. */
static void set_pixel(unsigned char *page, int x, int y)
{
	unsigned char *line = page + y * fix.line_length;
	int bytes = var.bits_per_pixel / 8;

	if (bytes)
		memset(line + x * bytes, 0xff, bytes);
	else if (var.nonstd & FB_NONSTD_REV_PIX_IN_B)
		line[x / 8] |= 0x80 >> x % 8;
	else
		line[x / 8] |= 1 << x % 8;
}

static void draw_ball(unsigned char *page, int x, int y)
{
	memset(page, 0, var.yres * fix.line_length);
	for (int dy = -RADIUS; dy <= RADIUS; dy++)
		for (int dx = -RADIUS; dx <= RADIUS; dx++)
			if (dx * dx + dy * dy < RADIUS * RADIUS)
				set_pixel(page, x + dx, y + dy);
}

/* Where the centre is after a distance, going to and fro between two walls. */
static int bounce(long distance, int size)
{
	int room = size - 2 * RADIUS - 1;

	return RADIUS + labs((distance + room) % (2 * room) - room);
}

int main(int argc, char **argv)
{
	int fd = open("/dev/raio/fb", O_RDWR);
	unsigned char *memory;

	if (fd < 0 || ioctl(fd, FBIOGET_VSCREENINFO, &var))
		err(1, "/dev/raio/fb");
	if (var.xres <= 2 * RADIUS + 1 || var.yres <= 2 * RADIUS + 1)
		errx(1, "the panel is too small");
	var.yres_virtual = 2 * var.yres;
	if (ioctl(fd, FBIOPUT_VSCREENINFO, &var) || ioctl(fd, FBIOGET_FSCREENINFO, &fix))
		err(1, "no second page");
	memory = mmap(NULL, fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (memory == MAP_FAILED)
		err(1, "mmap");

	for (long frame = 1; argc < 2 || frame <= atol(argv[1]); frame++) {
		/* Draw on the hidden page, show it, and wait until it is on the glass. */
		var.yoffset = var.yoffset ? 0 : var.yres;
		draw_ball(memory + var.yoffset * fix.line_length,
			  bounce(3 * frame, var.xres), bounce(2 * frame, var.yres));
		if (ioctl(fd, FBIOPAN_DISPLAY, &var) || ioctl(fd, FBIO_WAITFORVSYNC, &(int){ 0 }))
			err(1, "flip");
	}
	return 0;
}
