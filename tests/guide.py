"""Follows docs/adding-a-filing.md as written. Each fenced block is a step, and its language says which."""

import re
import shutil
import subprocess
from pathlib import Path

from fpdf import FPDF

GUIDE = Path(__file__).parents[1] / "docs/adding-a-filing.md"

_ABOVE = ", above its checksum"


class Maintainer:
    """Has the program, Git and an empty repository whose origin is a folder beside it."""

    def __init__(self, programs, home):
        self.folder, self.origin = home / "practice", home / "origin.git"
        self.folder.mkdir()
        self._last_output = ""
        self._environment = {
            "PATH": f"{programs}:{Path(shutil.which('git')).parent}",
            "HOME": str(home),
            **{f"GIT_{who}_NAME": "Test" for who in ("AUTHOR", "COMMITTER")},
            **{f"GIT_{who}_EMAIL": "test@archive.example" for who in ("AUTHOR", "COMMITTER")},
        }
        self.sh("git init --bare ../origin.git; git init -b main; git remote add origin ../origin.git")

    def follow(self, before_section):
        """`before_section` maps a heading to something to do on reaching it."""
        # A reader who has no tariff yet is told to start with the last section.
        text, heading, last = GUIDE.read_text(encoding="utf-8").rpartition("\n## ")
        text = heading + last + text
        for heading, language, block in re.findall(r"(?ms)^## ([^\n]+)|^```(\w+)\n(.*?)^```", text):
            if language:
                getattr(self, language)(block)
            elif heading in before_section:
                before_section.pop(heading)()
        assert not before_section

    def sh(self, block):
        done = subprocess.run(
            [shutil.which("sh"), "-ec", block],
            cwd=self.folder,
            env=self._environment,
            capture_output=True,
            encoding="utf-8",
            check=False,
        )
        assert done.returncode == 0, block + done.stdout + done.stderr
        self._last_output = done.stdout
        return done.stdout

    def output(self, block):
        """Lines that the last commands printed, however they were spaced."""
        printed = [line.split() for line in self._last_output.splitlines()]
        for line in block.splitlines():
            assert line.split() in printed, f"{line}\nis not in\n{self._last_output}"

    def text(self, block):
        """A filing: its path, then what it prints."""
        name, _, printed = block.partition("\n\n")
        pdf = FPDF()
        pdf.set_font("Courier", size=10)
        for page in printed.split("(next page)\n"):
            pdf.add_page()
            for line in page.splitlines():
                pdf.cell(text=line, h=6, new_x="LMARGIN", new_y="NEXT")
        (self.folder / name).parent.mkdir(exist_ok=True)
        pdf.output(self.folder / name)

    def yaml(self, block):
        """A file, named by its first line: all of it, or what comes above its checksum."""
        name, _, content = block.removeprefix("# ").partition("\n")
        if name.endswith(_ABOVE):
            name = name.removesuffix(_ABOVE)
            drafted = (self.folder / name).read_text(encoding="utf-8")
            content += drafted[drafted.index("filing:\n") :]
        (self.folder / name).parent.mkdir(exist_ok=True)
        (self.folder / name).write_text(content, encoding="utf-8")

    def diff(self, block):
        """One run of lines to change in each file."""
        for part in re.split(r"(?m)^--- ", block)[1:]:
            name, *lines = part.splitlines()
            old, new = ("".join(f"{line[1:]}\n" for line in lines if line[0] != sign) for sign in "+-")
            self.edit(name, old, new)

    def edit(self, name, old, new):
        text = (self.folder / name).read_text(encoding="utf-8")
        assert text.count(old) == 1, f"{name} should have\n{old}\nbut it has\n{text}"
        (self.folder / name).write_text(text.replace(old, new), encoding="utf-8")
