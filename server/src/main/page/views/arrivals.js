// A file that is dropped, or cells that are pasted, anywhere on the page.
import { useFile } from '../model/data.js';
import { openFile } from '../model/files.js';
import { studyTasks, takesData } from '../model/schema.js';
import { state, update } from '../model/state.js';
import { pasteCounts } from './counts-table.js';

/** A study opens. Any other file is the data of the study in hand. @param {DragEvent} event */
export function droppedAnywhere(event) {
  event.preventDefault();
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  if (!state.work || state.starting || /\.(ya?ml|json|html?)$/i.test(file.name)) return void openFile(file);
  update({ task: studyTasks().find(({ name }) => takesData(name))?.name, editor: 'data' });
  void useFile(file);
}

/** A field other than a count takes its own paste. @param {ClipboardEvent} event */
export function pastedAnywhere(event) {
  const field = event.target instanceof Element ? event.target.closest('input[type=text], textarea') : null;
  if (!state.work || state.starting || !takesData(state.task) || (field && !field.id.startsWith('count:'))) return;
  const file = event.clipboardData?.files[0];
  if (pasteCounts(event.clipboardData?.getData('text/plain') ?? '', field?.id ?? '')) event.preventDefault();
  else if (file && !field) void useFile(file);
  else return;
  update({ editor: 'data', typing: null });
}
