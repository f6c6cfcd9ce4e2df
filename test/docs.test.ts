// Every `js` and `sh` block of the README and the docs runs as written and prints what its comments say, and every link
// leads somewhere.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import * as engine from 'hashi-bnc/bnc';
import { expect, test } from 'vitest';
import { folderWith, MAIN, ROOT } from './support/cli.js';

const docs = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', 'CHANGELOG.md', ...docs.map((name) => `docs/${name}`)];
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');

/** A stand-in for the checkout, so that the files which snippets write land elsewhere. */
function scratchCheckout() {
  const folder = folderWith();
  for (const name of ['dist', 'examples', 'node_modules', 'package.json'])
    symlinkSync(join(ROOT, name), join(folder, name));
  mkdirSync(join(folder, '.bin'));
  // The real npx takes a second to find the same file.
  const npx = `#!/bin/sh\n[ "$1" = hashi ] && shift && exec "${process.execPath}" "${MAIN}" "$@"\n`;
  writeFileSync(join(folder, '.bin/npx'), npx, { mode: 0o755 });
  return folder;
}

/** A comment after `console.log(…);` is the line that the call prints, each time. A tag tells those lines from the rest. */
function runProgram(code, cwd) {
  const promised = [];
  const input = code.replace(/console\.log\((.*)\); \/\/ (.*)/g, (_, args, output) => {
    const tag = `#promise ${promised.length}:`;
    promised.push(`${tag} ${output}`);
    return `console.log('${tag}', ${args});`;
  });
  const settings = { cwd, input, encoding: 'utf8', env: { ...process.env, FORCE_COLOR: '0' } };
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], settings);
  expect({ status, stderr }, code).toEqual({ status: 0, stderr: '' });
  expect(new Set(stdout.match(/^#promise .*/gm)), code).toEqual(new Set(promised));
}

test.each(pages)('the snippets of %s run', (page) => {
  const cwd = scratchCheckout();
  const env = { ...process.env, PATH: `${join(cwd, '.bin')}${delimiter}${process.env.PATH}` };
  const { scripts } = JSON.parse(textOf('package.json'));
  for (const [, language, code] of textOf(page).matchAll(/^```(js|sh)\n(.*?)^```/gms)) {
    if (language === 'js') {
      runProgram(code, cwd);
      continue;
    }
    for (const line of code.replaceAll('\\\n', '').trim().split('\n')) {
      // npm's commands are run by .ci/run or by a test of their own. From here they would run this test again.
      const script = /^npm (?:run )?([\w:-]+)/.exec(line)?.[1];
      if (script) {
        expect([...Object.keys(scripts), 'ci', 'install', 'pack'], line).toContain(script);
        continue;
      }
      const { status, stderr } = spawnSync('sh', ['-c', line], { cwd, env, encoding: 'utf8' });
      expect(status, `${line}\n${stderr}`).toBe(Number(/# exits (\d)/.exec(line)?.[1] ?? 0));
    }
  }
});

test.each(pages)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    Array.from(readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  const broken = Array.from(textOf(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g), ([, link]) => link).filter(
    (link) => {
      const [path, anchor] = link.split('#');
      const file = path ? join(ROOT, dirname(page), path) : join(ROOT, page);
      return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken).toEqual([]);
});

test('the pages on the engine name every export of it', () => {
  const text = textOf('docs/engine.md') + textOf('docs/plugins.md');
  expect(Object.keys(engine).filter((name) => !text.includes(`\`${name}`))).toEqual([]);
});
