// SPDX-License-Identifier: GPL-2.0-only
/* The scene is the text and settings that should show. This file checks and allocates it. */

#include <linux/slab.h>

#include "device.h"

#define DEFAULT_SCROLL_FRAMES	7

static struct raio_grid grid_of(const struct raio_text *text, const struct raio_text_format *format)
{
	struct raio_glass glass = text->glass;
	struct raio_rect frame;
	struct raio_grid grid;

	glass.rotation = format->rotation;
	frame = raio_source_frame(&glass);
	grid.width = RAIO_CELL_WIDTH * format->scale_x;
	grid.height = text->engine->typefaces[format->typeface]->height * format->scale_y;
	grid.pitch = grid.height + format->spacing;
	grid.columns = frame.w / grid.width;
	grid.rows = (frame.h + format->spacing) / grid.pitch;
	return grid;
}

static bool is_possible(const struct raio_text *text, struct raio_text_settings *settings)
{
	const struct raio_text_format *format = &settings->format;
	const struct raio_text_engine *engine = text->engine;
	struct raio_grid grid = grid_of(text, format);

	if (!grid.columns || !grid.rows || !(engine->layers & BIT(settings->layers)))
		return false;
	if (format->rotation && !(engine->features & RAIO_TEXT_ROTATES))
		return false;
	/* At 90 and 270 degrees, each line must start on a byte boundary of the memory. */
	if (raio_text_turned(format) && format->spacing % 8)
		return false;
	return !engine->check || engine->check(text->chip, settings);
}

static void lay_out(struct raio_text *text)
{
	struct raio_scene *scene = &text->wanted;
	const struct raio_text_format *format = &scene->settings.format;

	scene->grid = grid_of(text, format);
	scene->screen.columns = scene->grid.columns;
	scene->screen.rows = scene->grid.rows;
	scene->screen.blank = (struct raio_cell) {
		.code = ' ',
		.table = text->engine->typefaces[format->typeface]->table,
	};
}

/* Return: false if the panel has no room for text. */
bool raio_scene_init(struct raio_text *text)
{
	struct raio_text_settings *settings = &text->wanted.settings;
	const struct raio_config *config = &text->chip->config;

	if (config->gray || !raio_rect_empty(&config->pages[1]))
		return false;

	/* XOR is readable on any picture, and without text it changes nothing. */
	*settings = (struct raio_text_settings) {
		.format = { .scale_x = 1, .scale_y = 1, .rotation = text->glass.rotation },
		.scroll = { RAIO_STILL, DEFAULT_SCROLL_FRAMES, config->pages[0] },
		.layers = text->engine->features & RAIO_TEXT_ONE_MEMORY ? RAIO_LAYERS_GRAPHICS :
									  RAIO_LAYERS_XOR,
	};
	if (!is_possible(text, settings))
		settings->format.rotation = 0;
	text->wanted.screen.styles = text->engine->styles;
	lay_out(text);
	return is_possible(text, settings);
}

void raio_scene_free(struct raio_text *text)
{
	kvfree(text->wanted.screen.cells);
	kvfree(text->shadow.mirror);
}

/* No race with the worker: it uses the mirror only after it has copied the new rotation. */
static int reserve_mirror(struct raio_text *text, const struct raio_text_format *format)
{
	if (!format->rotation || text->shadow.mirror)
		return 0;
	text->shadow.mirror = kvmalloc(text->glass.width / 8 * text->glass.height, GFP_KERNEL);
	return text->shadow.mirror ? 0 : -ENOMEM;
}

/* At the first use. One allocation holds three screens of the smallest cells, and two CGRAMs. */
static int allocate_cells(struct raio_text *text)
{
	const struct raio_typeface *const *typefaces = text->engine->typefaces;
	const struct raio_typeface *smallest = typefaces[1] ? typefaces[1] : typefaces[0];
	u32 count = text->glass.width * text->glass.height / (RAIO_CELL_WIDTH * smallest->height);
	struct raio_cell *cells;

	if (reserve_mirror(text, &text->wanted.settings.format))
		return -ENOMEM;
	cells = kvzalloc(3 * count * sizeof(*cells) + 2 * RAIO_CGRAM_SIZE, GFP_KERNEL);
	if (!cells)
		return -ENOMEM;

	text->wanted.screen.cells = cells;
	text->shadow.scene.screen.cells = cells + count;
	text->shadow.have = cells + 2 * count;
	text->wanted.cgram = (u8 *)(cells + 3 * count);
	text->shadow.scene.cgram = text->wanted.cgram + RAIO_CGRAM_SIZE;
	raio_screen_clear(&text->wanted.screen);
	return 0;
}

/* Begin a change of the wanted scene. Return: 0 with the lock held, -ENODEV or -ENOMEM. */
int raio_scene_lock(struct raio_text *text)
{
	int ret = 0;

	mutex_lock(&text->lock);
	if (!text->chip)
		ret = -ENODEV;
	else if (!text->wanted.screen.cells)
		ret = allocate_cells(text);
	if (ret)
		mutex_unlock(&text->lock);
	return ret;
}

/* End the change, and request an update. Return: that update's ticket. */
u64 raio_scene_unlock(struct raio_text *text)
{
	text->changed = true;
	mutex_unlock(&text->lock);
	return raio_panel_schedule(text->panel);
}

/* Under raio_scene_lock(). A new format clears the screen. On error nothing changes. */
int raio_scene_apply(struct raio_text *text, struct raio_text_settings *settings)
{
	struct raio_scene *scene = &text->wanted;
	bool same_format;

	if (!is_possible(text, settings))
		return -EINVAL;
	if (reserve_mirror(text, &settings->format))
		return -ENOMEM;

	same_format = !memcmp(&scene->settings.format, &settings->format, sizeof(settings->format));
	scene->settings = *settings;
	if (!same_format) {
		lay_out(text);
		raio_screen_clear(&scene->screen);
	}
	return 0;
}
