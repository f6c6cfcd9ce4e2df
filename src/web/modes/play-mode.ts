/** Solving a board by hand, with mouse, touch or keys. Mistakes show at once. Checks and hints come from the worker. */
import { review } from '../../hashi/analysis/problems.js';
import { DOWN, LEFT, NONE, RIGHT, UP } from '../../hashi/puzzle/graph.js';
import { applyMove, type PlayerMove } from '../../hashi/puzzle/play.js';
import type { Bridge, Cell } from '../../hashi/puzzle/puzzle.js';
import { cellName } from '../../hashi/puzzle/words.js';
import { startJob, type AnswerOf } from '../jobs/jobs.js';
import { rulesOfThePuzzle, withCellNames } from '../scene/phrases.js';
import type { Mark, Ring } from '../scene/scene-svg.js';
import { ARROWS, BoardView } from '../views/board-view.js';
import { box, button, card, checkbox, make, refill, remark } from '../views/dom.js';
import { Story } from '../views/story.js';
import { Game } from './game.js';
import { pagesOf, type Page } from './hint-pages.js';
import type { History } from './history.js';
import type { Mode } from './mode.js';

const ADVICE =
  'Tap between two islands to add a bridge. Or tap one and then its neighbour, or drag between them.';
const KEYS =
  'A right click crosses a pair out. The arrow keys move a cursor, and with Shift they build from its island. Z undoes, Y redoes and C checks. H hints and shows the next step, and D draws the hint.';
/** In cells. A pointer that moves less has tapped. */
const SHORTEST_DRAG = 0.5;
const MOST_MISTAKES_NAMED = 2;

/** What is said above the board, and what is pointed out as wrong on it. */
interface Verdict {
  kind: 'play' | 'conflict' | 'solution';
  heading: string;
  sentence: string;
  islands?: readonly Cell[];
  bridges?: readonly Bridge[];
}

export class PlayMode implements Mode {
  private readonly board = new BoardView();
  private readonly story = new Story();
  private readonly pager = box('notice');
  private readonly controls = box('stack');
  private readonly rules = make('p');
  private readonly grade = make('p', { className: 'grade' });
  readonly element = box(
    'pane',
    box('stage card', this.story.element, this.pager, this.board.element),
    box('side', card('Your moves', this.controls), card('How to play', this.grade, this.rules, remark(KEYS))),
  );
  private game: Game;
  private verdict: Verdict = { kind: 'play', heading: 'Play', sentence: ADVICE };
  /** It stays until the next move. */
  private hint: { pages: Page[]; page: number; bridges: Bridge[] } | undefined;
  /** The island that waits for a tap on a neighbour. */
  private selected = NONE;
  private crossesOut = false;
  private stopJob = () => {};
  private stopGrading = () => {};

  constructor(private readonly history: History) {
    this.game = new Game(history.position);
    this.board.element.classList.add('clickable', 'draggable');
    const { surface } = this.board;
    surface.oncontextmenu = (event) => event.preventDefault();
    surface.onpointerdown = (down) => {
      const start = this.board.placeOf(down);
      surface.setPointerCapture(down.pointerId);
      surface.onpointerup = (up) => {
        surface.onpointerup = null;
        this.followGesture(start, up, down.button === 2);
      };
    };
    this.describePuzzle();
    this.afterMove();
  }

