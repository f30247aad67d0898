/* SPDX-License-Identifier: GPL-2.0-only */
/* Scan registers from size, clock and refresh rate. Pure code, tested on the host. */
#ifndef RAIO_SCAN_H
#define RAIO_SCAN_H

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/types.h>

struct ra8806_scan {
	u8 xck_sel;	/* the shift clock is the system clock / (8 >> xck_sel) */
	u8 itcr;	/* idle shift clocks on each line */
	u32 refresh_hz;
};

/* Section 6-2-4: a line lasts the @shifts clocks that carry its pixels, plus ITCR. */
static inline struct ra8806_scan ra8806_scan_at(u8 xck_sel, u32 clock_hz, u32 shifts, u32 lines,
						u32 refresh_hz)
{
	u32 xck_hz = clock_hz / (8 >> xck_sel);
	u32 period = clamp(DIV_ROUND_CLOSEST(xck_hz, refresh_hz * lines), shifts + 1, shifts + 255);

	return (struct ra8806_scan){
		xck_sel, period - shifts, DIV_ROUND_CLOSEST(xck_hz, period * lines)
	};
}

static inline struct ra8806_scan ra8806_scan(u32 clock_hz, u32 shifts, u32 lines, u32 refresh_hz)
{
	/* XCK_SEL: first its reset value, last the undivided clock, which appendix B avoids. */
	static const u8 by_preference[] = { 1, 2, 0, 3 };
	struct ra8806_scan best = {};
	u32 best_error = ~0U, i;

	for (i = 0; i < sizeof(by_preference); i++) {
		struct ra8806_scan scan = ra8806_scan_at(by_preference[i], clock_hz, shifts, lines,
							 refresh_hz);
		u32 error = abs((int)scan.refresh_hz - (int)refresh_hz);

		if (error < best_error) {
			best = scan;
			best_error = error;
		}
	}
	return best;
}

#endif
