// SPDX-License-Identifier: GPL-2.0-only
/* What control functions do to a screen. tools/terminfo describes them. Pure code. */

#include <linux/minmax.h>

#include "cells.h"
#include "screen.h"
#include "typeset.h"

#define TAB_STOP		8

#define MODE_WRAPS		7
#define MODE_CURSOR_BLINKS	12
#define MODE_CURSOR_ON		25
#define MODE_FIXED_WIDTHS	8428

struct writer {
	struct raio_screen *screen;
	const struct raio_charset *charset;
	bool is_utf8;
};

static void move_to(struct raio_screen *screen, int x, int y)
{
	screen->pen.x = clamp(x, 0, (int)screen->columns - 1);
	screen->pen.y = clamp(y, 0, (int)screen->rows - 1);
}

/* Also after a change of @columns, @rows or @blank. */
void raio_screen_clear(struct raio_screen *screen)
{
	u32 i;

	for (i = 0; i < screen->columns * screen->rows; i++)
		screen->cells[i] = screen->blank;
	move_to(screen, 0, 0);
	screen->last = (struct raio_last){};
}

static void do_control(struct raio_screen *screen, u8 control)
{
	struct raio_pen *pen = &screen->pen;

	switch (control) {
	case '\b':
		if (pen->x)
			pen->x--;
		break;
	case '\t':
		if (pen->x < screen->columns)
			pen->x = min((pen->x / TAB_STOP + 1) * TAB_STOP, screen->columns - 1);
		break;
	case '\n':
	case '\v':
		raio_cells_new_line(screen);
		break;
	case '\f':
		raio_screen_clear(screen);
		break;
	case '\r':
		pen->x = 0;
		break;
	}
}

static void do_escape(struct raio_screen *screen, u8 final)
{
	switch (final) {
	case '7':	/* DECSC */
		screen->saved = screen->pen;
		break;
	case '8':	/* DECRC; the grid may have shrunk since */
		screen->pen = screen->saved;
		screen->pen.x = min(screen->saved.x, screen->columns);
		screen->pen.y = min(screen->saved.y, screen->rows);
		break;
	case 'c':	/* RIS */
		raio_screen_clear(screen);
		screen->pen = (struct raio_pen){};
		screen->saved = screen->pen;
		screen->cursor_on = false;
		screen->cursor_blinks = false;
		screen->no_wrap = false;
		screen->fixed_widths = false;
		break;
	}
}

/* ED and EL, in the cells from @start up to @end, which hold the cursor at @at. */
static void erase_part(struct raio_screen *screen, u32 part, u32 start, u32 at, u32 end)
{
	if (part == 0)
		raio_cells_erase(screen, at, end);
	else if (part == 1)
		raio_cells_erase(screen, start, min(at + 1, end));
	else if (part == 2)
		raio_cells_erase(screen, start, end);
}

static void do_erase(struct raio_screen *screen, const struct raio_token *token)
{
	u32 part = token->parameters[0], line, at, line_end;

	raio_cells_scroll_if_due(screen);
	line = screen->pen.y * screen->columns;
	line_end = line + screen->columns;
	at = line + screen->pen.x;

	if (token->value == 'X')
		raio_cells_erase(screen, at, min(at + max(part, 1U), line_end));
	else if (token->value == 'K')
		erase_part(screen, part, line, at, line_end);
	else
		erase_part(screen, part, 0, part ? min(at, line_end - 1) : at,
			   screen->rows * screen->columns);
}

static void select_style(struct raio_pen *pen, const struct raio_token *token)
{
	u32 i;

	for (i = 0; i < token->count; i++) {
		switch (token->parameters[i]) {
		case 0:
			pen->style = 0;
			break;
		case 1:
			pen->style |= RAIO_CELL_BOLD;
			break;
		case 7:
			pen->style |= RAIO_CELL_REVERSE;
			break;
		case 22:
			pen->style &= ~RAIO_CELL_BOLD;
			break;
		case 27:
			pen->style &= ~RAIO_CELL_REVERSE;
			break;
		case 38:
		case 48:
		case 58:
			/* Skip the colour's own parameters: 5;N or 2;R;G;B. */
			if (++i < token->count)
				i += token->parameters[i] == 5 ? 1 : 3;
			break;
		}
	}
}

