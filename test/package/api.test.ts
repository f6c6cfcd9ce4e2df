// What is released stays. To accept an addition: npm run build && npx vitest run test/package/api --update
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCommands, readExports } from './public-api.js';

const { exported, unexported } = readExports();

test('the exports and their types are those of the snapshot', async () => {
  const sections = [
    ...exported.map(({ entry, name, text }) => `// ${name} from ${entry}\n${text}\n`),
    ...unexported.map(({ name, text }) => `// ${name}, a part of the above\n${text}\n`),
  ];
  await expect(sections.join('\n')).toMatchFileSnapshot('snapshots/exports.txt');
});

test('the commands and their flags are those of the snapshot', async () => {
  const sections = readCommands().map(({ usage, flags }) => `${[usage, ...flags].join('\n  ')}\n`);
  await expect(sections.join('\n')).toMatchFileSnapshot('snapshots/commands.txt');
});

test('the index of the API names the exports of each entry point, and nothing else', () => {
  const page = readFileSync(new URL('../../docs/library.md', import.meta.url), 'utf8');
  const listed = page
    .split(/^(?=#)/m)
    .filter((section) => section.startsWith('### hashi-bnc'))
    .flatMap((section) => {
      const firstCells = section.match(/^\|[^|]*/gm)?.join() ?? '';
      return Array.from(
        firstCells.matchAll(/`(\w+)`/g),
        ([, name]) => `${name} from ${section.split(/\s/)[1]}`,
      );
    });
  expect(listed.sort()).toEqual(exported.map(({ entry, name }) => `${name} from ${entry}`).sort());
});

test('every export has a doc comment', () => {
  expect(exported.filter(({ comment }) => !comment).map(({ name }) => name)).toEqual([]);
});

test('every type that an export names is exported, or can be written with those that are', () => {
  const writtenAs = {
    Metric: "keyof Summary['means']",
    Outcome: 'Run, less its board, configuration and seed',
    TraceOptions: "SolveOptions & Pick<AsyncOptions, 'signal'>",
    ZeroOneSearch: 'Search, which extends it',
    Violation: "Problem['rule'], the only part that is used",
  };
  // Names in capitals are the lists that unions are made from.
  const types = unexported.map(({ name }) => name).filter((name) => /[a-z]/.test(name));
  expect(types.filter((name) => !(name in writtenAs))).toEqual([]);
});
