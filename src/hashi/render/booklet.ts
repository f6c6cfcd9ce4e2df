/** A book of puzzles as one HTML file, made to be printed: numbered puzzles first, and their answers at the back. */
import type { Difficulty } from '../analysis/difficulty.js';
import type { Bridge, Puzzle, Rules } from '../puzzle/puzzle.js';
import { counted } from '../puzzle/words.js';
import { container, element, escapeMarkup } from './markup.js';
import { renderSvg } from './svg.js';

export interface BookletEntry {
  puzzle: Puzzle;
  solution: readonly Bridge[];
  difficulty: Difficulty | undefined;
}

export interface BookletOptions {
  title?: string;
  /** Default: as many as leave room for a pencil. */
  perPage?: number;
}

export const MOST_PER_PAGE = 12;
/** In characters. A longer title would crowd the puzzles off the first page. */
export const LONGEST_TITLE = 200;

/** In millimetres, as are the sizes below. It fits both A4 and Letter, within the margins of common printers. */
const PAGE = { width: 180, height: 245 };
/** What the heading and the foot of a page take, and the caption and the gap of a board. */
const PAGE_TEXT = 20;
const BOARD_TEXT = 12;
const GAP = 6;
/** The least distance from one cell to the next, for a puzzle to draw in and for an answer to look up. */
const PUZZLE_CELL = 6.5;
const ANSWER_CELL = 4;

// Containment makes a page one unbreakable box. Otherwise Chromium looks for breaks before it shrinks the boards.
const STYLE = `
@page { margin: 12mm; }
body { margin: 0; color: #000; background: #fff; font: 11pt/1.3 Helvetica, Arial, sans-serif; }
.page { display: flex; flex-direction: column; gap: 4mm; width: ${PAGE.width}mm; height: ${PAGE.height}mm; margin: auto; contain: size; }
.page + .page { break-before: page; }
h1, h2, p, figure { margin: 0; }
h1, h2, header p { text-align: center; overflow-wrap: anywhere; }
header p { margin-top: 2mm; font-size: 9.5pt; }
.boards { flex: 1; min-height: 0; display: grid; gap: ${GAP}mm; }
figure { display: flex; flex-direction: column; }
figcaption { text-align: center; }
figure svg { flex: 0 1 auto; min-height: 0; width: 100%; height: auto; }
.grid { stroke: #ccc; }
.bridges { stroke: #000; }
footer { display: flex; justify-content: space-between; gap: 8mm; font-size: 9pt; white-space: nowrap; }
footer bdi { overflow: hidden; text-overflow: ellipsis; }
@media screen { .page { padding: 12mm; border-bottom: 1px solid #ccc; } }
`;

/** The entries have the same rules, and there is at least one. The pages are laid out for the size of the first. */
export function renderBooklet(entries: readonly BookletEntry[], options: BookletOptions): string {
  const [{ puzzle }] = entries;
  const { title = 'Hashi', perPage = mostThatFit(puzzle, PUZZLE_CELL, [2, 4, 6]) } = options;
  const answersPerPage = Math.max(perPage, mostThatFit(puzzle, ANSWER_CELL, [2, 4, 6, 9, MOST_PER_PAGE]));
  const name = escapeMarkup(title);
  const front = element('h1', { dir: 'auto' }, name) + element('p', {}, describeRules(puzzle.rules));
  const puzzles = entries.map((entry, k) => figure(entry, k + 1, []));
  const answers = entries.map((entry, k) => figure(entry, k + 1, entry.solution));
  const pages = [
    ...paginate(front, puzzles, perPage, puzzle),
    ...paginate(element('h2', {}, 'Answers'), answers, answersPerPage, puzzle),
  ].map((content, k) => {
    const footer = element('footer', {}, element('bdi', {}, name) + element('span', {}, String(k + 1)));
    return container('section', { class: 'page' }, [content, footer]);
  });
  const head = [
    element('meta', { charset: 'utf-8' }),
    element('title', {}, name),
    element('style', {}, STYLE),
  ];
  return `<!doctype html>\n${container('html', { lang: 'en' }, [container('head', {}, head), container('body', {}, pages)])}\n`;
}

function figure({ puzzle, difficulty }: BookletEntry, number: number, bridges: readonly Bridge[]): string {
  const parts = [element('b', {}, `No. ${number}`), `${puzzle.rows}×${puzzle.cols}`, difficulty];
  const caption = element('figcaption', {}, parts.filter(Boolean).join(' · '));
  return container('figure', {}, [caption, renderSvg(puzzle, { bridges })]);
}

/**
 * The content of each page of one part of the book. The heading shows on the first, and takes its room on all, so that
 * the boards have one size.
 */
function paginate(heading: string, figures: readonly string[], perPage: number, puzzle: Puzzle): string[] {
  const { across, down } = arrange(puzzle, perPage);
  const style = `grid-template: repeat(${down}, minmax(0, 1fr)) / repeat(${across}, minmax(0, 1fr))`;
  return Array.from({ length: Math.ceil(figures.length / perPage) }, (_, page) => {
    const boards = container(
      'div',
      { class: 'boards', style },
      figures.slice(page * perPage, (page + 1) * perPage),
    );
    return element('header', page === 0 ? {} : { style: 'visibility: hidden' }, heading) + boards;
  });
}

/** The rows and columns of boards that give a page of them the largest cells. */
function arrange({ rows, cols }: Puzzle, perPage: number): { across: number; down: number; cell: number } {
  const ways = Array.from({ length: perPage }, (_, k) => {
    const [across, down] = [k + 1, Math.ceil(perPage / (k + 1))];
    const [width, height] = [
      (PAGE.width + GAP) / across - GAP,
      (PAGE.height - PAGE_TEXT) / down - BOARD_TEXT,
    ];
    return { across, down, cell: Math.min(width / cols, height / rows) };
  });
  return ways.reduce((best, way) => (way.cell > best.cell ? way : best));
}

function mostThatFit(puzzle: Puzzle, cell: number, choices: readonly number[]): number {
  return choices.findLast((perPage) => arrange(puzzle, perPage).cell >= cell) ?? 1;
}

function describeRules({ maxBridges, connected, loops }: Rules): string {
  return [
    'Give each island as many bridges as its number says.',
    `Bridges run across or down and never cross, and two islands share at most ${counted(maxBridges, 'bridge')}.`,
    ...(connected ? ['All islands must be joined into one group.'] : []),
    ...(loops ? [] : ['No bridges may form a loop.']),
  ].join(' ');
}
