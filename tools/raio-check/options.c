// SPDX-License-Identifier: GPL-2.0-only
/* The command line. */

#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "chip.h"

const struct pin_kind pin_kinds[PIN_COUNT] = {
	{ "DB0", "data", false }, { "DB1", NULL, false }, { "DB2", NULL, false },
	{ "DB3", NULL, false }, { "DB4", NULL, false }, { "DB5", NULL, false },
	{ "DB6", NULL, false }, { "DB7", NULL, false },
	[PIN_RS] = { "RS", "rs", false },
	[PIN_WR] = { "WR", "wr", true },
	[PIN_RD] = { "RD", "rd", true },
	[PIN_ENABLE] = { "E", "enable", false },
	[PIN_RW] = { "R/W", "rw", false },
	[PIN_CS] = { "CS", "cs", true },
	[PIN_RESET] = { "RESET", "reset", true },
	[PIN_BUSY] = { "BUSY", "busy", false },
};

#define MIN_CLOCK_HZ	1000000
#define MAX_CLOCK_HZ	60000000
#define MAX_DELAY_NS	100000

/* A pin's option has the number of the pin. */
enum option_id {
	OPT_CHIP = PIN_COUNT,
	OPT_NODE,
	OPT_GPIOCHIP,
	OPT_SIZE,
	OPT_CLOCK,
	OPT_DELAY,
	OPT_TIME,
	OPT_DIVIDER,
	OPT_LOW_NIBBLE,
	OPT_MIRROR_BYTES,
	OPT_READ,
	OPT_REPORT,
	OPT_HELP,
	OPT_COUNT,
};

static const char help[] =
	"Usage: raio-check [--node=NAME] [OPTION...]\n"
	"       raio-check --chip=CHIP --data=LINES --rs=LINE --wr=LINE [OPTION...]\n"
	"Show a test pattern on a RAiO LCD module, and look for wiring faults.\n"
	"The first form takes the panel from the device tree. Unbind the driver first.\n"
	"\n"
	"  --read            also read from the module, to find open and swapped lines.\n"
	"                    A 5 V MODULE WITHOUT A LEVEL SHIFTER WILL DAMAGE THE BOARD.\n"
	"  --report          find the overlay parameters that this module needs, by reading\n"
	"                    (with --read) and by asking what the glass shows\n"
	"  --node=NAME       which panel, if the device tree has several\n"
	"  --chip=CHIP       ra8806, ra8816, ra8822, ra8835 or s1d13700\n"
	"  --data=LINES      DB0 to DB7, or DB0 to DB3, with commas between\n"
	"  --rs=LINE         RS, also called A0\n"
	"  --wr=LINE, --rd=LINE          the strobes of an 8080 bus\n"
	"  --enable=LINE, --rw=LINE      E and R/W of a 6800 bus\n"
	"  --cs=LINE, --reset=LINE, --busy=LINE\n"
	"  --gpiochip=NAME   for a LINE that names none (the node's, or gpiochip0)\n"
	"  --size=WxH        the glass, in pixels\n"
	"  --clock=HZ        the module's crystal\n"
	"  --divider=N       the S1D13700's clock divider: 4, 8 or 16\n"
	"  --low-nibble      a 4-bit bus carries the low nibble first\n"
	"  --mirror-bytes    the glass shows each byte mirrored\n"
	"  --delay=NS        added to each phase of a bus cycle\n"
	"  --time=SECONDS    how long to keep the pattern up (10)\n"
	"  --help\n"
	"\n"
	"A LINE is a number, such as 17, or has its controller: gpiochip1:17.\n"
	"Exit status: 0 no fault found, 1 wiring fault, 2 bad usage, 3 GPIO not available.\n";

/* Keeps each option's text, since their meanings depend on one another. */
static void collect(const char *given[OPT_COUNT], int argc, char **argv)
{
	struct option options[OPT_COUNT + 1] = {
		{ "chip", required_argument, NULL, OPT_CHIP },
		{ "node", required_argument, NULL, OPT_NODE },
		{ "gpiochip", required_argument, NULL, OPT_GPIOCHIP },
		{ "size", required_argument, NULL, OPT_SIZE },
		{ "clock", required_argument, NULL, OPT_CLOCK },
		{ "delay", required_argument, NULL, OPT_DELAY },
		{ "time", required_argument, NULL, OPT_TIME },
		{ "divider", required_argument, NULL, OPT_DIVIDER },
		{ "low-nibble", no_argument, NULL, OPT_LOW_NIBBLE },
		{ "mirror-bytes", no_argument, NULL, OPT_MIRROR_BYTES },
		{ "read", no_argument, NULL, OPT_READ },
		{ "report", no_argument, NULL, OPT_REPORT },
		{ "help", no_argument, NULL, OPT_HELP },
	};
	struct option *next = &options[OPT_COUNT - PIN_COUNT];
	int id;

	for (id = 0; id < PIN_COUNT; id++) {
		const char *name = pin_kinds[id].name;

		if (name)
			*next++ = (struct option){ name, required_argument, NULL, id };
	}

	while ((id = getopt_long(argc, argv, "", options, NULL)) != -1) {
		if (id >= OPT_COUNT)
			errx(EXIT_USAGE, "try --help");
		given[id] = optarg ? optarg : "";
	}
	if (optind < argc)
		errx(EXIT_USAGE, "unexpected \"%s\"; try --help", argv[optind]);
}

