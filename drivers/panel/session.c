// SPDX-License-Identifier: GPL-2.0-only
/*
 * A session is a turn on the bus with a chip that is awake: to paint, to read input or to
 * change a control. It never changes the chip's state, and leaves a fault to the worker.
 */

#include "internal.h"

/* Return: whether the chip is awake. If so, call raio_panel_end_session() afterwards. */
bool raio_panel_begin_session(struct raio_panel *panel)
{
	mutex_lock(&panel->chip->lock);
	if (raio_panel_is_awake(panel))
		return true;
	mutex_unlock(&panel->chip->lock);
	return false;
}

/* Return: the first error of the session. Recovery from it is then under way. */
int raio_panel_end_session(struct raio_panel *panel)
{
	struct raio_chip *chip = panel->chip;
	int ret;

	raio_commit(chip);
	ret = chip->error;
	/* The worker finds its own faults at the end of the update. */
	if (ret && current_work() != &panel->work) {
		spin_lock_irq(&panel->lock);
		raio_request_add(panel, true);
		spin_unlock_irq(&panel->lock);
	}
	mutex_unlock(&chip->lock);
	return ret;
}

/* A chip that is not awake gets the value when it is next set up. */
static int set_control(struct raio_panel *panel, u32 *control, u32 value)
{
	mutex_lock(&panel->chip->lock);
	*control = value;
	mutex_unlock(&panel->chip->lock);

	if (!raio_panel_begin_session(panel))
		return 0;
	raio_apply_controls(panel);
	return raio_panel_end_session(panel);
}

int raio_panel_set_contrast(struct raio_panel *panel, u32 contrast)
{
	return set_control(panel, &panel->chip->controls.contrast, contrast);
}

int raio_panel_set_refresh(struct raio_panel *panel, u32 hz)
{
	return set_control(panel, &panel->chip->controls.refresh_hz, hz);
}

int raio_panel_set_brightness(struct raio_panel *panel, u32 brightness)
{
	return set_control(panel, &panel->brightness, brightness);
}

/* Which of RAIO_TOUCH and RAIO_KEYS are in use. From the next update on, they prevent sleep. */
void raio_panel_set_inputs(struct raio_panel *panel, u32 inputs)
{
	set_control(panel, &panel->chip->controls.inputs, inputs);
}
