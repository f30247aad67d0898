/* SPDX-License-Identifier: GPL-2.0-only */
/* What the upper layers ask of a controller, and what a controller's file may use. */
#ifndef RAIO_CHIP_H
#define RAIO_CHIP_H

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/mutex.h>

#include "../lib/property.h"
#include "bus.h"
#include "config.h"

#define RAIO_MIN_SIZE		16
#define RAIO_MIN_REFRESH_HZ	20
#define RAIO_MAX_REFRESH_HZ	200
#define RAIO_TOUCH_MAX		1023
#define RAIO_MAX_KEYS_DOWN	3

/* A position in the chip's memory: x counts bytes, and y rows of pixels. */
struct raio_pos {
	u32 x, y;
};

/* One controller. */
struct raio_chip {
	struct device *dev;
	const struct raio_chip_info *info;
	struct raio_bus *bus;
	struct gpio_desc *busy;
	struct raio_config config;

	struct mutex lock;		/* guards the bus and all below */
	void *priv;			/* private to the controller's file */
	struct raio_controls controls;

	int error;			/* the first; no transfers are made until it is cleared */
	const char *error_text;

	u8 regs[256];			/* as last written */
	DECLARE_BITMAP(regs_known, 256);
	int selected;			/* the last head byte, or -1 */
	struct raio_pos next_cell;	/* for raio_text_clear_cell() */
	u64 bytes_written, bytes_read;
};

struct raio_key {
	u8 row, column;
};

struct raio_input_ops {
	/* Acknowledge and return the sources, RAIO_TOUCH and RAIO_KEYS, that may have changed. */
	u32 (*take_events)(struct raio_chip *chip);
	bool (*pen_down)(struct raio_chip *chip);
	void (*read_position)(struct raio_chip *chip, u32 *x, u32 *y);
	/* Return: how many keys are down, at most RAIO_MAX_KEYS_DOWN. */
	u32 (*read_keys)(struct raio_chip *chip, struct raio_key *keys);
};

/*
 * One kind of controller. All operations but the first two run under the chip's lock. They
 * return no errors: the first one is kept in chip->error, and later transfers are skipped.
 */
struct raio_chip_info {
	const char *name;
	u32 buses;			/* a bit for each enum raio_bus_type */
	const char * const *properties;	/* the optional ones that not every chip takes */
	u32 width, height, clock_hz;	/* defaults */
	u32 slowest_hz;			/* the slowest crystal that a module is likely to have */
	enum raio_font last_font;	/* it is made with this font ROM and those before it */
	u32 reset_us, ready_us;		/* the reset pulse, and the wait after it */
	bool head_rs, value_rs;		/* RS for a register's index and for its value */
	size_t priv_size;

	/* Check chip->config, and add to it what depends on the chip. */
	int (*configure)(struct raio_chip *chip);
	/* Optional: the rate that the scan registers give when @hz is asked for. */
	u32 (*nearest_refresh)(const struct raio_chip *chip, u32 hz);
	/* Without a reset line: reach the reset state from any other, sleep included. */
	void (*soft_reset)(struct raio_chip *chip);
	/* From the reset state to graphics mode with the display off. */
	void (*setup)(struct raio_chip *chip);
	/* Test that the chip answers. Like verify(), called only if the bus can read. */
	void (*detect)(struct raio_chip *chip);
	/*
	 * Check in a few cycles that the chip still has its set-up. It must read the register
	 * that setup() changes first, or a reset during setup() would go unnoticed.
	 */
	void (*verify)(struct raio_chip *chip);
	bool verify_first;		/* also before painting, which would hide a reset */
	/* Optional, where the bus reads: for a chip that can tell without its BUSY pin. */
	bool (*busy)(struct raio_chip *chip);
	/* Send the whole set-up again, leaving the display as it is. */
	void (*resend)(struct raio_chip *chip);
	/* Follow chip->controls, sending only what has changed. Called after every update. */
	void (*control)(struct raio_chip *chip);
	/* Called with the display off. The inputs in @wake_by may wake the chip. */
	void (*sleep)(struct raio_chip *chip, u32 wake_by);

	/* Set the cursor and window for @step on config.pages[@page]. A fill is done here. */
	void (*start)(struct raio_chip *chip, u32 page, const struct raio_step *step);
	/* Send the next bytes of that step. Other registers may have been used meanwhile. */
	void (*send)(struct raio_chip *chip, const u8 *bytes, size_t len);
	/* Called before each scroll(), with the page's present contents in @shown. */
	void (*prepare_scroll)(struct raio_chip *chip, int rows, const u8 *shown);
	/* Move the picture up by @rows. Return: false if all of it must be painted again. */
	bool (*scroll)(struct raio_chip *chip, int rows);

	const struct raio_input_ops *input;
	const struct raio_text_engine *text;
};

#define RAIO_TEXT_ENGINE(engine)	PTR_IF(IS_ENABLED(CONFIG_RAIO_LCD_TEXT), &(engine))

extern const struct raio_chip_info raio_ra8806, raio_ra8816, raio_ra8822, raio_ra8835;
extern const struct raio_chip_info raio_s1d13700;
extern const struct raio_text_engine ra8806_text, ra8816_text, ra8822_text, ra8835_text;

/* io.c */
void raio_fail(struct raio_chip *chip, int error, const char *text);
void raio_transfer(struct raio_chip *chip, const struct raio_xfer *xfer);
void raio_commit(struct raio_chip *chip);
void raio_sleep_us(struct raio_chip *chip, u32 us);
void raio_delay_us(struct raio_chip *chip, u32 us);
u32 raio_clocks_to_us(const struct raio_chip *chip, u32 clocks);
void raio_wait_idle(struct raio_chip *chip, bool (*busy)(struct raio_chip *chip));
bool raio_busy_pin(struct raio_chip *chip);
bool raio_busy_active_high(const struct raio_chip *chip);
void raio_wait_ready(struct raio_chip *chip);
void raio_verify(struct raio_chip *chip);
void raio_command(struct raio_chip *chip, u8 head, const u8 *values, size_t len);
void raio_stream(struct raio_chip *chip, u8 head, const u8 *bytes, size_t len);
void raio_expect(struct raio_chip *chip, u32 got, u32 expected);

/* regs.c */
void raio_reg_write(struct raio_chip *chip, u8 reg, u8 value);
void raio_reg_set(struct raio_chip *chip, u8 reg, u8 value);
void raio_reg_update(struct raio_chip *chip, u8 reg, u8 mask, u8 value);
void raio_reg_forget(struct raio_chip *chip, u8 reg);
u8 raio_reg_read(struct raio_chip *chip, u8 reg);
void raio_reg_verify(struct raio_chip *chip, u8 reg);
void raio_reg_check_and_set(struct raio_chip *chip, u8 reg, u8 value);
void raio_reg_detect(struct raio_chip *chip, u8 reg);
void raio_regs_forget(struct raio_chip *chip);
void raio_regs_resend(struct raio_chip *chip);

/* limits.c */
int raio_check_size(struct raio_chip *chip, u32 min_width, u32 max_width, u32 max_height);
int raio_check_clock(struct raio_chip *chip, u32 min_hz, u32 max_hz);
bool raio_can_refresh_at(const struct raio_chip *chip, u32 hz);

#endif
