// Opens and saves scenarios.

/** @import {Child} from "./dom.js" */
import { open, save } from "./actions.js";
import { call } from "./api.js";
import { button, byId, h } from "./dom.js";
import { region, store } from "./store.js";

/** @typedef {{built_in: {name: string, description: string}[], files: string[]}} Scenarios */

const dialog = /** @type {HTMLDialogElement} */ (byId("dialog"));

/**
 * @param {string} question
 * @param {Child[]} content
 */
function ask(question, content) {
  dialog.replaceChildren(
    h("h2", { id: "question" }, question),
    h("div", { class: "answers" }, content),
    button("Cancel", () => dialog.close()),
  );
  if (dialog.open) {
    dialog.querySelector("button")?.focus();
  } else {
    dialog.showModal();
  }
}

/**
 * Returns an action that closes the dialog first.
 * @param {() => unknown} action
 */
function closing(action) {
  return () => {
    dialog.close();
    action();
  };
}

/**
 * Replaces the draft, but asks before changes are lost.
 * @param {() => unknown} replace
 */
export function discarding(replace) {
  if (store.draft.edited) {
    ask(`${store.draft.file} has changes that are not saved`, [
      button("Discard them", closing(replace), { class: "primary" }),
    ]);
  } else {
    closing(replace)();
  }
}

async function chooseScenario() {
  /** @type {Scenarios} */
  const { built_in: builtIn, files } = await call("GET", "scenarios");
  const choice = (/** @type {string} */ scenario, description = "") =>
    button(
      [h("b", {}, scenario), h("span", {}, description)],
      () => discarding(() => open("draft/open", { scenario })),
      { class: "choice" },
    );
  ask("Open a scenario", [
    files.length > 0 && h("h3", {}, "In this folder"),
    ...files.map((file) => choice(file)),
    h("h3", {}, "Built in"),
    ...builtIn.map(({ name, description }) => choice(name, description)),
  ]);
}

/** @param {string} file */
async function saveAs(file) {
  /** @type {Scenarios} */
  const { files } = await call("GET", "scenarios");
  const own = store.draft.stored && file === store.draft.file;
  const overwrite = () => save(file, true);
  if (own || !files.includes(file)) {
    dialog.close();
    await save(file, false);
    if (!own || !store.draft.edited) {
      return;
    }
  }
  ask(own ? store.alert : `${file} exists`, [
    button("Overwrite it", closing(overwrite), { class: "primary" }),
  ]);
}

function chooseName() {
  const name = /** @type {HTMLInputElement} */ (
    h("input", { id: "file-name", value: store.draft.file, required: true })
  );
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    saveAs(name.value.trim().replace(/(\.ya?ml)?$/, (ending) => ending || ".yaml"));
  };
  ask("Save the scenario", [
    h(
      "form",
      { onsubmit },
      h("label", { for: "file-name" }, "File"),
      name,
      h("button", { class: "primary" }, "Save file"),
    ),
  ]);
}

export function startFiles() {
  region(
    "file",
    () => [store.draft],
    () => {
      const { file, stored, edited } = store.draft;
      document.title = `${file} · Waveloom`;
      return [
        h("b", { title: file }, file),
        h("span", {}, edited ? "edited" : stored ? "saved" : "not saved"),
        button("Open…", chooseScenario),
        button("Save…", chooseName),
      ];
    },
  );
}
