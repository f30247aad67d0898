# SPDX-License-Identifier: GPL-2.0-only
# The kernel's build system reads Kbuild; this file is for people: "make help".

KDIR ?= /lib/modules/$(shell uname -r)/build

SCRIPTS := tools/testing/scripts
MAKEFLAGS += --no-print-directory

# Fragments add their own targets to these lists: see Documentation/development/writing-tests.md.
TESTS :=
SLOW_TESTS :=
LINTS :=

.PHONY: modules clean help

modules: ## build the modules for the running kernel, or KDIR= (the default target)
	@test -e "$(KDIR)/Makefile" || { \
		echo "No kernel headers in $(KDIR)."; \
		echo "Install them (sudo apt install linux-headers-$$(uname -r)), or set KDIR."; \
		exit 1; } >&2
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

clean: ## remove all that was built; downloads stay in the cache
	rm -rf build
	if test -e "$(KDIR)/Makefile"; then $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean; fi

help: ## list the targets
	@awk -F ':.*## ' '/^[a-z][a-z0-9-]*:.*## / { printf "  %-16s %s\n", $$1, $$2 }' \
		$(MAKEFILE_LIST)

include $(sort $(wildcard dts/*.mk tools/*/*.mk))
