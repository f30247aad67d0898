// SPDX-License-Identifier: GPL-2.0-only
/* The front ends' pictures: whose is on the glass, and where it has changed. */

#include <linux/export.h>

#include "internal.h"

static struct raio_client *owner_of(struct raio_panel *panel)
{
	return list_first_entry_or_null(&panel->clients, struct raio_client, node);
}

static void note_damage(struct raio_damage *damage, const struct raio_rect *area)
{
	u32 i;

	for (i = area->y / RAIO_BAND_LINES; i * RAIO_BAND_LINES < area->y + area->h; i++) {
		struct raio_band *band = &damage->bands[i];

		band->left = band->right ? min_t(u32, band->left, area->x) : area->x;
		band->right = max_t(u32, band->right, area->x + area->w);
	}
	if (!damage->since)
		damage->since = ktime_get_mono_fast_ns();
}

/* Under the panel's lock. */
static void damage_all(struct raio_panel *panel)
{
	note_damage(&panel->damage, &panel->frame);
	raio_request_add(panel, false);
}

/* Show this client's picture. Its panel, source and blank level must be set. */
void raio_client_attach(struct raio_client *client)
{
	struct raio_panel *panel = client->panel;

	spin_lock_irq(&panel->lock);
	list_add(&client->node, &panel->clients);
	damage_all(panel);
	spin_unlock_irq(&panel->lock);
}
EXPORT_SYMBOL_GPL(raio_client_attach);

/* Wait until the worker has stopped reading earlier sources. This never waits for the bus. */
void raio_panel_sync_source(struct raio_panel *panel)
{
	mutex_lock(&panel->source_lock);
	mutex_unlock(&panel->source_lock);
}

/* Show the previous client's picture again. This one's source is not read after this. */
void raio_client_detach(struct raio_client *client)
{
	struct raio_panel *panel = client->panel;

	spin_lock_irq(&panel->lock);
	list_del(&client->node);
	damage_all(panel);
	spin_unlock_irq(&panel->lock);
	raio_panel_sync_source(panel);
}
EXPORT_SYMBOL_GPL(raio_client_detach);

/* The old source may be read until raio_panel_sync_source(). The caller must add damage. */
void raio_client_set_source(struct raio_client *client, const struct raio_source *source)
{
	unsigned long flags;

	spin_lock_irqsave(&client->panel->lock, flags);
	client->source = *source;
	spin_unlock_irqrestore(&client->panel->lock, flags);
}
EXPORT_SYMBOL_GPL(raio_client_set_source);

/*
 * From any context. @damage is in source pixels, and may reach outside. A client that is
 * hidden by another still gets an update, so that waiting for it takes as long as usual.
 */
void raio_client_damage(struct raio_client *client, const struct raio_rect *damage)
{
	struct raio_panel *panel = client->panel;
	struct raio_rect inside = raio_rect_clip(damage, &panel->frame);
	unsigned long flags;

	if (raio_rect_empty(&inside))
		return;

	spin_lock_irqsave(&panel->lock, flags);
	if (client == owner_of(panel))
		note_damage(&panel->damage, &inside);
	raio_request_add(panel, false);
	spin_unlock_irqrestore(&panel->lock, flags);
}
EXPORT_SYMBOL_GPL(raio_client_damage);

/* From any context. A failing panel applies it when it recovers. Return: a ticket. */
u64 raio_client_blank(struct raio_client *client, enum raio_blank blank)
{
	struct raio_panel *panel = client->panel;
	unsigned long flags;
	u64 ticket = 0;

	spin_lock_irqsave(&panel->lock, flags);
	if (client->blank != blank)
		ticket = raio_request_add(panel, !raio_panel_is_failing(panel));
	client->blank = blank;
	spin_unlock_irqrestore(&panel->lock, flags);
	return ticket;
}
EXPORT_SYMBOL_GPL(raio_client_blank);

bool raio_panel_dithers(struct raio_panel *panel)
{
	return READ_ONCE(panel->config.dither);
}

void raio_panel_set_dither(struct raio_panel *panel, bool dither)
{
	spin_lock_irq(&panel->lock);
	panel->config.dither = dither;
	damage_all(panel);
	spin_unlock_irq(&panel->lock);
}

/* A panel has at most one layer. NULL removes it, and waits until it is out of use. */
void raio_panel_set_layer(struct raio_panel *panel, struct raio_layer *layer)
{
	mutex_lock(&panel->layer_lock);
	panel->layer = layer;
	mutex_unlock(&panel->layer_lock);
}

enum raio_blank raio_owner_blank(struct raio_panel *panel)
{
	enum raio_blank blank = RAIO_UNBLANK;
	struct raio_client *owner;

	spin_lock_irq(&panel->lock);
	owner = owner_of(panel);
	if (owner)
		blank = owner->blank;
	spin_unlock_irq(&panel->lock);
	return blank;
}

/* Under the source lock. If there is no client, @source->pixels becomes NULL. */
void raio_take_damage(struct raio_panel *panel, struct raio_source *source,
		      struct raio_damage *damage)
{
	struct raio_client *owner;

	spin_lock_irq(&panel->lock);
	owner = owner_of(panel);
	*source = owner ? owner->source : (struct raio_source){};
	source->dither = panel->config.dither;
	*damage = panel->damage;
	memset(&panel->damage, 0, sizeof(panel->damage));
	spin_unlock_irq(&panel->lock);
}
