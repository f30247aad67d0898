// SPDX-License-Identifier: GPL-2.0-only
/* The SED1335's commands, from the manual of the ZX320240A module. */

#include "sed1335.h"

#define MWRITE			0x42
#define SCROLL			0x44
#define CSRW			0x46
#define CSRR			0x47
#define CSRDIR_RIGHT		0x4c
#define DISP_ON			0x59
#define   DISP_FIRST_BLOCK	0x04
#define HDOT_SCR		0x5a
#define OVLAY			0x5b
#define   OVLAY_GRAPHICS	0x0c

static void write_parameters(struct bus *bus, const uint8_t *parameters, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		bus_write(bus, 0, parameters[i]);
}

void sed1335_describe_scan(struct bus *bus, unsigned int bytes, unsigned int total)
{
	const uint8_t parameters[] = {
		SYSTEM_ONE_SCREEN,
		0x87, 0x07,		/* cells of 8x8 */
		bytes - 1,		/* C/R */
		total - 1,		/* TC/R */
		bus->panel->height - 1,	/* L/F */
		bytes, 0,		/* AP */
	};

	write_parameters(bus, parameters, sizeof(parameters));
	bus_write(bus, 1, CSRDIR_RIGHT);
}

void sed1335_set_cursor(struct bus *bus, uint8_t address)
{
	reg_write(bus, CSRW, address);
	bus_write(bus, 0, 0);
}

static uint8_t get_cursor(struct bus *bus)
{
	bus_write(bus, 1, CSRR);
	return bus_read(bus, 1);
}

static uint8_t step_from(struct bus *bus, uint8_t address)
{
	sed1335_set_cursor(bus, address);
	reg_write(bus, MWRITE, 0);
	return get_cursor(bus);
}

bool sed1335_obeys(struct bus *bus)
{
	bool echoes;

	sed1335_set_cursor(bus, 0xff);
	echoes = get_cursor(bus) == 0xff;
	return cursor_counts(bus, step_from, 8) && echoes;
}

void sed1335_write_picture(struct bus *bus, const struct picture *picture)
{
	const struct panel *panel = bus->panel;
	/* Every block starts at address 0; the first two are as high as the glass. */
	const uint8_t blocks[10] = { [2] = panel->height - 1, [5] = panel->height - 1 };

	bus_write(bus, 1, SCROLL);
	write_parameters(bus, blocks, sizeof(blocks));
	reg_write(bus, HDOT_SCR, 0);
	reg_write(bus, OVLAY, OVLAY_GRAPHICS);
	sed1335_set_cursor(bus, 0);
	bus_write(bus, 1, MWRITE);
	for (unsigned int y = 0; y < lines_of(picture, panel->height); y++)
		write_line(bus, 0, picture, 0, y, panel->width);
}

void sed1335_switch_on(struct bus *bus)
{
	reg_write(bus, DISP_ON, DISP_FIRST_BLOCK);
}

/* A driver that reads can tell a reset only by the cursor's address, so it must be lost. */
void sed1335_examine(struct bus *bus)
{
	static const uint8_t address = 0xa3;
	bool survives;

	if (!is_wired(bus->panel, PIN_RESET))
		return;

	sed1335_set_cursor(bus, address);
	bus_reset(bus);
	survives = get_cursor(bus) == address;
	finding("A reset", "%s the cursor's address", survives ? "keeps" : "loses");
	if (survives && advise_against_reading(bus->panel))
		advise_number("check_ms", "raio,check-interval-ms", 1000);
}
