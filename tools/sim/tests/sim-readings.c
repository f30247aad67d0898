// SPDX-License-Identifier: GPL-2.0-only
/* Each switch for another reading changes what a model does, as readings.h says. */
#include "rig.h"

/* Not a byte: the script ends in a violation, or has none and reads nothing. */
#define BREACH	-2
#define QUIET	-1

/* A display that shows the first byte of its memory, and goes there */
#define RA8806_ON	"60=00 70=00 00=04 "
#define RA8816_ON	"02=8f 11=f0 12=3f 01=02 "
#define RA8822_ON	"01=f2 +100000 10=28 20=1d 30=3f 21=1d 31=3f 90=1e 80=01 00=c5 "
#define TOUCHING	"touch c0=82 c4=82 "
#define SYSTEM_SET	"40=30 0:87 0:07 0:27 0:2b 0:ef 0:28 0:00 "

/* The words of play(), and those of play_more(). The outcome is the last value that was read. */
static const struct difference {
	const char *reading, *chip, *script;
	int usual, other;
} differences[] = {
	{ "low-nibble-first", "ra8806", "?21", 0x27, 0x11 },
	{ "no-read-back", "ra8806", "?21", 0x27, 0 },
	{ "transparent-text", "ra8806", RA8806_ON "b0=81 60=00 00=0c b0=20 + glass", 0, 0x81 },
	{ "mirrored-bytes", "ra8806", RA8806_ON "b0=c1 glass", 0xc1, 0x83 },
	{ "gray-lsb-first", "ra8806", RA8806_ON "12=01 b0=c0 0:00 glass", 0x80, 0x10 },
	{ "slow-text", "ra8806", "00=08 f1=50 b0=41 +20 0:41", QUIET, BREACH },
	{ "slow-text", "ra8822", "f1=5f 1:41 +10 1:41", QUIET, BREACH },
	{ "long-cycle", "ra8806", "hurry e0=00", QUIET, BREACH },
	{ "slow-fill", "ra8806", "f0=08 +100000 ?f0", 0x00, 0x08 },
	{ "slow-cgram", "ra8806", "12=10 b0=00 0:00", QUIET, BREACH },
	{ "busy-shows-scan", "ra8806", "01=24 busy", 0, 1 },
	{ "cursor-returns", "ra8806", RA8806_ON "b0=11 ?0f b0=22 glass", 0x11, 0x22 },
	{ "flicker-free-loses-bytes", "ra8806",
	  RA8806_ON "10=80 01=84 b0=01 0:02 0:03 0:04 0:05 0:06 0:07 glass", 7, 6 },
	{ "slow-touch", "ra8806", TOUCHING "+210 ?c1", 0x80, BREACH },
	{ "fleeting-touch", "ra8806", TOUCHING "+ c4=83 + c4=81 ?c1", 0x80, 0 },
	{ "status-sets", "ra8806", "0f=02 ?0f", 0, 2 },
	{ "no-wake-status", "ra8806", "00=80 00=00 +4000 ?0f", 4, 0 },
	{ "keys-transposed", "ra8806", "a0=80 key + ?a2", 0x21, 0x12 },
	{ "mclr-stays", "ra8816", "01=40 + ?01", 0, 0x40 },
	{ "mclr-stays", "ra8816", RA8816_ON "01=42 + 1:55 glass", 0x55, 0 },
	{ "clear-spares-icons", "ra8816", "06=50 1:55 01=40 + 05=00 1?", 0, 0x55 },
	{ "slow-glyph", "ra8816", "03=02 1:41 +900 ?0f", 0, 0x80 },
	{ "slow-memory", "ra8816", "1:00 +45 1:00", QUIET, BREACH },
	{ "supplies-before-sleep", "ra8816", RA8816_ON "01=01", QUIET, BREACH },
	{ "supplies-before-sleep", "ra8816", RA8816_ON "11=00 +9000 01=01", QUIET, BREACH },
	{ "slow-reset", "ra8822", "00=e0 +90000 ?00", 0xc9, BREACH },
	{ "slow-clock-change", "ra8822", "01=f2 +90000 ?00", 0xc9, BREACH },
	{ "stretched-bus", "ra8822", "?00", 0xc9, BREACH },
	{ "scroll-stays", "ra8822", RA8822_ON "1:11 1:22 03=83 +20000 03=80 glass", 0x11, 0x22 },
	{ "slow-wake", "ra8835", SYSTEM_SET "1:53 40=30 +9000 0:87", QUIET, BREACH },
	{ "slow-ydis", "ra8835", SYSTEM_SET "1:53 +35000 off", QUIET, BREACH },
	{ "no-ydis", "ra8835", SYSTEM_SET "1:53", QUIET, BREACH },
	{ "cursor-survives-reset", "ra8835", SYSTEM_SET "46=34 0:12 reset 1:47 1?", BREACH, 0x34 },
	{ "slow-wake", "s1d13700", "1:40 +2000 0:30", QUIET, BREACH },
	{ "select-each-byte", "s1d13700", "40=30", QUIET, BREACH },
};

static bool is(const char *script, const char *word)
{
	return !strncmp(script, word, strlen(word));
}

static int play_more(const char *script)
{
	if (is(script, "glass")) {
		look();
		return glass_byte(0, 0);
	}
	if (is(script, "busy"))
		return get(SIM_BUSY);

	if (is(script, "touch"))
		command("touch 512 512");
	else if (is(script, "key"))
		command("key-down 1 2");
	else if (is(script, "reset"))
		command("reset");
	else if (is(script, "off"))
		set(SIM_VDD, 0);
	else if (is(script, "hurry"))
		phases = (struct phases) { 100, 100, 100, 50, 50, 300 };
	else
		return play(script);
	return QUIET;
}

static int outcome(const struct difference *difference, bool other)
{
	struct sim_config config;
	int value = QUIET;

	sim_default_config(&config, sim_find_chip(difference->chip));
	if (is(difference->reading, "low-nibble"))
		config.bus_width = 4;
	if (other)
		CHECK(sim_add_reading(&config, difference->reading));
	rig_start_config(&config);

	for (const char *word = difference->script; word; word = strchr(word, ' ')) {
		word += *word == ' ';
		value = play_more(word);
	}
	if (panel->count.violations)
		value = BREACH;
	command("forgive");
	return value;
}

static void differs(const void *row)
{
	const struct difference *difference = row;

	CHECK_EQ(outcome(difference, false), difference->usual);
	CHECK_EQ(outcome(difference, true), difference->other);
}

static void every_reading_is_tried(void)
{
	struct sim_config config = {};

	for (size_t i = 0; i < ARRAY_SIZE(differences); i++)
		sim_add_reading(&config, differences[i].reading);
	CHECK_EQ(config.readings, BIT_ULL(SIM_READINGS) - 1);
	CHECK(!sim_add_reading(&config, "slow"));
}

int main(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(differences); i++)
		test_row(differs, &differences[i], "%s %s", differences[i].chip,
			 differences[i].reading);
	TEST(every_reading_is_tried);
	return test_summary();
}
