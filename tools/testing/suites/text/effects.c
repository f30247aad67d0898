// SPDX-License-Identifier: GPL-2.0-only
/* Layers, inverse, blink, the cursor, scrolling and icons. */
#include "text.h"

#define SCROLL_FRAMES	21
#define ICON_ROW	1600	/* in the simulator's memory file */

static const struct offer {
	const char *panel, *layers, *attributes;
} offers[] = {
	{ "read_ra8806", "graphics text or xor and nor",
	  "glyph inverse line_spacing rotation scale scroll scroll_area scroll_frames" },
	{ "read_ra8816", "graphics text",
	  "font glyph icons inverse line_spacing rotation scroll scroll_area scroll_frames" },
	{ "read_ra8822", "graphics text or xor and nor",
	  "inverse line_spacing scale scroll scroll_area scroll_frames" },
	{ "read_ra8835", "graphics text or xor and", "glyph" },
};

static void offers_what_the_chip_has(const void *row)
{
	const struct offer *offer = row;
	struct text *text = text_open(offer->panel);

	shell("cd %s; echo $(ls | grep -vE '^(%s|%s)$') >/tmp/attributes", text->sysfs,
	      "dev|device|power|subsystem|uevent",
	      "available_layers|blink|columns|layers|replacements|rows");
	CHECK_STR(file_read("/tmp/attributes"), offer->attributes);
	CHECK_STR(file_read(text_path(text, "available_layers")), offer->layers);
	if (!strstr(offer->layers, "nor"))
		text_check_refused(text, "layers", "nor");

	text_show_picture(text, 1);
	text_show_sample(text);
	CHECK_STR(file_read(text_path(text, "layers")), text->layers);
	for (char *rest = strdup(offer->layers); (text->layers = strsep(&rest, " "));) {
		int64_t before = sim_state(text->panel, "memory_bytes");

		text_set(text, "layers", text->layers);
		text_check(text);
		if (text->chip != 8816)
			CHECK_EQ(sim_state(text->panel, "memory_bytes"), before);
	}
}

static void neither_layer_redraws_the_other(const void *name)
{
	struct text *text = text_open(name);
	int64_t before;

	text_show_picture(text, 1);
	text_show_sample(text);
	before = sim_state(text->panel, "memory_bytes");
	text_print(text, "!");
	CHECK_EQ(sim_state(text->panel, "memory_bytes") - before, 1);

	text->picture->pixel[0] = glass_read(text->panel)->level[0] ? BLACK : WHITE;
	fb_write(text->panel, text->picture);
	fb_sync(text->panel);
	CHECK_EQ(sim_state(text->panel, "memory_bytes") - before, 2);
}

static void one_memory_keeps_what_is_hidden(void)
{
	struct text *text = text_open("read_ra8816");
	int64_t before;

	CHECK_STR(file_read(text_path(text, "layers")), "graphics");
	text_print(text, "first");
	before = bus_cycles(text);
	text_show_picture(text, 1);
	CHECK_EQ(bus_cycles(text), before);

	text->layers = "graphics";
	text_set(text, "layers", "graphics");
	text_show_sample(text);
	text_check(text);
	text->layers = "text";
	text_set(text, "layers", " Text\n");
	text_check(text);
}

static unsigned int frames_to_ms(const struct text *text, unsigned int frames)
{
	return frames * 1000000 / sim_state(text->panel, "frame_millihz");
}

static void inverts_and_blinks(const void *name)
{
	struct text *text = text_open(name);
	struct picture *dark = picture_new(text->panel->look.width, text->panel->look.height);
	unsigned int period = frames_to_ms(text, 70);
	int64_t before;

	text_show_picture(text, 1);
	text_show_sample(text);
	if (text->chip != 8835) {
		text->inverse = true;
		text_set(text, "inverse", "on");
		text_check(text);
		text->inverse = false;
		text_set(text, "inverse", "0");
	}

	text_set(text, "blink", "1");
	before = bus_cycles(text);
	for (int i = 0; i < 2; i++) {
		glass_wait(text->panel, dark, period);
		text_wait(text, period);
	}
	CHECK_EQ(bus_cycles(text), before);

	text_set(text, "blink", "0");
	for (int i = 0; i < 9; i++, sleep_ms(period / 9))
		text_check(text);
}

/* Return: whether the cursor shows. Its shape is the chip's, but it must be in this cell. */
static bool cursor_shows(struct text *text, unsigned int column, unsigned int row)
{
	struct picture *glass = glass_read(text->panel), *plain = text_expected(text), *filled;
	/* Turned, the RA8806's is 16 pixels long (6-13-4). */
	const wchar_t *cells = text->rotation % 180 ? L"  " : L" ";

	sheet_print(text, column, row, REVERSE, cells);
	filled = text_expected(text);
	sheet_print(text, column, row, 0, cells);
	for (size_t i = 0; i < glass->width * glass->height; i++)
		if (glass->level[i] != plain->level[i] && glass->level[i] != filled->level[i])
			glass_check(text->panel, plain);
	return !picture_equal(glass, plain);
}

