// The link as blocks and wires. A block opens its form, and a dot on a wire shows the signal there.

/** @import {Outline} from "./types.js" */
import { isReplaced, problemsAt, slot } from "./cursor.js";
import { button, h } from "./dom.js";
import { linkFields, named } from "./schema.js";
import { look, region, store } from "./store.js";
import { entry, isSet, items, typeOf } from "./tree.js";

/** @param {string} key */
function cursorOf(key) {
  return slot(key, named(linkFields(), key).fallback);
}

/** Returns the channel's entries, each with the name of the point behind it. */
function channelEntries() {
  /** @type {Map<string, number>} */
  const seen = new Map();
  return items(cursorOf("channel").node).map((node) => {
    const type = typeOf(node);
    const count = (seen.get(type) ?? 0) + 1;
    seen.set(type, count);
    return { node, probe: count > 1 ? `${type}#${count}` : type };
  });
}

/** Returns the points of the chain, in order. */
export function probes() {
  const inner = channelEntries().map((own) => own.probe);
  return [
    ...["modulation", "pilots", "shaping", "front-end"],
    ...inner.filter((probe) => !probe.startsWith("$")),
    ...["channel", "receiver", "equalizer", "recovery"],
  ];
}

/**
 * @param {Outline | null} block
 * @returns {string}
 */
function summary(block) {
  return (block?.entries ?? [])
    .filter(({ key }) => key !== "type")
    .map(({ key, value }) =>
      entry(value, "type")
        ? [typeOf(value), summary(value)].filter(Boolean).join(", ")
        : `${key} ${value.yaml}`,
    )
    .join(", ");
}

/** @param {string} key */
function stateOf(key) {
  return [
    !isSet(cursorOf(key).node) && "vacant",
    isReplaced(key) && "replaced",
    problemsAt(cursorOf(key)).length > 0 && "faulty",
  ].filter(Boolean);
}

/** @param {string} key */
function isOpen(key) {
  return store.view.form === "block" && store.view.slot === key;
}

/**
 * @param {string} label
 * @param {string} key
 * @param {string} [mirrored] what it does with a transmitter's block, which has the parameters
 */
function block(label, key, mirrored) {
  const { node } = cursorOf(key);
  const detail = isSet(node) ? (mirrored ?? summary(node)) : "";
  return button(
    [h("small", {}, label), h("b", {}, typeOf(node) || "none"), h("span", {}, detail)],
    () => look({ form: "block", slot: key }),
    {
      class: ["block", ...stateOf(key).filter((state) => !mirrored || state === "vacant")].join(
        " ",
      ),
      id: `block-${label.toLowerCase().replace(" ", "-")}`,
      title: detail,
      "aria-pressed": isOpen(key) && !mirrored,
    },
  );
}

/** @param {string} probe */
function dot(probe) {
  return button("", () => look({ tab: "signals", at: probe }), {
    class: "probe",
    title: `Signal behind ${probe}`,
    "aria-label": `Signal behind ${probe}`,
    "aria-pressed": store.view.tab === "signals" && store.view.at === probe,
  });
}

/** @param {string} [probe] */
function wire(probe) {
  return h("div", { class: "wire" }, probe && dot(probe));
}

function channel() {
  const entries = channelEntries().map(({ node, probe }) =>
    h(
      "li",
      { title: summary(node) },
      h("b", {}, typeOf(node)),
      h("span", {}, summary(node)),
      probes().includes(probe) && dot(probe),
    ),
  );
  return h(
    "div",
    { class: ["block", "channel", ...stateOf("channel")].join(" ") },
    button(h("small", {}, "Channel"), () => look({ form: "block", slot: "channel" }), {
      id: "block-channel",
      "aria-pressed": isOpen("channel"),
    }),
    h("ol", {}, entries.length ? entries : h("li", {}, h("b", {}, "none"))),
  );
}

export function startDiagram() {
  region(
    "diagram",
    () => [store.draft, store.schema, store.view],
    () => [
      h(
        "div",
        { class: "lane" },
        [block("Code", "code"), wire()],
        [block("Modulation", "modulation"), wire("modulation")],
        [block("Pilots", "pilots"), wire("pilots")],
        [block("Shaping", "shaping"), wire("shaping")],
        [block("Front end", "front-end"), wire("front-end")],
      ),
      channel(),
      h(
        "div",
        { class: "lane back" },
        [wire("channel"), block("Receiver", "shaping", "receive side")],
        [wire("receiver"), block("Equalizer", "equalizer")],
        [wire("equalizer"), block("Recovery", "recovery")],
        [wire("recovery"), block("Demapper", "demapper")],
        [wire(), block("Decoder", "code", "from the LLRs")],
      ),
    ],
  );
}
