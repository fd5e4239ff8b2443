import { say, state, warn } from "./state.js";

let unreachable = false;

// The server's answer, or null where there is none.
export async function ask(method, route, body, query = {}) {
  try {
    const address = `api/${route}?${new URLSearchParams({ lang: state.lang, ...query })}`;
    const response = await fetch(address, { method, body: body instanceof Blob ? body : JSON.stringify(body) });
    if (unreachable) warn("");
    unreachable = false;
    return response.status === 413 ? { problems: [{ keys: [], message: say("too_large") }] } : await response.json();
  } catch {
    unreachable = true;
    warn(say("offline"));
    return null;
  }
}

export const messages = (answer) => answer.problems.map((problem) => problem.message).join(" ");

// Runs one request at a time. Calls that come meanwhile are answered by one more run, with what holds then.
export function latest(request) {
  let running = false;
  let again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      while (again) {
        again = false;
        await request(() => again);
      }
    } finally {
      running = false;
    }
  };
}
