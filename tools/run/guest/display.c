// SPDX-License-Identifier: GPL-2.0-only
/*
 * Shows the glass on QEMU's bochs-display. It is driven from here and not by the kernel,
 * so that programs find the panel to be the only framebuffer and the only DRM card.
 */
#include <linux/fb.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "bridge.h"

#define DEVICE		"/sys/bus/pci/devices/0000:00:10.0/"
#define REGISTERS	0x500	/* in BAR 2, 16 bits each */
#define LONGEST_SIDE	720
#define SHORTEST_SIDE	64	/* that the device takes */
#define PAUSE_US	30000

/* Whoever wants a picture makes REQUEST, and finds COPY when that has gone. */
#define REQUEST		"/debian/run/glass.request"
#define COPY		"/debian/run/glass.ppm"

enum { REG_WIDTH = 1, REG_HEIGHT, REG_DEPTH, REG_ENABLE };

struct glass {
	unsigned int width, height, top_level;
	const uint8_t *level;
};

/* Red, green and blue of a clear bit and of a set one. */
static const uint8_t blue_glass[2][3] = { { 0x14, 0x30, 0xa8 }, { 0xe8, 0xf0, 0xff } };
static const uint8_t green_glass[2][3] = { { 0xb4, 0xc8, 0x48 }, { 0x18, 0x28, 0x20 } };

static struct point size;
static unsigned int scale;
static uint32_t *screen;
static uint8_t (*shown)[3];

static void *map_bar(const char *path, size_t length)
{
	void *memory = mmap(NULL, length, PROT_WRITE, MAP_SHARED, open(path, O_RDWR), 0);

	if (memory == MAP_FAILED)
		err(1, "%s", path);
	return memory;
}

static void set_mode(void)
{
	int fb = open("/dev/fb0", O_RDONLY), enable = open(DEVICE "enable", O_WRONLY);
	struct fb_var_screeninfo var;
	uint16_t *reg;

	if (ioctl(fb, FBIOGET_VSCREENINFO, &var))
		err(1, "/dev/fb0");
	close(fb);
	size = (struct point){ var.xres, var.yres };
	scale = LONGEST_SIDE / (size.x > size.y ? size.x : size.y);
	while (scale * size.x < SHORTEST_SIDE || scale * size.y < SHORTEST_SIDE)
		scale++;

	if (write(enable, "1", 1) != 1)
		err(1, DEVICE "enable");
	screen = map_bar(DEVICE "resource0", size.x * size.y * scale * scale * sizeof(*screen));
	reg = map_bar(DEVICE "resource2", getpagesize()) + REGISTERS;
	__atomic_store_n(&reg[REG_WIDTH], size.x * scale, __ATOMIC_RELEASE);
	__atomic_store_n(&reg[REG_HEIGHT], size.y * scale, __ATOMIC_RELEASE);
	__atomic_store_n(&reg[REG_DEPTH], 32, __ATOMIC_RELEASE);
	__atomic_store_n(&reg[REG_ENABLE], 1, __ATOMIC_RELEASE);
}

/* Returns false if it is as it was the last time. */
static bool read_glass(struct glass *glass)
{
	static char now[1 << 20], before[sizeof(now)];
	int fd = openat(sim_dir, "glass", O_RDONLY), header;
	ssize_t length = read(fd, now, sizeof(now) - 1);

	if (length < 0 || sscanf(now, "P5 %u %u %u%n", &glass->width, &glass->height,
				 &glass->top_level, &header) != 3)
		err(1, "the simulator's glass");
	close(fd);
	if (!memcmp(now, before, length))
		return false;
	memcpy(before, now, length);
	glass->level = (uint8_t *)now + header + 1;
	return true;
}

static void draw_dot(struct point at, const uint8_t rgb[3])
{
	uint32_t *corner = screen + (at.y * size.x * scale + at.x) * scale;

	/* One by one, since device memory takes no unaligned store. */
	for (unsigned int y = 0; y < scale; y++)
		for (unsigned int x = 0; x < scale; x++)
			__atomic_store_n(&corner[y * size.x * scale + x],
					 rgb[0] << 16 | rgb[1] << 8 | rgb[2], __ATOMIC_RELAXED);
}

static void draw(const struct glass *glass, const uint8_t ends[2][3])
{
	int top = glass->top_level;
	uint8_t palette[16][3];

	for (int level = 0; level <= top; level++)
		for (int i = 0; i < 3; i++)
			palette[level][i] = ends[0][i] + (ends[1][i] - ends[0][i]) * level / top;

	for (struct point at = {}; at.y < size.y; at.y++) {
		for (at.x = 0; at.x < size.x; at.x++) {
			struct point dot = view_to_glass(at, size);
			uint8_t *old = shown[at.y * size.x + at.x], *rgb = palette[0];

			/* A chip that has been reset scans another size. */
			if (dot.x < glass->width && dot.y < glass->height)
				rgb = palette[glass->level[dot.y * glass->width + dot.x]];
			if (old[0] != rgb[0])
				draw_dot(at, memcpy(old, rgb, 3));
		}
	}
}

/* By way of another file, so that a reader gets a whole picture. */
static void save_copy(void)
{
	FILE *file = fopen(COPY ".new", "w");

	if (!file)
		err(1, COPY ".new");
	fprintf(file, "P6\n%u %u\n255\n", size.x, size.y);
	fwrite(shown, sizeof(*shown), size.x * size.y, file);
	if (fclose(file) || rename(COPY ".new", COPY))
		err(1, COPY);
}

void start_display(void)
{
	bool positive = node_has("raio,invert");
	struct glass glass;

	set_mode();
	shown = calloc(size.x * size.y, sizeof(*shown));
	if (fork())
		return;

	for (;; usleep(PAUSE_US)) {
		bool asked = !access(REQUEST, F_OK);

		if (read_glass(&glass))
			draw(&glass, positive ? green_glass : blue_glass);
		if (asked) {
			save_copy();
			unlink(REQUEST);
		}
	}
}
