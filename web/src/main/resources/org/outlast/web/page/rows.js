// Shows the first rows, with a menu of roles above each column.

import {capitalised, element, menuOptions, onChoice} from './dom.js';
import {allowsNone, copyOf, labelOf, namesColumn, referenceTo} from './fields.js';

const IGNORED = 'ignored';

/** Returns a column's role: as it was read or, while the reading is refused, as the user gave it. */
function roleOf(column, roles, options) {
  return column.role || (roles.find(role => options[role.name]?.includes(referenceTo(column, role)))?.name ?? '');
}

/** Returns the options that give a column another role. */
function withRole(data, roles, options, column, name) {
  const changed = copyOf(options);
  const othersWith = role => data.columns
      .filter(other => other !== column && roleOf(other, roles, options) === role.name)
      .map(other => referenceTo(other, role));
  const before = roles.find(role => role.name === roleOf(column, roles, options));
  if (before && othersWith(before).length) changed[before.name] = othersWith(before);
  else if (before && allowsNone(before)) changed[before.name] = ['none'];
  else if (before) delete changed[before.name];
  const after = roles.find(role => role.name === name);
  if (after) {
    const joins = after.form === 'repeated' && (othersWith(after).length > 1 || (after.name === 'time' && options.wide));
    changed[name] = [...(joins ? othersWith(after) : []), referenceTo(column, after)];
  }
  return changed;
}

function heading(data, roles, options, column, index, apply) {
  const current = roleOf(column, roles, options);
  const held = roles.find(role => role.name === current);
  const pairs = roles.map(role => [role.name, labelOf(role)]);
  // A reader takes back a column that it needs, such as its only time, until another is given the role.
  const canBeFreed = !held || allowsNone(held) || held.name in options || data.columns.some(other => other !== column && other.role === current);
  if (canBeFreed && current !== '') pairs.push([IGNORED, 'Not used']);
  if (!held && current !== IGNORED) pairs.unshift([current, capitalised(current) || 'Choose…']);
  const menu = element('select', {id: `role-${index}`, 'aria-label': `Role of column ${column.name}`}, menuOptions(pairs, current));
  onChoice(menu, name => name !== current && apply(withRole(data, roles, options, column, name)));
  return element('th', {scope: 'col', class: [IGNORED, ''].includes(current) && IGNORED, title: column.detail || null}, column.name, menu);
}

/** Returns the table. A change of role calls apply with the new reading options. */
export function firstRows(data, options, apply) {
  if (!data.columns.length) return null;
  const roles = data.parameters.filter(namesColumn);
  const head = element('tr', {},
      element('th', {scope: 'col', class: 'line'}, 'Row'),
      data.columns.map((column, index) => heading(data, roles, options, column, index, apply)));
  const body = data.rows.map(row => element('tr', {},
      element('th', {scope: 'row', class: 'line'}, String(row.line)),
      row.cells.map((cell, index) => element('td', {class: data.columns[index].role === IGNORED && IGNORED}, cell))));
  return element('div', {class: 'rows'},
      element('table', {id: 'first-rows', 'aria-label': 'The first rows'}, element('thead', {}, head), element('tbody', {}, body)));
}
