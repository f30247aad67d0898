// SPDX-License-Identifier: GPL-2.0-only
/* A chip's access to its bus and its BUSY pin. After an error no more transfers are made. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/iopoll.h>
#include <linux/string.h>

#include "chip.h"

#define BUSY_POLL_US	200
/* The longest job is a fill: 9,600 bytes at a few clocks each, at 4 MHz. */
#define BUSY_TIMEOUT_US	100000

/* Record @error, unless it is 0 or there is one already. */
void raio_fail(struct raio_chip *chip, int error, const char *text)
{
	if (!error || chip->error)
		return;
	chip->error = error;
	chip->error_text = text;
}

void raio_expect(struct raio_chip *chip, u32 got, u32 expected)
{
	if (got != expected)
		raio_fail(chip, -EIO, "the chip does not answer as it was set up");
}

static void transfer_whole(struct raio_chip *chip, const struct raio_xfer *xfer)
{
	lockdep_assert_held(&chip->lock);

	if (xfer->rx)
		memset(xfer->rx, 0, xfer->len);
	if (chip->error)
		return;

	raio_fail(chip, chip->bus->ops->transfer(chip->bus, xfer), "a bus transfer failed");
	if (xfer->has_head) {
		chip->selected = xfer->head;
		chip->bytes_written++;
	}
	if (xfer->rx)
		chip->bytes_read += xfer->len;
	else
		chip->bytes_written += xfer->len;
}

/* Each commit deselects the chip, so CS is pulsed for every byte. */
static void transfer_byte_by_byte(struct raio_chip *chip, const struct raio_xfer *xfer)
{
	struct raio_xfer head = *xfer;
	size_t i;

	head.len = 0;
	if (head.has_head) {
		transfer_whole(chip, &head);
		raio_commit(chip);
	}
	for (i = 0; i < xfer->len; i++) {
		transfer_whole(chip, &(struct raio_xfer) {
			.rs = xfer->rs, .len = 1,
			.tx = xfer->tx ? xfer->tx + i : NULL,
			.rx = xfer->rx ? xfer->rx + i : NULL,
		});
		raio_commit(chip);
	}
}

void raio_transfer(struct raio_chip *chip, const struct raio_xfer *xfer)
{
	if (chip->config.select_each_byte)
		transfer_byte_by_byte(chip, xfer);
	else
		transfer_whole(chip, xfer);
}

void raio_commit(struct raio_chip *chip)
{
	if (chip->bus->ops->commit)
		raio_fail(chip, chip->bus->ops->commit(chip->bus), "a bus transfer failed");
}

/* Wait, counting from when the last byte has really gone out. */
void raio_sleep_us(struct raio_chip *chip, u32 us)
{
	raio_commit(chip);
	if (!chip->error)
		usleep_range(us, us + us / 16);
}

/* The same for a time that may be too short to sleep for. */
void raio_delay_us(struct raio_chip *chip, u32 us)
{
	raio_commit(chip);
	if (!chip->error)
		fsleep(us);
}

/* Adds a microsecond, because the chip starts work late and udelay() may return early. */
u32 raio_clocks_to_us(const struct raio_chip *chip, u32 clocks)
{
	return DIV_ROUND_UP_ULL((u64)clocks * USEC_PER_SEC, chip->config.slowest_hz) + 1;
}

void raio_command(struct raio_chip *chip, u8 head, const u8 *values, size_t len)
{
	raio_transfer(chip, &(struct raio_xfer) {
		.has_head = true, .head_rs = chip->info->head_rs, .head = head,
		.rs = chip->info->value_rs, .tx = values, .len = len,
	});
}

/* Send data for the command @head, and the command itself unless it was the last one sent. */
void raio_stream(struct raio_chip *chip, u8 head, const u8 *bytes, size_t len)
{
	if (chip->selected != head)
		raio_command(chip, head, NULL, 0);
	raio_transfer(chip, &(struct raio_xfer) {
		.rs = chip->info->value_rs, .tx = bytes, .len = len,
	});
}

/* Return: whether BUSY is active; false if it is not wired. */
bool raio_busy_pin(struct raio_chip *chip)
{
	int level = gpiod_get_value_cansleep(chip->busy);

	raio_fail(chip, min(level, 0), "cannot read busy-gpios");
	return level > 0;
}

bool raio_busy_active_high(const struct raio_chip *chip)
{
	return chip->busy && !gpiod_is_active_low(chip->busy);
}

void raio_wait_idle(struct raio_chip *chip, bool (*busy)(struct raio_chip *chip))
{
	bool is_busy;
	int ret;

	ret = read_poll_timeout(busy, is_busy, !is_busy || chip->error, BUSY_POLL_US,
				BUSY_TIMEOUT_US, false, chip);
	raio_fail(chip, ret, chip->busy ? "busy-gpios stays active" : "the chip stays busy");
}

/* Wait for the end of whatever the chip is doing, if the wiring can tell. */
void raio_wait_ready(struct raio_chip *chip)
{
	bool can_ask = chip->info->busy && !chip->bus->no_read;

	raio_wait_idle(chip, can_ask ? chip->info->busy : raio_busy_pin);
}

/* Fail if the chip has lost its set-up or hangs, as far as the wiring can tell. */
void raio_verify(struct raio_chip *chip)
{
	if (!chip->bus->no_read)
		chip->info->verify(chip);
	raio_wait_ready(chip);
}
