// SPDX-License-Identifier: GPL-2.0-only
/* Writing, erasing and scrolling cells, so that no half of a character is left. Pure code. */

#include <linux/string.h>

#include "cells.h"

/* Blank the cells from @start up to @end, and the other half of a character that they cut. */
void raio_cells_erase(struct raio_screen *screen, u32 start, u32 end)
{
	struct raio_cell *cells = screen->cells;

	if (start >= end)
		return;
	if (cells[start].flags & RAIO_CELL_TAIL)
		start--;
	if (cells[end - 1].flags & RAIO_CELL_WIDE)
		end++;
	while (start < end)
		cells[start++] = screen->blank;
}

/* Scroll if a new line has taken the pen below the last row. */
void raio_cells_scroll_if_due(struct raio_screen *screen)
{
	u32 kept = (screen->rows - 1) * screen->columns;

	if (screen->pen.y < screen->rows)
		return;
	memmove(screen->cells, screen->cells + screen->columns, kept * sizeof(*screen->cells));
	raio_cells_erase(screen, kept, kept + screen->columns);
	screen->pen.y--;
}

void raio_cells_new_line(struct raio_screen *screen)
{
	raio_cells_scroll_if_due(screen);
	screen->pen.x = 0;
	screen->pen.y++;
}

/* Write @form at the pen, wrapping first if needed. It must be no wider than the screen. */
void raio_cells_put(struct raio_screen *screen, const struct raio_form *form, u8 style)
{
	struct raio_pen *pen = &screen->pen;
	u32 at, i;

	if (pen->x + form->columns > screen->columns) {
		if (screen->no_wrap)
			pen->x = screen->columns - form->columns;
		else
			raio_cells_new_line(screen);
	}
	raio_cells_scroll_if_due(screen);

	at = pen->y * screen->columns + pen->x;
	raio_cells_erase(screen, at, at + form->columns);
	for (i = 0; i < form->columns; i++) {
		screen->cells[at + i] = form->cells[i];
		if (!(form->cells[i].flags & RAIO_CELL_TAIL))
			screen->cells[at + i].flags |= style & screen->styles;
	}
	pen->x += form->columns;
}

/* Undo raio_cells_put(). The pen must not have moved since. */
void raio_cells_take_back(struct raio_screen *screen, u32 columns)
{
	u32 end = screen->pen.y * screen->columns + screen->pen.x;

	raio_cells_erase(screen, end - columns, end);
	screen->pen.x -= columns;
}
