/* SPDX-License-Identifier: GPL-2.0-only */
/* The framebuffer's interface to the core. */
#ifndef RAIO_FBDEV_H
#define RAIO_FBDEV_H

#include <linux/types.h>

struct raio_panel;

/* The mode that it starts in. */
struct raio_fbdev_config {
	u32 bpp;
	bool msb_first;
};

int raio_fbdev_register(struct raio_panel *panel, const struct raio_fbdev_config *config);

#endif
