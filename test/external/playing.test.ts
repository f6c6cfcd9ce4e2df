// Playing, editing, generating and opening boards in the playground.
import { expect, test } from 'vitest';
import { applyMove, generate, hint, write } from '../../src/index.js';
import { withCellNames } from '../../src/web/scene/phrases.js';
import { open, PHONE } from '../support/playground.js';

/** Islands 0 and 3 are above and below the middle, and 1 and 2 to its sides. */
const CROSS = '.1.\n1.1\n.1.';
const ROW = '2.3.1';
const SQUARE = '3...3\n.....\n.....\n.....\n3...3';

async function playing(text, options) {
  const tools = await open('board=3/1/1g1', options);
  const { page, paste, click, between } = tools;
  await paste(text);
  await click('Play', 'header');
  return {
    ...tools,
    tapBetween: async (a, b) => page.mouse.click(...(await between(a, b))),
    tapIsland: async (k) => page.mouse.click(...(await tools.island(k))),
    /** How many lines of bridges are drawn. */
    lines: () =>
      page.evaluate(
        () => document.querySelector('.surface .bridges')?.getAttribute('d').split('M').length - 1 || 0,
      ),
    focused: () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.labels?.[0].textContent),
  };
}

test('Generate asks for a size and a difficulty, and gives a graded puzzle with one solution', async () => {
  const { page, sees, click } = await playing(ROW);
  await click('Generate');
  expect(await page.getByLabel('Islands').isVisible()).toBe(false);
  await page.getByLabel('Size').selectOption('7×7');
  await page.getByLabel('Difficulty').selectOption('hard');
  await click('Generate', 'dialog[open]');
  await sees('.name', '7×7 hard, seed 1');
  await sees('.grade', 'Difficulty: hard.');
});

test("Generate also follows the paper's recipe", async () => {
  const { page, sees, click } = await open('board=3/1/1g1');
  await click('Generate');
  await page.getByLabel('Kind').selectOption({ index: 1 });
  await page.getByLabel('Exactly one solution').check();
  await click('Generate', 'dialog[open]');
  await sees('.story', '30 islands');
});

test('an edit keeps the bridges that still fit, and Undo restores the rest', async () => {
  const { sees, click, press, tapBetween, tapIsland, lines } = await playing(ROW);
  await tapBetween(0, 1);
  await tapBetween(1, 2);
  await click('Edit');
  await tapIsland(0);
  await press('1');
  await click('Play', 'header');
  expect(await lines()).toBe(2);
  await click('Edit');
  await click('Erase');
  await tapIsland(2);
  await sees('.story', 'took away 1 mark');
  await click('Play', 'header');
  expect(await lines()).toBe(1);
  await click('Undo');
  expect(await lines()).toBe(2);
});

test('in Edit a click and a digit set a clue, Tab goes to the next field, and a fresh start is empty', async () => {
  const { page, sees, click, press, ready, tapIsland, focused } = await playing(ROW);
  const clues = () => page.locator('.surface .clues text').allTextContents();
  await click('Edit');
  await tapIsland(1);
  await press('7');
  expect(await clues()).toEqual(['2', '7', '1']);
  await page.getByLabel('Rows').fill('4');
  await press('Tab');
  expect(await focused()).toBe('Columns');
  await press('6', 'Tab');
  expect(await page.getByLabel('Columns').inputValue()).toBe('6');
  expect(await clues()).toEqual(['2', '7', '1']);
  await click('Watch');
  await ready();
  await press('End');
  await sees('.status', 'No solution');
  await click('Edit');
  await click('Start afresh');
  expect(await clues()).toEqual([]);
});

test('Tab leaves the seed of a search for the next field', async () => {
  const { page, click, press, ready, focused } = await playing(ROW);
  await click('Watch');
  await click('Settings');
  await page.locator('main').getByLabel('Seed').fill('5');
  await press('Tab');
  await ready();
  expect(await focused()).not.toBe('Seed');
  expect(await page.evaluate(() => document.activeElement.tagName)).not.toBe('BODY');
});

test('a second board in Open replaces the first, and a broken paste appears there with its error', async () => {
  const { page, sees, click, press, paste } = await open('board=3/1/1g1');
  for (const [text, islands] of [
    [ROW, '3 islands'],
    ['2...2', '2 islands'],
  ]) {
    await click('Open');
    await page.locator('dialog textarea').focus();
    await page.keyboard.insertText(text);
    await click('Open', 'dialog[open]');
    await sees('.story', islands);
  }
  await paste('1.1\n.~.');
  await sees('dialog[open] .problem', 'Line 2, column 2');
  expect(await page.inputValue('dialog textarea')).toBe('1.1\n.~.');
  await press('Escape');
});

