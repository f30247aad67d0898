// SPDX-License-Identifier: GPL-2.0-only
/*
 * The RA8806 model's graphics against the ZX320240F's sample program and the
 * specification's examples. Registers are given by number, as they are there.
 */
#include "rig.h"

static u8 even_lines, odd_lines;

/* The sample's LCM_INIT and LCM_CLR */
static void start(void)
{
	rig_start(&sim_ra8806);
	regs_write(BYTES(0x00, 0x00, 0x01, 0x04, 0x03, 0x00, 0x0f, 0x00, 0x10, 0x00, 0x11, 0x00,
			 0x12, 0x11, 0x21, 0x27, 0x31, 0xef, 0x40, 0x00, 0x50, 0x00, 0x20, 0x27,
			 0x30, 0xef, 0x60, 0x00, 0x61, 0x00, 0x62, 0x00, 0x70, 0x00, 0x71, 0x00,
			 0x72, 0x00, 0x80, 0x20, 0x90, 0x00, 0xa0, 0x00, 0xa1, 0x00, 0xa2, 0x00,
			 0xa2, 0x00, 0xa3, 0x00, 0xa4, 0x00, 0xd0, 0x00, 0xd1, 0x00, 0xe0, 0x00,
			 0xf0, 0x00, 0xf1, 0x00));
	regs_write(BYTES(0xe0, 0x00, 0xf0, reg_read(0xf0) | 0x08, 0x00, 0x04, 0x60, 0, 0x70, 0));
}

static u8 frame(u32 x, u32 y)
{
	return x < 3 || x >= 317 || y < 3 || y >= 237 ? 3 : 0;
}

static void sample_frame(void)
{
	start();
	CHECK_EQ(lit_pixels(), 0);
	memory_repeat(0xff, 3 * 0x28);
	for (u32 line = 0; line < 0xea; line++) {
		memory_write(BYTES(0xe0));
		memory_repeat(0x00, 0x26);
		memory_write(BYTES(0x07));
	}
	memory_repeat(0xff, 3 * 0x28);
	check_glass(320, 240, frame);
	CHECK_EQ(panel->count.noise_shown, 0);
}

static u8 lattice(u32 x, u32 y)
{
	return (y % 2 ? odd_lines : even_lines) << x % 8 & 0x80 ? 3 : 0;
}

static void sample_stripes_and_chequers(void)
{
	static const u8 patterns[][2] = {
		{ 0xff, 0x00 }, { 0x00, 0xff }, { 0xaa, 0xaa },
		{ 0x55, 0x55 }, { 0xaa, 0x55 }, { 0x55, 0xaa },
	};

	start();
	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++) {
		even_lines = patterns[i][0];
		odd_lines = patterns[i][1];
		regs_write(BYTES(0x60, 0, 0x70, 0));
		for (u32 line = 0; line < 0x78; line++) {
			memory_repeat(even_lines, 0x28);
			memory_repeat(odd_lines, 0x28);
		}
		check_glass(320, 240, lattice);
	}
}

static void starts_with_noise(void)
{
	rig_start(&sim_ra8806);
	CHECK_EQ(lit_pixels(), 0);
	reg_write(0x00, 0x04);
	CHECK_RANGE(lit_pixels(), 37000, 40000);
	CHECK_EQ(panel->count.noise_shown, 1);
}

/* Section 6-2-2. Its left edge, 09h, is pixel 72, though it says 80. */
static u8 first_window(u32 x, u32 y)
{
	return x >= 72 && x < 240 && y < 160 ? 3 : 0;
}

static u8 second_window(u32 x, u32 y)
{
	return x < 120 && y < 120 ? 3 : 0;
}

static void window_examples(void)
{
	start();
	regs_write(BYTES(0x40, 0x09, 0x20, 0x1d, 0x50, 0x00, 0x30, 0x9f, 0x21, 0x27, 0x31, 0xef));
	reg_write(0x60, 0x09);
	memory_repeat(0xff, 21 * 160 + 1);
	check_glass(320, 240, first_window);
	CHECK_EQ(reg_read(0x60), 0x0a);
	CHECK_EQ(reg_read(0x70), 0x00);

	start();
	regs_write(BYTES(0x40, 0x00, 0x20, 0x0e, 0x50, 0x00, 0x30, 0x77, 0x21, 0x1d, 0x31, 0x9f));
	regs_write(BYTES(0xe0, 0xff, 0xf0, 0x08));
	check_glass(240, 160, second_window);
}

static u8 gray_bands(u32 x, u32 y)
{
	return y / 60;
}

/* Section 6-10-2 */
static void gray_example(void)
{
	start();
	reg_write(0x12, 0x01);
	for (u32 level = 0; level < 4; level++)
		memory_repeat(0x55 * level, 4800);
	check_glass(320, 240, gray_bands);

	memory_write(BYTES(0x1b));
	look();
	for (u32 x = 0; x < 4; x++)
		CHECK_EQ(pixel(x, 0), x);
}

/* Section 6-2-4 and appendix B */
static void frame_rates(void)
{
	start();
	regs_write(BYTES(0x01, 0x08, 0x90, 0xa0));
	CHECK_EQ(look().frame_millihz / 100, 694);
	regs_write(BYTES(0x01, 0x04, 0x90, 39));
	CHECK_RANGE(look().frame_millihz, 69500, 70500);
	regs_write(BYTES(0x21, 0x1d, 0x31, 0x3f, 0x01, 0x00, 0x90, 224));
	CHECK_RANGE(look().frame_millihz, 54500, 55500);
}

