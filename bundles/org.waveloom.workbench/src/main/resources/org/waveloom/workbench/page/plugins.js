// The page of bundles, and of the plugin files that cannot be used.

import { call } from "./api.js";
import { byId, h, show } from "./dom.js";
import { store, watch } from "./store.js";

/**
 * @typedef {object} Bundle
 * @property {number} id
 * @property {string} name
 * @property {string} version
 * @property {string} state
 * @property {string} file
 * @property {{kind: string, type: string, doc: string}[]} plugins
 */

/** @param {Bundle} bundle */
function row({ name, version, state, file, plugins }) {
  const tags = plugins.map(({ kind, type, doc }) =>
    h("span", { class: "tag", title: doc }, h("small", {}, kind), " ", type),
  );
  return h(
    "tr",
    {},
    h("td", { class: "key" }, name, h("small", {}, file === `${name}.jar` ? "" : file)),
    h("td", {}, version),
    h("td", { class: state === "active" ? "good" : "bad" }, state),
    h("td", {}, tags),
  );
}

/**
 * @param {string} title
 * @param {Bundle[]} bundles
 */
function table(title, bundles) {
  const heads = ["Bundle", "Version", "State", "Plugins"].map((head) => h("th", {}, head));
  return [
    h("h2", {}, title),
    h("div", { class: "table" }, h("table", {}, h("tr", {}, heads), bundles.map(row))),
  ];
}

async function draw() {
  if (store.view.page !== "plugins") {
    return;
  }
  /** @type {Bundle[]} */
  const bundles = await call("GET", "bundles");
  const isBuiltIn = (/** @type {Bundle} */ own) => own.file === `${own.name}.jar`;
  const providers = bundles.filter((own) => own.plugins.length);
  show(byId("plugins"), [
    h(
      "p",
      { class: "muted" },
      "A .java or .jar file in the plugins folder is loaded as you save it.",
    ),
    ...store.state.broken.map((reason) => h("pre", { class: "banner" }, reason)),
    ...table("Plugins", [
      ...providers.filter((own) => !isBuiltIn(own)),
      ...providers.filter(isBuiltIn),
    ]),
    ...table(
      "Host, tools and libraries",
      bundles.filter((own) => !own.plugins.length),
    ),
  ]);
}

export function startPlugins() {
  watch(() => [store.view.page, store.state.plugins, store.state.broken.join()], draw);
}
