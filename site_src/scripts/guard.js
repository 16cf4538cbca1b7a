// Stands in the head of every page. It reloads a page whose build has been replaced, and says so when a
// script fails, so that nobody is left looking at "Loading". It keeps to syntax that far older browsers read.
{
  // The icon is in the folder of assets, and goes when that does.
  const icon = () => /** @type {HTMLLinkElement} */ (document.querySelector("link[rel=icon]")).href;
  const isOurs = (/** @type {string} */ address) => address.startsWith(new URL("../", icon()).href);
  const UNSAVED = "[type=file], textarea, [data-not-in-address] *";
  let wouldLoseWork = false;

  /** @param {string} text */
  const say = (text) => {
    if (document.readyState === "loading") return addEventListener("DOMContentLoaded", () => say(text));
    document.querySelectorAll("#script-failed").forEach((old) => old.remove());
    document.querySelectorAll("[id$=-loading]").forEach((wait) => wait.setAttribute("hidden", ""));
    document.querySelectorAll("[aria-busy]").forEach((busy) => busy.setAttribute("aria-busy", "false"));
    const note = Object.assign(document.createElement("p"), { id: "script-failed", className: "no-print" });
    note.setAttribute("role", "alert");
    const button = Object.assign(document.createElement("button"), { onclick: () => location.reload() });
    button.append("Reload");
    note.append(text, " ", button);
    document.body.prepend(note);
  };

  // Once for each build, in case a cache answers with the same old page.
  const reloaded = () => {
    if (wouldLoseWork || sessionStorage.getItem("outlived") === icon()) return false;
    sessionStorage.setItem("outlived", icon());
    location.reload();
    return true;
  };

  let isLeaving = false;
  /** @param {boolean} isUnhandled */
  const failed = async (isUnhandled) => {
    const statusOf = (/** @type {Response} */ response) => response.status;
    const isGone = (await fetch(icon(), { cache: "no-store" }).then(statusOf, () => 0)) === 404;
    try {
      if (isGone && !isLeaving) isLeaving = reloaded();
    } catch {
      // Storage is blocked, so the visitor is asked to reload.
    }
    if (isLeaving) return;
    if (isGone) say("The archive has been updated since this page was opened.");
    else if (isUnhandled)
      say("Part of this page did not work. Check your connection, or try a newer browser.");
  };

  /** @param {ErrorEvent} event */
  const onError = (event) => {
    const source = /** @type {{src?: string, href?: string}} */ (event.target);
    if (isOurs(event.filename || source.src || source.href || "")) failed(!source.href);
  };
  /** @param {Event} event */
  const onEntry = ({ type, target }) => {
    if (type === "drop" || (target instanceof Element && target.matches(UNSAVED))) wouldLoseWork = true;
  };

  addEventListener("error", onError, true);
  addEventListener("unhandledrejection", () => failed(true));
  addEventListener("asset-failed", () => failed(false));
  for (const type of ["focusin", "input", "drop"]) addEventListener(type, onEntry, true);
}
