// The box or the menu of one plain value.

import { h } from "./dom.js";
import { fromTyped, isBare, say, toTyped } from "./state.js";

export function control(field, slot, label) {
  const shared = { id: `key-${slot.path()}`, "aria-label": label, "aria-description": field.help, required: field.required };
  return field.shape === "choice" || field.shape === "flag" ? menu(field, slot, shared) : box(field, slot, shared);
}

function menu(field, slot, shared) {
  const listed = field.shape === "flag" ? [[true, say("yes")], [false, say("no")]] : field.options;
  const value = slot.get() === "" ? undefined : slot.get();
  const usual = listed.find(([option]) => option === field.default)?.[1];
  const choices = [[undefined, usual ? `(${usual})` : "–"], ...listed];
  if (!choices.some(([option]) => option === value)) choices.push([value, String(value)]);
  const select = h("select", shared, choices.map(([option, name]) => h("option", { value: option ?? "", selected: option === value }, name)));
  select.onchange = () => slot.set(choices[select.selectedIndex][0]);
  return h("span", { className: "control" }, select);
}

function box(field, slot, shared) {
  const isNumber = field.shape === "number";
  const input = h("input", {
    ...shared,
    value: isNumber ? toTyped(slot.get(), field.unit.name) : (slot.get() ?? ""),
    placeholder: field.default ?? "",
    autocomplete: "off",
    spellcheck: false,
    list: field.options.length && `words-${slot.path()}`,
  });
  const unit = h("span", { className: "unit" }, field.unit.pretty);
  const showUnit = () => (unit.hidden = !field.unit.name || (input.value.trim() !== "" && !isBare(input.value)));
  showUnit();
  input.oninput = () => {
    showUnit();
    slot.set(input.value.trim() === "" ? undefined : isNumber ? fromTyped(input.value, field.unit.name) : input.value);
  };
  const words = field.options.map(([value]) => h("option", { value }));
  return h("span", { className: "control" }, input, unit, words.length > 0 && h("datalist", { id: `words-${slot.path()}` }, words));
}
