// SPDX-License-Identifier: GPL-2.0-only
/* RAiO RA8816: controller and drivers in one, for up to 144x64 pixels and a row of icons. */

#include <linux/export.h>
#include <linux/property.h>

#include "ra8816.h"

#define MAX_WIDTH	144
#define MAX_HEIGHT	64
/* SYSR is assumed to count both width and height in these steps. */
#define SIZE_STEP	16
#define MIN_BIAS	5
#define MAX_BIAS	9
/*
 * Table 9-8 gives 150 ms after a reset with a 100 kHz clock, but the module's is 55 kHz (7-6).
 * This also covers the 250 ms that waking takes (7-9).
 */
#define READY_US	300000
#define COMMAND_US	50	/* after SRST and MCLR */
/* Not in the manual: one public firmware says that this pause must precede sleep. */
#define SUPPLIES_OFF_US	10000

/* In tenths, by the value of DRCR_B_RR. */
static const u8 regulator_ratios[] = { 30, 35, 40, 45, 50, 55, 60, 64 };

void ra8816_move_cursor(struct raio_chip *chip, u8 x, u8 y)
{
	raio_command(chip, RA8816_X_CUR, &x, 1);
	raio_command(chip, RA8816_Y_CUR, &y, 1);
}

static void ra8816_send(struct raio_chip *chip, const u8 *bytes, size_t len)
{
	raio_transfer(chip, &(struct raio_xfer){ .rs = true, .tx = bytes, .len = len });
}

static void power_command(struct raio_chip *chip, u8 bit)
{
	raio_command(chip, RA8816_PWRR, &(u8){ chip->regs[RA8816_PWRR] | bit }, 1);
	raio_sleep_us(chip, COMMAND_US);
	/* The manual does not say that these bits clear themselves. */
	raio_reg_write(chip, RA8816_PWRR, chip->regs[RA8816_PWRR]);
}

/* Before writing memory: scrolling must be off, and a visible cursor would follow the writes. */
void ra8816_write_mode(struct raio_chip *chip, u8 mwmr)
{
	raio_reg_set(chip, RA8816_SCCR, 0);
	raio_reg_set(chip, RA8816_CURCR, 0);
	raio_reg_set(chip, RA8816_MWMR, mwmr);
}

void ra8816_send_icons(struct raio_chip *chip)
{
	const struct ra8816 *priv = chip->priv;

	ra8816_write_mode(chip, 0);
	ra8816_move_cursor(chip, 0, Y_CUR_ICONS);
	ra8816_send(chip, priv->icons, chip->config.pages[0].w);
}

static void ra8816_soft_reset(struct raio_chip *chip)
{
	raio_reg_write(chip, RA8816_PWRR, 0);
	raio_sleep_us(chip, READY_US);
	power_command(chip, PWRR_SRST);
}

static void ra8816_setup(struct raio_chip *chip)
{
	const struct raio_config *config = &chip->config;
	const struct ra8816 *priv = chip->priv;

	raio_reg_write(chip, RA8816_DWFR, 0);
	raio_reg_write(chip, RA8816_PWRR, 0);
	raio_reg_write(chip, RA8816_DRCR_A, DRCR_A_SUPPLIES);
	raio_reg_write(chip, RA8816_DRCR_B, priv->drcr_b);
	raio_reg_write(chip, RA8816_SYSR,
		       FIELD_PREP(SYSR_LS, config->glass.width / SIZE_STEP - 1) |
		       FIELD_PREP(SYSR_RS, config->glass.height / SIZE_STEP - 1) |
		       (config->font == RAIO_FONT_GB2312 ? SYSR_GB_EN : 0));
	raio_reg_write(chip, RA8816_MWMR, 0);
	raio_reg_write(chip, RA8816_CURCR, 0);
	raio_reg_write(chip, RA8816_SCCR, 0);
	raio_reg_write(chip, RA8816_BLTR, 0);
	ra8816_send_icons(chip);
}

/* Use two bytes, so that the test passes whether or not the first read is a dummy. */
static void detect_memory(struct raio_chip *chip, u8 pattern)
{
	u8 bytes[] = { pattern, pattern };

	ra8816_move_cursor(chip, 0, 0);
	ra8816_send(chip, bytes, sizeof(bytes));
	ra8816_move_cursor(chip, 0, 0);
	raio_transfer(chip, &(struct raio_xfer){ .rs = true, .rx = bytes, .len = sizeof(bytes) });
	raio_expect(chip, bytes[1], pattern);
}

static void ra8816_detect(struct raio_chip *chip)
{
	raio_reg_detect(chip, RA8816_ASCR);
	if (chip->bus->unconfirmed) {
		detect_memory(chip, 0x5a);
		detect_memory(chip, 0xa5);
	}
}

static void ra8816_verify(struct raio_chip *chip)
{
	/* The display can switch itself off; and a reset clears DRCR_A. */
	raio_reg_verify(chip, RA8816_PWRR);
	raio_reg_verify(chip, RA8816_DRCR_A);
}

static void ra8816_resend(struct raio_chip *chip)
{
	raio_regs_resend(chip);
	ra8816_send_icons(chip);
}

static void ra8816_control(struct raio_chip *chip)
{
	const struct raio_controls *controls = &chip->controls;
	const struct ra8816 *priv = chip->priv;

	raio_reg_set(chip, RA8816_CSTR, FIELD_PREP(CSTR_BR, priv->bias) |
					FIELD_PREP(CSTR_CT, controls->contrast));
	raio_reg_set(chip, RA8816_PWRR, controls->display_on ? PWRR_DOFF_Z : 0);
	raio_reg_set(chip, RA8816_IODR, controls->brightness ? IODR_OE0 : 0);
}

