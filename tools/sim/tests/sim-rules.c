// SPDX-License-Identifier: GPL-2.0-only
/* What the datasheets forbid: in each script, the last cycle and no other is a violation. */
#include "rig.h"

struct rule {
	const char *script, *words;
};

static const struct rule ra8806_rules[] = {
	{ "02=00", "does not exist" },
	{ "?02", "does not exist" },
	{ "00=10", "reserved bits" },
	{ "20=28", "above 27h" },
	{ "40=26 40=27", "above 26h" },
	{ "50=ee 50=ef", "above EEh" },
	{ "12=41", "no display mode" },
	{ "21=1d b0=00", "larger than the display window" },
	{ "40=01 b0=00", "outside the window" },
	{ "40=02 20=01 f0=08", "inside out" },
	{ "61=01 03=01", "inside out" },
	{ "62=05 03=01 62=05 72=10", "scroll window while it scrolls" },
	{ "f0=08 ?f0 1? b0=00", "memory write while busy" },
	{ "f0=08 60=00", "register write while busy" },
	{ "f0=08 1:b1", "memory read while busy" },
	{ "00=08 b0=41 0:41", "while busy" },
	{ "01=84 f0=08", "fill in flicker-free" },
	{ "01=84 00=08 b0=41", "text in flicker-free" },
	{ "00=08 b0=b0 60=00", "between the two bytes" },
	{ "00=08 b0=d7 0:fa", "has no character D7FAh" },
	{ "00=08 b0=9f 0:10", "no user-defined character" },
	{ "12=31 00=08 b0=80 0:00", "no user-defined character" },
	{ "12=01 00=08 b0=41", "text in grey" },
	{ "12=01 70=01 b0=00", "whole frames" },
	{ "12=01 1:b1", "grey mode" },
	{ "00=80 1? 1:0f", "while asleep" },
	{ "00=80 0?", "while asleep" },
	{ "00=80 00=00 +3600 1?", "too soon after wake-up" },
	{ }
};

static const struct rule ra8822_rules[] = {
	{ "04=00", "does not exist" },
	{ "?04", "does not exist" },
	{ "90=04 90=03", "below 04h" },
	{ "00=41", "no power mode" },
	{ "12=e1", "no display mode" },
	{ "21=1d 31=3f 00=c5", "another clock" },
	{ "01=f2 + 21=1d 00=c5", "beyond 240x160" },
	{ "01=f2 + 21=1d 31=3f 00=c5 31=a0", "beyond 240x160" },
	{ "01=f2 + 21=1d 31=3f 00=c5 01=f1", "another clock" },
	{ "21=1d 1:00", "larger than the display window" },
	{ "12=90 1:00", "page 0" },
	{ "f0=98", "fill in text mode" },
	{ "00=c1 f0=98 1:00", "memory access while busy" },
	{ "00=c1 f0=98 60=00", "register write while busy" },
	{ "1:b0 1:a1", "another font ROM" },
	{ "1:b0 60=00", "between the two bytes" },
	{ "0:60 1:00", "between a register's index" },
	{ "0?", "no index" },
	{ "00=01 60=00", "while asleep" },
	{ "00=01 00=c1 0:00", "too soon after wake-up" },
	{ "00=e1 0:00", "too soon after software reset" },
	{ "01=f2 0:00", "too soon after a change of clock" },
	{ }
};

static const struct rule ra8816_rules[] = {
	{ "19=00", "does not exist" },
	{ "?19", "does not exist" },
	{ "01=04", "reserved bits" },
	{ "02=93", "above 8Fh" },
	{ "02=83 05=12 1:00", "outside the window" },
	{ "02=82 06=30 1:00", "outside the window" },
	{ "0e=21 1:00", "SCR_MD" },
	{ "03=40 0e=21 1:00", "SCR_MD" },
	{ "03=80 1:00", "only the scroll buffers" },
	{ "03=02 1:41 ?0f 1:41", "while busy" },
	{ "03=03 1:b0 1:a1", "another font ROM" },
	{ "03=03 1:b0 05=00", "between the two bytes" },
	{ "03=02 1?", "text mode" },
	{ "01=80 0:00", "too soon after software reset" },
	{ "01=40 0:00", "too soon after clear" },
	{ "01=01 1:00", "while asleep" },
	{ "01=01 01=00 0:00", "too soon after wake-up" },
	{ }
};

