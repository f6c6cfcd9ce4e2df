/** All that the page shows, written in its address, so that a link, Back and a reload lose nothing. */
import { InputError, validator } from '../hashi/puzzle/errors.js';
import { Graph } from '../hashi/puzzle/graph.js';
import type { Bridge, Puzzle } from '../hashi/puzzle/puzzle.js';
import { decodeLesson, encodeLesson, type Lesson } from '../trace/lesson.js';
import { oneOf } from '../support/validation.js';
import { Game } from './modes/game.js';
import { recall, remember } from './storage.js';
import { PANELS, type Panel } from './views/panels.js';

export const TABS = ['Watch', 'Compare', 'Play', 'Edit'] as const;
type Tab = (typeof TABS)[number];

export interface Place {
  lesson: Lesson;
  tab: Tab;
  /** By search. */
  steps: number[];
  panels: Panel[];
  /** The player's position, which outlives a look at another tab. */
  bridges: Bridge[];
}

const UNMARKED = '-';

export function encodePlace({ lesson, tab, steps, panels, bridges }: Place): string {
  const { problem } = lesson;
  const fields = {
    mode: tab,
    step: steps.some((step) => step > 0) ? steps.join() : '',
    panel: panels.some((panel) => panel !== PANELS[0]) ? panels.join() : '',
    bridges: bridges.length > 0 && typeof problem !== 'string' ? encodeBridges(problem, bridges) : '',
  };
  return [
    encodeLesson(lesson),
    ...Object.entries(fields).flatMap(([key, text]) => (text ? `${key}=${text}` : [])),
  ].join('&');
}

/** Throws an `InputError` for an address that is damaged. */
export function decodePlace(address: string): Place {
  const fields = new URLSearchParams(address);
  const [mode, step, panel, bridges] = ['mode', 'step', 'panel', 'bridges'].map((key) => {
    const text = fields.get(key) ?? '';
    fields.delete(key);
    return text;
  });
  const lesson = decodeLesson(fields.toString());
  if (!/^(\d+(,\d+)?)?$/.test(step)) validator.refuse('step', 'a whole number for each search', step);
  return {
    lesson,
    tab: mode ? pick('mode', TABS, mode) : watchingTab(lesson),
    steps: step ? step.split(',').map(Number) : [],
    panels: panel ? panel.split(',').map((name) => pick('panel', PANELS, name)) : [],
    bridges: bridges && typeof lesson.problem !== 'string' ? decodeBridges(lesson.problem, bridges) : [],
  };
}

export function watchingTab({ setups }: Lesson): Tab {
  return setups.length > 1 ? 'Compare' : 'Watch';
}

function pick<Name extends string>(key: string, names: readonly Name[], text: string): Name {
  return names.find((name) => name === text) ?? validator.refuse(key, oneOf(names).expected, text);
}

/** One character an edge: its number of bridges, where 0 is a cross. */
function encodeBridges(puzzle: Puzzle, bridges: Bridge[]): string {
  const { lo, hi } = new Game({ puzzle, bridges }).scene;
  return Array.from(lo, (count, edge) => (count > 0 || hi?.[edge] === 0 ? count : UNMARKED)).join('');
}

function decodeBridges(puzzle: Puzzle, text: string): Bridge[] {
  const graph = new Graph(puzzle);
  if (!new RegExp(`^[${UNMARKED}0-4]{${graph.edgeCount}}$`).test(text))
    throw new InputError("Its bridges don't fit its board.");
  return [...text].flatMap((mark, edge) => (mark === UNMARKED ? [] : graph.bridge(edge, Number(mark))));
}

/** Browsers refuse a page that rewrites its address much more often than this. */
const MOST_WRITES = 40;
const PERIOD_MS = 15_000;

/** Writes the address at once, or in a flurry of changes a little later. */
export class AddressBar {
  private readonly writtenAt: number[] = [];
  private waiting: (() => string) | undefined;
  private timer: number | undefined;

  constructor() {
    // It is too late to change the address of a reload, so a write that still waits is left where `current` finds it.
    addEventListener('pagehide', () =>
      remember('address', this.waiting ? `${location.hash} ${this.waiting()}` : ''),
    );
  }

  /** The address that the page was opened at, or the one that was to replace it. */
  get current(): string {
    const [old, waiting] = recall('address')?.split(' ') ?? [];
    return waiting && old === location.hash ? waiting : location.hash.slice(1);
  }

  replace(address: () => string): void {
    this.waiting = address;
    while (this.writtenAt[0] < Date.now() - PERIOD_MS) this.writtenAt.shift();
    if (this.writtenAt.length < MOST_WRITES) this.flush();
    else this.timer ??= window.setTimeout(() => this.flush(), PERIOD_MS / MOST_WRITES);
  }

  /** Makes a place that Back returns from. */
  push(address: string): void {
    this.flush();
    if (location.hash !== `#${address}`) history.pushState(null, '', `#${address}`);
  }

  flush(): void {
    const address = this.waiting?.();
    this.forget();
    if (address === undefined || location.hash === `#${address}`) return;
    this.writtenAt.push(Date.now());
    history.replaceState(null, '', `#${address}`);
  }

  /** Drops a write that waits, when the browser has gone elsewhere. */
  forget(): void {
    clearTimeout(this.timer);
    this.waiting = this.timer = undefined;
  }
}
