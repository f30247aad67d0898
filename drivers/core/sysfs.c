// SPDX-License-Identifier: GPL-2.0-only
/* The panel's attributes; see Documentation/ABI/testing/sysfs-driver-raio-lcd. */

#include <linux/export.h>
#include <linux/sysfs.h>

#include "../lib/parse.h"
#include "lcd.h"

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct raio_lcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd->chip.controls.contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct raio_lcd *lcd = dev_get_drvdata(dev);
	u32 contrast;

	if (raio_parse_number(buf, lcd->chip.config.max_contrast, &contrast))
		return -EINVAL;
	return raio_panel_set_contrast(lcd->panel, contrast) ? -EIO : count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct raio_lcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", lcd->chip.config.max_contrast);
}
static DEVICE_ATTR_RO(max_contrast);

static ssize_t dither_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct raio_lcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", raio_dither_names[raio_panel_dithers(lcd->panel)]);
}

static ssize_t dither_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	int dither = raio_match_word(raio_dither_names, ARRAY_SIZE(raio_dither_names), buf);
	struct raio_lcd *lcd = dev_get_drvdata(dev);

	if (dither < 0)
		return dither;
	raio_panel_set_dither(lcd->panel, dither);
	raio_panel_sync(lcd->panel);
	return count;
}
static DEVICE_ATTR_RW(dither);

static ssize_t refresh_hz_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct raio_lcd *lcd = dev_get_drvdata(dev);
	u32 asked = READ_ONCE(lcd->chip.controls.refresh_hz);

	return sysfs_emit(buf, "%u\n", lcd->chip.info->nearest_refresh(&lcd->chip, asked));
}

static ssize_t refresh_hz_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct raio_lcd *lcd = dev_get_drvdata(dev);
	u32 hz;

	if (raio_parse_number(buf, U32_MAX, &hz) || !raio_can_refresh_at(&lcd->chip, hz))
		return -EINVAL;
	return raio_panel_set_refresh(lcd->panel, hz) ? -EIO : count;
}
static DEVICE_ATTR_RW(refresh_hz);

static ssize_t check_interval_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct raio_lcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", raio_panel_check_ms(lcd->panel));
}

static ssize_t check_interval_ms_store(struct device *dev, struct device_attribute *attr,
				       const char *buf, size_t count)
{
	struct raio_lcd *lcd = dev_get_drvdata(dev);
	u32 ms;

	if (raio_parse_number(buf, U32_MAX, &ms) || !raio_check_ms_valid(ms))
		return -EINVAL;
	raio_panel_set_check_ms(lcd->panel, ms);
	return count;
}
static DEVICE_ATTR_RW(check_interval_ms);

static ssize_t reset_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct raio_lcd *lcd = dev_get_drvdata(dev);
	int ret;

	if (raio_parse_switch(buf) != 1)
		return -EINVAL;
	ret = raio_panel_reset(lcd->panel);
	return ret ? ret : count;
}
static DEVICE_ATTR_WO(reset);

static ssize_t errors_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct raio_lcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(raio_panel_stats(lcd->panel)->errors));
}
static DEVICE_ATTR_RO(errors);

static ssize_t recoveries_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct raio_lcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(raio_panel_stats(lcd->panel)->recoveries));
}
static DEVICE_ATTR_RO(recoveries);

static struct attribute *raio_attrs[] = {
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	&dev_attr_dither.attr,
	&dev_attr_refresh_hz.attr,
	&dev_attr_check_interval_ms.attr,
	&dev_attr_reset.attr,
	&dev_attr_errors.attr,
	&dev_attr_recoveries.attr,
	NULL
};

static umode_t raio_attr_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct raio_lcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	if (attr == &dev_attr_contrast.attr || attr == &dev_attr_max_contrast.attr)
		return lcd->chip.config.max_contrast ? attr->mode : 0;
	if (attr == &dev_attr_refresh_hz.attr)
		return lcd->chip.info->nearest_refresh ? attr->mode : 0;
	return attr->mode;
}

static const struct attribute_group raio_group = {
	.attrs = raio_attrs,
	.is_visible = raio_attr_visible,
};

const struct attribute_group *raio_groups[] = { &raio_group, NULL };
EXPORT_SYMBOL_GPL(raio_groups);
