// SPDX-License-Identifier: GPL-2.0-only
/* The panel's one worker. It updates the chip at most once in each refresh of the glass. */

#include <linux/hrtimer.h>
#include <linux/sched/signal.h>

#include "internal.h"

/* Lets a burst of drawing, such as a console scroll, end before it is looked at. */
#define GATHER_NS	(2 * NSEC_PER_MSEC)

/* Return: the part of the image that may have changed. */
static struct raio_rect convert_damage(struct raio_panel *panel, const struct raio_source *source,
				       const struct raio_band *bands)
{
	struct raio_rect changed = {};
	u32 i;

	for (i = 0; i < RAIO_BANDS && source->pixels; i++) {
		struct raio_rect area = { bands[i].left, i * RAIO_BAND_LINES,
					  bands[i].right - bands[i].left, RAIO_BAND_LINES };

		if (!bands[i].right)
			continue;
		/* Merge equal bands: rotated, one alone would be only a byte wide. */
		for (; i + 1 < RAIO_BANDS && !memcmp(&bands[i], &bands[i + 1], sizeof(*bands)); i++)
			area.h += RAIO_BAND_LINES;
		area = raio_convert(panel->image, &panel->chip->config.glass, source, &area);
		raio_rect_join(&changed, &area);
	}
	return changed;
}

static void draw(struct raio_panel *panel, bool all)
{
	struct raio_painting painting = { .panel = panel, .image = panel->image, .all = all };
	struct raio_panel_stats *stats = &panel->stats;
	ktime_t start = ktime_get(), converted;
	struct raio_source source;
	struct raio_damage damage;

	mutex_lock(&panel->source_lock);
	raio_take_damage(panel, &source, &damage);
	painting.changed = convert_damage(panel, &source, damage.bands);
	mutex_unlock(&panel->source_lock);
	converted = ktime_get();

	mutex_lock(&panel->layer_lock);
	if (panel->layer)
		panel->layer->paint(panel->layer, &painting);
	else
		raio_paint(&painting);
	mutex_unlock(&panel->layer_lock);

	stats->convert_ns += converted - start;
	stats->plan_ns += ktime_get() - converted - painting.bus_ns;
	stats->bus_ns += painting.bus_ns;
	if (painting.first_step) {
		stats->flushes++;
		if (damage.since)
			stats->last_latency_ns = painting.first_step - damage.since;
	}
}

static int update(struct raio_panel *panel, const struct raio_request *request)
{
	enum raio_blank blank = raio_owner_blank(panel);
	int ret;

	ret = raio_state_prepare(panel, request, blank);
	if (ret)
		return ret;

	if (blank == RAIO_UNBLANK)
		draw(panel, raio_state_begin_painting(panel));
	return raio_state_finish(panel, blank);
}

static void wait_for_refresh(struct raio_panel *panel)
{
	ktime_t next = panel->last_update + NSEC_PER_SEC / panel->config.max_flush_hz;
	const struct raio_request *request = &panel->request;
	ktime_t left;

	if (next - ktime_get() < GATHER_NS)
		wait_event_interruptible_hrtimeout(panel->wait,
						   READ_ONCE(request->urgent) ||
						   READ_ONCE(request->awaited), GATHER_NS);
	left = next - ktime_get();
	if (left > 0)
		wait_event_interruptible_hrtimeout(panel->wait, READ_ONCE(request->urgent), left);
}

void raio_panel_work(struct work_struct *work)
{
	struct raio_panel *panel = container_of(work, struct raio_panel, work);
	struct raio_request request;
	int ret;

	while (raio_request_pending(panel)) {
		wait_for_refresh(panel);
		raio_request_take(panel, &request);
		if (request.down) {
			raio_state_shut_down(panel, request.wake_by);
			return;
		}

		ret = update(panel, &request);
		/* Most faults are glitches: reset and try once more before reporting one. */
		if (ret && !raio_panel_is_failing(panel))
			ret = update(panel, &request);
		raio_request_answer(panel, request.ticket, !ret);
	}
}
