// SPDX-License-Identifier: GPL-2.0-only
/* raio-check --report, on models in both readings of their datasheets. */
#include <fnmatch.h>
#include <sys/utsname.h>

#include "raio-check.h"

#define ANY_BREACH	"*"
/* Just what the driver does to find out whether the chip has been reset. */
#define READ_AFTER_RESET "@(*CSRR*|*no MREAD*|*power save*)"

/*
 * @advice is all of it, each line cut before its bracket. @finding is part of the summary.
 * A wrong guess breaks the datasheet's rules, and @breach matches the violations that may follow.
 */
static const struct run {
	const char *panel, *options, *advice, *finding, *breach;
	int status;
} runs[] = {
	/* As the driver assumes */
	{ "usual_ra8806", "", "", "Text: overwrites its cell, seen" },
	{ "usual_ra8806", "--read", "Set clock=8000000;", "INTR's status: leaves it" },
	{ "usual_ra8816", "", "", "as by the driver: whole, seen" },
	{ "usual_ra8816", "--read", "", "MCLR: clears itself" },
	{ "usual_ra8822", "", "", "four shades with gray_pattern=63" },
	{ "usual_ra8822", "--read", "", "Text: overwrites its cell, read back" },
	{ "usual_ra8835", "", "", "Sleep: switches the glass off" },
	{ "usual_ra8835", "--read", "Set clock=10000000;", "A reset: loses", READ_AFTER_RESET },
	{ "usual_s1d13700", "", "", "Grey: right, without grey_lsb" },
	{ "usual_s1d13700", "--read", "", "A reset: loses", READ_AFTER_RESET },

	/* In every other reading */
	{ "other_ra8806", "", "Set mirror_bytes;Set refresh=90;Set no_flicker_free;"
	  "Set clear_cells;", "Flicker: none at 90 Hz" },
	{ "other_ra8806", "--read", "Set clock=6000000;Set clear_cells;Set no_flicker_free;"
	  "Set mirror_bytes;Set keys_transposed;", "sets it\n  Enlarged text: *needs read" },
	{ "other_ra8816", "", "Set delay_ns=25000;Set clear_cells;", "damaged, seen", "*busy*" },
	{ "other_ra8816", "--read", "Set clear_cells;Set delay_ns=25000;", "MCLR: stays set",
	  "*busy*" },
	{ "other_ra8822", "", "Set mirror_bytes;Set clear_cells;", "does not overwrite" },
	{ "other_ra8822", "--read", "Set clear_cells;Set mirror_bytes;", "cell, read back" },
	{ "other_ra8835", "", "Set refresh=80;Set no_sleep;", "leaves a line", "*SLEEP IN*" },
	{ "other_ra8835", "--read", "Set clock=8000000;Leave out read;Set check_ms=1000;"
	  "Set no_sleep;", "A reset: keeps", "@(*SLEEP IN*|" READ_AFTER_RESET ")" },
	{ "other_s1d13700", "", "Set grey_lsb;", "Grey: right, with grey_lsb" },

	/* With that advice taken, and taken where it is wrong */
	{ "mended_ra8806", "--read", "", "Crystal: 6.0 MHz" },
	{ "mended_ra8816", "", "", "whole, seen" },
	{ "mended_ra8835", "", "", "none at 70 Hz" },
	{ "needless_ra8822", "", "Leave out low_nibble;Leave out mirror_bytes;Leave out invert;"
	  "Leave out clear_cells;", "the high nibble goes first", ANY_BREACH },

	{ "nibble_ra8806", "", "Set low_nibble;", "the low nibble goes first", ANY_BREACH },
	{ "nibble_ra8816", "--read", "Set low_nibble;", "the low nibble goes first", ANY_BREACH },
	{ "nibble_ra8822", "--read", "Set low_nibble;", "the low nibble goes first", ANY_BREACH },
	{ "mute_ra8835", "--read", "Leave out read;", "although writing works", ANY_BREACH,
	  WIRING_FAULT },
	{ "mute_6800", "--read", "Leave out read;Leave out touch;Leave out keys;",
	  "(in a node: rw-gpios)", ANY_BREACH, WIRING_FAULT },
	{ "gray_ra8806", "", "Set grey_lsb;", "Grey: right, with grey_lsb" },
};

static void check_advice(const char *summary, const char *expected)
{
	char *lines = strdup(strstr(summary, "Overlay parameters:")), advice[400] = "";

	for (char *line = strtok(lines, "\n"); line; line = strtok(NULL, "\n"))
		if (strstr(line, " (in a node: "))
			strcat(strncat(advice, line + 2, strcspn(line, "(") - 3), ";");
	CHECK_MSG(!strcmp(advice, expected), "not \"%s\" in:\n%s", expected, summary);
	if (!*expected)
		check_says(summary, "no change is advised");
}