static void shows_a_cursor(const void *name)
{
	struct text *text = text_open(name);
	unsigned int seen = 0;
	int64_t before;

	text->rotation = text->panel->look.rotation;
	text_show_sample(text);
	text_print(text, CSI "?25h");
	CHECK(cursor_shows(text, 5, 2));
	text_show_picture(text, 1);
	CHECK(cursor_shows(text, 5, 2));
	text_print(text, CSI "1;6H");
	CHECK(cursor_shows(text, 5, 0));
	before = bus_cycles(text);
	text_show_picture(text, 1);
	CHECK_EQ(bus_cycles(text), before);

	text_print(text, CSI "?12h");
	for (int i = 0; i < 9 && seen != 3; i++, sleep_ms(frames_to_ms(text, 8)))
		seen |= 1 << cursor_shows(text, 5, 0);
	CHECK_EQ(seen, 3);
	text_print(text, CSI "?12;25l");
	text_check(text);

	text_print(text, CSI "?25h");
	text->layers = "graphics";
	text_set(text, "layers", "graphics");
	text_check(text);
}

/* The area and the step are in pixels, as the text is read. */
static const struct scroll {
	const char *panel, *direction;
	int x, y, width, height, step_x, step_y;
} scrolls[] = {
	{ "read_ra8806", "left", 8, 3, 88, 30, -8, 0 },
	{ "blind_ra8806", "right", 16, 16, 80, 16, 8, 0 },
	{ "read_ra8806", "up", 0, 0, 104, 52, 0, -1 },
	{ "read_ra8806", "down", 8, 5, 24, 40, 0, 1 },
	{ "turned_90", "left", 3, 8, 40, 32, -1, 0 },
	{ "turned_270", "down", 0, 0, 30, 96, 0, 8 },
	{ "read_ra8816", "left", 8, 3, 88, 30, -1, 0 },
	{ "blind_ra8816", "right", 0, 0, 144, 64, 1, 0 },
	{ "read_ra8816", "up", 16, 10, 24, 33, 0, -1 },
	{ "turned_ra8816", "down", 0, 16, 40, 16, 0, 1 },
	{ "read_ra8822", "left", 0, 16, 104, 16, -8, 0 },
	{ "blind_ra8822", "up", 0, 0, 104, 52, 0, -1 },
};

static struct image *rolled(const struct image *still, const struct scroll *scroll, int steps)
{
	struct image *image = image_new(still->width, still->height);
	int width = scroll->width, height = scroll->height;

	memcpy(image->pixel, still->pixel, still->width * still->height * sizeof(*still->pixel));
	for (int y = 0; y < height; y++)
		for (int x = 0; x < width; x++)
			image_fill(image, scroll->x + (x + width + steps * scroll->step_x) % width,
				   scroll->y + (y + height + steps * scroll->step_y) % height, 1, 1,
				   still->pixel[(scroll->y + y) * still->width + scroll->x + x]);
	return image;
}

/* Half a step after the third, the glass shows three steps. */
static void check_scrolling(struct text *text, const struct scroll *scroll)
{
	struct image *still = text->sheet;
	int64_t before = bus_cycles(text);

	sleep_ms(frames_to_ms(text, 7 * SCROLL_FRAMES / 2));
	text->sheet = rolled(still, scroll, 3);
	text_check(text);
	text->sheet = still;
	CHECK_EQ(bus_cycles(text), before);
}

static void scrolls_by_itself(const void *row)
{
	const struct scroll *scroll = row;
	char *area = format("%d %d %d %d", scroll->x, scroll->y, scroll->width, scroll->height);
	struct text *text = text_open(scroll->panel);

	text->rotation = text->panel->look.rotation;
	text_show_sample(text);
	text_set(text, "scroll", scroll->direction);
	/* Each change starts the roll again. */
	sleep_ms(frames_to_ms(text, 2 * SCROLL_FRAMES));
	text_set(text, "scroll_area", area);
	text_set(text, "scroll_frames", format("%d", SCROLL_FRAMES));
	check_scrolling(text, scroll);
	CHECK_STR(file_read(text_path(text, "scroll")), scroll->direction);
	CHECK_STR(file_read(text_path(text, "scroll_area")), area);

	text_print(text, "\r-");
	sheet_print(text, 0, 2, 0, L"-");
	text_set(text, "../../reset", "1");
	check_scrolling(text, scroll);
	text_set(text, "scroll", "off");
	text_check(text);
}

