// A sheet in a dialog: the wheel and the buttons zoom, dragging pans.
(() => {
  const dialog = document.querySelector("dialog");
  const port = dialog.querySelector("div");
  const sheet = port.querySelector("img");
  let fitting = 0;

  function zoom(factor, x = port.clientWidth / 2, y = port.clientHeight / 2) {
    const before = sheet.getBoundingClientRect();
    const corner = port.getBoundingClientRect();
    const width = Math.min(Math.max(before.width * factor, fitting), 12 * fitting);
    sheet.style.width = `${width}px`;
    port.scrollLeft = ((corner.left + x - before.left) * width) / before.width - x;
    port.scrollTop = ((corner.top + y - before.top) * width) / before.width - y;
  }

  for (const link of document.querySelectorAll("#sheets a")) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      const preview = link.querySelector("img");
      sheet.src = preview.src;
      dialog.querySelector("span").textContent = link.textContent;
      dialog.showModal();
      fitting = Math.min(port.offsetWidth, (port.offsetHeight * preview.naturalWidth) / preview.naturalHeight) - 2;
      sheet.style.width = `${fitting}px`;
    });
  }
  for (const button of dialog.querySelectorAll("[data-zoom]")) {
    button.addEventListener("click", () => zoom(Number(button.dataset.zoom)));
  }
  port.addEventListener("wheel", (event) => {
    event.preventDefault();
    const corner = port.getBoundingClientRect();
    zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, event.clientX - corner.left, event.clientY - corner.top);
  }, { passive: false });
  sheet.addEventListener("pointermove", (event) => {
    if (event.buttons && event.pointerType === "mouse") port.scrollBy(-event.movementX, -event.movementY);
  });
})();
