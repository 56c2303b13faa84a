// The page of earlier runs, each of which opens as its report.

import { open } from "./actions.js";
import { address, call } from "./api.js";
import { button, byId, h, show } from "./dom.js";
import { discarding } from "./files.js";
import { look, store, watch } from "./store.js";
import { downloads } from "./views.js";

/** @typedef {{folder: string, name: string, written: number, complete: boolean, variants: string[]}} Entry */

/**
 * @param {Entry} run
 * @param {Entry} chosen
 */
function choice(run, chosen) {
  const written = new Date(run.written).toLocaleString("sv").slice(0, -3);
  return button(
    [
      h("b", {}, run.name),
      h("span", {}, run.complete ? written : `${written} · incomplete`),
      h("span", {}, run.variants.join(", ")),
    ],
    () => look({ run: run.folder }),
    { class: "choice", title: run.folder, "aria-pressed": run === chosen },
  );
}

/** @param {Entry} run */
function report({ folder, written }) {
  const reopen = () => discarding(() => open("runs/open", { folder }));
  return h(
    "section",
    { class: "report" },
    h(
      "div",
      { class: "bar" },
      h("b", {}, folder),
      downloads(folder),
      button("Edit its scenario", reopen),
    ),
    h("iframe", {
      id: encodeURIComponent(`${folder} ${written}`),
      title: `Report of ${folder}`,
      src: address("runs/report.html", { folder }),
    }),
  );
}

async function draw() {
  if (store.view.page !== "runs") {
    return;
  }
  /** @type {Entry[]} */
  const runs = await call("GET", "runs");
  const chosen = runs.find((run) => run.folder === store.view.run) ?? runs[0];
  show(
    byId("runs"),
    chosen
      ? [
          h(
            "nav",
            { "aria-label": "Runs" },
            runs.map((run) => choice(run, chosen)),
          ),
          report(chosen),
        ]
      : [h("p", { class: "empty" }, "No run has ended in this folder yet.")],
  );
}

export function startRuns() {
  watch(() => [store.view.page, store.view.run, store.state.run?.state], draw);
}
