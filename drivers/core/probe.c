// SPDX-License-Identifier: GPL-2.0-only
/*
 * Monochrome LCD modules on RAiO's RA8806, RA8816, RA8822 and RA8835: probe.
 * Documentation/development/architecture.md gives an overview. These words are used throughout:
 *
 *	glass	the liquid crystal display itself, and so what is visible
 *	chip	the controller on the module
 *	panel	a glass and its chip, and the worker that updates them
 *	source	the pixels that an application draws
 *	image	those pixels, converted to the format of the chip's memory
 *	page	the part of the image that one of the chip's memories holds
 *	session	one turn on the bus, under the chip's lock
 *	ticket	the number of a request for an update, which can be waited for
 */

#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "../backlight/backlight.h"
#include "../input/input.h"
#include "../text/text.h"
#include "lcd.h"

static int init_chip(struct raio_chip *chip, struct device *dev, struct raio_bus *bus)
{
	chip->info = device_get_match_data(dev);
	if (!chip->info)
		return dev_err_probe(dev, -ENODEV, "compatible names no known chip\n");

	chip->priv = devm_kzalloc(dev, chip->info->priv_size, GFP_KERNEL);
	if (!chip->priv)
		return -ENOMEM;

	chip->dev = dev;
	chip->bus = bus;
	mutex_init(&chip->lock);

	chip->busy = devm_gpiod_get_optional(dev, "busy", GPIOD_IN);
	if (IS_ERR(chip->busy))
		return dev_err_probe(dev, PTR_ERR(chip->busy), "cannot get busy-gpios\n");
	return 0;
}

static int get_resources(struct device *dev, struct raio_panel_config *config)
{
	config->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_LOW);
	if (IS_ERR(config->reset))
		return dev_err_probe(dev, PTR_ERR(config->reset), "cannot get reset-gpios\n");

	if (device_property_present(dev, "vdd-supply"))
		config->vdd = devm_regulator_get(dev, "vdd");
	if (IS_ERR(config->vdd))
		return dev_err_probe(dev, PTR_ERR(config->vdd), "cannot get vdd-supply\n");

	config->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(config->backlight))
		return dev_err_probe(dev, PTR_ERR(config->backlight), "cannot get backlight\n");
	return 0;
}

static int create_panel(struct raio_lcd *lcd)
{
	struct raio_panel_config config = {};
	struct raio_chip *chip = &lcd->chip;
	int ret;

	ret = get_resources(chip->dev, &config);
	if (ret)
		return ret;

	ret = raio_read_chip_properties(chip);
	if (ret)
		return ret;

	ret = raio_read_panel_properties(chip, &config);
	if (ret)
		return ret;

	lcd->panel = raio_panel_create(chip, &config);
	return PTR_ERR_OR_ZERO(lcd->panel);
}

static int register_front_ends(struct raio_lcd *lcd, const struct raio_fbdev_config *fbdev)
{
	int ret;

	lcd->input = raio_input_register(lcd->panel);
	if (IS_ERR(lcd->input))
		return PTR_ERR(lcd->input);

	ret = raio_backlight_register(lcd->panel);
	if (ret)
		return ret;

	ret = raio_debugfs_register(lcd);
	if (ret)
		return ret;

	ret = raio_text_register(lcd->panel);
	if (ret)
		return ret;

	ret = raio_fbdev_register(lcd->panel, fbdev);
	if (ret)
		return ret;

	/* After the framebuffer, since the client that attaches last has the glass. */
	return raio_add_drm_device(lcd);
}

static void remove_panel(void *panel)
{
	raio_panel_remove(panel);
}

int raio_probe(struct device *dev, struct raio_bus *bus)
{
	struct raio_fbdev_config fbdev;
	struct raio_lcd *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;
	dev_set_drvdata(dev, lcd);

	ret = init_chip(&lcd->chip, dev, bus);
	if (ret)
		return ret;

	ret = create_panel(lcd);
	if (ret)
		return ret;

	ret = raio_read_fbdev_properties(dev, &fbdev);
	if (ret)
		return ret;

	ret = raio_panel_start(lcd->panel);
	if (ret)
		return ret;

	ret = register_front_ends(lcd, &fbdev);
	if (ret)
		return ret;

	/* Added last and so run first at unbind: it wakes all who wait in the front ends. */
	return devm_add_action_or_reset(dev, remove_panel, lcd->panel);
}
EXPORT_SYMBOL_GPL(raio_probe);

MODULE_DESCRIPTION("RAiO RA8806, RA8816, RA8822 and RA8835 LCD controllers");
MODULE_LICENSE("GPL");
