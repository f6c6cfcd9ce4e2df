/** The dialog that reads a board in any format, a program, or a link to this page. */
import { INPUT_FORMATS, parseAll, ParseError, parsePosition } from '../../hashi/formats/index.js';
import { decode } from '../../hashi/formats/input/decode.js';
import { InputError } from '../../hashi/puzzle/errors.js';
import type { Bridge, Position } from '../../hashi/puzzle/puzzle.js';
import { MAX_INPUT_BYTES } from '../../hashi/puzzle/validate.js';
import { programOfLesson, type Problem } from '../../trace/lesson.js';
import { isProgramText } from '../../trace/problem-kind.js';
import { inPageWords } from '../scene/phrases.js';
import { box, dialog, field, make, select } from './dom.js';

export type Load = (name: string, problem: Problem, bridges?: Bridge[]) => void;

/** A picture of more takes too long to draw at each step. */
export const MOST_ISLANDS = 5000;
const DETECT = 'detect';
const OWN_LINK = /^\s*\S*?#((?:\S*&)?(?:board|program)=\S*)\s*$/;

export function refuseHugeBoard(puzzle: Problem): void {
  if (typeof puzzle === 'string' || puzzle.islands.length <= MOST_ISLANDS) return;
  throw new InputError(
    `The playground draws up to ${MOST_ISLANDS} islands, and this board has ${puzzle.islands.length}.`,
  );
}

/** For an error of the user's. Any other is thrown on. */
export function describeInputError(error: unknown): string {
  if (!(error instanceof InputError)) throw error;
  return inPageWords(error.message) + (error instanceof ParseError ? `\n${error.excerpt}` : '');
}

export class OpenDialog {
  private readonly text = make('textarea', {
    rows: 8,
    spellcheck: false,
    placeholder: '2.3.1\n.....\n1.1..',
  });
  private readonly file = make('input', { type: 'file' });
  private readonly format = select([DETECT, ...INPUT_FORMATS], DETECT, () => this.readAgain());
  private readonly most = select([DETECT, '1', '2', '3', '4'], DETECT, () => this.readAgain());
  private readonly number = make('input', { type: 'number', min: '1' });
  /** Only for an input of several puzzles. */
  private readonly numberField = field('Number of the puzzle', this.number);
  private readonly problem = make('pre', { className: 'problem', role: 'alert' });
  readonly element = dialog('Open a board or a program', 'Open', () => this.submit(), [
    field(
      'Paste a grid, a .has file, JSON, a link or a Bridges game ID. Or type a program as LP or MPS',
      this.text,
    ),
    field('Or choose a file, or drop one anywhere on the page', this.file),
    box('row', field('Format', this.format), field('Bridges a pair', this.most), this.numberField),
    this.problem,
  ]);
  /** The input that was refused last, which another choice in the menus may settle. */
  private refused: [name: string, input: string | Uint8Array] | undefined;
  /** Whether the box holds a text that was refused or left, and has not been touched since. */
  private isStale = false;

  /** `follow` opens an address of this page, and throws an `InputError` if it is damaged. */
  constructor(
    private readonly load: Load,
    private readonly follow: (address: string) => void,
  ) {
    this.reset();
    this.text.oninput = () => {
      this.refused = undefined;
      this.isStale = false;
    };
    // Added to an old text, a new grid would be read as more rows of the same board.
    this.text.onpaste = () => {
      if (this.isStale && this.text.selectionStart === this.text.selectionEnd) this.text.select();
    };
    this.file.onchange = () => this.readFile(this.file.files?.[0]);
    this.element.onclose = () => !this.element.open && this.reset();
  }

  /** A text that can't be read stays in the box, where it can be mended. */
  readPaste(text: string): void {
    this.text.value = text;
    this.read(isProgramText(text) ? 'Pasted program' : 'Pasted board', text);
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

  private submit(): void {
    if (this.refused) this.readAgain();
    else this.readPaste(this.text.value);
  }

  private read(name: string, input: string | Uint8Array): void {
    try {
      const text = typeof input === 'string' ? input : decode(input);
      const address = OWN_LINK.exec(text)?.[1];
      if (address) this.follow(address);
      else if (this.format.value === DETECT && isProgramText(text)) {
        programOfLesson(text);
        this.load(name, text);
      } else {
        const { puzzle, bridges } = this.positionOf(name, input);
        refuseHugeBoard(puzzle);
        this.load(name, puzzle, bridges);
      }
      this.text.value = '';
      this.element.close();
    } catch (error) {
      this.refused = [name, input];
      this.isStale = true;
      if (error instanceof InputError && error.code === 'several-puzzles') this.numberField.hidden = false;
      this.complain(name, describeInputError(error));
    }
  }

  private positionOf(fileName: string, input: string | Uint8Array): Position {
    const format = INPUT_FORMATS.find((format) => format === this.format.value);
    const options = { fileName, format, rules: { maxBridges: Number(this.most.value) || undefined } };
    if (!this.number.value) return parsePosition(input, options);
    const all = parseAll(input, options);
    const chosen = all.at(this.number.valueAsNumber - 1);
    if (!chosen) throw new InputError(`The number of the puzzle must be from 1 to ${all.length}.`);
    return chosen;
  }

  private readAgain(): void {
    if (this.refused) this.read(...this.refused);
  }

  private complain(name: string, problem: string): void {
    this.problem.textContent = `${name}: ${problem}`;
    if (!this.element.open) this.element.showModal();
  }

  private reset(): void {
    this.problem.textContent = this.number.value = '';
    this.format.value = this.most.value = DETECT;
    this.numberField.hidden = this.isStale = true;
    this.refused = undefined;
  }
}
