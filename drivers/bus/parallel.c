// SPDX-License-Identifier: GPL-2.0-only
/* 8080 and 6800 bus cycles on GPIO lines, 8 or 4 bits wide. */

#include <linux/bitops.h>
#include <linux/ktime.h>
#include <linux/sched.h>

#include "../compat.h"
#include "parallel.h"

#define BYTES_PER_RESCHED	32
#define CALIBRATION_ROUNDS	4
#define CALIBRATION_CALLS	8

static struct raio_parallel *to_parallel(struct raio_bus *bus)
{
	return container_of(bus, struct raio_parallel, bus);
}

/*
 * The most common wiring, as on a Pi 0 to 4. Where @plain is a constant true below, the
 * compiler leaves out the tests for all other kinds, which would be made at every edge.
 */
static bool is_plain(const struct raio_parallel *port)
{
	return port->bus.type == RAIO_BUS_PARALLEL_8 && port->raw && !port->posted &&
	       port->array_from > 8 && !port->direct;
}

static __always_inline void note_error(struct raio_parallel *port, int error)
{
	if (unlikely(error < 0))
		port->error = error;
}

static __always_inline void set_line(struct raio_parallel *port, struct gpio_desc *gpio,
				     bool active, bool active_low, bool plain)
{
	if (plain || port->raw)
		note_error(port, raio_gpiod_set_raw(gpio, active ^ active_low));
	else
		note_error(port, raio_gpiod_set(gpio, active));
}

/* Drive a control line. Return: a mark by which the edge has reached the pin. */
static __always_inline u32 drive(struct raio_parallel *port, const struct raio_line *line,
				 bool active, bool plain)
{
	if (!plain && port->direct) {
		raio_direct_set_pin(&line->pin, active ^ line->active_low);
	} else {
		set_line(port, line->gpio, active, line->active_low, plain);
		if (!plain && port->posted)
			note_error(port, gpiod_get_raw_value_cansleep(line->gpio));
	}
	/* The clock must not be read while a write or a read-back is still under way. */
	mb();
	return raio_pace_mark(&port->pace);
}

/* What is left of @ticks when some have @passed, but at least @least. */
static __always_inline u32 ticks_left(u32 ticks, u32 passed, u32 least)
{
	return max(least, ticks - min(passed, ticks));
}

static void drive_address(struct raio_parallel *port, const struct raio_line *line, bool active)
{
	if (!line->gpio)
		return;
	raio_pace_wait(&port->pace, port->strobe_end, port->ticks.hold);
	raio_pace_wait(&port->pace, drive(port, line, active, false), port->ticks.setup);
}

/* Do not wait for RS's set-up time here: make the pause before the next strobe cover it. */
static void drive_rs(struct raio_parallel *port, bool level)
{
	u32 mark;

	raio_pace_wait(&port->pace, port->strobe_end, port->ticks.hold);
	mark = drive(port, &port->rs, level, false);
	port->rest = ticks_left(port->rest, mark - port->rest_start, port->ticks.setup);
	port->rest_start = mark;
	port->rs_level = level;
}

static void set_all_data(struct raio_parallel *port, unsigned long levels)
{
	struct gpio_descs *data = port->data;

	if (port->raw)
		note_error(port, gpiod_set_raw_array_value(data->ndescs, data->desc, data->info,
							   &levels));
	else
		note_error(port, raio_gpiod_set_array(data, levels));
}

static __always_inline void set_data(struct raio_parallel *port, u8 levels, bool plain)
{
	struct gpio_desc **lines = port->data->desc;
	unsigned int changed = levels ^ port->levels, i;

	if (!changed)
		return;
	port->levels = levels;
	raio_pace_wait(&port->pace, port->strobe_end, port->ticks.hold);
	if (!plain && port->direct) {
		raio_direct_set_data(port->direct, levels);
		return;
	}
	if (!plain && hweight8(changed) >= port->array_from) {
		set_all_data(port, levels);
		return;
	}
#pragma GCC unroll 8
	for (i = 0; i < 8; i++)
		if (changed & BIT(i))
			set_line(port, lines[i], levels >> i & 1, false, plain);
}

