/** `npm run bench`. docs/performance.md explains the method and holds the figures. */
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError, Option } from 'commander';
import { STRATEGIES } from '../src/hashi/solver/options.js';
import { generatedGroups, readGroups } from './boards.js';
import { Unavailable } from './contenders/contender.js';
import { PEERS } from './contenders/roster.js';
import { benchGrades } from './grades.js';
import { benchCounting, benchGenerating } from './making.js';
import { benchLimits, benchSetUp, benchStartUp } from './overheads.js';
import { PARTS, runPart, type Part, type PartOptions } from './parts.js';
import { isPeer } from './race.js';
import { notice } from './report.js';
import { benchProofs } from './proofs.js';
import { benchRootLps } from './root-lp.js';

const PATHS = ['[paths...]', 'files or folders to run instead of the usual ones'] as const;

const BESIDE_CHECKOUT = fileURLToPath(new URL('../../shared', import.meta.url));
const program = new Command('npm run bench --')
  .option('--data <folder>', 'where the collections are (default: ../shared)')
  .hook('preAction', () => {
    console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
  });

const collection = (path: string) => join(program.opts<{ data?: string }>().data ?? BESIDE_CHECKOUT, path);

function pathsOf(given: string[], usual: string[]): string[] {
  if (given.length > 0) return given;
  const missing = usual.find((path) => !existsSync(collection(path)));
  if (missing) throw new Unavailable(`${collection(missing)} is missing. Give paths, or --data FOLDER`);
  return usual.map(collection);
}

/** Generated boards stand in for the paper's. */
function groupsOf(given: string[], usual: string[]) {
  const sizes = usual.flatMap((path) => /^puzzles\/paper\/?(\d*)$/.exec(path)?.[1] ?? []);
  if (given.length > 0 || sizes.length === 0 || existsSync(collection('puzzles/paper')))
    return readGroups(pathsOf(given, usual));
  notice(`${collection('puzzles/paper')} is missing, so boards are generated as the paper's were.`);
  return generatedGroups().filter(({ name }) => sizes.some((size) => name.startsWith(size)));
}

function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 up.');
  return Number(text);
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError('Give a number above 0, and at most 86400.');
}

function addRaceFlags(command: Command, peers: string[]): Command {
  command
    .option('--sample <n>', 'how many of each group to run, evenly spaced', wholeNumber)
    .option('--time-limit <seconds>', 'for each instance', seconds);
  if (peers.length === 0) return command;
  return command
    .option('--peer-sample <n>', 'how many of those each peer gets', wholeNumber)
    .option('--peers <list>', `none, or some of ${peers.join(',')}`, (text) => {
      const chosen = text === 'none' ? [] : text.split(',');
      if (chosen.every((peer) => peers.includes(peer))) return chosen;
      throw new InvalidArgumentError(`The peers are ${peers.join(', ')}.`);
    });
}

async function runRace(part: Part, paths: string[], options: PartOptions): Promise<void> {
  const groups = part.read
    ? await part.read(pathsOf(paths, part.paths), options)
    : groupsOf(paths, part.paths);
  await runPart(part, groups, options);
}

const benchLps = (paths: string[], sample = 2) =>
  benchRootLps(groupsOf(paths, ['puzzles/paper/100', 'puzzles/paper/400']), sample);
const benchUniqueness = (paths: string[]) => benchCounting(groupsOf(paths, ['puzzles/published.jsonl']));
const benchProving = (paths: string[]) => benchProofs(groupsOf(paths, ['puzzles/published.jsonl']));

/** Without published puzzles to set beside them, ours are measured alone. */
function benchGenerator(paths: string[]): Promise<void> {
  const usual = [collection('puzzles/published.jsonl')].filter(existsSync);
  return benchGenerating(readGroups(paths.length > 0 ? paths : usual));
}

async function runAll(options: PartOptions): Promise<void> {
  const races = Object.entries(PARTS).map(
    ([name, part]) => [name, () => runRace(part, [], options)] as const,
  );
  const others = {
    lp: () => benchLps([]),
    count: () => benchUniqueness([]),
    prove: () => benchProving([]),
    generate: () => benchGenerator([]),
    'set-up': benchSetUp,
    'start-up': benchStartUp,
    limits: benchLimits,
  };
  for (const [name, run] of [...races, ...Object.entries(others)]) {
    console.log(`\n## ${name}`);
    try {
      await run();
    } catch (error) {
      if (error instanceof Unavailable) notice(`Skipping ${name}: ${error.message}.`);
      else fail(error);
    }
  }
}

function fail(error: unknown): void {
  notice(`error: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 2;
}

addRaceFlags(program.command('all').description('every part but grades'), PEERS).action(runAll);
for (const [name, part] of Object.entries(PARTS)) {
  const command = program
    .command(name, { isDefault: name === 'solve' })
    .description(part.description)
    .argument(...PATHS)
    .action((paths: string[], options: PartOptions) => runRace(part, paths, options));
  addRaceFlags(
    command,
    part.rivals.filter(isPeer).map((peer) => peer.name),
  );
  if (part.job === 'program') command.option('--seed <n>', 'of the shuffle', wholeNumber, 1);
  if (part.ours || !part.rivals.every(isPeer)) continue;
  command
    .addOption(new Option('--strategy <name>', 'our strategy').choices(Object.keys(STRATEGIES)))
    .option('--plot <file>', 'write mean time against size as SVG');
}
program
  .command('lp')
  .description('the root LP, by each LP solver')
  .argument(...PATHS)
  .option('--sample <n>', 'boards of each group', wholeNumber)
  .action((paths: string[], { sample }: PartOptions) => benchLps(paths, sample));
program
  .command('count')
  .description('the uniqueness test beside clingo')
  .argument(...PATHS)
  .action(benchUniqueness);
program
  .command('prove')
  .description('making and checking a certificate, beside a plain solve')
  .argument(...PATHS)
  .action(benchProving);
program
  .command('generate')
  .description("our puzzles beside published ones, and our generators beside Tatham's")
  .argument(...PATHS)
  .action(benchGenerator);
program.command('grades').description("our grades of Tatham's games").action(benchGrades);
program.command('set-up').description('time and memory up to the first branch, by size').action(benchSetUp);
program.command('start-up').description('the command and the library in a new process').action(benchStartUp);
program.command('limits').description('how soon a limit or a cancellation takes effect').action(benchLimits);

await program.parseAsync().catch(fail);
