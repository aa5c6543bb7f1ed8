// Holds what the user has chosen, and starts a job whenever that changes.

import * as api from './api.js';
import {byId, callout, element, onChoice} from './dom.js';
import {hideDownloads, prepareDownloads, showDownloads} from './downloads.js';
import {copyOf} from './fields.js';
import {abandonJob, runJob} from './jobs.js';
import {RUN_ALL, exampleValues, markOptions, showMethods, showOptions} from './methods.js';
import {questionForm} from './question.js';
import {showReading} from './reading.js';
import {placeholder, showOutcome, showOutdated, showProgress, showReport, showStarted} from './results.js';
import {watchSources} from './source.js';

/** The two tasks. Each has its methods, the chosen command, and the options typed for each command. */
const analysis = {methods: [], command: RUN_ALL, options: copyOf()};
const plan = {methods: [], command: null, options: copyOf()};

let task = analysis;
let upload = null;
let readingOptions = copyOf();

/** What the server last said of the upload, and the reading options under which it did. */
let data = null;
let dataOptions = null;

const methodOptions = () => task.options[task.command] ??= copyOf();
const drawOptions = () => showOptions(task.methods, task.command, methodOptions(), task === analysis ? data : null);

function rest(content) {
  abandonJob();
  hideDownloads();
  showOutcome(content);
}

function readAgain(options) {
  readingOptions = options;
  run();
}

function takeData(fresh) {
  data = fresh;
  dataOptions = readingOptions;
  byId('reading').hidden = false;
  byId('method').hidden = !data.reading;
  showReading(data, readingOptions, readAgain);
  drawOptions();
}

function finish(status) {
  if (status.data?.refusal) {
    showOutcome(placeholder('The data are not read yet', 'See “How it is read”. The answers follow once that is settled.'));
  } else if (status.problem) {
    markOptions(task.methods, status.problem);
    const question = status.data && questionForm('remedy', status.problem, status.data, readingOptions, readAgain);
    showOutcome(callout('error', 'No result', status.problem, question));
  } else {
    showDownloads(status, task === analysis ? upload : null, task.command);
    showReport(status.id);
  }
}

function run() {
  hideDownloads();
  markOptions(task.methods, '');
  showStarted();
  const request = task === analysis
    ? {fields: {command: task.command, upload: upload.id}, options: methodOptions(), readingOptions}
    : {fields: {command: task.command}, options: methodOptions()};
  runJob(request, status => {
    if (status.data && dataOptions !== readingOptions) takeData(status.data);
    if (status.running) showProgress(status);
    else finish(status);
  });
}

/** Runs an analysis that has what it needs, and otherwise says what is missing. A plan waits for its button. */
function begin() {
  if (task === plan) rest(placeholder('Plan a test', 'Describe the test, or fill in an example, and work out the plan.'));
  else if (upload) run();
  else rest(placeholder('The answers will appear here', 'Which design lasts longer? How long do they last? Do they wear out? Start with a file, or try an example.'));
}

function switchTo(chosen) {
  task = chosen;
  byId('mode-analyse').setAttribute('aria-pressed', task === analysis);
  byId('mode-plan').setAttribute('aria-pressed', task === plan);
  byId('source').hidden = task === plan;
  byId('reading').hidden = task === plan || !data;
  byId('method').hidden = task === analysis && !data?.reading;
  showMethods(task.methods, task.command, task === plan);
  drawOptions();
  begin();
}

function load(loaded) {
  upload = loaded;
  readingOptions = copyOf();
  data = null;
  Object.assign(analysis, {command: RUN_ALL, options: copyOf()});
  byId('reading-body').replaceChildren();
  byId('report').replaceChildren();
  switchTo(analysis);
}

function cancel() {
  const again = element('button', {type: 'button', id: 'run-again', onclick: run}, 'Run again');
  rest(callout('question', 'Cancelled', 'The work was stopped, and there is no result.', element('div', {class: 'row'}, again)));
  again.focus();
}

function start(catalogue) {
  analysis.methods = catalogue.methods.filter(method => method.needsData);
  plan.methods = catalogue.methods.filter(method => !method.needsData);
  plan.command = plan.methods[0]?.id;
  byId('mode-plan').hidden = !plan.command;
  byId('version').textContent = `Outlast ${catalogue.version}`;
  byId('page-problem').append(...catalogue.problems.map(problem => callout('warning', null, problem)));
  watchSources(catalogue, load);
  prepareDownloads(catalogue);
  byId('mode-analyse').addEventListener('click', () => task === analysis || switchTo(analysis));
  byId('mode-plan').addEventListener('click', () => task === plan || switchTo(plan));
  byId('cancel').addEventListener('click', cancel);
  onChoice(byId('command'), command => {
    task.command = command;
    drawOptions();
    begin();
  });
  byId('fill-example').addEventListener('click', () => {
    task.options[task.command] = exampleValues(task.methods.find(method => method.id === task.command));
    drawOptions();
    showOutdated();
  });
  byId('method-options').addEventListener('input', showOutdated);
  byId('method-form').addEventListener('submit', event => {
    event.preventDefault();
    run();
    byId('results-title').scrollIntoView({block: 'nearest'});
  });
  switchTo(analysis);
  document.querySelector('main').hidden = false;
}

addEventListener('pagehide', abandonJob);
addEventListener('hashchange', () => location.reload()); // The address of a restarted server may differ in its token alone.
api.catalogue().then(start, problem => byId('page-problem').append(callout('error', null, problem.message)));
