// SPDX-License-Identifier: GPL-2.0-only
/* RA8806, from its specification, version 1.3. */

#include "chip.h"

#define STATUS_BUSY_BIT		7

#define WLCR			0x00
#define   WLCR_SRST		BIT(5)
#define   WLCR_TEXT		BIT(3)
#define   WLCR_DISPLAY_ON	BIT(2)
#define MISC			0x01
#define   MISC_FLICKER_FREE	BIT(7)
#define   MISC_BUSY_HIGH	BIT(5)
#define   MISC_XCK(n)		((n) << 2)	/* XCK = CLK / (8 >> n) */
#define ADSR			0x03
#define   ADSR_MIRROR_BYTES	BIT(3)
#define INTR			0x0f
#define   INTR_STATUS		0x07
#define CHWI			0x11
#define MAMR			0x12
#define   MAMR_VERTICAL		BIT(7)
#define   MAMR_SHOW_GRAY	0x00
#define   MAMR_SHOW_DDRAM1	0x10
#define   MAMR_SHOW_WIDE	0x60
#define   MAMR_SHOW_TALL	0x70
#define   MAMR_DDRAM(n)		(n)
#define AWRR			0x20
#define DWWR			0x21
#define AWBR			0x30
#define DWHR			0x31
#define CURX			0x60
#define CURY			0x70
#define BTMR			0x80
#define ITCR			0x90
#define KSCR1			0xa0
#define   KSCR1_SCAN_8X8	0x93
#define KSCR2			0xa1
#define   KSCR2_KEYS_DOWN	0x03
#define KSDR0			0xa2
#define   KSDR_HELD_LONG	BIT(7)
#define MWCR			0xb0
#define MRCR			0xb1
#define PCR			0xd0
#define   PCR_ON		BIT(7)	/* with the clock divided by 2 to the power of the rest */
#define PDCR			0xd1
#define FNCR			0xf0
#define   FNCR_FILL		BIT(3)
#define FVHT			0xf1
#define   FVHT_FOUR_TIMES	0xf0

#define DDRAM_WIDTH		320
#define DDRAM_HEIGHT		240

/* What the driver allows: for a fill, and for a half-width character at four times its size. */
#define FILL_LIMIT_MS		100
#define LARGEST_GLYPH_CLOCKS	581

/* Larger glass shows the two memories side by side, or one above the other. */
static bool ra8806_fits(unsigned int width, unsigned int height)
{
	if (width > DDRAM_WIDTH)
		return width <= 2 * DDRAM_WIDTH && !(width % 16) && height <= DDRAM_HEIGHT;
	return height <= DDRAM_HEIGHT || (height <= 2 * DDRAM_HEIGHT && !(height % 2));
}

static void ra8806_start(struct bus *bus)
{
	reg_write(bus, WLCR, 0);	/* a reset works only when awake */
	sleep_ms(10);
	reg_write(bus, WLCR, WLCR_SRST);
	sleep_ms(1);
}

static uint8_t ra8806_step_from(struct bus *bus, uint8_t row)
{
	reg_write(bus, MAMR, MAMR_VERTICAL | MAMR_SHOW_DDRAM1 | MAMR_DDRAM(1));
	reg_write(bus, CURY, row);
	reg_write(bus, MWCR, 0);
	return reg_read(bus, CURY);
}

static bool ra8806_obeys(struct bus *bus)
{
	/* These two numbers share no bit, so one survives any line that is low. */
	bool echoes = reg_echoes(bus, BTMR);

	return reg_echoes(bus, CHWI) && echoes && cursor_counts(bus, ra8806_step_from, 8);
}

static void ra8806_set_busy_level(struct bus *bus, bool high)
{
	reg_write(bus, MISC, high ? MISC_BUSY_HIGH : 0);
}

/* The part of the glass that one memory holds. */
static unsigned int memory_width(const struct panel *panel)
{
	return panel->width > DDRAM_WIDTH ? panel->width / 2 : panel->width;
}

static unsigned int memory_height(const struct panel *panel)
{
	return panel->height > DDRAM_HEIGHT ? panel->height / 2 : panel->height;
}

struct scan {
	uint8_t misc, itcr;
	unsigned int refresh_hz;
};

