// SPDX-License-Identifier: GPL-2.0-only
/* Each limit on the pins: to meet it exactly passes, and to miss it is counted. */
#include "rig.h"

static const struct limits {
	const char *name;
	const struct sim_chip *chip;
	struct phases least;
	u32 cycle, reset_ms, wait_ms;
} chips[] = {
	{ "ra8806", &sim_ra8806, { 30, 50, 30, 20, 20 }, 250, 1, 1 },
	{ "ra8816", &sim_ra8816, { 10, 90, 10, 10, 10 }, 200, 30, 273 },
	{ "ra8822", &sim_ra8822, { 63, 400, 63, 10, 10 }, 800, 100, 30 },
	{ "ra8835", &sim_ra8835, { 30, 220, 120, 10, 10 }, 650, 1, 3 },
};

/* Two harmless cycles with RS alike: a register write, or twice the same command. */
static void two_cycles(void)
{
	bool rs = panel->config.chip == &sim_ra8806 || panel->config.chip == &sim_ra8835;

	bus_write(rs, rs ? 0x58 : 0x10);
	bus_write(rs, 0x58);
}

static void check_phase(u32 *phase, const char *words)
{
	struct phases least = phases;

	/* The rig works in steps of 5 ns. The rest of the cycle makes up for the cut. */
	phases.rest += 5;
	*phase -= phase == &phases.rest ? 10 : 5;
	two_cycles();
	expect_violation(words);
	phases = least;
	elapse(US);
}

static void parallel_timing(const void *row)
{
	const struct limits *limits = row;

	for (enum sim_bus_type bus = SIM_8080; bus <= SIM_6800; bus++) {
		rig_start_bus(limits->chip, bus, 8);
		/* The RA8822's limits are those at 8 MHz. */
		if (limits->chip == &sim_ra8822)
			reg_write(0x01, 0xf2);
		elapse(MS);
		phases = limits->least;
		phases.rest = limits->cycle - phases.setup - phases.strobe - phases.data_hold;
		two_cycles();
		CHECK_EQ(panel->count.violations, 0);

		check_phase(&phases.strobe, "strobe of");
		check_phase(&phases.data_setup, "data setup");
		check_phase(&phases.address_hold, "address hold");
		check_phase(&phases.data_hold, "data hold");
		check_phase(&phases.rest, "cycle time");
		check_phase(&phases.setup, "address setup");
	}
}

/* Section 6: an access takes three clocks, and the chip starts at 3 MHz. */
static void ra8822_is_slow_after_reset(void)
{
	rig_start(&sim_ra8822);
	phases.rest = 1000 - phases.setup - phases.strobe - phases.data_hold;
	two_cycles();
	CHECK_EQ(panel->count.violations, 0);
	check_phase(&phases.rest, "cycle time");
}

static void pulse_reset(u64 low_ns, u64 wait_ns)
{
	set(SIM_RESET, 0);
	elapse(low_ns);
	set(SIM_RESET, 1);
	elapse(wait_ns);
}

static void reset_timing(const void *row)
{
	const struct limits *limits = row;
	u64 low_ns = limits->reset_ms * MS, wait_ns = limits->wait_ms * MS;

	rig_start(limits->chip);
	pulse_reset(low_ns, wait_ns);
	two_cycles();
	CHECK(!panel->count.violations && panel->count.resets == 1);

	pulse_reset(low_ns - 1, wait_ns);
	expect_violation("reset pulse");
	pulse_reset(low_ns, wait_ns - US);
	two_cycles();
	expect_violation("too soon after reset");
	set(SIM_RESET, 0);
	two_cycles();
	expect_violation("in reset");
}

static void clock_tick_and_slow_cable(void)
{
	struct sim_config config;

	sim_default_config(&config, &sim_ra8806);
	config.tick_ns = 16;
	config.bus_delay_ns = 20;
	rig_start_config(&config);
	phases.data_setup = 34;
	phases.strobe = 54;
	two_cycles();
	CHECK_EQ(panel->count.violations, 0);
	phases.strobe = 53;
	two_cycles();
	expect_violation("strobe of 53 ns, needs 70");
}

