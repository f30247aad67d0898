// SPDX-License-Identifier: GPL-2.0-only
/* The panel's node in the live device tree, as sysfs shows it. */

#include <ctype.h>
#include <dirent.h>
#include <endian.h>
#include <err.h>
#include <fcntl.h>
#include <fts.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "chip.h"

#define TREE		"/sys/firmware/devicetree/base"
#define GPIOCHIPS	"/sys/bus/gpio/devices"
#define DEVICES		"/sys/bus/platform/devices"
#define DRIVER		"/sys/bus/platform/drivers/raio-lcd-gpio"
#define LIGHT_DRIVER	"/sys/bus/platform/drivers/gpio-backlight"

#define GPIO_CELLS	3	/* the controller's phandle, the line, flags */
#define GPIO_ACTIVE_LOW	BIT(0)

/* Returns the length of the value: 0 if there is none. */
static size_t read_property(const char *node, const char *name, void *value, size_t size)
{
	char path[PATH_MAX];
	ssize_t length;
	int fd;

	if (snprintf(path, sizeof(path), "%s/%s", node, name) >= PATH_MAX)
		return 0;

	fd = open(path, O_RDONLY);
	if (fd < 0)
		return 0;

	length = read(fd, value, size);
	close(fd);
	return length < 0 ? 0 : length;
}

static unsigned int read_number(const char *node, const char *name, unsigned int fallback)
{
	uint32_t cell;

	return read_property(node, name, &cell, sizeof(cell)) == sizeof(cell) ? be32toh(cell) :
										fallback;
}

unsigned int panel_property(const struct panel *panel, const char *name, unsigned int fallback)
{
	return panel->node ? read_number(panel->node, name, fallback) : fallback;
}

bool panel_property_is(const struct panel *panel, const char *name, const char *value)
{
	char text[32] = "";

	return panel->node && read_property(panel->node, name, text, sizeof(text) - 1) &&
	       !strcmp(text, value);
}

bool panel_has(const struct panel *panel, const char *name)
{
	char path[PATH_MAX];

	return panel->node && snprintf(path, sizeof(path), "%s/%s", panel->node, name) < PATH_MAX &&
	       !access(path, F_OK);
}

void panel_print_board(void)
{
	char model[128] = "";

	read_property(TREE, "model", model, sizeof(model) - 1);
	printf("Board: %s\n", *model ? model : "unknown");
}

static bool is_text(const char *value, size_t length)
{
	for (size_t i = 0; i < length; i++)
		if (!isprint((unsigned char)value[i]) && (value[i] || !i || !value[i - 1]))
			return false;
	return !value[length - 1];
}

static void print_property(const char *node, const char *name)
{
	uint32_t cells[64];
	size_t length = read_property(node, name, cells, sizeof(cells));
	const char *text = (const char *)cells;

	printf("  %s", name);
	if (length && is_text(text, length)) {
		for (size_t at = 0; at < length; at += strlen(text + at) + 1)
			printf("%s\"%s\"", at ? ", " : " = ", text + at);
	} else if (length >= sizeof(*cells)) {
		for (size_t i = 0; i < length / sizeof(*cells); i++)
			printf("%s%u", i ? " " : " = <", be32toh(cells[i]));
		putchar('>');
	}
	puts(";");
}

static int is_property(const struct dirent *entry)
{
	return entry->d_type == DT_REG && strcmp(entry->d_name, "name");
}

void panel_print_node(const struct panel *panel)
{
	struct dirent **entries;
	int count;

	printf("Node: %s\n", panel->node ? panel->node + strlen(TREE) : "none");
	count = panel->node ? scandir(panel->node, &entries, is_property, alphasort) : -1;
	if (count < 0)
		return;

	for (int i = 0; i < count; i++) {
		print_property(panel->node, entries[i]->d_name);
		free(entries[i]);
	}
	free(entries);
}

static const struct chip *enabled_chip(const char *node)
{
	char status[3] = "ok", compatible[256] = "";
	size_t length = read_property(node, "compatible", compatible, sizeof(compatible) - 1);

	read_property(node, "status", status, strlen(status));
	if (strcmp(status, "ok"))
		return NULL;

	for (char *name = compatible; name < compatible + length; name += strlen(name) + 1)
		if (chip_by_name(name))
			return chip_by_name(name);
	return NULL;
}

/* Counts the panels that @wanted (a name, a path, or NULL for any) means, and keeps the first. */
static unsigned int find_panels(struct panel *panel, const char *wanted, bool list)
{
	static char * const roots[] = { TREE, NULL };
	FTS *tree = fts_open(roots, FTS_PHYSICAL | FTS_NOCHDIR | FTS_NOSTAT, NULL);
	unsigned int count = 0;
	FTSENT *entry;

	if (!tree)
		err(EXIT_USAGE, TREE);

	while ((entry = fts_read(tree))) {
		const char *path = entry->fts_path + strlen(TREE);

		if (entry->fts_info != FTS_D ||
		    (wanted && strcmp(wanted, entry->fts_name) && strcmp(wanted, path)) ||
		    !enabled_chip(entry->fts_path))
			continue;

		if (list)
			fprintf(stderr, "  --node=%s\n", path);
		if (!count++ && !panel->node)
			panel->node = strdup(entry->fts_path);
	}
	fts_close(tree);
	return count;
}

