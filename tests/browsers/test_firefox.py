"""The main journeys in Firefox, through Mozilla's own driver. Figures are the filings'."""

import shutil
from datetime import date, timedelta

import pytest
from marionette_driver import By, Wait
from marionette_driver.errors import JavascriptException
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette

D100 = "enmax/rates/d100/2026-01-01/"
# The pages come from 127.0.0.1, so Firefox need look up no host.
PREFERENCES = {"network.dns.disabled": True}
WAIT_SECONDS = 20


class Tab:
    def __init__(self, firefox, site_url):
        self.firefox, self.site_url = firefox, site_url

    def visit(self, address):
        self.firefox.navigate(self.site_url + address)

    def find(self, selector, text=""):
        """The first element shown that has the text, once there is one."""
        script = """return [...document.querySelectorAll(arguments[0])]
            .find((found) => found.getClientRects().length && found.textContent.includes(arguments[1]))"""
        # A script is cut short when the page goes on to another.
        wait = Wait(self.firefox, WAIT_SECONDS, ignored_exceptions=JavascriptException)
        return wait.until(
            lambda firefox: firefox.execute_script(script, [selector, text]), message=f"{selector}: {text}"
        )


@pytest.fixture(scope="module")
def firefox(tmp_path_factory):
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    if not program:
        pytest.skip("needs Firefox on PATH")
    folder = tmp_path_factory.mktemp("firefox")
    driver = Marionette(
        bin=program,
        port=0,
        headless=True,
        prefs=PREFERENCES,
        workspace=str(folder),
        gecko_log=str(folder / "log"),
    )
    try:
        driver.start_session()
        yield driver
    finally:
        driver.cleanup()


@pytest.fixture
def tab(firefox, site_url):
    yield Tab(firefox, site_url)
    assert firefox.find_elements(By.ID, "script-failed") == []


def test_a_search_leads_to_a_price(tab):
    tab.visit("")
    assert tab.find("body").value_of_css_property("background-color") == "rgb(251, 250, 246)"
    tab.find(".site-search input").send_keys("0.769463")
    tab.find(".site-search [role=option]", "Service")
    tab.find(".site-search input").send_keys(Keys.ENTER)
    tab.find("#search-results a").click()
    assert "$0.769463/day" in tab.find("#distribution-service").text
    assert tab.firefox.get_url() == f"{tab.site_url}{D100}#distribution-service"


def test_a_bill_follows_the_form_into_the_address(tab):
    tab.visit("estimator/?utility=enmax&rate=d100&from=2026-01-01&to=2026-01-31&kwh=60")
    tab.find("#estimator [name=kwh]").send_keys(Keys.END, "0")
    # The first of the worked bills.
    tab.find("#bill-total", "57.60")
    assert Wait(tab.firefox, WAIT_SECONDS).until(lambda firefox: "kwh=600" in firefox.get_url())


def test_a_usage_file_is_read_and_billed(tab, tmp_path):
    days = (date(2026, 1, 1) + timedelta(count) for count in range(31))
    rows = [f"{day},{19 if day.day < 31 else 30}" for day in days]
    (tmp_path / "use.csv").write_text("\n".join(["Date,Usage (kWh)", *rows]))
    tab.visit("estimator/?utility=enmax&rate=d100")
    tab.find("#estimator")
    tab.firefox.find_element(By.ID, "usage-file").send_keys(str(tmp_path / "use.csv"))
    tab.find("#usage-total", "600")
    assert "57.60" in tab.find("#bill-total", "57.60").text


def test_a_town_is_found_in_a_long_table(tab):
    tab.visit("fortisalberta/riders/a-1/2023-07-01/")
    tab.find(".table-filter input").send_keys("st albert")
    assert "1.33%" in tab.find("tbody tr", "St. Albert").text
    assert "Airdrie" not in tab.find("article").text


def test_a_wrong_address_is_offered_the_nearest_version(tab):
    tab.visit("enmax/rates/d100/2026-02-01/")
    assert tab.find("#nearest a").get_property("href") == tab.site_url + D100
