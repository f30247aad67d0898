// SPDX-License-Identifier: GPL-2.0-only
/* The CRTC, encoder and connector, with the one mode of the glass. */

#include <linux/math64.h>
#include <linux/units.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_probe_helper.h>

#include "compat.h"
#include "device.h"

/* Each would make the picture another size than the mode says. */
#define UNSUPPORTED_MODE_FLAGS \
	(DRM_MODE_FLAG_INTERLACE | DRM_MODE_FLAG_DBLSCAN | DRM_MODE_FLAG_3D_MASK)
/* The panel sets the pace whatever the mode says, so any rate that a display might have will do. */
#define MAX_MODE_HZ	1000

static enum drm_mode_status raio_crtc_mode_valid(struct drm_crtc *crtc,
						 const struct drm_display_mode *mode)
{
	if (mode->flags & UNSUPPORTED_MODE_FLAGS)
		return MODE_BAD;
	if (mode->vscan > 1)
		return MODE_NO_VSCAN;
	if (mul_u32_u32(mode->clock, HZ_PER_KHZ) >
	    mul_u32_u32(mode->htotal * MAX_MODE_HZ, mode->vtotal))
		return MODE_CLOCK_HIGH;
	return drm_crtc_helper_mode_valid_fixed(crtc, mode, &to_raio_drm(crtc->dev)->mode);
}

static int raio_crtc_atomic_check(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);

	return state->enable && !state->plane_mask ? -EINVAL : 0;
}

/* It runs for an inactive CRTC too. The helpers send the flip event after it. */
static void raio_crtc_atomic_flush(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);
	struct raio_drm *drm = to_raio_drm(crtc->dev);

	WRITE_ONCE(drm->status, raio_drm_show(drm, state->active));
}

static const struct drm_crtc_helper_funcs raio_crtc_helper_funcs = {
	.mode_valid = raio_crtc_mode_valid,
	.atomic_check = raio_crtc_atomic_check,
	.atomic_flush = raio_crtc_atomic_flush,
};

static const struct drm_crtc_funcs raio_crtc_funcs = {
	.reset = drm_atomic_helper_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
};

static const struct drm_encoder_funcs raio_encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

static int raio_connector_get_modes(struct drm_connector *connector)
{
	return drm_connector_helper_get_modes_fixed(connector, &to_raio_drm(connector->dev)->mode);
}

static const struct drm_connector_helper_funcs raio_connector_helper_funcs = {
	.get_modes = raio_connector_get_modes,
};

static const struct drm_connector_funcs raio_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

int raio_drm_init_output(struct raio_drm *drm)
{
	struct drm_device *dev = &drm->dev;
	int ret;

	ret = drm_crtc_init_with_planes(dev, &drm->crtc, &drm->plane, NULL, &raio_crtc_funcs, NULL);
	if (ret)
		return ret;
	drm_crtc_helper_add(&drm->crtc, &raio_crtc_helper_funcs);

	ret = drm_encoder_init(dev, &drm->encoder, &raio_encoder_funcs, DRM_MODE_ENCODER_NONE,
			       NULL);
	if (ret)
		return ret;
	drm->encoder.possible_crtcs = drm_crtc_mask(&drm->crtc);

	ret = drm_connector_init(dev, &drm->connector, &raio_connector_funcs,
				 DRM_MODE_CONNECTOR_Unknown);
	if (ret)
		return ret;
	drm_connector_helper_add(&drm->connector, &raio_connector_helper_funcs);

	return drm_connector_attach_encoder(&drm->connector, &drm->encoder);
}
