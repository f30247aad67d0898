// SPDX-License-Identifier: GPL-2.0-only
/*
 * Paints the picture and then the text, in the panel's worker. Whenever the worker repaints the
 * whole picture, as after sleep or a fault, all of the text is repainted too. The bus is held
 * for one row at a time.
 */

#include <linux/bitrev.h>
#include <linux/sched.h>

#include "device.h"

/* Rewriting up to this many unchanged cells is cheaper than moving the cursor past them. */
#define MAX_GAP		2

/* Differs from every real cell, and so forces a repaint. */
static const struct raio_cell unknown_cell = { .flags = 0xff };

/* What an update has to do. */
struct job {
	struct raio_panel *panel;
	struct raio_chip *chip;
	const struct raio_text_engine *engine;
	struct raio_text_shadow *shadow;
	const struct raio_scene *scene;
	bool changed, new_scroll, new_rotation;
	bool all_picture, all_text;
};

static u32 cell_count(const struct raio_scene *scene)
{
	return scene->grid.columns * scene->grid.rows;
}

static bool shows_picture(const struct job *job)
{
	return !(job->engine->features & RAIO_TEXT_ONE_MEMORY) ||
	       job->scene->settings.layers == RAIO_LAYERS_GRAPHICS;
}

static bool holds_text(const struct job *job)
{
	return !(job->engine->features & RAIO_TEXT_ONE_MEMORY) || !shows_picture(job);
}

/* A glyph on the screen does not change when CGRAM does, so its cells must be drawn again. */
static void note_new_glyphs(struct raio_text_shadow *shadow, const u8 *cgram)
{
	const struct raio_scene *scene = &shadow->scene;
	u32 i;

	if (!memcmp(scene->cgram, cgram, RAIO_CGRAM_SIZE))
		return;
	for (i = 0; i < RAIO_CGRAM_SIZE; i++)
		if (scene->cgram[i] != cgram[i])
			__set_bit(i / RAIO_BANK_SIZE, &shadow->stale_banks);
	for (i = 0; i < cell_count(scene); i++)
		if (shadow->have[i].flags & RAIO_CELL_USER)
			shadow->have[i] = unknown_cell;
}

static void copy_scene(struct job *job, const struct raio_scene *wanted)
{
	struct raio_scene *scene = &job->shadow->scene;
	const struct raio_text_settings *old = &scene->settings, *new = &wanted->settings;
	struct raio_cell *cells = scene->screen.cells;
	u8 *cgram = scene->cgram;

	job->changed = true;
	job->new_scroll = memcmp(&old->scroll, &new->scroll, sizeof(new->scroll));
	job->new_rotation = old->format.rotation != new->format.rotation;
	/* At the first use the old scene is all zero. */
	if (memcmp(&old->format, &new->format, sizeof(new->format)))
		job->all_text = true;
	if (!cell_count(scene))
		job->shadow->stale_banks = ~0UL;
	if (job->engine->features & RAIO_TEXT_ONE_MEMORY && old->layers != new->layers) {
		job->all_text = true;
		job->all_picture = true;
	}
	note_new_glyphs(job->shadow, wanted->cgram);

	*scene = *wanted;
	scene->screen.cells = cells;
	scene->cgram = memcpy(cgram, wanted->cgram, RAIO_CGRAM_SIZE);
	memcpy(cells, wanted->screen.cells, cell_count(scene) * sizeof(*cells));
}

/* Rotating the text reverses the scan of both layers. Mirror @area of the picture to undo that. */
static void mirror(const struct job *job, const u8 *image, struct raio_rect *area)
{
	const struct raio_text_format *format = &job->scene->settings.format;
	bool flip_x = raio_text_flips_x(format), flip_y = raio_text_flips_y(format);
	const struct raio_rect *page = &job->chip->config.pages[0];
	u32 x, y;

	for (y = area->y; y < area->y + area->h; y++) {
		u8 *to = job->shadow->mirror + (flip_y ? page->h - 1 - y : y) * page->w;
		const u8 *from = image + y * page->w;

		if (flip_x) {
			for (x = area->x; x < area->x + area->w; x++)
				to[page->w - 1 - x] = bitrev8(from[x]);
		} else {
			memcpy(to + area->x, from + area->x, area->w);
		}
	}
	if (flip_x)
		area->x = page->w - area->x - area->w;
	if (flip_y)
		area->y = page->h - area->y - area->h;
}

