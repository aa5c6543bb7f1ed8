// Shows a job's progress and its outcome: the report, or why there is none.

import * as api from './api.js';
import {announce, byId, callout, element} from './dom.js';

/** A job that ends sooner than this, in milliseconds, shows no bar. */
const BAR_DELAY = 300;

/** The page has its own title, command line and footer. */
const REPEATED_PARTS = 'body > header, #reproduce, body > footer';

let barTimer;

function setBusy(busy) {
  clearTimeout(barTimer);
  if (byId('progress').contains(document.activeElement)) byId('results-title').focus();
  byId('results').setAttribute('aria-busy', busy);
  byId('progress').hidden = true;
  if (busy) barTimer = setTimeout(() => { byId('progress').hidden = false; }, BAR_DELAY);
}

export function showStarted() {
  setBusy(true);
  byId('report').firstChild?.classList.add('superseded');
  byId('outcome').replaceChildren();
  showProgress({stage: 'Starting', fraction: 0});
  announce('Working');
}

export function showProgress({stage, fraction}) {
  byId('stage').textContent = fraction > 0 ? `${stage}: ${Math.floor(100 * fraction)}%` : `${stage}…`;
  if (fraction > 0) byId('bar').value = fraction;
  else byId('bar').removeAttribute('value');
}

/** Shows this in place of a report. */
export function showOutcome(content) {
  setBusy(false);
  byId('report').replaceChildren();
  byId('outcome').replaceChildren(content);
  announce(content.querySelector('h3')?.textContent ?? '');
}

/** Says that the report on show was made with other options than the form now holds. */
export function showOutdated() {
  const frame = byId('report').firstChild;
  if (!frame || frame.classList.contains('superseded')) return;
  byId('outcome').replaceChildren(callout('warning', null, `The options have changed since these results. Press “${byId('run').textContent}” to update them.`));
}

export function placeholder(title, words, ...more) {
  return element('div', {class: 'placeholder'}, element('h3', {}, title), element('p', {}, words), ...more);
}

/** Makes the report part of the page: as tall as its content, and with links that scroll the page. */
function blendIn(frame) {
  const report = frame.contentDocument;
  report.querySelectorAll(REPEATED_PARTS).forEach(part => part.remove());
  Object.assign(report.body.style, {maxWidth: 'none', padding: '0 2px', background: 'transparent', display: 'flow-root'});
  report.documentElement.style.overflowY = 'hidden';
  const fit = () => { frame.style.height = `${Math.ceil(report.body.getBoundingClientRect().height)}px`; };
  fit();
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(report.body);
  report.addEventListener('click', event => {
    const target = report.getElementById(event.target.closest('a[href^="#"]')?.getAttribute('href').slice(1));
    if (!target) return;
    event.preventDefault();
    for (let around = target.closest('details'); around; around = around.parentElement.closest('details')) around.open = true;
    fit();
    target.tabIndex = -1;
    target.focus({preventScroll: true});
    target.scrollIntoView();
  });
  // A file dropped on the report is meant for the page.
  for (const type of ['dragover', 'drop']) {
    report.addEventListener(type, event => {
      event.preventDefault();
      document.dispatchEvent(new DragEvent(type, {dataTransfer: event.dataTransfer}));
    });
  }
}

/** Shows the HTML writer's page in a frame that may run no script. */
export function showReport(job) {
  const onload = () => {
    if (!frame.isConnected) return;
    if (frame.contentDocument) blendIn(frame);
    if (frame.classList.contains('superseded')) return;
    setBusy(false);
    announce('The results are ready.');
  };
  const frame = element('iframe', {title: 'Report', sandbox: 'allow-same-origin', src: api.reportAddress(job), onload});
  frame.style.height = byId('report').firstChild?.style.height ?? '0';
  byId('report').replaceChildren(frame);
}
