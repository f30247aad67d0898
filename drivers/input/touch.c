// SPDX-License-Identifier: GPL-2.0-only
/*
 * The touchscreen. A resistive sheet gives wild values while a finger lands or lifts,
 * so a sample counts only if its readings agree, and is reported only once the next
 * sample has confirmed it.
 */

#include <linux/input/mt.h>
#include <linux/input/touchscreen.h>

#include "../chip/chip.h"
#include "input.h"

#define READINGS	3
#define MAX_SPREAD	48	/* among the readings of a sample */
#define MAX_MOVE	128	/* between samples: across the screen in about 40 ms */
#define POLLS_TO_LIFT	3	/* without contact, which bounces, before a release */

enum { X, Y, AXES };

struct raio_touch {
	struct raio_chip *chip;
	struct input_dev *dev;
	struct touchscreen_properties properties;
	u32 min[AXES], max[AXES];	/* raw */
	u32 held[AXES];			/* the last sample, until the next confirms it */
	bool holding, pressed;
	u32 polls_up;
};

/* Return: whether the readings agree. */
static bool take_sample(struct raio_touch *touch, u32 *sample)
{
	u32 readings[AXES][READINGS];
	bool steady = true;
	int axis, i;

	for (i = 0; i < READINGS; i++)
		touch->chip->info->input->read_position(touch->chip, &readings[X][i],
							&readings[Y][i]);

	for (axis = 0; axis < AXES; axis++) {
		const u32 *r = readings[axis];
		u32 low = min3(r[0], r[1], r[2]), high = max3(r[0], r[1], r[2]);

		steady &= high - low <= MAX_SPREAD;
		/* Take the median, which also rejects a stray reading within MAX_SPREAD. */
		sample[axis] = r[0] + r[1] + r[2] - low - high;
	}
	return steady;
}

static bool are_near(const u32 *a, const u32 *b)
{
	return abs((int)a[X] - (int)b[X]) <= MAX_MOVE && abs((int)a[Y] - (int)b[Y]) <= MAX_MOVE;
}

/* From the glass's axes to the framebuffer's. */
static void rotate(u32 rotation, int *x, int *y)
{
	if (rotation % 180)
		swap(*x, *y);
	if (rotation == 90 || rotation == 180)
		*y = RAIO_TOUCH_MAX - *y;
	if (rotation == 180 || rotation == 270)
		*x = RAIO_TOUCH_MAX - *x;
}

static void report(struct raio_touch *touch, const u32 *sample)
{
	struct input_mt_pos aligned;
	int x, y;

	touchscreen_set_mt_pos(&aligned, &touch->properties,
			       clamp(sample[X], touch->min[X], touch->max[X]),
			       clamp(sample[Y], touch->min[Y], touch->max[Y]));
	x = aligned.x;
	y = aligned.y;
	rotate(touch->chip->config.glass.rotation, &x, &y);

	input_report_abs(touch->dev, ABS_X, x);
	input_report_abs(touch->dev, ABS_Y, y);
	/* Only once: at suspend the input core releases it, well before the polling stops. */
	if (!touch->pressed)
		input_report_key(touch->dev, BTN_TOUCH, 1);
	input_sync(touch->dev);
	touch->pressed = true;
}

void raio_touch_release(struct raio_touch *touch)
{
	touch->holding = false;
	touch->pressed = false;
	input_report_key(touch->dev, BTN_TOUCH, 0);
	input_sync(touch->dev);
}

/* Return: whether a finger is, or was just now, on the sheet. */
bool raio_touch_poll(struct raio_touch *touch)
{
	struct raio_chip *chip = touch->chip;
	u32 sample[AXES];
	bool good;

	if (!chip->info->input->pen_down(chip)) {
		touch->holding = false;
		if (touch->pressed && ++touch->polls_up == POLLS_TO_LIFT)
			raio_touch_release(touch);
		return touch->pressed;
	}

	touch->polls_up = 0;
	good = take_sample(touch, sample) && chip->info->input->pen_down(chip) && !chip->error;
	if (good && touch->holding && are_near(touch->held, sample))
		report(touch, touch->held);
	memcpy(touch->held, sample, sizeof(sample));
	touch->holding = good;
	return true;
}

/* touchscreen_parse_properties() does not check these values. */
static int read_range(struct raio_touch *touch, int axis, const char *min, const char *size)
{
	struct device *dev = touch->chip->dev;
	u32 end = RAIO_TOUCH_MAX + 1;
	int ret;

	ret = raio_property_u32(dev, min, &touch->min[axis], 0, RAIO_TOUCH_MAX - 1);
	if (ret)
		return ret;

	ret = raio_property_u32(dev, size, &end, touch->min[axis] + 2, end);
	touch->max[axis] = end - 1;
	return ret;
}

/* Turn the ranges as report() turns the positions. */
static void rotate_ranges(struct input_dev *dev, u32 rotation)
{
	struct input_absinfo *x = &dev->absinfo[ABS_X], *y = &dev->absinfo[ABS_Y];

	rotate(rotation, &x->minimum, &y->minimum);
	rotate(rotation, &x->maximum, &y->maximum);
	if (rotation % 180)
		swap(x->fuzz, y->fuzz);
	if (x->minimum > x->maximum)
		swap(x->minimum, x->maximum);
	if (y->minimum > y->maximum)
		swap(y->minimum, y->maximum);
}

struct raio_touch *raio_touch_create(struct raio_chip *chip, struct input_dev *dev)
{
	struct raio_touch *touch;
	u32 fuzz;
	int ret;

	touch = devm_kzalloc(chip->dev, sizeof(*touch), GFP_KERNEL);
	if (!touch)
		return ERR_PTR(-ENOMEM);
	touch->chip = chip;
	touch->dev = dev;

	ret = read_range(touch, X, "touchscreen-min-x", "touchscreen-size-x");
	if (ret)
		return ERR_PTR(ret);

	ret = read_range(touch, Y, "touchscreen-min-y", "touchscreen-size-y");
	if (ret)
		return ERR_PTR(ret);

	ret = raio_property_u32(chip->dev, "touchscreen-fuzz-x", &fuzz, 0, RAIO_TOUCH_MAX);
	if (ret)
		return ERR_PTR(ret);

	ret = raio_property_u32(chip->dev, "touchscreen-fuzz-y", &fuzz, 0, RAIO_TOUCH_MAX);
	if (ret)
		return ERR_PTR(ret);

	input_alloc_absinfo(dev);
	if (!dev->absinfo)
		return ERR_PTR(-ENOMEM);
	__set_bit(INPUT_PROP_DIRECT, dev->propbit);
	input_set_capability(dev, EV_KEY, BTN_TOUCH);
	input_set_abs_params(dev, ABS_X, 0, RAIO_TOUCH_MAX, 0, 0);
	input_set_abs_params(dev, ABS_Y, 0, RAIO_TOUCH_MAX, 0, 0);
	touchscreen_parse_properties(dev, false, &touch->properties);
	rotate_ranges(dev, chip->config.glass.rotation);
	return touch;
}
