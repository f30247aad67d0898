# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034

disk=$("$TESTING/apps/make-rootfs" terminal procps dialog python3)

sources=(tools/testing/apps/program.c tools/testing/suites/text/{device,sheet}.c)
cflags=(-Itools/testing/apps -Itools/testing/suites/text)
modules=("${CHARSETS[@]}")
attach_debian "$disk"
memory=512

add_files() {
	need_packages ncurses-bin
	tools/sim/fonts/make-fonts
	mkdir "$1/fonts"
	cp build/fonts/*.rom "$1/fonts"
	tic -o "$1/terminfo" tools/terminfo/raio.ti
	cp "$SUITE_DIR/screens.py" "$1"
}
