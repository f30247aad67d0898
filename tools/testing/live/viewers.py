# SPDX-License-Identifier: GPL-2.0-only
"""A real browser and a real window on the glass of "make run"; and each kind of module."""
import contextlib
import io
import os
import shutil
import signal
import socket
import subprocess

from PIL import Image
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

from session import DARK, LIT, OUT, Session, last_picture, lit_box, run_tests, wait_until

SKETCH = "APP=examples/sketch.py"
CLICK = (150, 330)

GAME = """
import pygame
pygame.display.init()
screen = pygame.display.set_mode((0, 0), pygame.FULLSCREEN)
pygame.mouse.set_visible(False)
pygame.display.flip()
print("Draw with a finger.")
while True:
    event = pygame.event.wait()
    if event.type == pygame.FINGERDOWN:
        pygame.draw.circle(screen, "white", (event.x * 320, event.y * 240), 4)
        pygame.display.flip()
"""


class Browser:
    def __init__(self, stack, address):
        options = webdriver.ChromeOptions()
        for flag in ("headless disable-gpu disable-quic no-first-run disable-sync "
                     "disable-background-networking disable-component-update "
                     "window-size=900,900").split():
            options.add_argument(f"--{flag}")
        if os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        self.driver = stack.enter_context(
            webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options))
        self.driver.get(address)
        wait_until(lambda: "Simulated glass" in self.driver.find_element(By.ID, "status").text,
                   "the page to connect")
        self.canvas = self.driver.find_element(By.TAG_NAME, "canvas")

    def glass(self):
        return Image.open(io.BytesIO(self.canvas.screenshot_as_png))

    def save(self, name):
        self.driver.save_screenshot(str(OUT / name))

    def click(self, x, y):
        size = self.canvas.size
        webdriver.ActionChains(self.driver).move_to_element_with_offset(
            self.canvas, x - size["width"] // 2, y - size["height"] // 2).click().perform()

    def press(self, key):
        keys = {"BackSpace": Keys.BACKSPACE, "Escape": Keys.ESCAPE}
        webdriver.ActionChains(self.driver).send_keys(keys.get(key, key)).perform()


class Window:
    def __init__(self, stack):
        server = stack.enter_context(subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "900x900x24"],
            stdout=subprocess.PIPE, text=True))
        stack.callback(server.terminate)
        self.display = ":" + server.stdout.readline().strip()

    def run(self, command):
        find = 'id=$(xdotool search --onlyvisible --name "raio-lcd: simulated"); '
        return subprocess.check_output(find + command, shell=True,
                                       env={**os.environ, "DISPLAY": self.display})

    def picture(self):
        return Image.open(io.BytesIO(self.run("xwd -silent -id $id | gm convert xwd:- png:-")))

    def glass(self):
        """Less the menu bar."""
        picture = self.picture()
        return picture.crop(lit_box(picture, DARK))

    def save(self, name):
        self.picture().save(OUT / name)

    def click(self, x, y):
        left, top, _, _ = lit_box(self.picture(), DARK)
        self.run(f"xdotool mousemove --window $id {left + x} {top + y} click 1")

    def press(self, key):
        self.run(f"xdotool windowfocus $id key {key}")


def click_draws_a_dot(viewer, size, radius):
    """The glass is shown twice its size, so 3 pixels here are a dot and a half."""
    wait_until(lambda: viewer.glass().size == size, f"a glass of {size}")
    wait_until(lambda: not lit_box(viewer.glass()), "an empty glass")
    viewer.click(*CLICK)

    def whole_dot():
        box = lit_box(viewer.glass())
        return box and min(box[2] - box[0], box[3] - box[1]) >= 4 * radius and box

    left, top, right, foot = wait_until(whole_dot, "a dot")
    assert right - left <= 4 * radius + 4, (left, right)
    assert abs((left + right) / 2 - CLICK[0]) <= 3, (left, right)
    assert abs((top + foot) / 2 - CLICK[1]) <= 3, (top, foot)


