/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One panel, as the core and the front ends see it. They make requests, and the panel's worker
 * carries them out in updates. Documentation/development/architecture.md describes its states.
 */
#ifndef RAIO_PANEL_H
#define RAIO_PANEL_H

#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/wait.h>

#include "../chip/chip.h"

#define RAIO_MIN_CHECK_MS	100
#define RAIO_MAX_CHECK_MS	3600000

struct raio_panel;

struct raio_panel_config {
	struct gpio_desc *reset;
	struct regulator *vdd;
	struct backlight_device *backlight;	/* one that the chip does not drive */
	u32 max_flush_hz;
	u32 check_ms;
	bool dither;
};

struct raio_panel_stats {
	u32 errors, recoveries;
	u64 flushes;
	u64 convert_ns, plan_ns, bus_ns;
	u64 last_latency_ns;	/* from the first damage to the first step on the bus */
};

enum raio_blank { RAIO_UNBLANK, RAIO_BLANK, RAIO_POWERDOWN };

/* A front end that has a picture. The glass shows the client that was attached last. */
struct raio_client {
	struct raio_panel *panel;
	struct list_head node;
	struct raio_source source;
	enum raio_blank blank;
};

/* The painting of one update. */
struct raio_painting {
	struct raio_panel *panel;
	const u8 *image;		/* what the chip's memory should hold */
	struct raio_rect changed;	/* the part of it that may differ from before */
	bool all;			/* the chip's memory is unknown */
	ktime_t first_step;		/* when the bus was first used, or 0 */
	u64 bus_ns;
};

/* Something that is shown together with the picture: the text device. */
struct raio_layer {
	/* The worker calls this instead of raio_paint(), which it may call in turn. */
	void (*paint)(struct raio_layer *layer, struct raio_painting *painting);
};

static inline bool raio_check_ms_valid(u32 ms)
{
	return !ms || (ms >= RAIO_MIN_CHECK_MS && ms <= RAIO_MAX_CHECK_MS);
}

/* panel.c */
struct raio_panel *raio_panel_create(struct raio_chip *chip,
				     const struct raio_panel_config *config);
int raio_panel_start(struct raio_panel *panel);
void raio_panel_suspend(struct raio_panel *panel, u32 wake_by);
void raio_panel_resume(struct raio_panel *panel);
void raio_panel_remove(struct raio_panel *panel);
struct raio_panel *raio_panel_get(struct raio_panel *panel);
void raio_panel_put(struct raio_panel *panel);
struct raio_chip *raio_panel_chip(struct raio_panel *panel);
u32 raio_panel_max_flush_hz(struct raio_panel *panel);
const struct raio_panel_stats *raio_panel_stats(struct raio_panel *panel);

/*
 * request.c. Each request has a ticket, a number that only grows. With a reference to the
 * panel, these and the calls of client.c stay safe after unbind.
 */
u64 raio_panel_schedule(struct raio_panel *panel);
u64 raio_panel_last_ticket(struct raio_panel *panel);
int raio_panel_status(struct raio_panel *panel, u64 ticket);
wait_queue_head_t *raio_panel_waitqueue(struct raio_panel *panel);
int raio_panel_wait(struct raio_panel *panel, u64 ticket);
int raio_panel_sync(struct raio_panel *panel);
int raio_panel_reset(struct raio_panel *panel);
u32 raio_panel_check_ms(struct raio_panel *panel);
void raio_panel_set_check_ms(struct raio_panel *panel, u32 ms);

/* client.c */
void raio_client_attach(struct raio_client *client);
void raio_client_detach(struct raio_client *client);
void raio_client_set_source(struct raio_client *client, const struct raio_source *source);
void raio_panel_sync_source(struct raio_panel *panel);
void raio_client_damage(struct raio_client *client, const struct raio_rect *damage);
u64 raio_client_blank(struct raio_client *client, enum raio_blank blank);
bool raio_panel_dithers(struct raio_panel *panel);
void raio_panel_set_dither(struct raio_panel *panel, bool dither);
void raio_panel_set_layer(struct raio_panel *panel, struct raio_layer *layer);

/* session.c */
bool raio_panel_begin_session(struct raio_panel *panel);
int raio_panel_end_session(struct raio_panel *panel);
int raio_panel_set_contrast(struct raio_panel *panel, u32 contrast);
int raio_panel_set_refresh(struct raio_panel *panel, u32 hz);
int raio_panel_set_brightness(struct raio_panel *panel, u32 brightness);
void raio_panel_set_inputs(struct raio_panel *panel, u32 inputs);

/* paint.c */
void raio_paint(struct raio_painting *painting);

#endif
