# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# Where QEMU's display goes: a window of its own, or noVNC in a browser.

choose_viewer() {
	if [ -z "${VIEW:-}" ]; then
		VIEW=browser
		[ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] || VIEW=window
	fi
	case $VIEW in
	window) need_packages qemu-system-gui ;;
	browser) need_packages websockify ;;
	none) ;;
	*) die "VIEW is window, browser or none, not '$VIEW'" ;;
	esac
	[[ ${PORT:-1} =~ ^[1-9][0-9]{0,4}$ && ${PORT:-1} -le 65535 ]] ||
		die "PORT is a number from 1 to 65535, not '$PORT'"
}

# Unpacked, not installed: the package would bring in Node.js and parts of OpenStack.
fetch_novnc() {
	debian_unpack "$(dpkg --print-architecture)" bookworm "$1" novnc
}

is_listening() {
	grep -qsE ":$(printf %04X "$1") 0+:0000 0A " /proc/net/tcp{,6}
}

start_novnc() {
	local port=${PORT:-6080}

	cached "$CACHE/novnc" fetch_novnc
	mkdir "$WORK/web"
	ln -s "$CACHE"/novnc/usr/share/novnc/{core,vendor} "$TOP/tools/run/index.html" "$WORK/web"

	while is_listening "$port"; do
		[ -z "${PORT:-}" ] || die "port $PORT is in use"
		port=$((port + 1))
	done
	start /usr/bin/websockify --web "$WORK/web" --unix-target "$WORK/vnc" "127.0.0.1:$port" \
		</dev/null >"$WORK/websockify.log" 2>&1
	until is_listening "$port"; do
		kill -0 $! 2>/dev/null || die "cannot listen on port $port: $(tail -n 1 "$WORK/websockify.log")"
		sleep 0.1
	done
	say "The glass is at http://127.0.0.1:$port/"
	[ -z "${SSH_CONNECTION:-}" ] || say "To reach it, connect with: ssh -L $port:127.0.0.1:$port"
}

# Sets "display" to QEMU's options.
start_viewer() {
	case $VIEW in
	window) display=(-display "gtk,show-cursor=on,zoom-to-fit=off") ;;
	browser)
		start_novnc
		display=(-display none -vnc "unix:${WORK//,/,,}/vnc,share=ignore")
		;;
	none) display=(-display none) ;;
	esac
}
