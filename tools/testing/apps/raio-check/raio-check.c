// SPDX-License-Identifier: GPL-2.0-only
/* raio-check, on both libgpiods, against what its manual page promises. */
#include "raio-check.h"
#include "raio-sim-pins.h"

static unsigned int gpiod_major;

static char *raio_check(int status, const char *options)
{
	return program_finish(program_start("raio-check-%u --time=0 %s", gpiod_major, options),
			      status);
}

static char *check_node(const struct panel *panel, int status, const char *options)
{
	return raio_check(status, format("--node=%s %s", panel->name, options));
}

void check_says(const char *output, const char *words)
{
	CHECK_MSG(strstr(output, words), "no \"%s\" in:\n%s", words, output);
}

static char *gpio_controller(const struct panel *panel)
{
	char *pattern = format("/sys/bus/platform/devices/sim_%s/gpiochip*", panel->name);

	return basename(file_find(pattern));
}

static void check_pattern(const struct panel *panel)
{
	unsigned int width = panel->look.width, height = panel->look.height;
	struct image *image = image_new(width, height);

	image_fill(image, 0, 0, width, height, WHITE);
	image_fill(image, 1, 1, width - 2, height - 2, BLACK);
	image_fill(image, 0, 0, 16, 16, WHITE);
	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = y % 32; x < width; x += 32)
			image_fill(image, x, y, 1, 1, WHITE);
	glass_check_image(panel, image);
	CHECK_EQ(sim_state(panel, "noise_shown"), 0);
}

static void shows_pattern(const void *name)
{
	struct panel *panel = panel_plug(name);

	check_node(panel, NO_FAULT, "");
	check_pattern(panel);
	if (!strstr(name, "ra8816"))
		CHECK_RANGE(sim_state(panel, "frame_millihz"), 63000, 77000);
	picture_save(glass_read(panel), format("/out/%s.pgm", panel->name));
}

static void passes_good_wiring(const void *name)
{
	struct panel *panel = panel_plug(name);

	check_says(check_node(panel, NO_FAULT, "--read"), "The chip answers");
	check_pattern(panel);
}

static void reads_only_when_told(const void *name)
{
	struct panel *panel = panel_plug(name);

	check_says(check_node(panel, NO_FAULT, ""), "Nothing was read");
	CHECK_EQ(sim_state(panel, "read_cycles"), 0);
	check_pattern(panel);
}

/* The node knows nothing of the slow crystal or of the other readings. */
static void is_safe_in_other_readings(const void *name)
{
	struct panel *panel = panel_plug(name);
	bool mirrored = strstr(name, "ra8806") || strstr(name, "ra8822");

	check_node(panel, NO_FAULT, mirrored ? "--read --mirror-bytes" : "--read");
	check_pattern(panel);
}

static void names_the_nibble_order(void)
{
	struct panel *panel = panel_plug("nibble_ra8806");

	check_says(check_node(panel, WIRING_FAULT, "--read"), "Set low_nibble");
	sim_command(panel, "forgive");
	check_node(panel, NO_FAULT, "--read --low-nibble");
	check_pattern(panel);
}

static void lights_the_glass(void)
{
	struct panel *pwm = panel_plug("read_ra8806"), *switched = panel_plug("read_ra8816");

	check_node(pwm, NO_FAULT, "");
	CHECK_EQ(sim_state(pwm, "pwm_duty"), 256);
	CHECK_RANGE(sim_state(pwm, "pwm_hz"), 400, 799);
	check_node(switched, NO_FAULT, "");
	CHECK_EQ(sim_state(switched, "backlight"), 1);
	CHECK_EQ(sim_state(switched, "contrast"), 21);
}

static bool line_is_high(const struct panel *panel, unsigned int line)
{
	return sim_state(panel, "lines") >> line & 1;
}

static void run_its_advice(const char *output)
{
	CHECK_MSG(strstr(output, "echo "), "no command in:\n%s", output);
	output = strstr(output, "echo ");
	shell("sudo() { \"$@\"; }; %.*s", (int)strcspn(output, "\n"), output);
}

