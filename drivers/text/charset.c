// SPDX-License-Identifier: GPL-2.0-only
/* From Unicode to a chip's codes, through the kernel's NLS tables. */

#include "charset.h"

static const struct raio_code_run gb2312_corrections[] = {
	{ 0x2015, 0x2015, 0xa1aa }, { 0x30fb, 0x30fb, 0xa1a4 },
	{ }
};

/* cp936 is GBK, a superset of GB2312. The ranges follow the RA8806's appendix D. */
const struct raio_rom raio_gb2312 = {
	.charset = "cp936",
	.encoding = "GB18030",
	.least_low_byte = 0xa1,
	.common = {
		{ 0xa1a1, 0xa1fe }, { 0xa2b1, 0xa6d8 }, { 0xa7a1, 0xa8ba }, { 0xa8c5, 0xa9ef },
		{ 0xb0a1, 0xd7f9 },
	},
	.rare = { 0xd8a1, 0xf7fe },
	.corrections = gb2312_corrections,
};

static const struct raio_code_run big5_corrections[] = {
	/* These box-drawing characters have two codes, and only the first is in level 1. */
	{ 0x2550, 0x2550, 0xa2a4 }, { 0x255e, 0x255e, 0xa2a5 }, { 0x256a, 0x256a, 0xa2a6 },
	{ 0x2561, 0x2561, 0xa2a7 },
	/* iconv puts ETEN's signs in the Private Use Area. */
	{ 0xf6b1, 0xf70e, 0xc6a1 }, { 0xf70f, 0xf74d, 0xc740 }, { 0xf74e, 0xf7ab, 0xc7a1 },
	{ 0xf7ac, 0xf7ea, 0xc840 }, { 0xf817, 0xf81d, 0xc8cd },
	{ }
};

/* With ETEN's additions, as in the RA8806's appendix E. */
const struct raio_rom raio_big5 = {
	.charset = "cp950",
	.encoding = "BIG5",
	.least_low_byte = 0x40,
	.common = { { 0xa140, 0xa3bf }, { 0xa440, 0xc67e } },
	.rare = { 0xc6a1, 0xf9fe },
	.corrections = big5_corrections,
};

/* The RA8806-J's own mapping (6-10-1-3). EUC-JP is JIS with the top bit of both bytes set. */
static u16 ra8806_j_code(u16 euc)
{
	u8 low = euc & 0x7f;

	return (euc & 0xff00) | (low + (low >= 0x60 ? 0x40 : 0x20));
}

static const struct raio_code_run jis_corrections[] = {
	{ 0x2016, 0x2016, 0xa1c2 }, { 0x2212, 0x2212, 0xa1dd }, { 0x301c, 0x301c, 0xa1c1 },
	/* The table gives NEC's copies of these, which are not in the standard. */
	{ 0x221a, 0x221a, 0xa2e5 }, { 0x2220, 0x2220, 0xa2dc }, { 0x2229, 0x2229, 0xa2c1 },
	{ 0x222a, 0x222a, 0xa2c0 }, { 0x222b, 0x222b, 0xa2e9 }, { 0x2252, 0x2252, 0xa2e2 },
	{ 0x2261, 0x2261, 0xa2e1 }, { 0x22a5, 0x22a5, 0xa2dd },
	{ }
};

const struct raio_rom raio_jis = {
	.charset = "euc-jp",
	.encoding = "CP932",
	.least_low_byte = 0xa1,
	.common = { { 0xa1a1, 0xa8c0 }, { 0xb0a1, 0xcfd3 } },
	.rare = { 0xd0a1, 0xf4a6 },
	.corrections = jis_corrections,
	.to_chip = ra8806_j_code,
};

static void load_table(struct nls_table **table, const char *name, const char **missing)
{
	if (!name || *table)
		return;
	*table = load_nls(name);
	if (!*table)
		*missing = name;
}

