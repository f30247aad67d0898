# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034

disk=$("$TESTING/apps/make-debian-with-python")

sources=(tools/testing/apps/program.c tools/testing/apps/applications/{applications,images}.c
	tools/testing/suites/text/{device,sheet}.c)
cflags=(-Itools/testing/apps -Itools/testing/suites/text)
load+=(virtio_mmio virtio_blk crc32c_generic ext4)
modules=("${CHARSETS[@]}")
qemu_options=(-drive "file=$disk,format=raw,if=none,id=debian,snapshot=on"
	-device "virtio-blk-device,drive=debian")
memory=512
# With instruction counting, the clock races ahead while the guest waits for its disk.
icount=off

add_files() {
	tools/sim/fonts/make-fonts
	mkdir "$1"/{fonts,examples}
	cp build/fonts/{*-gb2312,ra8835,unicode}.rom "$1/fonts"
	cp examples/*.py "$1/examples"
	"${CROSS}gcc" -O2 -Wall -Wextra -Werror -static -s -o "$1/examples/bounce" examples/bounce.c
}