static void paint_picture(const struct job *job, struct raio_painting *painting)
{
	painting->all = job->all_picture;
	if (job->all_picture || job->new_rotation)
		painting->changed = job->chip->config.pages[0];
	if (job->scene->settings.format.rotation) {
		mirror(job, painting->image, &painting->changed);
		painting->image = job->shadow->mirror;
	}
	raio_paint(painting);
}

/* Return: false once there has been a fault. */
static bool begin_session(const struct job *job)
{
	cond_resched();
	return raio_panel_begin_session(job->panel);
}

/* Convert pixels along a line of text and down from its first line to a position in memory. */
static struct raio_pos pos_at(const struct raio_scene *scene, u32 along, u32 down)
{
	if (raio_text_turned(&scene->settings.format))
		return (struct raio_pos){ down / 8, along };
	return (struct raio_pos){ along / 8, down };
}

static bool is_in_a_cell(const struct raio_scene *scene, u32 x, u32 y)
{
	bool turned = raio_text_turned(&scene->settings.format);
	const struct raio_grid *grid = &scene->grid;
	u32 along = turned ? y : x * 8;
	u32 down = turned ? x * 8 : y;

	return along < grid->columns * grid->width && down < grid->rows * grid->pitch &&
	       down % grid->pitch < grid->height;
}

/* Clear the margins and the gaps between lines. Clearing the cells too would make them flash. */
static void clear_gaps_in_row(const struct job *job, u32 y)
{
	static const u8 zeroes[RAIO_PAGE_MAX_WIDTH];
	struct raio_step step = { RAIO_STEP_RUN, .area.y = y };
	struct raio_chip *chip = job->chip;
	u32 width = chip->config.pages[0].w, x;

	for (x = 0; x <= width; x++) {
		if (x < width && !is_in_a_cell(job->scene, x, y))
			continue;
		step.len = x - step.area.x;
		if (step.len) {
			chip->info->start(chip, raio_text_page(job->engine), &step);
			chip->info->send(chip, zeroes, step.len);
		}
		step.area.x = x + 1;
	}
}

static void begin_full_repaint(const struct job *job)
{
	struct raio_chip *chip = job->chip;
	u32 i;

	for (i = 0; i < cell_count(job->scene); i++)
		job->shadow->have[i] = unknown_cell;

	if (job->engine->setup && begin_session(job)) {
		job->engine->setup(chip);
		raio_panel_end_session(job->panel);
	}
	if (!(job->engine->features & RAIO_TEXT_DRAWS))
		return;
	for (i = 0; i < chip->config.pages[0].h && begin_session(job); i++) {
		clear_gaps_in_row(job, i);
		raio_panel_end_session(job->panel);
	}
}

/* Bring CGRAM up to date, but only once some cell shows a user-defined glyph. */
static void send_glyphs(const struct job *job)
{
	const struct raio_scene *scene = job->scene;
	u32 i, flags = 0;

	for (i = 0; i < cell_count(scene); i++)
		flags |= scene->screen.cells[i].flags;
	if (!(flags & RAIO_CELL_USER))
		return;

	for (i = 0; i < job->engine->banks; i++) {
		if (__test_and_clear_bit(i, &job->shadow->stale_banks) && begin_session(job)) {
			job->engine->define(job->chip, i, scene->cgram + i * RAIO_BANK_SIZE);
			raio_panel_end_session(job->panel);
		}
	}
}

static void paint_row(const struct job *job, u32 y, const struct raio_cell *want,
		      struct raio_cell *have)
{
	const struct raio_text_format *format = &job->scene->settings.format;
	const struct raio_grid *grid = &job->scene->grid;
	u32 x, at = 0;	/* the column of the chip's cursor; 0 until the first seek */

