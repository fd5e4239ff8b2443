// The task's form, drawn from the description of its kind's keys.

import { control } from "./controls.js";
import { byId, fill, h, iconButton, rich } from "./dom.js";
import { blank, collection, keySlot, root } from "./slots.js";
import { draft, isTable, keep, own, pins, say, setTask, setup, state, withPins } from "./state.js";

const APART = ["kind", "adopt"];
const TEXT = { shape: "text", help: "", options: [], unit: { name: "", pretty: "" } };

let places = []; // where an error can be shown: { slot, element, error }
let problems = [];
const shown = new Set(); // keys that have had a value stay in sight when they are emptied
const unfolded = new Set();
let earlier = []; // the problems that there were when the field in hand got the focus

byId("fields").addEventListener("focusin", () => (earlier = problems.map(({ message }) => message)));

// A pin's label and unit come with the result, and are kept for when there is none.
export function learnPins(lines) {
  const found = lines.filter((line) => line.unit && Object.hasOwn(pins(), line.name));
  const known = Object.fromEntries(found.map(({ name, label, unit, is_word }) => [name, { label, unit, is_word }]));
  if (JSON.stringify(known) === JSON.stringify(draft().known ?? {})) return;
  draft().known = known;
  keep();
  if (!byId("fields").contains(document.activeElement) || !document.activeElement.matches("input")) drawForm();
}

export function drawForm() {
  places = [];
  fill(byId("fields"), keys(setup.forms[draft().task.kind], root), pinList());
  showProblems(problems);
}

export function showProblems(found) {
  problems = found;
  const causes = new Map();
  for (const { keys: named, cause, message } of problems) {
    for (const key of named) {
      const place = placeOf(key);
      if (place) causes.set(place, [...(causes.get(place) ?? []), place.slot.path() === key ? cause : message]);
    }
  }
  // What an edit breaks elsewhere is said where it was made, too.
  const inHand = places.findLast(({ element }) => element.querySelector(":scope > .control")?.contains(document.activeElement));
  const caused = problems.map(({ message }) => message).filter((message) => !earlier.includes(message));
  if (inHand && caused.length && !causes.has(inHand)) causes.set(inHand, caused);
  for (const place of places) {
    const text = causes.get(place)?.join(" ") ?? "";
    place.error.textContent = text;
    place.element.classList.toggle("wrong", Boolean(text));
    const input = place.element.querySelector(":scope > .control > :first-child");
    input?.setAttribute("aria-invalid", Boolean(text));
    input?.setAttribute("aria-errormessage", place.error.id);
    if (text) for (let fold = place.element; (fold = fold.parentElement?.closest("details")); ) fold.open = true;
  }
  if (inHand && caused.length) inHand.element.scrollIntoView({ block: "nearest" }); // a message above may push it away
}

export function goTo(key) {
  const place = placeOf(key);
  place?.element.querySelector("input, select, button")?.focus();
  place?.error.scrollIntoView({ block: "nearest" });
}

// The innermost field that holds the key.
function placeOf(key) {
  const holding = places.filter(({ slot }) => `${key}.`.startsWith(`${slot.path()}.`));
  return holding.sort((one, other) => other.slot.path().length - one.slot.path().length)[0];
}

function placed(tag, className, slot, help, before, after = []) {
  const error = h("p", { className: "error", id: `error-${slot.path()}` });
  const element = h(tag, { className, "data-help": help }, before, error, after);
  places.push({ slot, element, error });
  return element;
}

// What is set or needed comes first, in the task's order, and the rest is folded away.
function keys(table, slot) {
  const set = Object.keys(slot.get() ?? {}).filter((name) => slot !== root || ![...APART, "format"].includes(name));
  const mark = (name) => `${state.current} ${slot.path()}.${name}`;
  set.forEach((name) => shown.add(mark(name)));
  const order = ({ name }) => [...shown].indexOf(mark(name)) >>> 0;
  const main = table.inner.filter((key) => key.required || shown.has(mark(key.name))).sort((a, b) => order(a) - order(b));
  const rest = table.inner.filter((key) => !main.includes(key));
  const draw = (key) => field(key, keySlot(slot, key.name));
  const strange = set.filter((name) => !table.inner.some((key) => key.name === name));
  const fold = (event) => unfolded[event.target.open ? "add" : "delete"](mark(""));
  return [
    main.map(draw),
    strange.map((name) => foreign(name, keySlot(slot, name))),
    main.length && rest.length > 1
      ? h("details", { open: unfolded.has(mark("")), ontoggle: fold }, h("summary", {}, say("more")), rest.map(draw))
      : rest.map(draw),
  ];
}

function fits(key, value) {
  if (value === undefined) return true;
  if (key.shape === "list") return Array.isArray(value) && value.length === (key.length ?? value.length);
  if (key.shape === "map") return isTable(value) && Object.keys(value).length === (key.length ?? Object.keys(value).length);
  return key.shape === "table" ? isTable(value) : typeof value !== "object";
}

