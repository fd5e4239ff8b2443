// Joins the parts of the page: the bar at its top, the tabs, and what follows a change of the task.

import { ask, latest, messages } from "./api.js";
import { showBuild, startBuild } from "./build.js";
import { byId, fill, h } from "./dom.js";
import { drawForm, showProblems } from "./form.js";
import { showOptions } from "./options.js";
import { drawResults, forgetResults, showAnswer } from "./results.js";
import { draft, events, keep, say, setup, state, warn } from "./state.js";

const TAGS = { en: "en", sr: "sr-Latn", "sr-cyrl": "sr-Cyrl" };
const tabs = [...document.querySelectorAll("[role=tab]")];
const panelOf = (tab) => tab.getAttribute("aria-controls");

const calculate = latest(async (isOutdated) => {
  byId("results").ariaBusy = "true";
  const answer = await ask("POST", "size", draft().task);
  if (isOutdated()) return;
  byId("results").ariaBusy = "false";
  showProblems(answer?.problems ?? []);
  showAnswer(answer ?? { problems: [{ keys: [], message: say("offline") }] });
});

function showTab(name) {
  byId("tab-options").hidden = !setup.with_options.includes(draft().task.kind);
  state.tab = byId(`tab-${name}`).hidden ? "overview" : name;
  keep();
  for (const tab of tabs) {
    const chosen = panelOf(tab) === state.tab;
    Object.assign(tab, { ariaSelected: String(chosen), tabIndex: chosen ? 0 : -1 });
    byId(panelOf(tab)).hidden = !chosen;
  }
  drawResults();
  showOptions();
  showBuild();
}

function begin(id, task, stem) {
  state.drafts[id] = { task, first: task, stem };
}

function choose(id) {
  const start = setup.starts.find((one) => one.id === id);
  if (!state.drafts[id] && !start) return choose("chain_drive");
  if (!state.drafts[id]) begin(id, start.task, id);
  state.current = id;
  const files = Object.keys(state.drafts).filter((name) => name.startsWith("file:")).map((name) => ({ group: "files", id: name, name: name.slice(5) }));
  const groups = ["assignment", "elements", "files"].map((group) => [group, [...setup.starts, ...files].filter((one) => one.group === group)]);
  const option = (one) => h("option", { value: one.id, selected: one.id === id }, one.name);
  fill(byId("start"), groups.map(([group, starts]) => starts.length > 0 && h("optgroup", { label: say(group) }, starts.map(option))));
  warn("");
  forgetResults();
  drawForm();
  showProblems([]);
  byId("help").textContent = say("hint");
  showTab(state.tab);
  calculate();
}

async function speak(lang) {
  state.lang = Object.hasOwn(TAGS, lang) ? lang : "en";
  Object.assign(setup, await ask("GET", "setup"));
  document.documentElement.lang = TAGS[state.lang];
  byId("lang").value = state.lang;
  for (const element of document.querySelectorAll("[data-word]")) element.textContent = say(element.dataset.word);
  for (const element of document.querySelectorAll("[data-label]")) element.ariaLabel = say(element.dataset.label);
  byId("search").placeholder = say("search");
  choose(state.current);
}

async function open() {
  const [file] = byId("file").files;
  const answer = file && (await ask("POST", "open", file, { name: file.name }));
  byId("file").value = "";
  if (!answer) return;
  if (answer.problems) return warn(messages(answer));
  const id = `file:${file.name}`;
  const earlier = state.drafts[id];
  const isEdited = earlier && [earlier.first, answer.task].every((task) => JSON.stringify(task) !== JSON.stringify(earlier.task));
  if (isEdited && !confirm(say("replace_ask"))) return;
  begin(id, answer.task, file.name.replace(/\.[^.]*$/, ""));
  choose(id);
}

async function save() {
  const answer = await ask("POST", "save", draft().task);
  if (!answer) return;
  if (answer.problems) return warn(messages(answer));
  const href = URL.createObjectURL(new Blob([answer.text], { type: "application/toml" }));
  h("a", { href, download: `${draft().stem}.toml` }).click();
}

function reset() {
  if (!confirm(say("reset_ask"))) return;
  begin(state.current, draft().first, draft().stem);
  choose(state.current);
}

function showHelp({ target }) {
  const help = target.closest("[data-help]")?.dataset.help;
  if (help) byId("help").textContent = help;
}

events.addEventListener("warn", ({ detail }) => Object.assign(byId("alert"), { textContent: detail, hidden: !detail }));
events.addEventListener("task", ({ detail: reshaped }) => {
  if (reshaped) drawForm();
  calculate();
  showOptions();
  showBuild();
});
for (const tab of tabs) {
  tab.onclick = () => showTab(panelOf(tab));
  tab.onkeydown = ({ key }) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    const visible = tabs.filter((one) => !one.hidden);
    const next = step && visible.at((visible.indexOf(tab) + step) % visible.length);
    next?.focus();
    next?.click();
  };
}
byId("start").onchange = () => choose(byId("start").value);
byId("lang").onchange = () => speak(byId("lang").value);
byId("open").onclick = () => byId("file").click();
byId("file").onchange = open;
byId("save").onclick = save;
byId("reset").onclick = reset;
byId("search").oninput = drawResults;
byId("build").onclick = () => {
  showTab("outputs");
  startBuild();
};
byId("fields").addEventListener("focusin", showHelp);
byId("fields").addEventListener("pointermove", showHelp);

const asked = new URLSearchParams(location.search).get("lang");
history.replaceState(null, "", location.pathname);
speak(asked ?? state.lang);
