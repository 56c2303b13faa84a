// Forms for any value that the schema describes. No plugin is known here by name.

/** @import {Child} from "./dom.js" */
/** @import {Cursor} from "./cursor.js" */
/** @import {BlockType, Field} from "./schema.js" */
/** @import {Path, Schema} from "./types.js" */
import { child, item, problemsAt, set } from "./cursor.js";
import { button, h, select } from "./dom.js";
import { named, shapeOf } from "./schema.js";
import { store } from "./store.js";
import { entry, isSet, items, keys, typeOf } from "./tree.js";

export const NOISE_AXES = ["snr", "ebn0", "peak-snr"];

/** @param {Cursor} cursor */
export function idOf(cursor) {
  return encodeURIComponent(cursor.path.join("."));
}

/**
 * @param {Field} field
 * @param {Cursor} cursor
 * @returns {HTMLElement}
 */
export function form(field, cursor) {
  const shape = shapeOf(field.schema);
  switch (shape.kind) {
    case "block":
      return block(field, cursor, shape.types);
    case "list":
      return list(field, cursor, shape.item);
    case "record":
      return record(field, cursor, shape.fields);
    case "choice":
      return row(field, cursor, choice(field, cursor, shape.values));
    default: {
      const doc = shape.range ? `${field.doc.replace(/\.$/, "")} (${shape.range}).` : field.doc;
      const unit = shape.unit && h("span", { class: "unit" }, shape.unit);
      return row({ ...field, doc }, cursor, [input(field, cursor, shape.isText), unit]);
    }
  }
}

/**
 * @param {Cursor} cursor
 * @param {Path} [parts] those that show their own mistakes
 */
export function errors(cursor, parts) {
  const messages = new Set(problemsAt(cursor, parts).map((problem) => problem.message));
  return [...messages].map((message) => h("p", { class: "error" }, message));
}

/**
 * @param {Field} field
 * @param {Cursor} cursor
 * @param {Child | Child[]} control
 * @param {Path} [parts]
 */
function row(field, cursor, control, parts) {
  const id = idOf(cursor);
  return h(
    "div",
    { class: "field", id: `${id}:row` },
    h("label", { for: id }, field.name),
    h("div", { class: "control" }, control),
    h("div", { class: "remarks", id: `${id}:remarks` }, errors(cursor, parts), field.doc),
  );
}

/**
 * @param {Cursor} cursor
 * @param {Path} [parts]
 */
export function controlAttributes(cursor, parts) {
  const id = idOf(cursor);
  const invalid = problemsAt(cursor, parts).length > 0;
  return { id, "aria-describedby": `${id}:remarks`, "aria-invalid": invalid };
}

/**
 * @param {Field} field
 * @param {Cursor} cursor
 * @param {boolean} isText whether what is typed is text, and not YAML
 */
function input(field, cursor, isText) {
  const written = cursor.usual || !isSet(cursor.node) ? null : cursor.node;
  const yamlOf = (/** @type {string} */ typed) =>
    isText && !/^\$?[\w./-]+$/.test(typed) ? JSON.stringify(typed) : typed;
  return h("input", {
    ...controlAttributes(cursor),
    value: (isText ? written?.text : null) ?? written?.yaml,
    placeholder: field.fallback ?? (field.required ? "required" : ""),
    autocomplete: "off",
    spellcheck: "false",
    onchange: (event) =>
      set(cursor, yamlOf(event.target.value.trim()).replace(/^""$/, "") || undefined),
  });
}

/**
 * Offers some values, the sweep's variables, and whatever else the scenario says at present.
 * @param {Field} field
 * @param {Cursor} cursor
 * @param {string[]} values
 * @param {Path} [parts]
 */
function choice(field, cursor, values, parts) {
  const variables = keys(entry(store.draft.tree, "sweep"))
    .filter((axis) => !NOISE_AXES.includes(axis))
    .map((axis) => `$${axis}`);
  const chosen = typeOf(cursor.node);
  const optional = !field.required && field.fallback === undefined;
  const offered = new Set([...(optional ? [""] : []), ...values, ...variables, chosen]);
  return select(
    [...offered].map((value) => [value, value || (optional ? "none" : "choose…")]),
    chosen,
    (value) => set(cursor, value || undefined),
    controlAttributes(cursor, parts),
  );
}

