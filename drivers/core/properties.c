// SPDX-License-Identifier: GPL-2.0-only
/* The device-tree properties that are not a bus's or one chip's own. */

#include <linux/irq.h>
#include <linux/property.h>
#include <linux/string.h>

#include "lcd.h"

#define DEFAULT_REFRESH_HZ	70
#define MAX_MM			1000
#define MAX_KEY_LINES		8

static const struct raio_chip_info * const all_chips[] = {
	&raio_ra8806, &raio_ra8816, &raio_ra8822, &raio_ra8835, &raio_s1d13700, NULL
};

const char * const raio_dither_names[2] = { "none", "ordered" };

static const char * const pwm_names[] = {
	[RAIO_PWM_BACKLIGHT] = "backlight",
	[RAIO_PWM_CONTRAST] = "contrast",
};

static const char * const font_names[] = {
	[RAIO_FONT_GB2312] = "gb2312",
	[RAIO_FONT_BIG5] = "big5",
	[RAIO_FONT_JIS] = "jis",
};

static const char * const bus_names[] = {
	[RAIO_BUS_PARALLEL_8] = "data-gpios with 8 lines",
	[RAIO_BUS_PARALLEL_4] = "data-gpios with 4 lines",
	[RAIO_BUS_SPI] = "SPI",
	[RAIO_BUS_I2C] = "I2C",
};

/* Refuse what only other chips can do, so that it is not silently ignored. */
static int check_chip(struct raio_chip *chip)
{
	const struct raio_chip_info * const *other;
	const struct raio_chip_info *info = chip->info;
	const char * const *name;

	if (!(info->buses & BIT(chip->bus->type)))
		return dev_err_probe(chip->dev, -EINVAL,
				     "compatible: the %s cannot use %s; it needs a parallel bus with 8 data-gpios\n",
				     info->name, bus_names[chip->bus->type]);

	for (other = all_chips; *other; other++)
		for (name = (*other)->properties; *name; name++)
			if (device_property_present(chip->dev, *name) &&
			    match_string(info->properties, -1, *name) < 0)
				return dev_err_probe(chip->dev, -EINVAL,
						     "%s is not supported on the %s; leave it out\n",
						     *name, info->name);
	return 0;
}

/* Refuse a property that has no effect without another one. */
static int check_dependencies(struct raio_chip *chip)
{
	static const struct {
		const char *name, *needs;
	} dependencies[] = {
		{ "raio,gray-levels", "raio,grayscale" },
		{ "raio,gray-lsb-first", "raio,grayscale" },
		{ "raio,keys-transposed", "linux,keymap" },
		{ "raio,pwm-hz", "raio,pwm-function" },
	};
	struct device *dev = chip->dev;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(dependencies); i++)
		if (device_property_present(dev, dependencies[i].name) &&
		    !device_property_present(dev, dependencies[i].needs))
			return dev_err_probe(dev, -EINVAL, "%s needs %s\n", dependencies[i].name,
					     dependencies[i].needs);

	if (device_property_present(dev, "raio,low-nibble-first") &&
	    chip->bus->type != RAIO_BUS_PARALLEL_4)
		return dev_err_probe(dev, -EINVAL, "raio,low-nibble-first needs 4 data-gpios\n");
	return 0;
}

