// SPDX-License-Identifier: GPL-2.0-only
/* write() on /dev/raio-textN: taking UTF-8, and saying so when it is not. */

#include <linux/fs.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "device.h"

/* So much of a write is taken in one piece, and never shows half done. */
#define PIECE_SIZE	4096
#define LONGEST_MARK	4
#define ESC		0x1b

/* For what is beyond ASCII, and for line drawing, which "ESC (" begins. */
static bool may_need_tables(const u8 *bytes, size_t len)
{
	size_t i;

	for (i = 0; i < len; i++)
		if (bytes[i] >= 0x80 || (bytes[i] == ESC && (i + 1 == len || bytes[i + 1] == '(')))
			return true;
	return false;
}

static void load_tables(struct raio_text *text)
{
	u32 i;

	for (i = 0; i < RAIO_MAX_TYPEFACES && text->charsets[i].typeface; i++) {
		const char *missing = raio_charset_load(&text->charsets[i]);

		if (missing && !text->warned) {
			pr_warn("%s: no NLS table %s; its characters cannot be shown\n", text->name,
				missing);
			text->warned = true;
		}
	}
}

static void advise_converting(struct raio_text *text, const char *encoding)
{
	if (__ratelimit(&text->advice_limit))
		pr_warn("%s: the input is not UTF-8; convert it, as with: iconv -f %s -t UTF-8\n",
			text->name, encoding);
}

/* The ROM is the only hint of where its user's files come from. */
static const char *likely_encoding(const struct raio_text *text)
{
	const struct raio_charset *charset = &text->charsets[0];

	return charset->typeface->has_rom ? charset->rom->encoding : "CP1252";
}

static int show(struct raio_text_file *writer, const u8 *bytes, size_t len)
{
	struct raio_text *text = writer->text;
	struct raio_scene *scene = &text->wanted;
	bool is_utf8;
	int ret;

	if (may_need_tables(bytes, len) && atomic_xchg(&text->look_for_tables, 0))
		load_tables(text);

	ret = raio_scene_lock(text);
	if (ret)
		return ret;
	if (text->engine->features & RAIO_TEXT_ONE_MEMORY && !text->layers_chosen)
		scene->settings.layers = RAIO_LAYERS_TEXT;
	is_utf8 = raio_screen_write(&scene->screen, &text->parser,
				    &text->charsets[scene->settings.format.typeface], bytes, len);
	atomic64_set(&writer->ticket, raio_scene_unlock(text));

	writer->started = true;
	if (!is_utf8)
		advise_converting(text, likely_encoding(text));
	return 0;
}

/* UTF-16 is full of bytes that would be taken for controls, so none of it may be shown. */
static int refuse_if_marked(struct raio_text_file *writer, const u8 *bytes, size_t len)
{
	u8 start[LONGEST_MARK] = { writer->held };
	size_t held = writer->held ? 1 : 0;
	const char *encoding;

	if (writer->refused)
		return -EILSEQ;

	len = min(len, sizeof(start) - held);
	memcpy(start + held, bytes, len);
	encoding = raio_marked_encoding(start, held + len);
	if (!encoding)
		return 0;

	writer->refused = !writer->started;
	advise_converting(writer->text, encoding);
	return -EILSEQ;
}

static int take_first_piece(struct raio_text_file *writer, const u8 *bytes, size_t len)
{
	int ret;

	ret = refuse_if_marked(writer, bytes, len);
	if (ret)
		return ret;

	if (writer->held) {
		ret = show(writer, &writer->held, 1);
		if (ret)
			return ret;
		writer->held = 0;
	} else if (!writer->started && len == 1 && bytes[0] >= 0xfe) {
		writer->held = bytes[0];
		return 0;
	}
	return show(writer, bytes, len);
}

static int take_piece(struct raio_text_file *writer, const char __user *buf, size_t len, bool first)
{
	struct raio_text *text = writer->text;
	u8 *bytes;
	int ret;

	bytes = memdup_user(buf, len);
	if (IS_ERR(bytes))
		return PTR_ERR(bytes);

	if (mutex_lock_interruptible(&text->writer_lock)) {
		kfree(bytes);
		return -ERESTARTSYS;
	}
	if (first)
		ret = take_first_piece(writer, bytes, len);
	else
		ret = show(writer, bytes, len);
	mutex_unlock(&text->writer_lock);

	kfree(bytes);
	return ret;
}

ssize_t raio_text_write(struct file *file, const char __user *buf, size_t count, loff_t *ppos)
{
	size_t done = 0;

	while (done < count) {
		size_t len = min_t(size_t, count - done, PIECE_SIZE);
		int ret = take_piece(file->private_data, buf + done, len, !done);

		if (ret)
			return done ?: ret;

		done += len;
		if (signal_pending(current))
			break;
		cond_resched();
	}
	return done;
}
