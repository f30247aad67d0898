// SPDX-License-Identifier: GPL-2.0-only
/* raio-check: test a panel and its wiring without the driver. See raio-check(8). */

#include <stdio.h>
#include <stdlib.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "chip.h"
#include "steps.h"

static void describe(const struct panel *panel)
{
	printf("%s, %ux%u, %u-bit %s bus\n", panel->chip->name, panel->width, panel->height,
	       panel->data_lines, is_wired(panel, PIN_WR) ? "8080" : "6800");
	for (enum pin_id pin = 0; pin < PIN_COUNT; pin++)
		if (is_wired(panel, pin))
			printf("  %-6s%s:%u\n", pin_kinds[pin].label, panel->pins[pin].gpiochip,
			       panel->pins[pin].offset);

	if (panel_has(panel, "vdd-supply"))
		printf("The node has a vdd-supply, which raio-check cannot switch on.\n");
}

/* Each step relies on the one before it, so the first that finds a fault is the last. */
static void check_wiring(struct bus *bus)
{
	if (!bus->faults)
		diagnose_shorts(bus);
	if (!bus->faults)
		bus_reset(bus);
	if (!bus->faults && bus->panel->may_read)
		diagnose_by_reading(bus);
	if (!bus->faults)
		bus->panel->chip->start(bus);
}

static void show_pattern(struct bus *bus)
{
	const struct panel *panel = bus->panel;

	panel->chip->draw(bus, &(struct picture){ .motif = MOTIF_PATTERN });
	panel->chip->switch_on(bus);
	if (bus->faults)
		return;

	if (panel->may_read)
		printf("The chip answers, and every data line reaches its own pin.\n");
	else
		printf("Nothing was read, so an open or swapped line would go unseen.\n");
	printf("The glass should show a frame, diagonals, and a square at the top left.\n");
	/* Released lines may drift, and RESET with them. */
	allow_signals(true);
	sleep(panel->show_seconds);
}

/* A chip that gives no answer may still listen, and then the panel works write-only. */
static void try_without_reading(struct bus *bus)
{
	unsigned int faults = bus->faults;

	printf("Trying without reading...\n");
	bus->panel->may_read = false;
	if (!show_cards(bus, (struct settled){}) || bus->faults != faults)
		return;

	finding("Reading", "fails, although writing works");
	advise_against_reading(bus->panel);
}

static void settle_doubts(struct bus *bus)
{
	struct settled settled = {};

	if (bus->panel->may_read)
		settled = read_back(bus);
	else
		finding("Registers", "not read");
	if (!bus->faults)
		show_cards(bus, settled);
}

static void print_summary(const struct panel *panel)
{
	struct utsname system;

	printf("\n--- raio-check report: paste from here ---\n");
	panel_print_board();
	if (!uname(&system))
		printf("Kernel: %s %s %s\n", system.release, system.version, system.machine);
	panel_print_node(panel);
	printf("Panel: ");
	describe(panel);
	print_findings();
	print_advice();
	printf("--- to here ---\n");
}

int main(int argc, char **argv)
{
	struct panel panel;
	struct bus bus;

	setlinebuf(stdout);
	panel_from_arguments(&panel, argc, argv);
	describe(&panel);

	bus_open(&bus, &panel);
	check_wiring(&bus);
	if (!panel.report && !bus.faults)
		show_pattern(&bus);
	else if (panel.report && !bus.faults)
		settle_doubts(&bus);
	else if (panel.report && bus.no_answer)
		try_without_reading(&bus);
	bus_close(&bus);

	if (panel.report)
		print_summary(&panel);
	return bus.faults ? EXIT_FAULT : EXIT_SUCCESS;
}
