import pytest

from tariff_archive.site.links import link_faults

BASE = "https://archive.example/repo/"
OTHERS = {
    "index.html": "",
    "a/c/index.html": '<table><tr id="s-1.2"></tr></table><p id=bare></p><p id="é"></p>',
    "data/x.json": "{}",
    "picture.png": "",
}


def faults_in(survey_of, body, base_url=BASE):
    return list(link_faults(survey_of({**OTHERS, "a/b/index.html": body}, base_url)))


@pytest.mark.parametrize(
    "body",
    [
        '<a href="../c/">',
        '<a href="../c/index.html#s-1.2">',
        '<a href="../c/?q=a/b&amp;r=1#bare">',
        '<a href="../c/#%C3%A9">',
        '<a href="../..">',
        '<a href="."><a href="#"><a href="#top"><a href="?q=1"><a href="">',
        '<a href="#here"></a><p id="here">',
        '<a href="../../data/x.json" download>',
        f'<a href="{BASE}a/c/#s-1.2"><link rel="canonical" href="{BASE}a/b/">',
        '<a href="/repo/a/c/">',
        '<a href="https://elsewhere.example/"><a href="mailto:a@elsewhere.example">',
        '<img src="data:image/png;base64,AA" srcset="../../picture.png 1x, ../../picture.png 2x">',
        '<!-- <a href="gone/"> --><script>"<a href=gone/>"</script><code>&lt;a href="gone/"&gt;</code>',
        "<p title='a href=\"gone/\"' data-href='gone/' data-id=x><p data-id=x>",
    ],
)
def test_sound_markup_passes(survey_of, body):
    assert faults_in(survey_of, body) == []


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ('<a href="../gone/">', "links to a/gone/, which does not exist"),
        ("<a title='x > y' href='../gone/'>", "links to a/gone/"),
        ("<A HREF=gone.csv>", "links to a/b/gone.csv"),
        ('<a href="../C/">', "links to a/C/"),
        ('<a href="../c">', "add a closing slash"),
        ('<a href="../">', "links to a/, which"),
        ('<a href="../c/#s-1.3">', "a/c/#s-1.3, but that page has no such anchor"),
        ('<a href="#s-1.2">', "a/b/#s-1.2, but"),
        (f'<a href="{BASE}gone/">', "links to gone/"),
        ('<a href="../../../">', "leads out of the site"),
        ('<a href="/a/c/">', "breaks under a path"),
        ('<svg><use xlink:href="gone.svg"/></svg>', "links to a/b/gone.svg"),
        ('<form action="../gone/">', "links to a/gone/"),
        ('<script src="gone.js"></script>', "a/b/gone.js"),
        ('<img srcset="../../picture.png 1x, gone.png 2x">', "a/b/gone.png"),
        ('<script src="https://elsewhere.example/a.js"></script>', "loaded from another host"),
        ('<link rel="stylesheet" href="//elsewhere.example/a.css">', "loaded from another host"),
        ('<a href=" JavaScript:go()">', "not a web or mail address"),
        ('<p id="twice"></p><h2 id="twice">', "the id twice is used more than once"),
    ],
)
def test_each_fault_names_its_page_and_cause(survey_of, body, cause):
    [fault] = faults_in(survey_of, body)
    assert fault.startswith("a/b/: ")
    assert cause in fault


def test_stylesheets_are_checked(survey_of):
    css = """@import "//elsewhere.example/a.css"; a {background: url(gone.png); mask: url('data:,(a)')}"""
    assert sorted(link_faults(survey_of({"styles/a.css": css}))) == [
        "styles/a.css: //elsewhere.example/a.css is loaded from another host",
        "styles/a.css: links to styles/gone.png, which does not exist",
    ]


def test_without_a_base_url_links_must_be_relative(survey_of):
    [fault] = faults_in(survey_of, '<a href="/a/c/">', base_url="")
    assert "breaks under a path" in fault


def test_the_not_found_page_must_work_at_any_depth(survey_of):
    survey = survey_of({**OTHERS, "404.html": '<a href="/repo/a/c/"></a><a href="a/c/"></a>'}, BASE)
    assert list(link_faults(survey)) == ["404.html: a/c/ is relative, but this page is served at any depth"]
