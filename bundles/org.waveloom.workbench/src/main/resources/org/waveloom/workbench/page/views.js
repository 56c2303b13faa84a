// What stands above the charts: their tabs, what they show, the downloads and the run's notices.

import { address } from "./api.js";
import { TABS, probed } from "./charts.js";
import { probes } from "./diagram.js";
import { button, h, select } from "./dom.js";
import { look, region, store } from "./store.js";

/** @param {string} folder */
export function downloads(folder) {
  const files = ["results.csv", "summary.csv", "differences.csv", "results.json", "report.html"];
  return h(
    "div",
    { class: "downloads", role: "group", "aria-label": "Downloads" },
    files.map((file) =>
      h("a", { href: address(`runs/${file}`, { folder }), download: file }, file),
    ),
  );
}

/**
 * @param {string} label
 * @param {"probed" | "at" | "point"} key
 * @param {[string, string][]} options
 * @param {string} chosen
 */
function picker(label, key, options, chosen) {
  const id = `pick-${key}`;
  return [
    h("label", { for: id }, label),
    select(options, chosen, (value) => look({ [key]: value }), { id }),
  ];
}

function pickers() {
  const { variants, points } = store.draft;
  const { tab } = store.view;
  const { variant, at, point, frame } = probed();
  const plain = (/** @type {string[]} */ names) =>
    names.map((name) => /** @type {[string, string]} */ ([name, name]));
  return h(
    "div",
    { class: "pickers", id: "pickers" },
    tab !== "training" && picker("Variant", "probed", plain(variants), variant),
    tab === "signals" && picker("Behind", "at", plain(probes()), at),
    points.length > 1 &&
      picker(
        "At",
        "point",
        points.map((name, index) => [String(index), name]),
        point,
      ),
    tab === "signals" && [
      h("span", {}, `Frame ${frame}`),
      button("Next frame", () => look({ frame: String(Number(frame) + 1) }), { id: "next-frame" }),
    ],
  );
}

function tabs() {
  const { run } = store.state;
  const { tab } = store.view;
  const choices = Object.entries(TABS).map(([key, { label }]) =>
    button(label, () => look({ tab: key }), { "aria-pressed": key === tab }),
  );
  const severalModels = tab === "training" && store.draft.points.some((name) => name.includes(","));
  return [
    h("div", { class: "tabs", id: "tabs" }, choices, run && downloads(run.folder)),
    (TABS[tab]?.ofDraft || severalModels) && !store.draft.problems.length && pickers(),
  ];
}

function messages() {
  const { failures = [], notices = [], state } = store.state.run ?? {};
  const last = notices.at(-1);
  return [
    ...failures.map((failure) => h("p", { class: "banner" }, `Failed: ${failure}`)),
    state === "failed" && h("p", { class: "banner" }, last),
    last &&
      h(
        "details",
        { id: "notices" },
        h("summary", {}, notices.length > 1 ? `${notices.length} notices · ${last}` : last),
        notices.map((notice) => h("p", {}, notice)),
      ),
  ];
}

export function startViews() {
  region("views", () => [store.draft, store.view, store.state.run?.folder], tabs);
  region("messages", () => [store.state], messages);
}
