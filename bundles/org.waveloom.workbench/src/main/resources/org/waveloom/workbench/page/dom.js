// Builds elements in which text stays text, and changes the page in place, which keeps the focus.

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} Attributes */

const EVENTS = /** @type {const} */ (["onclick", "onchange", "onsubmit"]);

/**
 * @param {string} tag
 * @param {Attributes} attributes a function handles an event; false leaves an attribute out
 * @param {...(Child | Child[])} children
 */
export function h(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      Object.assign(element, { [name]: value });
    } else if (name.startsWith("aria-") ? value !== undefined : value || value === 0) {
      element.setAttribute(name, value === true && !name.startsWith("aria-") ? "" : String(value));
    }
  }
  element.append(...present(children.flat()));
  return element;
}

/**
 * @param {Child | Child[]} label
 * @param {() => unknown} onclick
 * @param {Attributes} [attributes]
 */
export function button(label, onclick, attributes = {}) {
  return h("button", { type: "button", onclick, ...attributes }, label);
}

/**
 * @param {[string, string][]} options each value with its label
 * @param {string} chosen
 * @param {(value: string) => unknown} choose
 * @param {Attributes} attributes
 */
export function select(options, chosen, choose, attributes) {
  return h(
    "select",
    { onchange: (event) => choose(event.target.value), ...attributes },
    options.map(([value, label]) =>
      Object.assign(h("option", { selected: value === chosen }, label), { value }),
    ),
  );
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {Child[]} children */
function present(children) {
  return children.flatMap((child) => (child ? [child] : []));
}

/**
 * Makes an element's children like the given ones. Those with an id are found wherever they stand.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function show(parent, children) {
  let next = parent.firstChild;
  for (const child of present(children)) {
    const fresh = typeof child === "string" ? document.createTextNode(child) : child;
    const old = counterpart(fresh, next);
    if (!old) {
      parent.insertBefore(fresh, next);
      continue;
    }
    while (next && next !== old) {
      next = removed(next);
    }
    next = old.nextSibling;
    update(old, fresh);
  }
  while (next) {
    next = removed(next);
  }
}

/** @param {ChildNode} node */
function removed(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}

/**
 * @param {Node} fresh
 * @param {ChildNode | null} first
 */
function counterpart(fresh, first) {
  const idOf = (/** @type {Node} */ node) => (node instanceof Element ? node.id : "");
  let old = first;
  while (old && idOf(fresh) && idOf(old) !== idOf(fresh)) {
    old = old.nextSibling;
  }
  return old?.nodeName === fresh.nodeName && idOf(old) === idOf(fresh) ? old : null;
}

/**
 * @param {Node} old
 * @param {Node} fresh
 */
function update(old, fresh) {
  if (!(old instanceof Element && fresh instanceof Element)) {
    if (old.nodeValue !== fresh.nodeValue) {
      old.nodeValue = fresh.nodeValue;
    }
    return;
  }
  const isInput = old instanceof HTMLInputElement;
  const typing = isInput && old === document.activeElement && old.value !== old.defaultValue;
  const value = "value" in fresh ? fresh.value : undefined;
  copyAttributes(old, fresh);
  if (old instanceof HTMLElement && fresh instanceof HTMLElement) {
    EVENTS.forEach((event) => Object.assign(old, { [event]: fresh[event] }));
  }
  show(old, [...fresh.childNodes]);
  if ((isInput && !typing) || old instanceof HTMLSelectElement) {
    old.value = String(value);
  }
}

/**
 * @param {Element} old
 * @param {Element} fresh
 */
function copyAttributes(old, fresh) {
  for (const name of old.getAttributeNames()) {
    // What the user has unfolded stays so.
    if (!fresh.hasAttribute(name) && name !== "open") {
      old.removeAttribute(name);
    }
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) {
      old.setAttribute(name, value);
    }
  }
}
