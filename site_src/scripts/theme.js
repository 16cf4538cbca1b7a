// The switch between light and dark. Until it is used, the system's setting decides.

export function addThemeSwitch() {
  const button = document.querySelector(".theme-switch");
  button?.removeAttribute("hidden");
  button?.addEventListener("click", () => {
    const { dataset } = document.documentElement;
    const dark = dataset.theme
      ? dataset.theme === "dark"
      : matchMedia("(prefers-color-scheme: dark)").matches;
    dataset.theme = dark ? "light" : "dark";
    try {
      localStorage.setItem("theme", dataset.theme);
    } catch {
      // Storage is blocked, so the choice lasts for this page only.
    }
  });
}