/**
 * Returns the declared fields, and any others that are written, so that they can be cleared.
 * @param {Field[]} fields
 * @param {Cursor} cursor
 */
function withStrays(fields, cursor) {
  const names = new Set([...fields.map((field) => field.name), ...keys(cursor.node)]);
  return [...names].filter((name) => name !== "type").map((name) => named(fields, name));
}

/**
 * @param {Field[]} fields
 * @param {Cursor} cursor
 */
export function parts(fields, cursor) {
  return fields.map((field) => form(field, child(cursor, field.name, field.fallback)));
}

/**
 * @param {Field} field
 * @param {Cursor} cursor
 * @param {BlockType[]} types
 */
function block(field, cursor, types) {
  const type = types.find((own) => own.name === typeOf(cursor.node));
  const fields = withStrays(type?.fields ?? [], cursor);
  const names = fields.map((own) => own.name);
  const picker = choice(
    field,
    cursor,
    types.map((own) => own.name),
    names,
  );
  return h(
    "div",
    { class: "group", id: `${idOf(cursor)}:group` },
    row({ ...field, doc: type?.doc ?? field.doc }, cursor, picker, names),
    fields.length > 0 && h("div", { class: "parts" }, parts(fields, cursor)),
  );
}

/**
 * @param {Field} field
 * @param {Cursor} cursor
 * @param {Field[]} declared
 */
function record(field, cursor, declared) {
  const fields = isSet(cursor.node) ? withStrays(declared, cursor) : [];
  const removable = !field.required && field.fallback === undefined;
  const toggle = isSet(cursor.node)
    ? removable && button("Remove", () => set(cursor), { "aria-label": `Remove ${field.name}` })
    : button(`Add ${field.name}`, () => set(cursor, "{}"));
  const names = fields.map((own) => own.name);
  return section(field, cursor, [errors(cursor, names), parts(fields, cursor), toggle].flat());
}

/**
 * @param {Field} field
 * @param {Cursor} cursor
 * @param {Schema} schema that of an item
 */
function list(field, cursor, schema) {
  const all = items(cursor.node);
  const next = item(cursor, all.length);
  const shape = shapeOf(schema);
  const label = `Add to ${field.name}`;
  const adder =
    shape.kind === "block"
      ? select(
          [
            ["", `${label}…`],
            ...shape.types.map((own) => /** @type {[string, string]} */ ([own.name, own.name])),
          ],
          "",
          (type) => set(next, type),
          { id: `${idOf(cursor)}:add`, "aria-label": label },
        )
      : button(label, () => set(next, "{}"), { id: `${idOf(cursor)}:add` });
  const forms = all.map((unused, index) => {
    const own = { name: `${field.name} ${index + 1}`, doc: "", required: true, schema };
    return h(
      "div",
      { class: "item" },
      form(own, item(cursor, index)),
      tools(own.name, cursor, index),
    );
  });
  const own = cursor.node?.items || !all.length ? errors(cursor, [...all.keys()]) : [];
  return section(field, cursor, [...own, ...forms, adder]);
}

/**
 * @param {string} name
 * @param {Cursor} cursor that of the list
 * @param {number} index
 */
function tools(name, cursor, index) {
  const order = items(cursor.node).map((node) => node.yaml);
  order.splice(Math.max(0, index - 1), 0, ...order.splice(index, 1));
  return h(
    "div",
    { class: "tools" },
    index > 0 &&
      button("↑", () => set(cursor, `[${order.join(", ")}]`), { "aria-label": `Move ${name} up` }),
    button("×", () => set(order.length > 1 ? item(cursor, index) : cursor), {
      "aria-label": `Remove ${name}`,
    }),
  );
}

/**
 * @param {Pick<Field, "name" | "doc">} field
 * @param {Cursor} cursor
 * @param {Child[]} content
 */
export function section(field, cursor, content) {
  return h(
    "fieldset",
    { id: `${idOf(cursor)}:section` },
    h("legend", {}, field.name),
    field.doc && h("p", { class: "remarks" }, field.doc),
    content,
  );
}
