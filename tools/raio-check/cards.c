// SPDX-License-Identifier: GPL-2.0-only
/* What --report must ask of someone who sees the glass. */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "chip.h"
#include "steps.h"

#define SKIPPED		-1
#define SLEEP_MS	1500

enum card {
	CARD_PATTERN = 1,
	CARD_FLICKER,
	CARD_STREAMING,
	CARD_TEXT,
	CARD_GRAY,
	CARD_SLEEP,
	CARD_KEYS,
};

enum { YES, NO };
enum { STRAIGHT, SAW, SHEARED, NOTHING };

/* Returns the place in @letters of the answer's first letter, or SKIPPED. */
static int ask(enum card card, const char *letters, const char *question)
{
	char *line = NULL;
	int answer = SKIPPED;
	size_t size;

	printf("\nCard %u. %s\n", card, question);
	allow_signals(true);
	for (;;) {
		const char *letter;
		char typed;

		printf("[%s, or Enter to skip] > ", letters);
		fflush(stdout);
		if (getline(&line, &size, stdin) < 0) {
			putchar('\n');
			break;
		}
		if (sscanf(line, " %c", &typed) != 1)
			break;
		letter = strchr(letters, tolower((unsigned char)typed));
		if (letter) {
			answer = letter - letters;
			break;
		}
	}
	allow_signals(false);
	free(line);
	return answer;
}

static void show(struct bus *bus, enum card card, enum motif motif)
{
	bus->panel->chip->draw(bus, &(struct picture){ motif, .number = card });
	bus->panel->chip->switch_on(bus);
}

static int ask_about_diagonals(enum card card)
{
	return ask(card, "abcd", "What does the glass show around the number?\n"
		   "  a  a frame, and straight diagonals\n"
		   "  b  diagonals broken into short strokes, like a saw\n"
		   "  c  a picture that is sheared, repeated or cut off\n"
		   "  d  nothing, noise or all dots, at any contrast");
}

static int try_pattern(struct bus *bus)
{
	bus_reset(bus);
	bus->panel->chip->start(bus);
	show(bus, CARD_PATTERN, MOTIF_PATTERN);
	return ask_about_diagonals(CARD_PATTERN);
}

/* Reading has settled this already, where it is allowed. */
static int settle_nibble_order(struct bus *bus)
{
	struct panel *panel = bus->panel;
	int seen = try_pattern(bus);
	bool changed = seen == NOTHING;

	if (panel->data_lines != 4 || panel->may_read)
		return seen;

	if (changed) {
		printf("Trying the other order of the nibbles...\n");
		panel->low_nibble_first ^= true;
		seen = try_pattern(bus);
	}
	if (seen != NOTHING && seen != SKIPPED)
		report_nibble_order(panel, changed);
	return seen;
}

static int check_pattern(struct bus *bus)
{
	static const struct flag flag = { "mirror_bytes", "raio,mirrored-bytes" };
	static const char * const verdicts[] = {
		[STRAIGHT] = "right",
		[SAW] = "each byte is mirrored: look for DB0 to DB7 in reverse order",
		[SHEARED] = "sheared: width and height must be those of the glass",
		[NOTHING] = "not there: see \"The glass is blank or solid\" in troubleshooting.md",
	};
	struct panel *panel = bus->panel;
	int seen = settle_nibble_order(bus);

	if (seen == SAW && panel->chip->can_mirror_bytes) {
		printf("Trying the other order of the bits...\n");
		panel->mirrored_bytes ^= true;
		seen = try_pattern(bus);
		if (seen == STRAIGHT)
			advise_flag(&flag, panel->mirrored_bytes);
	}
	finding("Pattern", "%s", seen == SKIPPED ? "not seen" : verdicts[seen]);
	return seen;
}