static void step(u32 lines, u32 levels)
{
	elapse(US);
	drive(lines, levels);
}

static void edges_at_one_instant(void)
{
	rig_start(&sim_ra8806);
	step(0xff | BIT(SIM_RS), 0);
	step(BIT(SIM_RS) | BIT(SIM_WR), BIT(SIM_RS));
	expect_violation("no address setup");
	step(1 | BIT(SIM_WR), ~0U);
	expect_violation("no data hold");
	step(BIT(SIM_WR), 0);
	step(BIT(SIM_CS), ~0U);
	expect_violation("no address hold");
}

static void misuse_of_the_data_lines(void)
{
	rig_start(&sim_ra8806);
	step(BIT(SIM_WR), 0);
	step(BIT(SIM_WR), ~0U);
	expect_violation("floating data line");

	step(BIT(SIM_RD), 0);
	get(SIM_DB0);
	expect_violation("read access time");
	step(BIT(SIM_DB3), 0);
	expect_violation("both drive pin 3");
	step(BIT(SIM_WR), 0);
	expect_violation("WR and RD");
	step(BIT(SIM_WR) | BIT(SIM_RD), ~0U);
	set(SIM_DB4, 0);
	expect_violation("bus turnaround");
	step(BIT(SIM_RD), 0);
	expect_violation("both drive pin 3");
}

static void deselected_chip_ignores_strobes(void)
{
	rig_start(&sim_ra8806);
	set(SIM_CS, 1);
	reg_write(0x80, 0x55);
	CHECK(!panel->count.write_cycles && bus_read(0) == 0xff);
}

static void lost_nibble(void)
{
	rig_start_bus(&sim_ra8806, SIM_8080, 4);
	command("lose-strobe");
	reg_write(0x80, 0x55);
	expect_violation("nibbles");
	strobe_write(0, 0);
	command("forgive");
	reg_write(0x80, 0x55);
	CHECK_EQ(reg_read(0x80), 0x55);

	strobe_write(1, 0);
	set(SIM_RESET, 0);
	strobe_write(1, 0);
	expect_violation("in reset");
	pulse_reset(MS, MS);
	CHECK_EQ(reg_read(0x12), 0x11);
}

static void check_clocking(u32 *phase, u32 least, const char *words)
{
	struct clocking usual = clocking;

	*phase = least;
	reg_write(0x10, 0x55);
	reg_write(0x10, 0x55);
	CHECK_EQ(panel->count.violations, 0);
	*phase = least - 1;
	reg_write(0x10, 0x55);
	reg_write(0x10, 0x55);
	expect_violation(words);
	clocking = usual;
	elapse(US);
}

static void spi_timing(void)
{
	rig_start_bus(&sim_ra8816, SIM_3_WIRE, 8);
	clocking.setup = 50;
	check_clocking(&clocking.select, 20, "CS setup");
	check_clocking(&clocking.low, 100, "SCK low");
	check_clocking(&clocking.high, 100, "SCK high");
	check_clocking(&clocking.setup, 20, "data setup");
}

