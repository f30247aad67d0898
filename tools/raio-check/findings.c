// SPDX-License-Identifier: GPL-2.0-only
/* What has been found, and what to do about it. */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "findings.h"

#define LONGEST_LINE	200

/* Text that grows. */
struct log {
	FILE *file;
	char *text;
	size_t size;
};

static struct log findings, advice;

static void say_and_keep(struct log *log, const char *line)
{
	if (!log->file)
		log->file = open_memstream(&log->text, &log->size);
	if (!log->file || fprintf(log->file, "  %s\n", line) < 0 || fflush(log->file))
		err(EXIT_FAILURE, "cannot keep the findings");
	puts(line);
}

void finding(const char *topic, const char *format, ...)
{
	char line[LONGEST_LINE];
	int length = snprintf(line, sizeof(line), "%s: ", topic);
	va_list args;

	va_start(args, format);
	vsnprintf(line + length, sizeof(line) - length, format, args);
	va_end(args);
	say_and_keep(&findings, line);
}

static void add_advice(const char *verb, const char *parameter, const char *property)
{
	char line[LONGEST_LINE];

	snprintf(line, sizeof(line), "%s %s (in a node: %s)", verb, parameter, property);
	say_and_keep(&advice, line);
}

void advise_number(const char *parameter, const char *property, unsigned int value)
{
	char in_overlay[40], in_node[60];

	snprintf(in_overlay, sizeof(in_overlay), "%s=%u", parameter, value);
	snprintf(in_node, sizeof(in_node), "%s = <%u>", property, value);
	add_advice("Set", in_overlay, in_node);
}

void advise_flag(const struct flag *flag, bool set)
{
	add_advice(set ? "Set" : "Leave out", flag->parameter, flag->property);
}

/* In an overlay, "touch" and "keys" each bring that line back. */
bool advise_against_reading(const struct panel *panel)
{
	static const struct flag flags[] = {
		{ "read", "rd-gpios" }, { "read", "rw-gpios" },
		{ "touch", "raio,touchscreen" }, { "keys", "linux,keymap" },
	};
	bool advised = false;

	for (size_t i = 0; i < ARRAY_SIZE(flags); i++) {
		if (panel_has(panel, flags[i].property)) {
			advise_flag(&flags[i], false);
			advised = true;
		}
	}
	return advised;
}

void print_findings(void)
{
	printf("Findings:\n%s", findings.text ? findings.text : "  none\n");
}

void print_advice(void)
{
	printf("Overlay parameters:\n%s", advice.text ? advice.text : "  no change is advised\n");
}
