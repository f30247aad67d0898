// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chip's state, which only the worker changes. Probe, resume, waking and recovery from
 * a fault all take the same steps: reset, set up, paint, display on.
 */

#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/regulator/consumer.h>

#include "../compat.h"
#include "internal.h"

/* Log, count and clear the chip's error, whoever caused it. Return: -EIO if there was one. */
static int handle_fault(struct raio_panel *panel)
{
	struct raio_chip *chip = panel->chip;

	raio_commit(chip);
	if (!chip->error)
		return 0;

	if (!panel->recovering && __ratelimit(&panel->log_limit))
		dev_err(chip->dev, "%s (%pe): %s\n", chip->error_text, ERR_PTR(chip->error),
			chip->bus->advice);
	panel->recovering = true;
	panel->stats.errors++;
	chip->error = 0;
	if (panel->state != RAIO_OFF)
		panel->state = RAIO_UNKNOWN;
	return -EIO;
}

static void end_recovery(struct raio_panel *panel)
{
	panel->recovering = false;
	panel->stats.recoveries++;
	if (__ratelimit(&panel->log_limit))
		dev_info(panel->chip->dev, "the panel is back\n");
}

void raio_apply_controls(struct raio_panel *panel)
{
	struct raio_chip *chip = panel->chip;

	chip->controls.brightness = chip->controls.display_on ? panel->brightness : 0;
	/* control() would disturb a step that is half sent. The update calls it at its end. */
	if (raio_panel_is_awake(panel) && panel->state != RAIO_PAINTING)
		chip->info->control(chip);
}

/* Outside the chip's lock: that driver has locks of its own, and perhaps a slow bus. */
static void set_backlight(struct raio_panel *panel, bool on)
{
	struct backlight_device *backlight = panel->config.backlight;

	/* After an error the light may be on or off, so the next call sets it either way. */
	if (panel->backlight_on == on && !panel->backlight_error)
		return;
	panel->backlight_on = on;
	panel->backlight_error = on ? backlight_enable(backlight) : backlight_disable(backlight);
}

static void power_on(struct raio_panel *panel)
{
	struct raio_chip *chip = panel->chip;

	if (panel->config.vdd) {
		raio_fail(chip, regulator_enable(panel->config.vdd), "cannot enable vdd-supply");
		if (chip->error)
			return;
		/* Without a reset line, the module's own reset circuit needs its time. */
		if (!panel->config.reset)
			raio_sleep_us(chip, chip->info->reset_us + chip->info->ready_us);
	}
	panel->state = RAIO_UNKNOWN;
}

static void power_off(struct raio_panel *panel)
{
	if (panel->state != RAIO_OFF && panel->config.vdd)
		regulator_disable(panel->config.vdd);
	panel->state = RAIO_OFF;
}

/* A chip on a 4-bit bus may be a nibble out of step. If detect() fails, assume that it is. */
static void realign_nibbles(struct raio_chip *chip)
{
	struct raio_bus *bus = chip->bus;

	if (chip->error || bus->no_read || !bus->ops->skip_nibble)
		return;
	chip->info->detect(chip);
	if (chip->error)
		bus->ops->skip_nibble(bus);
	chip->error = 0;
	raio_commit(chip);
}

static void set_reset(struct raio_panel *panel, bool active)
{
	raio_fail(panel->chip, raio_gpiod_set(panel->config.reset, active),
		  "cannot set reset-gpios");
	/* Where writes are posted, the wait may only start once a read has come back. */
	gpiod_get_value_cansleep(panel->config.reset);
}

static void reset_chip(struct raio_panel *panel)
{
	struct raio_chip *chip = panel->chip;
	struct raio_bus *bus = chip->bus;

	set_reset(panel, true);
	if (bus->ops->prepare)
		raio_fail(chip, bus->ops->prepare(bus), "a bus transfer failed");

	if (panel->config.reset) {
		raio_sleep_us(chip, chip->info->reset_us);
		/* No longer than needed: during a reset the glass gets DC, which harms it. */
		set_reset(panel, false);
		raio_sleep_us(chip, chip->info->ready_us);
		return;
	}

	if (panel->recovering)
		realign_nibbles(chip);
	chip->info->soft_reset(chip);
}

