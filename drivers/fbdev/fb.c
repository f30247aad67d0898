// SPDX-License-Identifier: GPL-2.0-only
/* /dev/fbN: its memory, its file operations and its lifetime. */

#include <linux/anon_inodes.h>
#include <linux/file.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/pagemap.h>
#include <linux/vmalloc.h>

#include "../compat.h"
#include "fb.h"
#include "fbdev.h"

/* With the worker's own wait and a timer's rounding, this stays under 20 ms at any HZ. */
#define MMAP_DELAY_MS	4
#define COMPARE_SIZE	4096

static struct raio_rect pixels_of(const struct raio_fb *fb, u32 offset, u32 len)
{
	u32 pitch = READ_ONCE(fb->info->fix.line_length), bpp = READ_ONCE(fb->bpp);
	struct raio_rect area = fb->frame;
	u32 last = offset + len - 1;

	area.y = offset / pitch;
	area.h = last / pitch - area.y + 1;
	if (area.h == 1) {
		area.x = offset % pitch * 8 / bpp;
		area.w = DIV_ROUND_UP((last % pitch + 1) * 8, bpp) - area.x;
	}
	return area;
}

/* Page faults wait while this runs, so it only records the damage. */
static void raio_fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct fb_deferred_io_pageref *page;
	struct raio_fb *fb = info->par;
	struct raio_rect damage;

	list_for_each_entry(page, pages, list) {
		damage = pixels_of(fb, page->offset, PAGE_SIZE);
		raio_fb_note_damage(fb, &damage);
	}
}

static ssize_t raio_fb_read(struct fb_info *info, char __user *buf, size_t count, loff_t *ppos)
{
	/* The helper would cut the offset to 32 bits on a 32-bit kernel. */
	return *ppos < READ_ONCE(info->screen_size) ? fb_sys_read(info, buf, count, ppos) : 0;
}

static bool is_unchanged(const u8 *held, const char __user *buf, u8 *scratch)
{
	return !copy_from_user(scratch, buf, COMPARE_SIZE) && !memcmp(scratch, held, COMPARE_SIZE);
}

/*
 * Many programs write whole frames in which little has changed, and comparing is far cheaper
 * than converting. Shorten *@count by the blocks at both ends of @buf that equal @held, but never
 * to zero. Return: the number of bytes to skip at the start.
 */
static size_t trim_unchanged(const u8 *held, const char __user *buf, size_t *count)
{
	u8 *scratch = *count > COMPARE_SIZE ? kmalloc(COMPARE_SIZE, GFP_KERNEL) : NULL;
	size_t start = 0, end = *count;

	if (!scratch)
		return 0;
	while (end - start > COMPARE_SIZE && is_unchanged(held + start, buf + start, scratch))
		start += COMPARE_SIZE;
	while (end - start > COMPARE_SIZE &&
	       is_unchanged(held + end - COMPARE_SIZE, buf + end - COMPARE_SIZE, scratch))
		end -= COMPARE_SIZE;
	kfree(scratch);

	*count = end - start;
	return start;
}

static ssize_t raio_fb_write(struct fb_info *info, const char __user *buf, size_t count,
			     loff_t *ppos)
{
	u32 size = READ_ONCE(info->screen_size), offset = *ppos;
	struct raio_fb *fb = info->par;
	struct raio_rect damage;
	size_t skip, len;
	ssize_t ret;

	/* fb_sys_write()'s own checks vary by kernel, and it zeroes what it cannot copy. */
	if (*ppos > size)
		return -EFBIG;
	if (!count)
		return 0;
	if (offset == size)
		return -ENOSPC;
	count = min_t(size_t, count, size - offset);
	count -= fault_in_readable(buf, count);
	if (!count)
		return -EFAULT;

	raio_files_note_writer(info);
	len = count;
	skip = trim_unchanged(info->screen_buffer + offset, buf, &len);
	ret = fb_sys_write(info, buf + skip, len, &(loff_t){ offset + skip });
	damage = pixels_of(fb, offset + skip, len);
	raio_fb_damage(fb, &damage);
	if (ret < 0)
		return ret;

	if (ret < len)
		count = skip + ret;
	*ppos += count;
	return count;
}

