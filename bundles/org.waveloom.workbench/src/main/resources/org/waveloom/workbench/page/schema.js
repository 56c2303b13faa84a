// Turns the scenario's JSON Schema, which comes from the plugins' declarations, into forms' shapes.

/** @import {Schema} from "./types.js" */
import { store } from "./store.js";

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {string} doc
 * @property {string} [fallback] the default
 * @property {boolean} required
 * @property {Schema} schema
 */

/** @typedef {{name: string, doc: string, fields: Field[]}} BlockType */

/**
 * @typedef {{kind: "block", types: BlockType[]}
 *   | {kind: "list", item: Schema}
 *   | {kind: "record", fields: Field[]}
 *   | {kind: "choice", values: string[]}
 *   | {kind: "value", isText: boolean, unit: string, range: string}} Shape
 */

/**
 * Returns what a value may be, apart from a variable or none.
 * @param {Schema} schema
 * @returns {Schema[]}
 */
function alternatives(schema) {
  if (schema.$ref) {
    const name = schema.$ref.replace("#/$defs/", "");
    return name === "unset" ? [] : alternatives(store.schema.$defs?.[name] ?? {});
  }
  return schema.anyOf?.flatMap(alternatives) ?? [schema];
}

/**
 * @param {Schema} schema
 * @returns {Shape}
 */
export function shapeOf(schema) {
  const all = alternatives(schema);
  const [first = {}] = all;
  const item = all.find((one) => one.type === "array")?.items;
  if (item) {
    const inner = shapeOf(item);
    return inner.kind === "block" || inner.kind === "record"
      ? { kind: "list", item }
      : { kind: "value", isText: false, unit: unitOf(first), range: "a list, as in [a, b]" };
  }
  const types = all.filter((one) => one.properties?.type?.const).map(blockType);
  if (types.length || "not" in first) {
    return { kind: "block", types };
  }
  if (first.properties) {
    return { kind: "record", fields: fieldsOf(first) };
  }
  if (first.enum) {
    return { kind: "choice", values: first.enum.map(String) };
  }
  const isText = first.type?.[0] === "string";
  return { kind: "value", isText, unit: unitOf(first), range: rangeOf(first) };
}

/** @param {Schema} schema */
function blockType(schema) {
  const { const: name = "", description: doc = "" } = schema.properties?.type ?? {};
  return { name, doc, fields: fieldsOf(schema).filter((field) => field.name !== "type") };
}

/**
 * @param {Schema} schema that of a mapping
 * @returns {Field[]}
 */
export function fieldsOf(schema) {
  const [{ properties = {}, required = [] } = {}] = alternatives(schema);
  return Object.entries(properties).map(([name, own]) => {
    const [, doc, fallback] = /^(.*?)(?: ?Default: (.*)\.)?$/s.exec(own.description ?? "") ?? [];
    return { name, doc: doc ?? "", fallback, required: required.includes(name), schema: own };
  });
}

/**
 * @param {Field[]} fields
 * @param {string} name
 * @returns {Field}
 */
export function named(fields, name) {
  return fields.find((own) => own.name === name) ?? { name, doc: "", required: false, schema: {} };
}

/** Returns the keys of a link. */
export function linkFields() {
  return fieldsOf(named(fieldsOf(store.schema), "link").schema);
}

/** @param {Schema} schema */
function unitOf(schema) {
  return "x-unit" in schema ? String(schema["x-unit"]) : "";
}

/** @param {Schema} schema */
function rangeOf({ minimum, exclusiveMinimum, maximum }) {
  if (exclusiveMinimum !== undefined) {
    return `above ${exclusiveMinimum}${maximum === undefined ? "" : ` up to ${maximum}`}`;
  }
  if (minimum !== undefined) {
    return maximum === undefined ? `${minimum} or more` : `${minimum} to ${maximum}`;
  }
  return maximum === undefined ? "" : `at most ${maximum}`;
}
