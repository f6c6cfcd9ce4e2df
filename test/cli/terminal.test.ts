import { WriteStream } from 'node:tty';
import { afterEach, expect, test, vi } from 'vitest';
import { drawMarked, writeToFit } from '../../src/cli/terminal/marked-board.js';
import { clearProgress, paint, showProgress } from '../../src/cli/terminal/screen.js';
import { formatTable } from '../../src/cli/terminal/table.js';
import { generate, parse, solve, write } from '../../src/index.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

test('a table sets labels left and figures right, and its cells stay text', () => {
  const rows = [
    ['name', 'calls'],
    ['a\x1b', 1234567],
  ];
  expect(formatTable(rows)).toBe('name      calls\na\ufffd    1,234,567\n');
});

const TERMINAL = { isTTY: true, hasColors: WriteStream.prototype.hasColors };

test('there is no colour in a pipe or under NO_COLOR, unless that is empty', () => {
  const painted = (stream, NO_COLOR) => {
    vi.stubGlobal('process', { ...process, env: { TERM: 'xterm', NO_COLOR } });
    return paint(stream, 'red', 'x');
  };
  expect(painted({ isTTY: false })).toBe('x');
  expect(painted(TERMINAL, '1')).toBe('x');
  expect(painted(TERMINAL, '')).toBe('\x1b[31mx\x1b[39m');
});

test('the progress line waits for a long run, fits the terminal and is erased once', () => {
  const written = [];
  let seconds = 0.1;
  const stderr = { isTTY: true, columns: 6, write: (text) => written.push(text) };
  vi.stubGlobal('process', { ...process, env: {}, uptime: () => seconds, stderr });
  showProgress(() => 'too early');
  seconds = 1;
  showProgress(() => 'long enough');
  showProgress(() => 'too soon');
  clearProgress();
  clearProgress();
  expect(written).toEqual(['\r\x1b[Klong ', '\r\x1b[K']);
});

const inWindow = (columns) =>
  vi.stubGlobal('process', { ...process, env: { NO_COLOR: '1' }, stdout: { ...TERMINAL, columns } });

test('a board that is too wide for the window is drawn compactly, but never in a file', () => {
  const puzzle = parse('2.4..1\n......\n1.2...');
  const { bridges } = solve(puzzle);
  inWindow(17);
  expect(writeToFit(puzzle, 'ascii', { bridges })).toBe(
    ['    1 2 3 4 5 6', '', '1   2---4-----1', '2   | . H . . .', '3   1 . 2 . . .', ''].join('\n'),
  );
  expect(writeToFit(puzzle, 'text', { bridges }, 'file.txt')).toBe(write(puzzle, 'text', { bridges }));
});

test.each([1, 2, 4])(
  'with %i bridges a pair, every window shows every clue and no line wraps',
  (maxBridges) => {
    const { puzzle, solution } = generate({ islands: 60, rows: 6, cols: 45, rules: { maxBridges } });
    const clues = puzzle.islands.map(({ clue }) => clue).sort();
    for (let columns = 20; columns < 190; columns += 7) {
      inWindow(columns);
      const lines = drawMarked(
        { puzzle, bridges: solution },
        { islands: puzzle.islands, colour: 'red' },
      ).split('\n');
      expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(columns);
      const shown = lines.flatMap((line) => (/^\d/.test(line) ? (line.slice(1).match(/\d+/g) ?? []) : []));
      expect(shown.map(Number).sort()).toEqual(clues);
    }
  },
);
