/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RAIO_NEAREST_H
#define RAIO_NEAREST_H

#include "charset.h"

#define RAIO_MAX_FORM	8

/* The cells that show one character, with the tails of full-width glyphs. */
struct raio_form {
	u32 columns;
	struct raio_cell cells[RAIO_MAX_FORM];
};

/* Which glyphs a form may use, and how wide it may be. */
struct raio_form_rules {
	const struct raio_charset *charset;
	u32 max_columns;	/* RAIO_MAX_FORM at most */
	bool half_width;	/* no full-width glyphs */
};

bool raio_nearest_form(const struct raio_form_rules *rules, u32 point, struct raio_form *form);

#endif