/* Load the tables that are not yet there. Return: the name of one that is missing, or NULL. */
const char *raio_charset_load(struct raio_charset *charset)
{
	const struct raio_typeface *typeface = charset->typeface;
	const char *missing = NULL;
	u32 i;

	for (i = 0; i < RAIO_MAX_BLOCKS; i++)
		load_table(&charset->block_tables[i], typeface->blocks[i].charset, &missing);
	load_table(&charset->spare_table, typeface->spare.charset, &missing);
	if (typeface->has_rom)
		load_table(&charset->rom_table, charset->rom->charset, &missing);
	return missing;
}

void raio_charset_unload(struct raio_charset *charset)
{
	u32 i;

	for (i = 0; i < RAIO_MAX_BLOCKS; i++)
		unload_nls(charset->block_tables[i]);
	unload_nls(charset->spare_table);
	unload_nls(charset->rom_table);
}

/* Return: the code of @point if it has @len bytes, else 0. */
static u16 encode(const struct nls_table *table, u16 point, int len)
{
	u8 bytes[NLS_MAX_CHARSET_SIZE];

	if (!table || table->uni2char(point, bytes, sizeof(bytes)) != len)
		return 0;
	return len == 2 ? bytes[0] << 8 | bytes[1] : bytes[0];
}

static bool find_in_block(const struct raio_block *block, const struct nls_table *table, u16 point,
			  struct raio_cell *cell)
{
	u16 code = block->charset ? encode(table, point, 1) : point;

	if (!code || code < block->first || code > block->last)
		return false;
	*cell = block->cell;
	cell->code += code - block->first;
	return true;
}

static bool find_in_blocks(const struct raio_charset *charset, u16 point, struct raio_cell *cell)
{
	const struct raio_block *blocks = charset->typeface->blocks;
	u32 i;

	for (i = 0; i < RAIO_MAX_BLOCKS; i++)
		if (find_in_block(&blocks[i], charset->block_tables[i], point, cell))
			return true;
	return false;
}

static bool code_in_range(const struct raio_code_range *range, u16 code)
{
	return code >= range->first && code <= range->last;
}

static bool rom_has(const struct raio_rom *rom, u16 code, bool common_only)
{
	size_t i;

	if ((code & 0xff) < rom->least_low_byte)
		return false;
	for (i = 0; i < RAIO_ROM_RANGES; i++)
		if (code_in_range(&rom->common[i], code))
			return true;
	return !common_only && code_in_range(&rom->rare, code);
}

static u16 rom_code(const struct raio_charset *charset, u16 point)
{
	const struct raio_code_run *run;

	if (!charset->rom_table)
		return 0;
	for (run = charset->rom->corrections; run->first; run++)
		if (point >= run->first && point <= run->last)
			return run->code + point - run->first;
	return encode(charset->rom_table, point, 2);
}

static bool find_in_rom(const struct raio_charset *charset, u16 point, struct raio_cell *cell)
{
	const struct raio_typeface *typeface = charset->typeface;
	u16 code = rom_code(charset, point);
	const struct raio_rom *rom = charset->rom;

	if (!code || !rom_has(rom, code, typeface->common_only))
		return false;
	*cell = (struct raio_cell) {
		.code = rom->to_chip ? rom->to_chip(code) : code,
		.table = typeface->table,
		.flags = RAIO_CELL_WIDE,
	};
	return true;
}

/* Return: whether the chip has the character. Where it has both, the half-width one wins. */
bool raio_charset_find(const struct raio_charset *charset, u32 point, struct raio_cell *cell)
{
	return point <= MAX_WCHAR_T &&
	       (find_in_blocks(charset, point, cell) || find_in_rom(charset, point, cell));
}

bool raio_charset_find_spare(const struct raio_charset *charset, u32 point, struct raio_cell *cell)
{
	return point <= MAX_WCHAR_T &&
	       find_in_block(&charset->typeface->spare, charset->spare_table, point, cell);
}
