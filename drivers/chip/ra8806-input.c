// SPDX-License-Identifier: GPL-2.0-only
/* The RA8806's touch ADC, in manual mode (6-4-2), and its key scanner (6-5). */

#include "ra8806.h"

#define INTR_ENABLES	(INTR_WAKI_EN | INTR_KEYI_EN | INTR_TPI_EN)
#define INTR_STATUS	(INTR_WAK_STS | INTR_KEY_STS | INTR_TP_STS)

/* For the touch sheet to settle and the ADC to convert. Unspecified; a public driver has 210. */
#define LATCH_US	250
/* For the sheet's bias to return, before the pen's state is read. */
#define RELEASE_US	100
#define ACLK_DIV_8	1

/* 8 samples a millisecond apart, at 10 MHz: a key must be steady for about 10 ms. */
#define KSAMP_8		1
#define KF_1MS_8X8	3
#define KF_1MS_4X8	4

static u8 key_scan_mode(const struct raio_chip *chip)
{
	u8 mode = KSCR1_KEY_EN | FIELD_PREP(KSCR1_KSAMP, KSAMP_8);

	/* The 4x8 mode has four KOUT lines, which are the columns. */
	if (chip->config.key_columns <= 4)
		return mode | KSCR1_KEY4X8 | FIELD_PREP(KSCR1_KF, KF_1MS_4X8);
	return mode | FIELD_PREP(KSCR1_KF, KF_1MS_8X8);
}

/*
 * Writing 0 clears a status bit, and what 1 does is unknown. So each write clears all three,
 * and may lose an event. The pen's state is read at every poll anyway; the keys are
 * read once more after each write.
 */
static void write_intr(struct raio_chip *chip, u8 enables)
{
	struct ra8806 *priv = chip->priv;

	raio_reg_write(chip, RA8806_INTR, enables);
	priv->status_cleared = true;
}

void ra8806_enable_inputs(struct raio_chip *chip, u32 inputs, bool wake)
{
	u8 touch = TPCR1_TP_EN | FIELD_PREP(TPCR1_ACLK, ACLK_DIV_8) | (wake ? TPCR1_TPWAK_EN : 0);
	u8 intr = 0;

	if (!chip->config.inputs)
		return;

	raio_reg_set(chip, RA8806_TPCR2, TPCR2_MTP_MD | (inputs & RAIO_TOUCH ? TPCR2_WAIT : 0));
	raio_reg_set(chip, RA8806_TPCR1, inputs & RAIO_TOUCH ? touch : 0);
	raio_reg_set(chip, RA8806_KSCR1, inputs & RAIO_KEYS ? key_scan_mode(chip) : 0);
	raio_reg_set(chip, RA8806_KSCR2, inputs & RAIO_KEYS && wake ? KSCR2_KWAK_EN : 0);

	if (inputs & RAIO_TOUCH)
		intr |= INTR_TPI_EN;
	if (inputs & RAIO_KEYS)
		intr |= INTR_KEYI_EN;
	/* An old event must not end the sleep that is about to begin. */
	if (wake)
		write_intr(chip, inputs ? intr | INTR_WAKI_EN : 0);
	else if (intr != chip->regs[RA8806_INTR])
		write_intr(chip, intr);
}

/* Each poll reads INTR anyway, so it also notices a chip that was reset or unplugged. */
static u8 read_intr(struct raio_chip *chip)
{
	u8 intr = raio_reg_read(chip, RA8806_INTR);

	raio_expect(chip, intr & (INTR_RESERVED | INTR_ENABLES),
		    chip->regs[RA8806_INTR] & INTR_ENABLES);
	return intr;
}

static u32 ra8806_take_events(struct raio_chip *chip)
{
	u8 seen = read_intr(chip) & INTR_STATUS;
	u32 events = seen & INTR_TP_STS ? RAIO_TOUCH : 0;
	struct ra8806 *priv = chip->priv;

	if (seen)
		write_intr(chip, chip->regs[RA8806_INTR]);
	if (priv->status_cleared)
		events |= RAIO_KEYS;
	priv->status_cleared = false;
	return events;
}

static bool ra8806_pen_down(struct raio_chip *chip)
{
	struct ra8806 *priv = chip->priv;

	if (priv->just_sampled)
		raio_sleep_us(chip, RELEASE_US);
	priv->just_sampled = false;
	return read_intr(chip) & INTR_TP_ACT;
}

static void latch(struct raio_chip *chip, u8 phase)
{
	raio_reg_write(chip, RA8806_TPCR2, TPCR2_MTP_MD | phase);
	raio_sleep_us(chip, LATCH_US);
}

static void ra8806_read_position(struct raio_chip *chip, u32 *x, u32 *y)
{
	struct ra8806 *priv = chip->priv;
	u8 low;

	latch(chip, TPCR2_LATCH_X);
	latch(chip, TPCR2_LATCH_Y);

	/* Still in the Y phase, as in the sample programs. */
	low = raio_reg_read(chip, RA8806_TPZR);
	*x = raio_reg_read(chip, RA8806_TPXR) << 2 | FIELD_GET(TPZR_TPX, low);
	*y = raio_reg_read(chip, RA8806_TPYR) << 2 | FIELD_GET(TPZR_TPY, low);

	raio_reg_write(chip, RA8806_TPCR2, TPCR2_MTP_MD | TPCR2_WAIT);
	priv->just_sampled = true;
}

static u32 ra8806_read_keys(struct raio_chip *chip, struct raio_key *keys)
{
	const struct ra8806 *priv = chip->priv;
	u8 kscr2 = raio_reg_read(chip, RA8806_KSCR2);
	u32 count = 0, i;

	for (i = 0; i < FIELD_GET(KSCR2_KEYNO, kscr2); i++) {
		u8 code = raio_reg_read(chip, RA8806_KSDR0 + i);

		/* A key may have been let go since the count was read. */
		if (code & KSDR_NO_KEY)
			continue;
		keys[count].row = FIELD_GET(KSDR_ROW, code);
		keys[count].column = FIELD_GET(KSDR_COLUMN, code);
		if (priv->keys_transposed)
			swap(keys[count].row, keys[count].column);
		count++;
	}
	return count;
}

const struct raio_input_ops ra8806_input_ops = {
	.take_events = ra8806_take_events,
	.pen_down = ra8806_pen_down,
	.read_position = ra8806_read_position,
	.read_keys = ra8806_read_keys,
};
