/* SPDX-License-Identifier: GPL-2.0-only */
/* The interface that a bus driver provides, through which the chip code reaches its chip. */
#ifndef RAIO_BUS_H
#define RAIO_BUS_H

#include <linux/types.h>

enum raio_bus_type {
	RAIO_BUS_PARALLEL_8,
	RAIO_BUS_PARALLEL_4,
	RAIO_BUS_SPI,
	RAIO_BUS_I2C,
};

/* The shortest phases of a parallel cycle, in nanoseconds. The chip sets them. */
struct raio_timing {
	u32 setup;		/* RS, CS and R/W before the strobe */
	u32 strobe;		/* no shorter than the data set-up and read access times */
	u32 hold;		/* all lines after the strobe; also for the chip to release them */
	u32 cycle;		/* from one strobe to the next */
	bool any_duty;		/* the pause between strobes need not be cycle - strobe */
};

/*
 * An optional head byte, which is a register index or a command, and then @len
 * bytes out of @tx or into @rx. On the serial buses a head comes with one byte.
 */
struct raio_xfer {
	bool has_head;
	bool head_rs;
	u8 head;
	bool rs;
	const u8 *tx;
	u8 *rx;
	size_t len;
};

struct raio_bus;

/* All may sleep. They are called one at a time. */
struct raio_bus_ops {
	/* Writes may be held back until the next read or commit. */
	int (*transfer)(struct raio_bus *bus, const struct raio_xfer *xfer);
	/* Optional: send what is held back, and leave the bus idle. */
	int (*commit)(struct raio_bus *bus);
	/* Optional: before each set-up, with the power on and any reset line active. */
	int (*prepare)(struct raio_bus *bus);
	/* Optional, where the bus reads: one dummy read, to get a 4-bit bus back in step. */
	void (*skip_nibble)(struct raio_bus *bus);
};

struct raio_bus {
	const struct raio_bus_ops *ops;
	enum raio_bus_type type;
	const char *advice;	/* what to check when the chip does not answer */
	const char *no_read;	/* NULL if it can read; else the property to name in errors */
	bool unconfirmed;	/* the frame format is assumed, so probe tests memory too */
	u32 byte_cost;		/* relative time to send one byte without a head */
	u32 register_cost;	/* the same for a head and one byte */
	int irq;		/* 0 for none */
	struct raio_timing timing;
};

#endif
