// Watching searches in the playground.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encodeLesson } from '../../src/trace/lesson.js';
import { generate } from '../../src/index.js';
import { COURSE } from '../../src/web/course.js';
import { folderWith, hashi, ROOT } from '../support/cli.js';
import { lesson, open, PHONE } from '../support/playground.js';

const MARKUP = `<img src=x onerror=alert(1)>"$&.txt`;

test('it steps both ways, shows a cut, follows the tree and runs to the end', async () => {
  const { page, sees, click, press } = await open(lesson('Branch and cut'));
  await sees('.story', 'all islands end up connected');
  expect(await page.textContent('.status')).toBe('');
  expect(await page.getByRole('button', { name: 'Play' }).count()).toBe(1);
  await press('ArrowRight', 'ArrowRight');
  await sees('.story', 'y(E5–E7) = ½');
  expect(await page.locator('.node.open').count()).toBe(2);
  const picture = await page.innerHTML('.surface');
  await press('Shift+ArrowRight', 'ArrowLeft');
  expect(await page.innerHTML('.surface')).toBe(picture);
  await click('Next cut');
  await sees('.story', '= 0 < 1');
  expect(await page.locator('.surface .group').count()).toBe(16);
  await page.click('[data-step="0"] .glyph');
  await sees('.position', 'Step 0');
  await page.getByLabel('Steps a second').selectOption('200/s');
  await press(' ');
  await sees('.story', 'The puzzle is solved');
  await sees('.status', 'Solved');
  await click('Counts');
  await sees('.counters', '22/22');
});

test('pointing at a row of the LP marks it on the board', async () => {
  const { page, sees, click, press } = await open(lesson('The LP relaxation'));
  await click('Rows');
  await press('ArrowRight');
  await sees('tr.tight', 'Clue of C1');
  await page.locator('tr', { hasText: 'Clue of C1' }).hover();
  expect(await page.locator('.surface path.focus').count()).toBe(3);
  await page.hover('h1');
  expect(await page.locator('.surface .focus').count()).toBe(0);
});

test('the bounds meet, node selection can be switched, and the tree fills the window', async () => {
  const { page, sees, click, press, ready, audit } = await open(lesson('Bounds'));
  await press('End');
  await sees('.gap .legend', 'gap 0');
  await click('Enlarge');
  expect(await page.locator('.tree-view').boundingBox()).toMatchObject({ width: 1366, height: 768 });
  expect(await page.isVisible('.overview i')).toBe(true);
  await audit();
  await press('Escape');
  await click('Queue');
  await page.getByLabel('Node selection').selectOption('best-bound');
  await ready();
  await click('Next node');
  await sees('.panel table', 'Node 1');
  await sees('.setup-name', 'Best bound');
});

test("it compares two setups, and a reload and Back keep them, the step and a student's choice", async () => {
  const { page, sees, click, press, between, ready } = await open(lesson('Branch and cut'));
  await click('Settings');
  await page.getByLabel('I choose the branches').check();
  await ready();
  await press('ArrowRight');
  await page.mouse.click(...(await between(1, 2)));
  await sees('.story', 'You chose');
  await click('Compare');
  // Until the second search has reported, the last checkbox is the first search's.
  await ready();
  await click('Settings');
  await page.getByLabel('Weak constraint').last().uncheck();
  await page.reload();
  await sees('.formula', '(C1–E1)');
  await sees('.setup-name', 'Weak constraint: off');
  await click('Next lesson');
  await sees('.lesson', 'Farkas');
  for (let k = 0; k < 3; k++) await page.goBack();
  await sees('.one .story', 'You chose');
});

/** Each text on the page that is under 11 px as it is shown, and each part of a tree that its window clips. */
function illegible() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const faults = [];
  while (walker.nextNode()) {
    const { parentElement: element, textContent } = walker.currentNode;
    if (!textContent.trim() || !element.checkVisibility() || element.closest('title, .voice')) continue;
    const size = parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);
    if (size < 11) faults.push(`${size.toFixed(1)} px: ${textContent}`);
  }
  for (const tree of document.querySelectorAll('.tree-view:not(.large) .tree')) {
    const frame = tree.getBoundingClientRect();
    for (const part of tree.querySelectorAll('text, circle')) {
      const { left, right, top, bottom, width } = part.getBoundingClientRect();
      const outside = Math.max(
        frame.left - left,
        right - frame.right,
        frame.top - top,
        bottom - frame.bottom,
      );
      if (width > 0 && outside > 1) faults.push(`clipped: ${part.outerHTML}`);
    }
  }
  return faults;
}

