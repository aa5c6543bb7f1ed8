// Turns a message that names reading options into a question with menus.

import {element} from './dom.js';
import {copyOf, field, labelOf, namedIn, namesColumn} from './fields.js';
import {listsStatuses, statusColumn, statusMenus} from './statuses.js';

/** Returns the question that a refusal raises, or null if no option would settle it. */
export function questionTitle(message, data) {
  const [first] = namedIn(message, data.parameters);
  if (!first) return null;
  if (listsStatuses(first)) return 'Which values mean that a unit failed?';
  if (namesColumn(first)) return `Which column holds the ${labelOf(first).toLowerCase()}?`;
  return first.choices.length ? `Which ${labelOf(first).toLowerCase()} is meant?` : 'How should this be read?';
}

/** Returns a form with the options that the message names, or null if it names none. */
export function questionForm(scope, message, data, options, apply) {
  const named = namedIn(message, data.parameters);
  if (!named.length) return null;
  const draft = copyOf(options);
  const column = named.some(listsStatuses) ? statusColumn(data) : null;
  const others = named.filter(parameter => !(column && listsStatuses(parameter)));
  const onsubmit = event => {
    event.preventDefault();
    apply(draft);
  };
  return element('form', {id: scope, class: 'stack', novalidate: true, onsubmit},
      column && statusMenus(scope, column, draft),
      element('div', {class: 'fields'}, others.map(parameter => field(scope, parameter, draft, data))),
      element('div', {class: 'row'}, element('button', {id: `${scope}-apply`, class: 'primary'}, 'Read it this way')));
}
