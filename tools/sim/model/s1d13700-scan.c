// SPDX-License-Identifier: GPL-2.0-only
/* The S1D13700's way out of memory: frame rate, screen blocks and greys. */
#include "s1d13700.h"

static u32 round_up_to_16(u32 value)
{
	return (value + 15) / 16 * 16;
}

/* The formulas of section 15.1.1, with its letters. The result is in units of 2 x ClockDiv. */
static u32 line_units(const struct sim_panel *p)
{
	u32 fx = (p->reg[FX] & 0x0f) + 1, cr = (p->reg[C_R] + 1) / s1d13700_bpp(p);
	u32 a = sim_max(p->reg[TC_R] + 1, cr) - cr, b, c;

	if (s1d13700_bpp(p) == 4)
		return (a + 2) + 2 * round_up_to_16(cr * fx / 16) + 2;
	if (s1d13700_bpp(p) == 2)
		return (a + 1) + round_up_to_16(cr * fx / 8) + 1;

	b = cr * fx / (fx < 8 ? 4 : 8);
	c = round_up_to_16(b);
	return sim_max(a + (b * (fx < 8 ? 8 : 16) / fx + c - b) / 2, 1);
}

u32 s1d13700_frame_clocks(const struct sim_panel *p)
{
	return 2 * p->config.clock_divider * (p->reg[L_F] + 1) * line_units(p);
}

void s1d13700_get_scan(const struct sim_panel *p, struct sim_scan *scan)
{
	u32 bpp = s1d13700_bpp(p);

	scan->cell_width = (p->reg[FX] & 0x0f) + 1;
	scan->width = (p->reg[C_R] + 1) / bpp * scan->cell_width;
	scan->height = p->reg[L_F] + 1;
	scan->packed_bits = bpp > 1 ? bpp : 0;
	sim_set_frame_clocks(p, scan, s1d13700_frame_clocks(p));
}

/* Tables 10-3 to 10-5: off, on, or flashing every 32 or 4 frames. Assumed: for half of them. */
static bool block_lit(u32 bits, u64 frames)
{
	bits &= 3;
	return bits == 1 || (bits && !(frames & (bits == 2 ? 16 : 2)));
}

/* Table 10-7 */
static void find_blocks(const struct sim_panel *p, u32 y, u64 frames, struct sed1335_block *layers)
{
	const u8 *reg = p->reg;
	bool dual = reg[SYSTEM_P1] & DUAL_PANEL, three = reg[OVERLAY] & THREE_LAYERS;
	bool first = block_lit(reg[ATTRIBUTES] >> 2, frames);
	bool second = block_lit(reg[ATTRIBUTES] >> 4, frames);
	bool third = block_lit(reg[ATTRIBUTES] >> 6, frames);
	u32 lower = dual ? (reg[L_F] + 1) / 2 : reg[SL1] + 1;

	if (y < lower && y <= reg[SL1])
		layers[0] = sed1335_find_block(p, SAD1, y,
					       !(reg[OVERLAY] & BLOCK1_GRAPHICS), first);
	else if (y >= lower && !three)
		layers[0] = sed1335_find_block(p, SAD3, y - lower,
					       !(reg[OVERLAY] & BLOCK3_GRAPHICS), third);

	if (dual && y >= lower)
		layers[1] = sed1335_find_block(p, SAD4, y - lower, false, second);
	else if (y <= reg[SL2])
		layers[1] = sed1335_find_block(p, SAD2, y, false, second);

	if (three)
		layers[2] = sed1335_find_block(p, SAD3, y, false, third);
}

void s1d13700_scan_row(struct sim_panel *p, const struct sim_scan *scan, u32 y,
		       struct sim_row *row)
{
	u64 frames = sim_frames_since(p, scan, 0);
	struct sed1335_line line = {
		.bytes = p->reg[C_R] + 1,
		.cursor_lit = sed1335_cursor_lit(p->reg[ATTRIBUTES], frames),
	};

	find_blocks(p, y, frames, line.layers);
	sed1335_scan_line(p, &s1d13700_variant, &line, row);
	if (scan->packed_bits && sim_reads(p, SIM_GRAY_LSB_FIRST))
		for (u32 x = 0; x < line.bytes; x++)
			row->bits[x] = sim_reverse_pixels(row->bits[x], scan->packed_bits);
}
