// Elements are made from nodes and text, never from markup, so what users type stays text.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

export function h(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "list") value && element.setAttribute(name, value);
    else element[name] = value;
  }
  element.append(...present(children));
  return element;
}

// The focus and the caret stay on the element of the same id.
export function fill(parent, ...children) {
  const { id, selectionStart, selectionEnd } = parent.contains(document.activeElement) ? document.activeElement : {};
  parent.replaceChildren(...present(children));
  const again = id && byId(id);
  if (!again) return;
  again.focus({ preventScroll: true });
  if (typeof selectionStart === "number") again.setSelectionRange?.(selectionStart, selectionEnd);
}

export const rich = (runs) => runs.map((run) => (typeof run === "string" ? run : h("var", {}, run.base, h("sub", {}, run.index))));

export const iconButton = (sign, label, onclick, id = "") =>
  h("button", { className: "icon", id, title: label, "aria-label": label, onclick }, sign);
