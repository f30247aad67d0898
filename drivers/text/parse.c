// SPDX-License-Identifier: GPL-2.0-only
/*
 * From bytes to characters and control functions: UTF-8, then the syntax of ECMA-48.
 * The input may be cut anywhere, and a line feed ends whatever was open. Pure code.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "parse.h"

#define ESC		0x1b
#define DEL		0x7f
#define FIRST_FINAL	0x40
#define LAST_C1		0x9f
#define BYTE_ORDER_MARK	0xfeff

struct reader {
	struct raio_parser *parser;
	raio_token_fn emit;
	void *context;
};

static void finish(struct reader *reader, enum raio_token_kind kind, u32 value)
{
	reader->parser->state = RAIO_IN_TEXT;
	reader->emit(reader->context, &(struct raio_token){ .kind = kind, .value = value });
}

static bool is_intermediate(u8 byte)
{
	return byte < '0';
}

static void read_escape(struct reader *reader, u8 byte)
{
	struct raio_parser *parser = reader->parser;

	switch (byte) {
	case '[':
		parser->sequence = (struct raio_token){ .kind = RAIO_TOKEN_SEQUENCE, .count = 1 };
		parser->state = RAIO_AT_SEQUENCE;
		break;
	case '(':
		parser->state = RAIO_AT_CHARSET;
		break;
	case 'P':	/* DCS */
	case 'X':	/* SOS */
	case ']':	/* OSC */
	case '^':	/* PM */
	case '_':	/* APC */
		parser->state = RAIO_IN_STRING;
		break;
	default:
		if (is_intermediate(byte))
			parser->state = RAIO_IN_OTHER_ESCAPE;
		else
			finish(reader, RAIO_TOKEN_ESCAPE, byte);
	}
}

static void read_sequence(struct reader *reader, u8 byte)
{
	struct raio_parser *parser = reader->parser;
	struct raio_token *token = &parser->sequence;
	u16 *parameter = &token->parameters[token->count - 1];
	bool first = parser->state == RAIO_AT_SEQUENCE;

	parser->state = RAIO_IN_SEQUENCE;
	if (byte >= '0' && byte <= '9') {
		*parameter = min(*parameter * 10 + byte - '0', RAIO_MAX_PARAMETER);
	} else if (byte == ';' && token->count < RAIO_MAX_PARAMETERS) {
		token->count++;
	} else if (byte == '?' && first) {
		token->kind = RAIO_TOKEN_PRIVATE;
	} else if (byte >= FIRST_FINAL) {
		parser->state = RAIO_IN_TEXT;
		token->value = byte;
		reader->emit(reader->context, token);
	} else {
		parser->state = RAIO_IN_OTHER_SEQUENCE;
	}
}

static void read_ascii(struct reader *reader, u8 byte)
{
	struct raio_parser *parser = reader->parser;

	switch (parser->state) {
	case RAIO_IN_TEXT:
		finish(reader, RAIO_TOKEN_CHARACTER, byte);
		break;
	case RAIO_IN_ESCAPE:
		read_escape(reader, byte);
		break;
	case RAIO_AT_CHARSET:
		if (is_intermediate(byte))
			parser->state = RAIO_IN_OTHER_ESCAPE;
		else
			finish(reader, RAIO_TOKEN_CHARSET, byte);
		break;
	case RAIO_IN_OTHER_ESCAPE:
		if (!is_intermediate(byte))
			parser->state = RAIO_IN_TEXT;
		break;
	case RAIO_AT_SEQUENCE:
	case RAIO_IN_SEQUENCE:
		read_sequence(reader, byte);
		break;
	case RAIO_IN_OTHER_SEQUENCE:
		if (byte >= FIRST_FINAL)
			parser->state = RAIO_IN_TEXT;
		break;
	case RAIO_IN_STRING:
		break;
	}
}

static void read_point(struct reader *reader, u32 point)
{
	if (point == ESC)
		reader->parser->state = RAIO_IN_ESCAPE;
	else if (point < ' ')
		finish(reader, RAIO_TOKEN_CONTROL, point);
	else if (point < DEL)
		read_ascii(reader, point);
	else if (point > LAST_C1 && point != BYTE_ORDER_MARK &&
		 reader->parser->state != RAIO_IN_STRING)
		finish(reader, RAIO_TOKEN_CHARACTER, point);
}

static bool is_well_formed(u32 point, u32 length)
{
	static const u32 shortest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };

	return point >= shortest[length] && point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
}

static u8 utf8_length(u8 first_byte)
{
	if (first_byte >= 0xf0)
		return 4;
	return first_byte >= 0xe0 ? 3 : 2;
}

static void read_byte(struct reader *reader, u8 byte)
{
	struct raio_parser *parser = reader->parser;
	bool is_continuation = (byte & 0xc0) == 0x80;

	if (parser->missing && is_continuation) {
		parser->point = parser->point << 6 | (byte & 0x3f);
		if (!--parser->missing)
			read_point(reader, is_well_formed(parser->point, parser->length) ?
					   parser->point : RAIO_BAD_UTF8);
		return;
	}
	if (parser->missing) {
		parser->missing = 0;
		read_point(reader, RAIO_BAD_UTF8);
	}

	if (byte < 0x80) {
		read_point(reader, byte);
	} else if (is_continuation || byte >= 0xf8) {
		read_point(reader, RAIO_BAD_UTF8);
	} else {
		parser->length = utf8_length(byte);
		parser->missing = parser->length - 1;
		parser->point = byte & (0x7f >> parser->length);
	}
}

/**
 * raio_parse() - read the next piece of input
 * @parser: what earlier pieces have left
 * @bytes: any bytes
 * @len: how many
 * @emit: called for each token. Sequences of other forms, and strings, give none
 * @context: for @emit
 */
void raio_parse(struct raio_parser *parser, const u8 *bytes, size_t len, raio_token_fn emit,
		void *context)
{
	struct reader reader = { parser, emit, context };

	while (len--)
		read_byte(&reader, *bytes++);
}

static bool starts_with(const u8 *bytes, size_t len, const char *mark, size_t mark_len)
{
	return len >= mark_len && !memcmp(bytes, mark, mark_len);
}

/* Return: iconv's name for the encoding if @bytes start with a UTF-16 or UTF-32 BOM. */
const char *raio_marked_encoding(const u8 *bytes, size_t len)
{
	if (starts_with(bytes, len, "\xff\xfe\0\0", 4) ||
	    starts_with(bytes, len, "\0\0\xfe\xff", 4))
		return "UTF-32";
	if (starts_with(bytes, len, "\xff\xfe", 2) || starts_with(bytes, len, "\xfe\xff", 2))
		return "UTF-16";
	return NULL;
}
