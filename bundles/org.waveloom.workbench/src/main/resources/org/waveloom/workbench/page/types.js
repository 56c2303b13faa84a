// What the server sends, as docs/workbench.md describes it.

/** @typedef {(string | number)[]} Path Keys, and positions in lists. */

/**
 * @typedef {object} Outline A value of the scenario. If it is none, it has only its YAML.
 * @property {string} yaml
 * @property {string | null} text
 * @property {Outline[] | null} items
 * @property {{key: string, line: number, value: Outline}[] | null} entries
 */

/** @typedef {{path: Path, yaml?: string, rename?: string}} Edit */

/** @typedef {{line: number, path: Path, message: string}} Problem */

/**
 * @typedef {object} Draft
 * @property {number} revision
 * @property {string} file
 * @property {boolean} stored
 * @property {boolean} edited
 * @property {string} text
 * @property {Outline | null} tree
 * @property {Problem[]} problems
 * @property {string[]} notices
 * @property {string[]} variants
 * @property {string[]} points
 */

/**
 * @typedef {object} Run
 * @property {string} name
 * @property {string} folder
 * @property {"running" | "paused" | "done" | "stopped" | "failed"} state
 * @property {number} epoch
 * @property {boolean} current
 * @property {number} share
 * @property {number | null} seconds_left
 * @property {string} status
 * @property {string[]} failures
 * @property {string[]} notices
 */

/** @typedef {{draft: number, plugins: number, broken: string[], run: Run | null}} State */

/**
 * @typedef {object} Schema The part of JSON Schema that scenarios use.
 * @property {string} [$ref]
 * @property {Record<string, Schema>} [$defs]
 * @property {Schema[]} [anyOf]
 * @property {string | string[]} [type]
 * @property {string} [const]
 * @property {unknown[]} [enum]
 * @property {Record<string, Schema>} [properties]
 * @property {string[]} [required]
 * @property {Schema} [items]
 * @property {string} [description]
 * @property {string} [pattern]
 * @property {number} [minimum]
 * @property {number} [exclusiveMinimum]
 * @property {number} [maximum]
 */

export {};
