# SPDX-License-Identifier: GPL-2.0-only
"""Drives "make run" through a terminal, as a user does."""
import os
import subprocess
import sys
import tempfile
import time
import traceback
from pathlib import Path

import pexpect
from PIL import Image

TOP = Path(__file__).resolve().parents[3]
OUT = TOP / "build/live"
PROMPT = r"panel:\S*# "
PATIENCE_S = 120
LIT, DARK = (0xe8, 0xf0, 0xff), (0x14, 0x30, 0xa8)

sessions = []


def wait_until(condition, what):
    deadline = time.monotonic() + PATIENCE_S
    while not (result := condition()):
        assert time.monotonic() < deadline, f"waited in vain for {what}"
        time.sleep(0.2)
    return result


class Session:
    """Its own TMPDIR marks every process and file that it leaves."""

    def __init__(self, *settings, piped=None, terminal_stays=False, **environment):
        self.tmp = tempfile.TemporaryDirectory()
        kept = {name: os.environ[name] for name in
                ("PATH", "HOME", "RAIO_CACHE", "XDG_CACHE_HOME") if name in os.environ}
        command = ["make", "-C", str(TOP), "-s", "run", *settings]
        if piped is not None:
            command = ["sh", "-c", 'printf %s "$0" | "$@"', piped, *command]
        if terminal_stays:
            command = ["sh", "-c", '"$@"; exec sleep infinity', "sh", *command]
        self.terminal = pexpect.spawn(
            command[0], command[1:], encoding="utf-8", codec_errors="replace",
            timeout=PATIENCE_S, dimensions=(30, 200),
            env={**kept, "TERM": "dumb", "TMPDIR": self.tmp.name, **environment})
        sessions.append(self)

    def expect(self, pattern, timeout=PATIENCE_S):
        if self.terminal.expect([pattern, pexpect.EOF, pexpect.TIMEOUT], timeout):
            raise AssertionError(f"no '{pattern}' in:\n{self.terminal.before}")
        return self.terminal.match

    def booted(self):
        self.expect("Booting Linux", timeout=1800)
        self.expect("The panel is up")
        return self

    def run(self, command):
        """Types it at the next prompt, and returns what it prints."""
        self.expect(PROMPT)
        self.terminal.sendline(f"{command}; echo '<'end'>'")
        self.expect("'<'end'>'")
        self.expect("<end>")
        return self.terminal.before.replace("\r", "").strip()

    def processes(self):
        mark = f"TMPDIR={self.tmp.name}\0".encode()
        found = {}
        for process in Path("/proc").glob("[0-9]*"):
            try:
                if mark in (process / "environ").read_bytes():
                    found[int(process.name)] = (process / "comm").read_text().strip()
            except OSError:
                continue
        return found

    def addresses(self):
        """Where its processes listen, on TCP or UDP."""
        lines = subprocess.check_output(["ss", "-Hlntup"], text=True).splitlines()
        pids = self.processes()
        return [line.split()[4] for line in lines if any(f"pid={p}," in line for p in pids)]

    def ended(self):
        """Waits for its end, checks that nothing is left, and returns its status."""
        self.terminal.expect(pexpect.EOF, timeout=1800)
        self.terminal.close()
        wait_until(lambda: not self.processes(), "its processes to end")
        assert not os.listdir(self.tmp.name), os.listdir(self.tmp.name)
        return self.terminal.exitstatus

    def leave(self):
        self.expect(PROMPT)
        self.terminal.sendline("false; exit")
        assert self.ended() == 0


def last_picture():
    picture = Image.open(TOP / "build/run/glass.png").convert("RGB")
    return picture.resize((picture.width // 2, picture.height // 2), Image.NEAREST)


def lit_box(picture, colour=LIT):
    """The left, top, right and foot of all pixels of that colour, or None."""
    mask = Image.new("1", picture.size)
    mask.putdata([pixel == colour for pixel in picture.convert("RGB").getdata()])
    return mask.getbbox()


def run_tests(tests):
    """Each is a function and its arguments, and gets a fresh folder before them."""
    passed = failed = 0
    OUT.mkdir(parents=True, exist_ok=True)
    for function, *arguments in tests:
        name = " ".join([f"live/{function.__name__}", *map(str, arguments[:1])])
        if os.environ.get("T", "") not in name:
            continue
        try:
            # The space and the comma are meant to trip up the quoting.
            with tempfile.TemporaryDirectory(prefix="my files,") as folder:
                function(Path(folder), *arguments)
            print("ok", name, flush=True)
            passed += 1
        except Exception:
            print("#", traceback.format_exc().strip().replace("\n", "\n# "))
            print("not ok", name, flush=True)
            failed += 1
        while sessions:
            sessions.pop().terminal.close(force=True)
    print(f"{passed} passed, {failed} failed")
    sys.exit(1 if failed else 0)
