// Small comforts only: every page works without this file.
"use strict";

for (const input of document.querySelectorAll("input[type=file]")) {
  const zone = input.closest(".drop");
  const checkSize = () => {
    const size = [...input.files].reduce((total, file) => total + file.size, 0);
    input.setCustomValidity(size > Number(input.dataset.limit) ? input.dataset.tooLarge : "");
    if (input.files.length) input.reportValidity();
  };
  input.addEventListener("change", checkSize);
  // The whole page takes a drop, or a near miss would open the file in the browser.
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  document.addEventListener("dragleave", () => zone.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    input.files = event.dataTransfer.files;
    checkSize();
  });
}

document.addEventListener("submit", (event) => {
  const { ask, busy } = event.submitter?.dataset ?? {};
  if (ask && !confirm(ask)) event.preventDefault();
  if (busy) event.submitter.textContent = busy;
});

window.addEventListener("load", () => {
  document.querySelector(".groups [aria-current]")?.scrollIntoView({ block: "nearest", container: "nearest" });
  const first = document.querySelector("[data-focus]") ?? (location.hash === "#finding" && document.getElementById("finding"));
  if (first) first.focus();
});