static void vertical_cursor(void)
{
	start();
	regs_write(BYTES(0x12, 0x91, 0x60, 5, 0x70, 238));
	memory_write(BYTES(0x81, 0x42, 0x24));
	check_column(5, 238, BYTES(0x81, 0x42));
	check_column(6, 0, BYTES(0x24, 0x00));
}

static void reads_ahead(void)
{
	start();
	memory_write(BYTES(0x12, 0x34));
	reg_write(0x60, 0);
	CHECK_EQ(reg_read(0xb1), 0x12);
	CHECK_EQ(bus_read(0), 0x34);
	CHECK_EQ(reg_read(0x60), 3);
}

static void fill_is_busy(void)
{
	start();
	CHECK(get(SIM_BUSY));
	reg_write(0xf0, 0x08);
	elapse(250);
	CHECK(!get(SIM_BUSY) && bus_read(1) & 0x80 && reg_read(0xf0) & 0x08);
	elapse(10 * MS);
	CHECK(get(SIM_BUSY) && !(bus_read(1) & 0x80) && !(reg_read(0xf0) & 0x08));
	reg_write(0x01, 0x24);
	CHECK(!get(SIM_BUSY));
	command("stick-busy 1");
	CHECK(get(SIM_BUSY) && bus_read(1) & 0x80);
}

/* DDRAM1 starts with CCh and DDRAM2 with AAh. */
static void start_two_pages(void)
{
	start();
	regs_write(BYTES(0x12, 0x13, 0xf0, 0x08, 0x12, 0x11));
	memory_write(BYTES(0xcc));
	regs_write(BYTES(0x12, 0x12, 0x60, 0));
	memory_write(BYTES(0xaa));
}

static void layers(void)
{
	static const u8 modes[][2] = {
		{ 0x11, 0xcc }, { 0x21, 0xaa }, { 0x31, 0xee },
		{ 0x35, 0x66 }, { 0x39, 0x11 }, { 0x3d, 0x88 },
	};

	start_two_pages();
	for (size_t i = 0; i < ARRAY_SIZE(modes); i++) {
		reg_write(0x12, modes[i][0]);
		check_column(0, 0, SPAN(&modes[i][1], 1));
	}
}

static void extended_modes(void)
{
	start_two_pages();
	reg_write(0x12, 0x61);
	CHECK_EQ(look().width, 640);
	CHECK(glass_byte(0, 0) == 0xcc && glass_byte(40, 0) == 0xaa);
	reg_write(0x12, 0x71);
	CHECK_EQ(look().height, 480);
	CHECK(glass_byte(0, 0) == 0xcc && glass_byte(0, 240) == 0xaa);
	CHECK_EQ(lit_pixels(), 8);
}

static void mirror_inverse_and_blink(void)
{
	u32 lit;

	start();
	memory_write(BYTES(0xc0));
	reg_write(0x01, 0x07);
	check_column(39, 239, BYTES(0x03));
	reg_write(0x00, 0x05);
	CHECK_EQ(lit_pixels(), 320 * 240 - 2);

	reg_write(0x00, 0x06);
	lit = lit_pixels();
	elapse(0x20 * look().frame_ns);
	CHECK_EQ(lit_pixels(), 2 - lit);
}

/* Section 6-12 */
static void scroll_examples(void)
{
	static const struct {
		u8 adsr, column, line;
	} moves[] = {
		{ 0x01, 0x06, 0x20 }, { 0x05, 0x22, 0x20 },
		{ 0x03, 0x05, 0x21 }, { 0x07, 0x05, 0xd0 },
	};

	start();
	regs_write(BYTES(0x61, 0x05, 0x62, 0x22, 0x71, 0x20, 0x72, 0xd0, 0x60, 0x04, 0x70, 0x20));
	memory_write(BYTES(0x0f, 0xe0));
	for (size_t i = 0; i < ARRAY_SIZE(moves); i++) {
		regs_write(BYTES(0x03, 0x00, 0x03, moves[i].adsr));
		elapse(0x20 * look().frame_ns);
		reg_write(0x03, 0x80 | moves[i].adsr);
		elapse(1000 * MS);
		CHECK_EQ(lit_pixels(), 7);
		CHECK_EQ(glass_byte(0x04, 0x20), 0x0f);
		CHECK_EQ(glass_byte(moves[i].column, moves[i].line), 0xe0);
	}
}

static void sleep_and_pwm(void)
{
	start();
	memory_write(BYTES(0xff));
	regs_write(BYTES(0xd0, 0x80, 0xd1, 0x3f));
	CHECK_EQ(look().pwm_duty, 64);

	reg_write(0x00, 0x84);
	CHECK(!lit_pixels() && !look().pwm_duty && bus_read(1) == 0x20);
	/* Only bit 7 counts, so this is no software reset. */
	reg_write(0x00, 0x20);
	elapse(3500 * US + 128 * US);
	CHECK(lit_pixels() == 8 && look().pwm_duty == 64 && reg_read(0x0f) == 0x04);
	CHECK_EQ(panel->count.glass_offs, 1);

	reg_write(0xd0, 0x40);
	CHECK_EQ(look().pwm_duty, 256);
	reg_write(0x00, 0x20);
	CHECK(reg_read(0xd0) == 0 && panel->memory[0] == 0xff && panel->count.resets == 1);
}

int main(void)
{
	TEST(sample_frame);
	TEST(sample_stripes_and_chequers);
	TEST(starts_with_noise);
	TEST(window_examples);
	TEST(gray_example);
	TEST(frame_rates);
	TEST(vertical_cursor);
	TEST(reads_ahead);
	TEST(fill_is_busy);
	TEST(layers);
	TEST(extended_modes);
	TEST(mirror_inverse_and_blink);
	TEST(scroll_examples);
	TEST(sleep_and_pwm);
	return test_summary();
}
