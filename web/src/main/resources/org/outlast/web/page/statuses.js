// Lets the user say, value by value, which statuses mean failed and which censored.

import {element, menuOptions, onChoice} from './dom.js';
import {listItem} from './fields.js';

const MEANINGS = [['failed', 'Failed'], ['censored', 'Not failed']];

/** The word by which an option lists the empty cell. */
const EMPTY = 'empty';

export const listsStatuses = parameter => MEANINGS.some(([name]) => name === parameter.name);

/** Returns the column whose values tell failed from censored, if they are few enough to list. */
export function statusColumn(data) {
  const column = data.columns.find(one => one.role === 'status') ?? data.columns.find(one => one.role === 'cause');
  return column?.values.length && data.parameters.some(listsStatuses) ? column : null;
}

/** Returns what a value means now, from the options or from a detail such as "F, X = failed, S = censored". */
function meaningOf(value, column, options) {
  const lists = [...column.detail.matchAll(/(.*?) = ([a-z ]+)(?:[,;] |$)/g)];
  const lower = value.toLowerCase();
  const means = name => options[name]?.includes(listItem(value))
      || lists.some(([, values, meaning]) => meaning === name && values.toLowerCase().split(/, | and | or /).includes(lower));
  const names = MEANINGS.map(([name]) => name);
  return names.find(means) ?? names.find(name => name === lower && column.detail !== '') ?? '';
}

/** Returns a menu for each value of the column. A choice is written into the options, and then changed is called. */
export function statusMenus(scope, column, options, changed = () => {}) {
  const values = column.values.map(value => value || EMPTY);
  const menus = values.map((value, index) => {
    const meaning = meaningOf(value, column, options);
    const unset = meaning ? [] : [['', column.detail ? 'As read' : 'Choose…']];
    return element('select', {id: `${scope}-value-${index}`}, menuOptions([...unset, ...MEANINGS], meaning));
  });
  const record = () => {
    for (const [name] of MEANINGS) {
      const listed = values.filter((value, index) => menus[index].value === name);
      if (listed.length) options[name] = listed.map(listItem);
      else delete options[name];
    }
  };
  for (const menu of menus) {
    menu.addEventListener('change', record);
    onChoice(menu, changed);
  }
  return element('fieldset', {},
      element('legend', {class: 'hint'}, `What each value of “${column.name}” means`),
      element('div', {class: 'fields compact'}, menus.map((menu, index) =>
        element('div', {class: 'field'}, element('label', {for: menu.id}, column.values[index] || 'An empty cell'), menu))));
}
