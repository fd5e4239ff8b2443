// The standard designs that pass, each adopted with a click.

import { ask, latest, messages } from "./api.js";
import { byId, fill, h } from "./dom.js";
import { draft, keep, own, pins, say, setTask, state, withPins } from "./state.js";

let listed = { question: "", answer: null };

// The pins of an adopted alternative would leave no other to choose from.
const released = () => Object.fromEntries(Object.entries(draft().adopted ?? {}).filter(isPinned).map(([name]) => [name, undefined]));
const isPinned = ([name, pin]) => own(pins(), name) === pin;
const question = () => JSON.stringify([withPins(released()), state.rank, state.lang]);

const fetchOptions = latest(async () => {
  const asked = question();
  if (state.tab !== "options" || asked === listed.question) return;
  const answer = await ask("POST", "options", withPins(released()), { rank: state.rank });
  if (answer) listed = { question: asked, answer };
  draw();
});

export function showOptions() {
  draw();
  fetchOptions();
}

function draw() {
  const rank = h("select", { id: "rank" }, ["mass", "size", "margin"].map((value) => h("option", { value, selected: value === state.rank }, say(value))));
  rank.onchange = () => {
    state.rank = rank.value;
    keep();
    showOptions();
  };
  fill(byId("options"), h("label", {}, say("rank"), " ", rank), listed.question === question() ? table(listed.answer) : remark(say("working")));
}

const remark = (text) => h("p", { className: "soft" }, text);

function table(answer) {
  if (answer.problems) return remark(messages(answer));
  if (!answer.options.length) return remark(say("no_options"));
  const rows = answer.options.map(({ cells, adopt }, at) => {
    const isAdopted = Object.entries(adopt).every(isPinned);
    function onclick() {
      const task = withPins({ ...released(), ...(isAdopted ? {} : adopt) });
      draft().adopted = isAdopted ? {} : adopt;
      setTask(task, true);
    }
    const button = h("button", { id: `option-${at}`, "aria-pressed": String(isAdopted), onclick }, say(isAdopted ? "adopted" : "adopt"));
    const lines = Object.entries(adopt).slice(1).map(([name, pin]) => h("code", {}, ` ${name} = ${pin}`));
    return h("tr", {}, h("td", {}, h("b", {}, cells[0]), lines), cells.slice(1).map((cell) => h("td", {}, cell)), h("td", {}, button));
  });
  return h("table", {}, h("thead", {}, h("tr", {}, [...answer.heads, ""].map((head) => h("th", {}, head)))), h("tbody", {}, rows));
}
