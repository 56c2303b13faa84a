// Fetches the charts of the chosen tab. The server draws them, with the code of the report.

import { call, messageOf } from "./api.js";
import { isWorking } from "./controls.js";
import { probes } from "./diagram.js";
import { byId, h, show } from "./dom.js";
import { store, watch } from "./store.js";

/** @typedef {[route: string, query: Record<string, string>]} Request */

/** @type {Record<string, {label: string, ofDraft?: boolean, none?: string, parts: () => Request[]}>} */
export const TABS = {
  results: { label: "Results", parts: () => [report("targets,results,trade-off,complexity")] },
  differences: {
    label: "Differences",
    none: "Differences appear once two variants have run.",
    parts: () => [report("differences")],
  },
  signals: { label: "Signals", ofDraft: true, parts: () => [["signals", probed()]] },
  blocks: { label: "Blocks", ofDraft: true, parts: () => [["blocks", probed()]] },
  training: {
    label: "Training",
    none: "Nothing is trained in this run.",
    parts: () => [report("constraints"), ["training", { point: probed().point }]],
  },
  tables: { label: "Tables", parts: () => [report("tables")] },
};

let busy = false;
let outdated = false;
let shown = "";

/**
 * @param {string} sections
 * @returns {Request}
 */
function report(sections) {
  return ["report", { sections }];
}

/** Returns whose signal is shown, as far as the draft has what the user chose. */
export function probed() {
  const { variants, points } = store.draft;
  const { probed: variant, at, point, frame } = store.view;
  return {
    variant: variants.includes(variant) ? variant : (variants[0] ?? ""),
    at: probes().includes(at) ? at : "recovery",
    point: Number(point) < points.length ? point : "0",
    frame,
  };
}

function chosen() {
  return TABS[store.view.tab] ?? TABS.results;
}

/** @param {string} text */
function explain(text) {
  shown = "";
  show(byId("charts"), [h("p", { class: "empty", id: "explanation" }, text)]);
}

async function draw() {
  const tab = chosen();
  if (tab.ofDraft ? store.draft.problems.length : !store.state.run) {
    explain(
      tab.ofDraft
        ? "This appears once the scenario is valid."
        : "Press Run, and the curves fill in here. A dot in the diagram shows the signal there.",
    );
    return;
  }
  const parts = tab.parts().map(([route, query]) => call("GET", `charts/${route}`, query));
  const html = (await Promise.all(parts)).map((part) => part.html).join("");
  if (!html) {
    explain(tab.none ?? "Nothing has been measured yet.");
  } else if (html !== shown) {
    shown = html;
    // The server has escaped all text, and the page's policy runs no script that is not a file.
    const template = Object.assign(document.createElement("template"), { innerHTML: html });
    template.content.querySelectorAll("button").forEach((save) => (save.hidden = false));
    show(byId("charts"), [...template.content.childNodes]);
  }
}

/** One request at a time, and after it one more if anything has changed meanwhile. */
async function redraw() {
  outdated = true;
  if (busy || store.view.page !== "bench") {
    return;
  }
  busy = true;
  while (outdated) {
    outdated = false;
    await draw().catch((thrown) => explain(messageOf(thrown)));
  }
  busy = false;
}

/** @param {Event} event */
function saveChart({ target }) {
  if (target instanceof HTMLButtonElement && target.previousElementSibling) {
    const svg = new XMLSerializer().serializeToString(target.previousElementSibling);
    const href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
    h("a", { href, download: target.dataset.file }).click();
  }
}

export function startCharts() {
  byId("charts").addEventListener("click", saveChart);
  watch(() => {
    const { run } = store.state;
    const moving = chosen().ofDraft
      ? [store.draft, run?.status.startsWith("training")]
      : [null, isWorking(run) && store.state];
    const { page, tab, probed: variant, at, point, frame } = store.view;
    return [page, tab, variant, at, point, frame, run?.folder, run?.epoch, ...moving];
  }, redraw);
}
