/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Waits of tens of nanoseconds that are never too short.
 *
 * ndelay() will not do: arm64 rounds it down to ticks of a counter that may run at
 * 19.2 MHz, 32-bit ARM rounds it up to a microsecond, and it gives no credit for
 * time already spent in gpiolib. So these waits run from a mark, in ticks of
 * get_cycles(). Without that counter a tick is a nanosecond, and only the waits
 * themselves advance the time.
 */
#ifndef RAIO_PACE_H
#define RAIO_PACE_H

#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/timex.h>

#if defined(CONFIG_ARM)
/* Not loops_per_jiffy: cpufreq scales that, although the counter keeps its speed. */
#define RAIO_TICKS_PER_JIFFY	(arm_delay_ops.ticks_per_jiffy)
#define raio_ndelay(ns)		__const_udelay((ns) * DIV_ROUND_UP(UDELAY_MULT, NSEC_PER_USEC))
#else
#define RAIO_TICKS_PER_JIFFY	(IS_ENABLED(CONFIG_ARM64) ? loops_per_jiffy : 0)
#define raio_ndelay(ns)		ndelay(ns)
#endif

#define RAIO_PACE_SHIFT		20

struct raio_pace {
	bool counter;
	u32 waited;
	u64 ticks_per_ns;	/* shifted left by RAIO_PACE_SHIFT */
};

static inline void raio_pace_init(struct raio_pace *pace)
{
	u64 per_jiffy = RAIO_TICKS_PER_JIFFY;
	u64 hz = per_jiffy ? (per_jiffy + 1) * HZ : NSEC_PER_SEC;

	pace->counter = per_jiffy;
	pace->ticks_per_ns = div_u64(hz << RAIO_PACE_SHIFT, NSEC_PER_SEC) + 1;
}

static inline u32 raio_pace_ticks(const struct raio_pace *pace, u32 ns)
{
	/* One to round up, and one because a mark may fall at the very end of a tick. */
	return (ns * pace->ticks_per_ns >> RAIO_PACE_SHIFT) + 2;
}

/* arm64 always has a counter, so there the test at every edge is compiled out. */
static __always_inline bool raio_pace_has_counter(const struct raio_pace *pace)
{
	return IS_ENABLED(CONFIG_ARM64) || pace->counter;
}

static __always_inline u32 raio_pace_mark(const struct raio_pace *pace)
{
	return raio_pace_has_counter(pace) ? (u32)get_cycles() : pace->waited;
}

static __always_inline void raio_pace_wait(struct raio_pace *pace, u32 mark, u32 ticks)
{
	u32 passed;

	if (raio_pace_has_counter(pace)) {
		while ((u32)get_cycles() - mark < ticks)
			barrier();
		return;
	}

	passed = pace->waited - mark;
	if (passed >= ticks)
		return;
	raio_ndelay(ticks - passed);
	pace->waited += ticks - passed;
}

#endif
