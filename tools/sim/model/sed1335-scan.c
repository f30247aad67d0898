// SPDX-License-Identifier: GPL-2.0-only
/*
 * A line of the glass on the RA8835 and the S1D13700: layers, characters and the cursor.
 * Section numbers are those of the ZX320240A's manual, then Epson's.
 */
#include "sed1335.h"

/* Two bits say off, on or flashing, which is lit for 7 parts in 10 (7-3-1; table 10-6). */
bool sed1335_lit(u32 bits, u64 frames, u32 period)
{
	bits &= 3;
	return bits == 1 || (bits && sim_mod(frames, period) * 10 < period * 7);
}

bool sed1335_cursor_lit(u32 bits, u64 frames)
{
	return sed1335_lit(bits, frames, bits & 1 ? 64 : 32);
}

/* For @line of the block whose address is in register @sad */
struct sed1335_block sed1335_find_block(const struct sim_panel *p, u32 sad, u32 line, bool text,
					bool shown)
{
	u32 height = text ? p->reg[FY] + 1 : 1;

	/* IV = 0 moves the characters down by a line, to leave a border. */
	if (text && !(p->reg[SYSTEM_P1] & IV) && !line--)
		return (struct sed1335_block) { .glyph_row = ~0U };

	return (struct sed1335_block) {
		.start = sed1335_word(p, sad) + line / height * sed1335_word(p, AP),
		.glyph_row = line % height,
		.text = text,
		.shown = shown,
	};
}

static u8 fetch(struct sim_panel *p, u16 address)
{
	if (address < sim_memory_size(p))
		return sim_show(p, address);

	/* Junk, but the same in every frame */
	p->saw_noise = true;
	return address * 73 + 41;
}

/* 9-3 and 9-4; 13.2 and 13.3 */
static u8 character_row(struct sim_panel *p, const struct sed1335_variant *variant, u8 code,
			u32 row)
{
	u32 height = p->reg[SYSTEM_P1] & M2 ? 16 : 8;
	int place = variant->cgram_place(p, code);
	u16 cgram = sed1335_word(p, variant->sag);
	const struct sim_font_glyph *glyph;

	if (place >= 0)
		return row < height ? fetch(p, cgram + place * height + row) : 0;

	glyph = row < 8 ? sim_font_find(&p->font, code) : NULL;
	return glyph ? sim_font_small_row(glyph, row) : 0;
}

static u8 block_byte(struct sim_panel *p, const struct sed1335_variant *variant,
		     const struct sed1335_block *block, u32 x)
{
	u8 byte;

	if (!block->shown)
		return 0;
	byte = fetch(p, block->start + x);
	return block->text ? character_row(p, variant, byte, block->glyph_row) : byte;
}

/* In graphics a row is one line, so the cursor is a bar (7-3-3; 12.3.3). */
static u8 cursor_byte(const struct sim_panel *p, const struct sed1335_variant *variant,
		      const struct sed1335_block *block, u32 x)
{
	u8 crx = p->reg[variant->crx], cry = p->reg[variant->crx + 1];
	u32 last = block->text ? cry & 0x0f : 0;

	if ((u16)(block->start + x) != sed1335_word(p, variant->cursor) || block->glyph_row > last)
		return 0;
	if (block->glyph_row < last && !(cry & BLOCK_CURSOR))
		return 0;
	return 0xff00 >> ((crx & 7) + 1);
}

/* 7-3-5-4; table 10-9 */
static u8 compose(u8 overlay, u8 first, u8 second, u8 third)
{
	switch (overlay & 3) {
	case 1:
		return (first ^ second) | third;
	case 2:
		return (first & second) | third;
	default:
		return first | second | third;
	}
}

void sed1335_scan_line(struct sim_panel *p, const struct sed1335_variant *variant,
		       const struct sed1335_line *line, struct sim_row *row)
{
	u8 overlay = p->reg[variant->overlay], dots = p->reg[variant->dots];
	const struct sed1335_block *layers = line->layers;
	const struct sed1335_block *cursor_layer = &layers[overlay & THREE_LAYERS ? 2 : 0];

	/* HDOT SCR brings in part of one more byte. */
	for (u32 x = 0; x < line->bytes + !!dots; x++) {
		row->bits[x] = compose(overlay, block_byte(p, variant, &layers[0], x),
				       block_byte(p, variant, &layers[1], x),
				       block_byte(p, variant, &layers[2], x));
		if (line->cursor_lit)
			row->bits[x] ^= cursor_byte(p, variant, cursor_layer, x);
	}
	for (u32 x = 0; dots && x < line->bytes; x++)
		row->bits[x] = row->bits[x] << dots | row->bits[x + 1] >> (8 - dots);
}
