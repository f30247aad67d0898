// SPDX-License-Identifier: GPL-2.0-only
/* A backlight that the chip itself drives. */

#include <linux/backlight.h>

#include "../panel/panel.h"
#include "backlight.h"

static int raio_backlight_update(struct backlight_device *backlight)
{
	const struct backlight_properties *props = &backlight->props;

	/*
	 * Not backlight_get_brightness(): the class would dim this panel whenever any
	 * framebuffer blanks. The panel switches the light off with its own display.
	 */
	return raio_panel_set_brightness(bl_get_data(backlight),
					 props->power ? 0 : props->brightness);
}

/* No get_brightness: systemd saves what that returns, and would save 0 for a blank screen. */
static const struct backlight_ops raio_backlight_ops = {
	.update_status = raio_backlight_update,
};

int raio_backlight_register(struct raio_panel *panel)
{
	const struct raio_chip *chip = raio_panel_chip(panel);
	const struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.scale = BACKLIGHT_SCALE_LINEAR,
		.brightness = chip->config.max_brightness,
		.max_brightness = chip->config.max_brightness,
	};
	struct device *dev = chip->dev;

	if (!props.max_brightness)
		return 0;
	return PTR_ERR_OR_ZERO(devm_backlight_device_register(dev, dev_name(dev), dev, panel,
							      &raio_backlight_ops, &props));
}
