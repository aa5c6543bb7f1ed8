// Offers the results in each installed format, and the command line that gives the same.

import * as api from './api.js';
import {announce, byId, callout, element, menuOptions} from './dom.js';
import {copyOf, field} from './fields.js';

/** These come first; any other format follows. */
const USUAL_FORMATS = ['html', 'json', 'csv'];

let writers = [];
let shown = null;
let latestCommand = 0;

const chosenWriter = () => writers.find(writer => writer.id === byId('format').value);
const optionsOf = writer => shown.options[writer.id] ??= copyOf();

function showProblem(message) {
  byId('export-problem').replaceChildren(callout('error', null, message));
}

function save(name, content) {
  const href = URL.createObjectURL(content);
  element('a', {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function download(writer) {
  const name = `${shown.stem}-results.${writer.extension}`;
  byId('format').value = writer.id; // So the command on show is that of the last download.
  showFormat();
  try {
    save(name, await api.output(shown.job, writer.id, optionsOf(writer)));
    announce(`Downloaded ${name}`);
    if (!writer.carriesNotices) byId('export-problem').append(element('p', {class: 'hint'}, `${name} has no room for the report’s warnings and notes. Read them below.`));
  } catch (problem) {
    showProblem(problem.message);
    byId('export').open = true; // The remedy is one of the format's options.
  }
}

async function showCommand() {
  const mine = ++latestCommand;
  byId('command-line').textContent = '';
  byId('copy-command').textContent = 'Copy the command';
  byId('export-problem').replaceChildren();
  try {
    const line = await api.commandLine(shown.job, chosenWriter().id, optionsOf(chosenWriter()));
    if (mine === latestCommand) byId('command-line').textContent = line;
  } catch (problem) {
    if (mine === latestCommand) showProblem(problem.message);
  }
}

function showFormat() {
  const writer = chosenWriter();
  const withTables = parameter => parameter.name === 'table' ? {...parameter, labelledChoices: shown.tables} : parameter;
  byId('format-options').replaceChildren(...writer.parameters.map(parameter => field('format', withTables(parameter), optionsOf(writer))));
  showCommand();
}

async function copyCommand() {
  try {
    await navigator.clipboard.writeText(byId('command-line').textContent);
    byId('copy-command').textContent = 'Copied';
    announce('The command is copied.');
  } catch {
    getSelection().selectAllChildren(byId('command-line'));
    showProblem('The browser did not allow copying. The command is selected: copy it with the keyboard.');
  }
}

function whereToRun(upload) {
  if (!upload) return '';
  if (upload.pasted) return ` Save the pasted cells, and run it in the folder that holds ${upload.name}.`;
  return upload.name.startsWith('examples/') ? ' Run it in Outlast’s own folder.' : ' Run it in the folder that holds your file.';
}

export function prepareDownloads(catalogue) {
  writers = [...USUAL_FORMATS.flatMap(id => catalogue.writers.filter(writer => writer.id === id)),
    ...catalogue.writers.filter(writer => !USUAL_FORMATS.includes(writer.id))];
  byId('downloads').append(element('span', {class: 'hint'}, 'Download'), ...writers.filter(writer => USUAL_FORMATS.includes(writer.id)).map(writer =>
    element('button', {type: 'button', id: `download-${writer.id}`, title: writer.description, onclick: () => download(writer)}, writer.id.toUpperCase())));
  byId('format').append(...menuOptions(writers.map(writer => [writer.id, `${writer.id.toUpperCase()}: ${writer.description}`])));
  byId('format').addEventListener('change', showFormat);
  byId('format-options').addEventListener('change', showCommand);
  byId('copy-command').addEventListener('click', copyCommand);
  byId('download-chosen').addEventListener('click', () => download(chosenWriter()));
  byId('save-pasted').addEventListener('click', () => save(shown.upload.name, shown.upload.pasted));
}

/** Offers the results of a job that has ended. The upload is null for a plan. */
export function showDownloads(status, upload, command) {
  const stem = upload ? upload.name.replace(/.*\//, '').replace(/\.[^.]*(\.gz)?$/, '') : command;
  shown = {job: status.id, tables: status.tables, upload, stem, options: copyOf()};
  byId('downloads').hidden = byId('export').hidden = false;
  byId('save-pasted').hidden = !upload?.pasted;
  byId('command-hint').textContent = `It prints exactly what the download holds.${whereToRun(upload)}`;
  showFormat();
}

export function hideDownloads() {
  latestCommand++;
  byId('downloads').hidden = byId('export').hidden = true;
  byId('export-problem').replaceChildren();
}
