// SPDX-License-Identifier: GPL-2.0-only
/* The plane. A commit copies its damage, so the panel's worker never reads a DRM buffer. */

#include <linux/dma-direction.h>
#include <linux/iosys-map.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_blend.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_format_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>

#include "compat.h"
#include "device.h"

/* One for each depth of a struct raio_source, and ARGB8888, whose alpha is ignored. */
static const u32 raio_plane_formats[] = {
	DRM_FORMAT_XRGB8888,
	DRM_FORMAT_ARGB8888,
	DRM_FORMAT_RGB565,
	DRM_FORMAT_R8,
};

static const u64 raio_plane_modifiers[] = {
	DRM_FORMAT_MOD_LINEAR,
	DRM_FORMAT_MOD_INVALID,
};

static int raio_plane_atomic_check(struct drm_plane *plane, struct drm_atomic_commit *commit)
{
	struct drm_plane_state *old = drm_atomic_get_old_plane_state(commit, plane);
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(commit, plane);
	struct drm_crtc_state *crtc_state = NULL;
	int ret;

	if (new->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(commit, new->crtc);
	ret = drm_atomic_helper_check_plane_state(new, crtc_state, DRM_PLANE_NO_SCALING,
						  DRM_PLANE_NO_SCALING, false, true);
	if (ret || !new->fb)
		return ret;
	if (crtc_state->enable && !new->visible)
		return -EINVAL;

	/* In another format, nothing of the copy can be kept. */
	if (old->fb && old->fb->format != new->fb->format)
		drm_property_replace_blob(&new->fb_damage_clips, NULL);
	return 0;
}

/* @clip is in the framebuffer's pixels, and may reach a pixel beyond those that show. */
static void copy_clip(struct raio_drm *drm, struct drm_plane_state *state, struct drm_rect *clip)
{
	const struct iosys_map *from = to_drm_shadow_plane_state(state)->data;
	const struct raio_source *source = &drm->client.source;
	struct raio_rect area;
	struct drm_rect shown;
	struct iosys_map to;

	drm_rect_init(&shown, state->src.x1 >> 16, state->src.y1 >> 16,
		      drm->mode.hdisplay, drm->mode.vdisplay);
	if (!drm_rect_intersect(clip, &shown))
		return;

	area = (struct raio_rect) {
		.x = clip->x1 - shown.x1, .w = drm_rect_width(clip),
		.y = clip->y1 - shown.y1, .h = drm_rect_height(clip),
	};
	iosys_map_set_vaddr(&to, drm->pixels + area.y * source->pitch + area.x * source->bpp / 8);
	drm_fb_memcpy(&to, &source->pitch, from, state->fb, clip);
	raio_client_damage(&drm->client, &area);
}

static void raio_plane_atomic_update(struct drm_plane *plane, struct drm_atomic_commit *commit)
{
	struct drm_plane_state *old = drm_atomic_get_old_plane_state(commit, plane);
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(commit, plane);
	struct raio_drm *drm = to_raio_drm(plane->dev);
	struct raio_source source = { .pixels = drm->pixels };
	struct drm_atomic_helper_damage_iter iter;
	struct drm_rect clip;

	if (!new->visible || drm_gem_fb_begin_cpu_access(new->fb, DMA_FROM_DEVICE))
		return;

	source.bpp = new->fb->format->cpp[0] * 8;
	source.pitch = new->fb->format->cpp[0] * drm->mode.hdisplay;
	raio_client_set_source(&drm->client, &source);

	drm_atomic_helper_damage_iter_init(&iter, old, new);
	drm_atomic_for_each_plane_damage(&iter, &clip)
		copy_clip(drm, new, &clip);

	drm_gem_fb_end_cpu_access(new->fb, DMA_FROM_DEVICE);
}

static const struct drm_plane_helper_funcs raio_plane_helper_funcs = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = raio_plane_atomic_check,
	.atomic_update = raio_plane_atomic_update,
};

static const struct drm_plane_funcs raio_plane_funcs = {
	DRM_GEM_SHADOW_PLANE_FUNCS,
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
};

int raio_drm_init_plane(struct raio_drm *drm)
{
	struct drm_plane *plane = &drm->plane;
	int ret;

	ret = drm_universal_plane_init(&drm->dev, plane, 0, &raio_plane_funcs, raio_plane_formats,
				       ARRAY_SIZE(raio_plane_formats), raio_plane_modifiers,
				       DRM_PLANE_TYPE_PRIMARY, NULL);
	if (ret)
		return ret;

	drm_plane_helper_add(plane, &raio_plane_helper_funcs);
	drm_plane_enable_fb_damage_clips(plane);
	/* Premultiplied and over black, a pixel is its colour whatever its alpha. */
	return drm_plane_create_blend_mode_property(plane, BIT(DRM_MODE_BLEND_PREMULTI));
}
