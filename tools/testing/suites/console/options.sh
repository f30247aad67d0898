# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash

add_files() {
	"$SCRIPTS/build-modules" "$KERNEL" "$SUITE_DIR/oops"
	"${CROSS}strip" --strip-debug -o "$1/raio-oops.ko" \
		"$KERNEL_BUILD/modules/$SUITE_DIR/oops/raio-oops.ko"
}
