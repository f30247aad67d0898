// SPDX-License-Identifier: GPL-2.0-only
/*
 * Epson S1D13700 in indirect addressing, where it takes the commands of ra8835-commands.c.
 * Section and table numbers are those of its specification, revision 4.03.
 */

#include <linux/export.h>
#include <linux/log2.h>
#include <linux/property.h>
#include <linux/sizes.h>

#include "ra8835.h"

#define S1D13700_GRAYSCALE	0x60

#define OSCILLATOR_US		3000	/* table 7-2 */
#define YDIS_FRAMES		2	/* table 7-8 */

/* The largest glass, by the parameter of GRAYSCALE (2.3). */
static const struct {
	u32 width, height;
} largest[] = { { 640, 240 }, { 320, 240 }, { 240, 160 } };

static u8 grayscale_of(const struct raio_chip *chip)
{
	return ilog2(raio_image_bpp(&chip->config.glass));
}

/*
 * The chip is in power save after a reset, with its oscillator stopped, until SYSTEM SET is
 * complete. Public drivers pause after the command byte, which alone does not blank the display.
 */
static void s1d13700_wake(struct raio_chip *chip)
{
	raio_command(chip, RA8835_SYSTEM_SET, NULL, 0);
	raio_sleep_us(chip, OSCILLATOR_US);
}

static void s1d13700_resend(struct raio_chip *chip)
{
	s1d13700_wake(chip);
	ra8835_send_system(chip);
	raio_command(chip, S1D13700_GRAYSCALE, &(u8){ grayscale_of(chip) }, 1);
	ra8835_send_layers(chip);
}

static void s1d13700_sleep(struct raio_chip *chip, u32 wake_by)
{
	ra8835_sleep_in(chip, YDIS_FRAMES);
}

static int choose_format(struct raio_chip *chip)
{
	struct raio_config *config = &chip->config;
	u32 levels = 4;
	int ret;

	ret = raio_property_u32(chip->dev, "raio,gray-levels", &levels, 0, U32_MAX);
	if (ret)
		return ret;
	if (levels != 4 && levels != 16)
		return dev_err_probe(chip->dev, -EINVAL, "raio,gray-levels must be 4 or 16\n");

	if (config->gray)
		config->glass.format = levels == 16 ? RAIO_GRAY_16 : RAIO_GRAY_PACKED;
	return raio_check_size(chip, RA8835_MIN_WIDTH, largest[grayscale_of(chip)].width,
			       largest[grayscale_of(chip)].height);
}

/* What a line takes beyond TC/R, in pairs of shift clocks (15.1.1, with 8-pixel characters). */
static u32 line_overhead(const struct raio_glass *glass)
{
	u32 columns = glass->width / 8;

	switch (glass->format) {
	case RAIO_GRAY_16:
		return 2 * round_up(columns / 2, 16) + 4 - columns;
	case RAIO_GRAY_PACKED:
		return round_up(columns, 16) + 2 - columns;
	default:
		return (round_up(columns, 16) - columns) / 2;
	}
}

static int read_divider(struct raio_chip *chip)
{
	struct ra8835 *priv = chip->priv;
	u32 divider = 8;
	int ret;

	ret = raio_property_u32(chip->dev, "epson,clock-divider", &divider, 0, U32_MAX);
	if (ret)
		return ret;
	if (divider != 4 && divider != 8 && divider != 16)
		return dev_err_probe(chip->dev, -EINVAL,
				     "epson,clock-divider must be 4, 8 or 16\n");

	priv->byte_clocks = 2 * divider;
	priv->line_clocks = 2 * divider * line_overhead(&chip->config.glass);
	return 0;
}

/* Tables 7-4 and 7-7, for a bus without WAIT#. */
static void set_timing(struct raio_chip *chip)
{
	u32 clock_ns = DIV_ROUND_UP(NSEC_PER_SEC, chip->config.slowest_hz);
	u32 strobe = max(5 * clock_ns, 4 * clock_ns + 20);
	struct ra8835 *priv = chip->priv;

	chip->bus->timing = (struct raio_timing) {
		.setup = 5,
		.strobe = strobe,
		.hold = 55,
		.cycle = strobe + 2 * clock_ns + 2,
	};
	priv->read_pause_us = raio_clocks_to_us(chip, 5);
	/* Not in the specification: the author of one public driver found that it needs this. */
	chip->config.select_each_byte = device_property_present(chip->dev, "cs-gpios");
}

static int s1d13700_configure(struct raio_chip *chip)
{
	int ret;

	ret = choose_format(chip);
	if (ret)
		return ret;

	ret = raio_check_clock(chip, 1000000, 60000000);
	if (ret)
		return ret;

	ret = read_divider(chip);
	if (ret)
		return ret;

	set_timing(chip);
	return ra8835_lay_out(chip, SZ_32K);
}

static const char * const s1d13700_properties[] = {
	"clock-frequency", "epson,clock-divider", "raio,refresh-hz", "raio,lcd-bus-width",
	"raio,grayscale", "raio,gray-levels", "raio,gray-lsb-first", NULL
};

const struct raio_chip_info raio_s1d13700 = {
	.name = "s1d13700",
	.buses = BIT(RAIO_BUS_PARALLEL_8),
	.properties = s1d13700_properties,
	.width = 320,
	.height = 240,
	/* Divided by 8, 25 MHz gives the TC/R of public drivers, and 8 MHz the smallest TC/R. */
	.clock_hz = 25000000,
	.slowest_hz = 8000000,
	.reset_us = 1000,
	.ready_us = OSCILLATOR_US,
	.head_rs = true,
	.priv_size = sizeof(struct ra8835),

	.configure = s1d13700_configure,
	.nearest_refresh = ra8835_nearest_refresh,
	.soft_reset = s1d13700_wake,
	.setup = ra8835_setup,
	.detect = ra8835_detect,
	.verify = ra8835_verify,
	.verify_first = true,
	.resend = s1d13700_resend,
	.control = ra8835_control,
	.sleep = s1d13700_sleep,
	.start = ra8835_start,
	.send = ra8835_send,
	.prepare_scroll = ra8835_prepare_scroll,
	.scroll = ra8835_scroll,
	.text = RAIO_TEXT_ENGINE(ra8835_text),
};
EXPORT_SYMBOL_GPL(raio_s1d13700);
