// SPDX-License-Identifier: GPL-2.0-only
/* write() on /dev/raio-textN: it takes UTF-8, and logs advice if it gets anything else. */

#include <linux/fs.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "device.h"

/* Up to this many bytes of one write() reach the glass together. */
#define PIECE_SIZE	4096
#define MAX_BOM_SIZE	4
#define ESC		0x1b

/* NLS tables are needed beyond ASCII, and for line drawing, which "ESC (" selects. */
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

/* Guess the encoding of the user's files from the language of the font ROM. */
static const char *likely_encoding(const struct raio_text *text)
{
	const struct raio_charset *charset = &text->charsets[0];

	return charset->typeface->has_rom ? charset->rom->encoding : "CP1252";
}

static int write_bytes(struct raio_text_file *writer, const u8 *bytes, size_t len)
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

/* Refuse UTF-16 and UTF-32 by their byte-order mark: their bytes would act as controls. */
static int refuse_bom(struct raio_text_file *writer, const u8 *bytes, size_t len)
{
	u8 start[MAX_BOM_SIZE] = { writer->held };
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

static int write_first_piece(struct raio_text_file *writer, const u8 *bytes, size_t len)
{
	int ret;

	ret = refuse_bom(writer, bytes, len);
	if (ret)
		return ret;

	if (writer->held) {
		ret = write_bytes(writer, &writer->held, 1);
		if (ret)
			return ret;
		writer->held = 0;
	} else if (!writer->started && len == 1 && bytes[0] >= 0xfe) {
		/* Only the next write can tell whether this begins a byte-order mark. */
		writer->held = bytes[0];
		return 0;
	}
	return write_bytes(writer, bytes, len);
}

static int write_piece(struct raio_text_file *writer, const char __user *buf, size_t len,
		       bool first)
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
		ret = write_first_piece(writer, bytes, len);
	else
		ret = write_bytes(writer, bytes, len);
	mutex_unlock(&text->writer_lock);

	kfree(bytes);
	return ret;
}

ssize_t raio_text_write(struct file *file, const char __user *buf, size_t count, loff_t *ppos)
{
	size_t done = 0;

	while (done < count) {
		size_t len = min_t(size_t, count - done, PIECE_SIZE);
		int ret = write_piece(file->private_data, buf + done, len, !done);

		if (ret)
			return done ? done : ret;

		done += len;
		if (signal_pending(current))
			break;
		cond_resched();
	}
	return done;
}
