// Offers the installed methods, and the form of each one's options.

import {byId, element, fold, menuOptions, redraw} from './dom.js';
import {copyOf, field, namedIn} from './fields.js';

/** The command that runs every method that applies. */
export const RUN_ALL = 'run';

const fieldsOf = (parameters, values, data) =>
  element('div', {class: 'fields'}, parameters.map(parameter => field('option', parameter, values, data)));

/** Returns the options of all methods, each once, since one value goes to every method that declares the name. */
function foldsOfAll(installed, values, data) {
  const methods = installed.map(method => ({...method, parameters: method.parameters.map(one => ({...one, name: one.nameAmongAll}))}));
  const declared = methods.flatMap(method => method.parameters);
  const namesakes = parameter => declared.filter(other => other.name === parameter.name);
  const takers = parameter => methods.filter(method => method.parameters.some(other => other.name === parameter.name)).map(method => method.id);
  const shared = declared.filter(parameter => namesakes(parameter).length > 1 && namesakes(parameter)[0] === parameter).map(parameter => ({
    ...parameter,
    description: `${parameter.description} It goes to ${new Intl.ListFormat('en-GB').format(takers(parameter))}.`,
    default: namesakes(parameter).every(other => other.default === parameter.default) ? parameter.default : null,
  }));
  const groups = [
    {id: RUN_ALL, question: 'Shared by several methods', parameters: shared},
    ...methods.map(method => ({...method, parameters: method.parameters.filter(parameter => namesakes(parameter).length === 1)})),
  ];
  const folds = groups.filter(group => group.parameters.length)
      .map(group => fold(`options-of-${group.id}`, group.question, fieldsOf(group.parameters, values, data)));
  return fold('all-options', 'Options', element('div', {class: 'stack'}, folds));
}

export function showMethods(methods, chosen, planning) {
  const pairs = methods.map(method => [method.id, method.question]);
  byId('command').replaceChildren(...menuOptions(planning ? pairs : [[RUN_ALL, 'Every question that these data can answer'], ...pairs], chosen));
  byId('run').textContent = planning ? 'Work out the plan' : 'Get the answers';
}

/** Draws the form of the chosen method, which keeps the values up to date. */
export function showOptions(methods, chosen, values, data) {
  const method = methods.find(one => one.id === chosen);
  const content = method
    ? [element('p', {class: 'hint'}, `${method.question} Method: ${method.id}.`), fieldsOf(method.parameters, values, data)]
    : [foldsOfAll(methods, values, data)];
  redraw(byId('method-options'), content, byId('command'));
  byId('fill-example').hidden = !method || method.needsData || method.example === '';
}

/** Marks the fields that a message names, and unfolds them. */
export function markOptions(methods, message) {
  byId('method-options').querySelectorAll('[aria-invalid]').forEach(control => control.removeAttribute('aria-invalid'));
  for (const parameter of namedIn(message, methods.flatMap(method => method.parameters))) {
    const control = byId(`option-${parameter.name}`);
    control?.setAttribute('aria-invalid', 'true');
    for (let around = control?.closest('details'); around; around = around.parentElement.closest('details')) around.open = true;
  }
}

/** Returns the values in the example of a method's help, such as "--n 10 --exact". */
export function exampleValues(method) {
  const values = copyOf();
  for (const [, name, text] of method.example.matchAll(/--([a-z0-9-]+)(?:[= ](?!--)(\S+))?/g)) {
    if (method.parameters.some(parameter => parameter.name === name && !parameter.withheld)) (values[name] ??= []).push(text ?? 'true');
  }
  return values;
}
