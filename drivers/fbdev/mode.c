// SPDX-License-Identifier: GPL-2.0-only
/* Modes: colour depths, and panning between two pages. */

#include <linux/log2.h>

#include "fb.h"

/* Of what @var asks for, only the height of the buffer and the offset in it are kept. */
void raio_fb_describe_mode(const struct raio_fb *fb, struct fb_var_screeninfo *var, u32 bpp,
			   bool msb_first)
{
	const struct raio_rect *frame = &fb->frame;
	u32 lines = clamp(var->yres_virtual, frame->h, RAIO_FB_PAGES * frame->h);

	*var = (struct fb_var_screeninfo) {
		.xres = frame->w, .xres_virtual = frame->w,
		.yres = frame->h, .yres_virtual = lines,
		.yoffset = var->yoffset <= lines - frame->h ? var->yoffset : 0,
		.bits_per_pixel = bpp,
		.grayscale = bpp == 8,
		.nonstd = bpp == 1 && msb_first ? FB_NONSTD_REV_PIX_IN_B : 0,
		.activate = var->activate,
		.width = fb->info->var.width,
		.height = fb->info->var.height,
	};

	if (bpp == 32) {
		var->red = (struct fb_bitfield){ .offset = 16, .length = 8 };
		var->green = (struct fb_bitfield){ .offset = 8, .length = 8 };
		var->blue.length = 8;
	} else if (bpp == 16) {
		var->red = (struct fb_bitfield){ .offset = 11, .length = 5 };
		var->green = (struct fb_bitfield){ .offset = 5, .length = 6 };
		var->blue.length = 5;
	} else {
		var->red.length = bpp;
		var->green.length = bpp;
		var->blue.length = bpp;
	}
}

/* As fbdev asks: round up what is too small, and refuse what is too large. */
int raio_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct raio_fb *fb = info->par;
	u32 bpp = var->bits_per_pixel;

	/* The core would add the mode to a list that unregistering frees without a lock. */
	if (!info->fix.smem_len)
		return -ENODEV;
	if (!bpp || bpp > 32)
		return -EINVAL;
	if (var->xres > fb->frame.w || var->yres > fb->frame.h) {
		/* SDL lists the answers to its tests of standard modes, which are all larger. */
		if ((var->activate & FB_ACTIVATE_MASK) != FB_ACTIVATE_TEST)
			return -EINVAL;
		var->yres_virtual = 0;
	}
	if (bpp > 1)
		bpp = max_t(u32, roundup_pow_of_two(bpp), 8);

	if (fb->msb_first_by_default && fb->bpp != 1)
		var->nonstd |= FB_NONSTD_REV_PIX_IN_B;
	raio_fb_describe_mode(fb, var, bpp, var->nonstd & FB_NONSTD_REV_PIX_IN_B);
	return 0;
}

static u32 visual_of(u32 bpp)
{
	if (bpp == 1)
		return FB_VISUAL_MONO10;
	/* SDL loads a program's palette only into this kind. */
	return bpp == 8 ? FB_VISUAL_PSEUDOCOLOR : FB_VISUAL_TRUECOLOR;
}

static void show_from(struct fb_info *info, u32 line)
{
	struct raio_fb *fb = info->par;
	struct raio_source source = {
		.pixels = info->screen_buffer + line * info->fix.line_length,
		.pitch = info->fix.line_length,
		.bpp = fb->bpp,
		.palette = fb->palette,
		.msb_first = info->var.nonstd & FB_NONSTD_REV_PIX_IN_B,
	};

	WRITE_ONCE(fb->frame.y, line);
	raio_client_set_source(&fb->client, &source);
	raio_fb_damage(fb, &fb->frame);
}

int raio_fb_set_par(struct fb_info *info)
{
	const struct fb_var_screeninfo *var = &info->var;
	u32 bpp = var->bits_per_pixel, pitch = DIV_ROUND_UP(var->xres * bpp, 8);
	struct raio_fb *fb = info->par;

	/* The old pixels would be noise at another depth. */
	if (fb->bpp != bpp) {
		memset(info->screen_buffer, 0, fb->size);
		if (bpp == 8)
			raio_fb_reset_palette(info);
	}
	WRITE_ONCE(fb->bpp, bpp);
	WRITE_ONCE(info->fix.line_length, pitch);
	info->fix.visual = visual_of(bpp);
	info->fix.ypanstep = var->yres_virtual > var->yres;
	info->screen_size = pitch * var->yres_virtual;

	show_from(info, var->yoffset);
	return 0;
}

/* The core has checked the offset. */
int raio_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct raio_fb *fb = info->par;

	if (var->yoffset == fb->frame.y)
		return 0;
	show_from(info, var->yoffset);
	/* The program will now draw on the other page, which must not show half drawn. */
	if (!oops_in_progress)
		raio_panel_sync_source(fb->client.panel);
	return 0;
}
