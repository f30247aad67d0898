// SPDX-License-Identifier: GPL-2.0-only
/*
 * Moves the lines of a parallel bus through the set and clear registers of the BCM2835 and
 * BCM2711. A store there touches only the pins that it names, so it needs no lock against
 * the controller's own driver. gpiolib still owns the lines, turns them round and reads them.
 *
 * "BCM2835 ARM Peripherals", section 1.3, asks for a write barrier before the first write to
 * a peripheral, which writel() has, and a read barrier after the last read from it.
 */

#include <dt-bindings/gpio/gpio.h>
#include <linux/of.h>
#include <linux/of_address.h>

#include "parallel.h"

/* Each is followed by a second register, for the pins above 31. */
#define GPSET		0x1c
#define GPCLR		0x28
#define GPLEV		0x34
#define REGS_SIZE	0x3c
#define MAX_PIN		57

struct raio_direct {
	struct device *dev;
	void __iomem *regs;
	struct raio_line data[8];
	u64 data_pins;
	u64 high_pins[256];	/* for each value on the data lines */
};

static void write_pins(void __iomem *reg, u64 pins)
{
	if (lower_32_bits(pins))
		writel(lower_32_bits(pins), reg);
	if (upper_32_bits(pins))
		writel(upper_32_bits(pins), reg + sizeof(u32));
}

void raio_direct_set_data(const struct raio_direct *direct, u8 bits)
{
	u64 high = direct->high_pins[bits];

	write_pins(direct->regs + GPSET, high);
	write_pins(direct->regs + GPCLR, direct->data_pins & ~high);
}

static void warn_fallback(struct device *dev, const char *why)
{
	dev_warn(dev, "raio,direct-gpio: %s; using gpiolib\n", why);
}

static bool level_of(const struct raio_line *line)
{
	return readl(line->pin.level) & line->pin.mask;
}

static bool follows_gpiolib(const struct raio_line *line, bool level, u32 settle_us)
{
	gpiod_set_raw_value_cansleep(line->gpio, level);
	fsleep(settle_us);
	return level_of(line) == level;
}

static bool follows_store(const struct raio_line *line, bool level, u32 settle_us)
{
	writel(line->pin.mask, line->pin.drive[level]);
	fsleep(settle_us);
	return gpiod_get_raw_value_cansleep(line->gpio) == level;
}

/* Move the line by gpiolib first: only if the pin follows is it safe to write its registers. */
static bool test_line(const struct raio_line *line, u32 settle_us)
{
	bool idle = line->active_low, ok;

	if (!line->gpio)
		return true;

	ok = follows_gpiolib(line, !idle, settle_us) && follows_gpiolib(line, idle, settle_us) &&
	     follows_store(line, !idle, settle_us) && follows_store(line, idle, settle_us);
	gpiod_set_raw_value_cansleep(line->gpio, idle);
	return ok;
}

static bool is_idle(const struct raio_line *strobe)
{
	return !strobe->gpio || level_of(strobe) == strobe->active_low;
}

/*
 * Test that the registers move the lines, and fall back to gpiolib if not. Called before the
 * first bus cycle. The strobes are only read, so the chip sees no cycle.
 */
void raio_direct_prove(struct raio_parallel *port)
{
	u32 settle_us = DIV_ROUND_UP(port->extra_ns, NSEC_PER_USEC) + 1;
	struct raio_direct *direct = port->direct;
	bool ok = is_idle(&port->write_strobe) && is_idle(&port->read_strobe);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(direct->data) && ok; i++)
		ok = test_line(&direct->data[i], settle_us);
	if (ok && test_line(&port->rs, settle_us) && test_line(&port->rw, settle_us) &&
	    test_line(&port->cs, settle_us))
		return;

	warn_fallback(direct->dev, "the registers do not move the lines");
	port->direct = NULL;
}