/* The RA8806's scroll window must be in place before scrolling starts. */
static void scrolling_is_sent_again_in_order(void)
{
	struct text *text = text_open("blind_ra8806");
	struct panel *panel = text->panel;
	size_t size;
	char *before;

	text_set(text, "scroll_area", "16 8 64 24");
	text_set(text, "scroll", "left");
	before = file_read_all(sim_path(panel, "registers"), &size);

	sim_command(panel, "reset");
	text_set(text, "../../check_interval_ms", "500");
	sim_wait_state(panel, "display_on", 1, 1000);
	/* The next check finds the chip scrolling. */
	sleep_ms(750);
	text_set(text, "../../check_interval_ms", "0");
	CHECK_OK(fsync(text->fd));

	CHECK_STR(file_read(sim_path(panel, "violations")), "");
	CHECK(!memcmp(file_read_all(sim_path(panel, "registers"), &size), before, size));
}

static void check_icons(const struct text *text, const uint8_t *expected)
{
	size_t size;
	char *memory = file_read_all(sim_path(text->panel, "memory"), &size);

	CHECK(!memcmp(memory + ICON_ROW, expected, 18));
}

static void lights_icons(void)
{
	static const uint8_t lit[18] = { 0x81, 0xe0, [17] = 0x01 }, none[18];
	struct text *text = text_open("blind_ra8816");

	text_show_picture(text, 1);
	text_set(text, "icons", "0,7-10,143\n");
	CHECK_STR(file_read(text_path(text, "icons")), "0,7-10,143");
	check_icons(text, lit);
	glass_check_image(text->panel, text->picture);

	/* The driver clears the picture with a command that clears all memory. */
	fb_show(text->panel, fb_image(text->panel));
	check_icons(text, lit);
	text_show_sample(text);
	text_set(text, "../../reset", "1");
	check_icons(text, lit);
	text_set(text, "icons", "\n");
	check_icons(text, none);
	text_check(text);
}

static void refuses_bad_values(void)
{
	static const char * const refused[][3] = {
		{ "read_ra8806", "layers", "both" }, { NULL, "blink", "2" },
		{ NULL, "inverse", "\n" }, { NULL, "scale", "0" }, { NULL, "scale", "5x1" },
		{ NULL, "scale", "1x1x1" }, { NULL, "scale", "-1" }, { NULL, "scale", "x" },
		{ NULL, "line_spacing", "17" }, { NULL, "rotation", "45" },
		{ NULL, "rotation", "360" }, { NULL, "scroll", "1" },
		{ NULL, "scroll_frames", "0" }, { NULL, "scroll_frames", "256" },
		{ NULL, "scroll_area", "0 0 8" }, { NULL, "scroll_area", "0 0 8 8 8" },
		{ NULL, "scroll_area", "4 0 8 8" }, { NULL, "scroll_area", "0 0 12 8" },
		{ NULL, "scroll_area", "0 0 8 0" }, { NULL, "scroll_area", "96 0 16 8" },
		{ NULL, "scroll_area", "0 45 8 8" }, { NULL, "scroll_area", "4294967288 0 16 8" },
		{ "read_ra8822", "scroll", "right" }, { NULL, "scroll", "down" },
		{ NULL, "scroll_area", "0 0 96 52" },
		{ "read_ra8816", "layers", "or" }, { NULL, "rotation", "90" },
		{ NULL, "font", "tiny" }, { NULL, "icons", "144" }, { NULL, "icons", "1,x" },
	};
	struct text *text = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(refused); i++) {
		if (refused[i][0]) {
			text = text_open(refused[i][0]);
			text_show_sample(text);
		}
		text_check_refused(text, refused[i][1], refused[i][2]);
		CHECK_OK(fsync(text->fd));
		if (i + 1 == ARRAY_SIZE(refused) || refused[i + 1][0])
			text_check(text);
	}

	/* The RA8816 has 16 speeds. */
	text_set(text, "scroll_frames", "14");
	CHECK_STR(file_read(text_path(text, "scroll_frames")), "17");
}

void test_effects(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(offers); i++)
		test_row(offers_what_the_chip_has, &offers[i], "%s offers what the chip has",
			 offers[i].panel);
	test_panels("blind_ra88{06,22,35}", neither_layer_redraws_the_other,
		    "redraws neither layer for the other");
	TEST(one_memory_keeps_what_is_hidden);
	test_panels("read_*", inverts_and_blinks, "inverts and blinks");
	test_panels("{read_*,turned_90}", shows_a_cursor, "shows a cursor");
	for (size_t i = 0; i < ARRAY_SIZE(scrolls); i++)
		test_row(scrolls_by_itself, &scrolls[i], "%s scrolls %s", scrolls[i].panel,
			 scrolls[i].direction);
	TEST(scrolling_is_sent_again_in_order);
	TEST(lights_icons);
	TEST(refuses_bad_values);
}
