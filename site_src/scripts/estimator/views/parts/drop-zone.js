/** Takes a file from a zone's input, or one dropped anywhere on the page. */

/** @param {HTMLElement} zone @param {(file: File) => void} onFile */
export function watchDropZone(zone, onFile) {
  const input = /** @type {HTMLInputElement} */ (zone.querySelector("[type=file]"));
  const take = () => input.files?.length && onFile(input.files[0]);
  input.addEventListener("change", take);
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    zone.classList.add("over");
  });
  document.addEventListener("dragleave", () => zone.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    const [first] = event.dataTransfer?.files ?? [];
    if (!first) return;
    event.preventDefault();
    zone.classList.remove("over");
    const one = new DataTransfer();
    one.items.add(first);
    input.files = one.files;
    take();
  });
  take();
}
