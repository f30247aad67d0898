// SPDX-License-Identifier: GPL-2.0-only
/* Asking the worker for an update, and waiting for its answer. */

#include <linux/export.h>
#include <linux/sched/signal.h>

#include "internal.h"

/* From the start of one attempt to the next, and the least pause after a slow one. */
#define RETRY_MS	200
#define RETRY_PAUSE_MS	50

/* Under the panel's lock, from any context. Return: the request's ticket. */
u64 raio_request_add(struct raio_panel *panel, bool urgent)
{
	struct raio_request *request = &panel->request;

	request->ticket++;
	/* While the panel is failing, drawing must not cause extra retries. */
	if (request->down || (raio_panel_is_failing(panel) && !urgent))
		return request->ticket;

	queue_work(panel->queue, &panel->work);
	if (urgent) {
		WRITE_ONCE(request->urgent, true);
		wake_up_all(&panel->wait);
	}
	return request->ticket;
}

/* Make an urgent request. @flag is a member of panel->request to set, or NULL. */
static u64 request_now(struct raio_panel *panel, bool *flag)
{
	u64 ticket;

	spin_lock_irq(&panel->lock);
	if (flag)
		*flag = true;
	ticket = raio_request_add(panel, true);
	spin_unlock_irq(&panel->lock);
	return ticket;
}

/* Ask for an update at the usual pace, for a change that is not in a source. */
u64 raio_panel_schedule(struct raio_panel *panel)
{
	u64 ticket;

	spin_lock_irq(&panel->lock);
	ticket = raio_request_add(panel, false);
	spin_unlock_irq(&panel->lock);
	return ticket;
}
EXPORT_SYMBOL_GPL(raio_panel_schedule);

u64 raio_panel_last_ticket(struct raio_panel *panel)
{
	u64 ticket;

	spin_lock_irq(&panel->lock);
	ticket = panel->request.ticket;
	spin_unlock_irq(&panel->lock);
	return ticket;
}

/**
 * raio_panel_status() - get the status of a request
 * @panel: the panel
 * @ticket: the request's ticket
 *
 * Return: 0 once it and all before it are on the glass, -EINPROGRESS until then, -EIO while
 * the panel fails or is suspended, or -ENODEV after unbind.
 */
int raio_panel_status(struct raio_panel *panel, u64 ticket)
{
	int ret = -EINPROGRESS;

	spin_lock_irq(&panel->lock);
	if (panel->gone)
		ret = -ENODEV;
	else if (panel->shown >= ticket)
		ret = 0;
	else if (panel->request.down || raio_panel_is_failing(panel))
		ret = -EIO;
	spin_unlock_irq(&panel->lock);
	return ret;
}
EXPORT_SYMBOL_GPL(raio_panel_status);

/* It is woken whenever a status may have changed. */
wait_queue_head_t *raio_panel_waitqueue(struct raio_panel *panel)
{
	return &panel->wait;
}
EXPORT_SYMBOL_GPL(raio_panel_waitqueue);

/* Return: the request's status when it is no longer in progress, or -ERESTARTSYS. */
int raio_panel_wait(struct raio_panel *panel, u64 ticket)
{
	int ret;

	spin_lock_irq(&panel->lock);
	if (ticket > panel->taken) {
		WRITE_ONCE(panel->request.awaited, true);
		wake_up_all(&panel->wait);
	}
	spin_unlock_irq(&panel->lock);

	/* A status can go back to being in progress, when the panel resumes. */
	do {
		if (wait_event_interruptible(panel->wait,
					     raio_panel_status(panel, ticket) != -EINPROGRESS))
			return -ERESTARTSYS;
		ret = raio_panel_status(panel, ticket);
	} while (ret == -EINPROGRESS);
	return ret;
}

static bool is_answered(struct raio_panel *panel, u64 ticket)
{
	bool answered;

	spin_lock_irq(&panel->lock);
	answered = panel->answered >= ticket || panel->request.down;
	spin_unlock_irq(&panel->lock);
	return answered;
}

/* Wait uninterruptibly for an urgent request, which is tried even on a failing panel. */
int raio_request_await(struct raio_panel *panel, u64 ticket)
{
	wait_event(panel->wait, is_answered(panel, ticket));
	return raio_panel_status(panel, ticket);
}

/* Update at once. Return: as raio_panel_wait(). */
int raio_panel_sync(struct raio_panel *panel)
{
	return raio_request_await(panel, request_now(panel, NULL));
}

/* The same, beginning with a reset. */
int raio_panel_reset(struct raio_panel *panel)
{
	return raio_request_await(panel, request_now(panel, &panel->request.reset));
}

/* Delayed work, for periodic checks and for retries after a fault. */
void raio_request_check(struct work_struct *work)
{
	struct raio_panel *panel = container_of(work, struct raio_panel, check_work.work);

	request_now(panel, &panel->request.check);
}

/* Under the panel's lock. A check that is already scheduled keeps its time. */
static void schedule_check(struct raio_panel *panel)
{
	u32 ms = panel->config.check_ms;

	if (raio_panel_is_failing(panel))
		ms = max_t(s64, RETRY_MS - ktime_ms_delta(ktime_get(), panel->last_update),
			   RETRY_PAUSE_MS);
	if (ms && !panel->request.down)
		queue_delayed_work(system_power_efficient_wq, &panel->check_work,
				   msecs_to_jiffies(ms));
}

u32 raio_panel_check_ms(struct raio_panel *panel)
{
	return READ_ONCE(panel->config.check_ms);
}

void raio_panel_set_check_ms(struct raio_panel *panel, u32 ms)
{
	spin_lock_irq(&panel->lock);
	panel->config.check_ms = ms;
	cancel_delayed_work(&panel->check_work);
	schedule_check(panel);
	spin_unlock_irq(&panel->lock);
}

/* The rest is the worker's side. */

bool raio_request_pending(struct raio_panel *panel)
{
	const struct raio_request *request = &panel->request;
	bool pending;

	spin_lock_irq(&panel->lock);
	pending = request->urgent || (request->ticket != panel->answered && !request->down &&
				      !raio_panel_is_failing(panel));
	spin_unlock_irq(&panel->lock);
	return pending;
}

void raio_request_take(struct raio_panel *panel, struct raio_request *request)
{
	spin_lock_irq(&panel->lock);
	*request = panel->request;
	panel->taken = request->ticket;
	panel->last_update = ktime_get();
	panel->request.urgent = false;
	panel->request.awaited = false;
	panel->request.reset = false;
	panel->request.check = false;
	spin_unlock_irq(&panel->lock);
}

void raio_request_answer(struct raio_panel *panel, u64 ticket, bool shown)
{
	spin_lock_irq(&panel->lock);
	/* Retries have an interval of their own. */
	if (!shown || raio_panel_is_failing(panel))
		cancel_delayed_work(&panel->check_work);
	panel->answered = ticket;
	if (shown)
		panel->shown = ticket;
	if (panel->state != RAIO_ASLEEP)
		schedule_check(panel);
	spin_unlock_irq(&panel->lock);
	wake_up_all(&panel->wait);
}
