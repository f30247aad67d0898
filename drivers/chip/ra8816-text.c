// SPDX-License-Identifier: GPL-2.0-only
/* The RA8816's text engine, which draws into the one memory that it has. */

#include "ra8816.h"
#include "text.h"

#define MWMR_ASCS	BIT(4)	/* the second table */
#define MWMR_BOLD	BIT(3)
#define MWMR_INV	BIT(2)
#define MD_SMALL	1
#define MD_LARGE	2
#define MD_MIXED	3	/* ASCII, and two-byte codes from 80h */
#define CURCR_H		GENMASK(7, 4)
#define CURCR_BLK	BIT(2)
#define CURCR_CUR_EN	BIT(0)
#define RA8816_SWSXR	0x08
#define RA8816_SWSYR	0x09
#define RA8816_SWRXR	0x0a
#define RA8816_SWRYR	0x0b
#define ASCR_SPD	GENMASK(7, 4)
#define SCCR_SCR_MD	BIT(5)
#define SCCR_SCR_DIR	GENMASK(3, 2)	/* as enum raio_direction */
#define SCCR_AUTO_SCR	BIT(0)
#define RA8816_ISR	0x0f
#define ISR_BF		BIT(7)
#define DRCR_A_CDIR	BIT(1)
#define DRCR_A_SDIR	BIT(0)
#define BLTR_BLK_EN	BIT(7)
#define BLTR_INV	BIT(4)
#define BLTR_BLT	GENMASK(3, 0)	/* in 8 frames, less one */
#define RA8816_CGMI	0x17
#define RA8816_CGMD	0x18

/*
 * The manual does not say how long a glyph takes. If the bus can read, wait a little and then
 * poll. Otherwise wait as long as the most cautious public driver does.
 */
#define GLYPH_US		100
#define WRITE_ONLY_GLYPH_US	1000

/* Section 7-8. The parts of its tables that cannot be identified are left out. */
static const struct raio_typeface ra8816_large = {
	.height = 16,
	.table = MD_MIXED,
	.has_rom = true,
	.common_only = true,	/* section 8-1 */
	.blocks = {
		{ NULL, 0x20, 0x7e, { 0x20, MD_MIXED } },
		{ "iso8859-15", 0xa1, 0xff, { 0xa1, MD_LARGE } },
		{ "iso8859-5", 0xa1, 0xff, { 0xa1, MD_LARGE | MWMR_ASCS } },
		{ NULL, 0xa0, 0xa0, { ' ', MD_MIXED } },
		{ NULL, RAIO_WIDE_GLYPHS, RAIO_WIDE_GLYPHS + 7,
		  { 0xfff0, MD_MIXED, RAIO_CELL_USER | RAIO_CELL_WIDE } },
	},
};

static const struct raio_typeface ra8816_small = {
	.height = 8,
	.table = MD_SMALL,
	.blocks = {
		{ NULL, 0x20, 0x7e, { 0x20, MD_SMALL } },
		{ "cp437", 0x80, 0xa5, { 0x80, MD_SMALL } },
	},
};

/* Frames for each step, by the value of ASCR_SPD (table 6-5). */
static const u8 scroll_frames[] = {
	1, 3, 5, 7, 17, 19, 21, 23, 129, 131, 133, 135, 145, 147, 149, 151
};

static u32 nearest_speed(u32 frames)
{
	u32 speed = 0;

	while (speed + 1 < ARRAY_SIZE(scroll_frames) &&
	       2 * frames > scroll_frames[speed] + scroll_frames[speed + 1])
		speed++;
	return speed;
}

static bool ra8816_check(const struct raio_chip *chip, struct raio_text_settings *settings)
{
	const struct raio_glass *glass = &chip->config.glass;
	u32 rotation = settings->format.rotation;

	settings->scroll.frames = scroll_frames[nearest_speed(settings->scroll.frames)];
	/* SDIR and CDIR reverse all the chip's outputs, so they suit only a full-size glass. */
	return !rotation || (rotation == 180 && glass->width == chip->info->width &&
			     glass->height == chip->info->height);
}

/* Assumed: the index is sent again for each byte, and the left half comes first. */
static void ra8816_define(struct raio_chip *chip, u32 bank, const u8 *bytes)
{
	u32 i;

	raio_command(chip, RA8816_CGMI, &(u8){ bank }, 1);
	for (i = 0; i < RAIO_BANK_SIZE; i++)
		raio_command(chip, RA8816_CGMD, &bytes[i], 1);
}

static void ra8816_seek(struct raio_chip *chip, const struct raio_text_format *format,
			struct raio_pos pos)
{
	ra8816_move_cursor(chip, pos.x, pos.y);
	chip->next_cell = pos;
}

static bool ra8816_busy(struct raio_chip *chip)
{
	return raio_reg_read(chip, RA8816_ISR) & ISR_BF;
}

