// SPDX-License-Identifier: GPL-2.0-only
/*
 * The 3-wire and 4-wire serial modes. A frame is one chip-select pulse around
 *
 *	RW, RS (unless it has a pin), the head byte (if any), one data byte
 *
 * which makes 9, 10, 17 or 18 bits. What padding would do is unknown, so there is none.
 */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../compat.h"
#include "../core/core.h"

#define MAX_SPEED_HZ		5000000	/* 100 ns high and 100 ns low */
#define CS_SETUP_NS		20
/* Frames must start 3.6 us apart (tables 9-5 to 9-7A), and one of 10 bits can take only 2 us. */
#define MIN_GAP_NS		1600
/* Public drivers lose commands with a shorter gap. */
#define DEFAULT_GAP_NS		50000
#define MAX_GAP_NS		100000
#define FRAMES_PER_MESSAGE	64

union raio_spi_word {
	u8 up_to_8;
	u16 up_to_16;
	u32 up_to_32;
};

struct raio_spi {
	struct raio_bus bus;
	struct spi_device *spi;
	struct gpio_desc *rs;
	int rs_level;		/* -1 after a failed write to it */
	struct spi_delay gap;	/* between frames */
	unsigned int queued;
	struct spi_transfer transfers[FRAMES_PER_MESSAGE];
	/* Allocated separately, to be safe for DMA. */
	union raio_spi_word *tx;
	u8 *rx;
};

static struct raio_spi *to_raio_spi(struct raio_bus *bus)
{
	return container_of(bus, struct raio_spi, bus);
}

static struct spi_transfer *queue_word(struct raio_spi *port, u32 value, u8 bits)
{
	struct spi_transfer *transfer = &port->transfers[port->queued];
	union raio_spi_word *word = &port->tx[port->queued++];

	*transfer = (struct spi_transfer) {
		.tx_buf = word,
		.bits_per_word = bits,
		.cs_change = true,
		.cs_change_delay = port->gap,
	};
	if (bits > 16) {
		word->up_to_32 = value;
		transfer->len = sizeof(word->up_to_32);
	} else if (bits > 8) {
		word->up_to_16 = value;
		transfer->len = sizeof(word->up_to_16);
	} else {
		word->up_to_8 = value;
		transfer->len = sizeof(word->up_to_8);
	}
	return transfer;
}

static int raio_spi_commit(struct raio_bus *bus)
{
	struct raio_spi *port = to_raio_spi(bus);
	unsigned int count = port->queued;
	int ret;

	if (!count)
		return 0;
	port->queued = 0;
	/* On the last transfer the flag would mean the opposite: stay selected. */
	port->transfers[count - 1].cs_change = false;
	ret = spi_sync_transfer(port->spi, port->transfers, count);
	/* The SPI core leaves the gap only within a message. */
	spi_delay_exec(&port->gap, NULL);
	return ret;
}

/* The answer follows the header at once, without a turnaround clock. */
static int read_frame(struct raio_spi *port, u32 header, u8 bits, u8 *byte)
{
	struct spi_transfer *answer;
	int ret;

	queue_word(port, header, bits)->cs_change = false;
	answer = queue_word(port, 0, 8);
	answer->tx_buf = NULL;
	answer->rx_buf = port->rx;

	ret = raio_spi_commit(&port->bus);
	*byte = *port->rx;
	return ret;
}

static int raio_spi_transfer(struct raio_bus *bus, const struct raio_xfer *xfer)
{
	struct raio_spi *port = to_raio_spi(bus);
	u32 header = !!xfer->rx;
	u8 bits = 1;
	int ret = 0;
	size_t i;

	if (!port->rs) {
		header = header << 1 | xfer->rs;
		bits++;
	} else if (port->rs_level != xfer->rs) {
		ret = raio_spi_commit(bus);
		if (!ret)
			ret = raio_gpiod_set(port->rs, xfer->rs);
		port->rs_level = ret ? -1 : xfer->rs;
	}
	if (xfer->has_head) {
		header = header << 8 | xfer->head;
		bits += 8;
	}

	for (i = 0; i < xfer->len && !ret; i++) {
		if (xfer->rx)
			ret = read_frame(port, header, bits, &xfer->rx[i]);
		else
			queue_word(port, header << 8 | xfer->tx[i], bits + 8);
		/* Keep room for the two transfers of a read. */
		if (port->queued >= FRAMES_PER_MESSAGE - 1)
			ret = raio_spi_commit(bus);
	}
	return ret;
}

/*
 * spi-gpio first raises SCK to its idle level after chip select has fallen, which
 * the chip would count as a bit. Clock a word with the chip deselected.
 */
static int raio_spi_settle_clock(struct raio_bus *bus)
{
	queue_word(to_raio_spi(bus), 0, 8)->cs_off = true;
	return raio_spi_commit(bus);
}

static const struct raio_bus_ops raio_spi_ops = {
	.transfer = raio_spi_transfer,
	.commit = raio_spi_commit,
	.prepare = raio_spi_settle_clock,
};

