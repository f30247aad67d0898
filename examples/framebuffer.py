#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Draws on the panel with Pillow. Usage: framebuffer.py [PICTURE]"""
import fcntl
import os
import struct
import sys
from pathlib import Path

from PIL import Image, ImageDraw, ImageOps

FBIOGET_VSCREENINFO = 0x4600


class Framebuffer:
    """Shows Pillow's images at whatever depth the panel has."""

    def __init__(self, path: str = "/dev/raio/fb") -> None:
        self.fd = os.open(path, os.O_RDWR)
        var = struct.unpack("40I", fcntl.ioctl(self.fd, FBIOGET_VSCREENINFO, bytes(160)))
        self.size: tuple[int, int] = (var[0], var[1])
        self.top_line, self.depth, self.msb_first = var[5], var[6], var[20]
        sysfs = Path("/sys/class/graphics", Path(path).resolve().name)
        self.stride = int((sysfs / "stride").read_text())

    def pack(self, grey: Image.Image) -> bytes:
        if self.depth == 32:
            return grey.convert("RGB").tobytes("raw", "BGRX", self.stride)
        if self.depth == 16:
            # Pillow cannot write RGB565, so make each of a pixel's two bytes.
            low = grey.point([(v >> 2 << 5 | v >> 3) & 0xff for v in range(256)])
            high = grey.point([v & 0xf8 | v >> 5 for v in range(256)])
            return Image.merge("LA", (low, high)).tobytes("raw", "LA", self.stride)
        if self.depth == 8:
            return grey.tobytes("raw", "L", self.stride)
        return grey.convert("1").tobytes("raw", "1" if self.msb_first else "1;R", self.stride)

    def show(self, image: Image.Image) -> None:
        """The driver sends only what has changed, so it is cheap to show a whole image."""
        os.pwrite(self.fd, self.pack(image.convert("L")), self.top_line * self.stride)
        os.fsync(self.fd)  # waits until it is on the glass


def load(path: str, size: tuple[int, int]) -> Image.Image:
    """Upright, on white where it is transparent, and as large as fits."""
    picture = ImageOps.exif_transpose(Image.open(path)).convert("RGBA")
    white = Image.new("RGBA", picture.size, "white")
    return ImageOps.pad(Image.alpha_composite(white, picture).convert("L"), size)


def test_card(width: int, height: int) -> Image.Image:
    image = Image.new("L", (width, height))
    ramp = Image.linear_gradient("L").rotate(90).resize((width, height // 2))
    image.paste(ramp, (0, height // 2))
    draw = ImageDraw.Draw(image)
    draw.rectangle((0, 0, width - 1, height - 1), outline="white")
    draw.text((8, height // 2 - 14), f"{width} x {height}", fill="white")
    return image


if __name__ == "__main__":
    panel = Framebuffer()
    panel.show(load(sys.argv[1], panel.size) if len(sys.argv) > 1 else test_card(*panel.size))
