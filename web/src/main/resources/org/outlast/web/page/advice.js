// Finds in a reader's message the options that go together, as in "give --left Start --right End".

import {copyOf, labelOf, namedIn} from './fields.js';

const WORD = String.raw`"[^"]*"|'(?:[^']|'\\'')*'|\S*[^\s.,;]`;

const unquoted = word => /^["']/.test(word) ? word.slice(1, -1).replaceAll("'\\''", "'") : word;

/** Matches one of these options, with its value if it takes one. */
function optionPattern(parameters) {
  const patterns = parameters.map(({name, form}) => form === 'flag' ? `--${name}(?![\\w=-])` : `--${name}(?:=| (?!--|(?:and|or) --))(?:${WORD})`);
  return `(?:${patterns.join('|')})`;
}

function settingOf(text, parameters) {
  const [, name, value] = text.match(/^--([a-z0-9-]+)[= ]?(.*)$/s);
  const parameter = parameters.find(one => one.name === name);
  return value === ''
    ? {name, value: 'true', label: labelOf(parameter)}
    : {name, value: unquoted(value), label: `${labelOf(parameter)}: ${unquoted(value)}`};
}

/** Returns each set of options as a label and the reading options that it gives, and the message without those sets. */
export function combinationsIn(message, parameters, options) {
  const option = optionPattern(parameters);
  const together = new RegExp(`(${option}(?: ${option})+)( in place of (?:--[a-z0-9-]+(?:, | and )?)+)?`, 'g');
  const combinations = [...message.matchAll(together)].map(([, given, replaced]) => {
    const settings = given.match(new RegExp(option, 'g')).map(text => settingOf(text, parameters));
    const changed = copyOf(options);
    namedIn(replaced ?? '', parameters).forEach(({name}) => delete changed[name]);
    settings.forEach(({name, value}) => { changed[name] = [value]; });
    return {label: settings.map(setting => setting.label).join(' · '), options: changed};
  });
  return {combinations, rest: message.replace(together, '')};
}