  handleKey({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const { cursor } = this.board;
    const arrow = ARROWS[key];
    const letter = key.toLowerCase();
    if (letter === 'z' || letter === 'y')
      this.travel(letter === 'z' && !(shiftKey && (ctrlKey || metaKey)) ? -1 : 1);
    else if (ctrlKey || metaKey) return false;
    else if (letter === 'c') this.ask('check');
    else if (letter === 'h') this.askForHint();
    else if (this.hint && (letter === 'd' || key === 'Enter')) this.play(this.hint.bridges);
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
    this.stopGrading();
  }

  private followGesture(start: Cell, up: PointerEvent, crosses: boolean): void {
    const { game, board, selected } = this;
    const end = board.placeOf(up);
    const [down, across] = [end.row - start.row, end.col - start.col];
    if (Math.hypot(down, across) >= SHORTEST_DRAG) {
      const direction =
        Math.abs(down) > Math.abs(across) ? (down > 0 ? DOWN : UP) : across > 0 ? RIGHT : LEFT;
      return this.mark(
        game.edgeFrom({ row: Math.round(start.row), col: Math.round(start.col) }, direction),
        crosses,
      );
    }
    const island = board.islandAt(up);
    const edge =
      island === NONE
        ? board.edgeAt(up)
        : (game.graph.edgesOf(island).find((own) => game.graph.otherEnd(own, island) === selected) ?? NONE);
    if (edge !== NONE) return this.mark(edge, crosses);
    this.selected = island === selected ? NONE : island;
    if (this.selected !== NONE) board.announce(`${cellName(game.graph.puzzle.islands[island])} selected`);
    this.draw();
  }

  private mark(edge: number, crosses: boolean): void {
    if (edge !== NONE) this.play(this.game.moveOn(edge, crosses || this.crossesOut));
  }

  private play(move: PlayerMove | readonly PlayerMove[]): void {
    const { puzzle, bridges } = this.history.position;
    this.change(() => this.history.draw(applyMove(puzzle, bridges, move)));
  }

  private travel(steps: number): void {
    if (this.canTravel(steps)) this.change(() => this.history.travel(steps));
  }

  /** Undo goes back through edits too, but only the editor can show a board with no islands. */
  private canTravel(steps: number): boolean {
    return Boolean(this.history.peek(steps)?.puzzle.islands.length);
  }

  private change(act: () => void): void {
    const before = this.game;
    act();
    this.game = new Game(this.history.position);
    this.board.announce(this.game.describeChanges(before));
    if (this.game.graph.puzzle !== before.graph.puzzle) this.describePuzzle();
    this.afterMove();
  }

  private describePuzzle(): void {
    const { puzzle } = this.history.position;
    this.rules.textContent = rulesOfThePuzzle(puzzle);
    this.grade.textContent = '';
    this.stopGrading();
    this.stopGrading = startJob(
      'grade',
      [puzzle],
      (sentence) => (this.grade.textContent = sentence),
      () => {},
    );
  }

  private afterMove(): void {
    const { puzzle, bridges } = this.history.position;
    const mistakes = this.mistakes();
    this.stopJob();
    this.selected = NONE;
    if (review(puzzle, bridges).solved)
      this.tell({
        kind: 'solution',
        heading: 'Solved',
        sentence: 'Every clue is met and no rule is broken.',
      });
    else if (mistakes.sentence) this.tell({ ...mistakes, kind: 'conflict', heading: 'Mistake' });
    else this.tell({ kind: 'play', heading: 'Play', sentence: ADVICE });
  }

  /** The rules that the position breaks as it stands. */
  private mistakes(): Omit<Verdict, 'kind' | 'heading'> {
    const { puzzle, bridges } = this.history.position;
    const mistakes = review(puzzle, bridges).problems.filter(({ unfinished }) => !unfinished);
    const sentences = mistakes.slice(0, MOST_MISTAKES_NAMED).map(({ message }) => message);
    if (mistakes.length > sentences.length) sentences.push('The others are marked.');
    return {
      sentence: sentences.join(' '),
      islands: mistakes.flatMap(({ islands }) => islands),
      bridges: mistakes.flatMap(({ bridges }) => bridges),
    };
  }

  private askForHint(): void {
    if (this.hint) this.turnTo((this.hint.page + 1) % this.hint.pages.length);
    else this.ask('hint');
  }

  private ask(job: 'check' | 'hint'): void {
    const heading = job === 'check' ? 'Check' : 'Hint';
    const say = (sentence: string) => this.tell({ ...this.mistakes(), kind: 'play', heading, sentence });
    this.stopJob();
    say('Thinking…');
    this.stopJob = startJob(job, [this.history.position], (answer) => this.showAnswer(heading, answer), say);
  }

  private showAnswer(heading: string, answer: AnswerOf<'check' | 'hint'>): void {
    const { status, message, islands, bridges } = answer;
    const plain = this.mistakes();
    if (answer.status === 'move') {
      this.hint = { pages: pagesOf(answer), page: 0, bridges };
      this.draw();
    } else if (status === 'dead-end' && plain.sentence) {
      this.tell({
        ...plain,
        kind: 'conflict',
        heading,
        sentence: `This position can't be finished. ${plain.sentence}`,
      });
    } else {
      const kind =
        status === 'dead-end' || status === 'infeasible'
          ? 'conflict'
          : status === 'solved'
            ? 'solution'
            : 'play';
      this.tell({ kind, heading, sentence: message, islands, bridges });
    }
    // On a phone the buttons lie below the board, and the answer above it.
    this.story.element.scrollIntoView({ block: 'nearest' });
  }

  private tell(verdict: Verdict): void {
    this.verdict = verdict;
    this.hint = undefined;
    this.draw();
  }

  private turnTo(page: number): void {
    if (this.hint) this.hint.page = page;
    this.draw();
    this.story.element.scrollIntoView({ block: 'nearest' });
  }

  private draw(): void {
    const { game, hint, selected } = this;
    const selection: Ring[] = selected === NONE ? [] : [{ kind: 'focus', island: selected }];
    if (hint) {
      const { sentence, islands, bridges, limits } = hint.pages[hint.page];
      const marks = limits.map((limit): Mark => ({
        kind: 'focus',
        edge: game.edgeOf(limit),
        label: `≤ ${limit.count}`,
      }));
      this.story.tell('play', { heading: 'Hint', sentence });
      this.board.show(game.graph, {
        ...game.scene,
        marks,
        rings: selection,
        highlight: { islands, bridges },
      });
    } else {
      const { kind, heading, sentence, islands = [], bridges = [] } = this.verdict;
      const marks = bridges.map((bridge): Mark => ({
        kind: 'conflict',
        edge: game.edgeOf(bridge),
        label: '!',
      }));
      const rings = islands.map((cell): Ring => ({ kind: 'conflict', island: game.islandAt(cell) }));
      this.story.tell(kind, { heading, sentence: withCellNames(sentence) });
      this.board.show(game.graph, { ...game.scene, marks, rings: [...rings, ...selection] });
    }
    this.drawControls();
  }

  private drawControls(): void {
    const { hint, history } = this;
    const action = (name: string, act: () => void, disabled = false, label = name) =>
      button(label, act, { ariaLabel: name, disabled });
    const { page = 0, pages = [] } = hint ?? {};
    const pager = make(
      'p',
      {},
      `Step ${page + 1} of ${pages.length}`,
      box(
        'row',
        action('Previous step', () => this.turnTo(page - 1), page === 0, '‹'),
        action('Next step', () => this.turnTo(page + 1), page === pages.length - 1, 'Next ›'),
      ),
    );
    refill(this.pager, ...(pages.length > 1 ? [pager] : []));
    refill(
      this.controls,
      box(
        'row',
        action('Check', () => this.ask('check')),
        action('Hint', () => this.askForHint()),
        action('Draw the hint', () => this.play(hint?.bridges ?? []), !hint),
      ),
      box(
        'row',
        action('Undo', () => this.travel(-1), !this.canTravel(-1)),
        action('Redo', () => this.travel(1), !this.canTravel(1)),
        action('Clear', () => this.change(() => history.draw([]))),
      ),
      checkbox('Cross pairs out', this.crossesOut, (on) => (this.crossesOut = on)),
    );
  }
}
