// SPDX-License-Identifier: GPL-2.0-only
/* Parsers for sysfs attributes. Unlike the kernel's, they ignore case and surrounding space. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "parse.h"

/* Like sysfs_match_string(), but in any letter case and with any space around. */
int raio_match_word(const char * const *words, size_t count, const char *text)
{
	size_t i;

	text = skip_spaces(text);
	for (i = 0; i < count; i++) {
		size_t len = strlen(words[i]);

		if (!strncasecmp(text, words[i], len) && !*skip_spaces(text + len))
			return i;
	}
	return -EINVAL;
}

/* Decimal, also with leading zeros, or 0x and hexadecimal; with any space around. */
int raio_parse_number(const char *text, u32 max, u32 *value)
{
	char copy[24], *digits;

	if (strscpy(copy, text, sizeof(copy)) < 0)
		return -EINVAL;
	digits = strim(copy);
	if (kstrtou32(digits, strncasecmp(digits, "0x", 2) ? 10 : 16, value) || *value > max)
		return -EINVAL;
	return 0;
}

/* Return: 0 or 1 for the usual words, or -EINVAL. */
int raio_parse_switch(const char *text)
{
	static const char * const words[] = {
		"0", "1", "off", "on", "no", "yes", "n", "y", "false", "true"
	};
	int word = raio_match_word(words, ARRAY_SIZE(words), text);

	return word < 0 ? word : word % 2;
}
