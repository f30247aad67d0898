/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a guest suite needs: see Documentation/development/writing-tests.md. A function that
 * returns no error code fails the test when something goes wrong.
 */
#ifndef GUEST_H
#define GUEST_H

#include <fcntl.h>
#include <linux/fb.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "picture.h"
#include "test.h"

/* system.c. Returned strings are allocated, and last as long as the test. */

__printf(1, 2) char *format(const char *fmt, ...);
bool file_exists(const char *path);
/* The first path that matches a wildcard, or NULL. */
char *file_find(const char *pattern);
void *file_read_all(const char *path, size_t *size);
/* Text, less its last newline. */
char *file_read(const char *path);
/* Returns 0 or a negative errno. */
int file_try_write(const char *path, const char *text);
void file_write(const char *path, const char *text);
/* A busybox shell command, which must succeed. */
__printf(1, 2) void shell(const char *fmt, ...);
int64_t now_ns(void);
void sleep_ms(unsigned int ms);
/* Memory that a test shares with the checks that follow it. */
void *shared_memory(size_t size);

/*
 * klog.c. A test fails on any kernel warning or error, and on any line of the
 * driver's but its greeting, unless it names the line by a shell wildcard.
 */

void klog_allow(const char *pattern);
/* Allows the line, and fails the test if it has not come by the end. */
void klog_expect(const char *pattern);
/* How many lines match since the test began. */
unsigned int klog_count(const char *pattern);

/*
 * panel.c. The panel NAME is the node of that name, with the nodes sim_NAME,
 * supply_NAME, backlight_NAME and bus_NAME where they exist. After each test,
 * panels that are left are removed.
 */

struct panel {
	char name[48];
	char sim[64];		/* the simulator's platform device */
	char bus[12];		/* platform, spi or i2c */
	char device[48];	/* its name on that bus */
	char sysfs[96];		/* the device's directory */
	char fb_path[24];	/* /dev/fbN, once bound */
	int fb_index;
	int fd;			/* of fb_path, once open; else -1 */
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	struct look look;	/* as the node asks; keep it up to date when you change more */
};

/* Powers the simulated module and its bus, with the driver not yet bound. */
struct panel *panel_plug(const char *name);
/* Returns 0 or the negative errno of probe. */
int panel_try_bind(struct panel *panel);
void panel_bind(struct panel *panel);
bool panel_is_bound(const struct panel *panel);
/* Leaves panel->fd open. */
void panel_unbind(struct panel *panel);
/* panel_plug(), panel_bind(), fb_open() and fb_sync(). */
struct panel *panel_open(const char *name);
/* Closes, unbinds and unplugs, and fails if the simulator saw a violation. */
void panel_remove(struct panel *panel);
/* Probe must fail with this errno and one line that has @word, and leave nothing behind. */
void panel_check_refused(struct panel *panel, int error, const char *word);

/* A file under the panel's sysfs directory, or one of its node's properties. */
char *panel_path(const struct panel *panel, const char *file);
bool panel_has(const struct panel *panel, const char *property);
uint32_t panel_u32(const struct panel *panel, const char *property, uint32_t fallback);
const char *panel_string(const struct panel *panel, const char *property, const char *fallback);

/* A test named "PANEL WHAT" for each panel that matches a wildcard; its row is the name. */
void test_panels(const char *pattern, void (*function)(const void *name), const char *what);

/* sim.c. Documentation/development/simulator.md lists the files, commands and state. */

char *sim_path(const struct panel *panel, const char *file);
__printf(2, 3) void sim_command(const struct panel *panel, const char *fmt, ...);
int64_t sim_state(const struct panel *panel, const char *name);
void sim_wait_state(const struct panel *panel, const char *name, int64_t value, unsigned int ms);
struct picture *glass_read(const struct panel *panel);
/* On a mismatch these save both pictures. glass_wait() allows @ms for it to come. */
void glass_check(const struct panel *panel, const struct picture *expected);
void glass_wait(const struct panel *panel, const struct picture *expected, unsigned int ms);
/* The same for an image in the framebuffer, seen through panel->look. */
void glass_check_image(const struct panel *panel, const struct image *image);
void glass_wait_image(const struct panel *panel, const struct image *image, unsigned int ms);

/* fb.c */

void fb_open(struct panel *panel);
void fb_close(struct panel *panel);
/* Reads var and fix again. */
void fb_refresh(struct panel *panel);
void fb_set_depth(struct panel *panel, unsigned int bits_per_pixel);
size_t fb_size(const struct panel *panel);
void *fb_map(const struct panel *panel);
void fb_sync(const struct panel *panel);
/* A black image, or one of random colours, of the framebuffer's size. */
struct image *fb_image(const struct panel *panel);
struct image *fb_noise(const struct panel *panel, uint64_t seed);
/* Stores the image as the present mode lays it out, in a mapping or a buffer of fb_size(). */
void fb_pack(const struct panel *panel, const struct image *image, void *memory);
void fb_write(const struct panel *panel, const struct image *image);
/* fb_write(), fb_sync() and glass_check_image(). */
void fb_show(const struct panel *panel, const struct image *image);
/* Moves the Linux console to the panel, clears it, hides the cursor and opens /dev/tty1. */
int fb_attach_console(const struct panel *panel);

/* scenes.c */

/* Noise, lone pixels, a needle, a scroll, boxes and a clear, each checked on the glass. */
void scenes_check(const struct panel *panel);
/* Opens a panel, which must come up black without a glimpse of noise, and does the same. */
struct panel *scenes_run(const char *name);

/* For guest.c */
void klog_start(void);
void panels_start(void);

#endif
