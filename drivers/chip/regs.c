// SPDX-License-Identifier: GPL-2.0-only
/*
 * Indexed registers, with a copy of what was written: most wirings cannot read, and
 * each write that is not needed saves two bus cycles. Bits that clear themselves
 * must bypass the copy, through raio_command().
 */

#include "chip.h"

void raio_reg_write(struct raio_chip *chip, u8 reg, u8 value)
{
	raio_command(chip, reg, &value, 1);
	chip->regs[reg] = value;
	__set_bit(reg, chip->regs_known);
}

/* Write, unless the register holds @value already. */
void raio_reg_set(struct raio_chip *chip, u8 reg, u8 value)
{
	if (!test_bit(reg, chip->regs_known) || chip->regs[reg] != value)
		raio_reg_write(chip, reg, value);
}

void raio_reg_update(struct raio_chip *chip, u8 reg, u8 mask, u8 value)
{
	raio_reg_set(chip, reg, (chip->regs[reg] & ~mask) | (value & mask));
}

/* For a register that the chip is about to change by itself. */
void raio_reg_forget(struct raio_chip *chip, u8 reg)
{
	__clear_bit(reg, chip->regs_known);
}

u8 raio_reg_read(struct raio_chip *chip, u8 reg)
{
	u8 value;

	raio_transfer(chip, &(struct raio_xfer) {
		.has_head = true, .head_rs = chip->info->head_rs, .head = reg,
		.rs = chip->info->value_rs, .rx = &value, .len = 1,
	});
	return value;
}

void raio_reg_verify(struct raio_chip *chip, u8 reg)
{
	raio_expect(chip, raio_reg_read(chip, reg), chip->regs[reg]);
}

/* For a register that verify() reads: check it first, or the new value would hide a reset. */
void raio_reg_check_and_set(struct raio_chip *chip, u8 reg, u8 value)
{
	if (!chip->bus->no_read && test_bit(reg, chip->regs_known) && chip->regs[reg] != value)
		raio_reg_verify(chip, reg);
	raio_reg_set(chip, reg, value);
}

/* Test each data line high and low, by writing and reading a register that is not in use. */
void raio_reg_detect(struct raio_chip *chip, u8 reg)
{
	u8 saved = chip->regs[reg];

	raio_reg_write(chip, reg, 0x5a);
	raio_reg_verify(chip, reg);
	raio_reg_write(chip, reg, 0xa5);
	raio_reg_verify(chip, reg);
	raio_reg_write(chip, reg, saved);
}

/* After a reset. */
void raio_regs_forget(struct raio_chip *chip)
{
	memset(chip->regs, 0, sizeof(chip->regs));
	bitmap_zero(chip->regs_known, ARRAY_SIZE(chip->regs));
	chip->selected = -1;
}

void raio_regs_resend(struct raio_chip *chip)
{
	unsigned int reg;

	for_each_set_bit(reg, chip->regs_known, ARRAY_SIZE(chip->regs))
		raio_reg_write(chip, reg, chip->regs[reg]);
}
