/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What differs between the supported kernels. Stable kernels take interfaces from
 * later ones, so Kbuild looks in the headers, not at the version.
 */
#ifndef RAIO_COMPAT_H
#define RAIO_COMPAT_H

#include <linux/fb.h>
#include <linux/gpio/consumer.h>
#ifdef RAIO_HAS_HEX_H
#include <linux/hex.h>
#endif
#include <linux/hrtimer.h>
#include <linux/mm.h>
#include <linux/slab.h>

#ifndef kzalloc_obj
#define kzalloc_obj(object) kzalloc(sizeof(object), GFP_KERNEL)
#endif

/* At least two glyphs of fbcon's largest font, which grew from 32x32 to 64x128. */
#ifdef FB_MAX_BLIT_WIDTH
#define RAIO_PIXMAP_SIZE	2048
#else
#define RAIO_PIXMAP_SIZE	512
#endif

#ifdef RAIO_HAS_I2C_PROBE_NEW
#define RAIO_I2C_PROBE probe_new
#else
#define RAIO_I2C_PROBE probe
#endif

/*
 * 6.12's deferred IO sets page->mapping at any fault but clears it only for pages that
 * were written, and freeing the others is then a "bad page state". Harmless elsewhere.
 */
static inline void raio_clear_page_mappings(const u8 *buffer, size_t size)
{
	size_t offset;

	for (offset = 0; offset < size; offset += PAGE_SIZE)
		vmalloc_to_page(buffer + offset)->mapping = NULL;
}

#ifdef RAIO_GPIO_HIDES_ERRORS
/*
 * Before 6.17 a GPIO controller need not report a failed write, but it does report a failed
 * change of direction. Only controllers behind a bus can fail, and those all sleep.
 */
static inline int raio_gpiod_set(struct gpio_desc *gpio, int value)
{
	if (gpio && gpiod_cansleep(gpio))
		return gpiod_direction_output(gpio, value);
	gpiod_set_value(gpio, value);
	return 0;
}

static inline int raio_gpiod_set_array(struct gpio_descs *gpios, unsigned long values)
{
	unsigned long seen = 0;
	unsigned int i;
	int ret;

	/* Reading back costs one more transfer; a write for each line would cost eight. */
	gpiod_set_array_value_cansleep(gpios->ndescs, gpios->desc, gpios->info, &values);
	ret = gpiod_get_array_value_cansleep(gpios->ndescs, gpios->desc, gpios->info, &seen);
	for (i = 0; i < gpios->ndescs && !ret; i++)
		if ((seen ^ values) & BIT(i))
			ret = raio_gpiod_set(gpios->desc[i], values >> i & 1);
	return ret;
}

static inline int raio_gpiod_set_raw(struct gpio_desc *gpio, int level)
{
	gpiod_set_raw_value(gpio, level);
	return 0;
}
#else
#define raio_gpiod_set		gpiod_set_value_cansleep
#define raio_gpiod_set_raw	gpiod_set_raw_value

static inline int raio_gpiod_set_array(struct gpio_descs *gpios, unsigned long values)
{
	return gpiod_set_array_value_cansleep(gpios->ndescs, gpios->desc, gpios->info, &values);
}
#endif

#ifdef RAIO_LACKS_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#endif
