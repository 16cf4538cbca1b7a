"""`check` refuses the redirects and registers that `build` refuses, in the same words."""

import signal

import pytest

from tariff_archive.cli import main

VERSION = "north/rates/r1/2020-01-01/"
SOUND = f"""
  old/: north/
  older/: old/
  {VERSION}#was: {VERSION}#distribution-service
  data/v1/old.json: data/v1/index.json
"""
FAULTS = {
    "../../out/: north/": "is not an address in the site",
    "away/: https://other.example/": "leads to https://other.example/, which does not exist",
    f"gone/: {VERSION}#no-charge": f"leads to {VERSION}#no-charge, which does not exist",
    "places/: north/": "would hide an address that is still published",
    "loop/: loop/": "leads to loop/, which does not exist",
    "page/: data/v1/index.json": "must join two pages, which end in a slash, or two files",
}


@pytest.fixture
def run(small_tariffs, monkeypatch, capsys):
    monkeypatch.chdir(small_tariffs.parent)
    handler = signal.getsignal(signal.SIGTERM)
    yield lambda command: (main([command]), capsys.readouterr().err.splitlines())
    signal.signal(signal.SIGTERM, handler)


def test_sound_redirects_pass(run, small_tariffs):
    (small_tariffs / "archive.yaml").write_text(f"format: 1\nredirects:{SOUND}")
    assert run("check") == (0, [])


@pytest.mark.parametrize("command", ["check", "build"])
def test_each_bad_redirect_is_named_with_its_line(run, small_tariffs, command):
    lines = "".join(f"  {line}\n" for line in FAULTS)
    (small_tariffs / "archive.yaml").write_text(f"format: 1\nredirects:\n{lines}")
    status, errors = run(command)
    assert status == 1
    assert errors[:-1] == [
        f"tariffs/archive.yaml:{number}: redirects.{line.partition(': ')[0]}: {fault}"
        for number, (line, fault) in enumerate(FAULTS.items(), start=3)
    ]


@pytest.mark.parametrize("command", ["check", "build"])
@pytest.mark.parametrize("target", ["private.txt", "nothing.txt"])
def test_a_register_that_is_a_link_is_not_followed(run, small_tariffs, tmp_path, command, target):
    (tmp_path / "private.txt").write_text("not for printing\n")
    (small_tariffs / "addresses.txt").symlink_to(tmp_path / target)
    status, errors = run(command)
    assert status == 1
    assert errors[:-1] == ["tariffs/addresses.txt: must be an ordinary file, not a link or a folder"]
