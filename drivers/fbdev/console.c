// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drawing for fbcon, in pure black and white so that text is never dithered. The
 * sys_*() helpers know only one 1-bpp bit order, and do not clip to a glass that is
 * smaller than the font.
 */

#include <linux/string.h>

#include "fb.h"

static bool is_bright(const struct fb_info *info, u32 colour)
{
	const struct raio_fb *fb = info->par;

	if (fb->bpp == 1)
		return colour;
	return fb->bright_colours & BIT(colour % RAIO_CONSOLE_COLOURS);
}

/* The console keeps to the first page. */
static struct raio_rect clip(const struct raio_fb *fb, const struct raio_rect *area)
{
	return raio_rect_clip(area, &(struct raio_rect){ .w = fb->frame.w, .h = fb->frame.h });
}

static u8 *line_at(const struct fb_info *info, u32 y)
{
	return (u8 *)info->screen_buffer + y * info->fix.line_length;
}

static u8 mono_mask(const struct fb_info *info, u32 x)
{
	return info->var.nonstd & FB_NONSTD_REV_PIX_IN_B ? 0x80 >> x % 8 : 1 << x % 8;
}

static __always_inline void put_pixel(const struct fb_info *info, u32 bpp, u8 *line, u32 x,
				      bool white)
{
	if (bpp == 32)
		((u32 *)line)[x] = white ? 0xffffff : 0;
	else if (bpp == 16)
		((u16 *)line)[x] = white ? 0xffff : 0;
	else if (bpp == 8)
		line[x] = white ? 0xff : 0;
	else if (white)
		line[x / 8] |= mono_mask(info, x);
	else
		line[x / 8] &= ~mono_mask(info, x);
}

/* One line of a bitmap whose leftmost pixel is bit 7; without @bits, only background. */
static __always_inline void draw_line(const struct fb_info *info, u32 bpp, u8 *line, u32 left,
				      u32 width, const u8 *bits, bool white_bg)
{
	u32 x, byte = 0;

	for (x = 0; x < width; x++, byte <<= 1) {
		if (x % 8 == 0)
			byte = (bits ? bits[x / 8] : 0) ^ (white_bg ? 0xff : 0);
		put_pixel(info, bpp, line, left + x, byte & 0x80);
	}
}

static void draw(struct fb_info *info, struct raio_rect area, const u8 *bits, bool white_bg)
{
	u32 pitch = DIV_ROUND_UP(area.w, 8), y;
	struct raio_fb *fb = info->par;

	area = clip(fb, &area);
	for (y = 0; y < area.h; y++) {
		const u8 *row = bits ? bits + y * pitch : NULL;
		u8 *line = line_at(info, area.y + y);

		if (fb->bpp == 32)
			draw_line(info, 32, line, area.x, area.w, row, white_bg);
		else
			draw_line(info, fb->bpp, line, area.x, area.w, row, white_bg);
	}
	raio_fb_damage(fb, &area);
}

void raio_fb_fillrect(struct fb_info *info, const struct fb_fillrect *fill)
{
	draw(info, (struct raio_rect){ fill->dx, fill->dy, fill->width, fill->height }, NULL,
	     is_bright(info, fill->color));
}

/* The background becomes black or white and the glyph the opposite, so all text is readable. */
void raio_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	/* Only the boot logo has more than one bit for each pixel. It is not drawn. */
	if (image->depth != 1)
		return;
	draw(info, (struct raio_rect){ image->dx, image->dy, image->width, image->height },
	     image->fg_color == image->bg_color ? NULL : image->data,
	     is_bright(info, image->bg_color));
}

static void copy_line(struct fb_info *info, u8 *to, u32 to_x, const u8 *from, u32 from_x, u32 width)
{
	const struct raio_fb *fb = info->par;
	u32 bytes = fb->bpp / 8, i;

	if (bytes) {
		memmove(to + to_x * bytes, from + from_x * bytes, width * bytes);
		return;
	}
	for (i = 0; i < width; i++) {
		u32 x = to_x > from_x ? width - 1 - i : i;

		put_pixel(info, 1, to, to_x + x,
			  from[(from_x + x) / 8] & mono_mask(info, from_x + x));
	}
}

void raio_fb_copyarea(struct fb_info *info, const struct fb_copyarea *copy)
{
	struct raio_rect from = { copy->sx, copy->sy, copy->width, copy->height }, to;
	struct raio_fb *fb = info->par;
	u32 i;

	from = clip(fb, &from);
	to = (struct raio_rect){ copy->dx, copy->dy, from.w, from.h };
	to = clip(fb, &to);

	for (i = 0; i < to.h; i++) {
		u32 y = to.y > from.y ? to.h - 1 - i : i;

		copy_line(info, line_at(info, to.y + y), to.x, line_at(info, from.y + y), from.x,
			  to.w);
	}
	raio_fb_damage(fb, &to);
}
