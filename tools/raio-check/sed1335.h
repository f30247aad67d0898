/* SPDX-License-Identifier: GPL-2.0-only */
/* The SED1335's commands, which the RA8835 and the S1D13700 both take. */
#ifndef RAIO_CHECK_SED1335_H
#define RAIO_CHECK_SED1335_H

#include "chip.h"

#define SYSTEM_SET		0x40
#define   SYSTEM_ONE_SCREEN	0x30
#define MREAD			0x43
#define SLEEP_IN		0x53

/* TC/R must exceed C/R by at least this. */
#define LEAST_IDLE_BYTES	4

/* Follows the command SYSTEM SET, with @bytes in each line and time for @total. */
void sed1335_describe_scan(struct bus *bus, unsigned int bytes, unsigned int total);
void sed1335_set_cursor(struct bus *bus, uint8_t address);
bool sed1335_obeys(struct bus *bus);
void sed1335_write_picture(struct bus *bus, const struct picture *picture);
void sed1335_switch_on(struct bus *bus);
void sed1335_examine(struct bus *bus);

#endif
