// SPDX-License-Identifier: GPL-2.0-only
/* The text device's attributes; see Documentation/ABI/testing/sysfs-driver-raio-lcd-text. */

#include <linux/string.h>

#include "../compat.h"
#include "../lib/parse.h"
#include "device.h"

#define MAX_SPACING	16
#define TRANSPOSE	2	/* XOR swaps right with down, and left with up */

static const char * const layer_names[] = {
	[RAIO_LAYERS_GRAPHICS] = "graphics", [RAIO_LAYERS_TEXT] = "text",
	[RAIO_LAYERS_OR] = "or", [RAIO_LAYERS_XOR] = "xor",
	[RAIO_LAYERS_AND] = "and", [RAIO_LAYERS_NOR] = "nor",
};

static const char * const direction_names[] = {
	[RAIO_RIGHT] = "right", [RAIO_LEFT] = "left", [RAIO_DOWN] = "down", [RAIO_UP] = "up",
	[RAIO_STILL] = "off",
};

static const char * const typeface_names[] = { "large", "small" };

/* @show and @store run under the text's lock. @store changes a draft of the settings. */
struct text_attribute {
	struct device_attribute attribute;
	u32 needs;	/* RAIO_TEXT_* */
	ssize_t (*show)(const struct raio_text *text, char *buf);
	int (*store)(struct raio_text *text, const char *buf, struct raio_text_settings *draft);
};

static struct text_attribute *to_text_attribute(struct device_attribute *attr)
{
	return container_of(attr, struct text_attribute, attribute);
}

static ssize_t text_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct raio_text *text = raio_misc_to_text(dev_get_drvdata(dev));
	ssize_t len;

	mutex_lock(&text->lock);
	len = to_text_attribute(attr)->show(text, buf);
	mutex_unlock(&text->lock);
	return len;
}

static ssize_t text_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct raio_text *text = raio_misc_to_text(dev_get_drvdata(dev));
	struct raio_text_settings draft;
	u64 ticket;
	int ret;

	ret = raio_scene_lock(text);
	if (ret)
		return ret;
	draft = text->wanted.settings;
	ret = to_text_attribute(attr)->store(text, buf, &draft);
	if (!ret)
		ret = raio_scene_apply(text, &draft);
	ticket = raio_scene_unlock(text);
	if (ret)
		return ret;

	ret = raio_panel_wait(text->panel, ticket);
	return ret ? ret : count;
}

