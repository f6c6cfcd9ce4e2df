// `npm run stress`: see docs/testing.md.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { drawCase } from './cases.js';
import { describeFailure, stress } from './stress.js';

const command = new Command('npm run stress --')
  .description('hold random boards, options and calls against an oracle')
  .option('--cases <n>', 'how many cases to run', wholeNumber, 2000)
  .option('--seed <k>', 'which series of cases', wholeNumber, 1)
  .option('--from <index>', 'where in the series to start', wholeNumber, 0)
  .option('--clingo', 'ask clingo about the boards that are too large for brute force')
  .option('--replay <file>', 'run the one case that a failure left in this file')
  .addHelpText('after', '\nExample:\n  npm run stress -- --cases 100000 --seed 7 --clingo');
const { cases, seed, from, clingo, replay } = command.parse().opts();

function wholeNumber(text) {
  if (!/^\d{1,9}$/.test(text))
    throw new InvalidArgumentError('Expected a whole number of up to nine digits.');
  return Number(text);
}

function* chosenCases() {
  if (replay) yield JSON.parse(readFileSync(replay, 'utf8'));
  else for (let index = from; index < from + cases; index++) yield drawCase(seed, index);
}

function run() {
  const onCase = (count) => count % 10_000 === 0 && console.error(`${count} of ${cases}`);
  try {
    return stress(chosenCases(), { useClingo: clingo, onCase });
  } catch (error) {
    return command.error(`error: ${error.message}`, { exitCode: 2 });
  }
}

const { tally, failure } = run();
if (failure) {
  const file = join(mkdtempSync(join(tmpdir(), 'hashi-stress-')), 'case.json');
  writeFileSync(file, JSON.stringify(failure.stressCase));
  const again = `npm run stress --${clingo ? ' --clingo' : ''}`;
  console.log(`${describeFailure(failure)}\n\nShrunk:   ${again} --replay ${file}`);
  if (!replay) console.log(`As drawn: ${again} --seed ${seed} --from ${from + tally.cases - 1} --cases 1`);
  process.exitCode = 1;
} else {
  for (const name of Object.keys(tally).sort()) console.log(`${String(tally[name]).padStart(10)}  ${name}`);
  console.log('No fault found.');
}
