// Gives print.css the title and address that head every printed page.

export function addPrintHeading() {
  const update = () => {
    const canonical = document.querySelector('link[rel="canonical"]')?.getAttribute("href");
    const address = (canonical ?? location.origin + location.pathname) + location.search;
    const { style } = document.documentElement;
    style.setProperty("--printed-title", `"${CSS.escape(document.title)}"`);
    style.setProperty("--printed-address", `"${CSS.escape(address)}"`);
  };
  update();
  // A form keeps the address in step with what it shows.
  addEventListener("beforeprint", update);
}
