# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034

disk=$("$TESTING/apps/make-debian-with-python")

sources=(tools/testing/apps/program.c tools/testing/apps/applications/{applications,images}.c
	tools/testing/suites/text/{device,sheet}.c)
cflags=(-Itools/testing/apps -Itools/testing/suites/text)
modules=("${CHARSETS[@]}")
attach_debian "$disk"
memory=512

add_files() {
	tools/sim/fonts/make-fonts
	mkdir "$1"/{fonts,examples}
	cp build/fonts/{*-gb2312,ra8835,unicode}.rom "$1/fonts"
	cp examples/*.py "$1/examples"
	"${CROSS}gcc" -O2 -Wall -Wextra -Werror -static -s -o "$1/examples/bounce" examples/bounce.c
}