/* The driver leaves the light off, and blue glass shows nothing without it. */
static void lights_a_backlight_on_a_gpio(void)
{
	struct panel *panel = panel_open("lit");

	fb_close(panel);
	panel_unbind(panel);
	CHECK(!line_is_high(panel, SIM_SPARE));
	run_its_advice(check_node(panel, NO_FAULT, ""));
	check_node(panel, NO_FAULT, "");
	CHECK(line_is_high(panel, SIM_SPARE));
}

/* On some kernels the Raspberry Pi 5's header is gpiochip4, and gpiochip0 is inside the board. */
static void adds_a_line_on_the_nodes_controller(void)
{
	struct panel *panel;

	panel_plug("read_ra8816");
	panel = panel_plug("write_ra8816");
	CHECK(strcmp(gpio_controller(panel), "gpiochip0"));
	check_says(check_node(panel, NO_FAULT, "--read --rd=10"), "The chip answers");
}

/* An output keeps its level after the program has ended, as on the Pi and the BeagleBone. */
static void lets_go_of_a_shorted_line(void)
{
	struct panel *panel = panel_plug("write_ra8806");

	sim_command(panel, "stuck 3 1");
	check_node(panel, WIRING_FAULT, "");
	sim_command(panel, "mend");
	CHECK(line_is_high(panel, 3));
}

/* Left in reset, or asleep on some modules, the chip puts DC on the glass. */
static void is_stopped_while(const void *state)
{
	struct panel *panel = panel_plug(strcmp(state, "asleep") ? "usual_ra8822" : "usual_ra8835");
	struct program *program;

	/* Card 1 is right; three questions are skipped; yes, let it sleep. */
	shell("printf 'a\\n\\n\\n\\ny\\n' >/tmp/answers");
	program = program_start("exec raio-check-2 --report --node=%s </tmp/answers", panel->name);
	sim_wait_state(panel, state, 1, 10000);
	program_stop(program);
	CHECK_EQ(sim_state(panel, state), 0);
	CHECK(!strstr(program_output(program), "paste from here"));
}

static void refuses_a_clock_in_megahertz(void)
{
	test_set_timeout(5);
	check_says(check_node(panel_plug("in_megahertz"), BAD_USAGE, ""), "clock-frequency is 8");
}

static void takes_pins_from_options(const void *name)
{
	struct panel *panel = panel_plug(name);
	char *lines = gpio_controller(panel);

	raio_check(NO_FAULT, format("--chip=RA8835 --size=128x64 --gpiochip=%s --rs=%s:8 %s", lines,
				    lines, "--data=0,1,2,3,4,5,6,7 --wr=9 --rd=10 --read"));
	check_pattern(panel);
}

/* These panels have no RESET, so the chip is as the driver left it. */
static void takes_over_from_driver(const void *name)
{
	struct panel *panel = panel_open(name);
	char *output = check_node(panel, NO_GPIO, ""), *lines = gpio_controller(panel);

	check_says(output, format("RS (%s:%d) is held by \"rs\"", lines, SIM_RS));
	check_says(output, format("echo %s | sudo tee", panel->device));
	fb_close(panel);
	run_its_advice(output);

	check_node(panel, NO_FAULT, "");
	check_pattern(panel);
}

/* Puts a fault in, and demands that raio-check reports that fault alone. */
static void check_fault(const char *name, const char *fault, const char *options,
			const char *verdict)
{
	struct panel *panel = panel_plug(name);
	char *output;

	sim_command(panel, "%s", fault);
	output = check_node(panel, WIRING_FAULT, options);
	sim_command(panel, "forgive");

	/* Leave the GPIO controller's name out of the comparison. */
	for (char *at; (at = strstr(output, "gpiochip"));)
		memmove(at, strchr(at, ':') + 1, strlen(strchr(at, ':')));
	check_says(output, format("Fault: %s", verdict));
	CHECK_MSG(!strstr(strstr(output, "Fault: ") + 1, "Fault: "), "%s gave:\n%s", fault, output);
	panel_remove(panel);
}

static unsigned int data_lines(const char *name)
{
	return strstr(name, "nibble") ? 4 : 8;
}

