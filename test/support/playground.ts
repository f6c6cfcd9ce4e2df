// The built page in a real Chromium, from disk. Every test also fails on a console error or a network request.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { encodeLesson } from '../../src/trace/lesson.js';
import { COURSE } from '../../src/web/course.js';
import { launchChromium, openPage } from './browser.js';
import { ROOT } from './cli.js';

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };
export const lesson = (name) => encodeLesson(COURSE.find((lesson) => lesson.name === name).load());
let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

export async function open(
  address = '',
  { file = join(ROOT, 'dist/playground.html'), waits = true, ...options } = {},
) {
  const { page, faults } = await openPage(browser, `${pathToFileURL(file)}#${address}`, options);
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  const sees = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
  const click = (name, within = 'body') =>
    page.locator(within).getByRole('button', { name, exact: true }).last().click();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const island = async (k) => {
    const { x, y, width } = await page.locator('.islands circle').nth(k).boundingBox();
    return [x + width / 2, y + width / 2];
  };
  const between = async (a, b) => {
    const [from, to] = [await island(a), await island(b)];
    return [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  };
  /** Waits until every search has arrived. */
  const ready = () =>
    page.waitForFunction(() => {
      const all = (selector) => [...document.querySelectorAll(selector)];
      return (
        all('.stage .story h2').length >= Math.max(1, all('.search').length) &&
        !all('.status').some(({ textContent }) => textContent.includes('Searching'))
      );
    });
  const audit = async () => {
    if (await page.evaluate('!window.axe')) await page.evaluate(axe.source);
    const { violations } = await page.evaluate('axe.run()');
    const faults = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html }) => `${id}: ${html.slice(0, 150)}`),
    );
    expect(faults, faults.join('\n')).toEqual([]);
  };
  const paste = (text) =>
    page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text', text);
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, text);
  if (waits) await ready();
  return { paste, page, sees, click, press, island, between, ready, audit };
}
