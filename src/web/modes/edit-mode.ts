/** Editing a board: its islands, its size and its rules. */
import { InputError } from '../../hashi/puzzle/errors.js';
import { Graph } from '../../hashi/puzzle/graph.js';
import type { Cell, Puzzle } from '../../hashi/puzzle/puzzle.js';
import { placeOf, validatePuzzle } from '../../hashi/puzzle/validate.js';
import { withCellNames } from '../scene/phrases.js';
import { ARROWS, BoardView } from '../views/board-view.js';
import { Story } from '../views/story.js';
import { box, button, card, checkbox, field, make, numberInput, refill, select } from '../views/dom.js';
import type { Mode } from './mode.js';

const LONGEST_SIDE = 100;
const ADVICE = 'Click a cell to add an island, and again to raise its clue. Or pick a clue and stamp it.';
const KEYS = 'The arrow keys move a cursor. A digit or ? sets its clue, and Delete clears it.';

export class EditMode implements Mode {
  private readonly board = new BoardView();
  private readonly story = new Story();
  private readonly controls = box('stack');
  readonly element = box(
    'pane',
    box('stage card', this.story.element, this.board.element),
    box('side', card('Board', this.controls, make('p', { className: 'remark' }, KEYS))),
  );
  private readonly earlier: Puzzle[] = [];
  private stamp = 'Count up';

  constructor(
    private puzzle: Puzzle,
    private readonly onChange: (puzzle: Puzzle) => void,
  ) {
    this.board.element.classList.add('clickable');
    this.board.surface.onclick = (event) => {
      const { row, col } = this.board.placeOf(event);
      this.apply(this.stamp, { row: Math.round(row), col: Math.round(col) });
    };
    this.draw();
  }

  handleKey({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const { cursor } = this.board;
    const arrow = ARROWS[key];
    if (key === 'z') this.undo();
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

  private apply(stamp: string, cell: Cell): void {
    const { rows, cols, islands, rules } = this.puzzle;
    if (!(cell.row >= 0 && cell.row < rows && cell.col >= 0 && cell.col < cols)) return;
    const old = islands.find((island) => placeOf(island) === placeOf(cell));
    const others = islands.filter((island) => island !== old);
    const clue = stamp === '?' ? null : stamp === 'Count up' ? (old?.clue ?? 0) + 1 : Number(stamp);
    const erases = stamp === 'Erase' || (stamp === 'Count up' && Number(clue) > 4 * rules.maxBridges);
    this.change({
      islands: erases ? others : [...others, { ...cell, clue }].sort((a, b) => placeOf(a) - placeOf(b)),
    });
  }

  private change(changes: Partial<Puzzle>): void {
    const puzzle = { ...this.puzzle, ...changes };
    puzzle.islands = puzzle.islands.filter(({ row, col }) => row < puzzle.rows && col < puzzle.cols);
    if (puzzle.islands.length === 0) return this.draw('A board needs at least one island.');
    try {
      validatePuzzle(puzzle);
    } catch (error) {
      if (error instanceof InputError) return this.draw(withCellNames(error.message));
      throw error;
    }
    this.earlier.push(this.puzzle);
    this.adopt(puzzle);
  }

  private undo(): void {
    const puzzle = this.earlier.pop();
    if (puzzle) this.adopt(puzzle);
  }

  private adopt(puzzle: Puzzle): void {
    this.puzzle = puzzle;
    this.onChange(puzzle);
    this.draw();
  }

  private draw(message = ADVICE): void {
    const { rules } = this.puzzle;
    const graph = new Graph(this.puzzle);
    this.story.tell(message === ADVICE ? 'edit' : 'conflict', { heading: 'Edit', sentence: message });
    this.board.show(graph, { lo: new Uint8Array(graph.edgeCount) });

    const side = (label: string, name: 'rows' | 'cols') => {
      const input = numberInput(this.puzzle[name], 1, Math.max(LONGEST_SIDE, this.puzzle[name]));
      input.onchange = () => input.reportValidity() && this.change({ [name]: input.valueAsNumber });
      return field(label, input);
    };
    const clues = Array.from({ length: 4 * rules.maxBridges }, (_, k) => `${k + 1}`);
    const stamps = ['Count up', ...clues, '?', 'Erase'].map((stamp) => {
      const pick = () => {
        this.stamp = stamp;
        this.draw();
      };
      return button(stamp, pick, { ariaLabel: stamp, ariaPressed: `${stamp === this.stamp}` });
    });
    const setRules = (changes: Partial<typeof rules>) => this.change({ rules: { ...rules, ...changes } });
    const most = select(['1', '2', '3', '4'], `${rules.maxBridges}`, (text) =>
      setRules({ maxBridges: Number(text) }),
    );
    refill(
      this.controls,
      box('row', ...stamps),
      box('row', side('Rows', 'rows'), side('Columns', 'cols'), field('Bridges a pair', most)),
      checkbox('All islands must be joined', rules.connected, (connected) => setRules({ connected })),
      checkbox('Loops are allowed', rules.loops, (loops) => setRules({ loops })),
      box(
        'row',
        button('Undo', () => this.undo(), { ariaLabel: 'Undo', disabled: this.earlier.length === 0 }),
        button('Start afresh', () => this.change({ islands: [{ row: 0, col: 0, clue: 1 }] })),
      ),
    );
  }
}