/* A line takes its pixels' clocks plus ITCR. Use the slowest XCK that has room for them. */
static struct scan choose_scan(const struct panel *panel)
{
	long pixels_per_clock = panel_property(panel, "raio,lcd-bus-width", 4) == 8 ? 8 : 4;
	unsigned int lines = memory_height(panel), xck = 0, idle;
	long busy = panel->width * panel->height / lines / pixels_per_clock;
	long line_clocks = panel->clock_hz / panel->refresh_hz / lines;

	while (xck < 3 && line_clocks / (8 >> xck) < busy)
		xck++;
	idle = clamp(line_clocks / (8 >> xck) - busy, 0, 255);
	return (struct scan){
		MISC_XCK(xck), idle, panel->clock_hz / (8 >> xck) / (busy + idle) / lines
	};
}

static unsigned int ra8806_set_refresh(struct bus *bus)
{
	struct scan scan = choose_scan(bus->panel);

	reg_write(bus, MISC, scan.misc);
	reg_write(bus, ITCR, scan.itcr);
	return scan.refresh_hz;
}

static void ra8806_set_pwm(struct bus *bus)
{
	const struct panel *panel = bus->panel;
	unsigned int least_hz = panel_property(panel, "raio,pwm-hz", 20000), shift = 0;

	if (panel_property_is(panel, "raio,pwm-function", "backlight"))
		reg_write(bus, PDCR, 255);
	else if (panel_property_is(panel, "raio,pwm-function", "contrast"))
		reg_write(bus, PDCR, panel_property(panel, "raio,contrast", 128));
	else
		return;

	while (shift < 15 && panel->clock_hz / 256 >> (shift + 1) >= least_hz)
		shift++;
	reg_write(bus, PCR, PCR_ON | shift);
}

static void move_cursor(struct bus *bus, uint8_t x, uint8_t y)
{
	reg_write(bus, CURX, x);
	reg_write(bus, CURY, y);
}

static uint8_t display_mode(const struct panel *panel)
{
	if (panel->width > DDRAM_WIDTH)
		return MAMR_SHOW_WIDE;
	return panel->height > DDRAM_HEIGHT ? MAMR_SHOW_TALL : MAMR_SHOW_DDRAM1;
}

static void ra8806_draw(struct bus *bus, const struct picture *picture)
{
	const struct panel *panel = bus->panel;
	unsigned int width = memory_width(panel), height = memory_height(panel);
	unsigned int halves = panel->width * panel->height / width / height;
	uint8_t show = is_gray(picture) ? MAMR_SHOW_GRAY : display_mode(panel);

	reg_write(bus, AWRR, width / 8 - 1);
	reg_write(bus, AWBR, height - 1);
	reg_write(bus, DWWR, width / 8 - 1);
	reg_write(bus, DWHR, height - 1);
	reg_write(bus, ADSR, panel->mirrored_bytes ? ADSR_MIRROR_BYTES : 0);
	ra8806_set_refresh(bus);
	ra8806_set_pwm(bus);
	if (picture->like_driver)
		reg_write(bus, MISC, choose_scan(panel).misc | MISC_FLICKER_FREE);

	for (unsigned int half = 0; half < halves; half++) {
		reg_write(bus, MAMR, show | MAMR_DDRAM(half + 1));
		move_cursor(bus, 0, 0);
		bus_write(bus, 1, MWCR);
		for (unsigned int y = 0; y < lines_of(picture, height); y++)
			write_line(bus, 0, picture, half * (panel->width - width),
				   half * (panel->height - height) + y, width);
	}

	/* Flicker-free mode is for writing graphics only. */
	reg_write(bus, MISC, choose_scan(panel).misc);
	reg_write(bus, MAMR, show | MAMR_DDRAM(1));
}

static void ra8806_switch_on(struct bus *bus)
{
	reg_write(bus, WLCR, WLCR_DISPLAY_ON);
}

/* The widest window, at the slowest XCK, which is 8 clocks. */
static void ra8806_stretch_lines(struct bus *bus, bool longer)
{
	reg_write(bus, DWWR, DDRAM_WIDTH / 8 - 1);
	reg_write(bus, MISC, MISC_XCK(0));
	reg_write(bus, ITCR, longer ? 255 : 255 - ra8806.added_line_clocks / 8);
}

static void ra8806_read_line(struct bus *bus, unsigned int y, uint8_t *bytes, unsigned int count)
{
	move_cursor(bus, 0, y);
	bus_write(bus, 1, MRCR);
	while (count--)
		*bytes++ = bus_read(bus, 0);
}

