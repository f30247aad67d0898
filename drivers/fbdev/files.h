/* SPDX-License-Identifier: GPL-2.0-only */
/* The hooks into files.c. They do nothing without CONFIG_RAIO_LCD_FSYNC. */
#ifndef RAIO_FILES_H
#define RAIO_FILES_H

#include <linux/fb.h>

#if IS_ENABLED(CONFIG_RAIO_LCD_FSYNC)

struct raio_files {
	struct mutex lock;		/* guards the next three */
	struct list_head mappers;
	const struct file_operations *core_ops;
	const struct file_operations *own_ops;
	work_func_t collect_pages;	/* the core's deferred work */
	atomic_t open, adopted;		/* counts of files */
	bool closing;			/* the last file is closing, and must not wait */
};

void raio_files_init(struct fb_info *info);
void raio_files_free(struct fb_info *info);
void raio_files_note_damage(struct fb_info *info);
void raio_files_note_writer(struct fb_info *info);
int raio_files_note_mapper(struct fb_info *info, struct file *file);
void raio_files_unmap(struct fb_info *info);
int raio_files_open(struct fb_info *info, int user);
int raio_files_release(struct fb_info *info, int user);

#else

struct raio_files {};

static inline void raio_files_init(struct fb_info *info) {}
static inline void raio_files_free(struct fb_info *info) {}
static inline void raio_files_note_damage(struct fb_info *info) {}
static inline void raio_files_note_writer(struct fb_info *info) {}
static inline int raio_files_note_mapper(struct fb_info *info, struct file *file) { return 0; }
static inline void raio_files_unmap(struct fb_info *info) {}
#define raio_files_open		NULL
#define raio_files_release	NULL

#endif

#endif