static void set_up(struct raio_panel *panel)
{
	struct raio_chip *chip = panel->chip;

	if (panel->state == RAIO_OFF)
		power_on(panel);
	if (chip->error)
		return;

	reset_chip(panel);
	raio_regs_forget(chip);
	chip->controls.display_on = false;

	chip->info->setup(chip);
	if (!chip->bus->no_read)
		chip->info->detect(chip);
	raio_wait_ready(chip);
	panel->state = RAIO_SET_UP;
	raio_apply_controls(panel);
}

static void check_chip(struct raio_panel *panel)
{
	struct raio_chip *chip = panel->chip;

	if (!chip->bus->no_read) {
		raio_verify(chip);
	} else if (chip->bus->type == RAIO_BUS_PARALLEL_4 && panel->config.reset) {
		/* On a write-only bus, only a reset recovers from a lost nibble. */
		set_up(panel);
	} else {
		chip->info->resend(chip);
		panel->state = RAIO_SET_UP;
	}
}

static void enter_sleep(struct raio_panel *panel, u32 wake_by)
{
	struct raio_chip *chip = panel->chip;

	chip->controls.display_on = false;
	raio_apply_controls(panel);
	chip->info->sleep(chip, wake_by);
	panel->state = RAIO_ASLEEP;
}

static bool may_sleep(const struct raio_panel *panel, enum raio_blank blank)
{
	return blank == RAIO_POWERDOWN && !panel->chip->controls.inputs;
}

/* The start of an update. Unless it fails or may go on sleeping, the chip is then awake. */
int raio_state_prepare(struct raio_panel *panel, const struct raio_request *request,
		       enum raio_blank blank)
{
	struct raio_chip *chip = panel->chip;
	int ret;

	if (blank != RAIO_UNBLANK)
		set_backlight(panel, false);

	mutex_lock(&chip->lock);
	handle_fault(panel);

	if (request->reset)
		set_up(panel);
	else if (raio_panel_is_awake(panel) && request->check)
		check_chip(panel);
	else if (!raio_panel_is_awake(panel) &&
		 !(panel->state == RAIO_ASLEEP && may_sleep(panel, blank)))
		set_up(panel);

	panel->bytes_verified = chip->bytes_written;
	ret = handle_fault(panel);
	mutex_unlock(&chip->lock);
	return ret;
}

/* Return: whether the chip's memory is unknown, so that all of it has to be painted. */
bool raio_state_begin_painting(struct raio_panel *panel)
{
	bool all;

	mutex_lock(&panel->chip->lock);
	all = panel->state != RAIO_PAINTED;
	panel->state = RAIO_PAINTING;
	mutex_unlock(&panel->chip->lock);
	return all;
}

/* The end of an update: the display follows @blank, and what was sent is verified. */
int raio_state_finish(struct raio_panel *panel, enum raio_blank blank)
{
	struct raio_chip *chip = panel->chip;
	int ret;

	mutex_lock(&chip->lock);
	if (panel->state == RAIO_PAINTING)
		panel->state = RAIO_PAINTED;

	if (raio_panel_is_awake(panel)) {
		chip->controls.display_on = blank == RAIO_UNBLANK;
		raio_apply_controls(panel);
		if (chip->bytes_written != panel->bytes_verified)
			raio_verify(chip);
		if (may_sleep(panel, blank))
			enter_sleep(panel, 0);
	}

	ret = handle_fault(panel);
	mutex_unlock(&chip->lock);
	if (ret)
		return ret;

	if (panel->recovering)
		end_recovery(panel);
	set_backlight(panel, blank == RAIO_UNBLANK);
	return 0;
}

/* The glass goes off first, because DC damages it. With @wake_by the supply stays on. */
void raio_state_shut_down(struct raio_panel *panel, u32 wake_by)
{
	struct raio_chip *chip = panel->chip;
	bool asleep_as_asked = !wake_by;

	set_backlight(panel, false);

	mutex_lock(&chip->lock);
	if (raio_panel_is_awake(panel)) {
		raio_verify(chip);
		enter_sleep(panel, wake_by);
		asleep_as_asked = true;
	}
	handle_fault(panel);

	/*
	 * After a fault the display may still be on, and a chip that was asleep already has no
	 * wake-up inputs enabled. Either needs setting up before it is put to sleep.
	 */
	if (panel->state == RAIO_UNKNOWN || !asleep_as_asked) {
		set_up(panel);
		if (raio_panel_is_awake(panel))
			enter_sleep(panel, wake_by);
		handle_fault(panel);
	}

	if (!wake_by)
		power_off(panel);
	mutex_unlock(&chip->lock);
}
