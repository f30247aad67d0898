// SPDX-License-Identifier: GPL-2.0-only
/*
 * An fsync() that means "it is on the glass". fbdev has no operation for that: its fsync()
 * and its last close() both flush the deferred-IO work, and return 0. Bus traffic inside the
 * deferred-IO callback would get the waiting right, but stall page faults, slow every
 * close() and lose errors. So this file (CONFIG_RAIO_LCD_FSYNC) changes fbdev's behaviour:
 *
 * - The deferred-IO work, once it has dropped its lock, waits for the glass.
 * - A file that draws is adopted. It gets a copy of its operations, as a hung-up tty gets
 *   others, in which fsync() returns the update's result and close() does not wait.
 */

#include <linux/fdtable.h>
#include <linux/file.h>
#include <linux/major.h>
#include <linux/mm.h>
#include <linux/ptrace.h>
#include <linux/sched/task_stack.h>

#include <asm/syscall.h>

#include "../compat.h"
#include "fb.h"

struct raio_mapper {
	struct list_head node;
	struct file *file;
};

static struct raio_files *files_of(const struct fb_info *info)
{
	return &((struct raio_fb *)info->par)->files;
}

static struct raio_panel *panel_of(const struct fb_info *info)
{
	return ((struct raio_fb *)info->par)->client.panel;
}

static void raio_deferred_work(struct work_struct *work)
{
	struct fb_info *info = container_of(work, struct fb_info, deferred_work.work);
	struct raio_panel *panel = panel_of(info);
	struct raio_files *files = files_of(info);
	u64 ticket;

	files->collect_pages(work);
	ticket = raio_panel_last_ticket(panel);
	wait_event_idle(*raio_panel_waitqueue(panel),
			raio_panel_status(panel, ticket) != -EINPROGRESS ||
			READ_ONCE(files->closing));
}

/* After fb_deferred_io_init(). */
void raio_files_init(struct fb_info *info)
{
	struct raio_files *files = files_of(info);

	mutex_init(&files->lock);
	INIT_LIST_HEAD(&files->mappers);
	files->collect_pages = info->deferred_work.work.func;
	INIT_DELAYED_WORK(&info->deferred_work, raio_deferred_work);
}

void raio_files_free(struct fb_info *info)
{
	kfree(files_of(info)->own_ops);
}

/* The core's fsync(), on a file that is not adopted, waits only if the work is pending. */
void raio_files_note_damage(struct fb_info *info)
{
	schedule_delayed_work(&info->deferred_work, info->fbdefio->delay);
}

static int raio_file_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct fb_info *info = file->private_data;
	struct raio_panel *panel = panel_of(info);

	files_of(info)->collect_pages(&info->deferred_work.work);
	return raio_panel_wait(panel, raio_panel_last_ticket(panel));
}

static struct raio_mapper *find_mapper(struct raio_files *files, const struct file *file)
{
	struct raio_mapper *mapper;

	list_for_each_entry(mapper, &files->mappers, node)
		if (mapper->file == file)
			return mapper;
	return NULL;
}

static int raio_file_release(struct inode *inode, struct file *file)
{
	struct fb_info *info = file->private_data;
	struct raio_files *files = files_of(info);
	struct raio_mapper *mapper;

	mutex_lock(&files->lock);
	mapper = find_mapper(files, file);
	if (mapper)
		list_del(&mapper->node);
	mutex_unlock(&files->lock);
	kfree(mapper);

	/* The copy may be freed before the VFS has finished with this file. */
	file->f_op = files->core_ops;
	atomic_dec(&files->adopted);
	if (atomic_read(&files->open) == 1) {
		WRITE_ONCE(files->closing, true);
		wake_up_all(raio_panel_waitqueue(panel_of(info)));
	}
	return file->f_op->release(inode, file);
}

static int adopt(struct raio_files *files, struct file *file)
{
	if (file->f_op == files->own_ops)
		return 0;

	if (!files->own_ops) {
		/* iterate_fd() holds a spinlock. */
		struct file_operations *ops = kmemdup(file->f_op, sizeof(*ops), GFP_ATOMIC);

		if (!ops)
			return -ENOMEM;
		ops->fsync = raio_file_fsync;
		ops->release = raio_file_release;
		files->core_ops = file->f_op;
		files->own_ops = ops;
	}
	/* Another thread may be using the file: the copy must be whole before it is seen. */
	smp_store_release(&file->f_op, files->own_ops);
	atomic_inc(&files->adopted);
	return 0;
}

static int add_mapper(struct raio_files *files, struct file *file)
{
	struct raio_mapper *mapper;

	if (find_mapper(files, file))
		return 0;
	mapper = kzalloc_obj(*mapper);
	if (!mapper)
		return -ENOMEM;
	mapper->file = file;
	list_add(&mapper->node, &files->mappers);
	return 0;
}

int raio_files_note_mapper(struct fb_info *info, struct file *file)
{
	struct raio_files *files = files_of(info);
	int ret;

	mutex_lock(&files->lock);
	ret = adopt(files, file);
	if (!ret)
		ret = add_mapper(files, file);
	mutex_unlock(&files->lock);
	return ret;
}

/* Make every mapping fault again. */
void raio_files_unmap(struct fb_info *info)
{
	struct raio_files *files = files_of(info);
	struct raio_mapper *mapper;

	mutex_lock(&files->lock);
	list_for_each_entry(mapper, &files->mappers, node)
		unmap_mapping_range(mapper->file->f_mapping, 0, 0, 1);
	mutex_unlock(&files->lock);
}

static bool is_file_of(const struct fb_info *info, const struct file *file)
{
	struct inode *inode = file_inode(file);

	return S_ISCHR(inode->i_mode) && imajor(inode) == FB_MAJOR && file->private_data == info;
}

static int adopt_if_ours(const void *info, struct file *file, unsigned int fd)
{
	return is_file_of(info, file) ? adopt(files_of(info), file) : 0;
}

/*
 * fb_write() is not told its file, but every write system call has the descriptor as its
 * first argument. The task's descriptors are searched only if that fails, as under io_uring.
 */
void raio_files_note_writer(struct fb_info *info)
{
	struct raio_files *files = files_of(info);
	unsigned long arguments[6];
	struct file *file;

	if (atomic_read(&files->adopted) == atomic_read(&files->open))
		return;

	syscall_get_arguments(current, current_pt_regs(), arguments);
	file = fget(arguments[0]);

	mutex_lock(&files->lock);
	if (file && is_file_of(info, file))
		adopt(files, file);
	else
		iterate_fd(current->files, 0, adopt_if_ours, info);
	mutex_unlock(&files->lock);

	if (file)
		fput(file);
}

int raio_files_open(struct fb_info *info, int user)
{
	if (user)
		atomic_inc(&files_of(info)->open);
	return 0;
}

int raio_files_release(struct fb_info *info, int user)
{
	struct raio_files *files = files_of(info);

	if (!user)
		return 0;
	atomic_dec(&files->open);
	/* close() ended the work's wait early. Queue it again, for the next file's fsync(). */
	if (READ_ONCE(files->closing)) {
		WRITE_ONCE(files->closing, false);
		raio_files_note_damage(info);
	}
	return 0;
}
