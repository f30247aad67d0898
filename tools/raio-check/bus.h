/* SPDX-License-Identifier: GPL-2.0-only */
/* Slow, watchful 8080 and 6800 cycles. A GPIO call that fails ends the program. */
#ifndef RAIO_CHECK_BUS_H
#define RAIO_CHECK_BUS_H

#include <stdint.h>

#include "findings.h"
#include "line.h"
#include "panel.h"

#define NS_PER_S	1000000000LL

/* The GPIO line that should lead to a pin, and what has been seen on it. */
struct wire {
	struct line *line;
	const struct pin *pin;
	enum line_mode mode;
	bool stuck;
	bool seen[2];		/* the levels that it had in read cycles */
};

struct bus {
	struct panel *panel;
	struct wire wires[PIN_COUNT];
	struct line *backlight;
	enum line_mode input_mode;	/* of the data lines in a read cycle */
	unsigned int phase_ns;
	unsigned int faults;
	bool no_answer;			/* the fault is that, and no line can be blamed */
};

void bus_open(struct bus *bus, struct panel *panel);
void bus_close(struct bus *bus);
void bus_reset(struct bus *bus);
void bus_write(struct bus *bus, bool rs, uint8_t byte);
uint8_t bus_read(struct bus *bus, bool rs);
bool bus_read_bit(struct bus *bus, bool rs, unsigned int bit);

void bus_drive(struct bus *bus, enum pin_id pin, bool active);
bool bus_sense(struct bus *bus, enum pin_id pin);
void bus_exchange(struct bus *bus, enum pin_id a, enum pin_id b);

#define bus_fault(bus, format, ...) \
	((bus)->faults++, finding("Fault", format ".", ##__VA_ARGS__))

void bus_pin_fault(struct bus *bus, enum pin_id pin, const char *problem);

/*
 * Ctrl-C and the like are held back from bus_open() to bus_close(), and allowed only while
 * waiting for the user. The lines outlast the program, and a chip that is left in reset or
 * asleep may put DC on the glass.
 */
void allow_signals(bool allowed);

long long now_ns(void);
void wait_ns(unsigned int ns);
void sleep_ms(unsigned int ms);

#endif
