// SPDX-License-Identifier: GPL-2.0-only
/* What the RA8835 and the S1D13700 share: commands with parameters, and one flat memory. */

#include "ra8835.h"

#define IDLE_BYTES	4	/* the least by which TC/R exceeds C/R */
#define COPY_LAG	16	/* the bottom 1/16 of the picture is not copied ahead */

static void set_direction(struct raio_chip *chip, u8 direction)
{
	struct ra8835 *priv = chip->priv;

	if (priv->direction != direction)
		raio_command(chip, direction, NULL, 0);
	priv->direction = direction;
}

static void move_cursor(struct raio_chip *chip, u16 address)
{
	struct ra8835 *priv = chip->priv;

	raio_command(chip, RA8835_CSRW, (u8 []){ address & 0xff, address >> 8 }, 2);
	priv->cursor = address;
}

/* Move the cursor to @address, and have it advance to the right. */
void ra8835_run_from(struct raio_chip *chip, u16 address)
{
	set_direction(chip, RA8835_CSRDIR_RIGHT);
	move_cursor(chip, address);
}

/* The cursor is all that can be read back. */
static void verify_cursor(struct raio_chip *chip)
{
	const struct ra8835 *priv = chip->priv;
	u8 address[2];

	raio_command(chip, RA8835_CSRR, NULL, 0);
	if (priv->read_pause_us)
		raio_delay_us(chip, priv->read_pause_us);
	raio_transfer(chip, &(struct raio_xfer){ .rs = true, .rx = address, .len = 2 });
	raio_expect(chip, address[0] | address[1] << 8, priv->cursor);
}

static void send_start(struct raio_chip *chip)
{
	struct ra8835 *priv = chip->priv;
	u8 last_line = chip->config.glass.height - 1;
	const u8 blocks[] = {
		RA8835_TEXT_START & 0xff, RA8835_TEXT_START >> 8, last_line,
		priv->start & 0xff, priv->start >> 8, last_line,
	};

	raio_command(chip, RA8835_SCROLL, blocks, sizeof(blocks));
	priv->shown_start = priv->start;
}

void ra8835_send_display(struct raio_chip *chip)
{
	const struct ra8835 *priv = chip->priv;

	raio_command(chip, priv->display_on ? RA8835_DISP_ON : RA8835_DISP_OFF, &priv->layers, 1);
}

/* The length of a line for a frame rate, in bytes. */
static u32 line_bytes_for(const struct raio_chip *chip, u32 hz)
{
	const struct raio_rect *page = &chip->config.pages[0];
	const struct ra8835 *priv = chip->priv;
	u32 clocks = max(chip->config.clock_hz / (hz * page->h), priv->line_clocks);
	u32 bytes = DIV_ROUND_CLOSEST(clocks - priv->line_clocks, priv->byte_clocks);

	return clamp(bytes, page->w + IDLE_BYTES, 256U);
}

static u32 frame_clocks(const struct raio_chip *chip, u32 line_bytes)
{
	const struct ra8835 *priv = chip->priv;

	return (line_bytes * priv->byte_clocks + priv->line_clocks) * chip->config.pages[0].h;
}

u32 ra8835_nearest_refresh(const struct raio_chip *chip, u32 hz)
{
	return DIV_ROUND_CLOSEST(chip->config.clock_hz,
				 frame_clocks(chip, line_bytes_for(chip, hz)));
}

/* The parameters of SYSTEM SET, after its command. They turn the display off. */
void ra8835_send_system(struct raio_chip *chip)
{
	u32 line_bytes = line_bytes_for(chip, chip->controls.refresh_hz);
	const struct raio_rect *page = &chip->config.pages[0];
	struct ra8835 *priv = chip->priv;
	const u8 system[] = {
		SYSTEM_SET_P1, SYSTEM_SET_WF | (RA8835_CELL - 1), RA8835_CELL - 1,
		page->w - 1, line_bytes - 1, page->h - 1, page->w, 0,
	};

	raio_stream(chip, RA8835_SYSTEM_SET, system, sizeof(system));
	priv->line_bytes = line_bytes;
}

/* The rest of the set-up. It turns the display on again within a few cycles, if it was on. */
void ra8835_send_layers(struct raio_chip *chip)
{
	struct ra8835 *priv = chip->priv;

	send_start(chip);
	raio_command(chip, RA8835_HDOT_SCR, &(u8){ 0 }, 1);
	raio_command(chip, RA8835_OVLAY, &priv->overlay, 1);
	ra8835_send_display(chip);
	priv->direction = 0;
}

void ra8835_setup(struct raio_chip *chip)
{
	struct ra8835 *priv = chip->priv;

	priv->start = priv->lowest;
	priv->copied = priv->highest;
	priv->layers = DISP_LAYER2_ON;
	priv->overlay = 0;
	priv->display_on = false;
	chip->info->resend(chip);
}

void ra8835_detect(struct raio_chip *chip)
{
	move_cursor(chip, 0x0a5a);
	verify_cursor(chip);
	move_cursor(chip, 0x15a5);
	verify_cursor(chip);
}

