// SPDX-License-Identifier: GPL-2.0-only
/*
 * RAiO RA8806: two memories of 320x240 pixels, which are two layers, two halves of a
 * larger glass, or one grey picture. Section numbers are those of its specification.
 */

#include <linux/export.h>
#include <linux/log2.h>
#include <linux/property.h>

#include "ra8806.h"
#include "scan.h"
#include "text.h"

#define MEMORY_WIDTH	320
#define MEMORY_HEIGHT	240
/* The crystal needs 3.5 ms to start, and the chip 1,024 clocks after that (6-8-1). */
#define WAKE_US		5000
/* BUSY follows its cause by up to 250 ns (table 6-20); a reset takes 3 clocks. */
#define REACT_US	10
/* The specification recommends no frequency. This one is inaudible and easy to filter. */
#define PWM_HZ		20000
#define MIN_PWM_HZ	100
#define MAX_PWM_HZ	40000
#define PWM_STEPS	256

bool ra8806_busy(struct raio_chip *chip)
{
	u8 status;

	if (chip->busy)
		return raio_busy_pin(chip);
	raio_transfer(chip, &(struct raio_xfer){ .rs = true, .rx = &status, .len = 1 });
	return status & STATUS_MBUSY;
}

static void ra8806_soft_reset(struct raio_chip *chip)
{
	raio_reg_write(chip, RA8806_WLCR, 0);
	raio_sleep_us(chip, WAKE_US);
	raio_command(chip, RA8806_WLCR, &(u8){ WLCR_SRST }, 1);
	raio_sleep_us(chip, REACT_US);
}

static struct ra8806_scan scan_for(const struct raio_chip *chip, u32 hz)
{
	const struct ra8806 *priv = chip->priv;

	return ra8806_scan(chip->config.clock_hz, priv->shifts, priv->height, hz);
}

static u32 ra8806_nearest_refresh(const struct raio_chip *chip, u32 hz)
{
	return scan_for(chip, hz).refresh_hz;
}

static void set_scan(struct raio_chip *chip)
{
	struct ra8806_scan scan = scan_for(chip, chip->controls.refresh_hz);

	raio_reg_update(chip, RA8806_MISC, MISC_XCK_SEL, FIELD_PREP(MISC_XCK_SEL, scan.xck_sel));
	raio_reg_set(chip, RA8806_ITCR, scan.itcr);
}

static void ra8806_setup(struct raio_chip *chip)
{
	struct ra8806 *priv = chip->priv;
	u8 misc = MISC_CLKO_SEL;

	priv->unsent = 0;
	if (raio_busy_active_high(chip))
		misc |= MISC_BUSY_LEV;
	if (chip->config.irq_active_high)
		misc |= MISC_INT_LEV;

	raio_reg_write(chip, RA8806_WLCR, 0);
	raio_reg_write(chip, RA8806_BTMR, RAIO_BLINK_FRAMES);
	raio_reg_write(chip, RA8806_MISC, misc);
	raio_reg_write(chip, RA8806_ADSR, chip->config.mirrored_bytes ? ADSR_BIT_ORDER : 0);
	raio_reg_write(chip, RA8806_WCCR, 0);
	raio_reg_write(chip, RA8806_MAMR, FIELD_PREP(MAMR_DISPMD, priv->display_mode) |
					  MW_MD_DDRAM1);
	raio_window_reset(chip);
	raio_reg_write(chip, RA8806_DWWR, priv->width - 1);
	raio_reg_write(chip, RA8806_DWHR, priv->height - 1);
	set_scan(chip);
	raio_reg_write(chip, RA8806_FNCR, 0);
}

static void ra8806_detect(struct raio_chip *chip)
{
	raio_reg_detect(chip, RA8806_PNTR);
}

static void ra8806_verify(struct raio_chip *chip)
{
	/* The display can switch itself off; and a reset clears BTMR, which is never set to 0. */
	raio_reg_verify(chip, RA8806_WLCR);
	raio_reg_verify(chip, RA8806_BTMR);
}

/*
 * From the highest register down. If the chip has been reset, each end of the scroll window is
 * then set before its start, and all of it before ADSR turns scrolling on, as section 5-2 asks.
 */
static void ra8806_resend(struct raio_chip *chip)
{
	int reg;

	for (reg = ARRAY_SIZE(chip->regs) - 1; reg >= 0; reg--)
		if (test_bit(reg, chip->regs_known))
			raio_reg_write(chip, reg, chip->regs[reg]);
}

/* The output is high for @level 256ths of the time. */
static void set_pwm(struct raio_chip *chip, u32 level)
{
	const struct ra8806 *priv = chip->priv;
	u32 divider = ilog2(max(chip->config.clock_hz / (priv->pwm_hz * PWM_STEPS), 1U));

	if (level)
		raio_reg_set(chip, RA8806_PDCR, level - 1);
	raio_reg_set(chip, RA8806_PCR, level ? PCR_PWM_EN | FIELD_PREP(PCR_PCLK_R, divider) : 0);
}

