// Builds elements. Strings only ever become text, so a label or a file's name cannot become markup.

export const byId = id => document.getElementById(id);

/** Makes an element. An attribute named onEVENT is a listener; false and null leave one out, as they do a child. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) made.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) made.setAttribute(name, value === true ? '' : value);
  }
  made.append(...children.flat().filter(child => child !== false && child != null));
  return made;
}

/** Returns the options of a menu, from pairs of a value and its label. */
export function menuOptions(pairs, chosen) {
  return pairs.map(([value, label]) => element('option', {value, selected: value === chosen}, label));
}

/** Returns the parts of a message, with the options that it names set apart and kept whole. */
export function wording(message) {
  return message.split(/((?<![\w-])--[a-z][a-z0-9-]*)/).map((part, index) => index % 2 ? element('code', {class: 'option'}, part) : part);
}

/** Returns a boxed message. Its kind is question, warning or error. */
export function callout(kind, title, message, ...more) {
  return element('div', {class: `callout ${kind}`}, title ? element('h3', {}, title) : null, element('p', {}, wording(message)), ...more);
}

export function fold(id, title, ...content) {
  return element('details', {id}, element('summary', {id: `${id}-summary`}, title), ...content);
}

/** Replaces what a container holds, and keeps its folds open and the keyboard's place. */
export function redraw(container, children, fallbackFocus) {
  const focused = container.contains(document.activeElement) ? document.activeElement.id : null;
  const open = [...container.querySelectorAll('details[open]')].map(details => details.id);
  container.replaceChildren(...children.flat().filter(Boolean));
  open.forEach(id => byId(id)?.setAttribute('open', ''));
  if (focused !== null) (byId(focused) ?? fallbackFocus)?.focus();
}

/** Acts on a menu's choice. Arrow keys pass over other choices on the way, so they wait for Enter or for leaving it. */
export function onChoice(menu, act) {
  let keyHeld = false;
  let waiting = false;
  const commit = () => {
    if (!waiting) return;
    waiting = false;
    act(menu.value);
  };
  menu.addEventListener('keydown', event => {
    keyHeld = !['Enter', ' ', 'Tab', 'Alt'].includes(event.key) && !event.altKey;
    if (event.key === 'Enter' && waiting) {
      event.preventDefault();
      commit();
    }
  });
  for (const type of ['keyup', 'pointerdown']) menu.addEventListener(type, () => { keyHeld = false; });
  menu.addEventListener('change', () => {
    waiting = true;
    if (!keyHeld) commit();
  });
  menu.addEventListener('blur', commit);
  return menu;
}

/** Tells a screen reader. */
export function announce(words) {
  byId('announcement').textContent = words;
}

export const capitalised = words => words.charAt(0).toUpperCase() + words.slice(1);
