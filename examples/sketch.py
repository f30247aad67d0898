#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Draws where a finger goes. Keys 1 to 9 set the pen's width, Backspace clears, Esc ends."""
import select
import signal
import sys

from evdev import InputDevice, ecodes
from PIL import Image, ImageDraw

from framebuffer import Framebuffer

signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C ends it without a traceback
panel = Framebuffer()
try:
    touch, keypad = InputDevice("/dev/raio/touchscreen"), InputDevice("/dev/raio/keypad")
except FileNotFoundError:
    sys.exit("sketch.py needs an RA8806 with the overlay parameters touch and keys")

image = Image.new("L", panel.size)
draw = ImageDraw.Draw(image)
radius = 3
pressed = False
last: tuple[int, int] | None = None
limits = [touch.absinfo(axis) for axis in (ecodes.ABS_X, ecodes.ABS_Y)]
raw = [axis.value for axis in limits]


def pixel(axis: int) -> int:
    """The sheet gives raw readings, whose limits are the edges of the picture."""
    low, high = limits[axis].min, limits[axis].max
    return int((raw[axis] - low) * panel.size[axis] / (high - low + 1))


panel.show(image)
print("Draw with a finger.", flush=True)
while True:
    for device in select.select([touch, keypad], [], [])[0]:
        for event in device.read():
            if event.type == ecodes.EV_ABS:
                raw[event.code] = event.value
            elif event.type == ecodes.EV_KEY and event.code == ecodes.BTN_TOUCH:
                pressed, last = bool(event.value), None
            elif event.type == ecodes.EV_KEY and event.value == 1:
                if event.code == ecodes.KEY_ESC:
                    sys.exit()
                elif event.code == ecodes.KEY_BACKSPACE:
                    draw.rectangle((0, 0, *panel.size), fill="black")
                elif ecodes.KEY_1 <= event.code <= ecodes.KEY_9:
                    radius = event.code - ecodes.KEY_1 + 1
            elif event.type == ecodes.EV_SYN and device is touch and pressed:
                # X and Y come as separate events; this one says that both are in.
                x, y = pixel(ecodes.ABS_X), pixel(ecodes.ABS_Y)
                draw.ellipse((x - radius, y - radius, x + radius, y + radius), fill="white")
                if last:
                    draw.line((last, (x, y)), fill="white", width=2 * radius)
                last = (x, y)
    panel.show(image)
