// SPDX-License-Identifier: GPL-2.0-only
/* The files through which tests see and drive a module: Documentation/development/simulator.md. */
#include <linux/debugfs.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "sim.h"

#define TEXT_SIZE	2048
#define MAX_FONT_SIZE	(4 << 20)

/* What a file held when it was opened */
struct contents {
	size_t size, room;
	char data[];
};

struct view {
	const char *name;
	struct contents *(*make)(struct sim_panel *copy);
	bool needs_memory;
};

static struct dentry *sim_debugfs_root;

static struct contents *contents_new(size_t room)
{
	struct contents *contents = kvmalloc(sizeof(*contents) + room, GFP_KERNEL);

	if (contents) {
		contents->size = 0;
		contents->room = room;
	}
	return contents;
}

static void __printf(2, 3) contents_printf(struct contents *contents, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	contents->size += vscnprintf(contents->data + contents->size,
				     contents->room - contents->size, format, args);
	va_end(args);
}

static struct contents *contents_of(const void *data, size_t size)
{
	struct contents *contents = contents_new(size);

	if (contents) {
		memcpy(contents->data, data, size);
		contents->size = size;
	}
	return contents;
}

static struct contents *make_glass(struct sim_panel *panel)
{
	struct contents *contents;
	struct sim_scan scan;

	sim_get_scan(panel, &scan);
	contents = contents_new(32 + scan.width * scan.height);
	if (!contents)
		return NULL;

	contents_printf(contents, "P5\n%u %u\n%u\n", scan.width, scan.height, sim_top_level(&scan));
	sim_render(panel, contents->data + contents->size);
	contents->size += scan.width * scan.height;
	return contents;
}

static void print_state(struct contents *contents, const struct sim_panel *panel,
			const struct sim_scan *scan)
{
	const struct sim_counters *count = &panel->count;
	const struct {
		const char *name;
		s64 value;
	} lines[] = {
		{ "violations", count->violations },
		{ "display_on", panel->display_on },
		{ "write_cycles", count->write_cycles },
		{ "read_cycles", count->read_cycles },
		{ "memory_bytes", count->memory_bytes },
		{ "first_cycle_ns", count->first_cycle_ns },
		{ "last_cycle_ns", count->last_cycle_ns },
		{ "set_calls", count->set_calls },
		{ "set_multiple_calls", count->set_multiple_calls },
		{ "get_calls", count->get_calls },
		{ "glass_offs", count->glass_offs },
		{ "longest_off_ns", count->longest_off_ns },
		{ "noise_shown", count->noise_shown },
		{ "resets", count->resets },
		{ "interrupts", count->interrupts },
		{ "width", scan->width },
		{ "height", scan->height },
		{ "frame_millihz", scan->frame_millihz },
		{ "asleep", panel->asleep },
		{ "powered", panel->powered },
		{ "in_reset", panel->in_reset },
		{ "busy", sim_shows_busy(panel) },
		{ "int_active", panel->int_active },
		{ "pwm_duty", scan->pwm_duty },
		{ "pwm_hz", scan->pwm_hz },
		{ "contrast", scan->contrast },
		{ "backlight", scan->backlight },
		{ "lines", sim_line_levels(panel) },
		{ "now_ns", panel->now },
		{ "snapshot_ns", panel->was.at },
		{ "was_display_on", panel->was.display_on },
		{ "was_asleep", panel->was.asleep },
		{ "was_powered", panel->was.powered },
		{ "was_pwm_duty", panel->was.scan.pwm_duty },
		{ "was_backlight", panel->was.scan.backlight },
		{ "was_lines", panel->was.lines },
	};

	for (u32 i = 0; i < ARRAY_SIZE(lines); i++)
		contents_printf(contents, "%s %lld\n", lines[i].name, lines[i].value);
}

static struct contents *make_state(struct sim_panel *panel)
{
	struct contents *contents = contents_new(TEXT_SIZE);
	struct sim_scan scan;

	sim_get_scan(panel, &scan);
	if (contents)
		print_state(contents, panel, &scan);
	return contents;
}

static struct contents *make_violations(struct sim_panel *panel)
{
	struct contents *contents = contents_new(TEXT_SIZE);

	for (u32 i = 0; contents && i < sim_min(panel->count.violations, SIM_MESSAGES); i++)
		contents_printf(contents, "%s\n", panel->messages[i]);
	return contents;
}

static struct contents *make_registers(struct sim_panel *panel)
{
	return contents_of(panel->reg, sizeof(panel->reg));
}

static struct contents *make_memory(struct sim_panel *panel)
{
	return contents_of(panel->memory, sim_memory_size(panel));
}

static const struct view views[] = {
	{ "glass", make_glass, true },
	{ "memory", make_memory, true },
	{ "registers", make_registers },
	{ "state", make_state },
	{ "violations", make_violations },
};

struct view_file {
	struct sim *sim;
	const struct view *view;
};

