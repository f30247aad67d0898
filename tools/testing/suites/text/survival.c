// SPDX-License-Identifier: GPL-2.0-only
/* Text through framebuffer traffic, sleep, faults, signals and unbinding. */
#include <signal.h>
#include <sys/wait.h>
#include <time.h>

#include "events.h"
#include "text.h"

#define RECOVERY_MS	2000

/* A picture, text, a glyph and an effect, as far as the chip has them. */
static struct text *open_with_everything(const char *name)
{
	static const uint8_t rows[32] = { 0xff, 0x81, [16] = 0x0f };
	struct text *text = text_open(name);

	text_show_picture(text, 1);
	text_show_sample(text);
	if (text->chip == 8835) {
		text->layers = "or";
		text_set(text, "layers", "or");
		text_set(text, "glyph", "E003:FF81000000000000");
		text_print(text, "\ue003");
	} else {
		text->inverse = true;
		text_set(text, "inverse", "1");
	}
	if (text->chip == 8806 || text->chip == 8816) {
		text_set(text, "glyph", format("E103:FF0F8100%056d", 0));
		text_print(text, "\ue103");
	}
	if (text->chip != 8822)
		sheet_draw(text, 5, 2, rows, text->chip != 8835, 0);
	text_check(text);
	return text;
}

static void counts_during_traffic(const void *name)
{
	struct text *text = text_open(name);
	struct image *frames[] = { fb_noise(text->panel, 2), fb_noise(text->panel, 3) };
	pid_t drawer = CHECK_OK(fork());
	int status;

	for (unsigned int i = 0; !drawer; i++) {
		fb_write(text->panel, frames[i % 2]);
		usleep(9000);
	}

	text->layers = "text";
	text_set(text, "layers", "text");
	text_show_sample(text);
	for (wchar_t digit = '0'; digit <= '9'; digit++) {
		text_print(text, CSI "3;2H" CSI "7m%c" CSI "m", digit);
		sheet_print(text, 1, 2, text->chip == 8835 ? 0 : REVERSE, (wchar_t []){ digit, 0 });
		text_check(text);
	}
	CHECK_OK(kill(drawer, SIGKILL));
	CHECK_OK(waitpid(drawer, &status, 0));
	CHECK(WIFSIGNALED(status));

	text->layers = text->chip == 8816 ? "graphics" : "xor";
	text->picture = frames[0];
	fb_write(text->panel, text->picture);
	text_set(text, "layers", text->layers);
	text_check(text);
}

/* The RA8835 scrolls the console by moving the picture through its memory. */
static void stays_while_the_picture_moves(void)
{
	struct text *text = open_with_everything("read_ra8835");
	struct image *image = text->picture;
	size_t step = 8 * image->width;
	int64_t before;

	text->panel->look.dither = false;
	text_set(text, "../../dither", "none");
	before = bus_cycles(text);
	memmove(image->pixel, image->pixel + step,
		(image->width * image->height - step) * sizeof(*image->pixel));
	fb_write(text->panel, image);
	fb_sync(text->panel);
	CHECK_RANGE(bus_cycles(text) - before, 1, image->width / 8 * image->height / 2);
	text_check(text);
}

static void outlives_blanking(const void *name)
{
	struct text *text = open_with_everything(name);

	for (int blank = FB_BLANK_NORMAL; blank <= FB_BLANK_POWERDOWN; blank += 3) {
		int64_t before;

		CHECK_OK(ioctl(text->panel->fd, FBIOBLANK, blank));
		before = bus_cycles(text);
		text_print(text, "\r%d", blank);
		sheet_print(text, 0, 2, 0, (wchar_t []){ '0' + blank, 0 });
		CHECK_EQ(bus_cycles(text), before);
		CHECK_EQ(sim_state(text->panel, "display_on"), 0);
		CHECK_OK(ioctl(text->panel->fd, FBIOBLANK, FB_BLANK_UNBLANK));
		text_check(text);
	}
}

static void outlives_suspend(void)
{
	static const char * const names[] = {
		"read_ra8806", "read_ra8816", "read_ra8822", "read_ra8835"
	};
	struct text *texts[ARRAY_SIZE(names)];

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		texts[i] = open_with_everything(names[i]);
	CHECK(system_suspend());
	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		CHECK_OK(fsync(texts[i]->fd));
		text_check(texts[i]);
		CHECK_EQ(sim_state(texts[i]->panel, "noise_shown"), 0);
	}
}