static int raio_fb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct raio_fb *fb = info->par;
	int ret;

	if (!info->fix.smem_len)
		return -ENODEV;
	if (vma->vm_pgoff + vma_pages(vma) > PFN_UP(fb->size))
		return -EINVAL;

	ret = raio_files_note_mapper(info, vma->vm_file);
	if (ret)
		return ret;

	return fb_deferred_io_mmap(info, vma);
}

static int raio_fb_blank(int level, struct fb_info *info)
{
	struct raio_fb *fb = info->par;
	struct raio_client *client = &fb->client;
	enum raio_blank blank = RAIO_BLANK;
	u64 ticket;

	/* fbcon follows any blanking with FB_BLANK_NORMAL, which must not end a powerdown. */
	if (level == FB_BLANK_UNBLANK)
		blank = RAIO_UNBLANK;
	else if (level == FB_BLANK_POWERDOWN || client->blank == RAIO_POWERDOWN)
		blank = RAIO_POWERDOWN;
	ticket = raio_client_blank(client, blank);

	/*
	 * An oops unblanks the console from any context, so do not wait. The error keeps the
	 * core from calling its notifiers, which may sleep.
	 */
	if (oops_in_progress)
		return -EBUSY;

	wait_event(*raio_panel_waitqueue(client->panel),
		   raio_panel_status(client->panel, ticket) != -EINPROGRESS);
	return 0;
}

/* The chips have no vsync signal. Wait for an update instead: those come at the frame rate. */
static int raio_fb_ioctl(struct fb_info *info, unsigned int command, unsigned long arg)
{
	struct raio_fb *fb = info->par;
	struct raio_panel *panel = fb->client.panel;

	if (command != FBIO_WAITFORVSYNC)
		return -ENOTTY;

	raio_panel_schedule(panel);
	/* Include what has been drawn through a mapping. */
	flush_delayed_work(&info->deferred_work);
	return raio_panel_wait(panel, raio_panel_last_ticket(panel));
}

/*
 * The core drops its reference to the module just before it calls fb_destroy, so the driver
 * needs one of its own, which it cannot drop from its own code. A file holds it instead:
 * fput() lets go only when the task is on its way back to user space.
 */
static const struct file_operations module_pin_ops = {
	.owner = THIS_MODULE,
};

static void free_memory(struct fb_info *info)
{
	struct raio_fb *fb = info->par;

	if (!IS_ERR_OR_NULL(fb->module_pin))
		fput(fb->module_pin);
	raio_files_free(info);
	vfree(info->screen_buffer);
	fb_dealloc_cmap(&info->cmap);
	raio_panel_put(fb->client.panel);
	framebuffer_release(info);
}

/* After unbind, and after the last file and mapping have gone. */
static void raio_fb_destroy(struct fb_info *info)
{
	struct raio_fb *fb = info->par;

	/* Raspberry Pi's clean-up does this only if mapped pages have been written. */
	flush_delayed_work(&info->deferred_work);
	info->fix.smem_len = fb->size;
	fb_deferred_io_cleanup(info);
	raio_clear_page_mappings(info->screen_buffer, fb->size);
	free_memory(info);
}

static const struct fb_ops raio_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = raio_files_open,
	.fb_release = raio_files_release,
	.fb_read = raio_fb_read,
	.fb_write = raio_fb_write,
	.fb_mmap = raio_fb_mmap,
	.fb_check_var = raio_fb_check_var,
	.fb_set_par = raio_fb_set_par,
	.fb_setcmap = raio_fb_setcmap,
	.fb_blank = raio_fb_blank,
	.fb_pan_display = raio_fb_pan_display,
	.fb_ioctl = raio_fb_ioctl,
	.fb_compat_ioctl = raio_fb_ioctl,
	.fb_fillrect = raio_fb_fillrect,
	.fb_copyarea = raio_fb_copyarea,
	.fb_imageblit = raio_fb_imageblit,
	.fb_destroy = raio_fb_destroy,
};

