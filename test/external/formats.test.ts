// Our readers against files as people saved them, and our writers against the programs that own the formats.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, count } from '../../src/hashi/analysis/index.js';
import { adviceOnRules } from '../../src/hashi/analysis/other-rules.js';
import { parse, parseAll, parsePosition, write } from '../../src/hashi/formats/index.js';
import { solve } from '../../src/hashi/solver/solve.js';
import { runTask } from '../../src/support/task.js';
import { positions, puzzleOf } from '../formats/samples.js';
import { sharedPath } from '../support/shared.js';

const pzpr = createRequire(import.meta.url)('pzpr');
const readShared = (path) => readFileSync(sharedPath('puzzles', path));
const linesOf = (text) => text.toString().trim().split('\n');
const published = linesOf(readShared('published.jsonl')).map((line) => JSON.parse(line).problem);

describe('shared samples', () => {
  const expected = linesOf(readShared('formats/expected.tsv'))
    .slice(1)
    .map((line) => line.split('\t'));

  test.each(expected)('%s', (file, flags, ...figures) => {
    const rules = flags
      ? {
          maxBridges: Number(/--max-bridges (\d)/.exec(flags)[1]),
          connected: !flags.includes('--allow-disconnected'),
        }
      : {};
    const puzzle = parse(readShared(`formats/${file}`), { rules });
    const clueSum = puzzle.islands.reduce((sum, { clue }) => sum + (clue ?? 0), 0);
    expect([puzzle.rows, puzzle.cols, puzzle.islands.length, clueSum]).toEqual(
      figures.slice(0, 4).map(Number),
    );
    expect(parse(readShared(`formats/${file}`), { rules, fileName: file })).toEqual(puzzle);
  });

  test.each(expected.map(([file]) => file).filter((file) => /\.sol\.|solved/.test(file)))(
    '%s carries bridges of its solution',
    (file) => {
      const { puzzle, bridges } = parsePosition(readShared(`formats/${file}`));
      const drawn = bridges.filter(({ count }) => count > 0);
      expect(drawn).not.toEqual([]);
      expect(solve(puzzle).bridges).toEqual(expect.arrayContaining(drawn));
    },
  );

  test('every published puzzle has the size and clues of its text', () => {
    expect(published).toHaveLength(304);
    expect(parseAll(readShared('published.jsonl')).map(({ puzzle }) => puzzle)).toEqual(
      published.map((text) => parse(text)),
    );
    for (const problem of published) {
      const { rows, cols, islands } = parse(problem);
      expect([rows, cols, ...islands.map(({ clue }) => clue)]).toEqual(problem.match(/\d+/g).map(Number));
    }
  });
});

describe.each(['pasted', 'doubtful'])('%s boards', (folder) => {
  const expected = linesOf(readShared(`${folder}/expected.tsv`))
    .slice(1)
    .map((line) => line.split('\t'));
  /** What each file that is not read must be told. */
  const CAUSES = {
    'count-max-dirs.txt': 'list of islands',
    'double-semicolon.csv': 'but found "3020',
    'flat.json': 'a list for each row',
    'drawing.svg': 'SVG',
    'grid.txt.gz': 'binary data',
    'photo.png': 'binary data',
    'run-lengths.txt': 'but found "k"',
    'cut-off.url': 'has 11 of the 15 cells',
    'title-like-a-row.txt': /Line 1.*may hold a row/,
    'title-with-a-date.txt': /Line 1.*may hold a row/,
    'first-row-after-label.txt': /Line 1.*may hold a row/,
    'trimmed.tsv': /Line 3.*may be water/,
    'board-and-answer.py': /Line 7.*the answer/,
  };

  test.each(expected)('%s: %s', (file, outcome, boards, solutions) => {
    const bytes = readShared(`${folder}/${file}`);
    if (outcome === 'refuse' || outcome === 'ask') return expect(() => parseAll(bytes)).toThrow(CAUSES[file]);
    const options = {};
    if (file.startsWith('three-bridges')) {
      expect(runTask(adviceOnRules(parse(bytes)))).toEqual([expect.stringContaining('maxBridges: 3')]);
      options.rules = { maxBridges: 3 };
    } else if (outcome === 'point') {
      options.format = file.startsWith('triples') ? 'islands' : 'labelled';
      expect(() => parseAll(bytes)).toThrow(`format: '${options.format}' or format: 'grid'`);
    }
    const positions = parseAll(bytes, options);
    expect(positions.map(({ puzzle }) => puzzle)).toMatchObject(
      boards.split(' ').map((board) => ({ ...puzzleOf(board.split('/')), rules: {} })),
    );
    expect(positions.map(({ puzzle }) => count(puzzle).count).join(' ')).toBe(solutions);
    if (outcome === 'solved') expect(check(positions[0].puzzle, positions[0].bridges).status).toBe('solved');
  });
});

