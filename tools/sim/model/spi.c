// SPDX-License-Identifier: GPL-2.0-only
/*
 * The RA8816's 3-wire and 4-wire front ends: SPI mode 3, one frame for each
 * pulse of CS. A frame is RW, RS (but not on 4-wire A, where that is a pin),
 * the register's index if RS is 0, and a byte in either direction.
 */
#include "chip.h"

/* Tables 9-5 to 9-7A of the module's manual */
#define CYCLE_NS	3600
#define CYCLE_4_WIRE_A_NS 3400
#define CS_SETUP_NS	20
#define CLOCK_PULSE_NS	100
#define DATA_SETUP_NS	20
#define DATA_HOLD_NS	10
#define ACCESS_NS	20

static u32 input_pin(const struct sim_panel *p)
{
	return p->config.bus == SIM_4_WIRE_B ? SIM_SDI : SIM_SDA;
}

static u32 flag_bits(const struct sim_panel *p)
{
	return p->config.bus == SIM_4_WIRE_A ? 1 : 2;
}

static u32 header_bits(const struct sim_panel *p)
{
	return flag_bits(p) + (p->serial.rs ? 0 : 8);
}

/* Whether the bit that the next rising edge clocks comes from the chip */
static bool answering(const struct sim_panel *p)
{
	const struct sim_serial *bus = &p->serial;

	return bus->reading && bus->bits >= header_bits(p);
}

static void begin_frame(struct sim_panel *p)
{
	struct sim_serial *bus = &p->serial;

	sim_check_time(p, "CS cycle", bus->select_at,
		       p->config.bus == SIM_4_WIRE_A ? CYCLE_4_WIRE_A_NS : CYCLE_NS);
	bus->selected = true;
	bus->select_at = p->now;
	bus->bits = 0;
	bus->reading = false;
	bus->rs = false;
	bus->clocked = false;
}

static void end_frame(struct sim_panel *p)
{
	struct sim_serial *bus = &p->serial;
	u32 wanted = header_bits(p) + 8;

	bus->selected = false;
	sim_chip_releases(p, BIT(SIM_SDA));
	if (bus->bits && bus->bits != wanted) {
		sim_violation(p, "frame of %u bits, needs %u", bus->bits, wanted);
	} else if (bus->bits && !bus->reading) {
		if (!bus->rs)
			sim_write_cycle(p, 0, bus->shift >> 8);
		sim_write_cycle(p, bus->rs, bus->shift);
	}
}

static void clock_fell(struct sim_panel *p)
{
	struct sim_serial *bus = &p->serial;
	u32 sent = bus->bits - header_bits(p);

	if (bus->clocked)
		sim_check_time(p, "SCK high", bus->clock_at, CLOCK_PULSE_NS);
	else
		sim_check_time(p, "CS setup", bus->select_at, CS_SETUP_NS);
	bus->clocked = true;
	if (!answering(p) || sent >= 8)
		return;

	if (!sent) {
		if (!bus->rs)
			sim_write_cycle(p, 0, bus->shift);
		bus->answer = sim_read_cycle(p, bus->rs);
	}
	if (p->powered)
		sim_chip_drives(p, BIT(SIM_SDA), bus->answer << sent & 0x80 ? BIT(SIM_SDA) : 0);
}

static void clock_rose(struct sim_panel *p)
{
	struct sim_serial *bus = &p->serial;
	bool bit = sim_pin(p, input_pin(p));

	if (bus->clocked)
		sim_check_time(p, "SCK low", bus->clock_at, CLOCK_PULSE_NS);
	else
		sim_violation(p, "SCK was low when CS fell: its rise is one clock too many");
	if (!answering(p))
		sim_check_time(p, "data setup", bus->data_at, DATA_SETUP_NS);

	bus->clocked = true;
	bus->rise_at = p->now;
	bus->shift = bus->shift << 1 | bit;
	if (++bus->bits == 1)
		bus->reading = bit;
	if (bus->bits == flag_bits(p))
		bus->rs = p->config.bus == SIM_4_WIRE_A ? sim_pin(p, SIM_RS) : bit;
}

static void pins_changed(struct sim_panel *p, u32 changed, u32 taken)
{
	struct sim_serial *bus = &p->serial;
	u32 rs_pin = p->config.bus == SIM_4_WIRE_A ? BIT(SIM_RS) : 0;

	/* Held in reset, the chip does not listen: the time to settle the clock. */
	if (p->in_reset || p->faults.unplugged)
		return;

	if (changed & (BIT(input_pin(p)) | rs_pin)) {
		if (bus->selected)
			sim_check_time(p, "data hold", bus->rise_at, DATA_HOLD_NS);
		if (bus->selected && bus->bits && changed & rs_pin)
			sim_violation(p, "RS changed within a frame");
		bus->data_at = p->now;
	}

	if (changed & BIT(SIM_CS)) {
		if (!sim_pin(p, SIM_CS))
			begin_frame(p);
		else if (bus->selected)
			end_frame(p);
	}

	if (changed & BIT(SIM_SCK) && bus->selected) {
		if (sim_pin(p, SIM_SCK))
			clock_rose(p);
		else
			clock_fell(p);
		bus->clock_at = p->now;
	}
}

static void sampled(struct sim_panel *p)
{
	if (!sim_pin(p, SIM_SCK))
		sim_check_time(p, "read access time", p->serial.clock_at, ACCESS_NS);
}

const struct sim_bus sim_spi_bus = {
	.pins_changed = pins_changed,
	.sampled = sampled,
};
