"""The library's page runs as written, and its own assertions hold."""

import re
import subprocess
import sys


def test_the_examples_run_in_turn_from_any_folder(root, tmp_path):
    blocks = re.findall(
        r"```python\n(.*?)```", (root / "docs/library.md").read_text(encoding="utf-8"), re.DOTALL
    )
    ran = subprocess.run(
        [sys.executable, "-c", "\n".join(blocks)], cwd=tmp_path, capture_output=True, check=False
    )
    assert ran.returncode == 0, ran.stderr.decode()
    assert (tmp_path / "checked.xlsx").exists()
