/* SPDX-License-Identifier: GPL-2.0-only */
/* What has been found and what to do about it: said at once, and kept for the summary. */
#ifndef RAIO_CHECK_FINDINGS_H
#define RAIO_CHECK_FINDINGS_H

#include "panel.h"

#ifndef __printf
#define __printf(string, first) __attribute((__format__(printf, string, first)))
#endif

/* An overlay parameter without a value, and the property that it adds. */
struct flag {
	const char *parameter, *property;
};

__printf(2, 3) void finding(const char *topic, const char *format, ...);

void advise_number(const char *parameter, const char *property, unsigned int value);
void advise_flag(const struct flag *flag, bool set);
/* Returns whether the node has a line that reads. */
bool advise_against_reading(const struct panel *panel);

void print_findings(void);
void print_advice(void);

#endif
