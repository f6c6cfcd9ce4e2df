/** One search on the page: its picture at the current step, what just happened, and the panels beside it. */
import type { Problem, Setup } from '../../trace/lesson.js';
import type { Recording } from '../../trace/recording.js';
import { Run } from '../jobs/run.js';
import { narrate } from '../scene/narration.js';
import type { Replay, SearchState, StepType } from '../scene/replay.js';
import { actionMenu, box, button, make, refill, remark } from '../views/dom.js';
import { counters, cutList, openList } from '../views/ledger.js';
import { Panels, type Moment, type Panel } from '../views/panels.js';
import { lpRows } from '../views/row-tables.js';
import { describeSetup, SetupView } from '../views/setup-view.js';
import { BoardStage, ProgramStage, type Stage } from '../views/stages.js';
import { Story } from '../views/story.js';
import { tableauView } from '../views/tableau-view.js';
import { TreeView } from '../views/tree-view.js';
import { why } from '../views/why.js';

interface Listeners {
  onSetup: () => void;
  /** The step or the panel has changed. */
  onView: () => void;
  onDraw: () => void;
  /** A search with plug-ins that the page came with, if this is its setup. */
  recordingOf: (setup: Setup) => Recording | undefined;
}

const RECORDED =
  'This page holds what the plug-in did, and not its code. A change here searches again without it.';

export class Pane {
  private readonly stage: Stage;
  private readonly tree = new TreeView();
  private readonly settings: SetupView;
  private readonly story = new Story();
  private readonly notice = box('notice');
  private readonly status = make('span', { className: 'status' });
  private readonly position = make('span', { className: 'position' });
  private readonly scrubber = make('input', { type: 'range', min: '0', value: '0', ariaLabel: 'Step' });
  private readonly caption = make('p', { className: 'remark setup-name' });
  private readonly panels: Panels;
  readonly element: HTMLElement;

  private run: Run;
  private recording: Recording | undefined;
  private drawn: string | undefined;

  /** `wantedStep` may be ahead of the steps that have arrived. */
  constructor(
    private readonly problem: Problem,
    public setup: Setup,
    public wantedStep: number,
    public panel: Panel,
    private readonly listeners: Listeners,
  ) {
    const isProgram = typeof problem === 'string';
    this.stage = new (isProgram ? ProgramStage : BoardStage)((index) => this.choose(index));
    this.settings = new SetupView(problem, (setup) => this.search(setup, 0));
    this.panels = new Panels(isProgram, (panel) => this.openPanel(panel));
    const timeline = box('timeline', this.position, this.scrubber, this.status);
    const stage = box(
      'stage card',
      this.caption,
      this.story.element,
      this.notice,
      ...this.stage.elements,
      timeline,
    );
    this.element = box('search', stage, this.panels.element);
    this.run = this.start();
    this.scrubber.oninput = () => this.goTo(this.scrubber.valueAsNumber);
  }

  get step(): number {
    return Math.min(this.wantedStep, this.lastStep);
  }

  get lastStep(): number {
    return this.run.replay?.lastStep ?? 0;
  }

  get isSearching(): boolean {
    return this.run.isSearching;
  }

  /** The totals of the whole search, once it has ended. */
  get totals() {
    return this.run.report.end?.stats;
  }

  /** Whether the student is to choose the next branch. */
  get isAtTurn(): boolean {
    const { step, lastStep, setup, run } = this;
    return setup.choices !== undefined && step < lastStep && run.replay?.eventAt(step + 1).type === 'split';
  }

  goTo(step: number): void {
    this.wantedStep = Math.max(0, Math.min(step, this.lastStep));
    this.listeners.onView();
    this.draw();
  }

  /** Goes to the nearest event of a type, or else to that end of the trace. */
  seek(type: StepType, direction: 1 | -1): void {
    const found = this.run.replay?.find(type, this.step, direction) ?? 0;
    this.goTo(found < 0 ? direction * Infinity : found);
  }

  /** Plays on by some steps, but never past a student's turn. From a turn, it goes on with the solver's own choice. */
  advance(steps: number): void {
    if (this.run.replay?.isStudents(this.step + 1)) return this.replaceChoice(this.run.replay, undefined);
    do this.wantedStep = this.step + 1;
    while (--steps > 0 && !this.isAtTurn);
    this.goTo(this.wantedStep);
  }

  stop(): void {
    this.run.stop();
    this.draw();
  }

