// The verdict, the overview and the calculation. Any value can be pinned where it stands.

import { byId, fill, h, iconButton, rich } from "./dom.js";
import { goTo, learnPins } from "./form.js";
import { draft, fromTyped, keep, own, pins, say, setTask, state, withPins } from "./state.js";

let design = null; // the last that could be calculated
let problems = [];
const unfolded = new Set();

export function forgetResults() {
  [design, problems] = [null, []];
  unfolded.clear();
  drawResults();
}

export function showAnswer(answer) {
  problems = answer.problems ?? [];
  if (!answer.problems) {
    design = answer;
    learnPins(design.sections.flatMap(({ rows }) => rows));
  }
  drawResults();
}

export function drawResults() {
  drawVerdict();
  byId("results").classList.toggle("stale", problems.length > 0);
  if (state.tab === "overview") fill(byId("overview"), design && overview());
  if (state.tab === "calculation") fill(byId("sections"), design && sections());
}

function drawVerdict() {
  const verdict = byId("verdict");
  verdict.className = problems.length ? "wrong" : (design?.status ?? "");
  const link = ({ keys, message }) => h("p", {}, keys.length ? h("button", { className: "link", onclick: () => goTo(keys[0]) }, message) : message);
  if (problems.length) fill(verdict, h("strong", {}, say("mend")), problems.map(link));
  else if (design) fill(verdict, h("strong", {}, design.verdict), design.advice.map((runs) => h("p", {}, rich(runs))));
  else fill(verdict, say("working"));
}

function overview() {
  const grouped = (lines) => lines.flatMap((line, at) => [line.owner !== lines[at - 1]?.owner && row({ heading: line.owner }), row(line)]);
  const part = (word, lines) => lines.length > 0 && h("div", {}, h("h2", {}, say(word)), h("table", {}, h("tbody", {}, grouped(lines))));
  return [
    design.notes.map((runs) => h("p", { className: "note" }, rich(runs))),
    h("div", { className: "columns" }, part("design", design.headlines), part("checks", design.checks)),
  ];
}

const LATIN = "a b v g d dj e z z i j k l lj m n nj o p r s t c u f h c c dz s".split(" ");
const latin = (letter) => LATIN["абвгдђежзијклљмнњопрстћуфхцчџш".indexOf(letter)] ?? letter;
const folded = (text) => text.toLowerCase().replace(/[а-џ]/g, latin).replace(/đ/g, "dj").normalize("NFD").replace(/\p{M}/gu, "");

// A drive has thousands of rows, so only those in sight are drawn.
function sections() {
  const wanted = folded(byId("search").value.trim());
  const words = (line) => folded([line.name, line.owner, ...line.label.map((run) => run.base ?? run)].join(" "));
  const drawn = design.sections.map(({ heading, rows }, at) => {
    const found = wanted ? rows.filter((line) => line.name && words(line).includes(wanted)).slice(0, 100) : rows;
    const fails = rows.some((line) => line.status === "fails");
    const open = Boolean(wanted) || unfolded.has(heading) !== (at === 0);
    function toggle(event) {
      event.preventDefault();
      if (!unfolded.delete(heading)) unfolded.add(heading);
      drawResults();
    }
    const summary = h("summary", { id: `section-${at}`, className: fails ? "fails" : "", onclick: toggle }, heading);
    return found.length > 0 && h("details", { open }, summary, open && h("table", {}, h("tbody", {}, found.map(row))));
  });
  return drawn.some(Boolean) ? drawn : h("p", { className: "soft" }, say("nothing"));
}

function row(line) {
  if (line.heading !== undefined) return h("tr", {}, h("th", { colSpan: 3 }, line.heading));
  if (line.remark) return h("tr", {}, h("td", { colSpan: 3, className: "soft" }, rich(line.remark)));
  const label = h("td", {}, rich(line.label), " ", rich(line.symbol), line.mark && h("small", {}, line.mark));
  if (line.status) {
    const limits = h("td", { className: "limits" }, h("b", { className: line.status }, line.verdict), " ", line.limits);
    return h("tr", { className: "check", "data-check": line.name }, label, h("td", { className: "value" }, line.value), limits);
  }
  const id = `${state.tab}-${line.name}`;
  const cells = draft().editing?.id === id
    ? h("td", { colSpan: 2 }, editor(line, id))
    : [h("td", { className: "value" }, pinnable(line, id)), h("td", { className: "limits" }, h("code", {}, line.name))];
  return h("tr", { "data-value": line.name }, label, cells);
}

function pinnable(line, id) {
  const pin = own(pins(), line.name);
  function edit() {
    draft().editing = { id, text: line.typed };
    keep();
    drawResults();
    byId(id).focus();
    byId(id).select();
  }
  function release() {
    byId(id).focus();
    setTask(withPins({ [line.name]: undefined }), true);
  }
  const properties = { id, className: pin === undefined ? "figure" : "figure pinned", title: `${say("pin")}: ${line.name}`, onclick: edit };
  return [h("button", properties, line.value), pin !== undefined && iconButton("×", `${say("release")}: ${line.name}`, release)];
}

function editor(line, id) {
  const input = h("input", { id, value: draft().editing.text, autocomplete: "off", "aria-label": line.name });
  input.oninput = () => {
    draft().editing.text = input.value;
    keep();
  };
  function close() {
    input.focus();
    delete draft().editing;
    keep();
    drawResults();
  }
  function onsubmit(event) {
    event.preventDefault();
    const typed = line.is_word ? input.value.trim() : fromTyped(input.value, line.unit.name);
    setTask(withPins({ [line.name]: typed === "" ? undefined : typed }), true);
    close();
  }
  function onkeydown({ key }) {
    if (key === "Escape") close();
  }
  return h(
    "form",
    { className: "editor", onsubmit, onkeydown },
    h("span", { className: "control" }, input, line.unit.pretty && h("span", { className: "unit" }, line.unit.pretty)),
    h("button", { className: "primary" }, say("pin")),
    h("button", { type: "button", className: "icon", "aria-label": say("cancel"), onclick: close }, "×"),
  );
}
