"""The estimator by keyboard, with a screen reader and on a phone."""

import pytest
from playwright.sync_api import expect


def tab_to(page, name):
    for _ in range(40):
        if page.evaluate("document.activeElement.name") == name:
            return
        page.keyboard.press("Tab")
    pytest.fail(f"Tab never reached {name}")


def test_the_keyboard_alone_reaches_a_bill_that_is_announced(visit):
    page = visit()
    announced = page.locator('[aria-live="polite"][aria-atomic="true"]:has(#bill-total)').element_handle()
    tab_to(page, "place")
    page.keyboard.type("Edmonton")
    tab_to(page, "service")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#bill-title")).to_contain_text("ATCO Gas North Low Use")
    tab_to(page, "gj")
    page.keyboard.type("12.5")
    expect(page.get_by_label("Gas used")).to_be_focused()
    expect(page.locator("#bill-facts")).to_contain_text("12.5 GJ")
    total = page.inner_text("#bill-total")
    assert total.startswith("$")
    assert total in announced.inner_text()


def test_on_a_phone_the_total_stays_in_view_while_typing(visit, new_page):
    page = visit("place=calgary", new_page(viewport={"width": 375, "height": 667}))
    expect(page.locator("#running")).to_contain_text("$57.60")
    page.locator("#running").click()
    expect(page.locator("#bill-total")).to_be_in_viewport()


COVERED_WHILE_SCROLLING = """async () => {
  const running = document.getElementById("running");
  const covered = [];
  let timesShown = 0;
  for (let y = 0; y < document.documentElement.scrollHeight; y += 200) {
    scrollTo(0, y);
    await new Promise(requestAnimationFrame);
    const over = running.getBoundingClientRect();
    if (running.hidden) continue;
    timesShown++;
    for (const node of document.querySelectorAll("h1, h2, h3, footer a")) {
      const under = node.getBoundingClientRect();
      const overlaps = over.top < under.bottom && under.top < over.bottom && over.left < under.right;
      if (overlaps) covered.push(node.textContent);
    }
    if (over.left < 0) covered.push("the edge of the screen");
  }
  return { covered, wasShown: timesShown > 0 };
}"""


def test_with_large_text_the_running_total_covers_no_heading_or_footer_link(visit, new_page):
    page = visit("place=calgary", new_page(viewport={"width": 320, "height": 667}))
    page.evaluate("document.documentElement.style.fontSize = '200%'")
    assert page.evaluate(COVERED_WHILE_SCROLLING) == {"covered": [], "wasShown": True}
    assert page.evaluate("document.documentElement.scrollWidth") <= 320


@pytest.mark.parametrize(("width", "scheme"), [(375, "dark"), (1280, "light")])
def test_no_state_has_an_axe_violation_or_scrolls_sideways(visit, new_page, axe, drop, width, scheme):
    page = new_page(viewport={"width": width, "height": 800}, color_scheme=scheme)

    def check():
        assert axe(page) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= width

    visit("utility=atco-electric&rate=d31&place=nowhere&kwh=-1&kw_12m=5&option=p", page)
    check()
    tools = "billed.distribution=32.37&billed.rider=1.06&scope=impact&price.balancing-pool=0.002"
    visit(f"utility=enmax&rate=d100&from=2026-01-01&to=2026-01-31&kwh=600&kwh_exported=50&{tools}", page)
    page.locator("#check-causes li").wait_for()
    check()
    visit("utility=fortisalberta&rate=41&place=airdrie&price.energy=12&price.gst=5", page)
    drop(page, "From,To,kWh,kW\n2025-01-01,2025-01-31,9000,40\n2025-02-01,2025-02-28,8000,30\n")
    page.locator(".nearest").wait_for()
    check()
    page.get_by_role("button", name="Price my use at 2024 rates").click()
    page.locator(".months summary").first.click()
    page.get_by_label("Other utilities").check()
    page.get_by_label("Price my use on tariffs from other years too").check()
    page.locator(".comparison .money-bar").nth(1).wait_for()
    check()
