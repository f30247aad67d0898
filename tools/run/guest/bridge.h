/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BRIDGE_H
#define BRIDGE_H

#include <err.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct point {
	unsigned int x, y;
};

/* The simulator's folder in debugfs, and the panel's in the device tree. */
extern int sim_dir, node_dir;

bool node_has(const char *property);
/* Returns how many cells it has read. */
size_t node_cells(const char *property, uint32_t *cells, size_t most);
uint32_t node_u32(const char *property, uint32_t fallback);

/* The view is upright, as on a module that is mounted to suit its rotation. */
struct point view_to_glass(struct point at, struct point view_size);

/* These set up, and then run in a process of their own. */
void start_display(void);
void start_touch(void);
void start_keys(void);

#endif
