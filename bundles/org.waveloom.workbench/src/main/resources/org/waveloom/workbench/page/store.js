// What this tab knows. The server has the draft and the run, and the address has the view, so that
// a reload loses nothing.

/** @import {Draft, Schema, State} from "./types.js" */
/** @import {Child} from "./dom.js" */
import { byId, show } from "./dom.js";

const FIRST_VIEW = {
  page: "bench",
  form: "block",
  slot: "modulation",
  /** The variant that is edited; empty for the link that all share. */
  variant: "",
  tab: "results",
  at: "recovery",
  point: "0",
  frame: "0",
  /** The variant whose signals are shown. */
  probed: "",
  /** The earlier run that is shown. */
  run: "",
};

export const store = {
  /** @type {State} */
  state: { draft: 0, plugins: -1, broken: [], run: null },
  /** @type {Draft} */
  draft: {
    revision: 0,
    file: "",
    stored: false,
    edited: false,
    text: "",
    tree: null,
    problems: [],
    notices: [],
    variants: [],
    points: [],
  },
  /** @type {Schema} */
  schema: {},
  view: { ...FIRST_VIEW, ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))) },
  /** Why the last action was refused. */
  alert: "",
  connected: true,
};

/** @type {(() => void)[]} */
const listeners = [];

/** @param {Partial<typeof store>} changes */
export function update(changes) {
  Object.assign(store, changes);
  listeners.forEach((listener) => listener());
}

/** @param {Partial<typeof FIRST_VIEW>} changes */
export function look(changes) {
  const view = { ...store.view, ...changes };
  const usual = new Map(Object.entries(FIRST_VIEW));
  const unusual = Object.entries(view).filter(([key, value]) => usual.get(key) !== value);
  history.replaceState(null, "", `#${new URLSearchParams(unusual)}`);
  update({ view });
}

/**
 * Acts whenever one of some values has become another.
 * @param {() => unknown[]} values
 * @param {() => unknown} act
 */
export function watch(values, act) {
  /** @type {unknown[] | undefined} */
  let last;
  listeners.push(() => {
    const now = values();
    if (!last || now.some((value, index) => value !== last?.[index])) {
      last = now;
      act();
    }
  });
}

/**
 * Keeps a part of the page in step with some values.
 * @param {string} id
 * @param {() => unknown[]} values
 * @param {() => Child[]} render
 */
export function region(id, values, render) {
  watch(values, () => show(byId(id), render()));
}
