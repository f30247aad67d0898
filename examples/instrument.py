#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""An oven's dial and chart, under the chip's own text. Usage: instrument.py [READINGS]"""
import itertools
import math
import os
import signal
import sys
import time

from PIL import Image, ImageDraw

from framebuffer import Framebuffer

FULL_SCALE = 250
HOME, BOLD, REVERSE, PLAIN, ERASE_REST = "\033[H", "\033[1m", "\033[7m", "\033[m", "\033[K"


def read_temperature(step: int) -> float:
    """Made-up readings. Put your sensor here."""
    return 140 + 80 * math.sin(step / 8) + 15 * math.sin(step / 2)


def draw_dial(draw: ImageDraw.ImageDraw, x: int, y: int, radius: int, value: float) -> None:
    def at(reading: float, length: float) -> tuple[float, float]:
        angle = math.pi * reading / FULL_SCALE
        return x - length * radius * math.cos(angle), y - length * radius * math.sin(angle)

    draw.arc((x - radius, y - radius, x + radius, y + radius), 180, 360, "white", 2)
    for mark in range(0, FULL_SCALE + 1, 25):
        draw.line((at(mark, 0.85), at(mark, 1)), "white")
    draw.line(((x, y), at(value, 0.8)), "white", 3)
    draw.ellipse((x - 3, y - 3, x + 3, y + 3), "white")


def draw_picture(width: int, height: int, history: list[float]) -> Image.Image:
    image = Image.new("L", (width, height))
    draw = ImageDraw.Draw(image)
    radius = min(width // 4 - 8, height - 24)
    draw_dial(draw, width * 3 // 4, 20 + radius, radius, history[-1])
    room = height - radius - 32
    for age, value in enumerate(reversed(history) if room > 16 else []):
        x, y = width - 8 * age, height - room * value / FULL_SCALE
        draw.rectangle((x - 7, y, x - 1, height), fill=90, outline="white")
    return image


signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C ends it without a traceback
panel = Framebuffer()
if not os.path.exists("/dev/raio/text"):
    sys.exit("instrument.py needs the text device, which a panel in grey does not have")

with open("/dev/raio/text", "w", encoding="utf-8") as text:
    columns = os.get_terminal_size(text.fileno()).columns
    text.write("\f")
    history: list[float] = []
    for step in range(int(sys.argv[1])) if len(sys.argv) > 1 else itertools.count():
        history = history[-(panel.size[0] // 8 - 1):] + [read_temperature(step)]
        # Text and picture are separate layers: neither is redrawn when the other changes.
        text.write(f"{HOME}{REVERSE}{' Oven 1':{columns}}{PLAIN}\n"
                   f" Now {BOLD}{history[-1]:5.1f}{PLAIN}°C{ERASE_REST}\n"
                   f" Max {max(history):5.1f}°C{ERASE_REST}\n"
                   f" Min {min(history):5.1f}°C{ERASE_REST}")
        text.flush()
        panel.show(draw_picture(*panel.size, history))
        time.sleep(0.1)
