// SPDX-License-Identifier: GPL-2.0-only
/* QEMU's mouse presses the simulated touch sheet, and its keyboard the simulated keys. */
#include <linux/input.h>
#include <string.h>

#include "bridge.h"

#define ADC_STEPS	1024
#define TABLET_STEPS	32768
#define MAX_KEYS	64
/* A click may take no time at all. A finger does, and the driver's filters count on that. */
#define CONTACT_US	100000

struct axis {
	unsigned int min, size;
	bool inverted;
};

/* The touch sheet, as the panel's node describes it */
struct sheet {
	struct axis x, y;
	bool swapped;
};

/* Takes the device for ourselves, so that programs find only the panel's. */
static int take_device(const char *wanted)
{
	for (int i = 0; i < 8; i++) {
		char path[32], name[64] = "";
		int fd;

		sprintf(path, "/dev/input/event%d", i);
		fd = open(path, O_RDONLY);
		ioctl(fd, EVIOCGNAME(sizeof(name)), name);
		if (!strcmp(name, wanted) && !ioctl(fd, EVIOCGRAB, 1) && !unlink(path))
			return fd;
		close(fd);
	}
	errx(1, "no %s", wanted);
}

static struct input_event next_event(int fd)
{
	struct input_event event;

	if (read(fd, &event, sizeof(event)) != sizeof(event))
		err(1, "input event");
	return event;
}

static struct sheet read_sheet(void)
{
	return (struct sheet) {
		.x.min = node_u32("touchscreen-min-x", 0),
		.y.min = node_u32("touchscreen-min-y", 0),
		.x.size = node_u32("touchscreen-size-x", ADC_STEPS),
		.y.size = node_u32("touchscreen-size-y", ADC_STEPS),
		.x.inverted = node_has("touchscreen-inverted-x"),
		.y.inverted = node_has("touchscreen-inverted-y"),
		.swapped = node_has("touchscreen-swapped-x-y"),
	};
}

/* From a place along one side of the glass to what the ADC reads there. */
static unsigned int reading(const struct axis *axis, unsigned int place)
{
	if (axis->inverted)
		place = TABLET_STEPS - 1 - place;
	return axis->min + place * (axis->size - axis->min) / TABLET_STEPS;
}

static void press_sheet(int control, const struct sheet *sheet, struct point mouse)
{
	struct point at = view_to_glass(mouse, (struct point){ TABLET_STEPS, TABLET_STEPS });

	if (sheet->swapped)
		at = (struct point){ at.y, at.x };
	dprintf(control, "touch %u %u", reading(&sheet->x, at.x), reading(&sheet->y, at.y));
}

void start_touch(void)
{
	int tablet = take_device("QEMU Virtio Tablet");
	int control = openat(sim_dir, "control", O_WRONLY);
	bool down = false, was_down = false;
	struct sheet sheet = read_sheet();
	struct point mouse = {};

	if (fork())
		return;

	for (;;) {
		struct input_event event = next_event(tablet);

		if (event.type == EV_ABS && event.code == ABS_X)
			mouse.x = event.value;
		else if (event.type == EV_ABS && event.code == ABS_Y)
			mouse.y = event.value;
		else if (event.type == EV_KEY && event.code == BTN_LEFT)
			down = event.value;
		if (event.type != EV_SYN)
			continue;

		if (down)
			press_sheet(control, &sheet, mouse);
		else if (was_down)
			dprintf(control, "lift");
		if (down != was_down)
			usleep(CONTACT_US);
		was_down = down;
	}
}

void start_keys(void)
{
	int keyboard = take_device("QEMU Virtio Keyboard");
	int control = openat(sim_dir, "control", O_WRONLY);
	uint32_t keymap[MAX_KEYS];
	size_t keys = node_cells("linux,keymap", keymap, MAX_KEYS);

	if (fork())
		return;

	for (;;) {
		struct input_event event = next_event(keyboard);

		/* A value of 2 is a repeat, which is the driver's business. */
		if (event.type != EV_KEY || event.value == 2)
			continue;
		for (size_t i = 0; i < keys; i++) {
			if ((keymap[i] & 0xffff) != event.code)
				continue;
			dprintf(control, "key-%s %u %u", event.value ? "down" : "up",
				keymap[i] >> 24, keymap[i] >> 16 & 0xff);
			usleep(CONTACT_US);
		}
	}
}
