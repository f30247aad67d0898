/* SPDX-License-Identifier: GPL-2.0-only */
/* One panel's text, as the files in this folder share it. */
#ifndef RAIO_TEXT_DEVICE_H
#define RAIO_TEXT_DEVICE_H

#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/ratelimit.h>

#include "../chip/text.h"
#include "../panel/panel.h"
#include "screen.h"

#define RAIO_CGRAM_SIZE	(RAIO_MAX_BANKS * RAIO_BANK_SIZE)

/* Sizes are in pixels, in the axes of the text: they turn with its rotation. */
struct raio_grid {
	u32 columns, rows;
	u32 width, height;	/* of a cell */
	u32 pitch;		/* from row to row */
};

/* All that the glass is to show besides the picture. */
struct raio_scene {
	struct raio_text_settings settings;
	struct raio_grid grid;
	struct raio_screen screen;	/* its cells are allocated at the first use */
	u8 *cgram;			/* likewise */
};

/* Used only by the panel's worker. It paints from a copy, so writers never wait for the bus. */
struct raio_text_shadow {
	struct raio_scene scene;
	struct raio_cell *have;		/* the cells that the chip holds */
	u8 *mirror;			/* the picture, flipped to undo the text's rotation */
	unsigned long stale_banks;	/* a bit for each bank of CGRAM that must be sent */
};

/* Reference-counted, because open files outlive the panel. */
struct raio_text {
	struct kref ref;
	struct miscdevice misc;
	char name[24];
	int index;
	struct raio_panel *panel;
	struct raio_layer layer;
	const struct raio_text_engine *engine;
	struct raio_glass glass;
	struct raio_text_shadow shadow;

	/* The worker never takes this lock, so its holder may wait for modprobe. */
	struct mutex writer_lock;	/* guards the next four */
	struct raio_charset charsets[RAIO_MAX_TYPEFACES];
	struct raio_parser parser;
	bool warned;			/* of a missing NLS table */
	struct ratelimit_state advice_limit;
	atomic_t look_for_tables;	/* set by open(): try to load missing tables once */

	struct mutex lock;		/* guards the rest; never held in a session */
	struct raio_chip *chip;		/* NULL after unbind */
	struct raio_scene wanted;
	bool changed;			/* since the worker last copied @wanted */
	bool layers_chosen;		/* "layers" has been written in sysfs */
};

/* An open file. */
struct raio_text_file {
	struct raio_text *text;
	atomic64_t ticket;	/* of the update that shows its last write */

	/* Under the text's writer_lock. */
	bool started;		/* some text has been accepted */
	bool refused;		/* it began with a UTF-16 or UTF-32 byte-order mark */
	u8 held;		/* a lone first byte that may begin such a mark, or 0 */
};

static inline struct raio_text *raio_misc_to_text(struct miscdevice *misc)
{
	return container_of(misc, struct raio_text, misc);
}

/* write.c */
ssize_t raio_text_write(struct file *file, const char __user *buf, size_t count, loff_t *ppos);

/* scene.c */
bool raio_scene_init(struct raio_text *text);
void raio_scene_free(struct raio_text *text);
int raio_scene_lock(struct raio_text *text);
u64 raio_scene_unlock(struct raio_text *text);
int raio_scene_apply(struct raio_text *text, struct raio_text_settings *settings);

/* layers.c */
void raio_text_paint(struct raio_layer *layer, struct raio_painting *painting);

/* attributes.c */
extern const struct attribute_group *raio_text_groups[];

#endif