static void check_mounting(const struct panel *panel)
{
	static const struct flag invert = { "invert", "raio,invert" };
	int corner, lit;

	/* In the order of the rotations that bring the picture upright. */
	corner = ask(CARD_PATTERN, "abcd", "As the panel will be mounted, where is the square?\n"
		     "  a  top left\n  b  bottom left\n  c  bottom right\n  d  top right");
	if (corner != SKIPPED && 90U * corner != panel_property(panel, "rotation", 0))
		advise_number("rotate", "rotation", 90 * corner);

	lit = ask(CARD_PATTERN, "yn", "Is the square lighter than the background?");
	if (lit == (panel_has(panel, invert.property) ? YES : NO))
		advise_flag(&invert, lit == NO);
}

/* Returns false if the chip cannot come within 10 %, as the driver demands. */
static bool set_refresh(struct bus *bus, unsigned int hz)
{
	unsigned int reached;

	bus->panel->refresh_hz = hz;
	reached = bus->panel->chip->set_refresh(bus);
	bus->panel->chip->switch_on(bus);
	return 10 * reached >= 9 * hz && 10 * reached <= 11 * hz;
}

static void check_flicker(struct bus *bus)
{
	static const char question[] = "Is the picture steady, with no flicker or rolling bands?";
	/* A crystal that is slower than assumed is the likely cause, so the rates rise first. */
	static const unsigned int rates[] = { 80, 90, 100, 120, 140, 60, 50, 40 };
	unsigned int first = bus->panel->refresh_hz;
	int steady;

	show(bus, CARD_FLICKER, MOTIF_HALVES);
	steady = ask(CARD_FLICKER, "yn", question);
	for (size_t i = 0; steady == NO && i < ARRAY_SIZE(rates); i++) {
		if (rates[i] == first || !set_refresh(bus, rates[i]))
			continue;
		printf("Trying %u Hz...\n", rates[i]);
		steady = ask(CARD_FLICKER, "yn", question);
	}

	if (steady != YES) {
		set_refresh(bus, first);
		finding("Flicker", "%s", steady == NO ? "at every rate" : "not seen");
		return;
	}
	finding("Flicker", "none at %u Hz", bus->panel->refresh_hz);
	if (bus->panel->refresh_hz != first)
		advise_number("refresh", "raio,refresh-hz", bus->panel->refresh_hz);
}

static void check_streaming(struct bus *bus)
{
	struct picture solid = { MOTIF_SOLID, .number = CARD_STREAMING, .like_driver = true };
	int whole;

	show(bus, CARD_STREAMING, MOTIF_BLANK);
	if (ask(CARD_STREAMING, "y", "The glass will fill from the top. Are you watching?") != YES)
		return;

	bus->panel->chip->draw(bus, &solid);
	whole = ask(CARD_STREAMING, "yn", "Did it fill without flashing, and are there no gaps?");
	if (whole != SKIPPED)
		report_streaming(bus->panel, whole == YES, "seen");
}

static void check_text(struct bus *bus)
{
	int hole;

	show(bus, CARD_TEXT, MOTIF_SOLID);
	bus->panel->chip->type_spaces(bus);
	bus->panel->chip->switch_on(bus);
	hole = ask(CARD_TEXT, "yn", "Is there a square notch in one edge, near a corner?");
	if (hole != SKIPPED)
		report_text(bus->panel, hole == YES, "seen");
}

static void check_gray_order(struct bus *bus)
{
	static const struct flag flag = { "grey_lsb", "raio,gray-lsb-first" };
	struct panel *panel = bus->panel;
	int seen;

	show(bus, CARD_GRAY, MOTIF_GRAYS);
	seen = ask_about_diagonals(CARD_GRAY);
	if (seen == SAW) {
		printf("Trying the other order of the pixels...\n");
		panel->gray_lsb_first ^= true;
		show(bus, CARD_GRAY, MOTIF_GRAYS);
		seen = ask_about_diagonals(CARD_GRAY);
	}
	if (seen != STRAIGHT) {
		finding("Grey", "%s", seen == SKIPPED ? "not seen" : "wrong");
		return;
	}

	finding("Grey", "right, %s grey_lsb", panel->gray_lsb_first ? "with" : "without");
	/* The driver refuses it on a panel that is not grey. */
	if (panel_has(panel, "raio,grayscale") &&
	    panel->gray_lsb_first != panel_has(panel, flag.property))
		advise_flag(&flag, panel->gray_lsb_first);
}

