# SPDX-License-Identifier: GPL-2.0-only

.PHONY: run

run: ## try a program on a live simulated panel (APP=, PANEL=, PARAMS=, SHARE=, VIEW=)
	@exec tools/run/run

.PHONY: test-examples test-run test-run-viewers

# Debian's Python, which has these libraries whatever else is on the PATH
LIVE_TEST := /usr/bin/python3 -B tools/testing/live

test-examples: ## the programs in examples/, at every depth
	@$(SCRIPTS)/run-suites 6.12-arm64 tools/testing/apps/examples

test-run: ## the shell of "make run", and its refusals
	@$(SCRIPTS)/need-packages python3-pexpect python3-pil iproute2
	@$(LIVE_TEST)/shell.py

test-run-viewers: ## "make run" in a browser and a window, and on each module; too slow for CI
	@$(SCRIPTS)/need-packages python3-pexpect python3-pil iproute2 python3-selenium \
		chromium chromium-driver xvfb xdotool x11-apps graphicsmagick
	@$(LIVE_TEST)/viewers.py
