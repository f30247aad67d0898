// SPDX-License-Identifier: GPL-2.0-only
/*
 * When touch and keys are read. An interrupt only masks itself and starts polling,
 * which goes on until all is quiet. So no release can be missed, and a line that is
 * stuck or storming costs no more than polling does.
 */

#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/property.h>

#include "../compat.h"
#include "input.h"

/* A press takes one idle period and two samples to report, and must take under 20 ms. */
#define IDLE_POLL_MS	6
#define ACTIVE_POLL_MS	3
/* The console keeps a keypad open all the time, so poll slowly. No key press is shorter. */
#define KEYS_POLL_MS	20
#define MAX_POLL_MS	1000

/* Bits of irq_flags: the line is disabled; it has fired since the last poll. */
enum { IRQ_MASKED, IRQ_FIRED };

struct raio_input {
	struct raio_panel *panel;
	struct raio_chip *chip;
	struct input_dev *touch_dev;
	struct raio_touch *touch;
	struct raio_keys *keys;
	struct workqueue_struct *queue;
	struct work_struct work;
	struct hrtimer timer;		/* jiffies would be too coarse at HZ=100 */
	unsigned long irq_flags;
	u32 poll_ms;			/* poll-interval, or 0 */
	u32 node_trigger;		/* the interrupt's type before probe */
	bool wakeup_armed;

	struct mutex lock;		/* guards the rest, and all reporting */
	u32 open;			/* RAIO_TOUCH and RAIO_KEYS */
	bool stopped;
};

static void unmask_irq(struct raio_input *input)
{
	if (test_and_clear_bit(IRQ_MASKED, &input->irq_flags))
		enable_irq(input->chip->bus->irq);
}

static irqreturn_t raio_input_irq(int irq, void *data)
{
	struct raio_input *input = data;

	if (READ_ONCE(input->wakeup_armed))
		pm_wakeup_hard_event(input->chip->dev);

	disable_irq_nosync(irq);
	set_bit(IRQ_FIRED, &input->irq_flags);
	/* An interrupt that was already on its way can come to a masked line. */
	if (test_and_set_bit(IRQ_MASKED, &input->irq_flags))
		enable_irq(irq);
	queue_work(input->queue, &input->work);
	return IRQ_HANDLED;
}

static enum hrtimer_restart raio_input_timer(struct hrtimer *timer)
{
	struct raio_input *input = container_of(timer, struct raio_input, timer);

	queue_work(input->queue, &input->work);
	return HRTIMER_NORESTART;
}

static void release(struct raio_input *input, u32 inputs)
{
	if (inputs & RAIO_TOUCH)
		raio_touch_release(input->touch);
	if (inputs & RAIO_KEYS)
		raio_keys_release(input->keys);
}

/* Return: whether to look again soon. */
static bool poll_chip(struct raio_input *input)
{
	struct raio_chip *chip = input->chip;
	u32 events = chip->info->input->take_events(chip);
	bool active = events;

	if (input->open & RAIO_KEYS)
		active |= raio_keys_poll(input->keys, events & RAIO_KEYS);
	if (input->open & RAIO_TOUCH)
		active |= raio_touch_poll(input->touch);
	return active;
}

static u32 idle_poll_ms(const struct raio_input *input)
{
	if (input->poll_ms)
		return input->poll_ms;
	return input->open & RAIO_TOUCH ? IDLE_POLL_MS : KEYS_POLL_MS;
}

static void poll_and_rearm(struct raio_input *input, bool active)
{
	bool answers = raio_panel_begin_session(input->panel);

	if (answers) {
		active |= poll_chip(input);
		answers = !raio_panel_end_session(input->panel);
	}
	/* Release everything during a fault, and keep polling until the chip is back. */
	if (!answers) {
		release(input, input->open);
		active = true;
	}

	if (active || !input->chip->bus->irq)
		hrtimer_start(&input->timer,
			      ms_to_ktime(active ? ACTIVE_POLL_MS : idle_poll_ms(input)),
			      HRTIMER_MODE_REL);
	else
		unmask_irq(input);
}

static void raio_input_work(struct work_struct *work)
{
	struct raio_input *input = container_of(work, struct raio_input, work);
	bool interrupted = test_and_clear_bit(IRQ_FIRED, &input->irq_flags);

	mutex_lock(&input->lock);
	if (input->open && !input->stopped)
		poll_and_rearm(input, interrupted);
	mutex_unlock(&input->lock);
}

static void set_open(struct input_dev *dev, bool open)
{
	struct raio_input *input = input_get_drvdata(dev);
	u32 which = dev == input->touch_dev ? RAIO_TOUCH : RAIO_KEYS;

	mutex_lock(&input->lock);
	if (open) {
		input->open |= which;
	} else {
		input->open &= ~which;
		release(input, which);
	}
	raio_panel_set_inputs(input->panel, input->open);
	mutex_unlock(&input->lock);

	/* Whether a blank panel may sleep depends on its inputs. */
	raio_panel_sync(input->panel);
	queue_work(input->queue, &input->work);
}

static int raio_input_open(struct input_dev *dev)
{
	set_open(dev, true);
	return 0;
}

static void raio_input_close(struct input_dev *dev)
{
	set_open(dev, false);
}

