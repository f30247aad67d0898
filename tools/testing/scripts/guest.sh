# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2317
# Builds one suite's guest and boots it. Source common.sh first.

# shellcheck source=tools/testing/scripts/kernel.sh
. "$SCRIPTS/kernel.sh"
# shellcheck source=tools/testing/scripts/runner.sh
. "$SCRIPTS/runner.sh"

# The stock modules that the text device converts with.
CHARSETS=(nls_cp{437,932,936,950} nls_euc-jp nls_iso8859-{2,3,4,5,15})

# prepare_guests KERNEL: get and build all that the suites have in common.
prepare_guests() {
	need_packages qemu-system-arm device-tree-compiler cpp cpio netpbm
	use_kernel "$1"
	BUSYBOX=$CACHE/busybox-$KERNEL_ARCH
	cached "$BUSYBOX" fetch_busybox
	"$SCRIPTS/build-modules" "$KERNEL" .
	"$SCRIPTS/build-modules" "$KERNEL" tools/sim
}

fetch_busybox() {
	debian_unpack "$KERNEL_ARCH" bookworm "$1" busybox-static
}

# load_options DIR: the defaults, then DIR/options.sh.
# Documentation/development/writing-tests.md explains them.
load_options() {
	SUITE_DIR=$(realpath --relative-to="$TOP" "$1")
	SUITE=$(basename "$SUITE_DIR")
	WORK=$KERNEL_BUILD/suites/$SUITE

	kernels=("${KERNELS[@]}")
	icount=0
	cpus=1
	memory=256
	timeout=900
	cmdline="fbcon=map:9"
	autoprobe=0
	load=(raio-sim raio-lcd-gpio raio-lcd-spi raio-lcd-i2c
		evdev spi-gpio i2c-gpio fixed gpio_backlight)
	modules=()
	sources=()
	cflags=()
	libraries=()
	qemu_options=()
	case $KERNEL_ARCH in
	arm64) machine=(qemu-system-aarch64 -M virt -cpu cortex-a53) ;;
	armhf) machine=(qemu-system-arm -M "virt,highmem=off" -cpu cortex-a15) ;;
	esac

	print_dts() { echo "#include \"$SUITE_DIR/panels.dts\""; }
	make_dtb() { make_virt_dtb "$1"; }
	add_files() { :; }
	after_boot() { :; }

	# shellcheck source=/dev/null
	[ ! -e "$SUITE_DIR/options.sh" ] || . "$SUITE_DIR/options.sh"
}

# attach_debian IMAGE: for an options.sh. What the guest writes to it is thrown away.
attach_debian() {
	load+=(virtio_mmio virtio_blk crc32c_generic ext4)
	qemu_options+=(-drive "file=$1,format=raw,if=none,id=debian,snapshot=on"
		-device "virtio-blk-device,drive=debian")
	# With instruction counting, the clock races ahead while the guest waits for its disk.
	icount=off
}

# On QEMU's own tree for the machine.
make_virt_dtb() {
	quietly "${machine[@]}" -smp "$cpus" -m "$memory" -nodefaults -display none \
		-M "dumpdtb=$WORK/machine.dtb"
	extend_dtb "$WORK/machine.dtb" "$1"
}

# extend_dtb BASE FILE: a board's tree, followed by the suite's nodes.
extend_dtb() {
	{
		dtc -q -I dtb -O dts "$1"
		print_dts | cpp -nostdinc -undef -x assembler-with-cpp -I . -I tools/sim/include \
			-I "$KERNEL_DIR/source/include" -include "$TESTING/guest/panels.dtsi"
	} >"$WORK/board.dts"
	dtc -q -o "$2" "$WORK/board.dts"
}