describe('pzpr', () => {
  const open = (text) => new pzpr.Puzzle().open(text.trim());

  test('opens our URLs and files, and we read what it writes', () => {
    const property = fc.property(positions('?'), ({ puzzle, bridges }) => {
      const { rules } = puzzle;
      const fromUrl = open(write(puzzle, 'puzzlink'));
      const islands = Array.from(fromUrl.board.cell)
        .filter(({ qnum }) => qnum !== -1)
        .map(({ bx, by, qnum }) => ({ row: by >> 1, col: bx >> 1, clue: qnum === -2 ? null : qnum }));
      expect({ rows: fromUrl.board.rows, cols: fromUrl.board.cols, islands, rules }).toEqual(puzzle);
      expect(parse(fromUrl.getURL(), { rules })).toEqual(puzzle);
      const fromFile = open(write(puzzle, 'pzprv3', { bridges }));
      expect(parsePosition(fromFile.getFileData(), { rules })).toEqual({ puzzle, bridges });
    });
    fc.assert(property, { seed: 5, numRuns: 100 });
  });

  test('accepts our solutions, and not one with a bridge missing', () => {
    for (const problem of published.filter((_, k) => k % 8 === 0)) {
      const puzzle = parse(problem);
      const { bridges } = solve(puzzle);
      expect(open(write(puzzle, 'pzprv3', { bridges })).check(true).complete).toBe(true);
      expect(open(write(puzzle, 'pzprv3', { bridges: bridges.slice(1) })).check(true).complete).toBe(false);
    }
  });
});

describe("Tatham's Bridges", () => {
  const options = {
    encoding: 'utf8',
    env: { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/games` },
  };

  test.each(['m1', 'm2', 'm3', 'm4', 'm1L', 'm2L', 'm3L', 'm4L'])(
    'games with %s are solved and written back',
    (variant) => {
      const ids = linesOf(execFileSync('sgt-bridges', ['--generate', '5', `11x9${variant}#5`], options));
      expect(ids).toHaveLength(5);
      for (const id of ids) {
        const puzzle = parse(id);
        expect(puzzle.rules).toEqual({
          maxBridges: Number(variant[1]),
          connected: true,
          loops: !variant.includes('L'),
        });
        expect(solve(puzzle).status).toBe('solved');
        expect(write(puzzle, 'tatham').trim()).toBe(id);
      }
    },
  );

  test.each([
    '1.1\n...\n...',
    '11.\n...\n...',
    '1..\n1..\n...',
    '..1\n1..\n...',
    '1.1\n...',
    '1..\n...\n...',
  ])('refuses %j exactly if we warn of it', (grid) => {
    let warned = false;
    const input = write(parse(grid), 'tatham', { onWarning: () => (warned = true) });
    const { status, error } = spawnSync('sgt-bridges', ['--print', '1x1'], { ...options, input });
    expect(error).toBeUndefined();
    expect(status !== 0).toBe(warned);
  });
});
