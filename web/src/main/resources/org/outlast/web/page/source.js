// Takes data from a drop, a file chooser, a paste or the list of examples.

import * as api from './api.js';
import {announce, byId, callout, menuOptions, onChoice} from './dom.js';

const PASTED_NAME = 'pasted.txt';

let latest = 0;

function showProblem(message) {
  byId('source-problem').replaceChildren(callout('error', null, message));
}

function showPasteForm(shown) {
  if (!shown && byId('paste-form').contains(document.activeElement)) byId('open-paste').focus();
  byId('paste-form').hidden = !shown;
  byId('open-paste').setAttribute('aria-expanded', shown);
  if (shown) byId('pasted').focus();
}

/** Calls loaded with the id and name of each upload, and with its cells if it was pasted. */
export function watchSources(catalogue, loaded) {
  async function take(request, pasted = null) {
    const mine = ++latest;
    byId('source-problem').replaceChildren();
    try {
      const upload = await request;
      if (mine !== latest) return;
      byId('source-name').textContent = pasted ? 'Pasted cells' : upload.name;
      byId('drop-zone').classList.add('loaded');
      byId('choose-file').classList.remove('primary');
      showPasteForm(false);
      loaded({...upload, pasted});
    } catch (problem) {
      showProblem(problem.message);
    }
  }

  function send(name, content, pasted) {
    if (content.size > catalogue.uploadLimit) return showProblem(catalogue.tooLarge);
    announce(`Loading ${name}`);
    take(api.upload(name, content), pasted);
  }

  function sendFiles(files) {
    if (files.length > 1) showProblem('Outlast reads one file at a time. Drop just one.');
    else if (files.length === 1) send(files[0].name, files[0]);
  }

  function sendCells(text) {
    const cells = new Blob([text]);
    send(PASTED_NAME, cells, cells);
  }

  byId('source-hint').textContent = `CSV or Excel, up to ${catalogue.uploadLimit / 1e6} MB, with a column of lifetimes`;
  byId('choose-file').addEventListener('click', () => byId('file').click());
  byId('file').addEventListener('change', event => {
    sendFiles([...event.target.files]);
    event.target.value = '';
  });

  byId('open-paste').addEventListener('click', () => showPasteForm(byId('paste-form').hidden));
  byId('paste-form').addEventListener('submit', event => {
    event.preventDefault();
    sendCells(byId('pasted').value);
  });
  document.addEventListener('paste', event => {
    if (event.target.closest?.('input, textarea')) return;
    const text = event.clipboardData.getData('text/plain');
    if (text.trim().includes('\n')) sendCells(text); // A spreadsheet puts a picture of the cells beside their text.
    else sendFiles([...event.clipboardData.files]);
  });

  const examples = byId('example');
  examples.append(...menuOptions([['', 'Try an example'], ...catalogue.examples.map(one => [one.name, one.holds])], ''));
  onChoice(examples, name => {
    if (name) take(api.example(name));
    examples.value = '';
  });

  for (const type of ['dragover', 'dragleave', 'drop']) {
    document.addEventListener(type, event => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dragging', type === 'dragover');
      if (type === 'drop') sendFiles([...event.dataTransfer.files]);
    });
  }
}
