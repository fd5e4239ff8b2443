// A build: starting it, following it, and its results.

import { ask, latest, messages } from "./api.js";
import { byId, fill, h } from "./dom.js";
import { draft, keep, say, state, warn } from "./state.js";

const statuses = new Map(); // by the build's id
const fingerprint = () => JSON.stringify([draft().task, state.lang]);
const status = () => statuses.get(draft().build?.id);

export async function startBuild() {
  if (status()?.state === "running") return;
  const [started, of] = [draft(), fingerprint()];
  const answer = await ask("POST", "builds", started.task);
  if (!answer) return;
  if (answer.problems) return warn(messages(answer));
  started.build = { id: answer.id, of };
  note(answer.id, answer);
  keep();
  showBuild();
}

function note(id, answer) {
  statuses.set(id, answer.problems ? { state: "failed", message: messages(answer) } : answer);
}

const follow = latest(async () => {
  for (let id; (id = draft().build?.id) && (status()?.state ?? "running") === "running"; ) {
    const answer = await ask("GET", `builds/${id}`);
    if (!answer) return statuses.delete(id);
    note(id, answer);
    draw();
    await new Promise((resume) => setTimeout(resume, 300));
  }
});

export function showBuild() {
  draw();
  follow();
}

function draw() {
  const { id, state: reached, step, done, message } = status() ?? {};
  const page = reached === "done" ? `results/${id}/index.html` : "";
  const soft = (text) => h("p", { className: "soft" }, text);
  function cancel() {
    ask("DELETE", `builds/${id}`);
    byId("build").focus();
  }
  const parts = {
    running: () => [
      h("progress", { value: done, "aria-label": say("build") }),
      soft(step),
      h("button", { id: "cancel", onclick: cancel }, say("cancel")),
    ],
    done: () => [
      h("a", { id: "download", className: "primary", href: `results/${id}/results.zip`, download: `${draft().stem}.zip` }, say("download")),
      h("a", { id: "page", href: page, target: "_blank" }, say("page")),
      draft().build.of !== fingerprint() && h("p", { className: "note" }, say("outdated")),
    ],
    failed: () => h("p", { className: "fails" }, message),
    cancelled: () => soft(say("cancelled")),
  };
  // A button that is replaced between press and release gets no click.
  const bar = byId("progress").querySelector("progress");
  if (bar && reached === "running" && bar.dataset.id === id) {
    bar.value = done;
    bar.nextElementSibling.textContent = step;
  } else {
    fill(byId("progress"), parts[reached]?.() ?? soft(say("not_built")));
    byId("progress").querySelector("progress")?.setAttribute("data-id", id);
  }
  const shown = state.tab === "outputs" ? page : ""; // a hidden 3D view would go on drawing
  if ((byId("built").firstChild?.getAttribute("src") ?? "") !== shown) fill(byId("built"), shown && h("iframe", { src: shown, title: say("outputs") }));
}
