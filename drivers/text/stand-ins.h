/* SPDX-License-Identifier: GPL-2.0-only */
/* Other ways to write characters. The tables end with zeroes. */
#ifndef RAIO_STAND_INS_H
#define RAIO_STAND_INS_H

#include <linux/types.h>

/* Words have a space between them, so within one a blank is written as "_". */
#define RAIO_WORD_BLANK	'_'

/* The characters @first to @last all look like @twin. */
struct raio_twin {
	u32 first, last;
	u16 twin;
};

/* Each character of @points may be shown as any of @words. The best comes first. */
struct raio_stand_in {
	const char *points;
	const char *words;
};

/* @first and the code points after it have one of @words each. The table is in rising order. */
struct raio_series {
	u16 first;
	const char *words;
};

extern const struct raio_twin raio_twins[];
extern const struct raio_stand_in raio_stand_ins[];
extern const struct raio_series raio_series[];

#endif