/* A memory frame at the fastest clock is shorter than the least cycle of CS. */
static void spi_cycle(void)
{
	static const struct {
		enum sim_bus_type bus;
		u32 bits, cycle;
	} modes[] = {
		{ SIM_3_WIRE, 10, 3600 }, { SIM_4_WIRE_A, 9, 3400 }, { SIM_4_WIRE_B, 10, 3600 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(modes); i++) {
		u32 rest = modes[i].cycle - 200 * modes[i].bits - 2 * 20;

		rig_start_bus(&sim_ra8816, modes[i].bus, 8);
		clocking = (struct clocking) { 20, 100, 100, 50 };
		serial_write(1, 0, 0x55);
		elapse(rest);
		serial_write(1, 0, 0x55);
		CHECK_EQ(panel->count.violations, 0);
		elapse(rest - 1);
		serial_write(1, 0, 0x55);
		expect_violation("CS cycle");
	}
}

static void spi_frames(void)
{
	rig_start_bus(&sim_ra8816, SIM_3_WIRE, 8);
	spi_frame(0x1055 << 6, 24, 0);
	expect_violation("frame of 24 bits, needs 18");
	CHECK_EQ(panel->reg[0x10], 0);
	spi_frame(2 << 16 | 0x1000, 18, 0);
	expect_violation("both drive");

	rig_start_bus(&sim_ra8816, SIM_4_WIRE_A, 8);
	step(BIT(SIM_CS), 0);
	step(BIT(SIM_SCK), 0);
	step(BIT(SIM_SCK), ~0U);
	set(SIM_SDA, 0);
	expect_violation("data hold");
	step(BIT(SIM_RS), 0);
	expect_violation("RS changed");
}

/* spi-gpio raises SCK to its idle level only after the first chip select. */
static void late_clock_edge(void)
{
	step(BIT(SIM_SCK), 0);
	step(BIT(SIM_CS), 0);
	step(BIT(SIM_SCK), ~0U);
	step(BIT(SIM_CS), ~0U);
}

static void spi_gpio_first_frame(void)
{
	rig_start_bus(&sim_ra8816, SIM_3_WIRE, 8);
	late_clock_edge();
	expect_violation("one clock too many");
	set(SIM_RESET, 0);
	late_clock_edge();
}

static void i2c_timing(void)
{
	rig_start_bus(&sim_ra8816, SIM_I2C, 8);
	check_clocking(&clocking.high, 1000, "clock period");
	check_clocking(&clocking.select, 1000, "bus free");
	check_clocking(&clocking.setup, 100, "data setup");
	clocking.high = 2000;
	check_clocking(&clocking.low, 600, "data hold");
	clocking.low = 2000;
	check_clocking(&clocking.high, 200, "clock pulse");
}

/* Returns how many of the bytes were acknowledged. */
static size_t i2c_write(struct bytes bytes)
{
	size_t count = 0;

	i2c_start();
	while (count < bytes.size && i2c_send(bytes.data[count]))
		count++;
	i2c_stop();
	return count;
}

static void i2c_frames(void)
{
	rig_start_bus(&sim_ra8816, SIM_I2C, 8);
	CHECK_EQ(i2c_write(BYTES(0x7a)), 0);
	command("nak 1");
	CHECK_EQ(i2c_write(BYTES(0x78)), 0);
	CHECK_EQ(i2c_write(BYTES(0x78, 0x80, 1, 2)), 3);
	expect_violation("more than one data byte");
	i2c_write(BYTES(0x78, 0x50, 0));
	expect_violation("reserved bits");
	i2c_write(BYTES(0x79));
	expect_violation("no control byte");

	i2c_start();
	CHECK(i2c_send(0x78) && i2c_send(0x10));
	i2c_start();
	CHECK(i2c_send(0x79));
	for (u32 i = 0; i < 9; i++)
		i2c_bit(i < 8);
	i2c_stop();
	expect_violation("more than one data byte");

	i2c_start();
	i2c_send(0x78);
	i2c_bit(0);
	i2c_stop();
	expect_violation("within a byte");

	set(SIM_RESET, 0);
	CHECK_EQ(i2c_write(BYTES(0x78)), 0);
}

int main(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(chips); i++) {
		test_row(parallel_timing, &chips[i], "%s parallel timing", chips[i].name);
		test_row(reset_timing, &chips[i], "%s reset timing", chips[i].name);
	}
	TEST(clock_tick_and_slow_cable);
	TEST(edges_at_one_instant);
	TEST(misuse_of_the_data_lines);
	TEST(deselected_chip_ignores_strobes);
	TEST(lost_nibble);
	TEST(ra8822_is_slow_after_reset);
	TEST(spi_timing);
	TEST(spi_cycle);
	TEST(spi_frames);
	TEST(spi_gpio_first_frame);
	TEST(i2c_timing);
	TEST(i2c_frames);
	return test_summary();
}
