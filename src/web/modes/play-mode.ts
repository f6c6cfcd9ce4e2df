/** Solving a board by hand, with mouse, touch or keys. Checks and hints come from the worker. */
import type { CheckResult, HintResult } from '../../hashi/analysis/index.js';
import { findViolations } from '../../hashi/puzzle/checker.js';
import { DOWN, LEFT, NONE, RIGHT, UP } from '../../hashi/puzzle/graph.js';
import type { Bridge, Cell, Position } from '../../hashi/puzzle/puzzle.js';
import { cellName } from '../../hashi/puzzle/words.js';
import { startJob } from '../jobs/jobs.js';
import { finishedGroup } from '../scene/causes.js';
import { nameSome, rulesOfThePuzzle, withCellNames } from '../scene/phrases.js';
import type { Mark, Scene } from '../scene/scene-svg.js';
import { ARROWS, BoardView } from '../views/board-view.js';
import { Story } from '../views/story.js';
import { box, button, card, checkbox, make, refill } from '../views/dom.js';
import { Game } from './game.js';
import type { Mode } from './mode.js';

const ADVICE = 'Drag from an island toward its neighbour, or tap between them. Once more adds a bridge.';
const KEYS =
  'A right click crosses a pair out. The arrow keys move a cursor, and with Shift they build from its island. Z undoes, Y redoes, C checks and H hints.';
/** In cells. A pointer that moves less has tapped. */
const SHORTEST_DRAG = 0.5;

export class PlayMode implements Mode {
  private readonly board = new BoardView();
  private readonly story = new Story();
  private readonly controls = box('stack');
  /** A hint that is too long for the space above the board. */
  private readonly reasoning = make('ol', { className: 'reasoning', ariaLive: 'polite' });
  private readonly rules = make('p');
  readonly element = box(
    'pane',
    box('stage card', this.story.element, this.board.element),
    box(
      'side',
      card('Your moves', box('stack', this.controls, this.reasoning)),
      card('How to play', this.rules, make('p', { className: 'remark' }, KEYS)),
    ),
  );
  private readonly game: Game;
  private crossesOut = false;
  private stopJob = () => {};

  constructor(
    position: Position,
    private readonly onChange: (bridges: Bridge[]) => void,
  ) {
    this.game = new Game(position);
    this.rules.textContent = rulesOfThePuzzle(position.puzzle);
    this.board.element.classList.add('clickable', 'draggable');
    const { surface } = this.board;
    surface.oncontextmenu = (event) => event.preventDefault();
    surface.onpointerdown = (down) => {
      const start = this.board.placeOf(down);
      surface.setPointerCapture(down.pointerId);
      surface.onpointerup = (up) => {
        surface.onpointerup = null;
        this.mark(this.edgeOfGesture(start, up), down.button === 2);
      };
    };
    this.afterMove();
  }

