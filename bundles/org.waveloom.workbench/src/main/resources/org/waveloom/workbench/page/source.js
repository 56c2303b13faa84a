// The scenario as text: a text area over its coloured copy, and the verdict of the check.

import { replaceText } from "./actions.js";
import { address } from "./api.js";
import { slot } from "./cursor.js";
import { button, byId, h, show } from "./dom.js";
import { region, store, watch } from "./store.js";
import { at } from "./tree.js";

const TYPING_PAUSE_MILLISECONDS = 350;
const TOKENS = /((?:^|\s)#.*|[\w-]+(?=:(?:\s|$)))/;

const area = /** @type {HTMLTextAreaElement} */ (byId("yaml"));
let timer = 0;

/** The texts that are on their way. Until they have arrived, the server's is older than ours. */
let unanswered = 0;

/** @param {string} line */
function coloured(line) {
  return line
    .split(TOKENS)
    .map((part, index) => (index % 2 ? h(part.includes("#") ? "i" : "b", {}, part) : part));
}

/** Returns the line of what the form shows. */
function chosenLine() {
  const { form, slot: key } = store.view;
  const section =
    new Map([
      ["training", "train"],
      ["general", "link"],
    ]).get(form) ?? form;
  const path = form === "block" ? slot(key).source : [section];
  const parent = at(store.draft.tree, path.slice(0, -1));
  return parent?.entries?.find((own) => own.key === path.at(-1))?.line ?? 0;
}

function colour() {
  const faulty = new Set(store.draft.problems.map((problem) => problem.line));
  const chosen = chosenLine();
  const lines = area.value.split("\n");
  const style = (/** @type {number} */ line) =>
    faulty.has(line) ? "faulty" : line === chosen && "chosen";
  show(
    byId("coloured"),
    lines.map((line, index) => h("div", { class: style(index + 1) }, coloured(line))),
  );
}

function follow() {
  if (!timer && !unanswered && area.value !== store.draft.text) {
    area.value = store.draft.text;
  }
  colour();
  const line = byId("coloured").children[chosenLine() - 1];
  const sheet = area.closest(".sheet");
  if (line instanceof HTMLElement && sheet && document.activeElement !== area) {
    sheet.scrollTop = line.offsetTop - sheet.clientHeight / 3;
  }
}

async function send() {
  if (timer) {
    clearTimeout(timer);
    timer = 0;
    unanswered++;
    await replaceText(area.value);
    unanswered--;
  }
}

/** @param {number} line */
function goTo(line) {
  const start = area.value.split("\n", line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  area.focus();
  area.setSelectionRange(start, start);
  byId("coloured").children[line - 1]?.scrollIntoView({ block: "nearest" });
}

function verdict() {
  const { problems, notices, variants, points } = store.draft;
  if (problems.length) {
    return problems.map(({ line, message }) =>
      button(`Line ${line}: ${message}`, () => goTo(line), { class: "error" }),
    );
  }
  const count = (/** @type {unknown[]} */ all, /** @type {string} */ noun) =>
    `${all.length} ${noun}${all.length === 1 ? "" : "s"}`;
  return [
    h(
      "p",
      { class: "good" },
      `✓ Valid: ${count(variants, "variant")} at ${count(points, "point")}`,
    ),
    ...notices.map((notice) => h("p", {}, notice)),
  ];
}

export function startSource() {
  area.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(send, TYPING_PAUSE_MILLISECONDS);
    colour();
  });
  area.addEventListener("blur", send);
  addEventListener("pagehide", () => {
    if (timer) {
      fetch(address("draft"), { method: "PUT", body: area.value, keepalive: true });
    }
  });
  watch(() => [store.draft, store.view.form, store.view.slot, store.view.variant], follow);
  region("verdict", () => [store.draft], verdict);
}
