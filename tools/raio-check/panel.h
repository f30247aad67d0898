/* SPDX-License-Identifier: GPL-2.0-only */
/* The panel under test, as the options or the device tree describe it. */
#ifndef RAIO_CHECK_PANEL_H
#define RAIO_CHECK_PANEL_H

#include <stdbool.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1U << (n))

enum exit_status {
	EXIT_FAULT = 1,
	EXIT_USAGE,
	EXIT_GPIO,
};

enum pin_id {
	PIN_DB0,
	PIN_RS = 8,
	PIN_WR,
	PIN_RD,
	PIN_ENABLE,
	PIN_RW,
	PIN_CS,
	PIN_RESET,
	PIN_BUSY,
	PIN_COUNT,
};

struct pin_kind {
	const char *label;	/* as printed on the module */
	const char *name;	/* --NAME and NAME-gpios */
	bool active_low;	/* unless the device tree says otherwise */
};

struct pin {
	char gpiochip[32];	/* empty if the pin is not wired */
	unsigned int offset;
	bool active_low;
};

struct panel {
	const struct chip *chip;
	const char *node;	/* its folder in sysfs, or NULL */
	struct pin pins[PIN_COUNT];
	struct pin backlight;	/* of the node's gpio-backlight */
	unsigned int data_lines;
	unsigned int width, height;
	unsigned int clock_hz;		/* stated, measured, or the chip's default */
	unsigned int divider;
	unsigned int refresh_hz;
	unsigned int delay_ns;
	unsigned int show_seconds;
	unsigned int gray_pattern;
	bool low_nibble_first, mirrored_bytes, gray_lsb_first;
	bool may_read, report;
};

extern const struct pin_kind pin_kinds[PIN_COUNT];

static inline bool is_wired(const struct panel *panel, enum pin_id pin)
{
	return panel->pins[pin].gpiochip[0];
}

/* options.c; exits unless the result is complete and consistent */
void panel_from_arguments(struct panel *panel, int argc, char **argv);

/* devicetree.c */
void panel_from_device_tree(struct panel *panel, const char *wanted_node);
unsigned int panel_property(const struct panel *panel, const char *name, unsigned int fallback);
bool panel_property_is(const struct panel *panel, const char *name, const char *value);
bool panel_has(const struct panel *panel, const char *name);
void panel_print_board(void);
void panel_print_node(const struct panel *panel);
void panel_explain_unbind(const struct panel *panel);
void panel_explain_backlight(const struct panel *panel);

#endif