static void ra8806_advise_streaming(const struct panel *panel)
{
	static const struct flag flag = { "no_flicker_free", "raio,no-flicker-free" };

	if (!panel_has(panel, flag.property))
		advise_flag(&flag, true);
}

static void ra8806_type_spaces(struct bus *bus)
{
	reg_write(bus, WLCR, WLCR_TEXT);
	move_cursor(bus, FIRST_CELL, 0);
	for (unsigned int i = 0; i < CELLS; i++) {
		reg_write(bus, MWCR, ' ');
		sleep_ms(1);
	}
	reg_write(bus, WLCR, 0);
}

/*
 * Writes a register, and returns how many nanoseconds the chip was then seen to be busy.
 * That is never too long, however late the status is read.
 */
static long long time_busy(struct bus *bus, uint8_t reg, uint8_t value)
{
	long long start, seen = 0, asked;

	reg_write(bus, reg, value);
	start = now_ns();
	while ((asked = now_ns() - start) < NS_PER_S && bus_read_bit(bus, 1, STATUS_BUSY_BIT))
		seen = asked;
	return seen;
}

static void examine_fill(struct bus *bus)
{
	static const struct flag busy = { "busy", "busy-gpios" };
	long long us = time_busy(bus, FNCR, FNCR_FILL) / 1000;

	finding("Clearing the glass", "at least %lld us", us);
	if (us < FILL_LIMIT_MS * 1000)
		return;
	advise_against_reading(bus->panel);
	if (panel_has(bus->panel, busy.property))
		advise_flag(&busy, false);
}

static void examine_large_text(struct bus *bus)
{
	long long clocks;

	if (bus->panel->width < 8 * 4 || bus->panel->height < CELL_HEIGHT * 4)
		return;

	reg_write(bus, WLCR, WLCR_TEXT);
	reg_write(bus, FVHT, FVHT_FOUR_TIMES);
	move_cursor(bus, 0, 0);
	clocks = time_busy(bus, MWCR, ' ') * bus->panel->clock_hz / NS_PER_S;
	reg_write(bus, FVHT, 0);
	reg_write(bus, WLCR, 0);
	finding("Enlarged text", "at least %lld clocks, %s", clocks,
		clocks > LARGEST_GLYPH_CLOCKS ? "so it needs read or busy" : "as expected");
}

static void ra8806_examine(struct bus *bus)
{
	reg_write(bus, INTR, INTR_STATUS);
	finding("Writing 1 to INTR's status", "%s",
		reg_read(bus, INTR) & INTR_STATUS ? "sets it" : "leaves it");
	reg_write(bus, INTR, 0);

	examine_large_text(bus);
	examine_fill(bus);
}

static bool ra8806_gray_fits(unsigned int width, unsigned int height)
{
	return width == DDRAM_WIDTH && height == DDRAM_HEIGHT;
}

static int ra8806_read_key(struct bus *bus)
{
	int code = -1;

	reg_write(bus, KSCR1, KSCR1_SCAN_8X8);
	sleep_ms(100);
	if (reg_read(bus, KSCR2) & KSCR2_KEYS_DOWN)
		code = reg_read(bus, KSDR0) & ~KSDR_HELD_LONG;
	reg_write(bus, KSCR1, 0);
	return code;
}

const struct chip ra8806 = {
	.name = "RA8806",
	.compatibles = { "raio,ra8806" },
	.width = 320,
	.height = 240,
	.clock_hz = 8000000,
	.slowest_clock_hz = 4000000,
	.phase_clocks = 2,
	.sizes = "up to 640x240 or 320x480",
	.reset_ms = 5,		/* for the crystal to start */
	.after_reset_ms = 10,
	.has_4_bit_bus = true,
	.can_mirror_bytes = true,
	.index_rs = 1,
	.idle_read_rs = 1,	/* status */
	.fits = ra8806_fits,
	.start = ra8806_start,
	.obeys = ra8806_obeys,
	.set_busy_level = ra8806_set_busy_level,
	.draw = ra8806_draw,
	.switch_on = ra8806_switch_on,
	.set_refresh = ra8806_set_refresh,
	.stretch_lines = ra8806_stretch_lines,
	.added_line_clocks = 1024,
	.read_line = ra8806_read_line,
	.advise_streaming = ra8806_advise_streaming,
	.type_spaces = ra8806_type_spaces,
	.examine = ra8806_examine,
	.gray_doubt = GRAY_ORDER,
	.gray_fits = ra8806_gray_fits,
	.read_key = ra8806_read_key,
};
