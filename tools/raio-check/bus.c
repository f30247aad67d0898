// SPDX-License-Identifier: GPL-2.0-only
/* Slow, watchful 8080 and 6800 cycles. */

#include <err.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "bus.h"
#include "chip.h"

/*
 * A cycle has three phases: set-up, strobe and hold. With this and two clocks
 * in each, it meets the longest strobe (RA8822, 400 ns) and the longest cycle
 * (RA8835, four clocks and 250 ns) of RAiO's chips. The S1D13700 needs more clocks.
 */
#define PHASE_NS	500

void allow_signals(bool allowed)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM, SIGTSTP };
	sigset_t set;

	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaddset(&set, signals[i]);
	sigprocmask(allowed ? SIG_UNBLOCK : SIG_BLOCK, &set, NULL);
}

void sleep_ms(unsigned int ms)
{
	usleep(ms * 1000);
}

long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_S + now.tv_nsec;
}

/* Too short to sleep for. */
void wait_ns(unsigned int ns)
{
	long long end = now_ns() + ns;

	while (now_ns() < end)
		;
}

static void wait_phase(const struct bus *bus)
{
	wait_ns(bus->phase_ns);
}

void bus_pin_fault(struct bus *bus, enum pin_id pin, const char *problem)
{
	const struct pin *gpio = bus->wires[pin].pin;

	bus_fault(bus, "%s (%s:%u) %s", pin_kinds[pin].label, gpio->gpiochip, gpio->offset,
		  problem);
}

static int checked(const struct wire *wire, int result)
{
	if (result < 0)
		err(EXIT_GPIO, "%s:%u", wire->pin->gpiochip, wire->pin->offset);
	return result;
}

static bool is_output(enum line_mode mode)
{
	return mode == LINE_LOW || mode == LINE_HIGH;
}

static enum line_mode output_mode(const struct wire *wire, bool active)
{
	return active != wire->pin->active_low ? LINE_HIGH : LINE_LOW;
}

/*
 * Reading an output back shows a short. It also makes the edge happen now on
 * a GPIO controller that posts its writes, as the Raspberry Pi 5's does.
 */
static void verify_output(struct bus *bus, enum pin_id pin)
{
	struct wire *wire = &bus->wires[pin];
	bool high = wire->mode == LINE_HIGH;

	if (checked(wire, line_get(wire->line)) == high)
		return;

	sleep_ms(1);	/* it may only be slow */
	if (checked(wire, line_get(wire->line)) == high)
		return;

	/* Or the current would flow on, even after this program has ended. */
	checked(wire, line_set_mode(wire->line, LINE_INPUT));
	wire->mode = LINE_INPUT;
	wire->stuck = true;
	bus_pin_fault(bus, pin, high ? "is stuck low: look for a short to ground or a neighbour" :
				       "is stuck high: look for a short to power or a neighbour");
}

static void set_mode(struct bus *bus, enum pin_id pin, enum line_mode mode)
{
	struct wire *wire = &bus->wires[pin];

	if (!wire->line || wire->stuck || wire->mode == mode)
		return;

	if (is_output(wire->mode) && is_output(mode))
		checked(wire, line_set(wire->line, mode == LINE_HIGH));
	else
		checked(wire, line_set_mode(wire->line, mode));
	wire->mode = mode;
	if (is_output(mode))
		verify_output(bus, pin);
}

/* Does nothing to a pin that is not wired. */
void bus_drive(struct bus *bus, enum pin_id pin, bool active)
{
	set_mode(bus, pin, output_mode(&bus->wires[pin], active));
}

bool bus_sense(struct bus *bus, enum pin_id pin)
{
	struct wire *wire = &bus->wires[pin];
	bool high = checked(wire, line_get(wire->line));

	wire->seen[high] = true;
	return high != wire->pin->active_low;
}

/* From now on, act as if the wires to these two pins were crossed. */
void bus_exchange(struct bus *bus, enum pin_id a, enum pin_id b)
{
	struct wire wire = bus->wires[a];

	bus->wires[a] = bus->wires[b];
	bus->wires[b] = wire;
}

static void set_strobe(struct bus *bus, enum pin_id strobe_8080, bool active)
{
	wait_phase(bus);
	bus_drive(bus, is_wired(bus->panel, PIN_ENABLE) ? PIN_ENABLE : strobe_8080, active);
}

static void write_word(struct bus *bus, unsigned int word)
{
	for (unsigned int bit = 0; bit < bus->panel->data_lines; bit++)
		bus_drive(bus, PIN_DB0 + bit, word & BIT(bit));
	set_strobe(bus, PIN_WR, true);
	set_strobe(bus, PIN_WR, false);
	wait_phase(bus);
}

/* Only the lines in @wanted are looked at. */
static unsigned int read_word(struct bus *bus, unsigned int wanted)
{
	unsigned int word = 0;

	set_strobe(bus, PIN_RD, true);
	wait_phase(bus);
	for (unsigned int bit = 0; bit < bus->panel->data_lines; bit++)
		if (wanted & BIT(bit))
			word |= bus_sense(bus, PIN_DB0 + bit) << bit;
	set_strobe(bus, PIN_RD, false);
	wait_phase(bus);
	return word;
}

/* Where in a byte its first word is. */
static unsigned int first_shift(const struct panel *panel)
{
	return panel->data_lines == 4 && !panel->low_nibble_first ? 4 : 0;
}

static void end_byte(struct bus *bus)
{
	if (bus->panel->chip->select_each_byte)
		bus_drive(bus, PIN_CS, false);
}