static void names_stuck_data_lines(const void *name)
{
	for (unsigned int pin = SIM_DB0; pin <= SIM_DB7; pin++)
		check_fault(name, format("stuck %u %u", pin, pin % 2), "",
			    format("DB%u (%u) is stuck %s", pin, pin, pin % 2 ? "high" : "low"));
}

static void names_open_data_lines(const void *name)
{
	for (unsigned int pin = 0; pin < data_lines(name); pin += 3)
		check_fault(name, format("open %u", pin), "--read",
			    format("DB%u (%u) is open", pin, pin));
}

static void check_swap(const char *name, unsigned int a, unsigned int b)
{
	check_fault(name, format("swap %u %u", a, b), "--read",
		    format("DB%u (%u) and DB%u (%u) are swapped", a, a, b, b));
}

/* Neighbours are the likely mistake, and those at the top are the hardest to see. */
static void names_swapped_data_lines(const void *name)
{
	unsigned int last = data_lines(name) - 1;

	check_swap(name, 0, 1);
	check_swap(name, last - 2, last - 1);
	check_swap(name, last - 2, last);
	check_swap(name, last - 1, last);
}

static void names_reversed_data_lines(void)
{
	struct panel *panel = panel_plug("read_ra8806");
	char *lines = gpio_controller(panel);
	char *options = format("--read --gpiochip=%s --data=7,6,5,4,3,2,1,0", lines);

	check_says(check_node(panel, WIRING_FAULT, options), "DB0 to DB7 are in reverse order");
	sim_command(panel, "forgive");
}

static const struct fault {
	const char *panel;
	const char *command;
	const char *verdict;
} faults[] = {
	{ "read_ra8806", "stuck 8 0", "RS (8) is stuck low" },
	{ "read_ra8816", "stuck 9 1", "WR (9) is stuck high" },
	{ "read_ra8822", "stuck 10 0", "RD (10) is stuck low" },
	{ "read_ra8835", "stuck 11 1", "CS (11) is stuck high" },
	{ "read_ra8806", "stuck 12 0", "RESET (12) is stuck low" },
	{ "read_6800", "stuck 10 0", "E (10) is stuck low" },
	{ "read_ra8806", "stuck 13 0", "BUSY (13) does not follow the chip" },
	{ "read_ra8822", "open 13", "BUSY (13) does not follow the chip" },
	{ "read_ra8806", "swap 9 10", "WR (9) and RD (10) are swapped" },
	{ "read_ra8835", "swap 9 10", "WR (9) and RD (10) are swapped" },
	{ "read_s1d13700", "swap 9 10", "WR (9) and RD (10) are swapped" },
	{ "read_ra8806", "open 10", "the module drives no data line: check power, RD, CS" },
	{ "read_ra8822", "open 11", "the module drives no data line: check power, RD, CS" },
	{ "read_6800", "unplug", "the module drives no data line: check power, E, R/W, CS" },
	{ "read_ra8806", "open 9", "the RA8806 does not obey: check the chip's type, power, WR" },
	{ "read_ra8835", "open 8", "the RA8835 does not obey: check the chip's type, power, WR" },
	{ "read_ra8806", "stuck-far 3 0", "DB3 (3) always reads low" },
	{ "read_ra8822", "stuck-far 4 1", "DB4 (4) always reads high" },
	{ "read_ra8816", "stuck-far 6 0", "DB6 (6) always reads low" },
	{ "read_ra8835", "stuck-far 5 0", "DB5 (5) always reads low" },
};

static void names_fault(const void *row)
{
	const struct fault *fault = row;

	check_fault(fault->panel, fault->command, "--read", fault->verdict);
}

#define PINS "--chip=ra8806 --data=0,1,2,3,4,5,6,7 --rs=8"

