// SPDX-License-Identifier: GPL-2.0-only
/* Answers the questions of raio-check --report from what the simulated glass shows. */
#include "raio-check.h"

#define PROMPT		"] > "
#define SUMMARY		"--- raio-check report"
#define STEADY_MILLIHZ	63000

static unsigned int level_at(const struct picture *glass, unsigned int x, unsigned int y)
{
	return glass->level[y * glass->width + x];
}

static bool has_size(const struct owner *owner, const struct picture *glass)
{
	return glass->width == owner->panel->look.width &&
	       glass->height == owner->panel->look.height;
}

/* Three blocks by five, in the middle. */
static unsigned int number_shown(const struct picture *glass)
{
	static const char * const digits[] = {
		[1] = " # |## | # | # |###", [2] = "###|  #|###|#  |###",
		[3] = "###|  #|###|  #|###", [4] = "# #|# #|###|  #|  #",
		[5] = "###|#  |###|  #|###", [6] = "###|#  |###|# #|###",
		[7] = "###|  #|  #|  #|  #",
	};
	unsigned int left = glass->width / 2 - 8, height = glass->height / 16;
	char seen[] = "   |   |   |   |   ";

	for (unsigned int i = 0; i < 15; i++)
		if (level_at(glass, left + i % 3 * 8, (5 + i / 3) * height))
			seen[i + i / 3] = '#';
	for (unsigned int digit = 1; digit < ARRAY_SIZE(digits); digit++)
		if (!strcmp(seen, digits[digit]))
			return digit;
	return 0;
}

/* By the diagonal that starts at (32, 0). */
static const char *look_at_diagonals(const struct picture *glass)
{
	if (level_at(glass, 33, 1) && level_at(glass, 34, 2) && level_at(glass, 38, 6))
		return "a";
	return level_at(glass, 8, 8) ? "b" : "d";
}

/* In the top lines, which the number leaves alone. */
static unsigned int count_clear(const struct picture *glass)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < 16 * glass->width; i++)
		count += !glass->level[i];
	return count;
}

static bool has_four_shades(const struct picture *glass)
{
	for (unsigned int shade = 0; shade < 4; shade++)
		if (level_at(glass, shade * glass->width / 4 + 4, glass->height - 2) != shade)
			return false;
	return true;
}

static bool had_dc_on_the_glass(const struct owner *owner)
{
	return strstr(file_read(sim_path(owner->panel, "violations")), "SLEEP IN");
}

static const char *yes_if(bool condition)
{
	return condition ? "Yes" : "n";
}

static const char *answer(struct owner *owner, const struct picture *glass, const char *question)
{
	if (strstr(question, "What does the glass show"))
		return look_at_diagonals(glass);
	if (strstr(question, "where is the square"))
		return owner->corner ? owner->corner : "a";
	if (strstr(question, "lighter"))
		return owner->lighter ? owner->lighter : "y";
	if (strstr(question, "steady"))
		return yes_if(sim_state(owner->panel, "frame_millihz") >= STEADY_MILLIHZ);
	if (strstr(question, "no gaps"))
		return yes_if(!count_clear(glass));
	if (strstr(question, "notch"))
		return yes_if(count_clear(glass) == 16 * 16);
	if (strstr(question, "four different shades"))
		return yes_if(has_four_shades(glass) && !owner->gray_patterns_refused--);
	if (strstr(question, "fully blank"))
		return yes_if(!had_dc_on_the_glass(owner));
	if (strstr(question, "Hold the key between KIN0 and KOUT1"))
		sim_command(owner->panel, "key-down 0 1");
	else
		CHECK_MSG(strstr(question, "Are you watching"), "unknown: %s", question);
	return "y";
}

static void look_and_answer(struct owner *owner, int keyboard, const char *question)
{
	struct picture *glass = glass_read(owner->panel);
	unsigned int card = atoi(strstr(question, "Card ") + strlen("Card "));
	const char *reply = has_size(owner, glass) ? answer(owner, glass, question) : "d";

	/* Unless the picture is lost, or the bytes that draw it may be. */
	if (strcmp(reply, "d") && !strstr(question, "no gaps"))
		CHECK_EQ(number_shown(glass), card);
	if (owner->keep_cards)
		picture_save(glass, format("/out/%s-card-%u.pgm", owner->panel->name, card));
	CHECK_OK(dprintf(keyboard, "%s\n", reply));
	free(glass);
}

char *owner_runs_report(struct owner *owner, const char *options, int status)
{
	struct program *program;
	size_t answered = 0;
	int keyboard;

	shell("rm -f /tmp/keyboard; mkfifo /tmp/keyboard");
	keyboard = CHECK_OK(open("/tmp/keyboard", O_RDWR | O_CLOEXEC));
	program = program_start("raio-check-2 --report --node=%s %s </tmp/keyboard",
				owner->panel->name, options);
	for (;;) {
		char *output = program_output(program);

		if (strstr(output, SUMMARY))
			return strstr(program_finish(program, status), SUMMARY);
		if (strstr(output + answered, PROMPT)) {
			look_and_answer(owner, keyboard, output + answered);
			answered = strlen(output);
		}
		free(output);
		sleep_ms(50);
	}
}
