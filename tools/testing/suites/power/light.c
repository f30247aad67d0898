// SPDX-License-Identifier: GPL-2.0-only
/* Brightness and contrast. */
#include "power.h"

static char *light_path(const struct panel *panel, const char *file)
{
	return format("/sys/class/backlight/%s/%s", panel->device, file);
}

static int read_number(const char *path)
{
	return atoi(file_read(path));
}

static void write_number(const char *path, int number)
{
	file_write(path, format("%d\n", number));
}

static void dims(const void *name)
{
	struct image *image;
	struct panel *panel = panel_showing(name, &image);
	char *brightness = light_path(panel, "brightness");

	CHECK_EQ(read_number(light_path(panel, "max_brightness")), 255);
	CHECK_EQ(read_number(brightness), 255);
	CHECK_EQ(sim_state(panel, "pwm_duty"), 256);
	for (int level = 0; level <= 255; level++) {
		write_number(brightness, level);
		CHECK_EQ(sim_state(panel, "pwm_duty"), level ? level + 1 : 0);
	}
	CHECK_EQ(file_try_write(brightness, "256"), -EINVAL);
	CHECK_EQ(read_number(light_path(panel, "actual_brightness")), 255);
	glass_check_image(panel, image);
}

static void switches_its_light(const void *name)
{
	struct image *image;
	struct panel *panel = panel_showing(name, &image);

	CHECK_EQ(read_number(light_path(panel, "max_brightness")), 1);
	for (int on = 0; on <= 1; on++) {
		CHECK_EQ(is_lit(panel, ""), !on);
		write_number(light_path(panel, "brightness"), on);
		CHECK_EQ(is_lit(panel, ""), on);
	}
	glass_check_image(panel, image);
}

static void light_obeys_bl_power(void)
{
	struct panel *panel = panel_open("each_ra8806");

	write_number(light_path(panel, "brightness"), 99);
	write_number(light_path(panel, "bl_power"), FB_BLANK_POWERDOWN);
	/* This is what systemd saves, and restores at the next boot. */
	CHECK_EQ(read_number(light_path(panel, "actual_brightness")), 99);
	CHECK(!is_lit(panel, ""));
	blank(panel, FB_BLANK_NORMAL);
	blank(panel, FB_BLANK_UNBLANK);
	CHECK(!is_lit(panel, ""));
	CHECK_EQ(sim_state(panel, "display_on"), 1);
	write_number(light_path(panel, "bl_power"), FB_BLANK_UNBLANK);
	CHECK_EQ(sim_state(panel, "pwm_duty"), 100);
}

static void brightness_waits_for_unblank(void)
{
	struct panel *panel = panel_open("each_ra8806");

	for (int level = FB_BLANK_NORMAL; level <= FB_BLANK_POWERDOWN; level++) {
		blank(panel, level);
		write_number(light_path(panel, "brightness"), 10 * level);
		CHECK(!is_lit(panel, ""));
		CHECK_EQ(read_number(light_path(panel, "actual_brightness")), 10 * level);
		blank(panel, FB_BLANK_UNBLANK);
		CHECK_EQ(sim_state(panel, "pwm_duty"), 10 * level + 1);
	}
}

static void light_ignores_other_screens(void)
{
	struct panel *panel = panel_open("each_ra8806"), *other = panel_open("each_ra8822");

	blank(other, FB_BLANK_UNBLANK);
	blank(other, FB_BLANK_POWERDOWN);
	CHECK(is_lit(panel, ""));
	blank(panel, FB_BLANK_NORMAL);
	blank(other, FB_BLANK_UNBLANK);
	CHECK(!is_lit(panel, ""));
}

/* Switching the lamp on returns an error, although the lamp then recovers and lights. */
static void unblank_with_a_failing_lamp(const struct panel *panel, const struct panel *lamp)
{
	blank(panel, FB_BLANK_NORMAL);
	CHECK(!is_lit(lamp, ""));

	klog_expect("raio-lcd-gpio lamp: a bus transfer failed *");
	klog_expect("raio-lcd-gpio lamp: the panel is back");
	klog_allow("*gpio*rror*");
	file_write(sim_path(lamp, "lose_write"), "1");
	blank(panel, FB_BLANK_UNBLANK);
	sim_wait_state(lamp, "pwm_duty", 256, 1000);
	fb_sync(lamp);
}