static const struct refusal {
	int status;
	const char *options;
	const char *words;
} refusals[] = {
	{ NO_FAULT, "--help", "WILL DAMAGE THE BOARD" },
	{ BAD_USAGE, "", "several panels; choose one:\n  --node=/" },
	{ BAD_USAGE, "--node=switched_off", "no such panel" },
	{ BAD_USAGE, "--node=/bus_serial/serial@3c", "SPI and I2C panels cannot be checked" },
	{ BAD_USAGE, "--colour", "try --help" },
	{ BAD_USAGE, "--chip=ra8875", "expected ra8806, ra8816, ra8822, ra8835 or s1d13700" },
	{ BAD_USAGE, "--chip=sed1330 --data=0,1,2,3", "the RA8835 needs 8 data lines" },
	{ BAD_USAGE, "--chip=ra8835 --data=0,1,2,3", "needs 8 data lines" },
	{ BAD_USAGE, "--chip=ra8806 --data=0,1,2,3,4,5,6,7,8", "too many lines" },
	{ BAD_USAGE, PINS " --wr=9 --rw=10", "either --wr" },
	{ BAD_USAGE, PINS " --wr=-1", "--wr: expected a number" },
	{ BAD_USAGE, PINS " --wr=8", "RS and WR are the same line" },
	{ BAD_USAGE, PINS " --wr=9 --read", "--read needs RD" },
	{ BAD_USAGE, PINS " --wr=9 --divider=5", "4, 8 or 16" },
	{ BAD_USAGE, PINS " --wr=9 --chip=ra8816 --mirror-bytes", "cannot mirror bytes" },
	{ BAD_USAGE, PINS " --wr=9 --size=640x480", "cannot show 640x480" },
	{ NO_GPIO, PINS " --wr=9 --gpiochip=gpiochip99", "cannot open line 0 of /dev/gpiochip99" },
	{ NO_GPIO, "--node=read_ra8806", "the GPIO controller of data-gpios has no driver" },
};

static void refuses(const void *row)
{
	const struct refusal *refusal = row;

	check_says(raio_check(refusal->status, refusal->options), refusal->words);
}

static void refuses_missing_line(const void *name)
{
	struct panel *panel = panel_plug(name);

	check_says(check_node(panel, NO_GPIO, format("--cs=%s:99", gpio_controller(panel))),
		   "CS: cannot open line 99");
}

/* Between them these use every call into libgpiod. */
static void test_library(unsigned int major)
{
	char *library = format("libgpiod %u", major);

	gpiod_major = major;
	test_row(takes_pins_from_options, "read_ra8835", "%s takes pins from options", library);
	test_row(names_stuck_data_lines, "write_ra8806", "%s names stuck data lines", library);
	test_row(names_open_data_lines, "read_ra8806", "%s names open data lines", library);
	test_row(refuses_missing_line, "write_ra8806", "%s refuses a missing line", library);
	test_row(takes_over_from_driver, "write_ra8816", "%s says who has a line", library);
}

int main(void)
{
	test_library(2);
	test_library(1);

	test_panels("write_*", shows_pattern, "shows the pattern");
	test_panels("read_*", passes_good_wiring, "passes good wiring");
	test_panels("read_{ra8822,6800}", reads_only_when_told, "reads only when told");
	test_panels("read_nibble_ra88{06,22}", takes_over_from_driver, "takes over");
	test_panels("write_ra8835", takes_over_from_driver, "takes over");
	test_panels("other_*", is_safe_in_other_readings, "is safe in other readings");
	TEST(names_the_nibble_order);
	TEST(lights_the_glass);
	TEST(lights_a_backlight_on_a_gpio);
	TEST(adds_a_line_on_the_nodes_controller);
	TEST(lets_go_of_a_shorted_line);
	test_row(is_stopped_while, "in_reset", "ends a reset before it stops");
	test_row(is_stopped_while, "asleep", "wakes the chip before it stops");
	TEST(refuses_a_clock_in_megahertz);

	test_panels("read_{ra8816,ra8822,ra8835,s1d13700,nibble_ra8806}", names_open_data_lines,
		    "names open data lines");
	test_panels("read_{ra88*,s1d13700,nibble_ra8806}", names_swapped_data_lines,
		    "names swapped data lines");
	TEST(names_reversed_data_lines);
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++)
		test_row(names_fault, &faults[i], "%s with %s", faults[i].panel, faults[i].command);
	for (size_t i = 0; i < ARRAY_SIZE(refusals); i++)
		test_row(refuses, &refusals[i], "answers \"%s\"", refusals[i].options);
	test_report();
	return test_summary();
}
