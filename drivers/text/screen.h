/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RAIO_SCREEN_H
#define RAIO_SCREEN_H

#include "charset.h"
#include "parse.h"

/*
 * The pen is where and how the next character is written.
 *
 * Wrapping and scrolling wait for the next character, so that the last column and the
 * last row can be used: until then @x may equal the columns, and @y the rows.
 */
struct raio_pen {
	u32 x, y;
	u8 style;		/* RAIO_CELL_BOLD and RAIO_CELL_REVERSE */
	bool draws_lines;	/* lower-case letters show as VT100 line drawing */
};

/* The character before the pen, which the next may change. All zero once the pen has moved. */
struct raio_last {
	u32 point;
	u8 columns, style;
	bool wide;		/* it has a full-width glyph */
	bool replaced;		/* it shows as "?" */
	bool raised;		/* it is a superscript, shown after "^" */
	bool joins;		/* a zero width joiner has followed it */
	bool flag_is_whole;	/* both regional indicators of a flag have come */
	bool in_latin;		/* the last character other than a space was half-width */
};

struct raio_screen {
	struct raio_cell *cells;	/* row by row */
	u32 columns, rows;
	struct raio_cell blank;
	u8 styles;			/* the RAIO_CELL_* styles that the chip has */

	struct raio_pen pen, saved;
	struct raio_last last;
	bool cursor_on, cursor_blinks;
	bool no_wrap;
	bool fixed_widths;		/* characters take the columns that wcwidth() says */
	unsigned long replacements;	/* how often "?" has stood in for a character */
};

void raio_screen_clear(struct raio_screen *screen);
bool raio_screen_write(struct raio_screen *screen, struct raio_parser *parser,
		       const struct raio_charset *charset, const u8 *bytes, size_t len);

#endif