#define TEXT_ATTR_RO(_name) struct text_attribute text_attr_##_name = \
	{ __ATTR(_name, 0444, text_show, NULL), .show = _name##_show }
#define TEXT_ATTR_WO(_name) struct text_attribute text_attr_##_name = \
	{ __ATTR(_name, 0200, NULL, text_store), .store = _name##_store }
#define TEXT_ATTR_RW(_name, _needs) struct text_attribute text_attr_##_name = \
	{ __ATTR(_name, 0644, text_show, text_store), _needs, _name##_show, _name##_store }

/* Up to @max numbers, separated by spaces, commas or "x". Return: how many, or -EINVAL. */
static int parse_numbers(const char *buf, u32 *numbers, int max)
{
	char copy[40], *rest = copy, *word;
	int count = 0;

	if (strscpy(copy, buf, sizeof(copy)) < 0)
		return -EINVAL;
	while ((word = strsep(&rest, " \t\r\n,xX"))) {
		if (!*word)
			continue;
		if (count == max || raio_parse_number(word, U16_MAX, &numbers[count]))
			return -EINVAL;
		count++;
	}
	return count;
}

static int parse_switch(const char *buf, bool *value)
{
	int on = raio_parse_switch(buf);

	if (on < 0)
		return on;
	*value = on;
	return 0;
}

static ssize_t columns_show(const struct raio_text *text, char *buf)
{
	return sysfs_emit(buf, "%u\n", text->wanted.grid.columns);
}
static TEXT_ATTR_RO(columns);

static ssize_t rows_show(const struct raio_text *text, char *buf)
{
	return sysfs_emit(buf, "%u\n", text->wanted.grid.rows);
}
static TEXT_ATTR_RO(rows);

static ssize_t replacements_show(const struct raio_text *text, char *buf)
{
	return sysfs_emit(buf, "%lu\n", text->wanted.screen.replacements);
}
static TEXT_ATTR_RO(replacements);

static ssize_t available_layers_show(const struct raio_text *text, char *buf)
{
	size_t i, len = 0;

	for (i = 0; i < ARRAY_SIZE(layer_names); i++)
		if (text->engine->layers & BIT(i))
			len += sysfs_emit_at(buf, len, "%s%s", len ? " " : "", layer_names[i]);
	return len + sysfs_emit_at(buf, len, "\n");
}
static TEXT_ATTR_RO(available_layers);

static ssize_t layers_show(const struct raio_text *text, char *buf)
{
	return sysfs_emit(buf, "%s\n", layer_names[text->wanted.settings.layers]);
}

static int layers_store(struct raio_text *text, const char *buf, struct raio_text_settings *draft)
{
	int layers = raio_match_word(layer_names, ARRAY_SIZE(layer_names), buf);

	if (layers < 0 || !(text->engine->layers & BIT(layers)))
		return -EINVAL;
	draft->layers = layers;
	text->layers_chosen = true;
	return 0;
}
static TEXT_ATTR_RW(layers, 0);

static ssize_t font_show(const struct raio_text *text, char *buf)
{
	return sysfs_emit(buf, "%s\n", typeface_names[text->wanted.settings.format.typeface]);
}

static int font_store(struct raio_text *text, const char *buf, struct raio_text_settings *draft)
{
	int typeface = raio_match_word(typeface_names, ARRAY_SIZE(typeface_names), buf);

	if (typeface < 0)
		return typeface;
	draft->format.typeface = typeface;
	return 0;
}
static TEXT_ATTR_RW(font, 0);

static ssize_t scale_show(const struct raio_text *text, char *buf)
{
	const struct raio_text_format *format = &text->wanted.settings.format;

	return sysfs_emit(buf, "%ux%u\n", format->scale_x, format->scale_y);
}

static int scale_store(struct raio_text *text, const char *buf, struct raio_text_settings *draft)
{
	struct raio_text_format *format = &draft->format;
	u32 factors[2];
	int count = parse_numbers(buf, factors, ARRAY_SIZE(factors));

	if (count < 1)
		return -EINVAL;
	format->scale_x = factors[0];
	format->scale_y = factors[count - 1];
	if (!format->scale_x || !format->scale_y ||
	    max(format->scale_x, format->scale_y) > RAIO_MAX_SCALE)
		return -EINVAL;
	return 0;
}
static TEXT_ATTR_RW(scale, RAIO_TEXT_SCALES);

static ssize_t line_spacing_show(const struct raio_text *text, char *buf)
{
	return sysfs_emit(buf, "%u\n", text->wanted.settings.format.spacing);
}

static int line_spacing_store(struct raio_text *text, const char *buf,
			      struct raio_text_settings *draft)
{
	return raio_parse_number(buf, MAX_SPACING, &draft->format.spacing);
}
static TEXT_ATTR_RW(line_spacing, RAIO_TEXT_DRAWS);

static ssize_t rotation_show(const struct raio_text *text, char *buf)
{
	return sysfs_emit(buf, "%u\n", text->wanted.settings.format.rotation);
}

static int rotation_store(struct raio_text *text, const char *buf, struct raio_text_settings *draft)
{
	u32 *rotation = &draft->format.rotation;

	if (raio_parse_number(buf, 270, rotation) || *rotation % 90)
		return -EINVAL;
	return 0;
}
static TEXT_ATTR_RW(rotation, RAIO_TEXT_ROTATES);

static ssize_t blink_show(const struct raio_text *text, char *buf)
{
	return sysfs_emit(buf, "%d\n", text->wanted.settings.blink);
}

static int blink_store(struct raio_text *text, const char *buf, struct raio_text_settings *draft)
{
	return parse_switch(buf, &draft->blink);
}
static TEXT_ATTR_RW(blink, 0);

static ssize_t inverse_show(const struct raio_text *text, char *buf)
{
	return sysfs_emit(buf, "%d\n", text->wanted.settings.inverse);
}

static int inverse_store(struct raio_text *text, const char *buf, struct raio_text_settings *draft)
{
	return parse_switch(buf, &draft->inverse);
}
static TEXT_ATTR_RW(inverse, RAIO_TEXT_INVERTS);

/* Convert a direction from the text's axes to the memory's, or back. */
static enum raio_direction turn(const struct raio_text *text, enum raio_direction direction)
{
	if (direction != RAIO_STILL && raio_text_turned(&text->wanted.settings.format))
		return direction ^ TRANSPOSE;
	return direction;
}

/* The same for an area, in pixels. */
static void turn_area(const struct raio_text *text, struct raio_rect *area)
{
	if (raio_text_turned(&text->wanted.settings.format))
		*area = (struct raio_rect){ area->y, area->x, area->h, area->w };
}

static ssize_t scroll_show(const struct raio_text *text, char *buf)
{
	return sysfs_emit(buf, "%s\n",
			  direction_names[turn(text, text->wanted.settings.scroll.direction)]);
}

static int scroll_store(struct raio_text *text, const char *buf, struct raio_text_settings *draft)
{
	int direction = raio_match_word(direction_names, ARRAY_SIZE(direction_names), buf);

	/* "0", "no" and the like mean "off". */
	if (raio_parse_switch(buf) == 0)
		direction = RAIO_STILL;
	if (direction < 0)
		return direction;
	draft->scroll.direction = turn(text, direction);
	return 0;
}
static TEXT_ATTR_RW(scroll, RAIO_TEXT_SCROLLS);

static ssize_t scroll_frames_show(const struct raio_text *text, char *buf)
{
	return sysfs_emit(buf, "%u\n", text->wanted.settings.scroll.frames);
}

static int scroll_frames_store(struct raio_text *text, const char *buf,
			       struct raio_text_settings *draft)
{
	u32 *frames = &draft->scroll.frames;

	if (raio_parse_number(buf, U8_MAX, frames) || !*frames)
		return -EINVAL;
	return 0;
}
static TEXT_ATTR_RW(scroll_frames, RAIO_TEXT_SCROLLS);

static ssize_t scroll_area_show(const struct raio_text *text, char *buf)
{
	struct raio_rect area = text->wanted.settings.scroll.area;

	area.x *= 8;
	area.w *= 8;
	turn_area(text, &area);
	return sysfs_emit(buf, "%u %u %u %u\n", area.x, area.y, area.w, area.h);
}

static int scroll_area_store(struct raio_text *text, const char *buf,
			     struct raio_text_settings *draft)
{
	struct raio_rect area;
	u32 numbers[4];

	if (parse_numbers(buf, numbers, ARRAY_SIZE(numbers)) != ARRAY_SIZE(numbers))
		return -EINVAL;
	area = (struct raio_rect){ numbers[0], numbers[1], numbers[2], numbers[3] };
	turn_area(text, &area);
	if (raio_rect_empty(&area) || area.x % 8 || area.w % 8 ||
	    area.x + area.w > text->glass.width || area.y + area.h > text->glass.height)
		return -EINVAL;

	draft->scroll.area = (struct raio_rect){ area.x / 8, area.y, area.w / 8, area.h };
	return 0;
}
static TEXT_ATTR_RW(scroll_area, RAIO_TEXT_SCROLLS);

static ssize_t icons_show(const struct raio_text *text, char *buf)
{
	return sysfs_emit(buf, "%*pbl\n", RAIO_MAX_ICONS, text->wanted.settings.icons);
}

static int icons_store(struct raio_text *text, const char *buf, struct raio_text_settings *draft)
{
	return bitmap_parselist(buf, draft->icons, text->glass.width) ? -EINVAL : 0;
}
static TEXT_ATTR_RW(icons, RAIO_TEXT_ICONS);

/* A line of GNU Unifont's .hex format: the code point, a colon, and the rows from the top. */
static int glyph_store(struct raio_text *text, const char *buf, struct raio_text_settings *draft)
{
	const struct raio_charset charset = { .typeface = text->engine->typefaces[0] };
	u32 height = charset.typeface->height, point, width, first, i;
	u8 rows[RAIO_BANK_SIZE], code[2];
	struct raio_cell cell;

	buf = skip_spaces(buf);
	if (hex2bin(code, buf, sizeof(code)) || buf[2 * sizeof(code)] != ':')
		return -EINVAL;
	point = code[0] << 8 | code[1];
	if (!raio_charset_find(&charset, point, &cell) || !(cell.flags & RAIO_CELL_USER))
		return -EINVAL;

	width = cell.flags & RAIO_CELL_WIDE ? 2 : 1;
	buf = strchr(buf, ':') + 1;
	if (hex2bin(rows, buf, width * height) || *skip_spaces(buf + 2 * width * height))
		return -EINVAL;

	first = (point - (width == 2 ? RAIO_WIDE_GLYPHS : RAIO_NARROW_GLYPHS)) * width * height;
	/* The input goes row by row, but CGRAM has the whole left half first. */
	for (i = 0; i < width * height; i++)
		text->wanted.cgram[first + i % width * height + i / width] = rows[i];
	return 0;
}
static TEXT_ATTR_WO(glyph);

static struct attribute *raio_text_attrs[] = {
	&text_attr_columns.attribute.attr,
	&text_attr_rows.attribute.attr,
	&text_attr_replacements.attribute.attr,
	&text_attr_available_layers.attribute.attr,
	&text_attr_layers.attribute.attr,
	&text_attr_font.attribute.attr,
	&text_attr_scale.attribute.attr,
	&text_attr_line_spacing.attribute.attr,
	&text_attr_rotation.attribute.attr,
	&text_attr_blink.attribute.attr,
	&text_attr_inverse.attribute.attr,
	&text_attr_scroll.attribute.attr,
	&text_attr_scroll_frames.attribute.attr,
	&text_attr_scroll_area.attribute.attr,
	&text_attr_icons.attribute.attr,
	&text_attr_glyph.attribute.attr,
	NULL
};

static umode_t raio_text_attr_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct text_attribute *ours = container_of(attr, struct text_attribute, attribute.attr);
	struct raio_text *text = raio_misc_to_text(dev_get_drvdata(kobj_to_dev(kobj)));
	const struct raio_text_engine *engine = text->engine;

	if (ours->needs & ~engine->features)
		return 0;
	if (ours == &text_attr_glyph && !engine->banks)
		return 0;
	if (ours == &text_attr_font && !engine->typefaces[1])
		return 0;
	return attr->mode;
}

static const struct attribute_group raio_text_group = {
	.attrs = raio_text_attrs,
	.is_visible = raio_text_attr_visible,
};

const struct attribute_group *raio_text_groups[] = { &raio_text_group, NULL };
