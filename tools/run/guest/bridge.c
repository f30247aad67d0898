// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: bridge SIMULATOR-FOLDER PANEL-NODE
 *
 * Joins a simulated module to QEMU's display, mouse and keyboard. It stands outside the
 * module, as an eye and a finger do: all that it sees and does goes through the driver.
 */
#include <endian.h>

#include "bridge.h"

int sim_dir, node_dir;
static unsigned int rotation;

bool node_has(const char *property)
{
	return !faccessat(node_dir, property, F_OK, 0);
}

size_t node_cells(const char *property, uint32_t *cells, size_t most)
{
	int fd = openat(node_dir, property, O_RDONLY);
	ssize_t size;

	if (fd < 0)
		return 0;
	size = read(fd, cells, most * sizeof(*cells));
	if (size < 0)
		err(1, "%s", property);
	close(fd);
	for (size_t i = 0; i < size / sizeof(*cells); i++)
		cells[i] = be32toh(cells[i]);
	return size / sizeof(*cells);
}

uint32_t node_u32(const char *property, uint32_t fallback)
{
	node_cells(property, &fallback, 1);
	return fallback;
}

struct point view_to_glass(struct point at, struct point view_size)
{
	struct point mirrored = { view_size.x - 1 - at.x, view_size.y - 1 - at.y };

	switch (rotation) {
	case 90:
		return (struct point){ mirrored.y, at.x };
	case 180:
		return mirrored;
	case 270:
		return (struct point){ at.y, mirrored.x };
	default:
		return at;
	}
}

static int open_folder(const char *path)
{
	int fd = open(path, O_DIRECTORY);

	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

int main(int argc, char **argv)
{
	if (argc != 3)
		errx(2, "usage: bridge SIMULATOR-FOLDER PANEL-NODE");
	sim_dir = open_folder(argv[1]);
	node_dir = open_folder(argv[2]);
	rotation = node_u32("rotation", 0);

	start_touch();
	start_keys();
	start_display();
	return 0;
}