test.each([
  ['a laptop', {}],
  ['a dark phone', { ...PHONE, colorScheme: 'dark' }],
])(
  'on %s every lesson fits and can be read, and axe-core finds no fault in any panel, mode or dialog',
  async (_, options) => {
    const { page, sees, click, press, ready, audit } = await open('', options);
    const { width, height } = page.viewportSize();
    for (const { name } of COURSE) {
      await sees('.lesson', name);
      await ready();
      await press('ArrowRight', 'ArrowRight');
      const size = await page.evaluate(() => [
        document.documentElement.scrollWidth,
        document.documentElement.scrollHeight,
      ]);
      expect(size).toEqual([width, options.hasTouch ? size[1] : height]);
      for (const board of await page.locator('.surface').all())
        expect((await board.boundingBox()).width).toBeGreaterThan(300);
      if (name === 'Learning from a conflict') await press('x');
      if (/deduction|relaxation|fractional|Which node|Strong|conflict|Cutting planes|formulation/.test(name))
        await audit();
      expect(await page.evaluate(illegible), name).toEqual([]);
      for (const tab of await page.getByRole('button', { name: 'Tree' }).all()) await tab.click();
      await press('End');
      expect(await page.evaluate(illegible), name).toEqual([]);
      if (name !== COURSE.at(-1).name) await click('Next lesson');
    }
    await click('Edit');
    await audit();
    await page.getByLabel('Lessons').selectOption({ index: 1 });
    for (const name of ['Queue', 'Settings', 'Play', 'Edit', 'Generate']) {
      await click(name);
      await audit();
      expect(await page.evaluate(illegible), name).toEqual([]);
    }
  },
);

test('on a phone the enlarged tree has the caption, and the buttons cover none of it', async () => {
  const { page, sees, click, press } = await open(lesson('Bounds'), PHONE);
  await press('End');
  await click('Enlarge');
  await sees('.large .story', '58 is the least length');
  const [bounds, buttons] = await Promise.all(
    ['.gap .legend', '.transport'].map((part) => page.locator(part).boundingBox()),
  );
  expect(bounds.y + bounds.height).toBeLessThanOrEqual(buttons.y);
  expect(buttons.y + buttons.height).toBeLessThanOrEqual(845);
});

test('Compare keeps its second settings through Watch, and gives the difference and the totals', async () => {
  const { page, sees, click, ready } = await open(lesson('Branch and cut'));
  await click('Compare');
  await ready();
  await click('Settings');
  await page.getByLabel('Weak constraint').last().uncheck();
  await click('Watch');
  await click('Compare');
  await sees('.setup-name', 'Weak constraint: off');
  await sees('.difference', /Weak constraint.* In all: \d+ against \d+ nodes/);
});

test('the focus stays on "Next lesson", and a reload keeps the theme', async () => {
  const { page, sees, click, press } = await open();
  await page.getByRole('button', { name: 'Next lesson' }).focus();
  await press('Enter', 'Enter');
  await sees('.lesson', COURSE[2].name);
  await click('Light or dark');
  await page.reload();
  await sees('.lesson', COURSE[2].name);
  expect(await page.evaluate(() => document.documentElement.style.colorScheme)).toBe('dark');
});

test("Watch and then Compare keeps a lesson's second search, and the queue marks the next node", async () => {
  const { page, sees, click, press, ready } = await open(`${lesson('Which node next?')}&panel=Queue,Queue`);
  await click('Watch');
  await page.reload();
  await click('Compare');
  await sees('.setup-name', 'Best bound');
  await ready();
  await press(...Array(5).fill('ArrowRight'));
  const next = await page.locator('tr.tight td:nth-child(2)').allTextContents();
  expect(next.join(', and ')).toBe(COURSE[10].answer);
  await click('Answer');
  await sees('.lesson', COURSE[10].answer);
});

test("after a step back, stepping on gives the solver's branch and not the student's old one", async () => {
  const { page, sees, press, between } = await open(`${lesson('Branch and cut')}&choices=`);
  await press('ArrowRight');
  await page.mouse.click(...(await between(1, 2)));
  await sees('.story', 'You chose');
  await press('ArrowLeft', 'ArrowRight');
  await sees('.story', 'y(E5–E7) = ½');
});

