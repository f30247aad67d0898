# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034

disk=$("$TESTING/apps/make-rootfs" applications \
	fbset fbi fbcat ffmpeg fonts-dejavu-core qtbase5-examples \
	xserver-xorg-core xserver-xorg-video-fbdev x11-apps \
	libts-bin evtest libinput-tools udev libdrm-tests drm-info)

sources=(tools/testing/apps/program.c)
cflags=(-Itools/testing/apps)
load+=(raio-lcd-drm)
attach_debian "$disk"
memory=1024
