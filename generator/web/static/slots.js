// A slot is a place in the task: `get()`, `set(value, reshaped)`, and its dotted `path()` as errors name it.

import { changed, draft, own, setTask } from "./state.js";

export const root = { path: () => "", get: () => draft().task, set: setTask };

export const blank = (field) => (field.shape === "table" ? {} : "");
const below = (parent, name) => [parent.path(), name].filter(Boolean).join(".");
const isUnused = (field, values) => (field.length ? values.every((value) => value === "") : !values.length);

export function keySlot(parent, name) {
  return {
    path: () => below(parent, name),
    get: () => own(parent.get(), name),
    set(value, reshaped) {
      const table = changed(parent.get(), { [name]: value });
      parent.set(Object.keys(table).length ? table : undefined, reshaped);
    },
  };
}

// The entries of a list or a map, as pairs of name and value.
export function collection(field, slot) {
  const fresh = () => Array.from({ length: field.length ?? 0 }, (_, at) => [`z${at + 1}`, ""]);
  const pairs = () => (slot.get() === undefined ? fresh() : Object.entries(slot.get()));
  function store(entries, reshaped) {
    const values = entries.map(([, value]) => value);
    if (field.shape === "map") slot.set(entries.length ? Object.fromEntries(entries) : undefined, reshaped);
    else slot.set(isUnused(field, values) ? undefined : values, reshaped);
  }
  const entry = (at) => ({
    path: () => below(slot, field.shape === "map" ? pairs()[at][0] : at + 1),
    get: () => pairs()[at][1],
    set: (value, reshaped) => store(pairs().with(at, [pairs()[at][0], value ?? blank(field.inner[0])]), reshaped),
  });
  return { pairs, store, entry };
}
