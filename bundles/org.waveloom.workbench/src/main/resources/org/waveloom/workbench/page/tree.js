// Reads the scenario's tree by the rules of its language.

/** @import {Outline, Path} from "./types.js" */

/**
 * @param {Outline | null} node
 * @param {string} key
 */
export function entry(node, key) {
  return node?.entries?.find((own) => own.key === key)?.value ?? null;
}

/** @param {Outline | null} node */
export function keys(node) {
  return node?.entries?.map((own) => own.key) ?? [];
}

/** @param {Outline | null} node */
export function isSet(node) {
  return node !== null && node.yaml !== "none";
}

/** @param {Outline | null} node a list, or a single value that stands for a list of one */
export function items(node) {
  return node?.items ?? (node && isSet(node) ? [node] : []);
}

/** @param {Outline | null} block a mapping with a type, or a bare name */
export function typeOf(block) {
  return block?.text ?? entry(block, "type")?.text ?? "";
}

/**
 * @param {Outline | null} root
 * @param {Path} path
 */
export function at(root, path) {
  return path.reduce(
    (node, step) => (typeof step === "number" ? (items(node)[step] ?? null) : entry(node, step)),
    root,
  );
}

/**
 * @param {Path} path
 * @param {Path} start
 */
export function startsWith(path, start) {
  return start.every((step, index) => step === path[index]);
}

/**
 * Reads a parameter's default: a scalar, or a flat list or mapping.
 * @param {string} yaml
 * @returns {Outline}
 */
export function outlineOf(yaml) {
  const parts = yaml.slice(1, -1).split(/,\s*/).filter(Boolean);
  const pairs = parts.map((part) => part.split(/:\s*/));
  return {
    yaml,
    text: /^[[{]/.test(yaml) ? null : yaml,
    items: yaml.startsWith("[") ? parts.map(outlineOf) : null,
    entries: yaml.startsWith("{")
      ? pairs.map(([key, value = ""]) => ({ key, line: 0, value: outlineOf(value) }))
      : null,
  };
}
