// SPDX-License-Identifier: GPL-2.0-only
/* Ways to wire a panel, kinds of GPIO controller, and several panels at once. */
#include "guest.h"
#include "raio-sim-pins.h"

#define ROUNDS		3
#define FAILURES	40

static void shows_scenes(const void *name)
{
	scenes_run(name);
}

static void lines_on_two_controllers(void)
{
	struct panel *expander = panel_plug("expander");

	scenes_run("mixed");
	CHECK(sim_state(expander, "set_calls") > 0);
}

static void set_multiple_is_used(void)
{
	struct panel *panel = scenes_run("multiple");

	sim_command(panel, "clear");
	fb_show(panel, fb_noise(panel, 1));
	CHECK(sim_state(panel, "set_multiple_calls") > sim_state(panel, "write_cycles") / 4);
}

/* A line that is open drain or open source must never be driven the other way. */
static void leaves_one_level_to_the_resistor(const void *name)
{
	struct panel *panel = scenes_run(name);
	bool drain = strcmp(name, "open_source");
	char *driven = file_read(sim_path(panel, drain ? "driven_high" : "driven_low"));
	int64_t lines = ~0;

	if (!strcmp(name, "open_drain_wr"))
		lines = 1 << SIM_WR;
	else if (!drain)
		lines = 1 << SIM_E | 1 << SIM_RW;
	CHECK_EQ(strtoll(driven, NULL, 0) & lines, 0);
}

/* As when an I2C expander does not acknowledge: one write after another is lost. */
static void survives_lost_gpio_writes(const void *name)
{
	struct panel *panel = panel_open(name);
	char *countdown = sim_path(panel, "lose_write");

	klog_allow(format("raio-lcd-gpio %s: *", panel->device));
	/* gpiolib's own. */
	klog_allow("*gpio*rror*");
	for (unsigned int i = 1; i <= FAILURES; i++) {
		struct image *image = fb_noise(panel, i);

		file_write(countdown, format("%u", i < FAILURES / 2 ? i : 2 * i));
		fb_show(panel, image);
		CHECK_STR(file_read(countdown), "0");
	}
	/* The reset line is a GPIO too. */
	for (unsigned int i = 1; i <= 2; i++) {
		int64_t resets = sim_state(panel, "resets");

		file_write(countdown, format("%u", i));
		file_write(panel_path(panel, "reset"), "1");
		CHECK(sim_state(panel, "resets") > resets);
		CHECK_EQ(sim_state(panel, "display_on"), 1);
	}
	CHECK(!strstr(file_read(sim_path(panel, "violations")), "both drive"));
	sim_command(panel, "forgive");
	scenes_check(panel);
}

/* A frame ends with RS high, so the first GPIO write for the next one takes RS low. */
static void survives_a_lost_write_to_spi_rs(void)
{
	struct panel *panel = panel_open("spi_rs");

	fb_show(panel, fb_noise(panel, 1));
	CHECK(sim_state(panel, "lines") & 1 << SIM_RS);

	klog_expect(format("raio-lcd-spi %s: a bus transfer failed *", panel->device));
	klog_expect("*: the panel is back");
	klog_allow("*gpio*rror*");
	file_write(sim_path(panel, "lose_write"), "1");
	fb_show(panel, fb_noise(panel, 2));
	CHECK_STR(file_read(panel_path(panel, "errors")), "1");
}

static void four_panels_at_once(void)
{
	struct panel *panels[] = {
		panel_open("four_ra8806"), panel_open("four_ra8835"),
		panel_open("four_ra8822"), panel_open("four_ra8816"),
	};
	struct image *images[ARRAY_SIZE(panels)];

	for (unsigned int round = 0; round < ROUNDS; round++) {
		/* No sync in between, so that the flushes overlap. */
		for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
			images[i] = fb_noise(panels[i], round * ARRAY_SIZE(panels) + i);
			fb_write(panels[i], images[i]);
		}
		for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
			fb_sync(panels[i]);
			glass_check_image(panels[i], images[i]);
		}
	}
}

static void twins_keep_apart(void)
{
	struct panel *busy = panel_open("twin_a"), *quiet = panel_open("twin_b");
	struct image *still = fb_noise(quiet, 1);
	int64_t cycles;

	fb_show(quiet, still);
	cycles = sim_state(quiet, "write_cycles");

	fb_set_depth(busy, 8);
	scenes_check(busy);
	CHECK_OK(ioctl(busy->fd, FBIOBLANK, FB_BLANK_POWERDOWN));
	panel_remove(busy);

	CHECK_EQ(sim_state(quiet, "write_cycles"), cycles);
	glass_check_image(quiet, still);
	scenes_check(quiet);
}

/* Without a reset line, the second probe meets a chip that the first put to sleep. */
static void binds_again(const void *name)
{
	struct panel *panel = panel_open(name);

	fb_show(panel, fb_noise(panel, 1));
	fb_close(panel);
	panel_unbind(panel);
	CHECK_EQ(sim_state(panel, "display_on"), 0);

	panel_bind(panel);
	fb_open(panel);
	fb_sync(panel);
	glass_check_image(panel, fb_image(panel));
	fb_show(panel, fb_noise(panel, 2));
}

int main(void)
{
	test_panels("{any_order,only_*,every_line,sleeping_*}", shows_scenes, "shows the scenes");
	test_panels("{only_rd,every_line,four_*}", binds_again, "binds again");
	test_panels("open_*", leaves_one_level_to_the_resistor, "is driven one way only");
	test_panels("failing_*", survives_lost_gpio_writes, "survives lost GPIO writes");
	TEST(survives_a_lost_write_to_spi_rs);
	TEST(lines_on_two_controllers);
	TEST(set_multiple_is_used);
	TEST(four_panels_at_once);
	TEST(twins_keep_apart);
	return test_summary();
}