/* Reads a number at *text, and moves *text past it and past the character @end. */
static unsigned int take_number(const char **text, char end, const char *option,
				unsigned long min, unsigned long max)
{
	char *rest;
	unsigned long number = strtoul(*text, &rest, 10);

	if (!isdigit((unsigned char)**text) || (*rest && tolower((unsigned char)*rest) != end) ||
	    number < min || number > max)
		errx(EXIT_USAGE, "--%s: expected a number from %lu to %lu at \"%s\"", option, min,
		     max, *text);
	*text = *rest ? rest + 1 : rest;
	return number;
}

static unsigned int parse_lines(struct panel *panel, enum pin_id first, const char *text,
				const char *gpiochip)
{
	unsigned int count = 0, max = first == PIN_DB0 ? 8 : 1;
	const char *option = pin_kinds[first].name;

	do {
		struct pin *pin = &panel->pins[first + count];
		int length = strcspn(text, ":,");

		if (count++ == max)
			errx(EXIT_USAGE, "--%s: too many lines", option);

		if (length && text[length] == ':') {
			snprintf(pin->gpiochip, sizeof(pin->gpiochip), "%.*s", length, text);
			text += length + 1;
		} else {
			snprintf(pin->gpiochip, sizeof(pin->gpiochip), "%s", gpiochip);
		}
		pin->offset = take_number(&text, ',', option, 0, 65535);
		pin->active_low = pin_kinds[first].active_low;
	} while (*text);
	return count;
}

/* The one that has all the lines of the node, or else the first */
static const char *default_gpiochip(const struct panel *panel)
{
	const char *name = panel->pins[PIN_DB0].gpiochip;

	for (enum pin_id pin = 0; pin < PIN_COUNT; pin++)
		if (is_wired(panel, pin) && strcmp(panel->pins[pin].gpiochip, name))
			return "gpiochip0";
	return *name ? name : "gpiochip0";
}

static void apply_pins(struct panel *panel, const char *given[OPT_COUNT])
{
	char gpiochip[sizeof(panel->pins->gpiochip)];

	snprintf(gpiochip, sizeof(gpiochip), "%s",
		 given[OPT_GPIOCHIP] ? given[OPT_GPIOCHIP] : default_gpiochip(panel));
	if (given[PIN_DB0]) {
		memset(&panel->pins[PIN_DB0], 0, 8 * sizeof(*panel->pins));
		panel->data_lines = parse_lines(panel, PIN_DB0, given[PIN_DB0], gpiochip);
	}
	for (enum pin_id pin = PIN_RS; pin < PIN_COUNT; pin++)
		if (given[pin])
			parse_lines(panel, pin, given[pin], gpiochip);
}

static void apply_numbers(struct panel *panel, const char *given[OPT_COUNT])
{
	panel->width = panel_property(panel, "raio,width", panel->chip->width);
	panel->height = panel_property(panel, "raio,height", panel->chip->height);
	panel->clock_hz = panel_property(panel, "clock-frequency", panel->chip->clock_hz);
	panel->delay_ns = panel_property(panel, "raio,bus-delay-ns", 0);
	panel->divider = panel_property(panel, "epson,clock-divider", 8);
	panel->refresh_hz = clamp(panel_property(panel, "raio,refresh-hz", 70), 20, 200);
	panel->gray_pattern = panel_property(panel, "raio,gray-pattern", 0x3f);

	if (given[OPT_SIZE]) {
		panel->width = take_number(&given[OPT_SIZE], 'x', "size", 8, 640);
		panel->height = take_number(&given[OPT_SIZE], '\0', "size", 1, 480);
	}
	if (given[OPT_CLOCK])
		panel->clock_hz = take_number(&given[OPT_CLOCK], '\0', "clock", MIN_CLOCK_HZ,
					      MAX_CLOCK_HZ);
	if (given[OPT_DIVIDER])
		panel->divider = take_number(&given[OPT_DIVIDER], '\0', "divider", 4, 16);
	if (given[OPT_DELAY])
		panel->delay_ns = take_number(&given[OPT_DELAY], '\0', "delay", 0, MAX_DELAY_NS);
	if (given[OPT_TIME])
		panel->show_seconds = take_number(&given[OPT_TIME], '\0', "time", 0, 86400);
}