static int read_glass(struct raio_chip *chip)
{
	struct raio_config *config = &chip->config;
	struct raio_glass *glass = &config->glass;
	struct device *dev = chip->dev;
	/* The chip checks size and clock. */
	const struct {
		const char *name;
		u32 *value, min, max;
	} numbers[] = {
		{ "raio,width", &glass->width, 0, U32_MAX },
		{ "raio,height", &glass->height, 0, U32_MAX },
		{ "clock-frequency", &config->clock_hz, 0, U32_MAX },
		{ "raio,refresh-hz", &config->refresh_hz, RAIO_MIN_REFRESH_HZ,
		  RAIO_MAX_REFRESH_HZ },
		{ "width-mm", &config->width_mm, 0, MAX_MM },
		{ "height-mm", &config->height_mm, 0, MAX_MM },
		{ "rotation", &glass->rotation, 0, U32_MAX },
	};
	size_t i;
	int ret;

	glass->width = chip->info->width;
	glass->height = chip->info->height;
	glass->invert = device_property_present(dev, "raio,invert");
	glass->gray_lsb_first = device_property_present(dev, "raio,gray-lsb-first");
	config->gray = device_property_present(dev, "raio,grayscale");
	config->mirrored_bytes = device_property_present(dev, "raio,mirrored-bytes");
	config->clear_cells = device_property_present(dev, "raio,clear-cells");
	config->clock_hz = chip->info->clock_hz;
	config->refresh_hz = DEFAULT_REFRESH_HZ;

	for (i = 0; i < ARRAY_SIZE(numbers); i++) {
		ret = raio_property_u32(dev, numbers[i].name, numbers[i].value, numbers[i].min,
					numbers[i].max);
		if (ret)
			return ret;
	}

	config->slowest_hz = chip->info->slowest_hz;
	if (device_property_present(dev, "clock-frequency"))
		config->slowest_hz = config->clock_hz;

	if (glass->rotation % 90 || glass->rotation > 270)
		return dev_err_probe(dev, -EINVAL, "rotation must be 0, 90, 180 or 270\n");
	return 0;
}

static int read_options(struct raio_chip *chip)
{
	u32 pwm = RAIO_PWM_UNUSED, font = RAIO_FONT_GB2312;
	struct device *dev = chip->dev;
	int ret;

	ret = raio_property_choice(dev, "raio,pwm-function", &pwm, pwm_names,
				   ARRAY_SIZE(pwm_names));
	if (ret)
		return ret;

	ret = raio_property_choice(dev, "raio,font-rom", &font, font_names,
				   chip->info->last_font + 1);
	if (ret)
		return ret;
	chip->config.pwm = pwm;
	chip->config.font = font;

	if (pwm == RAIO_PWM_BACKLIGHT && device_property_present(dev, "backlight"))
		return dev_err_probe(dev, -EINVAL,
				     "give either backlight or raio,pwm-function = \"backlight\"\n");
	return 0;
}

/* An overlay's parameter can bring these without the input that they are for. */
static void warn_of_unused_settings(struct device *dev, unsigned int inputs)
{
	static const char * const touch_settings[] = {
		"touchscreen-inverted-x", "touchscreen-inverted-y", "touchscreen-swapped-x-y",
		"touchscreen-min-x", "touchscreen-min-y",
		"touchscreen-size-x", "touchscreen-size-y",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(touch_settings); i++)
		if (!(inputs & RAIO_TOUCH) && device_property_present(dev, touch_settings[i]))
			dev_warn(dev, "%s has no effect without raio,touchscreen (\"touch\" in an overlay)\n",
				 touch_settings[i]);
	if (!(inputs & RAIO_KEYS) && device_property_present(dev, "autorepeat"))
		dev_warn(dev, "autorepeat has no effect without linux,keymap (\"keys\" in an overlay)\n");
}

static int read_inputs(struct raio_chip *chip)
{
	struct raio_config *config = &chip->config;
	struct device *dev = chip->dev;
	struct raio_bus *bus = chip->bus;
	int ret;

	if (device_property_present(dev, "raio,touchscreen"))
		config->inputs |= RAIO_TOUCH;
	if (device_property_present(dev, "linux,keymap"))
		config->inputs |= RAIO_KEYS;
	warn_of_unused_settings(dev, config->inputs);

	if (config->inputs && bus->no_read)
		return dev_err_probe(dev, -EINVAL, "%s needs %s, to read from the chip\n",
				     config->inputs & RAIO_TOUCH ? "raio,touchscreen" :
								   "linux,keymap",
				     bus->no_read);
	if (device_property_present(dev, "wakeup-source") && (!config->inputs || !bus->irq))
		return dev_err_probe(dev, -EINVAL,
				     "wakeup-source needs interrupts, and raio,touchscreen or linux,keymap\n");
	if (bus->irq) {
		u32 type = irq_get_trigger_type(bus->irq);

		config->irq_active_high = type == IRQ_TYPE_LEVEL_HIGH ||
					  type == IRQ_TYPE_EDGE_RISING;
	}

	if (!(config->inputs & RAIO_KEYS))
		return 0;
	if (!device_property_present(dev, "keypad,num-rows") ||
	    !device_property_present(dev, "keypad,num-columns"))
		return dev_err_probe(dev, -EINVAL,
				     "linux,keymap needs keypad,num-rows and keypad,num-columns\n");
	ret = raio_property_u32(dev, "keypad,num-rows", &config->key_rows, 1, MAX_KEY_LINES);
	if (ret)
		return ret;

	return raio_property_u32(dev, "keypad,num-columns", &config->key_columns, 1, MAX_KEY_LINES);
}

