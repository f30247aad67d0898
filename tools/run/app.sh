# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The user's program, and the folder that the guest shares.

# A path as it was typed: make leaves "~" alone.
full_path() {
	realpath -m -- "${1/#\~\//$HOME/}"
}

find_app() {
	if [ -n "${APP:-}" ]; then
		APP=$(full_path "$APP")
		[ ! -d "$APP" ] || die "APP must be a script or a C file, and $APP is a folder"
		[[ -f $APP && -r $APP ]] || die "cannot read APP, $APP"
		case $(od -An -N2 -tx1 "$APP") in
		" ff fe" | " fe ff") die "$APP is in UTF-16. Save it as UTF-8" ;;
		esac
		SHARE=${SHARE:-$(dirname "$APP")}
	fi
	SHARE=$(full_path "${SHARE:-.}")
	[ -d "$SHARE" ] || die "SHARE must be a folder, and $SHARE is none"
}

app_uses_pygame() {
	[ -n "${APP:-}" ] && grep -qaE '^\s*(import\s.*|from\s+)\bpygame\b' "$APP"
}

# Sets "command" to the words that run a file that needs no compiling.
find_interpreter() {
	local head

	head=$(head -c 256 "$APP" | tr -d '\0\r' | sed -n '1 { s/^\xef\xbb\xbf//; p }')
	case ${APP,,}:$head in
	*.py:*) command=(python3) ;;
	*:'#!'*) read -ra command <<<"${head#\#!}" ;;
	*.sh:*) command=(bash) ;;
	*:$'\x7f'ELF*)
		"${CROSS}readelf" -h "$APP" | grep -q AArch64 ||
			die "$APP is not built for arm64. Give its C file, or use ${CROSS}gcc -static"
		;;
	*) die "APP must end in .py, .sh or .c, or start with #!, and $APP does neither" ;;
	esac
	if [[ ${command[*]} =~ sh( |$) ]] && LC_ALL=C grep -qaP '\r$|^\xef\xbb\xbf' "$APP"; then
		die "$APP was saved for Windows, which a shell cannot read. dos2unix mends that"
	fi
}

# Writes the guest's command "app".
build_app() {
	local command=() path

	[ -n "${APP:-}" ] || return 0
	if [[ $APP = *.[cC] ]]; then
		say "Compiling $APP"
		"${CROSS}gcc" -O2 -Wall -static -pthread -o "$WORK/exchange/app" -x c "$APP" -lm ||
			die "$APP does not compile"
		path=/mnt/exchange/app
	else
		[[ $APP = "${SHARE%/}"/* ]] || die "$APP must be in SHARE, which is $SHARE"
		find_interpreter
		path=/share/${APP#"${SHARE%/}"/}
	fi
	printf '#!/bin/bash\nexec %s %s "$@"\n' "$(printf '%q ' "${command[@]}" "$path")" "${ARGS:-}" |
		install -D /dev/stdin "$WORK/root/usr/local/bin/app"
}