static void ra8806_control(struct raio_chip *chip)
{
	const struct raio_controls *controls = &chip->controls;

	raio_window_open(chip);
	set_scan(chip);
	if (chip->config.pwm == RAIO_PWM_CONTRAST)
		set_pwm(chip, controls->contrast + 1);
	else if (chip->config.pwm == RAIO_PWM_BACKLIGHT)
		set_pwm(chip, controls->brightness ? controls->brightness + 1 : 0);
	ra8806_enable_inputs(chip, controls->inputs, false);
	raio_reg_update(chip, RA8806_WLCR, WLCR_ZDOFF, controls->display_on ? WLCR_ZDOFF : 0);
}

static void ra8806_sleep(struct raio_chip *chip, u32 wake_by)
{
	ra8806_enable_inputs(chip, wake_by, true);
	raio_reg_write(chip, RA8806_WLCR, WLCR_PWR);
}

static void fill_window(struct raio_chip *chip, u8 value)
{
	/* Flicker-free mode must be off during a fill (6-15). */
	raio_reg_update(chip, RA8806_MISC, MISC_NO_FLICKER, 0);
	raio_reg_set(chip, RA8806_PNTR, value);
	raio_command(chip, RA8806_FNCR, &(u8){ chip->regs[RA8806_FNCR] | FNCR_MCLR }, 1);
	raio_sleep_us(chip, REACT_US);
	raio_wait_idle(chip, ra8806_busy);
}

static void ra8806_start(struct raio_chip *chip, u32 page, const struct raio_step *step)
{
	struct ra8806 *priv = chip->priv;

	priv->step = *step;
	priv->unsent = step->kind == RAIO_STEP_FILL ? 0 : step->len;

	raio_reg_update(chip, RA8806_WLCR, WLCR_TEXT_MD, 0);
	raio_reg_set(chip, RA8806_WCCR, 0);
	raio_reg_update(chip, RA8806_MAMR, MAMR_CUR_HV | MAMR_MW_MD,
			(step->kind == RAIO_STEP_COLUMN ? MAMR_CUR_HV : 0) | (MW_MD_DDRAM1 + page));
	raio_window_start(chip, step);
	if (step->kind == RAIO_STEP_FILL)
		fill_window(chip, step->value);
	if (priv->flicker_free)
		raio_reg_update(chip, RA8806_MISC, MISC_NO_FLICKER, MISC_NO_FLICKER);
}

static void ra8806_send(struct raio_chip *chip, const u8 *bytes, size_t len)
{
	struct ra8806 *priv = chip->priv;
	u32 sent = priv->step.len - priv->unsent;

	/* Touch or keys were polled in mid-step, and the cursor is not known to survive that. */
	if (sent && priv->unsent && chip->selected != RA8806_MWCR)
		raio_window_resume(chip, &priv->step, sent);
	priv->unsent -= min_t(u32, priv->unsent, len);
	raio_stream(chip, RA8806_MWCR, bytes, len);
}

/* Assumed: in the extended modes, the display window is the half that one memory holds. */
static int choose_mode(struct raio_chip *chip)
{
	struct raio_config *config = &chip->config;
	struct ra8806 *priv = chip->priv;
	u32 width = config->glass.width, height = config->glass.height;
	struct raio_rect *pages = config->pages;

	priv->display_mode = DISPMD_DDRAM1;
	if (config->gray) {
		if (width != MEMORY_WIDTH || height != MEMORY_HEIGHT)
			return dev_err_probe(chip->dev, -EINVAL, "raio,grayscale needs 320x240\n");
		/* The specification shows grey being written only in whole frames. */
		priv->display_mode = DISPMD_GRAY;
		config->glass.format = RAIO_GRAY_PACKED;
		config->whole_frames = true;
	} else if (width > MEMORY_WIDTH) {
		if (width % 16)
			return dev_err_probe(chip->dev, -EINVAL,
					     "raio,width above 320 must be a multiple of 16\n");
		priv->display_mode = DISPMD_WIDE;
		width /= 2;
		pages[1] = (struct raio_rect){ width / 8, 0, width / 8, height };
	} else if (height > MEMORY_HEIGHT) {
		if (height % 2)
			return dev_err_probe(chip->dev, -EINVAL,
					     "raio,height above 240 must be even\n");
		priv->display_mode = DISPMD_TALL;
		height /= 2;
		pages[1] = (struct raio_rect){ 0, height, width / 8, height };
	}

	priv->width = width / 8;
	priv->height = height;
	pages[0] = (struct raio_rect){ .w = width / (config->gray ? 4 : 8), .h = height };
	return 0;
}

