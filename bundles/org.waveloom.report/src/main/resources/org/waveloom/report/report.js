// @ts-check

/**
 * Saves the chart before a button as a file. The buttons are hidden until they work.
 * @param {HTMLButtonElement} button
 */
function save(button) {
  const chart = /** @type {Element} */ (button.previousElementSibling);
  const text = new XMLSerializer().serializeToString(chart);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
  link.download = button.dataset.file ?? "plot.svg";
  link.click();
}

document.querySelectorAll("button").forEach((button) => {
  button.hidden = false;
  button.addEventListener("click", () => save(button));
});
