// SPDX-License-Identifier: GPL-2.0-only
/* A panel's life: from probe, through suspend, to the last reference after unbind. */

#include <linux/export.h>
#include <linux/vmalloc.h>

#include "../compat.h"
#include "internal.h"

static u64 request_power_up(struct raio_panel *panel)
{
	u64 ticket;

	spin_lock_irq(&panel->lock);
	panel->request.down = false;
	panel->request.reset = true;
	ticket = raio_request_add(panel, true);
	spin_unlock_irq(&panel->lock);
	return ticket;
}

/* Light the panel, with a black picture. A failure is logged, like one at any later time. */
int raio_panel_start(struct raio_panel *panel)
{
	return raio_request_await(panel, request_power_up(panel)) ? -ENODEV : 0;
}

/* This does not wait for the picture, so that a slow reset does not delay the system. */
void raio_panel_resume(struct raio_panel *panel)
{
	request_power_up(panel);
}

/* Switch the glass off, and the supply too unless the inputs in @wake_by are to wake. */
void raio_panel_suspend(struct raio_panel *panel, u32 wake_by)
{
	spin_lock_irq(&panel->lock);
	/* raio_request_add() queues no work while the panel is down, so clear that first. */
	panel->request.down = false;
	raio_request_add(panel, true);
	panel->request.down = true;
	panel->request.wake_by = wake_by;
	spin_unlock_irq(&panel->lock);

	flush_work(&panel->work);
	cancel_delayed_work_sync(&panel->check_work);
}

/* Switch off permanently. Whoever waits for an update gets -ENODEV. */
void raio_panel_remove(struct raio_panel *panel)
{
	spin_lock_irq(&panel->lock);
	panel->gone = true;
	spin_unlock_irq(&panel->lock);
	raio_panel_suspend(panel, 0);
}

/* Only until unbind. */
struct raio_chip *raio_panel_chip(struct raio_panel *panel)
{
	return panel->chip;
}
EXPORT_SYMBOL_GPL(raio_panel_chip);

u32 raio_panel_max_flush_hz(struct raio_panel *panel)
{
	return panel->config.max_flush_hz;
}
EXPORT_SYMBOL_GPL(raio_panel_max_flush_hz);

const struct raio_panel_stats *raio_panel_stats(struct raio_panel *panel)
{
	return &panel->stats;
}

struct raio_panel *raio_panel_get(struct raio_panel *panel)
{
	kref_get(&panel->ref);
	return panel;
}
EXPORT_SYMBOL_GPL(raio_panel_get);

static void raio_panel_free(struct kref *ref)
{
	kfree(container_of(ref, struct raio_panel, ref));
}

void raio_panel_put(struct raio_panel *panel)
{
	kref_put(&panel->ref, raio_panel_free);
}
EXPORT_SYMBOL_GPL(raio_panel_put);

static void raio_panel_destroy(void *data)
{
	struct raio_panel *panel = data;

	if (panel->queue) {
		raio_panel_remove(panel);
		destroy_workqueue(panel->queue);
	}
	vfree(panel->image);
	raio_panel_put(panel);
}

static int allocate_images(struct raio_panel *panel)
{
	const struct raio_glass *glass = &panel->chip->config.glass;
	struct raio_rect image = raio_image_frame(glass);
	size_t size = image.w * image.h;

	/* kmalloc() would round 9,600 bytes up to 16 KiB. No bus hands these to DMA. */
	panel->image = vzalloc(2 * size);
	if (!panel->image)
		return -ENOMEM;
	panel->shadow = panel->image + size;
	memset(panel->image, glass->invert ? 0xff : 0, size);
	return 0;
}

/* The panel is off until raio_panel_start(). devres switches it off again. */
struct raio_panel *raio_panel_create(struct raio_chip *chip,
				     const struct raio_panel_config *config)
{
	struct raio_panel *panel;
	int ret;

	panel = kzalloc_obj(*panel);
	if (!panel)
		return ERR_PTR(-ENOMEM);

	kref_init(&panel->ref);
	spin_lock_init(&panel->lock);
	mutex_init(&panel->source_lock);
	mutex_init(&panel->layer_lock);
	init_waitqueue_head(&panel->wait);
	INIT_LIST_HEAD(&panel->clients);
	INIT_WORK(&panel->work, raio_panel_work);
	INIT_DELAYED_WORK(&panel->check_work, raio_request_check);
	ratelimit_default_init(&panel->log_limit);
	ratelimit_set_flags(&panel->log_limit, RATELIMIT_MSG_ON_RELEASE);

	panel->chip = chip;
	panel->config = *config;
	panel->frame = raio_source_frame(&chip->config.glass);
	panel->request.down = true;
	panel->brightness = chip->config.max_brightness;

	ret = devm_add_action_or_reset(chip->dev, raio_panel_destroy, panel);
	if (ret)
		return ERR_PTR(ret);

	ret = allocate_images(panel);
	if (ret)
		return ERR_PTR(ret);

	panel->queue = alloc_workqueue("raio-flush", WQ_UNBOUND, 0);
	if (!panel->queue)
		return ERR_PTR(-ENOMEM);
	return panel;
}
