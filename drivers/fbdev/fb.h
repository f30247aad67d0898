/* SPDX-License-Identifier: GPL-2.0-only */
/* One framebuffer, as the files in this folder share it. */
#ifndef RAIO_FB_H
#define RAIO_FB_H

#include <linux/fb.h>

#include "../compat.h"
#include "../panel/panel.h"
#include "files.h"

#define RAIO_CONSOLE_COLOURS	16
#define RAIO_PALETTE_SIZE	256
#define RAIO_FB_PAGES		2

/* The fb_info's par. It lives until the last file is closed, which may be after unbind. */
struct raio_fb {
	struct fb_info *info;
	struct raio_client client;
	struct raio_rect frame;		/* the part of the buffer that shows */
	struct fb_deferred_io defio;
	struct raio_files files;
	struct file *module_pin;	/* see module_pin_ops */
	u32 size;			/* of the buffer: two frames at 32 bpp */
	u32 bpp;			/* of what the buffer holds */
	bool msb_first_by_default;
	unsigned long bright_colours;	/* a bit for each console colour */
	u8 palette[RAIO_PALETTE_SIZE];	/* lumas, at 8 bpp */
	u8 pixmap[RAIO_PIXMAP_SIZE];	/* fbcon's scratch space; the default is 8 KiB */
};

/* @damage is in pixels of the buffer. The part outside the visible page is ignored. */
static inline void raio_fb_note_damage(struct raio_fb *fb, const struct raio_rect *damage)
{
	struct raio_rect shown = raio_rect_clip(damage, &fb->frame);

	raio_client_damage(&fb->client, &shown);
}

/* The same for drawing that does not go through a mapping. From any context. */
static inline void raio_fb_damage(struct raio_fb *fb, const struct raio_rect *damage)
{
	raio_fb_note_damage(fb, damage);
	raio_files_note_damage(fb->info);
}

/* mode.c */
void raio_fb_describe_mode(const struct raio_fb *fb, struct fb_var_screeninfo *var, u32 bpp,
			   bool msb_first);
int raio_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info);
int raio_fb_set_par(struct fb_info *info);
int raio_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info);

/* palette.c */
void raio_fb_reset_palette(struct fb_info *info);
int raio_fb_setcmap(struct fb_cmap *cmap, struct fb_info *info);

/* console.c */
void raio_fb_fillrect(struct fb_info *info, const struct fb_fillrect *fill);
void raio_fb_copyarea(struct fb_info *info, const struct fb_copyarea *copy);
void raio_fb_imageblit(struct fb_info *info, const struct fb_image *image);

#endif
