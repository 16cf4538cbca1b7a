import errno

import pytest

from tariff_archive.errors import ArchiveError
from tariff_archive.site.server import serving

VERSION = "north/rates/r1/2020-01-01/"
PAGES = {
    "index.md": f"# Home\n\n[A charge]({VERSION}index.md#energy) and [its data](data/v1/r1.json)",
    f"{VERSION}index.md": "# Rate one\n\nTransformer rental\n{#energy data-cite=Energy}",
}
FILES = [("data/v1/r1.json", b"{}")]


def contents(folder):
    return {
        file.relative_to(folder).as_posix(): file.read_bytes() for file in folder.rglob("*") if file.is_file()
    }


def test_a_site_with_no_base_url_is_searchable_under_any_path(publish_small, plain_theme, tmp_path, page):
    (plain_theme / "scripts").mkdir()
    (plain_theme / "scripts/sum.js").write_text(
        'import Fraction from "../vendor/fraction.js";'
        'export default new Fraction("0.1").add("0.2").toString();'
    )
    assert publish_small(PAGES, FILES).pages == 2
    with serving(tmp_path / "out", base_path="/any/path/") as url:
        page.goto(url)
        script = next((tmp_path / "out").glob("assets/*/scripts/sum.js")).relative_to(tmp_path / "out")
        assert page.evaluate(f"import('{url}{script}').then((sum) => sum.default)") == "0.3"
        found = page.evaluate(f"""async () => {{
            const {{ results }} = await (await import('{url}pagefind/pagefind.js')).search('transformer');
            return (await results[0].data()).url;
        }}""")
        assert found.endswith(f"/any/path/{VERSION}")
    unused = [
        name for name in contents(tmp_path / "out") if "lunr" in name or name.endswith((".map", "-ui.js"))
    ]
    assert unused == []


def test_renaming_an_anchor_fails_until_it_is_redirected(publish_small, tmp_path):
    publish_small(PAGES, FILES, base_url="https://archive.example/repo", update_register=True)
    published, register = contents(tmp_path / "out"), (tmp_path / "addresses.txt").read_text()
    assert b"<lastmod>2024-02-29</lastmod>" in published["sitemap.xml"]
    assert f"https://archive.example/repo/{VERSION}".encode() in published["sitemap.xml"]

    renamed = {path: text.replace("#energy", "#use") for path, text in PAGES.items()}
    with pytest.raises(ArchiveError, match=f"{VERSION}#energy is lost"):
        publish_small(renamed, FILES, update_register=True)
    assert contents(tmp_path / "out") == published
    assert (tmp_path / "addresses.txt").read_text() == register

    built = publish_small(renamed, FILES, {f"{VERSION}#energy": f"{VERSION}#use"})
    assert built.new_addresses == [f"{VERSION}#use"]


def test_a_broken_link_stops_the_build(publish_small, tmp_path):
    with pytest.raises(ArchiveError, match=r"links to data/v1/r1\.json, which does not exist"):
        publish_small(PAGES, files=[])
    assert not (tmp_path / "out").exists()


def test_a_full_scratch_disk_is_named(publish_small):
    def files():
        yield FILES[0]
        raise OSError(errno.ENOSPC, "No space left on device")

    with pytest.raises(ArchiveError, match=r"^The disk that holds .* is full"):
        publish_small(PAGES, files())


def test_a_data_file_cannot_replace_a_page(publish_small):
    with pytest.raises(ArchiveError, match=f"Two pages or files have the address {VERSION}index.html"):
        publish_small(PAGES, [(f"{VERSION}index.html", b"")])


def test_a_broken_theme_template_is_named_without_a_traceback(publish_small, plain_theme):
    (plain_theme / "overrides/main.html").write_text("\n{% if %}")
    with pytest.raises(ArchiveError, match=r'(?s)MkDocs failed.*main\.html", line 2') as raised:
        publish_small(PAGES, FILES)
    assert "Traceback" not in str(raised.value)


def test_a_stub_that_was_never_bundled_stops_the_build(publish_small, plain_theme):
    (plain_theme / "vendor").mkdir()
    (plain_theme / "vendor/newcomer.js").touch()
    with pytest.raises(ArchiveError, match=r"newcomer\.js has not been bundled"):
        publish_small(PAGES, FILES)
