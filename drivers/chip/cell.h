/* SPDX-License-Identifier: GPL-2.0-only */
/* Characters, as a chip takes them. */
#ifndef RAIO_CELL_H
#define RAIO_CELL_H

#include <linux/bits.h>
#include <linux/types.h>

#define RAIO_CELL_BOLD		BIT(0)
#define RAIO_CELL_REVERSE	BIT(1)
#define RAIO_CELL_USER		BIT(2)	/* the glyph is in CGRAM */
#define RAIO_CELL_WIDE		BIT(3)	/* the left half of a full-width character */
#define RAIO_CELL_TAIL		BIT(4)	/* its right half, which has no code of its own */

/* The user's glyphs are in Unicode's Private Use Area. */
#define RAIO_NARROW_GLYPHS	0xe000
#define RAIO_WIDE_GLYPHS	0xe100

#define RAIO_EURO		0x20ac

/* One half-width place on the screen. */
struct raio_cell {
	u16 code;	/* one byte, or two with the high one first */
	u8 table;	/* the register bits that select the font table for @code */
	u8 flags;
};

/*
 * A range of characters that have consecutive codes in the chip, starting at @cell.code.
 * @first and @last are bytes in the NLS table @charset, or code points if that is NULL.
 */
struct raio_block {
	const char *charset;
	u16 first, last;
	struct raio_cell cell;
};

#define RAIO_MAX_BLOCKS		8

/* One of a chip's fonts, and where it has which characters. */
struct raio_typeface {
	u32 height;
	u8 table;		/* for the space, the replacement mark and the full-width ROM */
	bool has_rom;		/* of full-width characters */
	bool common_only;	/* that ROM has only level 1, the common characters */
	struct raio_block blocks[RAIO_MAX_BLOCKS];	/* searched in order, before the ROM */
	struct raio_block spare;	/* searched after the ROM */
};

#endif
