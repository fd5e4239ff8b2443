// All that was typed, with a draft for each thing that one may start from. It outlives a reload.

const KEY = "pogon-1";

function stored() {
  try {
    return JSON.parse(localStorage.getItem(KEY));
  } catch {
    return null;
  }
}

export const state = {
  lang: navigator.language.startsWith("sr") ? "sr" : "en",
  current: "chain_drive",
  tab: "overview",
  rank: "mass",
  drafts: {},
  ...stored(),
};
export const setup = {};
export const events = new EventTarget();

export const say = (word) => setup.words[word];
export const draft = () => state.drafts[state.current];

// Only the draft in hand is written, since another tab may be working on another.
export function keep() {
  const drafts = { ...stored()?.drafts, [state.current]: draft() };
  try {
    localStorage.setItem(KEY, JSON.stringify({ ...state, drafts }));
  } catch {
    warn(say("unsaved"));
  }
}

export const warn = (message) => events.dispatchEvent(new CustomEvent("warn", { detail: message }));

// `reshaped` says that the form has to be drawn again.
export function setTask(task, reshaped = false) {
  draft().task = task;
  warn("");
  keep();
  events.dispatchEvent(new CustomEvent("task", { detail: reshaped }));
}

export const isTable = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const own = (table, name) => (isTable(table) && Object.hasOwn(table, name) ? table[name] : undefined);
export const pins = () => (isTable(draft().task.adopt) ? draft().task.adopt : {});

// A copy with these changes; what is undefined is left out.
export const changed = (table, changes) =>
  Object.fromEntries(Object.entries({ ...table, ...changes }).filter(([, value]) => value !== undefined));

export function withPins(changes) {
  const adopt = changed(pins(), changes);
  return changed(draft().task, { adopt: Object.keys(adopt).length ? adopt : undefined });
}

// A bare figure takes the unit that is shown beside its box. Anything else goes to the server as it was typed.
export const isBare = (text) => /^[-+−–]?[\d\s.,'’]*\d([eE][-+]?\d+)?[.,]?$/.test(text.trim());

export function fromTyped(text, unit) {
  const typed = text.trim().replace(/^([-+]?\d+)[.,]$/, "$1"); // its decimals are yet to come
  if (isBare(typed) && unit) return `${typed} ${unit}`;
  return /^-?\d{1,12}(\.\d{0,1}[1-9])?$/.test(typed) ? Number(typed) : typed;
}

export function toTyped(value, unit) {
  const text = String(value ?? "");
  const figure = text.slice(0, -unit.length - 1);
  const bare = unit && text.endsWith(` ${unit}`) && isBare(figure) ? figure : text;
  return typeof value === "number" && state.lang !== "en" && /^-?\d+\.\d\d?$/.test(bare) ? bare.replace(".", ",") : bare;
}
