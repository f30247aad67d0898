# SPDX-License-Identifier: GPL-2.0-only
# Installing on a board, directly or as a Debian package.

PREFIX ?= /usr/local
PACKAGING := tools/packaging
VERSION := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)

LIBEXEC := $(PREFIX)/libexec/raio-lcd
SHARE := $(PREFIX)/share/raio-lcd
DOC := $(PREFIX)/share/doc/raio-lcd
UDEV_RULES := $(PREFIX)/lib/udev/rules.d/70-raio-lcd.rules
RAIO_OVERLAYS := $(PREFIX)/sbin/raio-overlays
RAIO_OVERLAYS_MANUAL := $(PREFIX)/share/man/man8/raio-overlays.8
# ncurses and DKMS look here whatever the prefix.
TERMINFO_DIR := /usr/share/terminfo
dkms-source = /usr/src/raio-lcd-$(1)
INSTALLED_VERSION = $(or $(shell sed -n 's/^VERSION=//p' "$(DESTDIR)$(LIBEXEC)/setup" \
	2>/dev/null),$(VERSION))

# The package is built with Debian's flags, and so in a folder of its own.
RAIO_CHECK_DIR ?= $(CURDIR)/build/raio-check
RAIO_CHECK_MAKE = $(MAKE) -s -C tools/raio-check O="$(RAIO_CHECK_DIR)" \
	DESTDIR="$(DESTDIR)" PREFIX="$(PREFIX)"

# $(call install-template,MODE,SOURCE,TARGET)
install-template = sed 's|@VERSION@|$(VERSION)|; s|@PREFIX@|$(PREFIX)|' \
	$(PACKAGING)/$(2) | install -D -m $(1) /dev/stdin "$(DESTDIR)$(3)"

.PHONY: install install-files uninstall deb lint-deb test-packaging test-console-setting \
	test-install

# With DESTDIR, these two only move files and leave the running system alone.
# Under sudo, build/ goes back to the owner of the tree, whose next make needs it.
install: ## install the modules (by DKMS), overlays, udev rules and raio-check
	@test -n "$(DESTDIR)" || $(PACKAGING)/check-needs install
	@$(MAKE) -s dtbs
	@$(RAIO_CHECK_MAKE)
	@test -z "$$SUDO_USER" || chown -R --reference=. build
	@$(MAKE) -s uninstall
	@$(MAKE) -s install-files
	@test -n "$(DESTDIR)" || $(LIBEXEC)/setup add

install-files:
	$(RAIO_CHECK_MAKE) install
	find Kbuild dkms.conf drivers -type f ! -name '*.mod.c' \
		\( -name '*.[ch]' -o -name Kbuild -o -name Makefile -o -name dkms.conf \) \
		-exec install -D -m 644 {} "$(DESTDIR)$(call dkms-source,$(VERSION))/{}" \;
	install -D -m 644 -t "$(DESTDIR)$(SHARE)/overlays/rpi" $(RPI_OVERLAYS)
	install -D -m 644 -t "$(DESTDIR)$(SHARE)/overlays/beaglebone" $(BEAGLEBONE_OVERLAYS)
	install -D -m 644 -t "$(DESTDIR)$(SHARE)/dts/common" dts/common/*
	install -D -m 644 -t "$(DESTDIR)$(SHARE)/dts/beaglebone" dts/beaglebone/*
	chmod 755 "$(DESTDIR)$(SHARE)/dts/beaglebone/make-overlay"
	$(PACKAGING)/install-manual "$(DESTDIR)$(DOC)"
	install -d "$(DESTDIR)$(TERMINFO_DIR)"
	umask 022 && tic -o "$(DESTDIR)$(TERMINFO_DIR)" tools/terminfo/raio.ti
	install -D -m 644 $(PACKAGING)/raio-overlays.8 "$(DESTDIR)$(RAIO_OVERLAYS_MANUAL)"
	$(call install-template,755,raio-overlays,$(RAIO_OVERLAYS))
	$(call install-template,755,setup,$(LIBEXEC)/setup)
	$(call install-template,755,place-console,$(LIBEXEC)/place-console)
	$(call install-template,644,70-raio-lcd.rules,$(UDEV_RULES))

uninstall: ## remove all that "make install" put in place
	@test -n "$(DESTDIR)" || $(PACKAGING)/check-needs uninstall
	@test -n "$(DESTDIR)" || test ! -x $(LIBEXEC)/setup || $(LIBEXEC)/setup remove
	@$(RAIO_CHECK_MAKE) uninstall
	@rm -rf "$(DESTDIR)$(LIBEXEC)" "$(DESTDIR)$(SHARE)" "$(DESTDIR)$(DOC)" \
		"$(DESTDIR)$(RAIO_OVERLAYS)" "$(DESTDIR)$(RAIO_OVERLAYS_MANUAL)" \
		"$(DESTDIR)$(TERMINFO_DIR)/r/raio" "$(DESTDIR)$(TERMINFO_DIR)/r/raio-plain" \
		"$(DESTDIR)$(UDEV_RULES)" "$(DESTDIR)$(call dkms-source,$(INSTALLED_VERSION))"

deb: ## build a Debian package for this machine's architecture in build/
	@$(PACKAGING)/check-needs deb
	@$(PACKAGING)/build-deb $(VERSION)

LINTS += lint-deb
lint-deb:
	@$(SCRIPTS)/need-packages device-tree-compiler dpkg-dev gcc libgpiod-dev lintian pkgconf
	@$(MAKE) -s deb
	lintian --display-info --fail-on error,warning,info \
		build/raio-lcd_$(VERSION)_$$(dpkg --print-architecture).deb

TESTS += test-packaging test-console-setting
test-packaging:
	@$(PACKAGING)/check-placing

test-console-setting:
	@$(PACKAGING)/check-console

# Not in test-all: compiling the driver under emulation would take a fifth of CI's time.
test-install: ## install by DKMS in an arm64 Debian 13 guest (DEBIAN=), from the .deb and from a clone
	@$(SCRIPTS)/run-suites 6.12-arm64 $(PACKAGING)/install
