/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RAIO_PARALLEL_H
#define RAIO_PARALLEL_H

#include <linux/gpio/consumer.h>

#include "../chip/bus.h"
#include "direct.h"
#include "pace.h"

struct raio_line {
	struct gpio_desc *gpio;
	bool active_low;
	struct raio_pin pin;		/* with direct access */
};

struct raio_parallel {
	struct raio_bus bus;

	/* The wiring, from the device tree. */
	struct gpio_descs *data;
	struct raio_line write_strobe;	/* WR, or E */
	struct raio_line read_strobe;	/* RD, or E */
	struct raio_line rs, rw, cs;
	u32 extra_ns;
	bool low_nibble_first;
	bool posted;			/* a write has arrived only once a read is back */
	/*
	 * The raw setters may be used, which saves a tenth of each call: no line sleeps or is
	 * open drain or open source, and the data lines are active high.
	 */
	bool raw;
	struct raio_direct *direct;	/* NULL where gpiolib moves the lines */

	/* From this many changed lines on, one call for all of them is cheaper. */
	u32 array_from;

	struct raio_pace pace;
	struct {
		u32 setup, strobe, hold, rest, cycle;	/* rest: the pause between strobes */
	} ticks;
	u32 strobe_start, strobe_end;	/* marks of @pace */
	u32 rest_start, rest;		/* a mark, and the ticks from it to the next strobe */
	bool selected, reading, rs_level;
	u8 levels;			/* on the data lines */
	int error;			/* of a GPIO call; the levels are unknown until prepare() */
};

extern const struct raio_bus_ops raio_parallel_ops;

#endif
