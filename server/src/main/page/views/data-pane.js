// A trial's data: typed, pasted or dropped as a file, and shown as they were read.
import { html, nothing } from 'lit-html';
import { preview, typeInstead, useFile } from '../model/data.js';
import { isWhole } from '../model/drafts.js';
import { given, setOption } from '../model/options.js';
import { isCurrent } from '../model/runs.js';
import { change, state, work } from '../model/state.js';
import { countsTable } from './counts-table.js';
import { checkbox, row, select } from './fields.js';
import { fileTop, roles } from './file-top.js';
import { filePicker } from './pick-file.js';
import { group } from './study-form.js';
import { optionFields } from './task-options.js';

const WITHOUT_STUDY = ['null-rate', 'alpha', 'method'];

function readout() {
  const value = ['interim', 'final'].find((name) => given()[name]) ?? '';
  /** @type {[string, string][]} */
  const choices = [
    ['', 'as the statuses show'],
    ['interim', 'an interim: the trial goes on'],
    ['final', 'final: the trial is over'],
  ];
  const input = select('readout', value, choices, (name) => setOption(name || 'final', name !== '', 'readout'));
  return row(
    'readout',
    'This analysis is',
    input,
    'It says whether a basket that is short of its size is open or complete.',
    [],
  );
}

/** @param {DataFile} file */
function aboutFile(file) {
  const top = preview();
  if (!isWhole(file))
    return html`<p class="problems">
      This browser could not keep ${file.name}. Choose it again: your changes and options are kept.
    </p>`;
  const reading = isCurrent() ? state.shown[state.task].result.data?.reading : '';
  return html`${top?.rows.length ? fileTop(top) : nothing}
    <p class="help reading">${reading}</p>`;
}

export function dataPane() {
  const { dataFile, withStudy } = work();
  const top = preview();
  const picker = filePicker('data-file', 'Choose a file…', useFile);
  const help = dataFile
    ? 'Change a count to see what follows. The file stays as it is, and an empty cell takes its count again.'
    : 'Type the counts, paste them from a spreadsheet, or drop a file anywhere here: counts, or a listing with a row for each patient.';
  const usual = ['sensitivity', ...WITHOUT_STUDY, ...(top?.lists_patients ? ['data-cutoff', 'where'] : [])];
  // An option that names no column or row in view would be hidden from the user who must correct it.
  const inTop = roles().filter((name) => top && name in top.roles);
  const isRead = (/** @type {string} */ line) => top?.counts.some(({ basket }) => line.startsWith(basket));
  const inCounts = ['change', 'status'].filter((name) =>
    String(given()[name] ?? '')
      .split('\n')
      .every(isRead),
  );
  const designed = checkbox('with-study', withStudy, (checked) => change(() => ({ withStudy: checked })));
  return html`${dataFile
    ? group(
        dataFile.name,
        aboutFile(dataFile),
        html`<button class="link" @click=${typeInstead}>Type counts instead</button>${picker}`,
      )
    : nothing}
  ${dataFile && !top?.counts.length
    ? nothing
    : group(
        'Counts',
        html`<p class="help">${help}</p>
          ${countsTable()}`,
        dataFile ? nothing : picker,
      )}
  ${group(
    'The analysis',
    html`<p><label>${designed} The study under Form designed this trial</label></p>
      ${readout()}${optionFields(usual, ['final', 'interim', 'plain-counts', ...inTop, ...inCounts])}`,
  )}`;
}
