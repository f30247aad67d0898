// SPDX-License-Identifier: GPL-2.0-only
/* The keypad. The chip debounces, and lists up to three keys that are down. */

#include <linux/input/matrix_keypad.h>
#include <linux/property.h>

#include "../chip/chip.h"
#include "input.h"

#define MAX_KEYS	64

struct raio_keys {
	struct raio_chip *chip;
	struct input_dev *dev;
	u32 row_shift;
	u64 down;				/* by scan code */
	unsigned short keymap[MAX_KEYS];
	/* A key is released under the code that it was pressed with, even if remapped since. */
	unsigned short pressed_as[MAX_KEYS];
};

static void report_each(struct raio_keys *keys, u64 scans, bool down)
{
	for (; scans; scans &= scans - 1) {
		unsigned int scan = __ffs64(scans);

		if (down)
			keys->pressed_as[scan] = READ_ONCE(keys->keymap[scan]);
		input_event(keys->dev, EV_MSC, MSC_SCAN, scan);
		input_report_key(keys->dev, keys->pressed_as[scan], down);
		input_sync(keys->dev);
	}
}

static void report(struct raio_keys *keys, u64 down)
{
	report_each(keys, keys->down & ~down, false);
	report_each(keys, down & ~keys->down, true);
	keys->down = down;
}

void raio_keys_release(struct raio_keys *keys)
{
	report(keys, 0);
}

static u64 read_down(struct raio_keys *keys)
{
	struct raio_key list[RAIO_MAX_KEYS_DOWN];
	struct raio_chip *chip = keys->chip;
	u32 count, i;
	u64 down = 0;

	count = chip->info->input->read_keys(chip, list);
	for (i = 0; i < count; i++)
		if (list[i].row < chip->config.key_rows &&
		    list[i].column < chip->config.key_columns)
			down |= BIT_ULL(MATRIX_SCAN_CODE(list[i].row, list[i].column,
							 keys->row_shift));
	return down;
}

/* Return: whether to poll again. Keys that are down are read whatever the chip says. */
bool raio_keys_poll(struct raio_keys *keys, bool changed)
{
	struct raio_chip *chip = keys->chip;
	u64 down;

	if (!changed && !keys->down)
		return false;

	/* The chip sorts its list, so a change during the read can hide a key: read twice. */
	down = read_down(keys);
	if (down != keys->down && down != read_down(keys))
		return true;

	/* Codes from a panel that has just been unplugged must not become key presses. */
	if (down & ~keys->down)
		chip->info->verify(chip);
	if (!chip->error)
		report(keys, down);
	return keys->down;
}

/* matrix_keypad_build_keymap() does not check the key codes, and its errors name nothing. */
static int check_keymap(struct raio_chip *chip)
{
	u32 rows = chip->config.key_rows, columns = chip->config.key_columns;
	int count = device_property_count_u32(chip->dev, "linux,keymap"), i;
	u32 entries[MAX_KEYS];

	if (count < 1 || count > rows * columns ||
	    device_property_read_u32_array(chip->dev, "linux,keymap", entries, count))
		return dev_err_probe(chip->dev, -EINVAL, "linux,keymap must have 1 to %u entries\n",
				     rows * columns);

	for (i = 0; i < count; i++)
		if (KEY_ROW(entries[i]) >= rows || KEY_COL(entries[i]) >= columns ||
		    KEY_VAL(entries[i]) > KEY_MAX)
			return dev_err_probe(chip->dev, -EINVAL,
					     "linux,keymap entry %#010x must have a row under %u, a column under %u and a code up to %u\n",
					     entries[i], rows, columns, KEY_MAX);
	return 0;
}

struct raio_keys *raio_keys_create(struct raio_chip *chip, struct input_dev *dev)
{
	const struct raio_config *config = &chip->config;
	struct raio_keys *keys;
	int ret;

	keys = devm_kzalloc(chip->dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return ERR_PTR(-ENOMEM);
	keys->chip = chip;
	keys->dev = dev;
	keys->row_shift = get_count_order(config->key_columns);

	ret = check_keymap(chip);
	if (ret)
		return ERR_PTR(ret);

	ret = matrix_keypad_build_keymap(NULL, NULL, config->key_rows, config->key_columns,
					 keys->keymap, dev);
	if (ret)
		return ERR_PTR(ret);

	input_set_capability(dev, EV_MSC, MSC_SCAN);
	if (device_property_present(chip->dev, "autorepeat"))
		__set_bit(EV_REP, dev->evbit);
	return keys;
}
