// SPDX-License-Identifier: GPL-2.0-only
/*
 * Loading this module unblanks the console as an oops does, with interrupts off, but leaves
 * the kernel alive. Loading fails if the framebuffer's driver slept or enabled interrupts.
 */
#include <linux/console.h>
#include <linux/module.h>
#include <linux/sched.h>
#include <linux/vt_kern.h>

static int __init raio_oops_init(void)
{
	unsigned long sleeps;
	bool stayed_atomic;

	console_lock();
	local_irq_disable();
	sleeps = current->nvcsw;
	oops_in_progress++;

	do_unblank_screen(0);

	oops_in_progress--;
	stayed_atomic = irqs_disabled() && current->nvcsw == sleeps;
	local_irq_enable();
	console_unlock();

	return stayed_atomic ? 0 : -EDEADLK;
}
module_init(raio_oops_init);

MODULE_DESCRIPTION("Unblanks the console as an oops does");
MODULE_LICENSE("GPL");
