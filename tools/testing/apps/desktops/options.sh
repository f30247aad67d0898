# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034

disk=$("$TESTING/apps/make-rootfs" desktops \
	weston seatd python3-pygame libgl1-mesa-dri libegl1 libgles2 libgl1 mpv \
	xserver-xorg-core x11-apps plymouth plymouth-themes fonts-dejavu-core udev)

sources=(tools/testing/apps/program.c tools/testing/apps/applications/{applications,images}.c)
cflags=(-Itools/testing/apps)
load+=(raio-lcd-drm)
attach_debian "$disk"
memory=1024
timeout=2400

add_files() {
	# Less the rules for the framebuffer, whose link the tests make themselves.
	grep -v '"graphics",' tools/packaging/70-raio-lcd.rules >"$1/70-raio-lcd.rules"
	cp "$SUITE_DIR"/{ball.py,weston.ini,xorg.conf} "$1"
}
