/* SPDX-License-Identifier: GPL-2.0-only */
/* One panel, as the files in this folder share it. */
#ifndef RAIO_PANEL_INTERNAL_H
#define RAIO_PANEL_INTERNAL_H

#include <linux/kref.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "panel.h"

/* Damage is kept for each band of source lines, so far-apart changes stay cheap. */
#define RAIO_BAND_LINES	8
#define RAIO_BANDS	(RAIO_PAGE_MAX_WIDTH * 8 / RAIO_BAND_LINES)

struct raio_damage {
	struct raio_band {
		u16 left, right;	/* clean while right is 0 */
	} bands[RAIO_BANDS];
	ktime_t since;			/* 0 while there is none */
};

enum raio_state {
	RAIO_OFF,		/* without its supply */
	RAIO_UNKNOWN,		/* needs a reset */
	RAIO_SET_UP,		/* awake, with noise in its memory */
	RAIO_PAINTING,		/* a step may be half sent */
	RAIO_PAINTED,
	RAIO_ASLEEP,
};

/* What has been asked for since the last update began. */
struct raio_request {
	u64 ticket;		/* of the latest request */
	bool urgent;		/* do not wait for the next refresh */
	bool awaited;		/* somebody waits for it, so expect no more drawing */
	bool reset;
	bool check;		/* the check interval has passed */
	/* These two last until resume. */
	bool down;		/* switch off: suspend, shutdown or unbind */
	u32 wake_by;		/* the inputs that may wake the system */
};

/* Reference-counted, because a front end's open files outlive the device. */
struct raio_panel {
	struct kref ref;
	struct raio_chip *chip;		/* until unbind */
	struct raio_panel_config config;
	struct raio_rect frame;		/* of every source */
	struct workqueue_struct *queue;
	struct work_struct work;
	struct delayed_work check_work;
	wait_queue_head_t wait;

	spinlock_t lock;		/* fbcon may draw with interrupts off */
	struct raio_request request;
	u64 taken, answered, shown;	/* tickets of the last update to begin, end and succeed */
	ktime_t last_update;		/* when the last update began */
	bool gone;			/* unbound */
	struct list_head clients;	/* the first owns the glass */
	struct raio_damage damage;
	/* The lock also guards config.check_ms and config.dither. */

	struct mutex source_lock;	/* held while a source is read */
	struct mutex layer_lock;	/* held while the layer paints */
	struct raio_layer *layer;

	/* Under the chip's lock. Only the worker changes the state. */
	enum raio_state state;
	u32 brightness;			/* while the display is on */

	/* Only the worker changes these. */
	u8 *image;			/* what the chip's memory should hold */
	u8 *shadow;			/* and what it holds */
	u64 bytes_verified;		/* the chip's bytes_written when the painting began */
	bool recovering;		/* from a fault */
	bool backlight_on;		/* as last set */
	int backlight_error;		/* and the result of that */
	struct ratelimit_state log_limit;
	struct raio_panel_stats stats;
};

/* Under the panel's lock. */
static inline bool raio_panel_is_failing(const struct raio_panel *panel)
{
	return panel->shown != panel->answered;
}

/* Under the chip's lock. Return: whether the chip is set up, awake and without an error. */
static inline bool raio_panel_is_awake(const struct raio_panel *panel)
{
	return !panel->chip->error && panel->state >= RAIO_SET_UP && panel->state <= RAIO_PAINTED;
}

/* worker.c */
void raio_panel_work(struct work_struct *work);

/* client.c, for the worker */
enum raio_blank raio_owner_blank(struct raio_panel *panel);
void raio_take_damage(struct raio_panel *panel, struct raio_source *source,
		      struct raio_damage *damage);

/* state.c, for the worker */
int raio_state_prepare(struct raio_panel *panel, const struct raio_request *request,
		       enum raio_blank blank);
bool raio_state_begin_painting(struct raio_panel *panel);
int raio_state_finish(struct raio_panel *panel, enum raio_blank blank);
void raio_state_shut_down(struct raio_panel *panel, u32 wake_by);
/* Under the chip's lock. */
void raio_apply_controls(struct raio_panel *panel);

/* request.c. The first is called under the panel's lock. */
u64 raio_request_add(struct raio_panel *panel, bool urgent);
int raio_request_await(struct raio_panel *panel, u64 ticket);
bool raio_request_pending(struct raio_panel *panel);
void raio_request_take(struct raio_panel *panel, struct raio_request *request);
void raio_request_answer(struct raio_panel *panel, u64 ticket, bool shown);
void raio_request_check(struct work_struct *work);

#endif
