/* SPDX-License-Identifier: GPL-2.0-only */
/* What text/ asks of a controller's text engine, and what an engine's file may use. */
#ifndef RAIO_CHIP_TEXT_H
#define RAIO_CHIP_TEXT_H

#include "cell.h"
#include "chip.h"

#define RAIO_CELL_WIDTH		8
#define RAIO_MAX_SCALE		4
#define RAIO_MAX_TYPEFACES	2
#define RAIO_MAX_ICONS		144
#define RAIO_BLINK_FRAMES	32
#define RAIO_CURSOR_HEIGHT	2

/* CGRAM is written in banks: one full-width glyph, left half first, or several narrow ones. */
#define RAIO_BANK_SIZE		32
#define RAIO_MAX_BANKS		16

#define RAIO_TEXT_SCALES	BIT(0)
#define RAIO_TEXT_ROTATES	BIT(1)
#define RAIO_TEXT_SCROLLS	BIT(2)
#define RAIO_TEXT_INVERTS	BIT(3)
#define RAIO_TEXT_ICONS		BIT(4)
/* The chip draws glyphs as pixels: lines can start on any row, and gaps must be cleared. */
#define RAIO_TEXT_DRAWS		BIT(5)
/* Text and picture share page 0, so only one of them can show. Otherwise text is page 1. */
#define RAIO_TEXT_ONE_MEMORY	BIT(6)

enum raio_layers {
	RAIO_LAYERS_GRAPHICS,
	RAIO_LAYERS_TEXT,
	RAIO_LAYERS_OR,
	RAIO_LAYERS_XOR,
	RAIO_LAYERS_AND,
	RAIO_LAYERS_NOR,
};

/* Transposing a direction changes bit 1. */
enum raio_direction { RAIO_RIGHT, RAIO_LEFT, RAIO_DOWN, RAIO_UP, RAIO_STILL };

/* The settings that determine the number and size of the cells. */
struct raio_text_format {
	u32 scale_x, scale_y;
	u32 spacing;		/* pixels between lines */
	u32 rotation;
	u32 typeface;		/* an index into the engine's typefaces[] */
};

/* Hardware scrolling, in the axes of the chip's memory. The area's x and w count bytes. */
struct raio_scroll {
	enum raio_direction direction;
	u32 frames;		/* for each step */
	struct raio_rect area;
};

struct raio_text_settings {
	struct raio_text_format format;
	struct raio_scroll scroll;
	enum raio_layers layers;
	bool blink, inverse;
	DECLARE_BITMAP(icons, RAIO_MAX_ICONS);
};

struct raio_cursor {
	bool on, blinks;
	struct raio_pos pos;
};

/*
 * At 90 and 270 degrees the chip swaps x and y: lines of text run down the memory. It can also
 * scan the memory backwards in x, in y or in both. Together these give the four rotations.
 */
static inline bool raio_text_turned(const struct raio_text_format *format)
{
	return format->rotation % 180;
}

static inline bool raio_text_flips_x(const struct raio_text_format *format)
{
	return format->rotation == 90 || format->rotation == 180;
}

static inline bool raio_text_flips_y(const struct raio_text_format *format)
{
	return format->rotation >= 180;
}

/*
 * Like a chip's, the operations but check() run under its lock. The picture may have
 * been painted between any two holds of the lock.
 */
struct raio_text_engine {
	/* The default font, then a smaller one or NULL. */
	const struct raio_typeface *typefaces[RAIO_MAX_TYPEFACES];
	u32 features;		/* RAIO_TEXT_* */
	u32 layers;		/* a bit for each enum raio_layers */
	u8 styles;		/* RAIO_CELL_BOLD and RAIO_CELL_REVERSE */
	u32 banks;		/* of CGRAM */

	/* Optional: refuse what the fields above cannot express. It may round scroll.frames. */
	bool (*check)(const struct raio_chip *chip, struct raio_text_settings *settings);
	/* Optional: called before all of the text is painted. */
	void (*setup)(struct raio_chip *chip);
	/* Write RAIO_BANK_SIZE bytes of user-defined glyphs to CGRAM. */
	void (*define)(struct raio_chip *chip, u32 bank, const u8 *bytes);
	/* Enter text mode with the cursor at the corner of a cell. */
	void (*seek)(struct raio_chip *chip, const struct raio_text_format *format,
		     struct raio_pos pos);
	/* Write the next character, and wait until the chip has finished with it. */
	void (*put)(struct raio_chip *chip, const struct raio_text_format *format,
		    const struct raio_cell *cell);

	/* These two end every update, so they send only what has changed. */
	void (*show)(struct raio_chip *chip, const struct raio_text_settings *settings,
		     const struct raio_cursor *cursor);
	/* Whenever @scroll changes, it is first called with RAIO_STILL. */
	void (*scroll)(struct raio_chip *chip, const struct raio_scroll *scroll);
};

static inline u32 raio_text_page(const struct raio_text_engine *engine)
{
	return engine->features & RAIO_TEXT_ONE_MEMORY ? 0 : 1;
}

static inline u8 raio_bits_if(bool condition, u8 bits)
{
	return condition ? bits : 0;
}

/* common-text.c */
void raio_text_send(struct raio_chip *chip, const struct raio_cell *cell, u32 busy_us);
void raio_text_clear_cell(struct raio_chip *chip, const struct raio_text_format *format,
			  const struct raio_cell *cell);

#endif