#define SYSTEM_SET "40=30 0:87 0:07 0:27 0:2b 0:ef 0:28 0:00 "

static const struct rule ra8835_rules[] = {
	{ "1:41", "does not exist" },
	{ "0:00", "no command" },
	{ "58=00 1:59", "before SYSTEM SET" },
	{ "40=20", "clears bit 4" },
	{ "40=38", "reserved bits" },
	{ "40=30 0:87 0:07 0:06", "C/R" },
	{ "40=30 0:87 0:07 0:27 0:2a", "less than C/R + 4" },
	{ SYSTEM_SET "0:00", "too many parameters" },
	{ SYSTEM_SET "44=00 0:00 0:f1", "more than L/F" },
	{ SYSTEM_SET "5d=08", "more than FX" },
	{ SYSTEM_SET "5d=07 0:80", "CRY = 80h" },
	{ SYSTEM_SET "1:4c 46=ff 0:7f 42=00 0:00", "8000h is beyond" },
	{ SYSTEM_SET "1:42 0? 1?", "no MREAD" },
	{ SYSTEM_SET "1:53 1:59", "while asleep" },
	{ SYSTEM_SET "1:53 0?", "while asleep" },
	{ SYSTEM_SET "1:53 40=30 0:87", "too soon after wake-up" },
	{ }
};

static const struct rule s1d13700_rules[] = {
	{ "1:58", "in power save" },
	{ "40=30 0:87 0:07 0:27 0:2b 0:ef 0:28 1:59", "in power save" },
	{ "1?", "in power save" },
	{ "40=32", "reserved bits" },
	{ "40=30 0:87 0:07 0:f0", "above EFh" },
	{ "40=30 0:87 0:07 0:27 0:2a", "less than C/R + 4" },
	{ SYSTEM_SET "1:61", "does not exist" },
	{ SYSTEM_SET "0:00", "too many parameters" },
	{ SYSTEM_SET "44=00 0:00 0:f1", "more than L/F" },
	{ SYSTEM_SET "5d=08", "more than FX" },
	{ SYSTEM_SET "5d=07 0:08", "more than FY" },
	{ SYSTEM_SET "5b=03", "is reserved" },
	{ SYSTEM_SET "60=03", "is reserved" },
	{ SYSTEM_SET "60=02 59=10", "too large at 4 bpp" },
	{ SYSTEM_SET "60=01 59=10 5a=01", "grey needs" },
	{ SYSTEM_SET "46=ff 0:7f 42=00 0:00", "8000h is beyond" },
	{ SYSTEM_SET "0?", "no status" },
	{ SYSTEM_SET "1:42 1?", "no MREAD" },
	{ SYSTEM_SET "1:53 1:59", "in power save" },
	{ }
};

static const struct chip_rules {
	const char *chip, *font;
	const struct rule *rules;
} all[] = {
	{ "ra8806", "ra8806-gb2312", ra8806_rules },
	{ "ra8816", "ra8816-gb2312", ra8816_rules },
	{ "ra8822", "ra8822-gb2312", ra8822_rules },
	{ "ra8835", "ra8835", ra8835_rules },
	{ "s1d13700", "ra8835", s1d13700_rules },
};

static void check_rules(const void *row)
{
	const struct chip_rules *chip = row;

	for (const struct rule *rule = chip->rules; rule->script; rule++) {
		rig_start(sim_find_chip(chip->chip));
		load_font(chip->font);
		for (const char *word = rule->script; word; word = strchr(word, ' ')) {
			CHECK_MSG(!panel->count.violations, "%s: too early: %s", rule->script,
				  panel->messages[0]);
			word += *word == ' ';
			play(word);
		}
		expect_violation(rule->words);
	}
}

int main(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(all); i++)
		test_row(check_rules, &all[i], "%s", all[i].chip);
	return test_summary();
}
