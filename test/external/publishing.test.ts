// What a publisher makes, in a real browser: the printed booklet, and the example game on the packed package.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BoardGeometry } from '../../src/hashi/render/geometry.js';
import { generate } from '../../src/index.js';
import { emptyProject } from '../package/install.js';
import { launchChromium, openPage } from '../support/browser.js';
import { folderWith, hashi, ROOT } from '../support/cli.js';

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

const TITLE = '</title><script>alert(1)</script> & "Co" '.repeat(4).trim();

test.each([
  ['--rows 9 --cols 9 --count 13', 3 + 2],
  ['--rows 30 --cols 7 --count 7 --per-page 5', 2 + 2],
  ['--rows 25 --cols 25 --count 2 --per-page 1', 2 + 1],
])('a booklet of %s prints whole pages on A4 and Letter', async (flags, pages) => {
  const out = join(folderWith(), 'book.html');
  expect(hashi(['generate', ...flags.split(' '), '--seed', '1', '--title', TITLE, '--out', out]).status).toBe(
    0,
  );
  const { page, faults } = await openPage(browser, pathToFileURL(out).href);
  expect([await page.title(), await page.textContent('h1')]).toEqual([TITLE, TITLE]);
  await page.emulateMedia({ media: 'print' });
  const spilling = await page.$$eval('figure svg', (boards) =>
    boards.filter((board) => {
      const [inner, outer] = [board, board.closest('.boards')].map((box) => box.getBoundingClientRect());
      return inner.height < 100 || inner.bottom > outer.bottom + 1 || inner.right > outer.right + 1;
    }),
  );
  expect(spilling).toEqual([]);
  const scales = await page.$$eval('figure svg', (boards) =>
    boards.map((board) => board.getScreenCTM().a.toFixed(2)),
  );
  // The puzzles come first, and then as many solutions.
  for (const part of [scales.slice(0, scales.length / 2), scales.slice(scales.length / 2)])
    expect(new Set(part).size).toBe(1);
  expect(await page.locator('.page').count()).toBe(pages);
  for (const format of ['A4', 'Letter']) {
    expect((await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(pages);
  }
  expect(faults).toEqual([]);
});

describe('the daily puzzle', () => {
  const project = emptyProject();
  beforeAll(() => {
    project.installPacked();
    cpSync(join(ROOT, 'examples/daily'), project.folder, { recursive: true });
    buildSync({
      absWorkingDir: project.folder,
      entryPoints: ['game.js'],
      bundle: true,
      outfile: 'bundle.js',
    });
  }, 120_000);

  test('is played to its end by clicks and a hint, and survives a reload', async () => {
    const url = pathToFileURL(join(project.folder, 'index.html'));
    const { page, faults } = await openPage(browser, `${url}?date=2026-03-02`);
    expect(await page.textContent('#about')).toBe('2026-03-02 · 7×7 · easy');
    const seed = Date.parse('2026-03-02') / 86_400_000;
    const { puzzle, solution } = generate({ rows: 7, cols: 7, difficulty: 'easy', seed });
    const geometry = new BoardGeometry(puzzle);
    const { a, e, f } = await page.$eval('#board .targets', (layer) => {
      const { a, e, f } = layer.getScreenCTM();
      return { a, e, f };
    });
    const click = ({ from, to }, button = 'left') => {
      const { x, y } = geometry.markPoint(from, to);
      return page.mouse.click(e + a * x, f + a * y, { button });
    };

    for (const key of ['Tab', 'Enter', 'Enter']) await page.keyboard.press(key);
    expect(await page.getAttribute(':focus', 'aria-label')).toMatch(/^2 bridges between row/);
    await page.keyboard.press('Enter');

    await click(solution[0], 'right');
    await page.click('#check');
    expect(await page.textContent('#message')).toContain("can't be finished");
    await click(solution[0], 'right');
    await page.click('#hint');
    expect(await page.locator('.highlight .new-bridges').count()).toBe(1);
    await page.click('#accept');
    expect(await page.locator('path.bridges').count()).toBe(1);
    await page.click('#undo');

    for (const bridge of solution) for (let k = 0; k < bridge.count; k++) await click(bridge);
    expect(await page.textContent('#message')).toContain('Solved');
    await page.reload();
    expect(await page.textContent('#message')).toContain('Solved');
    expect(faults).toEqual([
      `request: ${new URL('bundle.js', url)}`,
      `request: ${new URL('bundle.js', url)}`,
    ]);
  });
});
