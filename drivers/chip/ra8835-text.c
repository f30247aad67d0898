// SPDX-License-Identifier: GPL-2.0-only
/* RA8835 and S1D13700 text: layer 1 holds a code for each cell, and is drawn as it is scanned. */

#include <linux/bitfield.h>

#include "ra8835.h"
#include "text.h"

#define DISP_FC			GENMASK(1, 0)	/* the cursor */
#define DISP_FP_LAYER1		GENMASK(3, 2)
#define DISP_FP_LAYER2		GENMASK(5, 4)
#define  SHOW_STEADY		1
#define  SHOW_BLINKING		2
#define OVLAY_XOR		1
#define OVLAY_AND		2
#define RA8835_CGRAM_ADR	0x5c
#define RA8835_CSRFORM		0x5d	/* misprinted in section 7-3-3 */

/* Section 9-4: JIS X 0201, which has no backslash and no tilde, and two arrows. */
static const struct raio_typeface ra8835_typeface = {
	.height = RA8835_CELL,
	.blocks = {
		{ NULL, 0x20, 0x5b, { 0x20 } },
		{ NULL, 0x5d, 0x7d, { 0x5d } },
		{ NULL, 0xa5, 0xa5, { 0x5c } },		/* yen */
		{ NULL, 0xb0, 0xb0, { 0xdf } },		/* a katakana mark serves as degree sign */
		{ NULL, 0x2190, 0x2190, { 0x7f } },
		{ NULL, 0x2192, 0x2192, { 0x7e } },
		{ NULL, 0xff61, 0xff9f, { 0xa1 } },	/* half-width katakana */
		{ NULL, RAIO_NARROW_GLYPHS, RAIO_NARROW_GLYPHS + 31, { 0x80, 0, RAIO_CELL_USER } },
	},
};

static bool ra8835_check(const struct raio_chip *chip, struct raio_text_settings *settings)
{
	const struct ra8835 *priv = chip->priv;

	/* It is 0 if the picture leaves no memory for text. */
	return priv->lowest;
}

static u16 address_of(const struct raio_chip *chip, struct raio_pos pos)
{
	return RA8835_TEXT_START + pos.y / RA8835_CELL * chip->config.pages[0].w + pos.x;
}

static void ra8835_seek(struct raio_chip *chip, const struct raio_text_format *format,
			struct raio_pos pos)
{
	ra8835_run_from(chip, address_of(chip, pos));
}

static void ra8835_text_setup(struct raio_chip *chip)
{
	const struct raio_rect *page = &chip->config.pages[0];
	u32 x;

	raio_command(chip, RA8835_CGRAM_ADR, (u8 []){ 0, 0 }, 2);
	/* The cursor is an underline as wide as a cell. */
	raio_command(chip, RA8835_CSRFORM, (u8 []){ RA8835_CELL - 1, RA8835_CELL - 1 }, 2);

	/* If the height is no multiple of a cell, part of one more row shows: clear it. */
	if (page->h % RA8835_CELL) {
		ra8835_run_from(chip, address_of(chip, (struct raio_pos){ .y = page->h }));
		for (x = 0; x < page->w; x++)
			chip->info->send(chip, &(u8){ ' ' }, 1);
	}
}

static void ra8835_define(struct raio_chip *chip, u32 bank, const u8 *bytes)
{
	ra8835_run_from(chip, RA8835_CGRAM_START + bank * RAIO_BANK_SIZE);
	chip->info->send(chip, bytes, RAIO_BANK_SIZE);
}

static void ra8835_put(struct raio_chip *chip, const struct raio_text_format *format,
		       const struct raio_cell *cell)
{
	chip->info->send(chip, &(u8){ cell->code }, 1);
}

static void ra8835_show(struct raio_chip *chip, const struct raio_text_settings *settings,
			const struct raio_cursor *cursor)
{
	u8 show = settings->blink ? SHOW_BLINKING : SHOW_STEADY, layers = 0;
	u8 overlay = raio_bits_if(settings->layers == RAIO_LAYERS_XOR, OVLAY_XOR) |
		     raio_bits_if(settings->layers == RAIO_LAYERS_AND, OVLAY_AND);
	struct ra8835 *priv = chip->priv;

	if (settings->layers != RAIO_LAYERS_GRAPHICS)
		layers |= FIELD_PREP(DISP_FP_LAYER1, show);
	if (settings->layers != RAIO_LAYERS_TEXT)
		layers |= FIELD_PREP(DISP_FP_LAYER2, show);
	if (cursor->on)
		layers |= FIELD_PREP(DISP_FC, cursor->blinks ? SHOW_BLINKING : SHOW_STEADY);

	if (cursor->on && priv->cursor != address_of(chip, cursor->pos))
		ra8835_seek(chip, &settings->format, cursor->pos);
	if (priv->overlay != overlay) {
		priv->overlay = overlay;
		raio_command(chip, RA8835_OVLAY, &overlay, 1);
	}
	if (priv->layers != layers) {
		priv->layers = layers;
		ra8835_send_display(chip);
	}
}

const struct raio_text_engine ra8835_text = {
	.typefaces = { &ra8835_typeface },
	.layers = GENMASK(RAIO_LAYERS_AND, 0),
	.banks = 8,

	.check = ra8835_check,
	.setup = ra8835_text_setup,
	.define = ra8835_define,
	.seek = ra8835_seek,
	.put = ra8835_put,
	.show = ra8835_show,
};