void raio_input_stop(struct raio_input *input)
{
	if (!input)
		return;

	mutex_lock(&input->lock);
	input->stopped = true;
	release(input, input->open);
	mutex_unlock(&input->lock);

	hrtimer_cancel(&input->timer);
	cancel_work_sync(&input->work);
}

/* Call this once the chip is asleep, so that INT is inactive. */
void raio_input_arm_wakeup(struct raio_input *input)
{
	WRITE_ONCE(input->wakeup_armed, !enable_irq_wake(input->chip->bus->irq));
	unmask_irq(input);
}

void raio_input_resume(struct raio_input *input)
{
	if (!input)
		return;

	if (input->wakeup_armed)
		disable_irq_wake(input->chip->bus->irq);
	WRITE_ONCE(input->wakeup_armed, false);

	mutex_lock(&input->lock);
	input->stopped = false;
	mutex_unlock(&input->lock);
	queue_work(input->queue, &input->work);
}

static void raio_input_destroy(void *data)
{
	struct raio_input *input = data;

	raio_input_stop(input);
	destroy_workqueue(input->queue);
	device_init_wakeup(input->chip->dev, false);
	/* The next probe could not map an interrupt whose type differs from the node's. */
	if (input->node_trigger)
		irq_set_irq_type(input->chip->bus->irq, input->node_trigger);
}

static int request_int(struct raio_input *input)
{
	struct raio_chip *chip = input->chip;
	unsigned long flags = IRQF_ONESHOT | IRQF_NO_AUTOEN;
	unsigned long level = chip->config.irq_active_high ? IRQF_TRIGGER_HIGH : IRQF_TRIGGER_LOW;
	int irq = chip->bus->irq, ret;

	if (!irq)
		return 0;

	/*
	 * INT stays active until it is served, so after one lost edge there would be no
	 * other. Use the level even if the node says edge, where the controller can.
	 */
	input->node_trigger = irq_get_trigger_type(irq);
	if (irq_set_irq_type(irq, level))
		level = 0;
	set_bit(IRQ_MASKED, &input->irq_flags);
	ret = devm_request_threaded_irq(chip->dev, irq, NULL, raio_input_irq, flags | level,
					dev_name(chip->dev), input);
	if (ret)
		return dev_err_probe(chip->dev, ret, "cannot request interrupts\n");

	if (!device_property_present(chip->dev, "wakeup-source"))
		return 0;
	return device_init_wakeup(chip->dev, true);
}

static struct input_dev *allocate_device(struct raio_input *input, const char *kind)
{
	struct device *parent = input->chip->dev;
	char *name = devm_kasprintf(parent, GFP_KERNEL, "raio-%s %s", input->chip->info->name,
				    kind);
	char *phys = devm_kasprintf(parent, GFP_KERNEL, "%s/%s", dev_name(parent), kind);
	struct input_dev *dev = devm_input_allocate_device(parent);

	if (!name || !phys || !dev)
		return NULL;

	dev->name = name;
	dev->phys = phys;
	dev->id.bustype = BUS_HOST;
	dev->open = raio_input_open;
	dev->close = raio_input_close;
	input_set_drvdata(dev, input);
	return dev;
}

static int register_touch(struct raio_input *input)
{
	if (!(input->chip->config.inputs & RAIO_TOUCH))
		return 0;

	input->touch_dev = allocate_device(input, "touchscreen");
	if (!input->touch_dev)
		return -ENOMEM;
	input->touch = raio_touch_create(input->chip, input->touch_dev);
	if (IS_ERR(input->touch))
		return PTR_ERR(input->touch);
	return input_register_device(input->touch_dev);
}

static int register_keys(struct raio_input *input)
{
	struct input_dev *dev;

	if (!(input->chip->config.inputs & RAIO_KEYS))
		return 0;

	dev = allocate_device(input, "keypad");
	if (!dev)
		return -ENOMEM;
	input->keys = raio_keys_create(input->chip, dev);
	if (IS_ERR(input->keys))
		return PTR_ERR(input->keys);
	return input_register_device(dev);
}

static int set_up(struct raio_input *input)
{
	struct device *dev = input->chip->dev;
	int ret;

	ret = raio_property_u32(dev, "poll-interval", &input->poll_ms, 1, MAX_POLL_MS);
	if (ret)
		return ret;

	mutex_init(&input->lock);
	INIT_WORK(&input->work, raio_input_work);
	hrtimer_setup(&input->timer, raio_input_timer, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	input->queue = alloc_workqueue("raio-input", WQ_UNBOUND | WQ_HIGHPRI, 0);
	if (!input->queue)
		return -ENOMEM;

	ret = devm_add_action_or_reset(dev, raio_input_destroy, input);
	if (ret)
		return ret;

	ret = request_int(input);
	if (ret)
		return ret;

	ret = register_touch(input);
	if (ret)
		return ret;

	return register_keys(input);
}

/* Return: NULL if the panel has neither touch nor keys, or an error pointer. */
struct raio_input *raio_input_register(struct raio_panel *panel)
{
	struct raio_chip *chip = raio_panel_chip(panel);
	struct raio_input *input;
	int ret;

	if (!chip->config.inputs)
		return NULL;

	input = devm_kzalloc(chip->dev, sizeof(*input), GFP_KERNEL);
	if (!input)
		return ERR_PTR(-ENOMEM);
	input->panel = panel;
	input->chip = chip;

	ret = set_up(input);
	if (ret)
		return ERR_PTR(ret);
	return input;
}
