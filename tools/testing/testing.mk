# SPDX-License-Identifier: GPL-2.0-only

K ?= 6.12-arm64

KERNELS := $(shell sed -n 's/^KERNELS=.\(.*\).$$/\1/p' $(SCRIPTS)/kernel.sh)
SUITES := $(wildcard tools/testing/suites/*)
HOST_TESTS := $(wildcard tools/testing/host tools/*/tests)

KERNEL_TESTS := test-in-tree $(addprefix test-guest-,$(filter-out $(K) debug,$(KERNELS)))
# CI leaves these out: their kernel has to be compiled first.
DEBUG_TESTS := $(addprefix test-guest-,$(filter-out $(K),debug))
# Slow checks too, but CI runs them in its other lane.
RUN_TESTS := test-examples test-run

TESTS += test-host test-guest
SLOW_TESTS += test-demo test-minimal
LINTS += lint-checkpatch lint-shell lint-python lint-spdx lint-layers lint-links lint-sparse

.PHONY: demo cross mutants test test-all test-slow test-extras test-other-kernels test-host test-guest \
	$(KERNELS:%=test-guest-%) test-demo test-in-tree test-in-tree-link test-minimal \
	test-without-text lint \
	lint-checkpatch lint-shell lint-python lint-spdx lint-layers lint-links lint-sparse

demo: ## run the driver on a simulated panel and save pictures (PANEL=, IMAGE=)
	@$(SCRIPTS)/run-demo $(K)

cross: ## cross-build the modules for a test kernel (K=) into build/
	@$(SCRIPTS)/build-modules $(K) .

test: ## host tests, then guest suites on one kernel (K=); T=word selects
	@$(SCRIPTS)/run-checks $(TESTS)

test-all: ## the same on every kernel, and the slow checks
	@$(SCRIPTS)/run-checks $(TESTS) $(SLOW_TESTS) $(RUN_TESTS) $(KERNEL_TESTS) $(DEBUG_TESTS)

test-slow: ## only what test-all adds to test
	@$(SCRIPTS)/run-checks $(SLOW_TESTS) $(RUN_TESTS) $(KERNEL_TESTS) $(DEBUG_TESTS)

test-extras: ## of that, only the slow checks
	@$(SCRIPTS)/run-checks $(SLOW_TESTS)

test-other-kernels: ## of that, only the kernels that need not be compiled
	@$(SCRIPTS)/run-checks $(KERNEL_TESTS)

test-host: ## only the host tests
	@$(SCRIPTS)/run-host-tests $(HOST_TESTS)

test-guest: ## only the guest suites
	@$(SCRIPTS)/run-suites $(K) $(SUITES)

$(KERNELS:%=test-guest-%): test-guest-%:
	@$(SCRIPTS)/run-suites $* $(SUITES)

test-demo:
	@$(SCRIPTS)/test-demo $(K)

test-minimal test-without-text:
	@$(SCRIPTS)/run-suites $(K) tools/testing/minimal

test-in-tree:
	@$(SCRIPTS)/build-in-tree compile

test-in-tree-link: ## link the driver into the smallest kernel that its Kconfig allows
	@$(SCRIPTS)/build-in-tree link

mutants: ## put known bugs into the driver, to see the tests catch them
	@tools/testing/mutants/run '$(T)'

lint: ## static checks
	@$(SCRIPTS)/run-checks $(LINTS)

lint-checkpatch lint-shell lint-python lint-spdx lint-layers lint-links: lint-%:
	@$(SCRIPTS)/lint $*

# Every module build has W=1 and -Werror. Debian 12's sparse cannot parse the newest kernels.
lint-sparse:
	@$(SCRIPTS)/need-packages sparse
	@$(SCRIPTS)/build-modules 6.12-arm64 . C=2 CF=-Wsparse-error
	@$(SCRIPTS)/build-modules 6.12-arm64 tools/sim C=2 CF=-Wsparse-error
