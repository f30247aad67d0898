// SPDX-License-Identifier: GPL-2.0-only
/* The RA8806's text engine, in its second memory (6-10 to 6-13). */

#include "ra8806.h"
#include "window-text.h"

#define WLCR_GINV	BIT(0)
#define MISC_SDIR	BIT(1)
#define MISC_CDIR	BIT(0)
#define ADSR_SCR_DIR	BIT(2)	/* left or up */
#define ADSR_SCR_HV	BIT(1)	/* vertical */
#define ADSR_SCR_EN	BIT(0)
#define WCCR_BIT_REV	BIT(5)
#define WCCR_T90DEG	BIT(3)
#define ADSR_SCROLL	(ADSR_SCR_DIR | ADSR_SCR_HV | ADSR_SCR_EN)
#define MW_MD_CGRAM	0
#define RA8806_BGSG	0x61
#define RA8806_EDSG	0x62
#define FNCR_ISO8859_EN	BIT(7)

/* The sample program of 6-11-1 pauses for this long after each byte. */
#define CGRAM_US	100

/* The limits of BGSG and BGCM: scrolling may not start in the last column or row (5-2). */
#define MAX_SCROLL_X	0x26
#define MAX_SCROLL_Y	0xee

/* Values of FNCR */
#define MIXED		FNCR_ISO8859_EN		/* ASCII, and two-byte codes from 80h */
#define LATIN(part)	(FNCR_ISO8859_EN | FNCR_ASC | ((part) - 1))

/* Appendix C and table 6-32. */
static const struct raio_typeface ra8806_typeface = {
	.height = 16,
	.table = MIXED,
	.has_rom = true,
	.blocks = {
		{ NULL, 0x20, 0x7e, { 0x20, MIXED } },
		{ NULL, 0xa0, 0xff, { 0xa0, LATIN(1) } },
		{ "iso8859-2", 0xa0, 0xff, { 0xa0, LATIN(2) } },
		{ "iso8859-3", 0xa0, 0xff, { 0xa0, LATIN(3) } },
		{ "iso8859-4", 0xa0, 0xff, { 0xa0, LATIN(4) } },
		{ NULL, RAIO_EURO, RAIO_EURO, { 0x00, FNCR_ASC | 1 } },
		{ NULL, RAIO_NARROW_GLYPHS, RAIO_NARROW_GLYPHS + 31,
		  { 0x8f00, MIXED, RAIO_CELL_USER } },
		{ NULL, RAIO_WIDE_GLYPHS, RAIO_WIDE_GLYPHS + 15,
		  { 0x9f00, MIXED, RAIO_CELL_USER | RAIO_CELL_WIDE } },
	},
	.spare = { "cp437", 0xb0, 0xf3, { 0xb0, FNCR_ASC } },
};

static bool ra8806_check(const struct raio_chip *chip, struct raio_text_settings *settings)
{
	return settings->scroll.area.x <= MAX_SCROLL_X && settings->scroll.area.y <= MAX_SCROLL_Y;
}

static void ra8806_define(struct raio_chip *chip, u32 bank, const u8 *bytes)
{
	u32 i;

	raio_reg_update(chip, RA8806_WLCR, WLCR_TEXT_MD, 0);
	raio_reg_set(chip, RA8806_WCCR, 0);
	raio_reg_update(chip, RA8806_MAMR, MAMR_CUR_HV | MAMR_MW_MD, MW_MD_CGRAM);
	raio_reg_write(chip, RAIO_CURY, bank);
	raio_reg_write(chip, RAIO_CURX, 0);
	for (i = 0; i < RAIO_BANK_SIZE; i++) {
		raio_stream(chip, RA8806_MWCR, &bytes[i], 1);
		raio_sleep_us(chip, CGRAM_US);
	}
	raio_window_forget_cursor(chip);
}

static void ra8806_seek(struct raio_chip *chip, const struct raio_text_format *format,
			struct raio_pos pos)
{
	/* Flicker-free mode is for graphics only (6-15). */
	raio_reg_update(chip, RA8806_MISC, MISC_NO_FLICKER, 0);
	raio_reg_update(chip, RA8806_WLCR, WLCR_TEXT_MD, WLCR_TEXT_MD);
	raio_window_seek(chip, format, pos);
}

