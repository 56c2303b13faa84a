// Starts every part of the page, and follows the server for as long as the page can be seen.

import { refresh } from "./actions.js";
import { startCharts } from "./charts.js";
import { startControls } from "./controls.js";
import { startDiagram } from "./diagram.js";
import { button, byId, h } from "./dom.js";
import { startFiles } from "./files.js";
import { startInspector } from "./inspector.js";
import { startPlugins } from "./plugins.js";
import { startRuns } from "./runs.js";
import { startSource } from "./source.js";
import { look, region, store, update } from "./store.js";
import { startTheme } from "./theme.js";
import { startVariants } from "./variants.js";
import { startViews } from "./views.js";

const POLL_MILLISECONDS = 1000;
const PAGES = { bench: "Bench", runs: "Runs", plugins: "Plugins" };

function pages() {
  return Object.entries(PAGES).map(([page, label]) => {
    byId(page).hidden = page !== store.view.page;
    return button(label, () => look({ page }), { "aria-pressed": page === store.view.page });
  });
}

function alerts() {
  const [broken] = store.view.page === "plugins" ? [] : store.state.broken;
  const banner = (/** @type {string} */ text, /** @type {HTMLElement | null} */ action) =>
    h("div", { class: "banner" }, h("span", {}, text), action);
  return [
    !store.connected &&
      banner("The workbench has ended. Start it again, and open its new link.", null),
    store.alert &&
      banner(
        store.alert,
        button("Dismiss", () => update({ alert: "" })),
      ),
    broken &&
      banner(
        broken.split("\n")[0],
        button("Details", () => look({ page: "plugins" })),
      ),
  ];
}

async function poll() {
  if (!document.hidden || !store.draft.revision) {
    await refresh().catch((thrown) => {
      console.warn(thrown);
      update({ connected: false });
    });
  }
  setTimeout(poll, POLL_MILLISECONDS);
}

startTheme();
region("pages", () => [store.view.page], pages);
region(
  "alerts",
  () => [store.alert, store.connected, store.state.broken[0], store.view.page],
  alerts,
);
startControls();
startFiles();
startInspector();
startSource();
startVariants();
startDiagram();
startViews();
startCharts();
startRuns();
startPlugins();
poll();
