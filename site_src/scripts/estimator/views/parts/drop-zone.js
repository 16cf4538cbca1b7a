/** Takes files from a zone's input, or those dropped anywhere on the page. */

/** @param {HTMLElement} zone @param {(files: File[]) => void} onFiles */
export function watchDropZone(zone, onFiles) {
  const input = /** @type {HTMLInputElement} */ (zone.querySelector("[type=file]"));
  const take = () => input.files?.length && onFiles([...input.files]);
  input.addEventListener("change", take);
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    zone.classList.add("over");
  });
  document.addEventListener("dragleave", () => zone.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    const dropped = [...(event.dataTransfer?.files ?? [])];
    if (!dropped.length) return;
    event.preventDefault();
    zone.classList.remove("over");
    const taken = new DataTransfer();
    for (const file of input.multiple ? dropped : dropped.slice(0, 1)) taken.items.add(file);
    input.files = taken.files;
    take();
  });
  take();
}