	for (x = 0; x < grid->columns; x++) {
		/* Both halves of a wide character change together, so @x is never a tail. */
		if (!memcmp(&want[x], &have[x], sizeof(*want)))
			continue;
		if (!at || x - at > MAX_GAP) {
			at = x;
			job->engine->seek(job->chip, format,
					  pos_at(job->scene, x * grid->width, y * grid->pitch));
		}
		for (; at <= x || (at < grid->columns && want[at].flags & RAIO_CELL_TAIL); at++) {
			if (!(want[at].flags & RAIO_CELL_TAIL))
				job->engine->put(job->chip, format, &want[at]);
			have[at] = want[at];
		}
	}
}

static void paint_text(const struct job *job)
{
	const struct raio_grid *grid = &job->scene->grid;
	const struct raio_cell *want = job->scene->screen.cells;
	struct raio_cell *have = job->shadow->have;
	u32 y;

	if (job->all_text)
		begin_full_repaint(job);
	send_glyphs(job);

	for (y = 0; y < grid->rows; y++, want += grid->columns, have += grid->columns) {
		if (memcmp(want, have, grid->columns * sizeof(*want)) && begin_session(job)) {
			paint_row(job, y, want, have);
			raio_panel_end_session(job->panel);
		}
	}
}

/* The chips' cursors keep their size, so move it to the bottom of an enlarged cell. */
static struct raio_cursor cursor_of(const struct job *job)
{
	const struct raio_scene *scene = job->scene;
	const struct raio_screen *screen = &scene->screen;
	const struct raio_grid *grid = &scene->grid;
	u32 offset = grid->height - grid->height / scene->settings.format.scale_y;

	return (struct raio_cursor) {
		.on = screen->cursor_on && scene->settings.layers != RAIO_LAYERS_GRAPHICS,
		.blinks = screen->cursor_blinks,
		.pos = pos_at(scene, min(screen->pen.x, grid->columns - 1) * grid->width,
			      screen->pen.y * grid->pitch + offset),
	};
}

static void show_effects(const struct job *job)
{
	const struct raio_text_settings *settings = &job->scene->settings;
	const struct raio_text_engine *engine = job->engine;
	struct raio_cursor cursor = cursor_of(job);

	if (!begin_session(job))
		return;
	if (engine->scroll && job->new_scroll)
		engine->scroll(job->chip, &(struct raio_scroll){ RAIO_STILL });
	engine->show(job->chip, settings, &cursor);
	if (engine->scroll)
		engine->scroll(job->chip, &settings->scroll);
	raio_panel_end_session(job->panel);
}

/* Until the panel's text is first used, this only paints the picture. */
void raio_text_paint(struct raio_layer *layer, struct raio_painting *painting)
{
	struct raio_text *text = container_of(layer, struct raio_text, layer);
	struct job job = {
		.panel = text->panel,
		.chip = raio_panel_chip(text->panel),
		.engine = text->engine,
		.shadow = &text->shadow,
		.scene = &text->shadow.scene,
		.all_picture = painting->all,
		.all_text = painting->all,
	};

	mutex_lock(&text->lock);
	if (text->changed)
		copy_scene(&job, &text->wanted);
	text->changed = false;
	mutex_unlock(&text->lock);

	if (!cell_count(job.scene)) {
		raio_paint(painting);
		return;
	}

	if (painting->all)
		job.shadow->stale_banks = ~0UL;
	if (shows_picture(&job))
		paint_picture(&job, painting);
	/* raio_paint() has verified the chip only if it had something to send. */
	if (job.changed && job.chip->info->verify_first && !painting->first_step &&
	    begin_session(&job)) {
		raio_verify(job.chip);
		raio_panel_end_session(job.panel);
	}
	if (holds_text(&job) && (job.changed || job.all_text))
		paint_text(&job);
	show_effects(&job);
}
