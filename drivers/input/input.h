/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RAIO_INPUT_H
#define RAIO_INPUT_H

#include <linux/input.h>

#include "../panel/panel.h"

struct raio_input;
struct raio_touch;
struct raio_keys;

/* input.c. Stopping and resuming accept NULL, for a panel without inputs. */
struct raio_input *raio_input_register(struct raio_panel *panel);
void raio_input_stop(struct raio_input *input);
void raio_input_arm_wakeup(struct raio_input *input);
void raio_input_resume(struct raio_input *input);

/* touch.c and keys.c set up an input device and report to it. Poll within a session. */
struct raio_touch *raio_touch_create(struct raio_chip *chip, struct input_dev *dev);
bool raio_touch_poll(struct raio_touch *touch);
void raio_touch_release(struct raio_touch *touch);

struct raio_keys *raio_keys_create(struct raio_chip *chip, struct input_dev *dev);
bool raio_keys_poll(struct raio_keys *keys, bool changed);
void raio_keys_release(struct raio_keys *keys);

#endif
