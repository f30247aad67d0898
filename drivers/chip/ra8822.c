// SPDX-License-Identifier: GPL-2.0-only
/* RAiO RA8822: two pages of 240x160 pixels, which are two layers or the two bits of grey. */

#include <linux/export.h>
#include <linux/property.h>

#include "ra8822.h"

#define MAX_WIDTH	240
#define MAX_HEIGHT	160
#define LANES		4	/* data lines from the chip to the glass */
#define MIN_SCCR	4
/* The manual gives no reset or wake-up times. These are the longest in public drivers. */
#define RESET_US	250000
#define READY_US	100000
/* Assumed: enough for the clock to change speed, and a PNTR that shows both greys. */
#define CLOCK_CHANGE_US	1000
#define GRAY_PATTERN	0x3f

/* By the value of MISC_CLOCK. The first is in force after a reset. */
static const u32 clocks_hz[] = { 3000000, 4000000, 8000000, 12000000 };

struct ra8822 {
	u8 clock;
	u32 gray_pattern;
};

/* Section 3 gives the times at 8 MHz only. They are assumed to stretch with the clock. */
static void set_timing(struct raio_chip *chip, u32 clock_hz)
{
	u32 mhz = min(clock_hz / 1000000, 8U);

	chip->bus->timing = (struct raio_timing) {
		.setup = 63,
		.strobe = DIV_ROUND_UP(400 * 8, mhz),
		.hold = 50,	/* 10 for a write; after a read it states no upper limit */
		.cycle = DIV_ROUND_UP(800 * 8, mhz),
	};
}

/* The chip starts at its slowest clock: use that clock's bus timing until MISC is written. */
static void begin_setup(struct raio_chip *chip)
{
	const struct ra8822 *priv = chip->priv;

	raio_commit(chip);
	set_timing(chip, clocks_hz[0]);
	/* First, because verify() reads this register to notice a reset. */
	raio_reg_write(chip, RA8822_DWRR, chip->config.pages[0].w - 1);
	raio_reg_write(chip, RA8822_MISC, MISC_RESERVED | FIELD_PREP(MISC_CLOCK, priv->clock) |
					  (raio_busy_active_high(chip) ? MISC_ACTIVE_HIGH : 0));
	raio_sleep_us(chip, CLOCK_CHANGE_US);
	set_timing(chip, chip->config.clock_hz);
}

static void ra8822_soft_reset(struct raio_chip *chip)
{
	set_timing(chip, clocks_hz[0]);
	raio_reg_write(chip, RA8822_WLCR, WLCR_AWAKE | WLCR_NOT_INVERSE);
	raio_sleep_us(chip, READY_US);
	raio_command(chip, RA8822_WLCR, &(u8){ WLCR_AWAKE | WLCR_RESET | WLCR_NOT_INVERSE }, 1);
	raio_sleep_us(chip, READY_US);
	/* The manual does not say that the reset bit clears itself. */
	raio_reg_write(chip, RA8822_WLCR, WLCR_AWAKE | WLCR_NOT_INVERSE);
}

static void ra8822_setup(struct raio_chip *chip)
{
	const struct raio_config *config = &chip->config;
	const struct ra8822 *priv = chip->priv;
	u8 show = config->gray ? SHOW_GRAY : SHOW_PAGE1;

	begin_setup(chip);
	raio_reg_write(chip, RA8822_WLCR, WLCR_AWAKE | WLCR_NOT_INVERSE);
	raio_reg_write(chip, RA8822_ADSR,
		       ADSR_RESERVED | (config->mirrored_bytes ? ADSR_MIRROR_BYTES : 0));
	raio_reg_write(chip, RA8822_WCCR, WCCR_STORE_AS_IS | WCCR_WRITE_MOVES);
	raio_reg_write(chip, RA8822_MAMR, MAMR_HORIZONTAL | FIELD_PREP(MAMR_SHOW, show) |
					  ACCESS_PAGE1);
	raio_window_reset(chip);
	raio_reg_write(chip, RA8822_DWLR, 0);
	raio_reg_write(chip, RA8822_DWTR, 0);
	raio_reg_write(chip, RA8822_DWBR, config->pages[0].h - 1);
	raio_reg_write(chip, RA8822_PNTR, config->gray ? priv->gray_pattern : 0);
	raio_reg_write(chip, RA8822_FNCR, FNCR_DEFAULT);

	/* BUSY works only while some interrupt is enabled: take one that never fires. */
	raio_reg_write(chip, RA8822_INTY, INTY_UNUSED);
	raio_reg_write(chip, RA8822_INTR, chip->busy ? INTR_INTY_EN : 0);
}

