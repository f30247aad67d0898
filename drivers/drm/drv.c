// SPDX-License-Identifier: GPL-2.0-only
/* A DRM device for a panel, beside its framebuffer: see Documentation/drm.md. */

#include <linux/dma-mapping.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/vmalloc.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_probe_helper.h>

#include "compat.h"
#include "device.h"
#include "drm.h"

/* Wider than any glass. With it, the clock in kHz gives the rate exactly, however small. */
#define MODE_HTOTAL	1000

/* Like fsync() on the framebuffer, DIRTYFB tells of a failing panel. A flip has no way to. */
static int raio_fb_dirty(struct drm_framebuffer *fb, struct drm_file *file, unsigned int flags,
			 unsigned int color, struct drm_clip_rect *clips, unsigned int num_clips)
{
	int ret;

	ret = drm_atomic_helper_dirtyfb(fb, file, flags, color, clips, num_clips);
	if (ret)
		return ret;

	ret = READ_ONCE(to_raio_drm(fb->dev)->status);
	return ret == -EINPROGRESS ? 0 : ret;
}

const struct drm_framebuffer_funcs raio_drm_fb_funcs = {
	.destroy = drm_gem_fb_destroy,
	.create_handle = drm_gem_fb_create_handle,
	.dirty = raio_fb_dirty,
};

static const struct drm_mode_config_funcs raio_mode_config_funcs = {
	.fb_create = raio_drm_fb_create,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

/*
 * The helper's own tail, less its wait for vblanks. There are none to wait for, and it
 * would read the new CRTC state after hw_done, when the next commit may have freed it.
 */
static void raio_commit_tail(struct drm_atomic_commit *commit)
{
	struct drm_device *dev = commit->dev;

	drm_atomic_helper_commit_modeset_disables(dev, commit);
	drm_atomic_helper_commit_planes(dev, commit, 0);
	drm_atomic_helper_commit_modeset_enables(dev, commit);
	drm_atomic_helper_fake_vblank(commit);
	drm_atomic_helper_commit_hw_done(commit);
	drm_atomic_helper_cleanup_planes(dev, commit);
}

static const struct drm_mode_config_helper_funcs raio_mode_config_helper_funcs = {
	.atomic_commit_tail = raio_commit_tail,
};

static void raio_master_set(struct drm_device *dev, struct drm_file *file, bool from_open)
{
	raio_drm_set_master(to_raio_drm(dev), true);
}

static void raio_master_drop(struct drm_device *dev, struct drm_file *file)
{
	raio_drm_set_master(to_raio_drm(dev), false);
}

DEFINE_DRM_GEM_FOPS(raio_drm_fops);

static const struct drm_driver raio_drm_driver = {
	DRM_GEM_SHMEM_DRIVER_OPS,
	RAIO_DRM_DRIVER_DATE
	.driver_features = DRIVER_MODESET | DRIVER_GEM | DRIVER_ATOMIC,
	.fops = &raio_drm_fops,
	.master_set = raio_master_set,
	.master_drop = raio_master_drop,
	.name = "raio",
	.desc = "RAiO monochrome LCD controllers",
	.major = 1,
};

/* The mode is the turned one, as the framebuffer's is, so that touch agrees with it. */
static void describe_mode(struct drm_display_mode *mode, struct raio_panel *panel)
{
	const struct raio_config *config = &raio_panel_chip(panel)->config;
	struct raio_rect frame = raio_source_frame(&config->glass);

	*mode = (struct drm_display_mode) {
		DRM_SIMPLE_MODE(frame.w, frame.h, config->width_mm, config->height_mm)
	};
	mode->htotal = MODE_HTOTAL;
	mode->clock = frame.h * raio_panel_max_flush_hz(panel);
	if (config->glass.rotation % 180)
		swap(mode->width_mm, mode->height_mm);
}

static void release_client(struct drm_device *dev, void *unused)
{
	struct raio_drm *drm = to_raio_drm(dev);

	vfree(drm->pixels);
	raio_panel_put(drm->client.panel);
}

static int init_client(struct raio_drm *drm, struct raio_panel *panel)
{
	int ret;

	mutex_init(&drm->lock);
	drm->client.panel = raio_panel_get(panel);
	ret = drmm_add_action_or_reset(&drm->dev, release_client, NULL);
	if (ret)
		return ret;

	drm->pixels = vzalloc(drm->mode.hdisplay * drm->mode.vdisplay * sizeof(u32));
	return drm->pixels ? 0 : -ENOMEM;
}

static int init_mode_config(struct raio_drm *drm)
{
	struct drm_mode_config *config = &drm->dev.mode_config;
	int ret;

	ret = drmm_mode_config_init(&drm->dev);
	if (ret)
		return ret;

	config->funcs = &raio_mode_config_funcs;
	config->helper_private = &raio_mode_config_helper_funcs;
	config->min_width = drm->mode.hdisplay;
	config->min_height = drm->mode.vdisplay;
	config->max_width = DRM_SHADOW_PLANE_MAX_WIDTH;
	config->max_height = DRM_SHADOW_PLANE_MAX_HEIGHT;
	config->preferred_depth = 24;

	ret = raio_drm_init_plane(drm);
	if (ret)
		return ret;

	ret = raio_drm_init_output(drm);
	if (ret)
		return ret;

	drm_mode_config_reset(&drm->dev);

	/*
	 * Only a master can ask for a probe, and Plymouth looks without being one. Other
	 * drivers get their first probe from the fbdev emulation.
	 */
	mutex_lock(&config->mutex);
	drm_helper_probe_single_connector_modes(&drm->connector, config->max_width,
						config->max_height);
	mutex_unlock(&config->mutex);
	return 0;
}

static void raio_drm_unregister(void *data)
{
	struct raio_drm *drm = data;

	drm_dev_unplug(&drm->dev);
	raio_drm_set_master(drm, false);
	drm_atomic_helper_shutdown(&drm->dev);
}

/* Suspend and shutdown are the parent's: the panel paints our copy again when it resumes. */
static int raio_drm_probe(struct platform_device *pdev)
{
	const struct raio_drm_platform_data *data = dev_get_platdata(&pdev->dev);
	struct raio_drm *drm;
	int ret;

	/* Older kernels map imported buffers for DMA, and must not bounce them. */
	ret = dma_coerce_mask_and_coherent(&pdev->dev, DMA_BIT_MASK(64));
	if (ret)
		return ret;

	drm = devm_drm_dev_alloc(&pdev->dev, &raio_drm_driver, struct raio_drm, dev);
	if (IS_ERR(drm))
		return PTR_ERR(drm);
	describe_mode(&drm->mode, data->panel);

	ret = init_client(drm, data->panel);
	if (ret)
		return ret;

	ret = init_mode_config(drm);
	if (ret)
		return ret;

	ret = drm_dev_register(&drm->dev, 0);
	if (ret)
		return ret;

	return devm_add_action_or_reset(&pdev->dev, raio_drm_unregister, drm);
}

static struct platform_driver raio_drm_platform_driver = {
	.probe = raio_drm_probe,
	.driver.name = RAIO_DRM_NAME,
};
module_platform_driver(raio_drm_platform_driver);

MODULE_ALIAS("platform:" RAIO_DRM_NAME);
MODULE_DESCRIPTION("DRM device for RAiO LCD controllers");
MODULE_LICENSE("GPL");
