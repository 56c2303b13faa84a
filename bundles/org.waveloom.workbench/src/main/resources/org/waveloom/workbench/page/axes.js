// The form of the sweep's axes, whose names are the user's.

/** @import {Cursor} from "./cursor.js" */
import { edit } from "./actions.js";
import { child, root, set } from "./cursor.js";
import { button, h } from "./dom.js";
import { NOISE_AXES, controlAttributes, errors, idOf, section } from "./fields.js";
import { keys } from "./tree.js";

const DOC =
  "A number, a list as in [1, 2], or a range as in 0..10 step 2. The noise is snr, ebn0 or " +
  "peak-snr, in dB. Any other axis is a variable: write $name in a field.";

export function axes() {
  const sweep = child(root(), "sweep");
  const names = keys(sweep.node);
  return section({ name: "sweep", doc: DOC }, sweep, [
    ...errors(sweep, names),
    ...names.map((name, index) => axis(child(sweep, name), name, index)),
    h(
      "datalist",
      { id: "noise-axes" },
      NOISE_AXES.map((name) => h("option", { value: name })),
    ),
    button("Add axis", () => add(sweep, names), { id: "add-axis" }),
  ]);
}

/**
 * @param {Cursor} sweep
 * @param {string[]} names
 */
function add(sweep, names) {
  if (!names.some((name) => NOISE_AXES.includes(name))) {
    return set(child(sweep, "snr"), "0..10 step 2");
  }
  let number = names.length + 1;
  while (names.includes(`axis${number}`)) {
    number++;
  }
  return set(child(sweep, `axis${number}`), "[1, 2]");
}

/**
 * @param {Cursor} cursor
 * @param {string} name
 * @param {number} index
 */
function axis(cursor, name, index) {
  // The ids outlast a new name, so that the focus can move on to the values meanwhile.
  return h(
    "div",
    { class: "axis", id: `axis-${index}` },
    h("input", {
      value: name,
      list: "noise-axes",
      "aria-label": `Name of axis ${index + 1}`,
      onchange: (event) => edit([{ path: cursor.path, rename: event.target.value.trim() || name }]),
    }),
    h("input", {
      ...controlAttributes(cursor),
      id: `axis-${index}-values`,
      value: cursor.node?.yaml,
      "aria-label": `Values of axis ${index + 1}`,
      onchange: (event) => {
        const yaml = event.target.value.trim() || undefined;
        return edit(() => [{ path: ["sweep", keys(child(root(), "sweep").node)[index]], yaml }]);
      },
    }),
    button("×", () => set(cursor), { class: "quiet", "aria-label": `Remove ${name}` }),
    h("div", { class: "remarks", id: `${idOf(cursor)}:remarks` }, errors(cursor)),
  );
}
