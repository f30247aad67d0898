// SPDX-License-Identifier: GPL-2.0-only
/* The RA8835's way out of memory: frame rate and screen blocks. */
#include "ra8835.h"

static u32 line_clocks(const struct sim_panel *p)
{
	return 9 * (p->reg[TC_R] + 1) + 1;
}

bool ra8835_scanning(const struct sim_panel *p)
{
	return sim_mod(p->now, sim_clocks(p, line_clocks(p))) <
	       sim_clocks(p, 9 * (p->reg[C_R] + 1));
}

u32 ra8835_frame_clocks(const struct sim_panel *p)
{
	return line_clocks(p) * (p->reg[L_F] + 1);
}

void ra8835_get_scan(const struct sim_panel *p, struct sim_scan *scan)
{
	scan->cell_width = (p->reg[FX] & 7) + 1;
	scan->width = sim_min(p->reg[C_R] + 1, SIM_ROW_BYTES - 1) * scan->cell_width;
	scan->height = p->reg[L_F] + 1;
	sim_set_frame_clocks(p, scan, ra8835_frame_clocks(p));
}

void ra8835_scan_row(struct sim_panel *p, const struct sim_scan *scan, u32 y, struct sim_row *row)
{
	u8 flash = p->reg[FLASH], overlay = p->reg[OVERLAY];
	u64 frames = sim_frames_since(p, scan, 0);
	bool first = sed1335_lit(flash >> 2, frames, 32);
	bool second = sed1335_lit(flash >> 4, frames, 32);
	bool third = sed1335_lit(flash >> 6, frames, 32);
	struct sed1335_line line = {
		.bytes = scan->width / scan->cell_width,
		.cursor_lit = sed1335_cursor_lit(flash, frames),
	};

	/* With two layers, block 3 is the rest of layer 1. Block 4 needs a dual panel. */
	if (y <= p->reg[SL1])
		line.layers[0] = sed1335_find_block(p, SAD1, y, !(overlay & BLOCK1_GRAPHICS),
						    first);
	else if (!(overlay & THREE_LAYERS))
		line.layers[0] = sed1335_find_block(p, SAD3, y - p->reg[SL1] - 1,
						    !(overlay & BLOCK3_GRAPHICS), third);
	if (y <= p->reg[SL2])
		line.layers[1] = sed1335_find_block(p, SAD2, y, false, second);
	if (overlay & THREE_LAYERS)
		line.layers[2] = sed1335_find_block(p, SAD3, y, false, third);
	sed1335_scan_line(p, &ra8835_variant, &line, row);
}
