// A place in the scenario that a form shows and changes.

/** @import {Edit, Outline, Path} from "./types.js" */
import { edit } from "./actions.js";
import { store } from "./store.js";
import { at, entry, isSet, items, keys, outlineOf, startsWith } from "./tree.js";

/**
 * @typedef {object} Cursor
 * @property {Path} path where a change is written
 * @property {Path} source where the value that is shown was written, and so where its mistakes are
 * @property {Outline | null} node the value that is shown
 * @property {boolean} usual whether that is the default
 * @property {Edit[]} seeds what must be written before a part of a default, or of an inherited
 *     value, can be changed
 */

/** @returns {Cursor} */
export function root() {
  return { path: [], source: [], node: store.draft.tree, usual: false, seeds: [] };
}

/**
 * @param {Cursor} parent
 * @param {string} key
 * @param {string} [fallback] the default
 * @returns {Cursor}
 */
export function child(parent, key, fallback) {
  const path = [...parent.path, key];
  const source = [...parent.source, key];
  const node = entry(parent.node, key);
  if (isSet(node) || fallback === undefined) {
    return { path, source, node, usual: false, seeds: parent.seeds };
  }
  const seeds = [...parent.seeds, { path, yaml: fallback }];
  return { path, source, node: outlineOf(fallback), usual: true, seeds };
}

/**
 * @param {Cursor} list
 * @param {number} index
 * @returns {Cursor}
 */
export function item(list, index) {
  return {
    path: [...list.path, index],
    source: list.node?.items ? [...list.source, index] : list.source,
    node: items(list.node)[index] ?? null,
    usual: false,
    seeds: list.seeds,
  };
}

/** Returns the variant that is being edited, unless that is the link that all share. */
export function chosenVariant() {
  const { variant } = store.view;
  return keys(entry(store.draft.tree, "variants")).includes(variant) ? variant : "";
}

/**
 * Tells whether the chosen variant replaces a key of the link.
 * @param {string} key
 */
export function isReplaced(key) {
  return at(store.draft.tree, ["variants", chosenVariant(), key]) !== null;
}

/**
 * Returns a key of the link as the chosen variant sees it.
 * @param {string} key
 * @param {string} [fallback]
 * @param {Cursor} [shared] what holds the key for all variants
 * @returns {Cursor}
 */
export function slot(key, fallback, shared = child(root(), "link")) {
  const common = child(shared, key, fallback);
  if (!chosenVariant()) {
    return common;
  }
  const own = child(child(child(root(), "variants"), chosenVariant()), key, fallback);
  if (isReplaced(key)) {
    return own;
  }
  const seeds = common.node ? [{ path: own.path, yaml: common.node.yaml }] : [];
  return { ...common, path: own.path, seeds };
}

/**
 * Sets a value, or with none removes it. A variant must say so where it does without a slot.
 * @param {Cursor} cursor
 * @param {string} [yaml]
 */
export function set(cursor, yaml) {
  const [section, , key] = cursor.path;
  const hides =
    section === "variants" &&
    cursor.path.length === 3 &&
    isSet(at(store.draft.tree, key === "train" ? [key] : ["link", key]));
  return edit([{ path: cursor.path, yaml: yaml ?? (hides ? "none" : undefined) }], cursor.seeds);
}

/**
 * Returns the mistakes in a value, but not those in the parts that show their own.
 * @param {Cursor} cursor
 * @param {Path} [parts]
 */
export function problemsAt({ source }, parts = []) {
  return store.draft.problems.filter(
    ({ path }) => startsWith(path, source) && !parts.includes(path[source.length]),
  );
}
