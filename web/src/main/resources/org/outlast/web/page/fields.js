// Makes a form field from an option's declaration. Values map an option's name to its texts, as on a command line.

import {capitalised, element, menuOptions} from './dom.js';

/** Words for the reading options whose names say little on their own. Any other name is shown as it is. */
const LABELS = new Map([
  ['by', 'Split by'], ['cause', 'Failure mode'], ['left', 'Interval start'], ['right', 'Interval end'], ['entry', 'Entry age'],
  ['id', 'Serial number'],
]);

export const namesColumn = parameter => parameter.placeholder === 'COLUMN';
export const allowsNone = parameter => /\bor none\b/.test(parameter.description);

const OPTION_NAME = /(?<![\w-])--([a-z][a-z0-9-]*)/g;

const inWords = name => capitalised(name.replaceAll(/[-.]/g, ' '));

export function labelOf(parameter) {
  return (namesColumn(parameter) && LABELS.get(parameter.name)) || inWords(parameter.name);
}

/** Writes a name as one item of an option that takes a list. */
export const listItem = name => name.replaceAll(',', '\\,');

/** Returns the text by which an option names this column. */
export const referenceTo = (column, parameter) => parameter.form === 'repeated' ? listItem(column.reference) : column.reference;

/** Returns those of the parameters that a message names, in its order. */
export function namedIn(message, parameters) {
  const names = new Set([...message.matchAll(OPTION_NAME)].map(match => match[1]));
  return [...names].flatMap(name => parameters.find(parameter => parameter.name === name) ?? []);
}

/** Returns the pairs of value and label that the declaration or the data offer. */
function choicesOf(parameter, data) {
  if (parameter.labelledChoices) return parameter.labelledChoices;
  if (namesColumn(parameter) && data?.columns.length) {
    const columns = data.columns.map(column => [referenceTo(column, parameter), column.name]);
    return allowsNone(parameter) ? [...columns, ['none', 'No column']] : columns;
  }
  const names = parameter.placeholder === 'GROUP' && parameter.form === 'single' ? data?.reading?.groups ?? [] : parameter.choices;
  return names.map(name => [name, name]);
}

function menu(parameter, attributes, choices, texts, set) {
  const unset = parameter.default !== null ? `${parameter.default} (default)` : parameter.required ? 'Choose…' : 'Not set';
  const chosen = texts.join(',');
  const given = chosen === '' || choices.some(([value]) => value === chosen) ? [] : [[chosen, chosen]];
  return element('select', {...attributes, onchange: event => set([event.target.value])},
      menuOptions([['', unset], ...choices, ...given], chosen));
}

function textBox(parameter, attributes, texts, set) {
  const common = {...attributes, placeholder: parameter.default, spellcheck: 'false', autocomplete: 'off'};
  if (parameter.form === 'repeated' && !parameter.splitsAtCommas) {
    return element('textarea', {...common, rows: 2, oninput: event => set(event.target.value.split('\n'))}, texts.join('\n'));
  }
  return element('input', {...common, value: texts.join(','), oninput: event => set([event.target.value])});
}

/** Returns an option's description, with the other options that it names called by their labels. */
const describe = parameter => parameter.description.replaceAll(OPTION_NAME, (option, name) => `“${inWords(name)}”`);

function hintOf(parameter, isText) {
  if (parameter.withheld) return `${parameter.description} It may name a file, so only the command line can set it.`;
  const several = parameter.splitsAtCommas ? ' Put commas between several.' : ` One ${parameter.placeholder} a line.`;
  return describe(parameter)
      + (parameter.constraints.length ? ` Must be ${parameter.constraints.join(' and ')}.` : '')
      + (isText && parameter.form === 'repeated' ? several : '');
}

function setterOf(parameter, values) {
  return texts => {
    const filled = texts.filter(text => text.trim() !== '');
    if (filled.length) values[parameter.name] = filled;
    else delete values[parameter.name];
  };
}

/** Returns a field that keeps its entry of the values up to date. The scope makes its id unique. */
export function field(scope, parameter, values, data) {
  const id = `${scope}-${parameter.name}`;
  const texts = values[parameter.name] ?? [];
  const set = setterOf(parameter, values);
  const attributes = {id, name: parameter.name, 'aria-describedby': `${id}-hint`, required: parameter.required, disabled: parameter.withheld};
  const choices = choicesOf(parameter, data);
  const hint = element('p', {id: `${id}-hint`, class: 'hint'}, hintOf(parameter, choices.length === 0));
  if (parameter.form === 'flag') {
    const byDefault = parameter.default === 'true';
    const onchange = event => set(event.target.checked === byDefault ? [] : [String(event.target.checked)]);
    const box = element('input', {...attributes, type: 'checkbox', checked: texts.length ? texts[0] === 'true' : byDefault, onchange});
    return element('div', {class: 'field'}, element('label', {class: 'tick'}, box, labelOf(parameter)), hint);
  }
  return element('div', {class: 'field'},
      element('label', {for: id}, labelOf(parameter), parameter.required && ' (needed)'),
      choices.length ? menu(parameter, attributes, choices, texts, set) : textBox(parameter, attributes, texts, set),
      hint);
}

/** Returns a box to tick for each column, for an option that may name several. */
export function columnTicks(scope, parameter, values, data) {
  const set = setterOf(parameter, values);
  const onchange = event => set([...event.currentTarget.querySelectorAll(':checked')].map(box => box.value));
  const ticks = data.columns.map((column, index) => {
    const value = referenceTo(column, parameter);
    const checked = values[parameter.name]?.includes(value);
    return element('label', {class: 'tick'}, element('input', {type: 'checkbox', id: `${scope}-${parameter.name}-${index}`, value, checked}), column.name);
  });
  return element('fieldset', {onchange}, element('legend', {}, `${labelOf(parameter)} columns`), ticks, element('p', {class: 'hint'}, describe(parameter)));
}

/** Returns a copy of some values, or empty ones. It has no prototype, since an option may be named "constructor". */
export const copyOf = (values = {}) => Object.assign(Object.create(null), values);
