// SPDX-License-Identifier: GPL-2.0-only
/* What several text engines share. */

#include <linux/bitfield.h>

#include "window-text.h"

/* Send a character's one or two bytes in one transfer, and give the chip time to draw it. */
void raio_text_send(struct raio_chip *chip, const struct raio_cell *cell, u32 busy_us)
{
	u8 code[] = { cell->code >> 8, cell->code & 0xff };
	size_t len = code[0] ? 2 : 1;

	chip->info->send(chip, code + sizeof(code) - len, len);
	raio_delay_us(chip, busy_us);
}

/*
 * For raio,clear-cells: wipe the cell that the next character goes to, and seek it again.
 * An engine's seek() sets chip->next_cell, and its put() begins with this.
 */
void raio_text_clear_cell(struct raio_chip *chip, const struct raio_text_format *format,
			  const struct raio_cell *cell)
{
	static const u8 zeroes[2 * RAIO_MAX_SCALE];
	const struct raio_text_engine *engine = chip->info->text;
	u32 along = (cell->flags & RAIO_CELL_WIDE ? 2 : 1) * RAIO_CELL_WIDTH * format->scale_x;
	u32 down = engine->typefaces[format->typeface]->height * format->scale_y;
	struct raio_pos pos = chip->next_cell;
	bool turned = raio_text_turned(format);
	struct raio_step row = {
		.kind = RAIO_STEP_RUN,
		.area = { pos.x, pos.y },
		.len = (turned ? down : along) / 8,
	};

	if (!chip->config.clear_cells)
		return;

	for (; row.area.y < pos.y + (turned ? along : down); row.area.y++) {
		chip->info->start(chip, raio_text_page(engine), &row);
		chip->info->send(chip, zeroes, row.len);
	}
	engine->seek(chip, format, pos);
	if (turned)
		chip->next_cell.y += along;
	else
		chip->next_cell.x += along / 8;
}

/* Select the text's memory and scale, and move the cursor. */
void raio_window_seek(struct raio_chip *chip, const struct raio_text_format *format,
		      struct raio_pos pos)
{
	raio_reg_update(chip, WINDOW_MAMR, WINDOW_MAMR_ACCESS, ACCESS_SECOND);
	raio_reg_update(chip, WINDOW_FVHT, FVHT_FH | FVHT_FV,
			FIELD_PREP(FVHT_FH, format->scale_x - 1) |
			FIELD_PREP(FVHT_FV, format->scale_y - 1));
	raio_window_open(chip);
	raio_reg_set(chip, RAIO_CURX, pos.x);
	raio_reg_set(chip, RAIO_CURY, pos.y);
	chip->next_cell = pos;
}

/* After a write that has advanced the chip's cursor. */
void raio_window_forget_cursor(struct raio_chip *chip)
{
	raio_reg_forget(chip, RAIO_CURX);
	raio_reg_forget(chip, RAIO_CURY);
}

void raio_window_show(struct raio_chip *chip, const struct raio_text_settings *settings)
{
	static const u8 modes[] = {
		[RAIO_LAYERS_GRAPHICS] = LAYERS_FIRST,
		[RAIO_LAYERS_TEXT] = LAYERS_SECOND,
		[RAIO_LAYERS_OR] = LAYERS_BOTH | LAYERS_MIX_OR,
		[RAIO_LAYERS_XOR] = LAYERS_BOTH | LAYERS_MIX_XOR,
		[RAIO_LAYERS_NOR] = LAYERS_BOTH | LAYERS_MIX_NOR,
		[RAIO_LAYERS_AND] = LAYERS_BOTH | LAYERS_MIX_AND,
	};
	const struct raio_scroll *scroll = &settings->scroll;
	u8 frames = scroll->direction == RAIO_STILL ? RAIO_BLINK_FRAMES : scroll->frames;

	raio_reg_update(chip, WINDOW_MAMR, WINDOW_MAMR_LAYERS, modes[settings->layers]);
	raio_reg_set(chip, WINDOW_CHWI, FIELD_PREP(CHWI_CURH, RAIO_CURSOR_HEIGHT - 1));
	/* One register times both blinking and scrolling; on the RA8822 that is assumed. */
	raio_reg_check_and_set(chip, WINDOW_BTMR, frames);
}