  handleKey({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const { cursor } = this.board;
    const arrow = ARROWS[key];
    if (key === 'z' || key === 'y') this.travel(key === 'z' ? -1 : 1);
    else if (ctrlKey || metaKey) return false;
    else if (key === 'c' || key === 'h') this.ask(key === 'c' ? 'check' : 'hint');
    else if (!arrow) return false;
    else if (shiftKey && cursor) this.mark(this.game.edgeFrom(cursor, arrow.direction), false);
    else {
      this.board.moveCursor(arrow);
      if (this.board.cursor) this.board.announce(this.game.describeCell(this.board.cursor));
      this.draw();
    }
    return true;
  }

  close(): void {
    this.stopJob();
  }

  private edgeOfGesture(start: Cell, up: PointerEvent): number {
    const end = this.board.placeOf(up);
    const [down, across] = [end.row - start.row, end.col - start.col];
    if (Math.hypot(down, across) < SHORTEST_DRAG) return this.board.edgeAt(up);
    const direction = Math.abs(down) > Math.abs(across) ? (down > 0 ? DOWN : UP) : across > 0 ? RIGHT : LEFT;
    return this.game.edgeFrom({ row: Math.round(start.row), col: Math.round(start.col) }, direction);
  }

  private mark(edge: number, crossesOut: boolean): void {
    if (edge !== NONE)
      this.move(() => (crossesOut || this.crossesOut ? this.game.toggleCross(edge) : this.game.build(edge)));
  }

  private travel(moves: number): void {
    this.move(() => this.game.travel(moves));
  }

  private move(change: () => void): void {
    const before = this.game.scene;
    change();
    this.board.announce(this.game.describeChanges(before));
    this.afterMove();
  }

  private afterMove(): void {
    const { puzzle, bridges } = this.game.position;
    this.stopJob();
    this.onChange(bridges);
    const { graph, scene } = this.game;
    const stranded = puzzle.rules.connected ? finishedGroup(graph, scene)?.islands : undefined;
    if (stranded) {
      const names = nameSome(stranded.map((island) => cellName(puzzle.islands[island])));
      const sentence = `The group of ${names} is finished, but nothing joins it to the rest. All islands must end up connected.`;
      this.story.tell('conflict', { heading: 'Cut off', sentence });
    } else if (findViolations(puzzle, bridges).length > 0)
      this.story.tell('play', { heading: 'Play', sentence: ADVICE });
    else
      this.story.tell('solution', {
        heading: 'Solved',
        sentence: 'Every clue is met and no rule is broken.',
      });
    this.draw({ rings: stranded?.map((island) => ({ kind: 'conflict', island })) });
  }

  private ask(job: 'check' | 'hint'): void {
    const heading = job === 'check' ? 'Check' : 'Hint';
    const say = (sentence: string) => this.story.tell('play', { heading, sentence });
    this.stopJob();
    say('Thinking…');
    this.stopJob = startJob(job, [this.game.position], (answer) => this.showAnswer(heading, answer), say);
  }

  private showAnswer(heading: string, { status, message, islands, bridges }: CheckResult | HintResult): void {
    const isMove = status === 'move';
    const mistakes = isMove ? [] : bridges;
    const marks = mistakes.map((bridge): Mark => ({
      kind: 'conflict',
      edge: this.game.edgeOf(bridge),
      label: '!',
    }));
    const sentences = isMove ? withCellNames(message).split(/(?<=\.) /) : [];
    const isLong = sentences.length > 2;
    const isWrong = status === 'dead-end' || status === 'infeasible';
    this.story.tell(isWrong ? 'conflict' : status === 'solved' ? 'solution' : 'play', {
      heading,
      sentence: isLong ? 'The marked move follows from the numbered steps.' : withCellNames(message),
    });
    this.draw(
      { marks, highlight: { islands, bridges: isMove ? bridges : [] } },
      isMove ? bridges : undefined,
    );
    if (isLong) this.reasoning.replaceChildren(...sentences.map((text) => make('li', {}, text)));
  }

  private draw(remarks: Partial<Scene> = {}, hinted?: Bridge[]): void {
    const { game } = this;
    const action = (name: string, act: () => void, disabled = false) =>
      button(name, act, { ariaLabel: name, disabled });
    this.reasoning.replaceChildren();
    this.board.show(game.graph, { ...game.scene, ...remarks });
    refill(
      this.controls,
      box(
        'row',
        action('Check', () => this.ask('check')),
        action('Hint', () => this.ask('hint')),
        action('Draw the hint', () => this.move(() => game.play(hinted ?? [])), !hinted),
      ),
      box(
        'row',
        action('Undo', () => this.travel(-1), !game.canTravel(-1)),
        action('Redo', () => this.travel(1), !game.canTravel(1)),
        action('Clear', () => this.move(() => game.clear())),
      ),
      checkbox('Cross pairs out', this.crossesOut, (on) => (this.crossesOut = on)),
    );
  }
}
