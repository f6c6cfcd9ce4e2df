/** Editing a board: its islands, its size and its rules. A player's bridges stay on it as far as they fit. */
import { InputError } from '../../hashi/puzzle/errors.js';
import type { Cell, Puzzle } from '../../hashi/puzzle/puzzle.js';
import { placeOf, validatePuzzle } from '../../hashi/puzzle/validate.js';
import { counted } from '../../hashi/puzzle/words.js';
import { inPageWords, withCellNames } from '../scene/phrases.js';
import { ARROWS, BoardView } from '../views/board-view.js';
import { box, button, card, checkbox, field, numberInput, refill, remark, select } from '../views/dom.js';
import { Story } from '../views/story.js';
import { Game } from './game.js';
import type { History } from './history.js';
import type { Mode } from './mode.js';

const LONGEST_SIDE = 100;
const ADVICE =
  'Click a cell and type its clue. A click also adds an island or raises its clue, unless you pick a clue to stamp.';
const KEYS = 'The arrow keys move the cursor. A digit or ? sets its clue, Delete clears it, and Z undoes.';

export class EditMode implements Mode {
  private readonly board = new BoardView();
  private readonly story = new Story();
  // The fields are made once, since one that is replaced while the focus moves on would lose it.
  private readonly sides = { rows: this.sideInput('rows'), cols: this.sideInput('cols') };
  private readonly most = select(['1', '2', '3', '4'], '2', (text) =>
    this.setRules({ maxBridges: Number(text) }),
  );
  private readonly connected = checkbox('All islands must be joined', true, (connected) =>
    this.setRules({ connected }),
  );
  private readonly loops = checkbox('Loops are allowed', true, (loops) => this.setRules({ loops }));
  private readonly undoButton = button('Undo', () => this.undo());
  private readonly stamps = box('row');
  private readonly controls = box(
    'stack',
    this.stamps,
    box(
      'row',
      field('Rows', this.sides.rows),
      field('Columns', this.sides.cols),
      field('Bridges a pair', this.most),
    ),
    this.connected,
    this.loops,
    box(
      'row',
      this.undoButton,
      button('Start afresh', () => this.change({ islands: [] })),
    ),
  );
  readonly element = box(
    'pane',
    box('stage card', this.story.element, this.board.element),
    box('side', card('Board', this.controls, remark(KEYS))),
  );
  private stamp = 'Count up';

  constructor(private readonly history: History) {
    this.board.element.classList.add('clickable');
    this.board.surface.onclick = (event) => {
      const { row, col } = this.board.placeOf(event);
      this.apply(this.stamp, { row: Math.round(row), col: Math.round(col) });
    };
    this.draw();
  }

  private get puzzle(): Puzzle {
    return this.history.position.puzzle;
  }

  handleKey({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const { cursor } = this.board;
    const arrow = ARROWS[key];
    if (key.toLowerCase() === 'z') this.undo();
    else if (ctrlKey || metaKey) return false;
    else if (arrow) {
      this.board.moveCursor(arrow);
      this.draw();
    } else if (cursor && /^[\d?]$/.test(key)) this.apply(key, cursor);
    else if (cursor && (key === 'Delete' || key === 'Backspace')) this.apply('Erase', cursor);
    else return false;
    return true;
  }

  close(): void {}

  private sideInput(name: 'rows' | 'cols'): HTMLInputElement {
    const input = numberInput(1, 1, LONGEST_SIDE);
    input.onchange = () => input.reportValidity() && this.change({ [name]: input.valueAsNumber });
    return input;
  }

  private setRules(changes: Partial<Puzzle['rules']>): void {
    this.change({ rules: { ...this.puzzle.rules, ...changes } });
  }

  private apply(stamp: string, cell: Cell): void {
    const { rows, cols, islands, rules } = this.puzzle;
    if (!(cell.row >= 0 && cell.row < rows && cell.col >= 0 && cell.col < cols)) return;
    this.board.cursor = cell;
    const old = islands.find((island) => placeOf(island) === placeOf(cell));
    const others = islands.filter((island) => island !== old);
    const next = old?.clue === 4 * rules.maxBridges ? 1 : (old?.clue ?? 0) + 1;
    const clue = stamp === '?' ? null : stamp === 'Count up' ? next : Number(stamp);
    this.change({
      islands:
        stamp === 'Erase' ? others : [...others, { ...cell, clue }].sort((a, b) => placeOf(a) - placeOf(b)),
    });
  }

  private change(changes: Partial<Puzzle>): void {
    const puzzle = { ...this.puzzle, ...changes };
    puzzle.islands = puzzle.islands.filter(({ row, col }) => row < puzzle.rows && col < puzzle.cols);
    try {
      if (puzzle.islands.length > 0) validatePuzzle(puzzle);
    } catch (error) {
      if (error instanceof InputError) return this.draw(withCellNames(inPageWords(error.message)));
      throw error;
    }
    const { length } = this.history.position.bridges;
    this.history.edit(puzzle);
    const lost = length - this.history.position.bridges.length;
    this.draw(
      lost > 0 ? `That took away ${counted(lost, 'mark')} of yours. Undo brings back all.` : undefined,
    );
  }

  private undo(): void {
    this.history.travel(-1);
    this.draw();
  }

  private draw(warning?: string): void {
    const { rules } = this.puzzle;
    const { graph, scene } = new Game(this.history.position);
    this.story.tell(warning ? 'conflict' : 'edit', { heading: 'Edit', sentence: warning ?? ADVICE });
    this.board.show(graph, scene);

    for (const name of ['rows', 'cols'] as const) {
      const input = this.sides[name];
      input.max = `${Math.max(LONGEST_SIDE, this.puzzle[name])}`;
      if (input.valueAsNumber !== this.puzzle[name]) input.valueAsNumber = this.puzzle[name];
    }
    this.most.value = `${rules.maxBridges}`;
    for (const name of ['connected', 'loops'] as const)
      (this[name].control as HTMLInputElement).checked = rules[name];
    this.undoButton.disabled = !this.history.peek(-1);
    const clues = Array.from({ length: 4 * rules.maxBridges }, (_, k) => `${k + 1}`);
    const stamps = ['Count up', ...clues, '?', 'Erase'].map((stamp) => {
      const pick = () => {
        this.stamp = stamp;
        this.draw();
      };
      return button(stamp, pick, { ariaLabel: stamp, ariaPressed: `${stamp === this.stamp}` });
    });
    refill(this.stamps, ...stamps);
  }
}