static void failed_backlight_is_tried_again(void)
{
	struct panel *lamp = panel_open("lamp"), *panel = panel_open("lit_by_lamp");

	unblank_with_a_failing_lamp(panel, lamp);

	/* With the lamp switched off by hand, each attempt shows. Only one is owed. */
	for (int update = 1; update <= 2; update++) {
		write_number(light_path(lamp, "bl_power"), FB_BLANK_POWERDOWN);
		fb_show(panel, fb_noise(panel, update));
		CHECK_EQ(is_lit(lamp, ""), update == 1);
	}
}

static void failed_backlight_is_still_switched_off(void)
{
	struct panel *lamp = panel_open("lamp"), *panel = panel_open("lit_by_lamp");

	unblank_with_a_failing_lamp(panel, lamp);
	blank(panel, FB_BLANK_NORMAL);
	CHECK(!is_lit(lamp, ""));
}

static void offers_no_control(const void *name)
{
	struct panel *panel = panel_open(name);

	CHECK(!file_exists(panel_path(panel, "contrast")));
	CHECK(!file_exists(panel_path(panel, "max_contrast")));
	CHECK(!file_exists(light_path(panel, "")));
	CHECK(sim_state(panel, "pwm_duty") <= 0);
	CHECK_EQ(sim_state(panel, "contrast"), -1);
}

static bool has_pwm(const struct panel *panel)
{
	return !strcmp(panel_string(panel, "compatible", ""), "raio,ra8806");
}

static void check_contrast(const struct panel *panel, int contrast)
{
	CHECK_EQ(read_number(panel_path(panel, "contrast")), contrast);
	CHECK_EQ(has_pwm(panel) ? sim_state(panel, "pwm_duty") - 1 : sim_state(panel, "contrast"),
		 contrast);
}

static void has_every_contrast(const void *name)
{
	struct image *image;
	struct panel *panel = panel_showing(name, &image);
	int max = has_pwm(panel) ? 255 : 31;

	CHECK_EQ(read_number(panel_path(panel, "max_contrast")), max);
	check_contrast(panel, panel_u32(panel, "raio,contrast", has_pwm(panel) ? 128 : 15));
	for (int contrast = 0; contrast <= max; contrast++) {
		write_number(panel_path(panel, "contrast"), contrast);
		check_contrast(panel, contrast);
	}
	glass_check_image(panel, image);
}

static void refuses_bad_contrast(const void *name)
{
	struct panel *panel = panel_open(name);
	char *contrast = panel_path(panel, "contrast");
	const char * const values[] = {
		has_pwm(panel) ? "256" : "32", "-1", "\n", "high", "1.5", "1 2", "4294967297",
	};

	file_write(contrast, "0x11");
	sim_command(panel, "clear");
	for (size_t i = 0; i < ARRAY_SIZE(values); i++)
		CHECK_EQ(file_try_write(contrast, values[i]), -EINVAL);
	CHECK_EQ(sim_state(panel, "write_cycles"), 0);
	check_contrast(panel, 17);
}

static void keeps_its_contrast(const void *name)
{
	struct panel *panel = panel_open(name);

	blank(panel, FB_BLANK_POWERDOWN);
	write_number(panel_path(panel, "contrast"), 7);
	CHECK_EQ(sim_state(panel, "asleep"), 1);
	blank(panel, FB_BLANK_UNBLANK);
	check_contrast(panel, 7);

	system_suspend();
	sim_wait_state(panel, "display_on", 1, 2000);
	check_contrast(panel, 7);
}

void test_light(void)
{
	test_panels("each_ra8806{,_blind}", dims, "dims");
	test_panels("each_ra8816{,_blind,_spi,_i2c}", switches_its_light, "switches its light");
	TEST(light_obeys_bl_power);
	TEST(brightness_waits_for_unblank);
	TEST(light_ignores_other_screens);
	TEST(failed_backlight_is_tried_again);
	TEST(failed_backlight_is_still_switched_off);
	test_panels("each_{ra8806_supply,ra8822,ra8835}", offers_no_control, "offers no control");
	test_panels("contrast_*", has_every_contrast, "has every contrast");
	test_panels("contrast_ra88??", refuses_bad_contrast, "refuses bad contrast");
	test_panels("contrast_ra88??", keeps_its_contrast, "keeps its contrast");
}
