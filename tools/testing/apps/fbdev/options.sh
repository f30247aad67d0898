# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034

disk=$("$TESTING/apps/make-rootfs" fbdev \
	libsdl1.2debian gnurobbo fbset xserver-xorg-core xserver-xorg-video-fbdev x11-apps systemd)

sources=(tools/testing/apps/program.c tools/testing/apps/applications/applications.c)
cflags=(-Itools/testing/apps -Itools/testing/apps/applications)
attach_debian "$disk"
memory=1024

fetch_sdl() {
	debian_unpack arm64 bookworm "$1" libsdl1.2debian libsdl1.2-dev
}

add_files() {
	local sdl=$CACHE/sdl1.2-arm64

	cached "$sdl" fetch_sdl
	"${CROSS}gcc" -O2 -Wall -Wextra -Werror -o "$1/sdl-halves" "$SUITE_DIR/client/sdl-halves.c" \
		-isystem "$sdl/usr/include/SDL" "$sdl/usr/lib/aarch64-linux-gnu/libSDL-1.2.so.0" \
		-Wl,--allow-shlib-undefined
}