  /** Returns whether the tree was filling the window. */
  shrinkTree(): boolean {
    const { isLarge } = this.tree;
    if (isLarge) this.tree.setLarge(false);
    return isLarge;
  }

  private openPanel(panel: Panel): void {
    this.panel = panel;
    this.listeners.onView();
    this.draw();
  }

  private start(): Run {
    const { problem, setup } = this;
    const recording = (this.recording = this.listeners.recordingOf(setup));
    this.settings.show(setup);
    this.caption.textContent = this.caption.title =
      describeSetup(setup) + (recording ? ` · recorded with ${recording.plugin}` : '');
    return new Run(problem, setup, () => this.draw(), recording?.report);
  }

  private search(setup: Setup, step: number): void {
    this.run.stop();
    this.setup = setup;
    this.run = this.start();
    this.wantedStep = step;
    this.drawn = undefined;
    this.listeners.onSetup();
    this.draw();
  }

  private choose(index: number): void {
    const { replay } = this.run;
    if (replay && this.isAtTurn && this.stage.choicesAt(replay, replay.stateAt(this.step)).includes(index))
      this.replaceChoice(replay, index);
  }

  /** Searches again with another choice at this turn, or with none. Later choices were made in another tree. */
  private replaceChoice(replay: Replay, index: number | undefined): void {
    const turn = replay.count('split', this.step);
    const earlier = this.setup.choices?.filter((choice) => choice.turn < turn) ?? [];
    this.search(
      { ...this.setup, choices: index === undefined ? earlier : [...earlier, { turn, index }] },
      this.step + 1,
    );
  }

  private draw(): void {
    const { step, lastStep, run } = this;
    this.status.textContent = run.statusAt(step);
    this.position.textContent = `Step ${step.toLocaleString('en')} of ${lastStep.toLocaleString('en')}`;
    this.scrubber.max = `${lastStep}`;
    this.scrubber.value = `${step}`;
    this.listeners.onDraw();

    // Reports keep coming from a long search, and most change nothing at this step.
    const { isPartial, solution } = run.report;
    const key = [step, this.panel, this.isAtTurn, isPartial, !solution, run.isSearching].join();
    if (!run.replay || this.drawn === key) return;
    this.drawn = key;
    this.drawState(run.replay, run.replay.stateAt(step));
  }

  private drawState(replay: Replay, state: SearchState): void {
    this.story.tell(state.event.type, narrate(replay, state));
    refill(this.notice, ...this.turnNotice(replay, state), ...this.partialNotice(replay));
    const moment: Moment = {
      replay,
      state,
      goTo: (step) => this.goTo(step),
      pointAt: (row) => this.stage.show(replay, state, row),
    };
    this.panels.show(this.panel, this.contentOf(moment));
    if (this.panel === 'Tree') this.tree.show(moment);
    // Last, because a row that leaves the panel with the focus still points at its own step.
    this.stage.show(replay, state);
    this.stage.elements[0].classList.toggle('clickable', this.isAtTurn);
  }

  private contentOf(moment: Moment): HTMLElement[] {
    const contents = {
      Tree: () => [this.tree.element],
      Queue: () => [this.settings.nodeSelection, ...openList(moment)],
      Why: why,
      Rows: lpRows,
      Tableau: tableauView,
      Cuts: cutList,
      Counts: counters,
      Settings: () => [...(this.recording ? [remark(RECORDED)] : []), this.settings.element],
    };
    return contents[this.panel](moment);
  }

  private turnNotice(replay: Replay, state: SearchState): HTMLElement[] {
    if (!this.isAtTurn) return [];
    const choices = this.stage.choicesAt(replay, state);
    const menu = actionMenu(
      'Branch on…',
      choices.map((index) => replay.notation.quantity(index)),
      (place) => this.choose(choices[place]),
    );
    return [
      make('p', {}, `Your turn: click ${this.stage.target}, or step on to let the solver choose.`, menu),
    ];
  }

  private partialNotice(replay: Replay): HTMLElement[] {
    const { isPartial, solution } = this.run.report;
    if (!isPartial) return [];
    const text = `This search is long, so only its first ${replay.lastStep.toLocaleString('en')} steps are kept.`;
    if (!solution) return [make('p', {}, text)];
    const showSolution = () => {
      this.story.tell('solution', {
        heading: 'Solution',
        sentence: 'The last solution that the search has found.',
      });
      this.stage.show(replay, { ...replay.stateAt(0), event: solution });
      this.drawn = undefined;
    };
    return [make('p', {}, text, button('Show the solution', showSolution))];
  }
}
