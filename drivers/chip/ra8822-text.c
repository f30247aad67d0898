// SPDX-License-Identifier: GPL-2.0-only
/* The RA8822's text engine, in page 2. The manual gives no codes for its CGRAM. */

#include "ra8822.h"
#include "window-text.h"

#define ADSR_COMMON_SCROLLS	BIT(2)
#define ADSR_SEGMENT_SHIFTS	BIT(1)
#define ADSR_SEGMENT_MODE	BIT(0)
#define ADSR_SCROLL		GENMASK(2, 0)
#define FNCR_TRANSLATE		BIT(7)
#define FNCR_ROM_BIG5		BIT(4)
#define FNCR_ROM_GB_512K	BIT(5)
#define FVHT_RESERVED		GENMASK(3, 0)

/* Bits of FNCR */
#define MIXED		0	/* ASCII, and two-byte codes from A0h */
#define BLOCK(n)	(FNCR_ASC | (n))

/* Section 5. Each block holds the upper halves of two parts of ISO 8859. */
static const struct raio_typeface ra8822_typeface = {
	.height = 16,
	.table = MIXED,
	.has_rom = true,
	.blocks = {
		{ NULL, 0x20, 0x7e, { 0x20, MIXED } },
		{ NULL, 0xa0, 0xff, { 0x20, BLOCK(1) } },
		{ "iso8859-2", 0xa0, 0xff, { 0xa0, BLOCK(1) } },
		{ "iso8859-3", 0xa0, 0xff, { 0x20, BLOCK(2) } },
		{ "iso8859-4", 0xa0, 0xff, { 0xa0, BLOCK(2) } },
		{ NULL, RAIO_EURO, RAIO_EURO, { 0x00, BLOCK(1) } },
	},
	.spare = { "cp437", 0xb0, 0xf3, { 0xb0, BLOCK(0) } },
};

/* The chip shifts whole rows sideways, or the whole screen vertically. Assumed: left and up. */
static bool ra8822_check(const struct raio_chip *chip, struct raio_text_settings *settings)
{
	const struct raio_scroll *scroll = &settings->scroll;
	const struct raio_rect *page = &chip->config.pages[0];

	if (scroll->area.w != page->w)
		return false;
	if (scroll->direction == RAIO_UP)
		return scroll->area.h == page->h;
	return scroll->direction == RAIO_LEFT || scroll->direction == RAIO_STILL;
}

static void ra8822_seek(struct raio_chip *chip, const struct raio_text_format *format,
			struct raio_pos pos)
{
	raio_reg_update(chip, RA8822_WLCR, WLCR_TEXT, WLCR_TEXT);
	raio_reg_update(chip, WINDOW_FVHT, FVHT_RESERVED, FVHT_RESERVED);
	raio_window_seek(chip, format, pos);
}

static void ra8822_put(struct raio_chip *chip, const struct raio_text_format *format,
		       const struct raio_cell *cell)
{
	u8 rom = chip->config.font == RAIO_FONT_BIG5 ? FNCR_ROM_BIG5 : FNCR_ROM_GB_512K;
	/* Section 6 gives 3 clocks plus one for each byte. Assumed: also when enlarged. */
	u32 bytes = (cell->flags & RAIO_CELL_WIDE ? 32 : 16) * format->scale_x * format->scale_y;

	raio_text_clear_cell(chip, format, cell);
	raio_reg_set(chip, RA8822_WCCR,
		     WCCR_WRITE_MOVES | raio_bits_if(cell->flags & RAIO_CELL_BOLD, WCCR_BOLD) |
		     raio_bits_if(!(cell->flags & RAIO_CELL_REVERSE), WCCR_STORE_AS_IS));
	raio_reg_set(chip, RA8822_FNCR, FNCR_TRANSLATE | rom | cell->table);
	raio_text_send(chip, cell, raio_clocks_to_us(chip, 3 + bytes));
	raio_window_forget_cursor(chip);
	raio_wait_idle(chip, raio_busy_pin);
}

static void ra8822_show(struct raio_chip *chip, const struct raio_text_settings *settings,
			const struct raio_cursor *cursor)
{
	raio_window_show(chip, settings);
	raio_reg_update(chip, RA8822_WLCR, WLCR_GBLK | WLCR_NOT_INVERSE,
			raio_bits_if(settings->blink, WLCR_GBLK) |
			raio_bits_if(!settings->inverse, WLCR_NOT_INVERSE));

	if (cursor->on)
		ra8822_seek(chip, &settings->format, cursor->pos);
	raio_reg_update(chip, RA8822_WCCR, WCCR_CUR_EN | WCCR_CUR_BLK,
			raio_bits_if(cursor->on, raio_window_cursor(cursor)));
}

static void ra8822_scroll(struct raio_chip *chip, const struct raio_scroll *scroll)
{
	u8 mode = raio_bits_if(scroll->direction == RAIO_UP, ADSR_COMMON_SCROLLS) |
		  raio_bits_if(scroll->direction == RAIO_LEFT,
			       ADSR_SEGMENT_SHIFTS | ADSR_SEGMENT_MODE);
	bool stops = !mode && chip->regs[RA8822_ADSR] & ADSR_SCROLL;

	if (mode)
		raio_window_edges(chip, WINDOW_BGCM, WINDOW_EDCM, scroll->area.y, scroll->area.h);
	raio_reg_update(chip, RA8822_ADSR, ADSR_SCROLL, mode);

	/* Reset the scroll position, or the picture may stay shifted. */
	if (stops) {
		raio_reg_write(chip, RA8822_APSR, APSR_DEFAULT | APSR_SCROLL_RESET);
		raio_reg_write(chip, RA8822_APSR, APSR_DEFAULT);
	}
}

const struct raio_text_engine ra8822_text = {
	.typefaces = { &ra8822_typeface },
	.features = RAIO_TEXT_DRAWS | RAIO_TEXT_SCALES | RAIO_TEXT_SCROLLS | RAIO_TEXT_INVERTS,
	.layers = GENMASK(RAIO_LAYERS_NOR, 0),
	.styles = RAIO_CELL_BOLD | RAIO_CELL_REVERSE,

	.check = ra8822_check,
	.seek = ra8822_seek,
	.put = ra8822_put,
	.show = ra8822_show,
	.scroll = ra8822_scroll,
};