/* Return: the line's number on @controller, or -EINVAL unless it is a push-pull line there. */
static int find_pin(const struct raio_direct *direct, const struct device_node *controller,
		    struct raio_line *line, const char *gpios, int index)
{
	struct of_phandle_args spec;
	void __iomem *bank;

	if (of_parse_phandle_with_args_map(dev_of_node(direct->dev), gpios, "gpio", index, &spec))
		return -EINVAL;
	of_node_put(spec.np);
	if (spec.np != controller || spec.args_count != 2 || spec.args[0] > MAX_PIN ||
	    spec.args[1] & GPIO_SINGLE_ENDED)
		return -EINVAL;

	bank = direct->regs + spec.args[0] / 32 * sizeof(u32);
	line->pin = (struct raio_pin) {
		.drive = { bank + GPCLR, bank + GPSET },
		.level = bank + GPLEV,
		.mask = BIT(spec.args[0] % 32),
	};
	return spec.args[0];
}

static bool find_control_pins(const struct raio_direct *direct,
			      const struct device_node *controller, struct raio_parallel *port,
			      bool motorola)
{
	const struct {
		struct raio_line *line;
		const char *gpios;
	} lines[] = {
		{ &port->write_strobe, motorola ? "enable-gpios" : "wr-gpios" },
		{ &port->read_strobe, motorola ? "enable-gpios" : "rd-gpios" },
		{ &port->rs, "rs-gpios" },
		{ &port->rw, "rw-gpios" },
		{ &port->cs, "cs-gpios" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lines); i++)
		if (lines[i].line->gpio &&
		    find_pin(direct, controller, lines[i].line, lines[i].gpios, 0) < 0)
			return false;
	return true;
}

static bool find_data_pins(struct raio_direct *direct, const struct device_node *controller,
			   const struct gpio_descs *data)
{
	unsigned int i, bits;

	for (i = 0; i < data->ndescs; i++) {
		struct raio_line *line = &direct->data[i];
		int pin = find_pin(direct, controller, line, "data-gpios", i);

		if (pin < 0)
			return false;
		line->gpio = data->desc[i];
		line->active_low = gpiod_is_active_low(line->gpio);

		direct->data_pins |= BIT_ULL(pin);
		for (bits = 0; bits < ARRAY_SIZE(direct->high_pins); bits++)
			if ((bits >> i & 1) != line->active_low)
				direct->high_pins[bits] |= BIT_ULL(pin);
	}
	return true;
}

static int use_controller(struct device *dev, struct device_node *controller,
			  struct raio_parallel *port, bool motorola)
{
	static const char * const known[] = { "brcm,bcm2835-gpio", "brcm,bcm2711-gpio", NULL };
	struct raio_direct *direct;
	struct resource regs;

	if (!controller || !of_device_compatible_match(controller, known) ||
	    of_address_to_resource(controller, 0, &regs) || resource_size(&regs) < REGS_SIZE) {
		warn_fallback(dev, "the GPIO controller is no BCM2835 or BCM2711");
		return 0;
	}

	direct = devm_kzalloc(dev, sizeof(*direct), GFP_KERNEL);
	if (!direct)
		return -ENOMEM;
	direct->dev = dev;

	/* Without claiming the region, which the controller's driver has. */
	direct->regs = devm_ioremap(dev, regs.start, REGS_SIZE);
	if (!direct->regs)
		return -ENOMEM;

	if (find_control_pins(direct, controller, port, motorola) &&
	    find_data_pins(direct, controller, port->data))
		port->direct = direct;
	else
		warn_fallback(dev, "a line is on another controller, or is not push-pull");
	return 0;
}

/* Call this once @port has its lines. If they do not suit, they stay with gpiolib. */
int raio_direct_init(struct device *dev, struct raio_parallel *port, bool motorola)
{
	struct of_phandle_args spec = {};
	int ret;

	of_parse_phandle_with_args_map(dev_of_node(dev), "rs-gpios", "gpio", 0, &spec);
	ret = use_controller(dev, spec.np, port, motorola);
	of_node_put(spec.np);
	return ret;
}