static void apply_flags(struct panel *panel, const char *given[OPT_COUNT])
{
	panel->low_nibble_first = given[OPT_LOW_NIBBLE] ||
				  panel_has(panel, "raio,low-nibble-first");
	panel->mirrored_bytes = given[OPT_MIRROR_BYTES] || panel_has(panel, "raio,mirrored-bytes");
	panel->gray_lsb_first = panel_has(panel, "raio,gray-lsb-first");
	panel->may_read = given[OPT_READ];
	panel->report = given[OPT_REPORT];
}

static void validate_no_line_twice(const struct pin *pins)
{
	for (enum pin_id a = 0; a < PIN_COUNT; a++)
		for (enum pin_id b = a + 1; b < PIN_COUNT; b++)
			if (pins[a].gpiochip[0] && pins[a].offset == pins[b].offset &&
			    !strcmp(pins[a].gpiochip, pins[b].gpiochip))
				errx(EXIT_USAGE, "%s and %s are the same line", pin_kinds[a].label,
				     pin_kinds[b].label);
}

static void validate(const struct panel *panel)
{
	const struct chip *chip = panel->chip;
	bool is_8080 = is_wired(panel, PIN_WR);

	if (panel->data_lines != 8 && !(panel->data_lines == 4 && chip->has_4_bit_bus))
		errx(EXIT_USAGE, "the %s needs 8%s data lines (--data)", chip->name,
		     chip->has_4_bit_bus ? " or 4" : "");
	if (!is_wired(panel, PIN_RS))
		errx(EXIT_USAGE, "RS is missing (--rs)");
	if (is_8080 == is_wired(panel, PIN_ENABLE) || is_wired(panel, is_8080 ? PIN_RW : PIN_RD))
		errx(EXIT_USAGE, "give either --wr (with --rd) or --enable (with --rw)");
	if (panel->may_read && !is_wired(panel, is_8080 ? PIN_RD : PIN_RW))
		errx(EXIT_USAGE, "--read needs %s", is_8080 ? "RD (--rd)" : "R/W (--rw)");
	if (is_wired(panel, PIN_BUSY) && !chip->set_busy_level)
		errx(EXIT_USAGE, "the %s has no BUSY pin", chip->name);
	if (panel->mirrored_bytes && !chip->can_mirror_bytes)
		errx(EXIT_USAGE, "the %s cannot mirror bytes", chip->name);
	if (chip->clock_hz && (panel->clock_hz < MIN_CLOCK_HZ || panel->clock_hz > MAX_CLOCK_HZ))
		errx(EXIT_USAGE, "clock-frequency is %u; give it in Hz, from %u to %u (--clock)",
		     panel->clock_hz, MIN_CLOCK_HZ, MAX_CLOCK_HZ);
	if (panel->delay_ns > MAX_DELAY_NS)
		errx(EXIT_USAGE, "raio,bus-delay-ns is above %u (--delay)", MAX_DELAY_NS);
	if (panel->divider != 4 && panel->divider != 8 && panel->divider != 16)
		errx(EXIT_USAGE, "the clock divider is 4, 8 or 16");
	if (!panel->width || panel->width % 8 || !panel->height ||
	    !chip->fits(panel->width, panel->height))
		errx(EXIT_USAGE, "the %s cannot show %ux%u: widths are multiples of 8, sizes %s",
		     chip->name, panel->width, panel->height, chip->sizes);
	validate_no_line_twice(panel->pins);
}

void panel_from_arguments(struct panel *panel, int argc, char **argv)
{
	const char *given[OPT_COUNT] = {};

	collect(given, argc, argv);
	if (given[OPT_HELP]) {
		fputs(help, stdout);
		exit(EXIT_SUCCESS);
	}

	*panel = (struct panel){ .show_seconds = 10 };
	if (given[OPT_NODE] || !given[OPT_CHIP])
		panel_from_device_tree(panel, given[OPT_NODE]);
	if (given[OPT_CHIP])
		panel->chip = chip_by_name(given[OPT_CHIP]);
	if (!panel->chip)
		errx(EXIT_USAGE, "--chip: expected ra8806, ra8816, ra8822, ra8835 or s1d13700");

	apply_pins(panel, given);
	apply_numbers(panel, given);
	apply_flags(panel, given);
	validate(panel);
}