/* The default rate is lowered to what the chip can reach. A stated one is refused instead. */
static int choose_refresh(struct raio_chip *chip)
{
	struct raio_config *config = &chip->config;
	u32 nearest;

	if (!chip->info->nearest_refresh)
		return 0;

	chip->controls.refresh_hz = config->refresh_hz;
	nearest = chip->info->nearest_refresh(chip, config->refresh_hz);
	if (!device_property_present(chip->dev, "raio,refresh-hz"))
		config->refresh_hz = clamp(nearest, 1U, config->refresh_hz);
	else if (!raio_can_refresh_at(chip, config->refresh_hz))
		return dev_err_probe(chip->dev, -EINVAL,
				     "raio,refresh-hz is out of reach at this size and clock; the nearest is %u\n",
				     nearest);
	return 0;
}

static int read_contrast(struct raio_chip *chip)
{
	u32 max = chip->config.max_contrast;

	if (!max && device_property_present(chip->dev, "raio,contrast"))
		return dev_err_probe(chip->dev, -EINVAL,
				     "raio,contrast needs raio,pwm-function = \"contrast\"\n");
	chip->controls.contrast = chip->config.default_contrast;
	return raio_property_u32(chip->dev, "raio,contrast", &chip->controls.contrast, 0, max);
}

int raio_read_chip_properties(struct raio_chip *chip)
{
	int ret;

	ret = check_chip(chip);
	if (ret)
		return ret;

	ret = check_dependencies(chip);
	if (ret)
		return ret;

	ret = read_glass(chip);
	if (ret)
		return ret;

	ret = read_options(chip);
	if (ret)
		return ret;

	ret = read_inputs(chip);
	if (ret)
		return ret;

	ret = chip->info->configure(chip);
	if (ret)
		return ret;

	ret = choose_refresh(chip);
	if (ret)
		return ret;

	return read_contrast(chip);
}

/* Call this after raio_read_chip_properties(). */
int raio_read_panel_properties(struct raio_chip *chip, struct raio_panel_config *config)
{
	struct device *dev = chip->dev;
	u32 dither = true;
	int ret;

	config->max_flush_hz = chip->config.refresh_hz;
	ret = raio_property_u32(dev, "raio,max-flush-hz", &config->max_flush_hz, 1,
				chip->config.refresh_hz);
	if (ret)
		return ret;

	ret = raio_property_u32(dev, "raio,check-interval-ms", &config->check_ms, 0, U32_MAX);
	if (ret)
		return ret;
	if (!raio_check_ms_valid(config->check_ms))
		return dev_err_probe(dev, -EINVAL,
				     "raio,check-interval-ms must be 0, or %u to %u\n",
				     RAIO_MIN_CHECK_MS, RAIO_MAX_CHECK_MS);

	ret = raio_property_choice(dev, "raio,dither", &dither, raio_dither_names,
				   ARRAY_SIZE(raio_dither_names));
	config->dither = dither;
	return ret;
}

int raio_read_fbdev_properties(struct device *dev, struct raio_fbdev_config *config)
{
	int ret;

	config->msb_first = device_property_present(dev, "raio,mono-msb-first");
	config->bpp = 32;
	ret = raio_property_u32(dev, "raio,bits-per-pixel", &config->bpp, 0, U32_MAX);
	if (ret)
		return ret;

	if (config->bpp != 1 && config->bpp != 8 && config->bpp != 16 && config->bpp != 32)
		return dev_err_probe(dev, -EINVAL, "raio,bits-per-pixel must be 1, 8, 16 or 32\n");
	return 0;
}
