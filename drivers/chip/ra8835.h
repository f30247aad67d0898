/* SPDX-License-Identifier: GPL-2.0-only */
/* RA8835 and S1D13700 commands, named as in the ZX320240A manual, and the driver's memory map. */
#ifndef RAIO_RA8835_H
#define RAIO_RA8835_H

#include "chip.h"

#define RA8835_SYSTEM_SET	0x40
#define  SYSTEM_SET_P1		0x30	/* one panel, the built-in 8x8 font, no top margin */
#define  SYSTEM_SET_WF		BIT(7)	/* two-frame AC drive */
#define RA8835_MWRITE		0x42
#define RA8835_SCROLL		0x44
#define RA8835_CSRW		0x46
#define RA8835_CSRR		0x47
#define RA8835_CSRDIR_RIGHT	0x4c
#define RA8835_CSRDIR_DOWN	0x4f
#define RA8835_SLEEP_IN		0x53
#define RA8835_DISP_OFF		0x58
#define RA8835_DISP_ON		0x59
#define  DISP_LAYER2_ON		BIT(4)
#define RA8835_HDOT_SCR		0x5a	/* misprinted in section 7-3-7 */
#define RA8835_OVLAY		0x5b

#define RA8835_MIN_WIDTH	64
#define RA8835_CELL		8	/* pixels across and down a character */

/*
 * Only layer 1 can be text, so the picture is layer 2. Memory holds the user's glyphs
 * (codes 80h to 9Fh, with SAG at 0), the text, and then the picture, which slides
 * through the rest when it scrolls. If they do not all fit, there is no text.
 */
#define RA8835_CGRAM_START	(0x80 * RA8835_CELL)
#define RA8835_TEXT_START	(0xa0 * RA8835_CELL)

struct ra8835 {
	/* A line takes byte_clocks for each byte of TC/R, and line_clocks more. */
	u32 byte_clocks, line_clocks;
	u32 read_pause_us;	/* between a write and a read */
	bool no_sleep;

	u32 start;		/* the address of the picture */
	u32 lowest, highest;	/* the limits of that; lowest is 0 if there is no text */
	u32 copied;		/* memory from highest up to here has been copied to lowest */
	u8 layers;		/* the parameter of DISP ON */
	u8 overlay;		/* the parameter of OVLAY */

	/* What the chip has been told. */
	u32 line_bytes;
	u32 shown_start;
	u16 cursor;
	u8 direction;
	bool display_on;
};

/* ra8835-commands.c: operations of struct raio_chip_info */
u32 ra8835_nearest_refresh(const struct raio_chip *chip, u32 hz);
void ra8835_setup(struct raio_chip *chip);
void ra8835_detect(struct raio_chip *chip);
void ra8835_verify(struct raio_chip *chip);
void ra8835_control(struct raio_chip *chip);
void ra8835_start(struct raio_chip *chip, u32 page, const struct raio_step *step);
void ra8835_send(struct raio_chip *chip, const u8 *bytes, size_t len);
void ra8835_prepare_scroll(struct raio_chip *chip, int rows, const u8 *shown);
bool ra8835_scroll(struct raio_chip *chip, int rows);

/* ra8835-commands.c: helpers for each chip's own operations, and for text */
int ra8835_lay_out(struct raio_chip *chip, u32 memory);
void ra8835_send_system(struct raio_chip *chip);
void ra8835_send_layers(struct raio_chip *chip);
void ra8835_sleep_in(struct raio_chip *chip, u32 frames);
void ra8835_run_from(struct raio_chip *chip, u16 address);
void ra8835_send_display(struct raio_chip *chip);

#endif