/* For a distance or a position, where 0 and no parameter at all both mean 1. */
static int parameter_or_1(const struct raio_token *token, u32 index)
{
	return token->parameters[index] ? token->parameters[index] : 1;
}

static void do_sequence(struct raio_screen *screen, const struct raio_token *token)
{
	int first = parameter_or_1(token, 0), second = parameter_or_1(token, 1);
	/* move_to() cancels a pending scroll, so that rewriting every row never scrolls. */
	int x = screen->pen.x, y = screen->pen.y;

	switch (token->value) {
	case 'A':	/* CUU */
		move_to(screen, x, y - first);
		break;
	case 'B':	/* CUD */
		move_to(screen, x, y + first);
		break;
	case 'C':	/* CUF */
		screen->pen.x = min(x + first, (int)screen->columns - 1);
		break;
	case 'D':	/* CUB */
		screen->pen.x = max(x - first, 0);
		break;
	case 'E':	/* CNL */
		move_to(screen, 0, y + first);
		break;
	case 'F':	/* CPL */
		move_to(screen, 0, y - first);
		break;
	case 'G':	/* CHA */
		screen->pen.x = min(first, (int)screen->columns) - 1;
		break;
	case 'H':	/* CUP */
	case 'f':	/* HVP */
		move_to(screen, second - 1, first - 1);
		break;
	case 'd':	/* VPA */
		move_to(screen, x, first - 1);
		break;
	case 'J':	/* ED */
	case 'K':	/* EL */
	case 'X':	/* ECH */
		do_erase(screen, token);
		break;
	case 'm':	/* SGR */
		select_style(&screen->pen, token);
		break;
	}
}

static void do_private(struct raio_screen *screen, const struct raio_token *token)
{
	bool set = token->value == 'h';
	u32 i;

	if (!set && token->value != 'l')
		return;
	for (i = 0; i < token->count; i++) {
		switch (token->parameters[i]) {
		case MODE_WRAPS:
			screen->no_wrap = !set;
			break;
		case MODE_CURSOR_BLINKS:
			screen->cursor_blinks = set;
			break;
		case MODE_CURSOR_ON:
			screen->cursor_on = set;
			break;
		case MODE_FIXED_WIDTHS:
			screen->fixed_widths = set;
			break;
		}
	}
}

/* A style may change between a letter and its accent, as where grep marks what it found. */
static bool ends_character(const struct raio_token *token)
{
	if (token->kind == RAIO_TOKEN_SEQUENCE)
		return token->value != 'm';
	return token->kind != RAIO_TOKEN_CHARACTER;
}

static void do_token(void *context, const struct raio_token *token)
{
	struct writer *writer = context;
	struct raio_screen *screen = writer->screen;

	if (ends_character(token))
		screen->last = (struct raio_last){};

	switch (token->kind) {
	case RAIO_TOKEN_CHARACTER:
		if (token->value == RAIO_BAD_UTF8)
			writer->is_utf8 = false;
		raio_typeset(screen, writer->charset, token->value);
		break;
	case RAIO_TOKEN_CONTROL:
		do_control(screen, token->value);
		break;
	case RAIO_TOKEN_ESCAPE:
		do_escape(screen, token->value);
		break;
	case RAIO_TOKEN_CHARSET:
		screen->pen.draws_lines = token->value == '0';
		break;
	case RAIO_TOKEN_SEQUENCE:
		do_sequence(screen, token);
		break;
	case RAIO_TOKEN_PRIVATE:
		do_private(screen, token);
		break;
	}
	/* A visible cursor must be on the screen, so a pending scroll cannot wait. */
	if (screen->cursor_on)
		raio_cells_scroll_if_due(screen);
}

/* Return: false if some of @bytes are not UTF-8. */
bool raio_screen_write(struct raio_screen *screen, struct raio_parser *parser,
		       const struct raio_charset *charset, const u8 *bytes, size_t len)
{
	struct writer writer = { screen, charset, .is_utf8 = true };

	raio_parse(parser, bytes, len, do_token, &writer);
	return writer.is_utf8;
}
