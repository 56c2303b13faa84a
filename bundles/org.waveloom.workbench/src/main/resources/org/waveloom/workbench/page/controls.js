// Starts and steers the run, and shows how far it is.

/** @import {Run} from "./types.js" */
import { steer } from "./actions.js";
import { button, h } from "./dom.js";
import { region, store } from "./store.js";

/** @param {Run | null} run */
export function isWorking(run) {
  return run?.state === "running" || run?.state === "paused";
}

/** @param {number} seconds */
function clock(seconds) {
  const twoDigits = (/** @type {number} */ part) => String(Math.floor(part) % 60).padStart(2, "0");
  if (seconds > 99 * 86400) {
    return "over 99 days";
  }
  return seconds < 3600
    ? `${Math.floor(seconds / 60)}:${twoDigits(seconds)}`
    : `${Math.floor(seconds / 3600)} h ${twoDigits(seconds / 60)} min`;
}

/** @param {Run} run */
function progress(run) {
  const left = run.seconds_left === null ? "" : ` · ${clock(run.seconds_left)} left`;
  return h(
    "div",
    { class: `progress ${run.state}`, id: "progress" },
    h("b", { id: "run-state", role: "status" }, run.state),
    h("span", { class: "status", title: run.status }, run.status || run.folder),
    h("span", { class: "left" }, `${Math.floor(100 * run.share)} %${left}`),
    h("progress", { value: run.share, "aria-label": "Progress of the run" }),
  );
}

function controls() {
  const { run } = store.state;
  const working = isWorking(run);
  const paused = run?.state === "paused";
  return [
    run && progress(run),
    (working || run?.state === "done") &&
      button("Apply to run", () => steer("apply"), {
        id: "apply",
        class: !run?.current && "pending",
        title: "Each variant that you have changed joins as a new series, on the same frames.",
      }),
    working &&
      button(paused ? "Resume" : "Pause", () => steer(paused ? "resume" : "pause"), { id: "hold" }),
    button(working ? "Stop" : "Run", () => steer(working ? "stop" : "start"), {
      id: "go",
      class: !working && "primary",
    }),
  ];
}

export function startControls() {
  region("controls", () => [store.state], controls);
}
