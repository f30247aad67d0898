// SPDX-License-Identifier: GPL-2.0-only
/* RA8816 on its parallel bus, from the manual of the OCMJ4X9E module. */

#include "chip.h"

#define PWRR			0x01
#define   PWRR_SRST		BIT(7)
#define   PWRR_MCLR		BIT(6)
#define   PWRR_DISPLAY_ON	BIT(1)
#define SYSR			0x02
#define MWMR			0x03
#define   MWMR_HALF_WIDTH	2
#define X_CUR			0x05
#define Y_CUR			0x06
#define SCOR			0x0c
#define CSTR			0x10
#define DRCR_A			0x11
#define   DRCR_A_SUPPLIES_ON	0xf0
#define DRCR_B			0x12
#define   DRCR_B_IRS		BIT(2)
#define IODR			0x14
#define   IODR_BACKLIGHT	BIT(0)

#define MAX_WIDTH		144
#define MAX_HEIGHT		64
#define WAKE_MS			250
/* One public driver waits this long after each byte of graphics, on a serial bus. */
#define BYTE_NS			50000

static bool ra8816_fits(unsigned int width, unsigned int height)
{
	return width <= MAX_WIDTH && height <= MAX_HEIGHT && !(width % 16) && !(height % 16);
}

static void ra8816_set_size(struct bus *bus, unsigned int width, unsigned int height)
{
	reg_write(bus, SYSR, (width / 16 - 1) << 4 | (height / 16 - 1));
}

/* The manual does not say that the bit clears itself. */
static void ra8816_command(struct bus *bus, uint8_t pwrr)
{
	reg_write(bus, PWRR, pwrr);
	sleep_ms(1);
	reg_write(bus, PWRR, 0);
}

static void write_memory(struct bus *bus, uint8_t byte)
{
	bus_write(bus, 1, byte);
	wait_ns(BYTE_NS);
}

static void ra8816_start(struct bus *bus)
{
	reg_write(bus, PWRR, 0);
	sleep_ms(WAKE_MS);
	ra8816_command(bus, PWRR_SRST);
}

static uint8_t ra8816_step_from(struct bus *bus, uint8_t column)
{
	reg_write(bus, X_CUR, column);
	write_memory(bus, 0xff);
	return reg_read(bus, X_CUR);
}

/* Reads twice, so that it works whether or not the first read is a dummy. */
static uint8_t ra8816_read_memory(struct bus *bus)
{
	reg_write(bus, X_CUR, 0);
	bus_read(bus, 1);
	return bus_read(bus, 1);
}

/* The cursor places only DB0 to DB4. The bits that clear and reset place DB6 and DB7. */
static bool ra8816_obeys(struct bus *bus)
{
	bool echoes = reg_echoes(bus, SCOR);

	ra8816_set_size(bus, MAX_WIDTH, MAX_HEIGHT);
	if (!cursor_counts(bus, ra8816_step_from, 5) || ra8816_read_memory(bus) != 0xff)
		return false;

	ra8816_command(bus, PWRR_MCLR);
	if (ra8816_read_memory(bus))
		return false;

	ra8816_command(bus, PWRR_SRST);
	return echoes && !reg_read(bus, SYSR);
}

static void ra8816_set_drive(struct bus *bus)
{
	const struct panel *panel = bus->panel;
	unsigned int bias = clamp(panel_property(panel, "raio,bias", 9), 5, 9);
	unsigned int contrast = clamp(panel_property(panel, "raio,contrast", 15), 0, 31);
	unsigned int current = clamp(panel_property(panel, "raio,drive-current", 3), 0, 3);
	unsigned int ratio = clamp(panel_property(panel, "raio,regulator-ratio", 64), 30, 64);

	reg_write(bus, CSTR, (bias - 5) << 5 | contrast);
	reg_write(bus, DRCR_A, DRCR_A_SUPPLIES_ON);
	/* In steps of 0.5 from 3.0, but the last is 6.4. */
	reg_write(bus, DRCR_B, (ratio + 1 - 30) / 5 << 3 | DRCR_B_IRS | current);
}

static void move_cursor(struct bus *bus, uint8_t x, uint8_t y)
{
	reg_write(bus, X_CUR, x);
	reg_write(bus, Y_CUR, y);
}

static void ra8816_draw(struct bus *bus, const struct picture *picture)
{
	const struct panel *panel = bus->panel;

	ra8816_set_size(bus, panel->width, panel->height);
	ra8816_set_drive(bus);
	for (unsigned int y = 0; y < lines_of(picture, panel->height); y++) {
		move_cursor(bus, 0, y);
		for (unsigned int x = 0; x < panel->width; x += 8) {
			bus_write(bus, 1, picture_byte(panel, picture, x, y, 0));
			if (!picture->like_driver || x + 8 == panel->width)
				wait_ns(BYTE_NS);
		}
	}
}

static void ra8816_switch_on(struct bus *bus)
{
	reg_write(bus, IODR, IODR_BACKLIGHT);
	reg_write(bus, PWRR, PWRR_DISPLAY_ON);
}

static void ra8816_read_line(struct bus *bus, unsigned int y, uint8_t *bytes, unsigned int count)
{
	move_cursor(bus, 0, y);
	while (count--) {
		*bytes++ = bus_read(bus, 1);
		wait_ns(BYTE_NS);
	}
}

/* The delay goes into at least two phases of each cycle. */
static void ra8816_advise_streaming(const struct panel *panel)
{
	advise_number("delay_ns", "raio,bus-delay-ns",
		      clamp(2 * panel->delay_ns, BYTE_NS / 2, 2 * BYTE_NS));
}

static void ra8816_type_spaces(struct bus *bus)
{
	reg_write(bus, MWMR, MWMR_HALF_WIDTH);
	move_cursor(bus, FIRST_CELL, 0);
	for (unsigned int i = 0; i < CELLS; i++) {
		bus_write(bus, 1, ' ');
		sleep_ms(2);
	}
	reg_write(bus, MWMR, 0);
}

static void ra8816_examine(struct bus *bus)
{
	reg_write(bus, PWRR, PWRR_MCLR);
	sleep_ms(1);
	finding("PWRR's MCLR", "%s",
		reg_read(bus, PWRR) & PWRR_MCLR ? "stays set" : "clears itself");
	reg_write(bus, PWRR, 0);
}

const struct chip ra8816 = {
	.name = "RA8816",
	.compatibles = { "raio,ra8816" },
	.width = MAX_WIDTH,
	.height = MAX_HEIGHT,
	.sizes = "up to 144x64, in steps of 16",
	.reset_ms = 30,
	.after_reset_ms = 300,
	.has_4_bit_bus = true,
	.index_rs = 0,
	.idle_read_rs = 1,	/* memory */
	.fits = ra8816_fits,
	.start = ra8816_start,
	.obeys = ra8816_obeys,
	.draw = ra8816_draw,
	.switch_on = ra8816_switch_on,
	.read_line = ra8816_read_line,
	.advise_streaming = ra8816_advise_streaming,
	.type_spaces = ra8816_type_spaces,
	.examine = ra8816_examine,
};
