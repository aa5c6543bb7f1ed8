// Turns a message that names reading options into a question: a menu for each, or a button for those that go together.

import {combinationsIn} from './advice.js';
import {element} from './dom.js';
import {copyOf, field, labelOf, namedIn, namesColumn} from './fields.js';
import {listsStatuses, statusColumn, statusMenus} from './statuses.js';

const isAboutStatuses = (named, data) => statusColumn(data) !== null
    && named.some(parameter => listsStatuses(parameter) || (parameter.name === 'status' && statusColumn(data).role === 'status'));

/** Returns the question that a refusal raises, or null if no option would settle it. */
export function questionTitle(message, data) {
  const [first] = namedIn(message, data.parameters);
  if (!first) return null;
  const named = namedIn(combinationsIn(message, data.parameters, {}).rest, data.parameters);
  if (isAboutStatuses(named, data)) return 'Which values mean that a unit failed?';
  if (named.includes(first) && namesColumn(first)) return `Which column holds the ${labelOf(first).toLowerCase()}?`;
  return named.includes(first) && first.choices.length ? `Which ${labelOf(first).toLowerCase()} is meant?` : 'How should this be read?';
}

/** Returns a form with the options that the message names, or null if it names none. */
export function questionForm(scope, message, data, options, apply) {
  if (!namedIn(message, data.parameters).length) return null;
  const {combinations, rest} = combinationsIn(message, data.parameters, options);
  const named = namedIn(rest, data.parameters);
  const draft = copyOf(options);
  const column = isAboutStatuses(named, data) && statusColumn(data);
  const others = named.filter(parameter => !(column && listsStatuses(parameter)));
  const onsubmit = event => {
    event.preventDefault();
    apply(draft);
  };
  return element('form', {id: scope, class: 'stack', novalidate: true, onsubmit},
      column && statusMenus(scope, column, draft),
      element('div', {class: 'fields'}, others.map(parameter => field(scope, parameter, draft, data))),
      element('div', {class: 'row'},
          named.length > 0 && element('button', {id: `${scope}-apply`, class: 'primary'}, 'Read it this way'),
          combinations.map((one, index) => element('button', {type: 'button', id: `${scope}-together-${index}`, onclick: () => apply(one.options)}, one.label))));
}