/* Finds the device in @folder whose node has this phandle, or else is this @node. */
static bool find_device(const char *folder, unsigned int phandle, const char *node, char *name,
			size_t size)
{
	char pattern[PATH_MAX], target[PATH_MAX];
	bool found = false;
	glob_t links;

	snprintf(pattern, sizeof(pattern), "%s/*/of_node", folder);
	if (glob(pattern, 0, NULL, &links))
		return false;

	for (size_t i = 0; i < links.gl_pathc && !found; i++) {
		const char *device = links.gl_pathv[i] + strlen(folder) + 1;

		if (!realpath(links.gl_pathv[i], target))
			continue;
		found = node ? !strcmp(target, node) : read_number(target, "phandle", 0) == phandle;
		snprintf(name, size, "%.*s", (int)strcspn(device, "/"), device);
	}
	globfree(&links);
	return found;
}

/* Fails if the line's controller has no driver. */
static bool find_line(struct pin *pin, const uint32_t cells[GPIO_CELLS])
{
	pin->offset = be32toh(cells[1]);
	pin->active_low = be32toh(cells[2]) & GPIO_ACTIVE_LOW;
	return find_device(GPIOCHIPS, be32toh(cells[0]), NULL, pin->gpiochip,
			   sizeof(pin->gpiochip));
}

static unsigned int read_gpios(struct panel *panel, enum pin_id first, unsigned int max)
{
	uint32_t cells[9][GPIO_CELLS];
	char property[32], controller[PATH_MAX];
	unsigned int count;

	snprintf(property, sizeof(property), "%s-gpios", pin_kinds[first].name);
	count = read_property(panel->node, property, cells, sizeof(cells)) / sizeof(*cells);
	if (count > max)
		errx(EXIT_USAGE, "%s has too many lines", property);

	for (unsigned int i = 0; i < count; i++) {
		struct pin *pin = &panel->pins[first + i];

		if (!find_line(pin, cells[i]))
			errx(EXIT_GPIO, "the GPIO controller of %s has no driver", property);

		snprintf(controller, sizeof(controller), GPIOCHIPS "/%s/of_node", pin->gpiochip);
		if (read_number(controller, "#gpio-cells", 0) != GPIO_CELLS - 1)
			errx(EXIT_USAGE, "cannot interpret %s; use --chip and give the pins",
			     property);
	}
	return count;
}

/* The node's backlight, among the devices in @folder */
static bool find_backlight(const struct panel *panel, const char *folder, char name[NAME_MAX])
{
	unsigned int phandle = panel_property(panel, "backlight", 0);

	return phandle && find_device(folder, phandle, NULL, name, NAME_MAX);
}

static void read_backlight(struct panel *panel)
{
	char device[NAME_MAX], node[PATH_MAX], compatible[32] = "";
	uint32_t cells[GPIO_CELLS + 1];
	struct pin pin;

	if (!find_backlight(panel, DEVICES, device))
		return;

	snprintf(node, sizeof(node), DEVICES "/%s/of_node", device);
	read_property(node, "compatible", compatible, sizeof(compatible) - 1);
	if (!strcmp(compatible, "gpio-backlight") &&
	    read_property(node, "gpios", cells, sizeof(cells)) == GPIO_CELLS * sizeof(*cells) &&
	    find_line(&pin, cells))
		panel->backlight = pin;
}

void panel_from_device_tree(struct panel *panel, const char *wanted_node)
{
	unsigned int count = find_panels(panel, wanted_node, false);

	if (count != 1 || !panel->node) {
		if (count)
			warnx("the device tree has several panels; choose one:");
		else
			warnx("the device tree has no such panel; load its overlay, or see --help");
		find_panels(panel, NULL, true);
		exit(EXIT_USAGE);
	}

	panel->chip = enabled_chip(panel->node);
	panel->data_lines = read_gpios(panel, PIN_DB0, 8);
	if (!panel->data_lines)
		errx(EXIT_USAGE, "%s has no data-gpios; SPI and I2C panels cannot be checked",
		     panel->node + strlen(TREE));

	for (enum pin_id pin = PIN_RS; pin < PIN_COUNT; pin++)
		read_gpios(panel, pin, 1);
	read_backlight(panel);
}

void panel_explain_unbind(const struct panel *panel)
{
	char device[NAME_MAX];

	if (panel->node && find_device(DRIVER, 0, panel->node, device, sizeof(device)))
		warnx("the driver has this panel; release it with\n  echo %s | sudo tee %s/unbind",
		      device, DRIVER);
}

void panel_explain_backlight(const struct panel *panel)
{
	char device[NAME_MAX];

	warnx("cannot switch the backlight on, and some glass shows nothing without it");
	if (find_backlight(panel, LIGHT_DRIVER, device))
		warnx("its driver has it; release it with\n  echo %s | sudo tee %s/unbind", device,
		      LIGHT_DRIVER);
}