# Ours, and the stock ones that they or the suite need.
install_modules() {
	local ours=("$KERNEL_BUILD"/modules/{drivers,drivers/*,tools/sim}/*.ko)
	local release stock dir file

	release=$(basename "$(realpath "$KERNEL_DIR/modules")")
	dir=$1/lib/modules/$release
	mkdir -p "$dir"
	cp "${ours[@]}" "$KERNEL_DIR"/modules/modules.{builtin,builtin.modinfo,order} "$dir"
	stock=$({
		modinfo -F depends "${ours[@]}" | tr , '\n'
		printf '%s\n' "${load[@]}" "${modules[@]}"
	} | sed '/^raio/d')
	# shellcheck disable=SC2086
	modprobe -C /dev/null -d "$KERNEL_DIR/root" -S "$release" -a --show-depends $stock |
		sed -n 's/^insmod \(.*[^ ]\) *$/\1/p' | sort -u |
		while read -r file; do
			xz -dcf "$file" >"$dir/$(basename "$file" .xz)"
		done
	"${CROSS}strip" --strip-debug "$dir"/*.ko
	add_files "$1"
	depmod -b "$1" "$release"
}

# start_initramfs ROOT INIT
start_initramfs() {
	mkdir -p "$1"/{bin,dev,out,proc,sbin,sys,tmp}
	cp "$BUSYBOX/bin/busybox" "$1/bin"
	ln -s ../bin/busybox "$1/sbin/modprobe"
	cp "$2" "$1/init"
}

pack_initramfs() {
	(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0) >"$WORK/initramfs"
}

make_initramfs() {
	local root=$WORK/root

	rm -rf "$root"
	start_initramfs "$root" "$TESTING/guest/init"
	"${CROSS}strip" -o "$root/suite" "$WORK/suite"
	cat >"$root/settings" <<-END
		export SUITE=$SUITE KERNEL=$KERNEL T='${T//\'/}'
		load='${load[*]}' autoprobe=$autoprobe
	END
	install_modules "$root"
	pack_initramfs "$root"
}

run_qemu() {
	local append="console=ttyAMA0 loglevel=5 log_buf_len=1M nokaslr cryptomgr.notests"
	local clock=() qemu

	append+=" oops=panic panic=-1 sysctl.kernel.hung_task_panic=1 $cmdline"
	[ "$icount" = off ] || clock=(-icount "shift=$icount,sleep=off")

	: >"$WORK/console.log"
	timeout --foreground -k 5 "$timeout" "${machine[@]}" -smp "$cpus" -m "$memory" \
		"${clock[@]}" -nodefaults -display none -no-reboot -serial "file:$WORK/console.log" \
		-kernel "$KERNEL_DIR/image" -dtb "$WORK/board.dtb" -initrd "$WORK/initramfs" \
		-append "$append" "${qemu_options[@]}" </dev/null 2>"$WORK/qemu.log" &
	qemu=$!
	# Not every machine that QEMU emulates can switch itself off.
	while kill -0 "$qemu" 2>/dev/null; do
		if grep -qaE '\] (reboot: |---\[ end Kernel panic)' "$WORK/console.log"; then
			kill "$qemu" 2>/dev/null || true
		fi
		sleep 0.2
	done
	wait "$qemu" || cat "$WORK/qemu.log" >>"$WORK/console.log"
}

# What the guest left in /out, with its PGM pictures as PNG too.
collect_files() {
	local picture

	rm -rf "$WORK/out"
	mkdir "$WORK/out"
	grep -qa '^@out ' "$WORK/console.log" || return 0
	sed -n 's/^@out //p' "$WORK/console.log" | base64 -di | tar -C "$WORK/out" -xzm
	for picture in "$WORK"/out/*.pgm; do
		pnmtopng -quiet "$picture" >"${picture%.pgm}.png" || true
	done
}

# After the last test only this looks at the kernel's messages.
judge_shutdown() {
	local ending

	ending=$(sed -n '/^1\.\.[0-9]/,$p' "$WORK/console.log" | grep -av '^@out ') || return 0
	if [[ $ending != *@done*"reboot: "* || $ending =~ WARNING:|BUG:|Call\ trace ]]; then
		printf '%s\n' "$ending" | sed 's/^/# /'
		echo "not ok $SUITE: the guest did not shut down cleanly"
	fi
}

# boot_suite: after load_options, build, boot and print the results.
boot_suite() {
	T=${T:-}
	mapfile -t -O "${#sources[@]}" sources < <(find "$SUITE_DIR" -maxdepth 1 -name '*.c' | sort)
	mkdir -p "$WORK"
	build_program "$WORK/suite" "${CROSS}gcc" \
		"-static -Itools/testing/guest -Itools/sim/include ${cflags[*]}" \
		"${libraries[*]} -lm" tools/testing/guest/*.c "${sources[@]}"
	make_dtb "$WORK/board.dtb"
	make_initramfs
	run_qemu
	judge_tap "$SUITE" "$WORK/console.log"
	judge_shutdown
	collect_files
	after_boot "$WORK"
}
