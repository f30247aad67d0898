// SPDX-License-Identifier: GPL-2.0-only
/* The RA8806's touch ADC, key scanner, wake-up and interrupt. */
#include "ra8806.h"

/* The specification says "long enough". A public driver waits for the longer time. */
#define SETTLE_NS		100000
#define SLOW_SETTLE_NS		210000
#define CONVERSION_CLOCKS	16

#define MAX_KEYS		3
#define LONG_PRESS		BIT(7)

/* TPCR2 in manual mode */
#define PHASE_WAIT		(MTP_MD | 1)
#define PHASE_LATCH_X		(MTP_MD | 2)
#define PHASE_LATCH_Y		(MTP_MD | 3)

static void store_sample(struct sim_panel *p, bool y_axis, u32 sample)
{
	u32 shift = y_axis ? 2 : 0;

	p->reg[y_axis ? TPYR : TPXR] = sample >> 2;
	p->reg[TPZR] = (p->reg[TPZR] & ~(3 << shift)) | (sample & 3) << shift;
}

static u32 settle_ns(const struct sim_panel *p)
{
	if (!sim_reads(p, SIM_SLOW_TOUCH))
		return SETTLE_NS;
	return SLOW_SETTLE_NS + sim_clocks(p, CONVERSION_CLOCKS * (4 << (p->reg[TPCR1] & 7)));
}

/* The result of a latching phase is fixed when the phase ends, or when it is first read. */
void ra8806_latch_touch(struct sim_panel *p, u8 tpcr2)
{
	struct ra8806 *chip = ra8806_of(p);
	bool y_axis = tpcr2 == PHASE_LATCH_Y;
	u32 sample;

	if (!(p->reg[TPCR1] & TP_EN) || tpcr2 < PHASE_LATCH_X || chip->latched)
		return;

	sample = sim_touch_sample(p, y_axis);
	if (sim_before(p, chip->phase_at + settle_ns(p))) {
		sim_report_short(p, "touch settling time", chip->phase_at, settle_ns(p));
		sample = div64_u64(sample * (p->now - chip->phase_at), settle_ns(p));
	}
	store_sample(p, y_axis, sample);
	chip->latched = true;
}

void ra8806_end_phase(struct sim_panel *p, u8 tpcr2)
{
	struct ra8806 *chip = ra8806_of(p);

	ra8806_latch_touch(p, tpcr2);
	if (tpcr2 == PHASE_LATCH_Y && sim_reads(p, SIM_FLEETING_TOUCH)) {
		store_sample(p, false, 0);
		store_sample(p, true, 0);
	}
	chip->phase_at = p->now;
	chip->latched = false;
}

/* In automatic mode the chip waits, converts both axes, and then raises TP_STS. */
static u64 convert_by_itself(struct sim_panel *p, bool touched)
{
	struct ra8806 *chip = ra8806_of(p);

	if (!touched || p->reg[INTR] & TP_STS) {
		chip->convert_at = 0;
		return SIM_NEVER;
	}
	if (!chip->convert_at)
		chip->convert_at = p->now + (50 * NSEC_PER_USEC << (p->reg[TPCR1] >> 4 & 7));
	if (p->now < chip->convert_at)
		return chip->convert_at;

	store_sample(p, false, sim_touch_sample(p, false));
	store_sample(p, true, sim_touch_sample(p, true));
	p->reg[INTR] |= TP_STS;
	chip->convert_at = 0;
	return SIM_NEVER;
}

static u64 update_touch(struct sim_panel *p)
{
	bool touched = p->reg[TPCR1] & TP_EN && sim_touched(p);

	/* Assumed: TP_STS comes straight back while the finger stays. */
	p->reg[INTR] &= ~TP_ACT;
	if (touched && p->reg[TPCR2] == PHASE_WAIT)
		p->reg[INTR] |= TP_ACT | TP_STS;
	return convert_by_itself(p, touched && !(p->reg[TPCR2] & MTP_MD));
}

static u64 closed_keys(const struct sim_panel *p)
{
	if (!(p->reg[KSCR1] & KEY_EN))
		return 0;
	return p->reg[KSCR1] & KEY4X8 ? (u32)p->contacts.keys : p->contacts.keys;
}

