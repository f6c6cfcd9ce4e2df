/** Watching a search, or two side by side. One bar of buttons and keys moves every pane. */
import type { Lesson, Setup } from '../../trace/lesson.js';
import type { Recording } from '../../trace/recording.js';
import { box, button, make, select } from '../views/dom.js';
import { PANELS, type Panel } from '../views/panels.js';
import { describeDifference } from '../views/setup-view.js';
import type { Mode } from './mode.js';
import { Pane } from './pane.js';

const MOVES = [
  { name: 'First step', label: '«', key: 'Home', move: (pane: Pane) => pane.goTo(0) },
  {
    name: 'Previous node',
    label: '‹ Node',
    key: 'Shift+ArrowLeft',
    move: (pane: Pane) => pane.seek('decision', -1),
  },
  { name: 'Step back', label: '‹ Back', key: 'ArrowLeft', move: (pane: Pane) => pane.goTo(pane.step - 1) },
  {
    name: 'Step forward',
    label: 'Step ›',
    key: 'ArrowRight',
    move: (pane: Pane) => pane.advance(1),
  },
  {
    name: 'Next node',
    label: 'Node ›',
    key: 'Shift+ArrowRight',
    move: (pane: Pane) => pane.seek('decision', 1),
  },
  { name: 'Last step', label: '»', key: 'End', move: (pane: Pane) => pane.goTo(Infinity) },
  { name: 'Next cut', label: 'Cut ›', key: 'c', move: (pane: Pane) => pane.seek('cut', 1) },
  { name: 'Next conflict', label: 'Conflict ›', key: 'x', move: (pane: Pane) => pane.seek('conflict', 1) },
];
const SPEEDS = ['0.5/s', '1/s', '4/s', '20/s', '200/s', '2000/s'];
const TOTALS = { nodes: 'nodes', conflicts: 'conflicts', cuts: 'cuts', lpSolves: 'LPs' };
const SHORTEST_FRAME_MS = 50;

/** What is shown of each search. */
interface View {
  steps: number[];
  panels: Panel[];
}

interface Listeners {
  onSetups: (setups: Setup[], view: View) => void;
  onView: (view: View) => void;
  recordingOf: (setup: Setup) => Recording | undefined;
}

export class WatchMode implements Mode {
  readonly element: HTMLElement;
  private readonly panes: Pane[];
  private readonly playButton = button('Run', () => this.togglePlay(), {
    className: 'primary',
    title: 'Run through the steps, or pause (Space)',
  });
  private readonly stopButton = button('Stop', () => this.close(), {
    title: 'Stop running and searching (Escape)',
  });
  private readonly speed = select(SPEEDS, '1/s', () => {});
  private readonly difference = make('p', { className: 'difference card' });
  private compared = '';
  private timer: number | undefined;

  constructor(
    private readonly lesson: Lesson,
    { steps, panels }: View,
    lessonCard: HTMLElement | undefined,
    { onSetups, onView, recordingOf }: Listeners,
  ) {
    const { problem, setups } = lesson;
    const view = () => ({
      steps: this.panes.map((pane) => pane.wantedStep),
      panels: this.panes.map((pane) => pane.panel),
    });
    const listeners = {
      onSetup: () =>
        onSetups(
          this.panes.map((pane) => pane.setup),
          view(),
        ),
      onView: () => onView(view()),
      onDraw: () => {
        this.updateButtons();
        this.compare();
      },
      recordingOf,
    };
    this.panes = setups.map(
      (setup, k) => new Pane(problem, setup, steps[k] ?? 0, panels[k] ?? PANELS[0], listeners),
    );
    const moves = MOVES.map(({ name, label, key, move }) =>
      button(label, () => this.move(move), { ariaLabel: name, title: `${name} (${key})` }),
    );
    this.speed.ariaLabel = 'Steps a second';
    const transport = make(
      'nav',
      { className: 'transport', ariaLabel: 'Playback' },
      box('group', ...moves.slice(0, 3), this.playButton, ...moves.slice(3, 6)),
      box('group', ...moves.slice(6), this.speed, this.stopButton),
    );
    const elements = this.panes.map((pane) => pane.element);
    this.element = box(
      setups.length > 1 ? 'watch two' : 'watch one',
      box('intro', lessonCard ?? '', setups.length > 1 ? this.difference : ''),
      ...elements,
      transport,
    );
  }

  handleKey({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    if (ctrlKey || metaKey || altKey) return false;
    const found = MOVES.find((move) => move.key === (shiftKey ? `Shift+${key}` : key));
    if (found) this.move(found.move);
    else if (key === ' ') this.togglePlay();
    else if (key !== 'Escape') return false;
    else if (!this.panes.some((pane) => pane.shrinkTree())) this.close();
    return true;
  }

  close(): void {
    this.pause();
    for (const pane of this.panes) pane.stop();
  }

  private move(move: (pane: Pane) => void): void {
    this.pause();
    this.panes.forEach(move);
  }

  private togglePlay(): void {
    if (this.timer !== undefined) return this.pause();
    if (this.isAtEnd()) this.move((pane) => pane.goTo(0));
    this.playFrame();
  }

  private playFrame(): void {
    const speed = parseFloat(this.speed.value);
    const frameMs = Math.max(1000 / speed, SHORTEST_FRAME_MS);
    this.timer = window.setTimeout(() => this.playFrame(), frameMs);
    for (const pane of this.panes) pane.advance(Math.round((speed * frameMs) / 1000));
    if (this.isAtEnd() || this.panes.some((pane) => pane.isAtTurn)) this.pause();
  }

  private isAtEnd(): boolean {
    return this.panes.every((pane) => pane.step === pane.lastStep && !pane.isSearching);
  }

  private pause(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.updateButtons();
  }

  /** Says how two searches differ, and once both have ended, what each cost. */
  private compare(): void {
    const [setups, totals] = [this.panes.map((pane) => pane.setup), this.panes.map((pane) => pane.totals)];
    const key = JSON.stringify([setups, totals.map(Boolean)]);
    if (setups.length < 2 || this.compared === key) return;
    this.compared = key;
    const [first, second] = totals;
    const figures = Object.entries(TOTALS).flatMap(([name, noun]) => {
      const counts =
        first && second ? [first, second].map((stats) => stats[name as keyof typeof TOTALS]) : [];
      return counts.some(Boolean)
        ? `${counts.map((count) => count.toLocaleString('en')).join(' against ')} ${noun}`
        : [];
    });
    const sum = figures.length > 0 ? ` In all: ${figures.join(', ')}.` : '';
    this.difference.textContent = describeDifference(this.lesson.problem, setups) + sum;
  }

  private updateButtons(): void {
    const isPlaying = this.timer !== undefined;
    const label = isPlaying ? 'Pause' : 'Run';
    if (this.playButton.textContent !== label) this.playButton.textContent = label;
    this.stopButton.disabled = !isPlaying && !this.panes.some((pane) => pane.isSearching);
  }
}
