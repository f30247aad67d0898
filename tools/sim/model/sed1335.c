// SPDX-License-Identifier: GPL-2.0-only
/* The bus cycles of the RA8835 and the S1D13700: commands, parameters and memory. */
#include "sed1335.h"

static void write_command(struct sim_panel *p, const struct sed1335_variant *variant, u8 command)
{
	struct sed1335 *chip = sed1335_of(p);

	chip->command = 0;
	chip->position = 0;
	if (!variant->commands[command].name) {
		sim_violation(p, "command %02Xh does not exist", command);
		return;
	}
	if (!variant->take_command(p, command))
		return;

	chip->command = command;
	if (command >= CSRDIR_RIGHT && command <= CSRDIR_DOWN)
		chip->direction = command;
	if (command == SLEEP_IN || command == DISP_OFF || command == DISP_ON)
		sim_set_display(p, command == DISP_ON);
}

static void write_parameter(struct sim_panel *p, const struct sed1335_variant *variant, u8 value)
{
	struct sed1335 *chip = sed1335_of(p);
	const struct sed1335_command *command = &variant->commands[chip->command];
	u8 index = command->first + chip->position;

	if (chip->position++ >= command->count) {
		sim_violation(p, "%s with too many parameters", command->name);
		return;
	}
	if (value & variant->reserved_bits[index]) {
		sim_violation(p, "%s P%u = %02Xh sets reserved bits", command->name,
			      chip->position, value);
		return;
	}
	if (!variant->check_parameter(p, index, value))
		return;

	if (variant->starts_address(index)) {
		chip->low_byte = value;
		return;
	}
	if (variant->starts_address(index - 1))
		p->reg[index - 1] = chip->low_byte;
	p->reg[index] = value;
	variant->parameter_stored(p, index);
}

void sed1335_set_cursor(struct sim_panel *p, const struct sed1335_variant *variant, u16 address)
{
	p->reg[variant->cursor] = address;
	p->reg[variant->cursor + 1] = address >> 8;
	p->kept_cursor = address;
}

/* Returns the cursor's address and moves on; or -1 if there is no memory there. */
static int step_cursor(struct sim_panel *p, const struct sed1335_variant *variant)
{
	u8 direction = sed1335_of(p)->direction;
	u16 address = sed1335_word(p, variant->cursor);
	u16 step = direction >= CSRDIR_UP ? sed1335_word(p, AP) : 1;
	bool back = direction == CSRDIR_LEFT || direction == CSRDIR_UP;

	sed1335_set_cursor(p, variant, back ? address - step : address + step);
	if (address < sim_memory_size(p))
		return address;

	sim_violation(p, "address %04Xh is beyond the module's memory", address);
	return -1;
}

void sed1335_write(struct sim_panel *p, const struct sed1335_variant *variant, bool a0, u8 value)
{
	u8 command = sed1335_of(p)->command;
	int address;

	if (a0) {
		write_command(p, variant, value);
	} else if (command == MWRITE) {
		p->count.memory_bytes++;
		address = step_cursor(p, variant);
		if (address >= 0)
			sim_store(p, address, value);
	} else if (command) {
		write_parameter(p, variant, value);
	} else {
		sim_violation(p, "data with no command");
	}
}

/* A read with A0 high */
u8 sed1335_read_data(struct sim_panel *p, const struct sed1335_variant *variant)
{
	struct sed1335 *chip = sed1335_of(p);
	int address;

	if (chip->command == CSRR && chip->position < 2)
		return p->reg[variant->cursor + chip->position++];
	if (chip->command != MREAD) {
		sim_violation(p, "data read with no MREAD or CSRR");
		return 0xff;
	}
	address = step_cursor(p, variant);
	return address < 0 ? 0xff : p->memory[address];
}