static void raio_fb_unregister(void *data)
{
	struct fb_info *info = data;
	struct raio_fb *fb = info->par;

	/* With no memory left to fault in, the mappings that remain get SIGBUS. */
	lock_fb_info(info);
	mutex_lock(&info->mm_lock);
	info->fix.smem_len = 0;
	mutex_unlock(&info->mm_lock);
	unlock_fb_info(info);
	raio_files_unmap(info);

	raio_client_detach(&fb->client);
	unregister_framebuffer(info);
}

static void describe_panel(struct fb_info *info, const struct raio_chip *chip,
			   const struct raio_fbdev_config *mode)
{
	const struct raio_config *config = &chip->config;
	struct raio_fb *fb = info->par;

	info->fbops = &raio_fb_ops;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
	snprintf(info->fix.id, sizeof(info->fix.id), "raio-%s", chip->info->name);
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.smem_len = fb->size;

	info->var.width = config->width_mm;
	info->var.height = config->height_mm;
	if (config->glass.rotation % 180)
		swap(info->var.width, info->var.height);
	fb->msb_first_by_default = mode->msb_first;
	raio_fb_describe_mode(fb, &info->var, mode->bpp, mode->msb_first);

	info->pixmap = (struct fb_pixmap) {
		.addr = fb->pixmap,
		.size = sizeof(fb->pixmap),
		.buf_align = 1,
		.scan_align = 1,
		.access_align = 32,
		.flags = FB_PIXMAP_SYSTEM,
	};

	fb->defio.delay = msecs_to_jiffies(MMAP_DELAY_MS);
	fb->defio.deferred_io = raio_fb_deferred_io;
	info->fbdefio = &fb->defio;
}

/* After an error, free_memory() undoes what was done. */
static int allocate_memory(struct fb_info *info)
{
	struct raio_fb *fb = info->par;
	int ret;

	fb->module_pin = anon_inode_getfile("raio-lcd", &module_pin_ops, NULL, O_RDONLY);
	if (IS_ERR(fb->module_pin))
		return PTR_ERR(fb->module_pin);

	info->screen_buffer = vzalloc(fb->size);
	if (!info->screen_buffer)
		return -ENOMEM;

	ret = fb_alloc_cmap(&info->cmap, RAIO_PALETTE_SIZE, 0);
	if (ret)
		return ret;

	return fb_deferred_io_init(info);
}

int raio_fbdev_register(struct raio_panel *panel, const struct raio_fbdev_config *config)
{
	const struct raio_chip *chip = raio_panel_chip(panel);
	struct fb_info *info;
	struct raio_fb *fb;
	int ret;

	info = framebuffer_alloc(sizeof(*fb), chip->dev);
	if (!info)
		return -ENOMEM;

	fb = info->par;
	fb->info = info;
	fb->client.panel = raio_panel_get(panel);
	fb->frame = raio_source_frame(&chip->config.glass);
	/* Room for the largest mode: SDL maps the memory once, before it chooses one. */
	fb->size = RAIO_FB_PAGES * fb->frame.w * fb->frame.h * sizeof(u32);
	describe_panel(info, chip, config);

	ret = allocate_memory(info);
	if (ret) {
		free_memory(info);
		return ret;
	}
	raio_files_init(info);
	raio_fb_set_par(info);
	raio_client_attach(&fb->client);

	ret = register_framebuffer(info);
	/* It also passes on fbcon's errors, with the framebuffer registered and working. */
	if (ret && !refcount_read(&info->count)) {
		raio_client_detach(&fb->client);
		raio_fb_destroy(info);
		return dev_err_probe(chip->dev, ret, "cannot register the framebuffer\n");
	}
	return devm_add_action_or_reset(chip->dev, raio_fb_unregister, info);
}
