// SPDX-License-Identifier: GPL-2.0-only
/* The active window and the cursor, which the RA8806 and RA8822 have in common. */

#include "window.h"

/* Set two opposite edges, in an order that keeps first <= last between the writes too. */
void raio_window_edges(struct raio_chip *chip, u8 first_reg, u8 last_reg, u32 first, u32 count)
{
	if (first <= chip->regs[last_reg])
		raio_reg_set(chip, first_reg, first);
	raio_reg_set(chip, last_reg, first + count - 1);
	raio_reg_set(chip, first_reg, first);
}

static void set_window(struct raio_chip *chip, const struct raio_rect *area)
{
	raio_window_edges(chip, RAIO_AWLR, RAIO_AWRR, area->x, area->w);
	raio_window_edges(chip, RAIO_AWTR, RAIO_AWBR, area->y, area->h);
}

/* Widen the window to a whole page. */
void raio_window_open(struct raio_chip *chip)
{
	const struct raio_config *config = &chip->config;
	struct raio_rect page = config->pages[0];

	/* The registers count in units of 8 pixels, which are two bytes in packed grey. */
	if (config->glass.format == RAIO_GRAY_PACKED)
		page.w /= 2;
	set_window(chip, &page);
}

void raio_window_reset(struct raio_chip *chip)
{
	raio_reg_write(chip, RAIO_CURX, 0);
	raio_reg_write(chip, RAIO_CURY, 0);
	raio_window_open(chip);
}

void raio_window_start(struct raio_chip *chip, const struct raio_step *step)
{
	const struct raio_rect *page = &chip->config.pages[0];
	const struct raio_rect *area = &step->area;

	if (step->kind == RAIO_STEP_WINDOW || step->kind == RAIO_STEP_FILL)
		set_window(chip, area);
	else
		raio_window_open(chip);

	raio_reg_set(chip, RAIO_CURX, area->x);
	raio_reg_set(chip, RAIO_CURY, area->y);

	/* The chip advances the cursor: forget each coordinate that this step may change. */
	if (step->kind != RAIO_STEP_COLUMN || area->y + step->len >= page->h)
		raio_reg_forget(chip, RAIO_CURX);
	if (step->kind != RAIO_STEP_RUN || area->x + step->len >= page->w)
		raio_reg_forget(chip, RAIO_CURY);
}

/* Put the cursor back to where it was after @sent bytes of a step. */
void raio_window_resume(struct raio_chip *chip, const struct raio_step *step, u32 sent)
{
	const struct raio_rect *area = &step->area;
	u32 width = chip->config.pages[0].w;
	struct raio_pos pos;

	if (step->kind == RAIO_STEP_COLUMN)
		pos = (struct raio_pos){ area->x, area->y + sent };
	else if (step->kind == RAIO_STEP_WINDOW)
		pos = (struct raio_pos){ area->x + sent % area->w, area->y + sent / area->w };
	else
		pos = (struct raio_pos){ (area->x + sent) % width,
					   area->y + (area->x + sent) / width };

	raio_reg_write(chip, RAIO_CURX, pos.x);
	raio_reg_write(chip, RAIO_CURY, pos.y);
	raio_reg_forget(chip, RAIO_CURX);
	raio_reg_forget(chip, RAIO_CURY);
}

void raio_window_costs(struct raio_chip *chip)
{
	u32 reg = chip->bus->register_cost;

	chip->config.costs = (struct raio_costs) {
		.byte = chip->bus->byte_cost,
		.seek = 2 * reg,	/* X and Y */
		.turn = 2 * reg,	/* MAMR, there and back */
		.window = 8 * reg,	/* four edges, there and back */
		.wraps = true,
	};
}