static void outlives_faults(const void *name)
{
	struct text *text = open_with_everything(name);
	struct panel *panel = text->panel;
	int fd = CHECK_OK(open(text->node, O_WRONLY));

	CHECK_EQ(sim_state(panel, "violations"), 0);
	klog_allow(format("raio-lcd-gpio %s: *", panel->device));

	/* The chip resets itself, first at rest and then in the middle of the text. */
	sim_command(panel, "reset");
	text_print(text, "\rA");
	sheet_print(text, 0, 2, 0, L"A");
	text_check(text);
	sim_command(panel, "after-cycles 11 reset");
	text_print(text, "\rBCDEF");
	sheet_print(text, 0, 2, 0, L"BCDEF");
	text_check(text);

	sim_command(panel, "unplug");
	CHECK_EQ(write(fd, "\rG", 2), 2);
	CHECK_ERRNO(fsync(fd), EIO);
	CHECK_EQ(write(fd, "H", 1), 1);
	CHECK_ERRNO(close(fd), EIO);
	sim_command(panel, "plug");
	sheet_print(text, 0, 2, 0, L"GH");
	text_wait(text, RECOVERY_MS);
	sim_command(panel, "forgive");
}

/* These effects and unblanking write the very registers by which a reset is noticed. */
static void notices_a_reset_under_new_effects(const void *name)
{
	struct text *text = text_open(name);
	struct panel *panel = text->panel;

	text_show_sample(text);
	CHECK_OK(ioctl(panel->fd, FBIOBLANK, FB_BLANK_NORMAL));
	if (text->chip == 8816) {
		text->rotation = 180;
		text_set(text, "rotation", "180");
	} else {
		text_set(text, "scroll_frames", "200");
		text_set(text, "scroll", "left");
	}

	klog_allow(format("raio-lcd-gpio %s: *", panel->device));
	CHECK_EQ(sim_state(panel, "violations"), 0);
	sim_command(panel, "reset");
	sleep_ms(500);
	CHECK_OK(ioctl(panel->fd, FBIOBLANK, FB_BLANK_UNBLANK));
	CHECK_STR(file_read(panel_path(panel, "recoveries")), "1");
	text_set(text, "scroll", "off");
	text_show_sample(text);
	text_check(text);
	sim_command(panel, "forgive");
}

static void heeds_busy(const void *name)
{
	struct text *text = open_with_everything(name);
	int64_t before = sim_state(text->panel, "memory_bytes");

	klog_expect("*: *stays*");
	klog_allow("*: the panel is back");
	sim_command(text->panel, "stick-busy 1");
	CHECK_EQ(write(text->fd, "\rABCD", 5), 5);
	/* The first character goes out, and the second must wait for it. */
	sleep_ms(70);
	CHECK_EQ(sim_state(text->panel, "memory_bytes") - before, 1);
	sleep_ms(500);
	sim_command(text->panel, "stick-busy 0");
	sheet_print(text, 0, 2, 0, L"ABCD");
	text_wait(text, RECOVERY_MS);
	sim_command(text->panel, "forgive");
}

static void is_sent_again_without_a_flash(const void *name)
{
	struct text *text = open_with_everything(name);
	struct panel *panel = text->panel;
	int64_t before = sim_state(panel, "memory_bytes");

	text_set(text, "../../check_interval_ms", "100");
	/* The RA8835 is dark for a few cycles of its set-up; the faults suite bounds that. */
	for (int i = 0; i < 8; i++, sleep_ms(31))
		text_wait(text, text->chip == 8835 ? 20 : 0);
	CHECK(sim_state(panel, "memory_bytes") > before);
	CHECK_EQ(sim_state(panel, "violations"), 0);

	sim_command(panel, "unplug");
	sim_command(panel, "plug");
	sleep_ms(500);
	text_wait(text, RECOVERY_MS);
	text_set(text, "../../check_interval_ms", "0");
	CHECK_OK(fsync(text->fd));
	sim_command(panel, "forgive");
}

