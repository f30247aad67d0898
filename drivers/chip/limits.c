// SPDX-License-Identifier: GPL-2.0-only
/* Checks of what is asked for against a chip's limits. */

#include <linux/math.h>

#include "chip.h"

#define REFRESH_TOLERANCE_PERCENT	10

int raio_check_size(struct raio_chip *chip, u32 min_width, u32 max_width, u32 max_height)
{
	const struct raio_glass *glass = &chip->config.glass;

	if (glass->width < min_width || glass->width > max_width || glass->width % 8)
		return dev_err_probe(chip->dev, -EINVAL,
				     "raio,width must be a multiple of 8 from %u to %u\n",
				     min_width, max_width);
	if (glass->height < RAIO_MIN_SIZE || glass->height > max_height)
		return dev_err_probe(chip->dev, -EINVAL,
				     "raio,height must be %u to %u at this width\n",
				     RAIO_MIN_SIZE, max_height);
	return 0;
}

int raio_check_clock(struct raio_chip *chip, u32 min_hz, u32 max_hz)
{
	if (chip->config.clock_hz < min_hz || chip->config.clock_hz > max_hz)
		return dev_err_probe(chip->dev, -EINVAL, "clock-frequency must be %u to %u\n",
				     min_hz, max_hz);
	return 0;
}

bool raio_can_refresh_at(const struct raio_chip *chip, u32 hz)
{
	u32 error;

	if (hz < RAIO_MIN_REFRESH_HZ || hz > RAIO_MAX_REFRESH_HZ)
		return false;
	error = abs((int)chip->info->nearest_refresh(chip, hz) - (int)hz);
	return error * 100 <= hz * REFRESH_TOLERANCE_PERCENT;
}