static void check_finding(const char *summary, const char *finding)
{
	CHECK_MSG(!fnmatch(format("*%s*", finding), summary, 0), "no \"%s\" in:\n%s", finding,
		  summary);
}

static void forgive(const struct panel *panel, const char *breach)
{
	char *lines = file_read(sim_path(panel, "violations"));

	for (char *line = strtok(lines, "\n"); line; line = strtok(NULL, "\n"))
		CHECK_MSG(!fnmatch(breach, line, FNM_EXTMATCH), "violation: %s", line);
	sim_command(panel, "forgive");
}

static void advises(const void *row)
{
	const struct run *run = row;
	struct owner owner = { panel_plug(run->panel), .keep_cards = strstr(run->panel, "gray") };
	char *summary = owner_runs_report(&owner, run->options, run->status);

	if (run->breach)
		forgive(owner.panel, run->breach);
	check_advice(summary, run->advice);
	check_finding(summary, run->finding);
	if (!*run->options)
		CHECK_EQ(sim_state(owner.panel, "read_cycles"), 0);
}

static void takes_the_owners_word(void)
{
	struct owner owner = {
		.panel = panel_plug("gray_ra8822"),
		.corner = "b", .lighter = "n", .gray_patterns_refused = 1,
	};

	check_advice(owner_runs_report(&owner, "", NO_FAULT),
		     "Set rotate=90;Set invert;Set gray_pattern=15;");
}

static char *run_unattended(const struct panel *panel, const char *typed, const char *options,
			    int status)
{
	return program_finish(program_start("printf '%s' | raio-check-2 --report --node=%s %s",
					    typed, panel->name, options), status);
}

static void names_board_kernel_and_node(void)
{
	struct panel *panel = panel_plug("mended_ra8806");
	char *output = run_unattended(panel, "", "--read", NO_FAULT);
	struct utsname system;

	CHECK_OK(uname(&system));
	check_says(output, format("Board: linux,dummy-virt\nKernel: %s ", system.release));
	check_says(output, "Node: /mended_ra8806\n");
	check_says(output, "  clock-frequency = <6000000>;\n  compatible = \"raio,ra8806\";\n");
	check_says(output, "  raio,mirrored-bytes;\n");
	check_says(output, "  Pattern: not seen\n");
	shell("cat >/out/report.txt <<'END'\n%sEND", output);
}

static void notices_a_slow_fill(void)
{
	char *output = run_unattended(panel_plug("slow_fill"), "", "--read", NO_FAULT);

	check_advice(output, "Set clock=4000000;Leave out read;Leave out busy;");
}

static void does_not_guess_the_crystal(void)
{
	struct panel *panel = panel_plug("usual_ra8835");
	char *output;

	sim_command(panel, "stick-busy 1");
	output = run_unattended(panel, "", "--read", NO_FAULT);
	forgive(panel, READ_AFTER_RESET);
	check_says(output, "Crystal: the scan could not be timed");
	check_advice(output, "");
}

static void asks_again_and_skips(void)
{
	char *output = run_unattended(panel_plug("usual_ra8835"), "?\\n A\\n\\n", "", NO_FAULT);

	check_says(output, "  Pattern: right\n  Flicker: not seen\nOverlay");
	check_advice(output, "");
}

static void fails_on_a_wrong_picture(void)
{
	struct panel *panel = panel_plug("usual_ra8816");

	check_says(run_unattended(panel, "c\\n", "", WIRING_FAULT), "  Pattern: sheared");
	check_says(run_unattended(panel, "d\\n", "", WIRING_FAULT), "  Pattern: not there");
}

static void puts_a_wiring_fault_in_the_summary(void)
{
	struct owner owner = { panel_plug("usual_ra8806") };

	sim_command(owner.panel, "swap 1 2");
	check_finding(owner_runs_report(&owner, "--read", WIRING_FAULT),
		      "Fault: DB1 * and DB2 * are swapped");
	sim_command(owner.panel, "forgive");
}

void test_report(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(runs); i++)
		test_row(advises, &runs[i], "report %s %s", runs[i].panel,
			 *runs[i].options ? "reading" : "write-only");
	test_run(takes_the_owners_word, "report takes the owner's word");
	test_run(names_board_kernel_and_node, "report names board, kernel and node");
	test_run(notices_a_slow_fill, "report notices a slow fill");
	test_run(does_not_guess_the_crystal, "report does not guess the crystal");
	test_run(asks_again_and_skips, "report asks again, and skips");
	test_run(fails_on_a_wrong_picture, "report fails on a wrong picture");
	test_run(puts_a_wiring_fault_in_the_summary, "report has a wiring fault in its summary");
}