static void ra8816_put(struct raio_chip *chip, const struct raio_text_format *format,
		       const struct raio_cell *cell)
{
	raio_text_clear_cell(chip, format, cell);
	ra8816_write_mode(chip, cell->table |
				raio_bits_if(cell->flags & RAIO_CELL_BOLD, MWMR_BOLD) |
				raio_bits_if(cell->flags & RAIO_CELL_REVERSE, MWMR_INV));
	raio_text_send(chip, cell, chip->bus->no_read ? WRITE_ONLY_GLYPH_US : GLYPH_US);
	if (!chip->bus->no_read)
		raio_wait_idle(chip, ra8816_busy);
}

static void show_icons(struct raio_chip *chip, const unsigned long *icons)
{
	struct ra8816 *priv = chip->priv;
	u8 row[sizeof(priv->icons)] = {};
	u32 icon;

	for_each_set_bit(icon, icons, RAIO_MAX_ICONS)
		row[icon / 8] |= 0x80 >> icon % 8;
	if (!memcmp(row, priv->icons, sizeof(row)))
		return;
	memcpy(priv->icons, row, sizeof(row));
	ra8816_send_icons(chip);
}

static void show_cursor(struct raio_chip *chip, const struct raio_text_format *format,
			const struct raio_cursor *cursor)
{
	struct ra8816 *priv = chip->priv;
	u8 shape = FIELD_PREP(CURCR_H, RAIO_CURSOR_HEIGHT - 1) | CURCR_CUR_EN |
		   raio_bits_if(cursor->blinks, CURCR_BLK);

	if (cursor->on) {
		raio_reg_set(chip, RA8816_MWMR, format->typeface ? MD_SMALL : MD_MIXED);
		/* ra8816_write_mode() hides the cursor, so one that shows has not moved. */
		if (!chip->regs[RA8816_CURCR] || priv->cursor_x != cursor->pos.x ||
		    priv->cursor_y != cursor->pos.y)
			ra8816_seek(chip, format, cursor->pos);
		priv->cursor_x = cursor->pos.x;
		priv->cursor_y = cursor->pos.y;
	}
	raio_reg_set(chip, RA8816_CURCR, raio_bits_if(cursor->on, shape));
}

static void ra8816_show(struct raio_chip *chip, const struct raio_text_settings *settings,
			const struct raio_cursor *cursor)
{
	raio_reg_check_and_set(chip, RA8816_DRCR_A, DRCR_A_SUPPLIES |
			       raio_bits_if(settings->format.rotation, DRCR_A_CDIR | DRCR_A_SDIR));
	raio_reg_set(chip, RA8816_BLTR, FIELD_PREP(BLTR_BLT, RAIO_BLINK_FRAMES / 8 - 1) |
					raio_bits_if(settings->blink, BLTR_BLK_EN) |
					raio_bits_if(settings->inverse, BLTR_INV));
	show_icons(chip, settings->icons);
	show_cursor(chip, &settings->format, cursor);
}

/* Assumed: SWRXR and SWRYR hold the size minus one. */
static void ra8816_scroll(struct raio_chip *chip, const struct raio_scroll *scroll)
{
	if (scroll->direction == RAIO_STILL) {
		raio_reg_set(chip, RA8816_SCCR, 0);
		return;
	}
	raio_reg_set(chip, RA8816_SWSXR, scroll->area.x);
	raio_reg_set(chip, RA8816_SWSYR, scroll->area.y);
	raio_reg_set(chip, RA8816_SWRXR, scroll->area.w - 1);
	raio_reg_set(chip, RA8816_SWRYR, scroll->area.h - 1);
	raio_reg_set(chip, RA8816_ASCR, FIELD_PREP(ASCR_SPD, nearest_speed(scroll->frames)));
	raio_reg_set(chip, RA8816_SCCR, SCCR_SCR_MD | SCCR_AUTO_SCR |
					FIELD_PREP(SCCR_SCR_DIR, scroll->direction));
}

const struct raio_text_engine ra8816_text = {
	.typefaces = { &ra8816_large, &ra8816_small },
	.features = RAIO_TEXT_DRAWS | RAIO_TEXT_ONE_MEMORY | RAIO_TEXT_ROTATES |
		    RAIO_TEXT_SCROLLS | RAIO_TEXT_INVERTS | RAIO_TEXT_ICONS,
	.layers = BIT(RAIO_LAYERS_GRAPHICS) | BIT(RAIO_LAYERS_TEXT),
	.styles = RAIO_CELL_BOLD | RAIO_CELL_REVERSE,
	.banks = 8,

	.check = ra8816_check,
	.define = ra8816_define,
	.seek = ra8816_seek,
	.put = ra8816_put,
	.show = ra8816_show,
	.scroll = ra8816_scroll,
};