test("Open takes the page's own link, and its messages use the page's words", async () => {
  const { page, sees, paste, press, tapBetween, lines } = await playing(ROW);
  await tapBetween(0, 1);
  await page.waitForURL(/bridges=/);
  const link = page.url();
  await paste(SQUARE);
  expect(await lines()).toBe(0);
  await paste(link);
  expect(await lines()).toBe(1);
  for (const [text, words] of [
    ['9.9', 'Bridges a pair'],
    ['3x3m2:1a1c1a1\n3x3m2:2a2c2a2', 'Number of the puzzle'],
  ]) {
    await paste(text);
    await sees('dialog[open]', words);
    expect(await page.textContent('dialog[open] .problem')).not.toMatch(/maxBridges|parseAll/);
    await press('Escape');
  }
});

test('with a mistyped clue, Check and Hint say where, and what would mend it', async () => {
  const { sees, click } = await playing('2.4.1');
  for (const name of ['Check', 'Hint']) {
    await click(name);
    await sees('.story h2', name);
    await sees('.story', 'Changing the 4 at C1 to 3 would make it solvable');
  }
});

test('crossing bridges and an overloaded island are marked and named at once', async () => {
  const { page, sees, press } = await playing(CROSS);
  await press('ArrowRight', 'ArrowRight', 'Shift+ArrowDown', 'ArrowDown', 'ArrowLeft', 'Shift+ArrowRight');
  await sees('.story', /Bridges cross at B2(?=.*B1 and B3)(?=.*A2 and C2)/);
  expect(await page.locator('.surface .label.conflict').count()).toBe(2);
  await press('z', 'z', 'Shift+ArrowRight', 'Shift+ArrowRight');
  await sees('.story', 'The 1 at A2 has 2 bridges');
  expect(await page.locator('.surface .overfull').count()).toBeGreaterThan(0);
});

test('Play names a group that is cut off, speaks its moves, and a reload keeps the latest', async () => {
  const { page, sees, press, lines } = await playing('1.1\n...\n1.1');
  await press('ArrowRight');
  await sees('.voice', 'A1, island 1, has 0 bridges');
  await press('Shift+ArrowRight');
  await page.reload();
  await sees('.story', 'The group of 2 islands at A1');
  expect(await lines()).toBe(1);
});

test('on a phone a long hint is in view, one step at a time', async () => {
  const { puzzle } = generate({ rows: 7, cols: 7, difficulty: 'expert' });
  let bridges = [];
  for (let next = hint(puzzle); !next.steps.some(({ chain }) => chain); next = hint(puzzle, bridges))
    bridges = applyMove(puzzle, bridges, next.bridges);
  const { page, sees, click } = await playing(write(puzzle, 'json', { bridges }), PHONE);
  await click('Hint');
  await sees('.notice', 'Step 1 of');
  const steps = Number(/of (\d+)/.exec(await page.textContent('.notice'))[1]);
  const sentences = [];
  for (let step = 1; step <= steps; step++) {
    for (const part of ['.story', '.notice', '.surface']) {
      const { y, height } = await page.locator(part).boundingBox();
      expect(y >= -1 && y + height <= 845, `${part} at step ${step}`).toBe(true);
    }
    sentences.push(await page.textContent('.story p'));
    if (step < steps) await click('Next step');
  }
  expect(sentences.join(' ')).toBe(withCellNames(hint(puzzle, bridges).message));
});

test('a hint stays until a move, a key draws it, and the focus stays after its button', async () => {
  const { page, sees, press, lines } = await playing(SQUARE);
  await press('h');
  await sees('.story', 'A1');
  await press('ArrowRight', 'ArrowDown');
  await sees('.story h2', 'Hint');
  await press('d');
  expect(await lines()).toBe(2);
  await press('h');
  await sees('.story', 'so it gets');
  await page.getByRole('button', { name: 'Draw the hint' }).focus();
  await press('Enter');
  expect(await page.evaluate(() => document.activeElement.closest('.side') !== null)).toBe(true);
});

test('a click selects an island and one on its neighbour builds, and a tap beside a bridge changes it', async () => {
  const { page, sees, between, tapIsland, lines } = await playing(CROSS.replaceAll('1', '2'));
  await tapIsland(1);
  await sees('.voice', 'A2 selected');
  expect(await lines()).toBe(0);
  await tapIsland(2);
  await sees('.voice', 'A2 to C2: 1 bridge');
  const [x, y] = await between(1, 2);
  await page.mouse.click(x, y + 3);
  await sees('.voice', 'A2 to C2: 2 bridges');
});

test('on a phone it is played by drag, tap and keys, with undo, check and hint', async () => {
  const { page, sees, click, press, island, between } = await playing(ROW, PHONE);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await page.touchscreen.tap(...(await between(1, 2)));
  await page.touchscreen.tap(...(await between(1, 2)));
  await click('Check');
  await sees('.story', "can't be finished");
  await click('Undo');
  await page.mouse.move(...(await island(0)));
  await page.mouse.down();
  await page.mouse.move(...(await island(1)));
  await page.mouse.up();
  await click('Hint');
  await click('Draw the hint');
  await sees('.story', 'Solved');
  await press('z', 'ArrowRight', 'Shift+ArrowRight');
  await sees('.story', 'Solved');
});