static void costs_nothing_until_used(const void *name)
{
	struct text *text = text_open(name);
	const struct look *look = &text->panel->look;
	int64_t before = sim_state(text->panel, "memory_bytes");

	text_grid(text);
	file_read(text_path(text, "layers"));
	CHECK_OK(close(text->fd));
	text_set(text, "../../reset", "1");
	CHECK_EQ(sim_state(text->panel, "memory_bytes") - before, look->width / 8 * look->height);
}

static void an_open_file_outlives_unbind(void)
{
	struct text *text = open_with_everything("read_ra8806"), *again;
	struct winsize grid;

	CHECK_EQ(write(text->fd, "pending", 7), 7);
	panel_unbind(text->panel);
	CHECK(!file_exists(text->node));
	CHECK_ERRNO(write(text->fd, "温", 3), ENODEV);
	CHECK_ERRNO(fsync(text->fd), ENODEV);
	CHECK_ERRNO(ioctl(text->fd, TIOCGWINSZ, &grid), ENODEV);
	panel_remove(text->panel);

	again = text_open("read_ra8806");
	CHECK_STR(again->node, text->node);
	CHECK_ERRNO(write(text->fd, "a", 1), ENODEV);
	CHECK_OK(close(text->fd));
	text_show_sample(again);
	text_check(again);
}

static void unbinds_under_writers(void)
{
	struct text *text = text_open("read_ra8822");
	char *inverse = text_path(text, "inverse");
	pid_t writers[2];
	int status;

	writers[0] = CHECK_OK(fork());
	if (!writers[0]) {
		while (write(text->fd, "温度 23.5\n", 12) > 0 && !fsync(text->fd))
			;
		_exit(errno);
	}
	writers[1] = CHECK_OK(fork());
	for (int i = 0; !writers[1]; i++)
		if (file_try_write(inverse, i % 2 ? "1" : "0"))
			_exit(ENODEV);

	sleep_ms(100);
	panel_unbind(text->panel);
	for (size_t i = 0; i < ARRAY_SIZE(writers); i++) {
		CHECK_OK(waitpid(writers[i], &status, 0));
		CHECK_EQ(status, W_EXITCODE(ENODEV, 0));
	}
}

static void ignore_signal(int number)
{
}

/* The other writer holds the device while modprobe loads a table for it. */
static void a_waiting_write_is_restarted(void)
{
	const struct sigaction restart = { .sa_handler = ignore_signal, .sa_flags = SA_RESTART };
	const struct itimerspec often = { { .tv_nsec = 1000000 }, { .tv_nsec = 1000000 } };
	struct sigevent event = { .sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGUSR1 };
	struct text *text = text_open("blind_ra8806");
	timer_t timer;
	pid_t other;
	int status;

	shell("[ ! -e /sys/module/nls_cp936 ] || rmmod nls_cp936");
	CHECK_OK(sigaction(SIGUSR1, &restart, NULL));
	CHECK_OK(timer_create(CLOCK_MONOTONIC, &event, &timer));
	CHECK_OK(timer_settime(timer, 0, &often, NULL));

	other = CHECK_OK(fork());
	if (!other)
		_exit(write(text->fd, "温", 3) != 3);
	while (!CHECK_OK(waitpid(other, &status, WNOHANG)))
		CHECK_OK(write(text->fd, "\r", 1));
	CHECK_EQ(status, 0);
	CHECK_OK(timer_delete(timer));
}

void test_survival(void)
{
	test_panels("{read_*,blind_ra8806}", counts_during_traffic, "counts during traffic");
	TEST(stays_while_the_picture_moves);
	test_panels("{read,blind}_*", outlives_blanking, "outlives blanking");
	TEST(outlives_suspend);
	test_panels("read_*", outlives_faults, "outlives faults");
	test_panels("read_ra88{06,16,22}", notices_a_reset_under_new_effects,
		    "notices a reset under new effects");
	test_panels("{read_ra88{06,16},wired_busy_*}", heeds_busy, "heeds busy");
	test_panels("blind_*", is_sent_again_without_a_flash, "is sent again without a flash");
	test_panels("blind_ra88{06,35}", costs_nothing_until_used, "costs nothing until used");
	TEST(an_open_file_outlives_unbind);
	TEST(unbinds_under_writers);
	TEST(a_waiting_write_is_restarted);
}