static int read_lcd_bus_width(struct raio_chip *chip)
{
	const struct raio_config *config = &chip->config;
	struct ra8806 *priv = chip->priv;
	u32 lanes = 4;
	int ret;

	ret = raio_property_u32(chip->dev, "raio,lcd-bus-width", &lanes, 0, U32_MAX);
	if (ret)
		return ret;
	if (lanes != 4 && lanes != 8)
		return dev_err_probe(chip->dev, -EINVAL, "raio,lcd-bus-width must be 4 or 8\n");

	/* In the extended modes each line is shifted out of both memories. */
	priv->shifts = priv->width * 8 / lanes * (config->pages[1].h ? 2 : 1);
	return 0;
}

static int read_options(struct raio_chip *chip)
{
	struct ra8806 *priv = chip->priv;

	priv->flicker_free = !device_property_present(chip->dev, "raio,no-flicker-free");
	priv->keys_transposed = device_property_present(chip->dev, "raio,keys-transposed");
	priv->pwm_hz = PWM_HZ;
	return raio_property_u32(chip->dev, "raio,pwm-hz", &priv->pwm_hz, MIN_PWM_HZ, MAX_PWM_HZ);
}

static int ra8806_configure(struct raio_chip *chip)
{
	struct raio_config *config = &chip->config;
	u32 max_height = config->glass.width > MEMORY_WIDTH ? MEMORY_HEIGHT : 2 * MEMORY_HEIGHT;
	int ret;

	ret = raio_check_size(chip, RAIO_MIN_SIZE, 2 * MEMORY_WIDTH, max_height);
	if (ret)
		return ret;

	ret = raio_check_clock(chip, 4000000, 12000000);
	if (ret)
		return ret;

	ret = choose_mode(chip);
	if (ret)
		return ret;

	ret = read_lcd_bus_width(chip);
	if (ret)
		return ret;

	ret = read_options(chip);
	if (ret)
		return ret;

	config->default_contrast = PWM_STEPS / 2;
	if (config->pwm == RAIO_PWM_CONTRAST)
		config->max_contrast = PWM_STEPS - 1;
	if (config->pwm == RAIO_PWM_BACKLIGHT)
		config->max_brightness = PWM_STEPS - 1;

	/* Tables 6-1 and 6-2; the address set-up time is the ZX320240F manual's. */
	chip->bus->timing = (struct raio_timing) {
		.setup = 30,
		.strobe = 50,
		.hold = 20,
		.cycle = 2 * DIV_ROUND_UP(NSEC_PER_SEC, config->slowest_hz),
		.any_duty = true,
	};

	raio_window_costs(chip);
	config->costs.seek += chip->bus->byte_cost;	/* MWCR */
	/* No duration is specified for a fill, so use it only if its end can be detected. */
	if (chip->busy || !chip->bus->no_read)
		config->costs.fill = config->costs.window + 10 * chip->bus->register_cost;
	return 0;
}

static const char * const ra8806_properties[] = {
	"clock-frequency", "raio,refresh-hz", "raio,lcd-bus-width", "raio,grayscale",
	"raio,pwm-function", "raio,contrast", "raio,font-rom", "busy-gpios",
	"raio,touchscreen", "linux,keymap", "raio,keys-transposed", "raio,pwm-hz",
	"raio,mirrored-bytes", "raio,gray-lsb-first", "raio,no-flicker-free",
	"raio,clear-cells", NULL
};

const struct raio_chip_info raio_ra8806 = {
	.name = "ra8806",
	.buses = BIT(RAIO_BUS_PARALLEL_8) | BIT(RAIO_BUS_PARALLEL_4),
	.properties = ra8806_properties,
	.width = 320,
	.height = 240,
	.clock_hz = 8000000,
	.slowest_hz = 4000000,
	.last_font = RAIO_FONT_JIS,
	.reset_us = WAKE_US,	/* 1 ms would do if the crystal were known to be running */
	.ready_us = 1000,
	.head_rs = true,
	.priv_size = sizeof(struct ra8806),

	.configure = ra8806_configure,
	.nearest_refresh = ra8806_nearest_refresh,
	.soft_reset = ra8806_soft_reset,
	.setup = ra8806_setup,
	.detect = ra8806_detect,
	.verify = ra8806_verify,
	.busy = ra8806_busy,
	.resend = ra8806_resend,
	.control = ra8806_control,
	.sleep = ra8806_sleep,
	.start = ra8806_start,
	.send = ra8806_send,
	.input = &ra8806_input_ops,
	.text = RAIO_TEXT_ENGINE(ra8806_text),
};
EXPORT_SYMBOL_GPL(raio_ra8806);