/*
 * Each strobe and each pause lasts until it and the phase before it add up to the cycle time.
 * So both edges come at least a cycle after those of the last strobe, and the time spent in
 * gpiolib counts towards that.
 */
static __always_inline void begin_strobe(struct raio_parallel *port, const struct raio_line *line,
					 bool plain)
{
	u32 start;

	raio_pace_wait(&port->pace, port->rest_start, port->rest);
	start = drive(port, line, true, plain);
	port->strobe_start = start;
	raio_pace_wait(&port->pace, start,
		       ticks_left(port->ticks.cycle, start - port->strobe_end, port->ticks.strobe));
}

static __always_inline void end_strobe(struct raio_parallel *port, const struct raio_line *line,
				       bool plain)
{
	u32 end = drive(port, line, false, plain);

	port->strobe_end = end;
	port->rest_start = end;
	port->rest = ticks_left(port->ticks.cycle, end - port->strobe_start, port->ticks.rest);
}

/* Set the data first, so that this overlaps the pause between strobes, the longest wait. */
static __always_inline void __write_cycle(struct raio_parallel *port, u8 bits, bool plain)
{
	set_data(port, bits, plain);
	begin_strobe(port, &port->write_strobe, plain);
	end_strobe(port, &port->write_strobe, plain);
}

static void write_cycle(struct raio_parallel *port, u8 bits)
{
	__write_cycle(port, bits, false);
}

static u8 read_cycle(struct raio_parallel *port)
{
	struct gpio_descs *data = port->data;
	unsigned long bits = 0;

	if (port->error)
		return 0;
	begin_strobe(port, &port->read_strobe, false);
	note_error(port, gpiod_get_array_value_cansleep(data->ndescs, data->desc, data->info,
							&bits));
	end_strobe(port, &port->read_strobe, false);
	return bits & GENMASK(data->ndescs - 1, 0);
}

/* Turn the data lines around. Stop at an error, or host and chip might both drive them. */
static void set_direction(struct raio_parallel *port, bool reading)
{
	unsigned int i;

	if (port->reading == reading || port->error)
		return;
	port->reading = reading;

	if (!reading)
		drive_address(port, &port->rw, false);
	raio_pace_wait(&port->pace, port->strobe_end, port->ticks.hold);
	for (i = 0; i < port->data->ndescs && !port->error; i++) {
		struct gpio_desc *gpio = port->data->desc[i];

		if (reading)
			note_error(port, gpiod_direction_input(gpio));
		else
			note_error(port, gpiod_direction_output(gpio, port->levels >> i & 1));
	}
	if (reading && !port->error)
		drive_address(port, &port->rw, true);
}

static void select_chip(struct raio_parallel *port)
{
	const struct raio_timing *timing = &port->bus.timing;
	const struct raio_pace *pace = &port->pace;
	u32 rest = timing->any_duty ? timing->strobe : timing->cycle - timing->strobe;
	u32 extra = port->extra_ns;

	port->ticks.setup = raio_pace_ticks(pace, timing->setup + extra);
	port->ticks.strobe = raio_pace_ticks(pace, timing->strobe + extra);
	port->ticks.hold = raio_pace_ticks(pace, timing->hold + extra);
	port->ticks.rest = raio_pace_ticks(pace, rest + extra);
	port->ticks.cycle = raio_pace_ticks(pace, timing->cycle + 2 * extra);

	drive_address(port, &port->cs, true);
	port->selected = true;
}

static void start_phase(struct raio_parallel *port, bool rs, bool reading)
{
	if (!port->selected)
		select_chip(port);
	if (port->rs_level != rs)
		drive_rs(port, rs);
	set_direction(port, reading);
}

/* On a 4-bit bus the high half of the result goes first. This is its own inverse. */
static u8 in_bus_order(const struct raio_parallel *port, u8 byte)
{
	return port->low_nibble_first ? ror8(byte, 4) : byte;
}

