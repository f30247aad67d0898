/* SPDX-License-Identifier: GPL-2.0-only */
/* What the benchmark and the traffic suite share: see Documentation/development/benchmark.md. */
#ifndef BENCH_H
#define BENCH_H

#include "guest.h"

/* workloads.c */

enum workload_id {
	SAME, PIXEL, CLOCK, NEEDLE, CHART, CLEAR, FILL, VIDEO, NOISE,
	CURSOR, TYPING, SCROLL,
	WORKLOADS
};

/* Frame 0 sets the scene; frames 1 to @frames are measured. One of the functions is set. */
struct workload {
	const char *name;
	unsigned int frames;
	/* Paints on a black image. */
	void (*paint)(struct image *image, unsigned int frame);
	/* Returns what to write to the console. */
	char *(*type)(unsigned int columns, unsigned int rows, unsigned int frame);
};

extern const struct workload workloads[WORKLOADS];

/* player.c */

/* Console workloads go through fbcon, whichever is asked for. */
enum method { BY_WRITE, BY_MMAP, METHODS };

struct span {
	size_t start, end;
};

struct player {
	struct panel *panel;
	const struct workload *workload;
	enum method method;
	unsigned int frame, frames;

	int tty;
	char *text;

	struct image *image;
	uint8_t *map, *shown, *next;
	struct span *changes;	/* for each line */
};

/* Like panel_open() and panel_remove(), but the node may also be fbtft's. */
struct panel *bench_open(const char *name);
void bench_remove(struct panel *panel);
bool is_chip(const struct panel *panel, const char *chip);
/* One of the driver's counters in debugfs. */
int64_t counter(const struct panel *panel, const char *name);

/* Shows frame 0. */
struct player *player_start(struct panel *panel, enum workload_id id, enum method method);
/* Gets the next frame ready and lets the driver go idle. Returns false after the last. */
bool player_next(struct player *player);
/* Hands that frame to the kernel, and does nothing else. */
void player_draw(struct player *player);
/* Checks the glass, where it is simulated. */
void player_stop(struct player *player);

/* traffic.c */

/* The bus cycles of a workload. */
struct traffic {
	double cycles, lcdproc, floor;	/* means over its frames */
	int64_t most_cycles, most_writes;	/* in one frame */
	int64_t most_over_lcdproc;
	unsigned int frames_over_slack;
	int64_t longest_wait_ns;	/* from the start of drawing to the first cycle */
};

#define LCDPROC_SLACK	12
/* A quarter of the time for which the driver gathers drawing that nobody waits for. */
#define NO_GATHERING_NS	500000

struct traffic traffic_measure(struct panel *panel, enum workload_id id, enum method method);
/* From a write() of one pixel on an idle panel, with fsync() at once, to the first bus cycle. */
int64_t traffic_synced_wait_ns(struct panel *panel);

/* select.c. What PANELS and WORKLOADS in the environment ask for; all, where they are empty. */

bool panel_is_selected(const char *name);
bool workload_is_selected(enum workload_id id);
bool all_panels_are_selected(void);
bool all_workloads_are_selected(void);

/* report.c. The report is Markdown, and reaches the host as out/report.md. */

__printf(1, 2) void report(const char *fmt, ...);
/* A heading, and the first rows of a table from "a | b | c". */
void report_table(const char *title, const char *columns);
void report_targets(void);
/* A row of that table. */
void report_at_most(const char *what, double figure, double limit);
void report_at_least(const char *what, double figure, double limit);

#endif
