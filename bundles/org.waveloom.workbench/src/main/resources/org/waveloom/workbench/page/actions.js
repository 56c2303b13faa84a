// Everything that changes the server's state. Actions take turns, so that each sees the last one's
// result.

/** @import {Draft, Edit, State} from "./types.js" */
import { call, messageOf } from "./api.js";
import { look, store, update } from "./store.js";
import { at, isSet } from "./tree.js";

let queue = Promise.resolve();

/** @param {() => Promise<unknown>} action */
function inTurn(action) {
  queue = queue.then(action).then(
    () => update({ alert: "" }),
    (thrown) => update({ alert: messageOf(thrown) }),
  );
  return queue;
}

/** @param {Draft} draft */
function takeDraft(draft) {
  if (draft.revision > store.draft.revision) {
    update({ draft });
  }
}

/** Fetches the state, and whatever it shows to have changed. */
export async function refresh() {
  /** @type {State} */
  const state = await call("GET", "state");
  const schema = state.plugins === store.state.plugins ? store.schema : await call("GET", "schema");
  const draft = state.draft > store.draft.revision ? await call("GET", "draft") : store.draft;
  update({
    state: isOutdated(state) ? store.state : state,
    schema,
    draft: draft.revision > store.draft.revision ? draft : store.draft,
    connected: true,
  });
}

/** @param {State} state an answer that an action's may have overtaken */
function isOutdated({ run }) {
  const known = store.state.run;
  return known !== null && (!run || (run.folder === known.folder && run.epoch < known.epoch));
}

/**
 * @param {Edit[] | (() => Edit[])} edits a function is asked once it is their turn
 * @param {Edit[]} [seeds] values to write first, where the scenario still has none
 */
export function edit(edits, seeds = []) {
  return inTurn(async () => {
    const missing = seeds.filter((seed) => !isSet(at(store.draft.tree, seed.path)));
    const own = Array.isArray(edits) ? edits : edits();
    takeDraft(await call("PATCH", "draft", {}, JSON.stringify([...missing, ...own])));
  });
}

/** @param {string} text */
export function replaceText(text) {
  return inTurn(async () => takeDraft(await call("PUT", "draft", {}, text)));
}

/**
 * Opens a scenario, or that of an earlier run.
 * @param {"draft/open" | "runs/open"} route
 * @param {Record<string, string>} query
 */
export function open(route, query) {
  return inTurn(async () => {
    takeDraft(await call("POST", route, query));
    look({ page: "bench", variant: "", probed: "", point: "0", at: "recovery" });
  });
}

/**
 * @param {string} file
 * @param {boolean} overwrite
 */
export function save(file, overwrite) {
  return inTurn(async () =>
    takeDraft(await call("POST", "draft/save", { file, overwrite: String(overwrite) })),
  );
}

/** @param {"start" | "apply" | "pause" | "resume" | "stop"} verb */
export function steer(verb) {
  return inTurn(async () => {
    const [problem] = store.draft.problems;
    if (problem && (verb === "start" || verb === "apply")) {
      throw new Error(`Mend the scenario first. Line ${problem.line}: ${problem.message}`);
    }
    /** @type {State} */
    const { run } = await call("POST", `run/${verb}`);
    update({ state: { ...store.state, run } });
    if (verb === "start") {
      look({ page: "bench", tab: run?.status.startsWith("training") ? "training" : "results" });
    }
  });
}