test('a program is pasted, edited, watched in its own names and branched on by hand', async () => {
  const { page, sees, click, press, paste, ready } = await open('board=3/1/1g1');
  await paste(readFileSync(join(ROOT, 'examples/cargo.lp'), 'utf8'));
  await sees('.story', 'maximise 41 a + 50 b');
  expect(await page.isVisible('.plane')).toBe(false);
  await click('Edit');
  await page.fill('textarea.source', 'max\n 3 p + 2 q\nst\n fit: 2 p + 2 q <= 7 7');
  await sees('.story', 'Line 4');
  await page.fill(
    'textarea.source',
    'max\n 3 p + 2 q\nst\n fit: 2 p + 2 q <= 7\n few: 2 p <= 3.5\ngeneral\n p q\nend',
  );
  await click('Watch');
  await click('Settings');
  await page.getByLabel('I choose the branches').check();
  await ready();
  await press('ArrowRight');
  await click('Tableau');
  await sees('.tableau', '7/4');
  await page.locator('.values tr', { hasText: 'q' }).click();
  await sees('.story .formula', 'q ≤ 1 or q ≥ 2');
  await page.locator('.plane .lost').waitFor();
  await page.reload();
  await sees('.story', 'You chose');
  await press('End');
  await sees('.story', '7 is the optimum');
});

test("hashi trace writes a page that shows a plug-in's steps, and its link has no code", async () => {
  const cwd = folderWith({});
  const inRoot = (path) => join(ROOT, 'examples', path);
  const args = [inRoot('cargo.lp'), '--strategy', 'textbook', '--plugin', inRoot('plugins/covers.js')];
  expect(hashi(['trace', ...args, '--out', 'a.html'], { cwd }).status).toBe(0);
  const { page, sees, click, press } = await open('', { file: join(cwd, 'a.html') });
  await press('c');
  await page.reload();
  await sees('.story', 'My covers');
  await sees('.setup-name', 'recorded with covers.js');
  expect(page.url()).not.toMatch(/cover|separate/);
  await click('Settings');
  await page.getByLabel('Propagation').check();
  expect(await page.textContent('.setup-name')).toBe('textbook · Propagation');
});

test('a pasted board with two readings is settled by choosing its format', async () => {
  const { page, sees, click } = await open('board=3/1/1g1');
  await click('Open');
  await page.fill('textarea', '0 0 2\n0 2 2\n2 0 1');
  await click('Open', 'dialog[open]');
  await sees('.problem', 'the format “islands”');
  await page.selectOption('dialog[open] select', 'grid');
  await sees('.story', '5 islands');
});

test('bad input is explained, and markup in a name stays text', async () => {
  const { page, sees, click, press } = await open('board=3/1/1g1&strategy=<b>');
  await sees('.banner', 'but is "<b>"');
  await click('Open');
  await page.fill('textarea', '1.1\n.~.');
  await click('Open', 'dialog[open]');
  await sees('.problem', 'Line 2, column 2');
  await press('Escape');
  expect(await page.locator('dialog[open]').count()).toBe(0);
  await page.setInputFiles('[type=file]', {
    name: MARKUP,
    mimeType: 'text/plain',
    buffer: Buffer.from('2.2'),
  });
  await sees('.story', '2 islands');
  expect(await page.textContent('.name')).toBe(MARKUP);
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(['1.2.1'], 'dropped.txt'));
    return data;
  });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await sees('.story', '3 islands');
});

test('hashi trace writes the page with the puzzle and the options loaded', async () => {
  const cwd = folderWith({ [MARKUP]: '1.2.1\n' });
  expect(hashi(['trace', MARKUP, '--strategy', 'learn', '--out', 'a.html'], { cwd }).status).toBe(0);
  const { page, sees } = await open('', { file: join(cwd, 'a.html') });
  await sees('.story', '3 islands');
  expect(await page.textContent('.name')).toBe(MARKUP);
  expect(await page.textContent('.setup-name')).toBe('learn');
});

test('a very long search on 400 islands keeps its first part, and can be scrubbed and stopped', async () => {
  const { puzzle } = generate({ islands: 400, beta: 0.25 });
  const setups = [{ options: { strategy: 'propagate', rules: [] } }];
  const { page, sees, press } = await open(encodeLesson({ name: 'Long', problem: puzzle, setups }), {
    waits: false,
  });
  await sees('.notice', 'only its first');
  await press('End', 'Escape');
  await sees('.status', 'Stopped');
  await page.getByRole('slider').fill('20000');
  await sees('.position', 'Step 20,000');
  await sees('.remark', 'the newest');
});