void bus_write(struct bus *bus, bool rs, uint8_t byte)
{
	unsigned int shift = first_shift(bus->panel);

	bus_drive(bus, PIN_CS, true);
	bus_drive(bus, PIN_RS, rs);
	write_word(bus, byte >> shift);
	if (bus->panel->data_lines == 4)
		write_word(bus, byte >> (4 - shift));
	end_byte(bus);
}

static uint8_t read_bits(struct bus *bus, bool rs, uint8_t wanted)
{
	unsigned int shift = first_shift(bus->panel), byte;

	for (unsigned int bit = 0; bit < bus->panel->data_lines; bit++)
		set_mode(bus, PIN_DB0 + bit, bus->input_mode);
	if (bus->input_mode != LINE_INPUT)
		sleep_ms(1);	/* the pulls are weak */

	bus_drive(bus, PIN_CS, true);
	bus_drive(bus, PIN_RS, rs);
	bus_drive(bus, PIN_RW, true);
	byte = read_word(bus, wanted >> shift) << shift;
	if (bus->panel->data_lines == 4)
		byte |= read_word(bus, wanted >> (4 - shift)) << (4 - shift);
	bus_drive(bus, PIN_RW, false);
	end_byte(bus);
	return byte;
}

uint8_t bus_read(struct bus *bus, bool rs)
{
	return read_bits(bus, rs, 0xff);
}

/* Quicker, for a bit whose changes are timed. */
bool bus_read_bit(struct bus *bus, bool rs, unsigned int bit)
{
	return read_bits(bus, rs, BIT(bit));
}

void bus_reset(struct bus *bus)
{
	if (!is_wired(bus->panel, PIN_RESET))
		return;

	bus_drive(bus, PIN_RESET, true);
	sleep_ms(bus->panel->chip->reset_ms);
	bus_drive(bus, PIN_RESET, false);
	sleep_ms(bus->panel->chip->after_reset_ms);
}

static struct line *open_line(const struct pin *gpio)
{
	char device[sizeof("/dev/") + sizeof(gpio->gpiochip)];

	snprintf(device, sizeof(device), "/dev/%s", gpio->gpiochip);
	return line_open(device, gpio->offset);
}

/* Data lines begin as inputs, in case a stuck RD has the module driving them. */
static bool claim(struct bus *bus, enum pin_id pin)
{
	struct wire *wire = &bus->wires[pin];
	const struct pin *gpio = wire->pin;
	const char *holder;

	wire->line = open_line(gpio);
	if (!wire->line)
		err(EXIT_GPIO, "%s: cannot open line %u of /dev/%s", pin_kinds[pin].label,
		    gpio->offset, gpio->gpiochip);

	wire->mode = pin < PIN_RS || pin == PIN_BUSY ? LINE_INPUT : output_mode(wire, false);
	if (!line_request(wire->line, wire->mode))
		return true;

	holder = line_holder(wire->line);
	if (holder)
		warnx("%s (%s:%u) is held by \"%s\"", pin_kinds[pin].label, gpio->gpiochip,
		      gpio->offset, holder);
	else
		warn("%s (%s:%u) is not available; a UART, SPI or I2C port may be using it",
		     pin_kinds[pin].label, gpio->gpiochip, gpio->offset);
	return false;
}

/* The driver leaves it off. The check can go on without it. */
static void switch_backlight_on(struct bus *bus)
{
	const struct pin *gpio = &bus->panel->backlight;

	if (gpio->gpiochip[0])
		bus->backlight = open_line(gpio);
	if (!bus->backlight ||
	    line_request(bus->backlight, gpio->active_low ? LINE_LOW : LINE_HIGH))
		panel_explain_backlight(bus->panel);
}

/* The node may be wrong about the crystal, so this goes by the slowest that is plausible. */
static unsigned int phase_ns(const struct panel *panel)
{
	const struct chip *chip = panel->chip;
	unsigned int clock_hz = chip->slowest_clock_hz, ns = PHASE_NS + panel->delay_ns;

	if (panel->clock_hz && panel->clock_hz < clock_hz)
		clock_hz = panel->clock_hz;
	return clock_hz ? ns + chip->phase_clocks * NS_PER_S / clock_hz : ns;
}

void bus_open(struct bus *bus, struct panel *panel)
{
	bool claimed = true;

	*bus = (struct bus) {
		.panel = panel,
		.input_mode = LINE_INPUT,
		.phase_ns = phase_ns(panel),
	};

	allow_signals(false);
	if (panel_has(panel, "backlight"))
		switch_backlight_on(bus);
	for (enum pin_id pin = 0; pin < PIN_COUNT; pin++) {
		bus->wires[pin].pin = &panel->pins[pin];
		if (is_wired(panel, pin) && !claim(bus, pin))
			claimed = false;
	}
	if (!claimed) {
		panel_explain_unbind(panel);
		exit(EXIT_GPIO);
	}

	for (enum pin_id pin = 0; pin < PIN_COUNT; pin++)
		if (is_wired(panel, pin) && is_output(bus->wires[pin].mode))
			verify_output(bus, pin);
}

void bus_close(struct bus *bus)
{
	bus_drive(bus, PIN_CS, false);
	for (enum pin_id pin = 0; pin < PIN_COUNT; pin++)
		if (bus->wires[pin].line)
			line_close(bus->wires[pin].line);
	if (bus->backlight)
		line_close(bus->backlight);
	allow_signals(true);
}
