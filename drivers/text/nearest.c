// SPDX-License-Identifier: GPL-2.0-only
/* From a character to its own glyph, or else to the nearest that a chip has. Pure code. */

#include "nearest.h"
#include "stand-ins.h"
#include "unicode.h"

#define SPACING_VOICED_MARK	0x309b
#define FIRST_HIRAGANA		0x3041
#define LAST_HIRAGANA		0x3096
#define FIRST_KATAKANA		0x30a1
#define FIRST_WIDE_ASCII	0xff01
#define LAST_WIDE_ASCII		0xff5e

static u32 columns_of(const struct raio_cell *cell)
{
	return cell->flags & RAIO_CELL_WIDE ? 2 : 1;
}

static bool fits(const struct raio_form_rules *rules, const struct raio_form *form,
		 const struct raio_cell *cell)
{
	if (rules->half_width && cell->flags & RAIO_CELL_WIDE)
		return false;
	return form->columns + columns_of(cell) <= rules->max_columns;
}

/* Return: false, with @form unchanged, if it cannot. So do the other add_*() functions. */
static bool add_glyph(const struct raio_form_rules *rules, u32 point, struct raio_form *form)
{
	struct raio_cell cell;

	if (!(raio_charset_find(rules->charset, point, &cell) && fits(rules, form, &cell)) &&
	    !(raio_charset_find_spare(rules->charset, point, &cell) && fits(rules, form, &cell)))
		return false;

	form->cells[form->columns++] = cell;
	if (cell.flags & RAIO_CELL_WIDE)
		form->cells[form->columns++] = (struct raio_cell){ .flags = RAIO_CELL_TAIL };
	return true;
}

static bool add_word(const struct raio_form_rules *rules, const char *word, struct raio_form *form)
{
	u32 start = form->columns;

	while (*word && *word != ' ') {
		u32 point = raio_next_point(&word);

		if (!add_glyph(rules, point == RAIO_WORD_BLANK ? ' ' : point, form)) {
			form->columns = start;
			return false;
		}
	}
	return true;
}

/* Return: NULL after the last. */
static const char *next_word(const char *word)
{
	while (*word && *word != ' ')
		word++;
	return *word ? word + 1 : NULL;
}

static const char *stand_ins_for(u32 point)
{
	const struct raio_stand_in *entry;
	const char *listed;

	for (entry = raio_stand_ins; entry->points; entry++)
		for (listed = entry->points; *listed;)
			if (raio_next_point(&listed) == point)
				return entry->words;
	return NULL;
}

static const char *word_in_series(u32 point)
{
	const struct raio_series *series;
	const char *word;
	u32 at;

	for (series = raio_series; series->first && series->first <= point; series++)
		for (at = series->first, word = series->words; word; at++, word = next_word(word))
			if (at == point)
				return word;
	return NULL;
}

static bool add_stand_in(const struct raio_form_rules *rules, u32 point, struct raio_form *form)
{
	u32 twin = raio_unicode_other_kana(point);
	const char *word;

	if (twin && add_glyph(rules, twin, form))
		return true;

	for (word = stand_ins_for(point); word; word = next_word(word))
		if (add_word(rules, word, form))
			return true;

	word = word_in_series(point);
	return word && add_word(rules, word, form);
}

static bool is_voicing(u32 accent)
{
	return accent == RAIO_VOICED_MARK || accent == RAIO_VOICED_MARK + 1;
}

/* Return: a simpler look-alike of @point, such as the letter without its accent, or 0. */
static u32 plainer(u32 point)
{
	const struct raio_twin *entry;
	u32 base, accent;

	for (entry = raio_twins; entry->first; entry++)
		if (point >= entry->first && point <= entry->last)
			return entry->twin;

	if (point >= FIRST_WIDE_ASCII && point <= LAST_WIDE_ASCII)
		return point - FIRST_WIDE_ASCII + '!';

	/* Without its mark, a voiced kana would be another syllable. */
	base = raio_unicode_decompose(point, &accent);
	if (base && !is_voicing(accent))
		return base;

	if (point >= FIRST_HIRAGANA && point <= LAST_HIRAGANA)
		return point - FIRST_HIRAGANA + FIRST_KATAKANA;
	return 0;
}

static bool add_nearest(const struct raio_form_rules *rules, u32 point, struct raio_form *form)
{
	for (; point; point = plainer(point))
		if (add_glyph(rules, point, form) || add_stand_in(rules, point, form))
			return true;
	return false;
}

/* Return: false if the chip has nothing like @point that fits. */
bool raio_nearest_form(const struct raio_form_rules *rules, u32 point, struct raio_form *form)
{
	u32 base, accent;

	form->columns = 0;
	if (add_nearest(rules, point, form))
		return true;

	base = raio_unicode_decompose(point, &accent);
	return base && is_voicing(accent) && add_nearest(rules, base, form) &&
	       add_nearest(rules, accent - RAIO_VOICED_MARK + SPACING_VOICED_MARK, form);
}
