"""The package as a user gets it: from a wheel and from Git, in an empty virtual environment."""

import shutil
import subprocess
import sys

import pytest
from uv import find_uv_bin

from folders import FROZEN, LIVE
from guide import Maintainer

IDENTITY = ("-c", "user.name=Test", "-c", "user.email=test@archive.example", "-c", "commit.gpgsign=false")


def run(*arguments, **options):
    finished = subprocess.run(arguments, capture_output=True, text=True, check=False, **options)
    assert finished.returncode == 0, finished.stdout + finished.stderr
    return finished.stdout


@pytest.fixture(scope="module")
def repository(root, tmp_path_factory):
    """The working tree as a fresh repository, so without node_modules or bundled libraries."""
    folder = tmp_path_factory.mktemp("repository")
    listing = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=root)
    for name in listing.split("\0"):
        if (root / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(root / name, folder / name)
    for step in (["init"], ["add", "."], [*IDENTITY, "commit", "-m", "Snapshot"]):
        run("git", *step, cwd=folder)
    return folder


@pytest.fixture(scope="module")
def install(root, tmp_path_factory):
    def into_empty_venv(source):
        venv = tmp_path_factory.mktemp("installed") / "venv"
        run(find_uv_bin(), "venv", "--python", sys.executable, venv)
        run(find_uv_bin(), "pip", "install", "--python", venv, "-c", root / "requirements.lock", source)
        return venv

    return into_empty_venv


@pytest.fixture(scope="module")
def from_wheel(repository, install, tmp_path_factory):
    dist = tmp_path_factory.mktemp("dist")
    run(find_uv_bin(), "build", "--python", sys.executable, "--out-dir", dist, repository)
    return install(next(dist.glob("*.whl")))


def package_in(venv):
    return next(venv.glob("lib/*/site-packages/tariff_archive"))


def test_a_wheel_builds_the_same_site_byte_for_byte_with_nothing_on_path(
    from_wheel, site_dir, site_base_url, tmp_path, digests
):
    bare = {"PATH": str(from_wheel / "bin"), "TZ": "Pacific/Auckland"}
    build = ("build", "--tariffs", FROZEN, "--base-url", site_base_url)
    output = run("tariff-archive", *build, cwd=tmp_path, env=bare)
    assert output.splitlines()[-1].startswith("Built ")
    assert [path.name for path in tmp_path.iterdir()] == ["site"]
    assert digests(tmp_path / "site") == digests(site_dir)


def test_the_wheel_carries_the_tariffs(from_wheel, digests):
    assert digests(package_in(from_wheel) / "bundled/tariffs") == digests(LIVE)


def test_a_git_install_is_the_same_package_as_the_wheel(repository, install, from_wheel, tmp_path, digests):
    from_git = install(f"git+{repository.as_uri()}")
    assert digests(package_in(from_git)) == digests(package_in(from_wheel))
    bill = ("bill", "enmax", "d100", "--from", "2026-01-01", "--to", "2026-01-31", "kwh=600")
    # 31 days at $0.769463.
    assert "23.85" in run("tariff-archive", *bill, cwd=tmp_path, env={"PATH": str(from_git / "bin")})


def test_bundled_libraries_keep_their_licences(from_wheel, root):
    stubs = sorted(path.name for path in (root / "site_src/vendor").glob("*.js"))
    bundles = sorted((package_in(from_wheel) / "vendor").iterdir())
    assert [bundle.name for bundle in bundles] == stubs
    assert all(bundle.read_text(encoding="utf-8").startswith("/*! ") for bundle in bundles)
    assert "Permission is hereby granted" in (package_in(from_wheel) / "vendor/fraction.js").read_text()


def test_the_installed_register_is_not_rewritten(from_wheel, tmp_path):
    arguments = [from_wheel / "bin/tariff-archive", "build", "--update-register"]
    finished = subprocess.run(arguments, cwd=tmp_path, env={}, capture_output=True, text=True, check=False)
    assert finished.returncode == 1
    assert "--tariffs" in finished.stderr


def test_the_guide_takes_filings_from_pdf_to_site(from_wheel, tmp_path, digests):
    package = digests(package_in(from_wheel))
    maintainer = Maintainer(from_wheel / "bin", tmp_path)

    def publish_a_mistake():
        maintainer.edit("tariffs/larkspur/2030-01-01/rates/r1.yaml", "2.51", "2.15")

    maintainer.follow({"Correcting a published figure": publish_a_mistake})

    def page(address):
        return (maintainer.folder / "site/larkspur" / address / "index.html").read_text(encoding="utf-8")

    assert "$0.84" in page("rates/r1/2031-01-01")
    assert "0.41¢" in page("riders/quarterly/2031-04-01")
    assert "It was shown as 2.15" in page("rates/r1/2030-01-01")
    assert 'id="distribution-energy"' in page("rates/r1/2031-01-01")
    pushed = run("git", "show", "larkspur-2031:tariffs/addresses.txt", cwd=maintainer.origin)
    assert "larkspur/rates/r1/2031-01-01/#distribution-service" in pushed.splitlines()
    assert digests(package_in(from_wheel)) == package