static void ra8816_sleep(struct raio_chip *chip, u32 wake_by)
{
	raio_reg_update(chip, RA8816_DRCR_A, DRCR_A_SUPPLIES, 0);
	raio_sleep_us(chip, SUPPLIES_OFF_US);
	raio_reg_write(chip, RA8816_PWRR, PWRR_SLP);
}

static void ra8816_start(struct raio_chip *chip, u32 page, const struct raio_step *step)
{
	const struct ra8816 *priv = chip->priv;

	ra8816_write_mode(chip, 0);
	if (step->kind == RAIO_STEP_FILL) {
		power_command(chip, PWRR_MCLR);
		/* The icons are in the same memory. */
		if (memchr_inv(priv->icons, 0, sizeof(priv->icons)))
			ra8816_send_icons(chip);
		return;
	}
	ra8816_move_cursor(chip, step->area.x, step->area.y);
}

/* These differ from glass to glass. The defaults are the OCMJ4X9E's (section 6-3). */
static int choose_drive(struct raio_chip *chip)
{
	struct ra8816 *priv = chip->priv;
	u32 bias = MAX_BIAS, ratio = 64, drive = FIELD_MAX(DRCR_B_HD), rr;
	int ret;

	ret = raio_property_u32(chip->dev, "raio,bias", &bias, MIN_BIAS, MAX_BIAS);
	if (ret)
		return ret;

	ret = raio_property_u32(chip->dev, "raio,regulator-ratio", &ratio, 0, U32_MAX);
	if (ret)
		return ret;

	ret = raio_property_u32(chip->dev, "raio,drive-current", &drive, 0, drive);
	if (ret)
		return ret;

	for (rr = 0; rr < ARRAY_SIZE(regulator_ratios); rr++)
		if (regulator_ratios[rr] == ratio)
			break;
	if (rr == ARRAY_SIZE(regulator_ratios))
		return dev_err_probe(chip->dev, -EINVAL,
				     "raio,regulator-ratio must be 30, 35, 40, 45, 50, 55, 60 or 64\n");

	priv->bias = bias == MAX_BIAS ? FIELD_MAX(CSTR_BR) : bias - MIN_BIAS;
	priv->drcr_b = FIELD_PREP(DRCR_B_RR, rr) | DRCR_B_IRS | FIELD_PREP(DRCR_B_HD, drive);
	return 0;
}

static int ra8816_configure(struct raio_chip *chip)
{
	struct raio_config *config = &chip->config;
	const struct raio_glass *glass = &config->glass;

	if (!glass->width || glass->width > MAX_WIDTH || glass->width % SIZE_STEP)
		return dev_err_probe(chip->dev, -EINVAL,
				     "raio,width must be a multiple of 16 from 16 to 144\n");
	if (!glass->height || glass->height > MAX_HEIGHT || glass->height % SIZE_STEP)
		return dev_err_probe(chip->dev, -EINVAL, "raio,height must be 16, 32, 48 or 64\n");

	config->max_contrast = FIELD_MAX(CSTR_CT);
	config->default_contrast = config->max_contrast / 2;
	/* The chip switches the backlight on and off, unless the node names another one. */
	config->max_brightness = !device_property_present(chip->dev, "backlight");
	config->pages[0] = raio_image_frame(glass);

	/* The manual says that the cursor wraps, but no known driver relies on it. */
	config->costs = (struct raio_costs) {
		.byte = chip->bus->byte_cost,
		.seek = 2 * chip->bus->register_cost,
		.fill = 2 * chip->bus->register_cost,
		.clears_only = true,
	};

	/* Tables 9-3 and 9-4, with the cycle of a memory access for registers too. */
	chip->bus->timing = (struct raio_timing) {
		.setup = 10,
		.strobe = 90,
		.hold = 50,	/* 10 for a write; after a read they state no upper limit */
		.cycle = 400,
		.any_duty = true,
	};
	return choose_drive(chip);
}

static const char * const ra8816_properties[] = {
	"raio,bias", "raio,regulator-ratio", "raio,drive-current", "raio,contrast",
	"raio,font-rom", "raio,clear-cells", NULL
};

const struct raio_chip_info raio_ra8816 = {
	.name = "ra8816",
	.buses = BIT(RAIO_BUS_PARALLEL_8) | BIT(RAIO_BUS_PARALLEL_4) | BIT(RAIO_BUS_SPI) |
		 BIT(RAIO_BUS_I2C),
	.properties = ra8816_properties,
	.width = 144,
	.height = 64,
	.last_font = RAIO_FONT_BIG5,
	.reset_us = 30000,	/* table 9-8 */
	.ready_us = READY_US,
	.priv_size = sizeof(struct ra8816),

	.configure = ra8816_configure,
	.soft_reset = ra8816_soft_reset,
	.setup = ra8816_setup,
	.detect = ra8816_detect,
	.verify = ra8816_verify,
	.resend = ra8816_resend,
	.control = ra8816_control,
	.sleep = ra8816_sleep,
	.start = ra8816_start,
	.send = ra8816_send,
	.text = RAIO_TEXT_ENGINE(ra8816_text),
};
EXPORT_SYMBOL_GPL(raio_ra8816);
