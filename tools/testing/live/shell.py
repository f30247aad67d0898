# SPDX-License-Identifier: GPL-2.0-only
"""The shell of "make run", its programs and its refusals."""
import os
import shutil
import signal

from PIL import Image

from session import DARK, LIT, Session, last_picture, lit_box, run_tests, wait_until

FILES = {
    "notes.txt": b"hello\n",
    "broken.c": b"int main(void) { return nothing; }\n",
    "wide.py": "print(1)\n".encode("utf-16"),
    "windows": b"#!/bin/sh\r\necho\r\n",
}


def refuses(folder, settings, message):
    for name, content in FILES.items():
        (folder / name).write_bytes(content)
    shutil.copy("/bin/true", folder / "host-program")
    # As if for an x86 machine, whatever this one is.
    with open(folder / "host-program", "r+b") as program:
        program.seek(18)
        program.write(b"\x3e\0")
    session = Session("VIEW=none", *[word.replace("@", str(folder)) for word in settings.split()])
    session.expect(message, timeout=1800)
    assert session.ended() != 0


def has_a_shell_in_debian(folder):
    # Short sleeps, since Python sees a signal that comes just before one only at its end.
    (folder / "wait.py").write_bytes(b"\xef\xbb\xbfimport sys, time\r\n"
                                     b"print('got', sys.argv[1:])\r\n"
                                     b"while True: time.sleep(0.2)\r\n")
    session = Session("VIEW=none", f"APP={folder}/wait.py", "ARGS=a 'b c'").booted()
    session.expect(r"got \['a', 'b c'\]")
    session.terminal.sendintr()
    session.expect("Your program has ended")
    assert session.addresses() == []
    assert session.run("ls /sys/class/net") == "lo"
    assert session.run("stty size") == "30 200"

    assert session.run("cat /proc/fb") == "0 raio-ra8806"
    assert session.run("realpath /dev/input/event* | sort") == \
        session.run("realpath /dev/raio/{touchscreen,keypad} | sort")

    # An edit on the host shows at once.
    (folder / "wait.py").write_text("print(1 / 0)\n")
    assert "ZeroDivisionError" in session.run("app")

    # The README's first commands.
    session.run("echo '温度 23.5' > /dev/raio-text0; screenshot text.png; screenshot a.gif 1")
    left, top, right, foot = lit_box(Image.open(folder / "text.png"))
    assert left < 4 and top < 4 and 64 < right <= 72 and 12 < foot <= 16
    assert lit_box(Image.open(folder / "a.gif")) == (left, top, right, foot)
    assert (folder / "text.png").stat().st_uid == os.getuid()
    assert "No space left on device" in session.run("cat /dev/urandom > /dev/raio/fb")
    session.leave()
    assert 0.4 < list(last_picture().getdata()).count(LIT) / (320 * 240) < 0.6


def compiles_c_and_takes_piped_commands(folder):
    session = Session("VIEW=none", "APP=examples/bounce.c", "ARGS=5", f"SHARE={folder}",
                      "PANEL=YT24064B2", "PARAMS=read, depth=1", "rotate=90",
                      piped="echo shared >note\n(exit 3)\n").booted()
    session.expect("Your program has ended")
    session.expect("Error 3")
    assert session.ended() != 0
    assert (folder / "note").read_text() == "shared\n"
    assert last_picture().size == (64, 240)
    assert lit_box(last_picture()) == (16, 11, 39, 34)
    assert last_picture().getpixel((0, 0)) == DARK


def reports_a_program_that_fails(folder):
    (folder / "broken.py").write_text("def broken(:\n")
    session = Session("VIEW=none", f"APP={folder}/broken.py", "PANEL=ocmj4x9e", piped="").booted()
    session.expect("SyntaxError")
    session.expect("error: your program failed with status 1")
    assert session.ended() != 0


def ends_with_its_terminal(folder):
    session = Session("VIEW=none")
    wait_until(lambda: any("qemu" in name for name in session.processes().values()), "QEMU")
    session.expect("Booting Linux")
    os.killpg(session.terminal.pid, signal.SIGHUP)
    session.ended()


run_tests([
    (refuses, "APP=@/missing.py", "error: cannot read APP"),
    (refuses, "APP=@", "error: APP must be a script or a C file"),
    (refuses, "APP=@/notes.txt", "error: APP must end in .py, .sh or .c"),
    (refuses, "APP=@/broken.c", "(?s)nothing.* undeclared.*broken.c does not compile"),
    (refuses, "APP=@/wide.py", "is in UTF-16"),
    (refuses, "APP=@/windows", "was saved for Windows"),
    (refuses, "APP=@/host-program", "is not built for arm64"),
    (refuses, "SHARE=@/notes.txt", "error: SHARE must be a folder"),
    (refuses, "SHARE=@ APP=examples/sketch.py", "must be in SHARE"),
    (refuses, "VIEW=vr", "error: VIEW is window, browser or none"),
    (refuses, "PORT=http", "error: PORT is a number"),
    (refuses, "PANEL=hd44780", "there are: ocmj4x9e .* zx320240f"),
    (refuses, "PARAMS=rotat=90", "no parameter 'rotat'"),
    (refuses, "PARAMS=rotate=45", "(?s)raio-lcd-gpio .*rotation.*did not come up"),
    (has_a_shell_in_debian,),
    (compiles_c_and_takes_piped_commands,),
    (reports_a_program_that_fails,),
    (ends_with_its_terminal,),
])