static void check_gray_shades(struct bus *bus)
{
	struct panel *panel = bus->panel;
	const unsigned int patterns[] = { panel->gray_pattern, 0x0f, 0x55, 0x03, 0x7f };
	int distinct = NO;

	for (size_t i = 0; distinct == NO && i < ARRAY_SIZE(patterns); i++) {
		panel->gray_pattern = patterns[i];
		show(bus, CARD_GRAY, MOTIF_GRAYS);
		distinct = ask(CARD_GRAY, "yn", "Does one half have four different shades?");
	}
	if (distinct != YES) {
		finding("Grey", "%s", distinct == SKIPPED ? "not seen" : "too few shades");
		return;
	}

	finding("Grey", "four shades with gray_pattern=%u", panel->gray_pattern);
	if (panel_has(panel, "raio,grayscale") && panel->gray_pattern != patterns[0])
		advise_number("gray_pattern", "raio,gray-pattern", panel->gray_pattern);
}

/* A line means direct current through the glass, which harms it in time. So this is brief. */
static void check_sleep(struct bus *bus)
{
	static const struct flag flag = { "no_sleep", "raio,no-sleep" };
	const struct chip *chip = bus->panel->chip;
	int blank;

	show(bus, CARD_SLEEP, MOTIF_SOLID);
	if (ask(CARD_SLEEP, "y", "The chip will sleep for a moment. Are you watching?") != YES)
		return;

	chip->sleep(bus);
	sleep_ms(SLEEP_MS);
	chip->start(bus);
	chip->switch_on(bus);
	blank = ask(CARD_SLEEP, "yn", "Did the glass go fully blank, with no line on it?");
	if (blank == SKIPPED)
		return;

	finding("Sleep", "%s", blank == YES ? "switches the glass off" : "leaves a line");
	if (blank == NO)
		advise_flag(&flag, true);
}

static void check_keys(struct bus *bus)
{
	static const struct flag flag = { "keys_transposed", "raio,keys-transposed" };
	static const int as_assumed = 0x10, transposed = 0x01;
	int code;

	show(bus, CARD_KEYS, MOTIF_BLANK);
	if (ask(CARD_KEYS, "y", "Hold the key between KIN0 and KOUT1. Is it down?") != YES)
		return;

	code = bus->panel->chip->read_key(bus);
	if (code < 0) {
		finding("Keys", "none was down");
		return;
	}
	finding("Keys", "KIN0 and KOUT1 give %02Xh", code);
	if (code == (panel_has(bus->panel, flag.property) ? as_assumed : transposed))
		advise_flag(&flag, code == transposed);
}

bool show_cards(struct bus *bus, struct settled settled)
{
	const struct panel *panel = bus->panel;
	const struct chip *chip = panel->chip;
	bool has_gray = chip->gray_fits && chip->gray_fits(panel->width, panel->height);
	int pattern = check_pattern(bus);

	/* On a wrong picture, no other answer could be trusted. */
	if (pattern != STRAIGHT) {
		bus->faults += pattern != SKIPPED;
		return false;
	}

	check_mounting(panel);
	if (chip->set_refresh)
		check_flicker(bus);
	if (chip->advise_streaming && !settled.streaming)
		check_streaming(bus);
	if (chip->type_spaces && has_room_for_cells(panel) && !settled.text)
		check_text(bus);
	if (has_gray && chip->gray_doubt == GRAY_ORDER)
		check_gray_order(bus);
	if (has_gray && chip->gray_doubt == GRAY_SHADES)
		check_gray_shades(bus);
	if (chip->sleep && !panel_has(panel, "raio,no-sleep"))
		check_sleep(bus);
	if (chip->read_key && panel->may_read && panel_has(panel, "linux,keymap"))
		check_keys(bus);
	return true;
}