/* KSCR1: a column takes 16 us at 10 MHz, doubled KF times. */
static u64 debounce_ns(const struct sim_panel *p)
{
	u8 kscr1 = p->reg[KSCR1];
	u32 scan_clocks = (160 << (kscr1 & 7)) * (kscr1 & KEY4X8 ? 4 : 8);

	return sim_clocks(p, scan_clocks * (4 << (kscr1 >> 4 & 3)));
}

/* KSCR2: steps of 0.625 s at 8 MHz */
static u64 long_press_ns(const struct sim_panel *p)
{
	return sim_clocks(p, 5000000 * ((p->reg[KSCR2] >> 2 & 3) + 1));
}

/* Codes are sorted by value. Assumed: of more than three keys, the lowest are kept. */
static void report_keys(struct sim_panel *p)
{
	const struct ra8806 *chip = ra8806_of(p);
	u8 *codes = &p->reg[KSDR0];
	u32 count = 0;

	memset(codes, 0xff, MAX_KEYS);
	for (u32 key = 0; key < 64 && count < MAX_KEYS; key++) {
		u8 code = key / 8 << 4 | key % 8;
		u32 slot = count;

		if (!(chip->keys & BIT_ULL(key)))
			continue;
		if (sim_reads(p, SIM_KEYS_TRANSPOSED))
			code = code << 4 | code >> 4;
		if (chip->long_keys & BIT_ULL(key))
			code |= LONG_PRESS;
		for (; slot && codes[slot - 1] > code; slot--)
			codes[slot] = codes[slot - 1];
		codes[slot] = code;
		count++;
	}
	p->reg[KSCR2] = (p->reg[KSCR2] & ~KEYNO) | count;
	if (p->reg[KSCR1] & KEY_EN)
		p->reg[INTR] |= KEY_STS;
}

static u64 debounce_keys(struct sim_panel *p)
{
	struct ra8806 *chip = ra8806_of(p);
	u64 closed = closed_keys(p), stable_at;

	if (closed == chip->keys)
		return SIM_NEVER;
	stable_at = p->contacts.keys_changed_at + debounce_ns(p);
	if (p->now < stable_at)
		return stable_at;

	for (u32 key = 0; key < 64; key++)
		if (closed & ~chip->keys & BIT_ULL(key))
			chip->down_at[key] = p->now;
	chip->keys = closed;
	chip->long_keys &= closed;
	report_keys(p);
	return SIM_NEVER;
}

static u64 time_long_presses(struct sim_panel *p)
{
	struct ra8806 *chip = ra8806_of(p);
	u64 timed = p->reg[KSCR1] & LKEY_EN ? chip->keys & ~chip->long_keys : 0;
	u64 next = SIM_NEVER;

	for (u32 key = 0; timed; key++, timed >>= 1) {
		if (!(timed & 1))
			continue;
		if (p->now < chip->down_at[key] + long_press_ns(p)) {
			next = sim_min(next, chip->down_at[key] + long_press_ns(p));
		} else {
			chip->long_keys |= BIT_ULL(key);
			report_keys(p);
		}
	}
	return next;
}

static u64 update_asleep(struct sim_panel *p)
{
	bool by_touch = p->reg[TPCR1] & TP_EN && p->reg[TPCR1] & TPWAK_EN && sim_touched(p);
	bool by_key = p->reg[KSCR2] & KWAK_EN && closed_keys(p);
	struct ra8806 *chip = ra8806_of(p);

	if (!chip->wake_at && (by_touch || by_key))
		chip->wake_at = p->now + ra8806_wake_ns(p);
	if (chip->wake_at && p->now >= chip->wake_at)
		ra8806_wake(p);
	return chip->wake_at ?: SIM_NEVER;
}

u64 ra8806_update(struct sim_panel *p)
{
	u64 next = p->asleep ? update_asleep(p) : SIM_NEVER;

	if (!p->asleep) {
		next = sim_min(update_touch(p), debounce_keys(p));
		next = sim_min(next, time_long_presses(p));
	}
	/* Each enable bit is four above its status bit. */
	p->int_active = p->reg[INTR] >> 4 & p->reg[INTR] & ALL_STS;
	return next;
}