def sketch_in(viewer, session, size, name):
    session.expect("Draw with a finger")
    click_draws_a_dot(viewer, size, 3)
    viewer.press("9")
    viewer.press("BackSpace")
    click_draws_a_dot(viewer, size, 9)
    viewer.save(f"{name}.png")
    viewer.press("Escape")
    session.expect("Your program has ended")
    session.leave()


def browser_has_touch_and_keys(folder, parameters, size):
    with contextlib.ExitStack() as stack:
        session = Session(SKETCH, f"PARAMS={parameters}")
        address = session.expect(r"http://(\S+)/", timeout=1800)
        session.expect("The panel is up")
        assert session.addresses() == [address[1]] and address[1].startswith("127.0.0.1:")
        sketch_in(Browser(stack, address[0]), session, size, f"browser-{parameters}")


def window_has_touch_and_keys(folder):
    with contextlib.ExitStack() as stack:
        window = Window(stack)
        # Otherwise GTK would start a session bus, which a desktop has already.
        session = Session(SKETCH, DISPLAY=window.display, NO_AT_BRIDGE="1",
                          DBUS_SESSION_BUS_ADDRESS="disabled:").booted()
        assert session.addresses() == []
        sketch_in(window, session, (640, 480), "window")


def pygame_is_clicked(folder):
    (folder / "game.py").write_text(GAME)
    with contextlib.ExitStack() as stack:
        session = Session(f"APP={folder}/game.py")
        address = session.expect(r"http://\S+/", timeout=1800)[0]
        session.expect("Draw with a finger")
        click_draws_a_dot(Browser(stack, address), (640, 480), 3)
        session.terminal.send("\x1dx")
        assert session.ended() == 0


def port_in_use_is_refused(folder):
    with socket.create_server(("127.0.0.1", 0)) as other:
        session = Session(f"PORT={other.getsockname()[1]}")
        session.expect("is in use", timeout=1800)
        assert session.ended() != 0


def two_run_at_once_and_survive_no_kill(folder):
    # If its terminal went too, the hang-up would end whatever the kill had left.
    first = Session("PANEL=ocmj4x9e", terminal_stays=True).booted()
    second = Session("PANEL=ocmj4x9e").booted()
    assert first.addresses() != second.addresses()
    os.kill(min(pid for pid, name in first.processes().items() if name == "run"), signal.SIGKILL)
    wait_until(lambda: list(first.processes().values()) == ["sleep"], "its processes to end")
    second.leave()


def shows_a_picture(folder, panel, size, lit=LIT):
    session = Session("VIEW=none", f"PANEL={panel}", "APP=examples/bounce.c", "ARGS=5", piped="")
    assert session.booted().ended() == 0
    assert last_picture().size == size
    assert lit_box(last_picture(), lit) == (16, 11, 39, 34), lit_box(last_picture(), lit)


run_tests([
    (browser_has_touch_and_keys, "drm", (640, 480)),
    (browser_has_touch_and_keys, "rotate=90,swapxy,invx,minx=94,sizey=900,int=off", (480, 640)),
    (window_has_touch_and_keys,),
    (pygame_is_clicked,),
    (port_in_use_is_refused,),
    (two_run_at_once_and_survive_no_kill,),
    (shows_a_picture, "zx320240f,four_bit,low_nibble,mirror_bytes,busy,backlight_pin", (320, 240)),
    (shows_a_picture, "zx320240a,m6800,read,d0_pin=4,clock=8000000,rotate=180", (320, 240)),
    (shows_a_picture, "dtoverlay=raio-s1d13700,grey,divider=4,rotate=270", (240, 320)),
    (shows_a_picture, "yt24064b2,invert", (240, 64), (0xb4, 0xc8, 0x48)),
    (shows_a_picture, "ocmj4x9e-spi,read", (144, 64)),
    (shows_a_picture, "ocmj4x9e-spi,rs_pin", (144, 64)),
    (shows_a_picture, "ocmj4x9e-spi,sdo_pin", (144, 64)),
    (shows_a_picture, "ocmj4x9e-i2c,addr=0x3d,font=big5", (144, 64)),
])
