/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RAIO_PARSE_H
#define RAIO_PARSE_H

#include <linux/types.h>

#define RAIO_BAD_UTF8		0x110000	/* not U+FFFD, which may come in good UTF-8 */
#define RAIO_MAX_PARAMETERS	16
#define RAIO_MAX_PARAMETER	9999

enum raio_token_kind {
	RAIO_TOKEN_CHARACTER,	/* @value is a code point, and not a control */
	RAIO_TOKEN_CONTROL,	/* @value is below 20h */
	RAIO_TOKEN_ESCAPE,	/* ESC, @value */
	RAIO_TOKEN_CHARSET,	/* ESC (, @value */
	RAIO_TOKEN_SEQUENCE,	/* ESC [, parameters, @value */
	RAIO_TOKEN_PRIVATE,	/* ESC [ ?, parameters, @value */
};

/* A sequence has at least one parameter. Those that were left out are 0. */
struct raio_token {
	enum raio_token_kind kind;
	u32 value;
	u32 count;
	u16 parameters[RAIO_MAX_PARAMETERS];
};

enum raio_parser_state {
	RAIO_IN_TEXT,
	RAIO_IN_ESCAPE,
	RAIO_AT_CHARSET,
	RAIO_IN_OTHER_ESCAPE,
	RAIO_AT_SEQUENCE,
	RAIO_IN_SEQUENCE,
	RAIO_IN_OTHER_SEQUENCE,
	RAIO_IN_STRING,
};

/* What a piece of input has left unfinished. All zero at first. */
struct raio_parser {
	u32 point;
	u8 length, missing;	/* UTF-8 bytes of @point: in all, and still to come */
	enum raio_parser_state state;
	struct raio_token sequence;
};

typedef void (*raio_token_fn)(void *context, const struct raio_token *token);

void raio_parse(struct raio_parser *parser, const u8 *bytes, size_t len, raio_token_fn emit,
		void *context);
const char *raio_marked_encoding(const u8 *bytes, size_t len);

#endif
