/** Starts the playground, and passes on what reaches the whole window: keys, pastes, drops and a new address. */
import { decodeRecording } from '../trace/recording.js';
import { App } from './app.js';

const recorded = document.getElementById('recording')?.textContent;
const builtIn = {
  address: document.body.dataset.lesson ?? '',
  recording: recorded ? decodeRecording(recorded) : undefined,
};
const app = new App(builtIn);
document.body.append(...app.elements);

const isWithin = ({ target }: Event, selector: string) =>
  target instanceof Element && target.closest(selector) !== null;
const TEXT_CONTROLS = 'dialog, textarea, input[type=number]';
/** Whether the focus came to where it is by a click. */
let cameByPointer = false;

addEventListener('hashchange', () => app.openAddress(location.hash.slice(1)));
addEventListener('keydown', (event) => {
  // The focus may have left a dialog that is still open, as after a click on its button.
  if (isWithin(event, TEXT_CONTROLS) || document.querySelector('dialog[open]')) return;
  if (isWithin(event, 'select') && /^(ArrowUp|ArrowDown|Enter| |\d)$/.test(event.key)) return;
  if (event.key === 'Tab') cameByPointer = false;
  // After a click, Space should run the search rather than press the same button again.
  const presses = event.key === 'Enter' || (event.key === ' ' && !cameByPointer);
  if (presses && isWithin(event, 'button, input[type=checkbox]')) return;
  if (app.mode?.handleKey(event)) event.preventDefault();
});
addEventListener('pointerdown', () => (cameByPointer = true));
addEventListener('paste', (event) => {
  if (!isWithin(event, TEXT_CONTROLS)) receive(event, event.clipboardData);
});
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => receive(event, event.dataTransfer));

function receive(event: Event, data: DataTransfer | null): void {
  event.preventDefault();
  if (data?.files.length) void app.opener.readFile(data.files[0]);
  else if (data?.getData('text')) app.opener.readPaste(data.getData('text'));
}