/* The formula of 6-10-3, with its margin of 10 %. Table 6-20 doubles that for full width. */
static u32 drawing_clocks(const struct raio_text_format *format, const struct raio_cell *cell)
{
	u32 clocks = DIV_ROUND_UP((16 + 32 * format->scale_x * format->scale_y) * 11, 10);

	return cell->flags & RAIO_CELL_WIDE ? 2 * clocks : clocks;
}

static void ra8806_put(struct raio_chip *chip, const struct raio_text_format *format,
		       const struct raio_cell *cell)
{
	raio_text_clear_cell(chip, format, cell);
	raio_reg_set(chip, RA8806_WCCR,
		     raio_bits_if(raio_text_turned(format), WCCR_T90DEG) |
		     raio_bits_if(cell->flags & RAIO_CELL_BOLD, WCCR_BOLD) |
		     raio_bits_if(cell->flags & RAIO_CELL_REVERSE, WCCR_BIT_REV));
	raio_reg_set(chip, RA8806_FNCR, cell->table);
	raio_text_send(chip, cell, raio_clocks_to_us(chip, drawing_clocks(format, cell)));
	raio_window_forget_cursor(chip);
	if (chip->busy || !chip->bus->no_read)
		raio_wait_idle(chip, ra8806_busy);
}

static void ra8806_show(struct raio_chip *chip, const struct raio_text_settings *settings,
			const struct raio_cursor *cursor)
{
	const struct raio_text_format *format = &settings->format;

	raio_window_show(chip, settings);
	raio_reg_update(chip, RA8806_MISC, MISC_SDIR | MISC_CDIR,
			raio_bits_if(raio_text_flips_x(format), MISC_SDIR) |
			raio_bits_if(raio_text_flips_y(format), MISC_CDIR));
	raio_reg_update(chip, RA8806_WLCR, WLCR_GBLK | WLCR_GINV,
			raio_bits_if(settings->blink, WLCR_GBLK) |
			raio_bits_if(settings->inverse, WLCR_GINV));

	if (!cursor->on) {
		raio_reg_update(chip, RA8806_WCCR, WCCR_CUR_EN, 0);
		return;
	}
	ra8806_seek(chip, format, cursor->pos);
	raio_reg_set(chip, RA8806_WCCR, raio_window_cursor(cursor) |
					raio_bits_if(raio_text_turned(format), WCCR_T90DEG));
}

static void ra8806_scroll(struct raio_chip *chip, const struct raio_scroll *scroll)
{
	static const u8 modes[] = {
		[RAIO_RIGHT] = ADSR_SCR_EN,
		[RAIO_LEFT] = ADSR_SCR_EN | ADSR_SCR_DIR,
		[RAIO_DOWN] = ADSR_SCR_EN | ADSR_SCR_HV,
		[RAIO_UP] = ADSR_SCR_EN | ADSR_SCR_HV | ADSR_SCR_DIR,
		[RAIO_STILL] = 0,
	};
	const struct raio_rect *area = &scroll->area;

	if (scroll->direction != RAIO_STILL) {
		raio_window_edges(chip, RA8806_BGSG, RA8806_EDSG, area->x, area->w);
		raio_window_edges(chip, WINDOW_BGCM, WINDOW_EDCM, area->y, area->h);
	}
	raio_reg_update(chip, RA8806_ADSR, ADSR_SCROLL, modes[scroll->direction]);
}

const struct raio_text_engine ra8806_text = {
	.typefaces = { &ra8806_typeface },
	.features = RAIO_TEXT_DRAWS | RAIO_TEXT_SCALES | RAIO_TEXT_ROTATES | RAIO_TEXT_SCROLLS |
		    RAIO_TEXT_INVERTS,
	.layers = GENMASK(RAIO_LAYERS_NOR, 0),
	.styles = RAIO_CELL_BOLD | RAIO_CELL_REVERSE,
	.banks = 16,

	.check = ra8806_check,
	.define = ra8806_define,
	.seek = ra8806_seek,
	.put = ra8806_put,
	.show = ra8806_show,
	.scroll = ra8806_scroll,
};
