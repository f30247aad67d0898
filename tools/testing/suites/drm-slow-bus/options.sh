# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034

kernels=(6.12-arm64 debug)
load+=(raio-lcd-drm)
# The bus spins through its delays, and counting those instructions would take minutes.
icount=off
