/** The two dialogs that bring a new problem: one reads a board or a program, the other generates a board. */
import { INPUT_FORMATS, ParseError, parsePosition } from '../../hashi/formats/index.js';
import { decode } from '../../hashi/formats/input/decode.js';
import type { GenerateOptions } from '../../hashi/generator/index.js';
import { MAX_SEED } from '../../hashi/generator/options.js';
import { InputError } from '../../hashi/puzzle/errors.js';
import type { Bridge, Puzzle } from '../../hashi/puzzle/puzzle.js';
import { MAX_INPUT_BYTES } from '../../hashi/puzzle/validate.js';
import { programOfLesson, type Problem } from '../../trace/lesson.js';
import { isProgramText } from '../../trace/problem-kind.js';
import { startJob } from '../jobs/jobs.js';
import { box, button, checkbox, field, make, numberInput, select } from './dom.js';

type Load = (name: string, problem: Problem, bridges?: Bridge[]) => void;

/** A picture of more takes too long to draw at each step. */
const MOST_ISLANDS = 5000;
const DETECT = 'detect';

export function refuseHugeBoard(puzzle: Problem): void {
  if (typeof puzzle === 'string' || puzzle.islands.length <= MOST_ISLANDS) return;
  throw new InputError(
    `The playground draws up to ${MOST_ISLANDS} islands, and this board has ${puzzle.islands.length}.`,
  );
}

/** For an error of the user's. Any other is thrown on. */
export function describeInputError(error: unknown): string {
  if (!(error instanceof InputError)) throw error;
  return error instanceof ParseError ? `${error.message}\n${error.excerpt}` : error.message;
}

export class OpenDialog {
  private readonly text = make('textarea', {
    rows: 8,
    spellcheck: false,
    placeholder: '2.3.1\n.....\n1.1..',
  });
  private readonly file = make('input', { type: 'file' });
  private readonly format = select([DETECT, ...INPUT_FORMATS], DETECT, () => this.readAgain());
  /** The input that was refused last, which another format may settle. */
  private refused?: [name: string, input: string | Uint8Array];
  private readonly problem = make('pre', { className: 'problem', role: 'alert' });
  readonly element = dialog('Open a board or a program', 'Open', () => this.readPaste(this.text.value), [
    field(
      'Paste a grid, a .has file, JSON, a puzz.link URL or a Bridges game ID. Or type a program as LP or MPS',
      this.text,
    ),
    field('Or choose a file, or drop one anywhere on the page', this.file),
    field('Format', this.format),
    this.problem,
  ]);

  constructor(private readonly load: Load) {
    this.text.oninput = () => (this.refused = undefined);
    this.file.onchange = () => this.readFile(this.file.files?.[0]);
    this.element.onclose = () => {
      this.problem.textContent = '';
      this.format.value = DETECT;
      this.refused = undefined;
    };
  }

  readPaste(text: string): void {
    this.read(isProgramText(text) ? 'Pasted program' : 'Pasted board', text);
  }

  private read(name: string, input: string | Uint8Array): void {
    try {
      const format = INPUT_FORMATS.find((format) => format === this.format.value);
      const text = typeof input === 'string' ? input : decode(input);
      if (!format && isProgramText(text)) {
        programOfLesson(text);
        this.load(name, text);
      } else {
        const { puzzle, bridges } = parsePosition(input, { fileName: name, format });
        refuseHugeBoard(puzzle);
        this.load(name, puzzle, bridges);
      }
      this.element.close();
    } catch (error) {
      this.refused = [name, input];
      this.complain(name, describeInputError(error));
    }
  }

  async readFile(file: File | undefined): Promise<void> {
    if (!file) return;
    // One byte over the limit is enough for the reader to refuse it.
    const bytes = await file
      .slice(0, MAX_INPUT_BYTES + 1)
      .arrayBuffer()
      .catch(() => undefined);
    this.file.value = '';
    if (bytes) this.read(file.name, new Uint8Array(bytes));
    else this.complain(file.name, "It can't be read as a file.");
  }

  private readAgain(): void {
    if (this.refused) this.read(...this.refused);
  }

  private complain(name: string, problem: string): void {
    this.problem.textContent = `${name}: ${problem}`;
    if (!this.element.open) this.element.showModal();
  }
}

export function generateDialog(load: Load): HTMLDialogElement {
  const inputs = {
    islands: numberInput(30, 2, MOST_ISLANDS),
    alpha: numberInput(0.1, 0, 1, 0.01),
    beta: numberInput(0.25, 0, 1, 0.01),
    seed: numberInput(1, 0, MAX_SEED),
  };
  const problem = make('pre', { className: 'problem', role: 'alert' });
  let unique = false;
  let stopJob = () => {};

  const submit = () => {
    const [islands, alpha, beta, seed] = Object.values(inputs).map((input) => input.valueAsNumber);
    const options: GenerateOptions = { islands, alpha, beta, seed, unique };
    const accept = (puzzle: Puzzle) => {
      load(`${islands} islands, seed ${seed}`, puzzle);
      inputs.seed.stepUp();
      element.close();
    };
    stopJob();
    problem.textContent = 'Generating…';
    stopJob = startJob('generate', [options], accept, (message) => (problem.textContent = message));
  };
  const element = dialog('Generate a board', 'Generate', submit, [
    box(
      'row',
      field('Islands', inputs.islands),
      field('Cycles, α', inputs.alpha),
      field('Doubles, β', inputs.beta),
      field('Seed', inputs.seed),
    ),
    checkbox('Exactly one solution', unique, (on) => (unique = on)),
    problem,
  ]);
  element.onclose = () => {
    stopJob();
    problem.textContent = '';
  };
  return element;
}

function dialog(
  title: string,
  action: string,
  submit: () => void,
  content: HTMLElement[],
): HTMLDialogElement {
  const onsubmit = (event: Event) => {
    event.preventDefault();
    submit();
  };
  const buttons = box(
    'row end',
    button('Cancel', () => element.close()),
    make('button', { className: 'primary' }, action),
  );
  const form = make('form', { className: 'stack', onsubmit }, make('h2', {}, title), ...content, buttons);
  const element: HTMLDialogElement = make('dialog', { ariaLabel: title }, form);
  return element;
}
