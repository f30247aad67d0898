// SPDX-License-Identifier: GPL-2.0-only
/* /dev/raio-textN: its file operations and its lifetime. See Documentation/text.md. */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "../compat.h"
#include "device.h"
#include "text.h"

#define ADVICE_INTERVAL	(60 * HZ)

static DEFINE_IDA(raio_text_numbers);

static const struct raio_rom * const roms[] = {
	[RAIO_FONT_GB2312] = &raio_gb2312,
	[RAIO_FONT_BIG5] = &raio_big5,
	[RAIO_FONT_JIS] = &raio_jis,
};

static struct raio_text *text_of(const struct file *file)
{
	return ((struct raio_text_file *)file->private_data)->text;
}

static int raio_text_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct raio_panel *panel = text_of(file)->panel;

	return raio_panel_wait(panel, raio_panel_last_ticket(panel));
}

/* close() waits for the file's own text, so a shell command's output shows when it exits. */
static int raio_text_flush(struct file *file, fl_owner_t id)
{
	struct raio_text_file *writer = file->private_data;
	u64 ticket = atomic64_read(&writer->ticket);

	if (file->f_flags & O_NONBLOCK)
		return 0;
	return raio_panel_wait(writer->text->panel, ticket) == -EIO ? -EIO : 0;
}

static long raio_text_ioctl(struct file *file, unsigned int command, unsigned long arg)
{
	struct raio_text *text = text_of(file);
	const struct raio_grid *grid = &text->wanted.grid;
	struct winsize size;
	bool gone;

	if (command != TIOCGWINSZ)
		return -ENOTTY;

	mutex_lock(&text->lock);
	gone = !text->chip;
	size = (struct winsize) {
		.ws_row = grid->rows, .ws_ypixel = grid->rows * grid->pitch,
		.ws_col = grid->columns, .ws_xpixel = grid->columns * grid->width,
	};
	mutex_unlock(&text->lock);

	if (gone)
		return -ENODEV;
	return copy_to_user((void __user *)arg, &size, sizeof(size)) ? -EFAULT : 0;
}

static void raio_text_free(struct kref *ref)
{
	struct raio_text *text = container_of(ref, struct raio_text, ref);
	u32 i;

	for (i = 0; i < RAIO_MAX_TYPEFACES; i++)
		raio_charset_unload(&text->charsets[i]);
	raio_scene_free(text);
	raio_panel_put(text->panel);
	kfree(text);
}

static void raio_text_put(struct raio_text *text)
{
	kref_put(&text->ref, raio_text_free);
}

/* This cannot race with misc_deregister(): both run under misc_mtx. */
static int raio_text_open(struct inode *inode, struct file *file)
{
	struct raio_text *text = raio_misc_to_text(file->private_data);
	struct raio_text_file *writer;

	writer = kzalloc_obj(*writer);
	if (!writer)
		return -ENOMEM;
	writer->text = text;
	file->private_data = writer;

	kref_get(&text->ref);
	atomic_set(&text->look_for_tables, 1);
	return stream_open(inode, file);
}

static int raio_text_release(struct inode *inode, struct file *file)
{
	raio_text_put(text_of(file));
	kfree(file->private_data);
	return 0;
}

static const struct file_operations raio_text_fops = {
	.owner = THIS_MODULE,
	.open = raio_text_open,
	.release = raio_text_release,
	.write = raio_text_write,
	.fsync = raio_text_fsync,
	.flush = raio_text_flush,
	.unlocked_ioctl = raio_text_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static void raio_text_unregister(void *data)
{
	struct raio_text *text = data;

	raio_panel_set_layer(text->panel, NULL);
	mutex_lock(&text->lock);
	text->chip = NULL;
	mutex_unlock(&text->lock);

	misc_deregister(&text->misc);
	ida_free(&raio_text_numbers, text->index);
	raio_text_put(text);
}

static int add_device(struct raio_text *text)
{
	int ret;

	text->index = ida_alloc(&raio_text_numbers, GFP_KERNEL);
	if (text->index < 0)
		return text->index;
	snprintf(text->name, sizeof(text->name), "raio-text%d", text->index);

	text->misc = (struct miscdevice) {
		.minor = MISC_DYNAMIC_MINOR,
		.name = text->name,
		.fops = &raio_text_fops,
		.parent = text->chip->dev,
		.groups = raio_text_groups,
	};
	ret = misc_register(&text->misc);
	if (ret)
		ida_free(&raio_text_numbers, text->index);
	return ret;
}

/* A panel whose picture takes all of the memory gets no device. */
int raio_text_register(struct raio_panel *panel)
{
	struct raio_chip *chip = raio_panel_chip(panel);
	struct raio_text *text;
	int ret, i;

	text = kzalloc_obj(*text);
	if (!text)
		return -ENOMEM;

	kref_init(&text->ref);
	mutex_init(&text->writer_lock);
	mutex_init(&text->lock);
	ratelimit_state_init(&text->advice_limit, ADVICE_INTERVAL, 1);
	/* No "callbacks suppressed" messages. */
	ratelimit_set_flags(&text->advice_limit, RATELIMIT_MSG_ON_RELEASE);
	text->chip = chip;
	text->panel = raio_panel_get(panel);
	text->layer.paint = raio_text_paint;
	text->engine = chip->info->text;
	text->glass = chip->config.glass;
	for (i = 0; i < RAIO_MAX_TYPEFACES; i++) {
		text->charsets[i].typeface = text->engine->typefaces[i];
		text->charsets[i].rom = roms[chip->config.font];
	}
	if (!raio_scene_init(text)) {
		raio_text_put(text);
		return 0;
	}

	raio_panel_set_layer(panel, &text->layer);
	ret = add_device(text);
	if (ret) {
		raio_panel_set_layer(panel, NULL);
		raio_text_put(text);
		return dev_err_probe(chip->dev, ret, "cannot register the text device\n");
	}
	return devm_add_action_or_reset(chip->dev, raio_text_unregister, text);
}