static void write_bytes(struct raio_parallel *port, bool rs, const u8 *bytes, size_t len)
{
	bool plain = is_plain(port);
	size_t i;

	start_phase(port, rs, false);
	for (i = 0; i < len && !port->error; i++) {
		if (plain) {
			__write_cycle(port, bytes[i], true);
		} else if (port->bus.type == RAIO_BUS_PARALLEL_4) {
			write_cycle(port, in_bus_order(port, bytes[i]) >> 4);
			write_cycle(port, in_bus_order(port, bytes[i]) & 0xf);
		} else {
			write_cycle(port, bytes[i]);
		}
		if (i % BYTES_PER_RESCHED == BYTES_PER_RESCHED - 1)
			cond_resched();
	}
}

static void read_bytes(struct raio_parallel *port, bool rs, u8 *bytes, size_t len)
{
	start_phase(port, rs, true);
	while (len--) {
		u8 high = port->bus.type == RAIO_BUS_PARALLEL_4 ? read_cycle(port) : 0;

		*bytes++ = in_bus_order(port, high << 4 | read_cycle(port));
	}
}

static int raio_parallel_transfer(struct raio_bus *bus, const struct raio_xfer *xfer)
{
	struct raio_parallel *port = to_parallel(bus);

	if (xfer->has_head)
		write_bytes(port, xfer->head_rs, &xfer->head, 1);
	if (port->error || !xfer->len)
		return port->error;

	if (xfer->rx)
		read_bytes(port, xfer->rs, xfer->rx, xfer->len);
	else
		write_bytes(port, xfer->rs, xfer->tx, xfer->len);
	return port->error;
}

static int raio_parallel_commit(struct raio_bus *bus)
{
	struct raio_parallel *port = to_parallel(bus);

	if (!port->selected)
		return 0;
	set_direction(port, false);
	drive_address(port, &port->cs, false);
	port->selected = false;
	return port->error;
}

static void raio_parallel_skip_nibble(struct raio_bus *bus)
{
	struct raio_parallel *port = to_parallel(bus);

	start_phase(port, false, true);
	read_cycle(port);
}

/* After an error the level of every line is unknown. Set them all, the strobes first. */
static void restore_lines(struct raio_parallel *port)
{
	port->error = 0;
	drive_address(port, &port->read_strobe, false);
	drive_address(port, &port->write_strobe, false);
	drive_address(port, &port->cs, false);
	drive_address(port, &port->rs, port->rs_level);
	port->reading = true;
	set_direction(port, false);
}

/*
 * Consumers cannot ask whether a controller has set_multiple, so time both ways,
 * rewriting the levels that the lines already have.
 */
static void calibrate(struct raio_parallel *port)
{
	u32 one = U32_MAX, all = U32_MAX;
	int round, i;

	for (round = 0; round < CALIBRATION_ROUNDS; round++) {
		u64 start = ktime_get_ns(), middle;

		for (i = 0; i < CALIBRATION_CALLS; i++)
			set_line(port, port->data->desc[0], port->levels & 1, false, false);
		middle = ktime_get_ns();
		for (i = 0; i < CALIBRATION_CALLS; i++)
			set_all_data(port, port->levels);
		one = min_t(u64, one, middle - start);
		all = min_t(u64, all, ktime_get_ns() - middle);
	}
	port->array_from = one ? all / one + 1 : U32_MAX;
}

static int raio_parallel_prepare(struct raio_bus *bus)
{
	struct raio_parallel *port = to_parallel(bus);

	if (port->error)
		restore_lines(port);
	if (port->array_from || port->error)
		return port->error;

	/* Only the first call gets here, because calibrate() sets array_from. */
	if (port->direct)
		raio_direct_prove(port);
	calibrate(port);
	return port->error;
}

const struct raio_bus_ops raio_parallel_ops = {
	.transfer = raio_parallel_transfer,
	.commit = raio_parallel_commit,
	.prepare = raio_parallel_prepare,
	.skip_nibble = raio_parallel_skip_nibble,
};
