// The forms beside the diagram: the chosen block, and the rest of the scenario.

/** @import {Field} from "./schema.js" */
import { edit } from "./actions.js";
import { axes } from "./axes.js";
import { chosenVariant, isReplaced, root, slot } from "./cursor.js";
import { button, h } from "./dom.js";
import { form, parts } from "./fields.js";
import { fieldsOf, linkFields, named, shapeOf } from "./schema.js";
import { look, region, store } from "./store.js";
import { variantForm } from "./variants.js";

/** The top-level keys that other forms show. */
const ELSEWHERE = ["format", "link", "variants", "sweep", "stop", "metrics", "targets", "train"];

/** @type {Record<string, [string, () => HTMLElement[]]>} */
const FORMS = {
  block: ["Block", () => [...variantForm(), ...ofVariant(named(linkFields(), store.view.slot))]],
  general: ["General", general],
  sweep: ["Sweep", () => [axes(), ...sections("stop")]],
  metrics: ["Metrics", () => sections("metrics", "targets")],
  training: ["Training", training],
};

/** @param {...string} names */
function sections(...names) {
  return parts(
    names.map((name) => named(fieldsOf(store.schema), name)),
    root(),
  );
}

function general() {
  const settings = linkFields().filter(
    (own) => !["block", "list"].includes(shapeOf(own.schema).kind),
  );
  return [
    ...variantForm(),
    ...settings.flatMap((field) => ofVariant(field)),
    ...(chosenVariant()
      ? []
      : parts(
          fieldsOf(store.schema).filter((own) => !ELSEWHERE.includes(own.name)),
          root(),
        )),
  ];
}

function training() {
  return [...variantForm(), ...ofVariant(named(fieldsOf(store.schema), "train"), root())];
}

/**
 * Returns the form of something that a variant may replace.
 * @param {Field} field
 * @param {import("./cursor.js").Cursor} [shared]
 */
function ofVariant(field, shared) {
  const cursor = slot(field.name, field.fallback, shared);
  const revert = () => edit([{ path: cursor.path }]);
  return [
    form(field, cursor),
    ...(isReplaced(field.name)
      ? [button(`Use the shared ${field.name}`, revert, { class: "revert" })]
      : []),
  ];
}

export function startInspector() {
  region(
    "inspector",
    () => [store.draft, store.schema, store.view.form, store.view.slot, store.view.variant],
    () => {
      const [, content] = FORMS[store.view.form] ?? FORMS.block;
      const tabs = Object.entries(FORMS).map(([key, [label]]) =>
        button(label, () => look({ form: key }), { "aria-pressed": key === store.view.form }),
      );
      const unreadable = h(
        "p",
        { class: "empty" },
        "The forms return once the text is YAML again.",
      );
      return [
        h("div", { class: "tabs" }, tabs),
        h("div", { class: "form" }, store.draft.tree ? content() : unreadable),
      ];
    },
  );
}