/* The slow work is done on a copy of the model, so that the bus is not held up. */
static int view_open(struct inode *inode, struct file *file)
{
	const struct view_file *source = inode->i_private;
	struct sim *sim = source->sim;
	size_t size = source->view->needs_memory ? sim_panel_size(&sim->panel->config) :
						   offsetof(struct sim_panel, memory);
	unsigned long flags;
	void *copy;

	copy = kvmalloc(size, GFP_KERNEL);
	if (!copy)
		return -ENOMEM;

	mutex_lock(&sim->font_lock);
	flags = sim_lock(sim);
	memcpy(copy, sim->panel, size);
	sim_unlock(sim, flags);
	file->private_data = source->view->make(copy);
	mutex_unlock(&sim->font_lock);

	kvfree(copy);
	return file->private_data ? 0 : -ENOMEM;
}

static ssize_t view_read(struct file *file, char __user *buffer, size_t size, loff_t *position)
{
	const struct contents *contents = file->private_data;

	return simple_read_from_buffer(buffer, size, position, contents->data, contents->size);
}

static int view_release(struct inode *inode, struct file *file)
{
	kvfree(file->private_data);
	return 0;
}

static const struct file_operations view_fops = {
	.owner = THIS_MODULE,
	.open = view_open,
	.read = view_read,
	.release = view_release,
	.llseek = default_llseek,
};

static ssize_t control_write(struct file *file, const char __user *buffer, size_t size,
			     loff_t *position)
{
	struct sim *sim = file->private_data;
	unsigned long flags;
	char command[80];
	int ret;

	if (size >= sizeof(command))
		return -EINVAL;
	if (copy_from_user(command, buffer, size))
		return -EFAULT;
	command[size] = '\0';

	flags = sim_lock(sim);
	ret = sim_command(sim->panel, command);
	sim_unlock(sim, flags);
	return ret ?: size;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

/* The ROM grows with each write; the model uses as much of it as has come. */
static int font_append(struct sim *sim, const char __user *buffer, size_t size, size_t offset)
{
	unsigned long flags;
	void *font;
	int ret;

	if (offset && offset != sim->font_size)
		return -EINVAL;
	if (size > MAX_FONT_SIZE - offset)
		return -EFBIG;
	font = kvmalloc(offset + size, GFP_KERNEL);
	if (!font)
		return -ENOMEM;
	if (offset)
		memcpy(font, sim->font, offset);

	ret = -EFAULT;
	if (!copy_from_user(font + offset, buffer, size)) {
		flags = sim_lock(sim);
		ret = sim_font_use(&sim->panel->font, font, offset + size);
		sim_unlock(sim, flags);
	}
	if (!ret) {
		swap(font, sim->font);
		sim->font_size = offset + size;
	}
	kvfree(font);
	return ret;
}

static ssize_t font_write(struct file *file, const char __user *buffer, size_t size,
			  loff_t *position)
{
	struct sim *sim = file->private_data;
	int ret;

	mutex_lock(&sim->font_lock);
	ret = font_append(sim, buffer, size, *position);
	mutex_unlock(&sim->font_lock);
	if (ret)
		return ret;

	*position += size;
	return size;
}

static const struct file_operations font_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = font_write,
};

static void sim_debugfs_remove(void *dir)
{
	debugfs_remove(dir);
}

/* A directory that lasts as long as the device is bound */
struct dentry *sim_debugfs_dir(struct device *dev)
{
	struct dentry *dir = debugfs_create_dir(dev_name(dev), sim_debugfs_root);
	int ret = devm_add_action_or_reset(dev, sim_debugfs_remove, dir);

	return ret ? ERR_PTR(ret) : dir;
}

int sim_debugfs_add(struct sim *sim)
{
	struct view_file *files;
	struct dentry *dir;

	files = devm_kcalloc(sim->dev, ARRAY_SIZE(views), sizeof(*files), GFP_KERNEL);
	if (!files)
		return -ENOMEM;
	dir = sim_debugfs_dir(sim->dev);
	if (IS_ERR(dir))
		return PTR_ERR(dir);

	for (u32 i = 0; i < ARRAY_SIZE(views); i++) {
		files[i] = (struct view_file) { sim, &views[i] };
		debugfs_create_file(views[i].name, 0400, dir, &files[i], &view_fops);
	}
	debugfs_create_file("control", 0200, dir, sim, &control_fops);
	debugfs_create_u32("lose_write", 0600, dir, &sim->lose_write);
	debugfs_create_x32("driven_high", 0400, dir, &sim->driven_high);
	debugfs_create_x32("driven_low", 0400, dir, &sim->driven_low);
	debugfs_create_file("font", 0200, dir, sim, &font_fops);
	return 0;
}

void sim_debugfs_init(void)
{
	sim_debugfs_root = debugfs_create_dir("raio-sim", NULL);
}

void sim_debugfs_exit(void)
{
	debugfs_remove(sim_debugfs_root);
}