static void ra8822_detect(struct raio_chip *chip)
{
	raio_reg_detect(chip, RA8822_PNTR);
}

static void ra8822_verify(struct raio_chip *chip)
{
	/* The display can switch itself off; and DWRR resets to more than the widest glass. */
	raio_reg_verify(chip, RA8822_WLCR);
	raio_reg_verify(chip, RA8822_DWRR);
}

static void ra8822_resend(struct raio_chip *chip)
{
	begin_setup(chip);
	raio_regs_resend(chip);
}

static u32 sccr_for(const struct raio_config *config, u32 hz)
{
	u32 pixels = config->glass.width * config->glass.height;

	return clamp_t(u32, DIV_ROUND_CLOSEST(config->clock_hz * LANES, pixels * hz), MIN_SCCR,
		       U8_MAX);
}

static u32 ra8822_nearest_refresh(const struct raio_chip *chip, u32 hz)
{
	const struct raio_config *config = &chip->config;
	u32 pixels = config->glass.width * config->glass.height;

	return DIV_ROUND_CLOSEST(config->clock_hz * LANES, pixels * sccr_for(config, hz));
}

static void ra8822_control(struct raio_chip *chip)
{
	const struct raio_controls *controls = &chip->controls;

	raio_window_open(chip);
	raio_reg_set(chip, RA8822_SCCR, sccr_for(&chip->config, controls->refresh_hz));
	raio_reg_set(chip, RA8822_LCCR, chip->config.max_contrast ?
		     FIELD_PREP(LCCR_CURRENT, controls->contrast) : LCCR_DAC_OFF);
	raio_reg_update(chip, RA8822_WLCR, WLCR_DISPLAY_ON,
			controls->display_on ? WLCR_DISPLAY_ON : 0);
}

static void ra8822_sleep(struct raio_chip *chip, u32 wake_by)
{
	raio_reg_update(chip, RA8822_WLCR, WLCR_AWAKE, 0);
}

static void fill_window(struct raio_chip *chip, u8 value)
{
	const struct raio_rect *page = &chip->config.pages[0];
	/* Section 6. It does not say that a smaller window is any quicker. */
	u32 clocks = 3 + page->w * page->h;

	raio_reg_set(chip, RA8822_PNTR, value);
	raio_command(chip, RA8822_FNCR, &(u8){ chip->regs[RA8822_FNCR] | FNCR_FILL }, 1);
	raio_sleep_us(chip, DIV_ROUND_UP(clocks, chip->config.clock_hz / 1000000));
	raio_wait_idle(chip, raio_busy_pin);
}

static void ra8822_start(struct raio_chip *chip, u32 page, const struct raio_step *step)
{
	raio_reg_update(chip, RA8822_WLCR, WLCR_TEXT, 0);
	raio_reg_set(chip, RA8822_WCCR, WCCR_STORE_AS_IS | WCCR_WRITE_MOVES);
	raio_reg_update(chip, RA8822_MAMR, MAMR_HORIZONTAL | MAMR_ACCESS,
			(step->kind == RAIO_STEP_COLUMN ? 0 : MAMR_HORIZONTAL) |
			(ACCESS_PAGE1 + page));
	raio_window_start(chip, step);
	if (step->kind == RAIO_STEP_FILL)
		fill_window(chip, step->value);
}