/* Assumed: a chip that has been reset no longer knows its cursor. */
void ra8835_verify(struct raio_chip *chip)
{
	verify_cursor(chip);
	/* Noise is known to switch the display off, and that cannot be read. */
	ra8835_send_display(chip);
}

void ra8835_control(struct raio_chip *chip)
{
	struct ra8835 *priv = chip->priv;

	if (priv->line_bytes != line_bytes_for(chip, chip->controls.refresh_hz))
		chip->info->resend(chip);
	if (priv->shown_start != priv->start)
		send_start(chip);
	if (priv->display_on != chip->controls.display_on) {
		priv->display_on = chip->controls.display_on;
		ra8835_send_display(chip);
	}
}

/* Wait until the chip has shut the glass down, which takes up to @frames. */
void ra8835_sleep_in(struct raio_chip *chip, u32 frames)
{
	const struct ra8835 *priv = chip->priv;

	raio_command(chip, RA8835_SLEEP_IN, NULL, 0);
	raio_sleep_us(chip, raio_clocks_to_us(chip, frames * frame_clocks(chip, priv->line_bytes)));
}

void ra8835_start(struct raio_chip *chip, u32 page, const struct raio_step *step)
{
	const struct ra8835 *priv = chip->priv;

	set_direction(chip, step->kind == RAIO_STEP_COLUMN ? RA8835_CSRDIR_DOWN :
							    RA8835_CSRDIR_RIGHT);
	move_cursor(chip, priv->start + step->area.y * chip->config.pages[0].w + step->area.x);
}

void ra8835_send(struct raio_chip *chip, const u8 *bytes, size_t len)
{
	struct ra8835 *priv = chip->priv;
	u32 step = priv->direction == RA8835_CSRDIR_DOWN ? chip->config.pages[0].w : 1;
	u32 end = priv->cursor + len * step;

	raio_stream(chip, RA8835_MWRITE, bytes, len);
	/* Writing to memory that has been copied ahead makes the copy stale from there on. */
	if (end > priv->highest)
		priv->copied = clamp_t(u32, priv->cursor, priv->highest, priv->copied);
	priv->cursor = end;
}

/*
 * Scrolling up raises the picture's address until it reaches priv->highest, and then has to jump
 * back to priv->lowest. To avoid sending a whole frame at that moment, each row beyond
 * priv->highest is copied ahead of time to where it will be after the jump. The bottom rows
 * are left until later, because a console is still writing in them.
 */
void ra8835_prepare_scroll(struct raio_chip *chip, int rows, const u8 *shown)
{
	const struct raio_rect *page = &chip->config.pages[0];
	struct ra8835 *priv = chip->priv;
	u32 size = page->w * page->h, jump = priv->highest - priv->lowest;
	u32 end = priv->start + size;

	/* In a small memory the copy would overwrite what is on the glass. */
	if (rows < 0 || jump < size)
		return;
	if (priv->start + rows * page->w <= priv->highest)
		end -= size / COPY_LAG;
	if (end <= priv->copied)
		return;

	ra8835_run_from(chip, priv->copied - jump);
	ra8835_send(chip, shown + (priv->copied - priv->start), end - priv->copied);
	priv->copied = end;
}

/* The chip gets the new address in ra8835_control(), after the new rows have been drawn. */
bool ra8835_scroll(struct raio_chip *chip, int rows)
{
	const struct raio_rect *page = &chip->config.pages[0];
	struct ra8835 *priv = chip->priv;
	int start = priv->start + rows * (int)page->w;
	bool fits = start >= (int)priv->lowest && start <= (int)priv->highest;
	bool has_copy = rows > 0 && priv->copied == priv->start + page->w * page->h;

	if (rows < 0 || !fits)
		priv->copied = priv->highest;

	if (fits)
		priv->start = start;
	else if (has_copy)
		priv->start = start - (priv->highest - priv->lowest);
	else
		priv->start = rows > 0 ? priv->lowest : priv->highest;
	return fits || has_copy;
}

/* Divide @memory between text and picture. Called last in configure(). */
int ra8835_lay_out(struct raio_chip *chip, u32 memory)
{
	struct raio_config *config = &chip->config;
	const struct raio_rect page = raio_image_frame(&config->glass);
	u32 text_end = RA8835_TEXT_START + page.w * DIV_ROUND_UP(page.h, RA8835_CELL);
	u32 picture = page.w * page.h, byte = chip->bus->byte_cost, lanes = 4;
	struct ra8835 *priv = chip->priv;

	if (picture > memory)
		return dev_err_probe(chip->dev, -EINVAL,
				     "raio,memory-size must be at least %u for this raio,width and raio,height\n",
				     picture);

	priv->highest = memory - picture;
	priv->lowest = text_end <= priv->highest ? text_end : 0;

	config->pages[0] = page;
	/* Allow at least three scrolls before the picture has to jump back. */
	config->scroll_rows = (priv->highest - priv->lowest) / page.w / 3;
	config->costs = (struct raio_costs) {
		.byte = byte,
		.seek = 4 * byte,	/* CSRW, two address bytes, MWRITE */
		.turn = 2 * byte,
		.wraps = true,
	};
	return raio_property_u32(chip->dev, "raio,lcd-bus-width", &lanes, 4, 4);
}