function field(key, slot) {
  if (!fits(key, slot.get())) return foreign(key.label, slot);
  const help = `${key.label}: ${key.help}`;
  if (key.inner.length) {
    const inner = key.shape === "table" ? keys(key, slot) : entries(key, slot);
    const isRow = key.shape === "list" && key.length;
    if (isRow) return placed("div", "field", slot, help, [h("span", {}, key.label), h("div", { className: "several" }, inner)]);
    return placed("fieldset", "", slot, help, h("legend", {}, key.label), inner);
  }
  return placed("div", "field", slot, help, [h("label", { htmlFor: `key-${slot.path()}` }, key.label), control(key, slot, "")]);
}

// What an opened file holds and the form has no field for. It stays in the task until it is removed.
function foreign(name, slot) {
  const remove = iconButton("×", `${say("remove")}: ${name}`, () => slot.set(undefined, true));
  return placed("div", "field", slot, "", [h("span", {}, name), h("div", { className: "several" }, h("code", {}, JSON.stringify(slot.get())), remove)]);
}

function entries(key, slot) {
  const [inner] = key.inner;
  const { pairs, store, entry } = collection(key, slot);
  const drawn = pairs().map((_, at) => {
    const label = `${key.label} ${at + 1}`;
    const moveUp = () => {
      store(pairs().with(at, pairs()[at - 1]).with(at - 1, pairs()[at]), true);
      (byId(`up-${entry(at - 1).path()}`) ?? byId(`up-${entry(at).path()}`)).focus();
    };
    const remove = () => {
      store(pairs().toSpliced(at, 1), true);
      byId(`add-${slot.path()}`)?.focus();
    };
    const name = key.shape === "map" && nameBox(pairs, store, at, label, `name-${slot.path()}-${at}`);
    const buttons = !key.length && [
      key.shape === "list" && at > 0 && iconButton("↑", `${say("up")}: ${label}`, moveUp, `up-${entry(at).path()}`),
      iconButton("×", `${say("remove")}: ${label}`, remove),
    ];
    if (!fits(inner, entry(at).get())) return foreign(label, entry(at));
    if (inner.shape !== "table") return placed("div", "entry", entry(at), "", [name, control(inner, entry(at), label), buttons]);
    const head = h("div", { className: "head" }, name || h("b", {}, at + 1), buttons);
    return placed("div", "card", entry(at), "", head, keys(inner, entry(at)));
  });
  function add() {
    const taken = pairs().map(([name]) => name);
    let count = taken.length + 1;
    while (taken.includes(`${key.name}${count}`)) count += 1;
    const name = `${key.name}${count}`;
    unfolded.add(`${state.current} ${slot.path()}.${key.shape === "map" ? name : taken.length + 1}.`);
    store([...pairs(), [name, blank(inner)]], true);
    byId(`add-${slot.path()}`).previousElementSibling.querySelector("input, select").focus();
  }
  return [drawn, !key.length && h("button", { className: "add", id: `add-${slot.path()}`, "aria-label": `${say("add")}: ${key.label}`, onclick: add }, `+ ${say("add")}`)];
}

// A name of digits is held back too: it would change its place among the keys of an object.
function nameBox(pairs, store, at, label, id) {
  const input = h("input", { id, className: "name", value: pairs()[at][0], spellcheck: false, "aria-label": `${say("name")}: ${label}` });
  input.oninput = () => {
    const name = input.value.trim();
    const unfit = /^\d*$/.test(name) || pairs().some(([other], index) => other === name && index !== at);
    input.setCustomValidity(unfit ? say("name_taken") : "");
    if (unfit) input.reportValidity();
    else store(pairs().with(at, [name, pairs()[at][1]]));
  };
  let before;
  input.onfocus = () => (before = input.value);
  input.onblur = () => {
    if (input.validationMessage && input.isConnected) store(pairs().with(at, [before, pairs()[at][1]]));
    input.value = pairs()[at]?.[0] ?? "";
    input.setCustomValidity("");
  };
  return input;
}

function pinList() {
  const adopt = keySlot(root, "adopt");
  if (!fits({ shape: "map" }, adopt.get())) return foreign("adopt", adopt);
  const rows = Object.keys(pins()).map((name) => {
    const slot = { ...keySlot(adopt, name), set: (value) => setTask(withPins({ [name]: value ?? "" })) };
    const release = iconButton("×", `${say("release")}: ${name}`, () => {
      setTask(withPins({ [name]: undefined }), true);
      byId("pins").focus();
    });
    const { label = [], unit, is_word = true } = own(draft().known, name) ?? {};
    const box = control(is_word ? TEXT : { ...TEXT, shape: "number", unit }, slot, "");
    return placed("div", "field pin", slot, "", [h("label", { htmlFor: `key-${slot.path()}` }, rich(label), h("code", {}, name)), box, release]);
  });
  return h("fieldset", { id: "pins", tabIndex: -1 }, h("legend", {}, say("pins")), rows.length ? rows : h("p", { className: "soft" }, say("no_pins")));
}
