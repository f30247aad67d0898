/* SPDX-License-Identifier: GPL-2.0-only */
/* What is fixed about one module, and what can be asked of it while it runs. */
#ifndef RAIO_CONFIG_H
#define RAIO_CONFIG_H

#include <linux/bits.h>

#include "../picture/convert.h"
#include "../picture/plan.h"

#define RAIO_TOUCH	BIT(0)
#define RAIO_KEYS	BIT(1)

enum raio_font { RAIO_FONT_GB2312, RAIO_FONT_BIG5, RAIO_FONT_JIS };
enum raio_pwm { RAIO_PWM_BACKLIGHT, RAIO_PWM_CONTRAST, RAIO_PWM_UNUSED };

/* From the device tree, completed by the chip's configure(). Constant after probe. */
struct raio_config {
	struct raio_glass glass;
	u32 width_mm, height_mm;
	u32 clock_hz;		/* sets the frame rate; a guess without clock-frequency */
	u32 slowest_hz;		/* the lowest that the clock may really be; sets all delays */
	u32 refresh_hz;		/* at probe */
	bool gray;
	bool mirrored_bytes;
	bool clear_cells;	/* a character does not overwrite its cell */
	bool select_each_byte;	/* CS has to go inactive between any two bytes */
	enum raio_pwm pwm;
	enum raio_font font;
	u32 inputs;		/* RAIO_TOUCH and RAIO_KEYS */
	bool irq_active_high;
	u32 key_rows, key_columns;
	u32 max_contrast;	/* 0: no such control */
	u32 max_brightness;	/* likewise */
	u32 default_contrast;

	/* The image is cut into one page for each of the chip's memories. */
	struct raio_rect pages[2];
	struct raio_costs costs;
	bool whole_frames;	/* the chip takes only whole frames, without interruption */
	u32 scroll_rows;	/* how far scroll() can move the picture */
};

/* The settings that the chip's control() operation applies. */
struct raio_controls {
	bool display_on;
	u32 brightness;
	u32 contrast;
	u32 refresh_hz;
	u32 inputs;
};

#endif
