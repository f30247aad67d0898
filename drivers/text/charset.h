/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RAIO_CHARSET_H
#define RAIO_CHARSET_H

#include <linux/nls.h>

#include "../chip/cell.h"

#define RAIO_ROM_RANGES	5

struct raio_code_range {
	u16 first, last;
};

/* The characters @first to @last have the codes from @code on. */
struct raio_code_run {
	u16 first, last, code;
};

/* A full-width font ROM. The NLS table has more codes than the ROM: the ranges say which. */
struct raio_rom {
	const char *charset;
	const char *encoding;	/* iconv's name for what its users' files are likely in */
	u8 least_low_byte;
	struct raio_code_range common[RAIO_ROM_RANGES], rare;	/* levels 1 and 2 */
	/* Where glibc's iconv and the NLS table differ. It ends with zeroes. */
	const struct raio_code_run *corrections;
	u16 (*to_chip)(u16 code);
};

extern const struct raio_rom raio_gb2312, raio_big5, raio_jis;

/* A typeface and the NLS tables that it names. Without a table, its characters are missing. */
struct raio_charset {
	const struct raio_typeface *typeface;
	const struct raio_rom *rom;
	struct nls_table *rom_table, *spare_table, *block_tables[RAIO_MAX_BLOCKS];
};

const char *raio_charset_load(struct raio_charset *charset);
void raio_charset_unload(struct raio_charset *charset);
bool raio_charset_find(const struct raio_charset *charset, u32 point, struct raio_cell *cell);
bool raio_charset_find_spare(const struct raio_charset *charset, u32 point, struct raio_cell *cell);

#endif
