// Chooses, adds, renames and removes variants.

import { edit } from "./actions.js";
import { chosenVariant } from "./cursor.js";
import { button, h } from "./dom.js";
import { look, region, store } from "./store.js";
import { entry, keys, startsWith } from "./tree.js";

function names() {
  return keys(entry(store.draft.tree, "variants"));
}

/** The link's own results keep their name, "default", beside the first variant. */
async function add() {
  const taken = names().length || entry(store.draft.tree, "compare") ? names() : ["default"];
  let number = taken.length + 1;
  while (taken.includes(`variant-${number}`)) {
    number++;
  }
  const name = `variant-${number}`;
  const added = [...taken, name].filter((own) => !names().includes(own));
  await edit(added.map((own) => ({ path: ["variants", own], yaml: "{}" })));
  look({ variant: name, form: "block" });
  const field = document.getElementById("variant-name");
  if (field instanceof HTMLInputElement) {
    field.focus();
    field.select();
  }
}

/** @param {string} name */
async function rename(name) {
  const old = chosenVariant();
  if (name && name !== old) {
    const free = !names().includes(name);
    await edit([{ path: ["variants", old], rename: name }]);
    if (free && store.view.variant === old) {
      look({ variant: name });
    }
  }
}

/** Returns the head of a form that edits the chosen variant; none for the shared link. */
export function variantForm() {
  const name = chosenVariant();
  const remove = () => edit([{ path: names().length > 1 ? ["variants", name] : ["variants"] }]);
  return name
    ? [
        h(
          "div",
          { class: "variant", id: "variant" },
          h("label", { for: "variant-name" }, "variant"),
          h("input", {
            id: "variant-name",
            value: name,
            onchange: (event) => rename(event.target.value.trim()),
          }),
          button("×", remove, { class: "quiet", "aria-label": "Remove variant" }),
        ),
      ]
    : [];
}

/**
 * @param {string} name
 * @param {string} label
 */
function chip(name, label) {
  const place = name ? ["variants", name] : ["link"];
  const faulty = store.draft.problems.some((problem) => startsWith(problem.path, place));
  return button(label, () => look({ variant: name, probed: name }), {
    class: faulty ? "chip faulty" : "chip",
    title: label,
    "aria-pressed": name === chosenVariant(),
  });
}

export function startVariants() {
  region(
    "variants",
    () => [store.draft, store.view.variant],
    () => [
      chip("", "Shared link"),
      ...names().map((name) => chip(name, name)),
      button("+ Variant", add, { class: "chip add", id: "add-variant" }),
    ],
  );
}
