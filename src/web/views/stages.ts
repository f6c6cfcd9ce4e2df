/** The picture beside the panels: the board, or for a program its LP's point, with the plane if it has two variables. */
import type { Row } from '../../bnc/zero-one.js';
import type { ProgramNotation } from '../../trace/program-notation.js';
import { renderPlane } from '../scene/plane-svg.js';
import { planeOf } from '../scene/plane.js';
import { fractionalVariables, valuesAt, type Replay, type SearchState } from '../scene/replay.js';
import { sceneOf } from '../scene/scene.js';
import { BoardView } from './board-view.js';
import { box, legend, make, remark, table, tableRow } from './dom.js';

export interface Stage {
  readonly elements: HTMLElement[];
  /** What a student is told to click. */
  readonly target: string;
  /** The edges or variables that a student may branch on. */
  choicesAt(replay: Replay, state: SearchState): number[];
  show(replay: Replay, state: SearchState, pointed?: Row): void;
}

const BOARD_LEGEND = {
  bridges: 'bridge',
  room: 'undecided',
  closed: 'closed',
  whole: 'LP, whole',
  fraction: 'LP, fractional',
  focus: 'new',
  reason: 'reason',
  finished: 'finished',
};

export class BoardStage implements Stage {
  private readonly board = new BoardView();
  readonly elements = [this.board.element, legend(BOARD_LEGEND)];
  readonly target = 'an undecided edge';

  constructor(onPick: (edge: number) => void) {
    this.board.surface.onclick = (event) => onPick(this.board.edgeAt(event));
  }

  choicesAt(_: Replay, { lo, hi }: SearchState): number[] {
    return [...lo.keys()].filter((edge) => lo[edge] < hi[edge]);
  }

  show(replay: Replay, state: SearchState, pointed?: Row): void {
    if (replay.board) this.board.show(replay.board.graph, sceneOf(replay, state, pointed));
  }
}

const PLANE_LEGEND = {
  region: 'this LP',
  lost: 'taken off',
  'whole-point': 'solution',
  fraction: "LP's objective",
  best: 'incumbent',
};
/** Of more variables, those that the step is about come first, then the fractional ones, and those at 0 last. */
const MOST_VARIABLES = 100;

export class ProgramStage implements Stage {
  private readonly plane = box('plane');
  private readonly values = make('div', {
    className: 'values',
    tabIndex: 0,
    role: 'group',
    ariaLabel: 'The variables',
  });
  private readonly key = legend(PLANE_LEGEND);
  readonly elements = [box('program', this.plane, this.values), this.key];
  readonly target = 'a fractional variable';
  private drawPlane = () => {};

  constructor(private readonly onPick: (variable: number) => void) {
    new ResizeObserver(() => this.drawPlane()).observe(this.plane);
  }

  choicesAt({ notation }: Replay, { lp }: SearchState): number[] {
    return fractionalVariables(notation, lp?.point ?? []);
  }

  show(replay: Replay, state: SearchState, pointed?: Row): void {
    const notation = replay.notation as ProgramNotation;
    this.values.replaceChildren(...this.valueTable(replay, state, pointed));
    this.plane.hidden = this.key.hidden = notation.variables.length !== 2;
    if (this.plane.hidden) return;
    const incumbent = replay.eventsOf('solution', state.step).at(-1)?.values;
    const plane = planeOf(replay, notation, state);
    this.drawPlane = () => {
      const { clientWidth, clientHeight } = this.plane;
      if (clientWidth > 0)
        this.plane.innerHTML = renderPlane(notation, plane, { incumbent, pointed }, [
          clientWidth,
          clientHeight,
        ]);
    };
    this.drawPlane();
  }

  private valueTable(replay: Replay, state: SearchState, pointed: Row | undefined): HTMLElement[] {
    const { notation } = replay;
    const { event } = state;
    // The last solution need not lie in the node where the search ends.
    const { lo, hi } = event.type === 'end' ? notation.domain() : state;
    const values = valuesAt(replay, state);
    const fractional = new Set(fractionalVariables(notation, values ?? []));
    const literals = 'literal' in event ? [event.literal] : event.type === 'prune' ? event.decisions : [];
    const row = pointed ?? (event.type === 'cut' ? event.row : undefined);
    const marked = new Set(row?.variables ?? literals.map((literal) => notation.boundOf(literal).index));
    const rank = (variable: number) =>
      4 * Number(marked.has(variable)) +
      2 * Number(fractional.has(variable)) +
      Number(Boolean(values?.[variable]));
    const all = [...lo.keys()];
    const shown =
      all.length > MOST_VARIABLES ? all.sort((a, b) => rank(b) - rank(a)).slice(0, MOST_VARIABLES) : all;
    const isOver = event.type === 'end';
    const rows = shown.map((variable) => {
      const [least, most] = [lo[variable], hi[variable]].map((bound) => notation.value(bound));
      const cells = [
        notation.variable(variable),
        notation.isInteger(variable) ? 'whole' : 'any',
        least === most ? `= ${least}` : `${least} to ${most}`,
        values ? notation.value(values[variable]) : '–',
      ];
      const line = tableRow(
        cells,
        `${fractional.has(variable) ? 'fractional' : ''} ${marked.has(variable) ? 'marked' : ''}`,
      );
      line.onclick = () => this.onPick(variable);
      return line;
    });
    return [
      table(
        ['Variable', 'Kind', 'Bounds', isOver || event.type === 'solution' ? 'Solution' : "LP's point"],
        rows,
      ),
      remark(all.length > shown.length ? `And ${all.length - shown.length} more.` : ''),
    ];
  }
}
