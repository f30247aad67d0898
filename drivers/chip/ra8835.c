// SPDX-License-Identifier: GPL-2.0-only
/* RAiO RA8835, and Epson's SED1335, SED1330 and S1D13305. See also ra8835-commands.c. */

#include <linux/export.h>
#include <linux/property.h>
#include <linux/sizes.h>

#include "ra8835.h"

#define MAX_WIDTH	640
#define MAX_HEIGHT	256
/* No wake-up time is specified. This is what public drivers wait after a reset. */
#define WAKE_US		10000
/* Until YDIS falls in sleep: 2 in section 7-2-2, but 4 in RAiO's specification (10-3-5). */
#define YDIS_FRAMES	4

/* There is no reset command, but this one wakes the chip and setup() sets the rest. */
static void ra8835_soft_reset(struct raio_chip *chip)
{
	raio_command(chip, RA8835_SYSTEM_SET, &(u8){ SYSTEM_SET_P1 }, 1);
	raio_sleep_us(chip, WAKE_US);
}

static void ra8835_resend(struct raio_chip *chip)
{
	raio_command(chip, RA8835_SYSTEM_SET, NULL, 0);
	ra8835_send_system(chip);
	ra8835_send_layers(chip);
}

/* With raio,no-sleep the display is only switched off: the scan goes on, and prevents DC. */
static void ra8835_sleep(struct raio_chip *chip, u32 wake_by)
{
	const struct ra8835 *priv = chip->priv;

	if (!priv->no_sleep)
		ra8835_sleep_in(chip, YDIS_FRAMES);
}

static int ra8835_configure(struct raio_chip *chip)
{
	struct ra8835 *priv = chip->priv;
	u32 memory = SZ_32K;
	int ret;

	ret = raio_check_size(chip, RA8835_MIN_WIDTH, MAX_WIDTH, MAX_HEIGHT);
	if (ret)
		return ret;

	ret = raio_check_clock(chip, 1000000, 18000000);
	if (ret)
		return ret;

	ret = raio_property_u32(chip->dev, "raio,memory-size", &memory, SZ_8K, SZ_64K);
	if (ret)
		return ret;

	priv->no_sleep = device_property_present(chip->dev, "raio,no-sleep");
	/* A line lasts 9 x TCR + 1 clocks. */
	priv->byte_clocks = 9;
	priv->line_clocks = 1;

	/* Section 5-2, with the longer of its two cycles. */
	chip->bus->timing = (struct raio_timing) {
		.setup = 30,
		.strobe = 220,
		.hold = 50,
		.cycle = 4 * DIV_ROUND_UP(NSEC_PER_SEC, chip->config.slowest_hz) + 220 + 30,
	};
	return ra8835_lay_out(chip, memory);
}

static const char * const ra8835_properties[] = {
	"clock-frequency", "raio,refresh-hz", "raio,lcd-bus-width", "raio,memory-size",
	"raio,no-sleep", NULL
};

const struct raio_chip_info raio_ra8835 = {
	.name = "ra8835",
	.buses = BIT(RAIO_BUS_PARALLEL_8),
	.properties = ra8835_properties,
	.width = 320,
	.height = 240,
	.clock_hz = 10000000,
	.slowest_hz = 4000000,	/* of the manual's examples */
	.reset_us = 1000,
	.ready_us = 3000,	/* section 10-5 */
	.head_rs = true,
	.priv_size = sizeof(struct ra8835),

	.configure = ra8835_configure,
	.nearest_refresh = ra8835_nearest_refresh,
	.soft_reset = ra8835_soft_reset,
	.setup = ra8835_setup,
	.detect = ra8835_detect,
	.verify = ra8835_verify,
	.verify_first = true,
	.resend = ra8835_resend,
	.control = ra8835_control,
	.sleep = ra8835_sleep,
	.start = ra8835_start,
	.send = ra8835_send,
	.prepare_scroll = ra8835_prepare_scroll,
	.scroll = ra8835_scroll,
	.text = RAIO_TEXT_ENGINE(ra8835_text),
};
EXPORT_SYMBOL_GPL(raio_ra8835);
