// "Copy link" and "copy citation" for a dated page and for each element marked data-cite.

import { element } from "./dom.js";

const TOAST_MILLISECONDS = 3000;

export function addCitationTools() {
  const cited = document.querySelector('meta[name="citation"]')?.getAttribute("content");
  const article = document.querySelector("article");
  if (!cited || !article) return;
  const page =
    document.querySelector('link[rel="canonical"]')?.getAttribute("href") ??
    location.origin + location.pathname;
  const toast = article.appendChild(element("div", { class: "toast", role: "status" }));
  let timer = 0;

  /**
   * @param {string} text
   * @param {string} what
   */
  async function copy(text, what) {
    clearTimeout(timer);
    try {
      await navigator.clipboard.writeText(text);
      toast.textContent = `${what} copied.`;
      timer = window.setTimeout(() => (toast.textContent = ""), TOAST_MILLISECONDS);
    } catch {
      toast.textContent = `Copy this: ${text}`;
    }
  }

  /**
   * @param {string} address
   * @param {string} label Empty for the page as a whole, whose buttons show their words.
   * @param {string | null} [source] For a price that is printed apart from its sheet.
   */
  function buttons(address, label, source) {
    const citation = [source ?? cited, label, address].filter(Boolean).join(", ");
    return [
      { what: "Link", text: address },
      { what: "Citation", text: citation },
    ].map(({ what, text }) => {
      const action = `Copy ${what.toLowerCase()}`;
      const button = label
        ? element("button", {
            class: `copy-${what.toLowerCase()}`,
            title: action,
            "aria-label": `${action}: ${label}`,
          })
        : element("button", { class: "button plain" }, action);
      button.type = "button";
      button.addEventListener("click", () => copy(text, what));
      return button;
    });
  }

  for (const item of article.querySelectorAll("[data-cite][id]")) {
    const label = item.getAttribute("data-cite") || (item.textContent ?? "").trim();
    const title = item.querySelector("th, h2, h3, h4, h5, h6, dt") ?? item;
    const source = item.getAttribute("data-cite-in");
    const tools = element("span", { class: "cite-tools" }, ...buttons(`${page}#${item.id}`, label, source));
    title.insertBefore(tools, title.querySelector(":scope > small"));
  }
  openFoldsAtTarget();
  addEventListener("hashchange", openFoldsAtTarget);
  const whole = article.querySelector("[data-cite-page]");
  whole?.classList.add("actions");
  whole?.append(...buttons(page, ""));
  if (!article.querySelector(".citation .address")) {
    article.querySelector(".citation p")?.append(", ", element("span", { class: "address" }, page));
  }
}

/** Not every browser opens a fold to show the anchor that a link names. */
function openFoldsAtTarget() {
  const target = document.getElementById(location.hash.slice(1));
  let fold = target?.closest("details:not([open])");
  if (!fold) return;
  for (; fold; fold = fold.closest("details:not([open])")) fold.setAttribute("open", "");
  target?.scrollIntoView();
}
