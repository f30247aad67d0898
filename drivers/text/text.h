/* SPDX-License-Identifier: GPL-2.0-only */
/* The text device's interface to the core. */
#ifndef RAIO_TEXT_H
#define RAIO_TEXT_H

struct raio_panel;

#if IS_ENABLED(CONFIG_RAIO_LCD_TEXT)
int raio_text_register(struct raio_panel *panel);
#else
static inline int raio_text_register(struct raio_panel *panel)
{
	return 0;
}
#endif

#endif