static int set_up_controller(struct spi_device *spi, const struct raio_bus *bus)
{
	struct device *dev = &spi->dev;

	if ((spi->mode & SPI_MODE_X_MASK) != SPI_MODE_3)
		return dev_err_probe(dev, -EINVAL, "spi-cpol and spi-cpha are required\n");
	if (spi->mode & SPI_LSB_FIRST)
		return dev_err_probe(dev, -EINVAL, "spi-lsb-first: the chip takes MSB first\n");
	if (!spi->max_speed_hz || spi->max_speed_hz > MAX_SPEED_HZ)
		return dev_err_probe(dev, -EINVAL, "spi-max-frequency must be 1 to %u\n",
				     MAX_SPEED_HZ);
	if (!spi_is_bpw_supported(spi, bus->byte_cost) ||
	    !spi_is_bpw_supported(spi, bus->register_cost))
		return dev_err_probe(dev, -EINVAL,
				     "this SPI controller cannot make %u and %u-bit frames; use spi-gpio\n",
				     bus->byte_cost, bus->register_cost);

	if (!spi->cs_setup.value)
		spi->cs_setup = (struct spi_delay){ CS_SETUP_NS, SPI_DELAY_UNIT_NSECS };
	return spi_setup(spi);
}

static int read_gap(struct device *dev, struct spi_delay *gap)
{
	u32 ns = DEFAULT_GAP_NS;
	int ret;

	ret = raio_property_u32(dev, "raio,bus-delay-ns", &ns, 0, MAX_GAP_NS);
	if (ret)
		return ret;

	if (ns > U16_MAX)
		*gap = (struct spi_delay){ DIV_ROUND_UP(ns, NSEC_PER_USEC), SPI_DELAY_UNIT_USECS };
	else
		*gap = (struct spi_delay){ max_t(u32, ns, MIN_GAP_NS), SPI_DELAY_UNIT_NSECS };
	return 0;
}

static int raio_spi_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct raio_spi *port;
	int ret;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	port->tx = devm_kcalloc(dev, FRAMES_PER_MESSAGE, sizeof(*port->tx), GFP_KERNEL);
	port->rx = devm_kzalloc(dev, sizeof(*port->rx), GFP_KERNEL);
	if (!port->tx || !port->rx)
		return -ENOMEM;

	port->rs = devm_gpiod_get_optional(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(port->rs))
		return dev_err_probe(dev, PTR_ERR(port->rs), "cannot get rs-gpios\n");

	ret = read_gap(dev, &port->gap);
	if (ret)
		return ret;

	port->spi = spi;
	port->bus.ops = &raio_spi_ops;
	port->bus.type = RAIO_BUS_SPI;
	port->bus.advice = "check power, the P/S and SMOD straps, spi-3wire and the wiring";
	if (device_property_present(dev, "write-only"))
		port->bus.no_read = "write-only";
	/* The costs are the frames' lengths in bits. */
	port->bus.byte_cost = port->rs ? 9 : 10;
	port->bus.register_cost = port->bus.byte_cost + 8;

	ret = set_up_controller(spi, &port->bus);
	if (ret)
		return ret;

	return raio_probe(dev, &port->bus);
}

static void raio_spi_shutdown(struct spi_device *spi)
{
	raio_shutdown(&spi->dev);
}

/* Chips without a serial mode are listed too, so that their nodes get an explanation. */
static const struct of_device_id raio_spi_of_match[] = {
	{ .compatible = "raio,ra8816", .data = &raio_ra8816 },
	{ .compatible = "raio,ra8806", .data = &raio_ra8806 },
	{ .compatible = "raio,ra8822", .data = &raio_ra8822 },
	{ .compatible = "raio,ra8835", .data = &raio_ra8835 },
	{ .compatible = "epson,sed1330", .data = &raio_ra8835 },
	{ .compatible = "epson,sed1335", .data = &raio_ra8835 },
	{ .compatible = "epson,s1d13305", .data = &raio_ra8835 },
	{ .compatible = "epson,s1d13700", .data = &raio_s1d13700 },
	{ }
};
MODULE_DEVICE_TABLE(of, raio_spi_of_match);

static const struct spi_device_id raio_spi_ids[] = {
	{ "ra8816" }, { "ra8806" }, { "ra8822" }, { "ra8835" },
	{ "sed1330" }, { "sed1335" }, { "s1d13305" }, { "s1d13700" },
	{ }
};
MODULE_DEVICE_TABLE(spi, raio_spi_ids);

static struct spi_driver raio_spi_driver = {
	.driver = {
		.name = "raio-lcd-spi",
		.of_match_table = raio_spi_of_match,
		.dev_groups = raio_groups,
		.pm = pm_sleep_ptr(&raio_pm_ops),
	},
	.id_table = raio_spi_ids,
	.probe = raio_spi_probe,
	.shutdown = raio_spi_shutdown,
};
module_spi_driver(raio_spi_driver);

MODULE_DESCRIPTION("RAiO LCD controllers on SPI");
MODULE_LICENSE("GPL");
