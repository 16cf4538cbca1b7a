import errno
import os
import shutil
from pathlib import Path

import pytest

from tariff_archive.errors import ArchiveError
from tariff_archive.site.files import write_files
from tariff_archive.site.output import MARKER, check_replaceable, swap_into_place
from tariff_archive.site.pipeline import BuildOptions


def folder_with(folder, name):
    folder.mkdir(parents=True)
    (folder / name).write_text(name)
    return folder


def names(folder):
    return {path.name for path in folder.iterdir()}


@pytest.fixture
def out(tmp_path):
    """An earlier build."""
    swap_into_place(folder_with(tmp_path / "first", "old.html"), tmp_path / "www/out")
    return tmp_path / "www/out"


def test_an_earlier_build_is_replaced_whole(tmp_path, out):
    swap_into_place(folder_with(tmp_path / "second", "new.html"), out)
    assert names(out) == {"new.html", MARKER}
    assert names(out.parent) == {"out"}


def test_an_empty_folder_behind_a_link_is_filled(tmp_path):
    (tmp_path / "real").mkdir()
    (tmp_path / "link").symlink_to("real")
    swap_into_place(folder_with(tmp_path / "new", "new.html"), tmp_path / "link")
    assert (tmp_path / "link").is_symlink()
    assert "new.html" in names(tmp_path / "real")


def test_an_interruption_between_the_renames_restores_the_last_site(tmp_path, out, monkeypatch):
    rename = Path.rename

    def interrupt(path, target):
        if path.name == "new":
            raise KeyboardInterrupt
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", interrupt)
    with pytest.raises(KeyboardInterrupt):
        swap_into_place(folder_with(tmp_path / "second", "new.html"), out)
    assert names(out) == {"old.html", MARKER}
    assert names(out.parent) == {"out"}


def test_a_full_disk_is_one_line_and_keeps_the_last_site(tmp_path, out, monkeypatch):
    def failing(code):
        def fail(*_):
            raise OSError(code, os.strerror(code))

        return fail

    monkeypatch.setattr(Path, "rename", failing(errno.EXDEV))
    monkeypatch.setattr(shutil, "copyfile", failing(errno.ENOSPC))
    with pytest.raises(ArchiveError) as raised:
        swap_into_place(folder_with(tmp_path / "second", "new.html"), out)
    assert str(raised.value) == f"Cannot write {out}: No space left on device. The site was not replaced."
    assert names(out) == {"old.html", MARKER}
    assert names(out.parent) == {"out"}


def test_a_folder_that_build_did_not_make_is_left_alone(tmp_path):
    mine = folder_with(tmp_path / "mine", ".notes")
    with pytest.raises(ArchiveError, match="did not make"):
        swap_into_place(folder_with(tmp_path / "new", "new.html"), mine)
    assert names(mine) == {".notes"}


def test_a_file_added_to_an_earlier_build_is_never_deleted(tmp_path, out):
    (out / ".DS_Store").touch()
    check_replaceable(out)
    folder_with(out / "mine", "notes.txt")
    with pytest.raises(ArchiveError, match=r"holds mine/notes\.txt, which build did not make"):
        swap_into_place(folder_with(tmp_path / "second", "new.html"), out)
    assert (out / "mine/notes.txt").exists()


def test_other_outputs_that_would_lose_work_are_refused(tmp_path, out, monkeypatch):
    (tmp_path / "loop").symlink_to("loop")
    for path in (out / "old.html", out / "old.html/site", tmp_path / "loop"):
        with pytest.raises(ArchiveError, match="is a file"):
            check_replaceable(path)
    with pytest.raises(ArchiveError, match="or the data"):
        check_replaceable(out, out / "tariffs")
    with pytest.raises(ArchiveError, match="inside the data"):
        check_replaceable(tmp_path / "tariffs/site", tmp_path / "tariffs")
    (out / ".git").mkdir()
    with pytest.raises(ArchiveError, match="Git repository"):
        check_replaceable(out)
    monkeypatch.chdir(out)
    with pytest.raises(ArchiveError, match="current folder"):
        check_replaceable(Path())


@pytest.mark.parametrize("path", ["../a", "a/../../b", "{outside}/a", "..\\a", "a b", "a#b", "a/", "a\n", ""])
def test_nothing_is_written_outside_the_folder(tmp_path, path):
    with pytest.raises(ArchiveError, match="cannot be an address"):
        write_files(tmp_path / "site", [(path.format(outside=tmp_path), b"")])
    assert names(tmp_path) == set()


@pytest.mark.parametrize("second", ["a/b", "a", "a/b/c"])
def test_one_file_never_replaces_another(tmp_path, second):
    with pytest.raises(ArchiveError, match="Two pages or files"):
        write_files(tmp_path, [("a/b", b"first"), (second, b"second")])
    assert (tmp_path / "a/b").read_bytes() == b"first"


@pytest.mark.parametrize("url", ["https://a.example/repo", "https://a.example/repo/"])
def test_the_base_url_ends_in_one_slash(url):
    assert BuildOptions(Path("site"), url).base_url == "https://a.example/repo/"


@pytest.mark.parametrize(
    "url", ["a.example", "/repo/", "https://", "http://[", 'https://a.example/"', "http://a/?b"]
)
def test_a_bad_base_url_is_refused(url):
    with pytest.raises(ArchiveError, match="base URL must look like"):
        BuildOptions(Path("site"), url)
