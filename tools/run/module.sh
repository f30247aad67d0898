# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# The device tree: a shipped overlay, and a simulated module that is wired and strapped to suit it.

# shellcheck source=dts/tests/overlays.sh
. "$TOP/dts/tests/overlays.sh"

# Sets PANEL, parameters and OVERLAY_LINE. PANEL may be a whole line of config.txt.
choose_module() {
	local line=${PANEL:-zx320240f},${PARAMS:-} known

	line=${line,,}
	line=${line#dtoverlay=}
	read -r PANEL line <<<"${line//,/ }"
	PANEL=${PANEL#raio-}
	known=$(basename -s -overlay.dts "$TOP"/dts/rpi/raio-*-overlay.dts | cut -d - -f 2- | sort)
	grep -qxF -- "$PANEL" <<<"$known" || die "no panel '$PANEL'; there are: ${known//$'\n'/ }"

	[ "$PANEL" != zx320240f ] || line="touch keys int $line"
	if app_uses_pygame && [[ " $line" != *" drm"* ]]; then
		say "pygame draws through DRM, so the parameter drm is added"
		line+=" drm"
	fi
	read -ra parameters <<<"$line"
	OVERLAY_LINE=dtoverlay=raio-$PANEL$(printf '%s' "${parameters[@]/#/,}")
}

# get NODE PROPERTY [TYPE]: prints its value, and fails if there is none.
get() {
	fdtget -t "${3:-u}" "$WORK/overlaid.dtb" "$1" "$2" 2>/dev/null
}

has() {
	get "$1" "$2" bx >/dev/null
}

chip() {
	get "$NODE" compatible s | cut -d , -f 2
}

font_rom() {
	case $(chip) in
	ra8835 | s1d13700) echo ra8835 ;;
	*) echo "$(chip)-$(get "$NODE" raio,font-rom s || echo gb2312)" ;;
	esac
}

# wire NODE PROPERTY PIN...: pairs each GPIO of the property with the next pin of the module.
wire() {
	local pin cells

	read -ra cells < <(get "$1" "$2") || return 0
	for pin in "${@:3}"; do
		[ "${#cells[@]}" -ge 3 ] || break
		echo "${cells[1]} SIM_$pin"
		cells=("${cells[@]:3}")
	done
}

print_wiring() {
	local pin

	wire "$NODE" data-gpios DB{0..7}
	wire "$NODE" enable-gpios E
	for pin in rs wr rd rw cs reset busy; do
		wire "$NODE" $pin-gpios ${pin^^}
	done
	! has "$NODE" interrupts || get "$NODE" interrupts | sed 's/ .*/ SIM_INT/'

	wire "$BUS" sck-gpios SCK
	wire "$BUS" scl-gpios SCK
	wire "$BUS" sda-gpios SDA
	wire "$BUS" cs-gpios CS
	wire "$BUS" miso-gpios SDO
	wire "$BUS" mosi-gpios "$(has "$BUS" miso-gpios && echo SDI || echo SDA)"
}

bus_strap() {
	if has "$NODE" enable-gpios; then
		echo 6800
	elif has "$NODE" data-gpios; then
		echo 8080
	elif has "$BUS" scl-gpios; then
		echo i2c
	elif has "$BUS" miso-gpios; then
		echo 4-wire-b
	elif has "$NODE" rs-gpios; then
		echo 4-wire-a
	else
		echo 3-wire
	fi
}

print_module() {
	local property value readings=

	echo "&{/sim_lcd-$PANEL} {"
	echo "raio,chip = \"$(chip)\"; raio,bus = \"$(bus_strap)\";"
	echo "raio,wiring = <$(print_wiring)>;"
	[ "$(get "$NODE" data-gpios | wc -w)" != 12 ] || echo "raio,bus-width = <4>;"
	! value=$(get "$NODE" reg) || [ "$(bus_strap)" != i2c ] || echo "raio,i2c-address = <$value>;"
	for property in clock-frequency epson,clock-divider raio,{lcd-bus-width,memory-size}; do
		! value=$(get "$NODE" "$property") || echo "$property = <$value>;"
	done
	for property in low-nibble-first mirrored-bytes gray-lsb-first keys-transposed; do
		! has "$NODE" raio,$property || readings+=", \"$property\""
	done
	[ -z "$readings" ] || echo "raio,other-readings = ${readings#, };"
	echo "};"
}

# The overlay's GPIO controller, and its I2C controller if it needs one.
print_board() {
	echo "/ { sim_board: sim_lcd-$PANEL { compatible = \"raio,sim\";"
	echo "gpio-controller; #gpio-cells = <2>; interrupt-controller; #interrupt-cells = <2>; };"
	if [[ $PANEL = *-i2c ]]; then
		echo "bus: bus_lcd-$PANEL { compatible = \"i2c-gpio\"; i2c-gpio,delay-us = <2>;"
		echo "scl-gpios = OPEN_DRAIN(board, 3); sda-gpios = OPEN_DRAIN(board, 2); };"
	fi
	echo "};"
}

# Makes $WORK/board.dtb, and sets NODE to the panel's path in it.
# shellcheck disable=SC2317
plug_module() {
	local tree=$WORK/overlaid.dtb output status

	print_dts() { print_board; }
	make_overlay_base "$tree"
	capture plug_overlay "$tree" "lcd-$PANEL" "rpi/raio-$PANEL" "${parameters[@]}"
	[ "$status" = 0 ] ||
		die "raio-$PANEL: ${output#apply-overlay: }. dts/rpi/README lists the parameters"

	BUS=/bus_lcd-$PANEL
	NODE=/lcd-$PANEL
	[[ $PANEL != *-* ]] || NODE=$BUS/$(fdtget -l "$tree" "$BUS")
	print_dts() { print_module; }
	extend_dtb "$tree" "$WORK/board.dtb"
}
