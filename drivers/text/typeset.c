// SPDX-License-Identifier: GPL-2.0-only
/*
 * Joins code points into the characters that a reader sees, such as a letter and its accent.
 * Each code point shows at once, and is rewritten if the next one changes it, so that nothing
 * waits for a later write. Pure code.
 */

#include <linux/minmax.h>

#include "cells.h"
#include "typeset.h"
#include "unicode.h"

#define REPLACEMENT_MARK	'?'
#define LONG_SOLIDUS		0x0338
#define ZERO_WIDTH_JOINER	0x200d
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029
#define NOT_EQUAL		0x2260
#define REPLACEMENT_CHARACTER	0xfffd

/* The VT100's line drawing set, in place of the ASCII from "_" on. */
static const u16 line_drawing[] = {
	0x0020, 0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0,
	0x00b1, 0x2424, 0x240b, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c,
	0x23ba, 0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534,
	0x252c, 0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,
};

static bool is_between(u32 point, u32 first, u32 last)
{
	return point >= first && point <= last;
}

static bool is_latin(u32 point)
{
	return is_between(point, '!', '~') || is_between(point, 0x00c0, 0x024f);
}

/* Dashes, quotes, the ellipsis, primes and minus: the ROMs have them only in full width. */
static bool is_shared_punctuation(u32 point)
{
	return is_between(point, 0x2010, 0x2015) || is_between(point, 0x2018, 0x201f) ||
	       point == 0x2026 || is_between(point, 0x2032, 0x2033) || point == 0x2212;
}

static bool is_superscript(u32 point)
{
	return point == 0x00b9 || is_between(point, 0x00b2, 0x00b3) ||
	       is_between(point, 0x2070, 0x207f);
}

/* The blocks whose characters a zero width joiner can combine into one emoji. */
static bool is_pictograph(u32 point)
{
	return is_between(point, 0x2190, 0x2bff) || is_between(point, 0x1f000, 0x1faff);
}

static bool is_skin_tone(u32 point)
{
	return is_between(point, 0x1f3fb, 0x1f3ff);
}

static bool is_flag_letter(u32 point)
{
	return is_between(point, 0x1f1e6, 0x1f1ff);
}

/* Return: false if the chip has nothing like @point. */
static bool find_form(const struct raio_screen *screen, const struct raio_charset *charset,
		      u32 point, u32 room, struct raio_form *form)
{
	struct raio_form_rules rules = { charset, room, .half_width = true };

	if (screen->last.in_latin && is_shared_punctuation(point) &&
	    raio_nearest_form(&rules, point, form))
		return true;

	rules.half_width = false;
	return raio_nearest_form(&rules, point, form);
}

/* A run of superscripts needs one caret: 10^-6. */
static void share_caret(struct raio_last *last, u32 point, struct raio_form *form)
{
	bool has_caret = is_superscript(point) && form->columns == 2;

	if (has_caret && last->raised) {
		form->cells[0] = form->cells[1];
		form->columns = 1;
	}
	last->raised = has_caret;
}

/* With @columns, the character takes exactly so many; with 0, as many as it needs. */
static void show(struct raio_screen *screen, const struct raio_charset *charset, u32 point,
		 u32 columns, u8 style)
{
	u32 room = min(columns ? columns : RAIO_MAX_FORM, screen->columns);
	struct raio_last *last = &screen->last;
	struct raio_form form;

	last->replaced = !find_form(screen, charset, point, room, &form);
	if (last->replaced) {
		form.cells[0] = (struct raio_cell){ REPLACEMENT_MARK, screen->blank.table, 0 };
		form.columns = 1;
		screen->replacements++;
	}
	share_caret(last, point, &form);
	while (columns && form.columns < room)
		form.cells[form.columns++] = screen->blank;
	raio_cells_put(screen, &form, style);

	last->point = point;
	last->columns = form.columns;
	last->style = style;
	last->wide = form.cells[0].flags & RAIO_CELL_WIDE;
	last->joins = false;
	if (point != ' ')
		last->in_latin = !last->wide;
}

static u32 fixed_columns(const struct raio_screen *screen, u32 point)
{
	return screen->fixed_widths ? raio_unicode_width(point) : 0;
}

static void replace_last(struct raio_screen *screen, const struct raio_charset *charset, u32 point)
{
	const struct raio_last *last = &screen->last;

	raio_cells_take_back(screen, last->columns);
	screen->replacements -= last->replaced;
	show(screen, charset, point, screen->fixed_widths ? last->columns : 0, last->style);
}

/* Return: the last character with @point added to it, or 0 if there is no such thing. */
static u32 combine(const struct raio_last *last, u32 point, u32 width)
{
	if (!last->point)
		return 0;

	/* Dropping the stroke through a sign would reverse its meaning. */
	if (point == LONG_SOLIDUS)
		return last->point == '=' ? NOT_EQUAL : REPLACEMENT_CHARACTER;

	/* A half-width voicing mark takes its own cell, unless its kana shows in full width. */
	if (last->wide && is_between(point, RAIO_NARROW_VOICED_MARK, RAIO_NARROW_VOICED_MARK + 1))
		return raio_unicode_compose(raio_unicode_other_kana(last->point),
					    point - RAIO_NARROW_VOICED_MARK + RAIO_VOICED_MARK);

	return width ? 0 : raio_unicode_compose(last->point, point);
}

static bool continues_emoji(const struct raio_last *last, u32 point)
{
	if (is_flag_letter(point))
		return is_flag_letter(last->point) && !last->flag_is_whole;
	return is_pictograph(last->point) &&
	       (is_skin_tone(point) || (last->joins && is_pictograph(point)));
}

/* Return: whether @point is part of the last character, or has no width. */
static bool attach(struct raio_screen *screen, const struct raio_charset *charset, u32 point)
{
	struct raio_last *last = &screen->last;
	u32 width = raio_unicode_width(point);
	u32 combined = combine(last, point, width);

	if (combined) {
		replace_last(screen, charset, combined);
		return true;
	}

	/* A program that counts columns has counted each part of an emoji. */
	if (width && screen->fixed_widths)
		return false;

	if (width && point != RAIO_SOFT_HYPHEN && !continues_emoji(last, point))
		return false;
	last->joins = point == ZERO_WIDTH_JOINER;
	last->flag_is_whole |= is_flag_letter(point);
	return true;
}

void raio_typeset(struct raio_screen *screen, const struct raio_charset *charset, u32 point)
{
	struct raio_last *last = &screen->last;
	u8 style = screen->pen.style;

	if (point == LINE_SEPARATOR || point == PARAGRAPH_SEPARATOR) {
		raio_cells_new_line(screen);
		*last = (struct raio_last){};
		return;
	}
	if (screen->pen.draws_lines && is_between(point, '_', '~')) {
		show(screen, charset, line_drawing[point - '_'], 1, style);
		return;
	}
	if (point > '~' && attach(screen, charset, point))
		return;

	/* Only now is it known that an opening quote or a minus belongs to Latin text. */
	if (last->wide && is_shared_punctuation(last->point) && is_latin(point)) {
		last->in_latin = true;
		replace_last(screen, charset, last->point);
	}
	show(screen, charset, point, fixed_columns(screen, point), style);
	last->flag_is_whole = false;
}