static void ra8822_send(struct raio_chip *chip, const u8 *bytes, size_t len)
{
	raio_transfer(chip, &(struct raio_xfer){ .rs = true, .tx = bytes, .len = len });
}

static int choose_clock(struct raio_chip *chip)
{
	const struct raio_config *config = &chip->config;
	struct ra8822 *priv = chip->priv;

	for (priv->clock = 0; priv->clock < ARRAY_SIZE(clocks_hz); priv->clock++)
		if (clocks_hz[priv->clock] == config->clock_hz)
			return 0;
	return dev_err_probe(chip->dev, -EINVAL, "clock-frequency must be 3, 4, 8 or 12 MHz\n");
}

static int ra8822_configure(struct raio_chip *chip)
{
	struct raio_config *config = &chip->config;
	struct ra8822 *priv = chip->priv;
	u32 lanes = LANES;
	int ret;

	ret = raio_check_size(chip, RAIO_MIN_SIZE, MAX_WIDTH, MAX_HEIGHT);
	if (ret)
		return ret;

	ret = raio_property_u32(chip->dev, "raio,lcd-bus-width", &lanes, LANES, LANES);
	if (ret)
		return ret;

	ret = choose_clock(chip);
	if (ret)
		return ret;

	priv->gray_pattern = GRAY_PATTERN;
	ret = raio_property_u32(chip->dev, "raio,gray-pattern", &priv->gray_pattern, 0, U8_MAX);
	if (ret)
		return ret;

	if (config->pwm == RAIO_PWM_BACKLIGHT)
		return dev_err_probe(chip->dev, -EINVAL, "raio,pwm-function must be contrast\n");
	/* The YT24064B2 leaves the DAC unconnected, so it is off until asked for. */
	if (config->pwm == RAIO_PWM_CONTRAST || device_property_present(chip->dev, "raio,contrast"))
		config->max_contrast = FIELD_MAX(LCCR_CURRENT);
	config->default_contrast = config->max_contrast / 2;

	config->pages[0] = raio_image_frame(&config->glass);
	raio_window_costs(chip);
	if (config->gray) {
		/* No fills: they take their byte from PNTR, which now sets the greys. */
		config->glass.format = RAIO_GRAY_PLANES;
		config->pages[1] = config->pages[0];
		config->pages[1].y = config->glass.height;
	} else {
		config->costs.fill = config->costs.window + 4 * chip->bus->register_cost;
	}
	set_timing(chip, clocks_hz[0]);
	return 0;
}

static const char * const ra8822_properties[] = {
	"clock-frequency", "raio,refresh-hz", "raio,lcd-bus-width", "raio,grayscale",
	"raio,gray-pattern", "raio,pwm-function", "raio,contrast", "raio,font-rom",
	"busy-gpios", "raio,mirrored-bytes", "raio,clear-cells", NULL
};

const struct raio_chip_info raio_ra8822 = {
	.name = "ra8822",
	.buses = BIT(RAIO_BUS_PARALLEL_8) | BIT(RAIO_BUS_PARALLEL_4),
	.properties = ra8822_properties,
	.width = 240,
	.height = 64,
	.clock_hz = 8000000,
	.slowest_hz = 8000000,	/* not a crystal: MISC chooses it */
	.last_font = RAIO_FONT_BIG5,
	.reset_us = RESET_US,
	.ready_us = READY_US,
	.priv_size = sizeof(struct ra8822),

	.configure = ra8822_configure,
	.nearest_refresh = ra8822_nearest_refresh,
	.soft_reset = ra8822_soft_reset,
	.setup = ra8822_setup,
	.detect = ra8822_detect,
	.verify = ra8822_verify,
	.resend = ra8822_resend,
	.control = ra8822_control,
	.sleep = ra8822_sleep,
	.start = ra8822_start,
	.send = ra8822_send,
	.text = RAIO_TEXT_ENGINE(ra8822_text),
};
EXPORT_SYMBOL_GPL(raio_ra8822);
