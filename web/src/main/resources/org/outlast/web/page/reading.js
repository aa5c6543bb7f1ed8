// Shows how the file was read, or why it was not, with the means to change that.

import {byId, callout, capitalised, element, fold, onChoice, redraw, wording} from './dom.js';
import {columnTicks, copyOf, field, namedIn, namesColumn} from './fields.js';
import {questionForm, questionTitle} from './question.js';
import {firstRows} from './rows.js';
import {statusColumn, statusMenus} from './statuses.js';

function refusal(data, options, apply) {
  const title = questionTitle(data.refusal, data);
  const box = title
    ? callout('question', title, data.refusal, questionForm('ask', data.refusal, data, options, apply))
    : callout('error', 'This file cannot be read', data.refusal);
  box.id = 'refusal';
  return box;
}

function inWords(reading) {
  return element('div', {},
      element('p', {id: 'description'}, reading.description),
      reading.format ? element('p', {class: 'hint'}, `${capitalised(reading.format)}.`) : null);
}

function notices(data, options, apply) {
  const warningsFirst = [...data.reading.notices].sort((a, b) => b.warning - a.warning);
  return warningsFirst.map((notice, index) => {
    if (!notice.warning) return element('p', {class: 'hint'}, wording(notice.message));
    const form = questionForm(`settle-${index}`, notice.message, data, options, apply);
    return callout('warning', null, notice.message, form && fold(`warning-${index}`, 'Settle this', form));
  });
}

/** Returns a menu for each option whose choices are parts of the file, such as its sheets. Another part starts afresh. */
function partMenus(data, options, apply) {
  const asked = namedIn(data.refusal ?? '', data.parameters);
  return data.parameters.filter(parameter => parameter.choosesPart && parameter.choices.length > 1 && !asked.includes(parameter)).map(parameter => {
    const draft = copyOf(parameter.name in options ? {[parameter.name]: options[parameter.name]} : {});
    const made = field('part', parameter, draft, data);
    onChoice(made.querySelector('select'), () => apply(draft));
    return made;
  });
}

function statuses(data, options, apply) {
  const column = statusColumn(data);
  if (!column) return null;
  const draft = copyOf(options);
  const menus = statusMenus('status', column, draft, () => apply(draft));
  return column.role === 'status' ? menus : fold('cause-values', 'Say which modes are not failures', menus);
}

function moreOptions(data, options, apply) {
  const draft = copyOf(options);
  const inTable = parameter => namesColumn(parameter) && data.columns.length > 0;
  const fields = [
    ...data.parameters.filter(parameter => !inTable(parameter)).map(parameter => field('read', parameter, draft, data)),
    ...data.parameters.filter(parameter => inTable(parameter) && parameter.form === 'repeated').map(parameter => columnTicks('read', parameter, draft, data)),
  ];
  const onsubmit = event => {
    event.preventDefault();
    apply(draft);
  };
  return fields.length > 0 && fold('more-reading', 'More ways to read it',
      element('form', {class: 'stack', novalidate: true, onsubmit},
          element('div', {class: 'fields'}, fields),
          element('div', {class: 'row'}, element('button', {id: 'read-apply', class: 'primary'}, 'Read it this way'))));
}

/** Drops the meanings of the old status column's values when another column becomes the status. */
function withoutStaleMeanings(changed, options) {
  const same = name => String(changed[name]) === String(options[name]);
  if (!same('status') && same('failed') && same('censored')) {
    delete changed.failed;
    delete changed.censored;
  }
  return changed;
}

/** Draws the data that these options gave. Any change calls readAgain with the new options. */
export function showReading(data, options, readAgain) {
  const apply = changed => readAgain(withoutStaleMeanings(changed, options));
  const reset = Object.keys(options).length > 0 && element('div', {class: 'row'},
      element('button', {type: 'button', id: 'reset-reading', onclick: () => readAgain(copyOf())}, 'Undo my changes'));
  const rows = firstRows(data, options, apply);
  const body = byId('reading-body');
  const scrolled = body.querySelector('.rows')?.scrollLeft ?? 0;
  const content = data.reading
    ? [inWords(data.reading), partMenus(data, options, apply), rows, statuses(data, options, apply), notices(data, options, apply)]
    : [refusal(data, options, apply), partMenus(data, options, apply), rows, rows && element('p', {class: 'hint'}, 'The menu above a column sets its role.')];
  redraw(body, [...content, moreOptions(data, options, apply), reset], byId('reading-title'));
  rows?.scrollTo(scrolled, 0);
}
