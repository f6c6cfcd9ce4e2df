#!/usr/bin/env node
/** The `hashi` command. Each file in commands/ declares one command's flags, and runs it. */
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { printable } from '../support/validation.js';
import { declareCheck } from './commands/check.js';
import { declareCompare } from './commands/compare.js';
import { declareConvert } from './commands/convert.js';
import { declareCount } from './commands/count.js';
import { declareExplain } from './commands/explain.js';
import { declareExport } from './commands/export.js';
import { declareGenerate } from './commands/generate.js';
import { declareGrade } from './commands/grade.js';
import { declareHint } from './commands/hint.js';
import { declareOptimize } from './commands/optimize.js';
import { declarePaper } from './commands/paper.js';
import { declareProve } from './commands/prove.js';
import { declareSolve } from './commands/solve.js';
import { declareTrace } from './commands/trace.js';
import { declareVerify } from './commands/verify.js';
import { addExamples } from './flags/output.js';
import { ClosedPipe } from './io/output.js';
import { EXIT, raiseExitStatus } from './terminal/exit-status.js';
import { reportError } from './terminal/messages.js';
import { clearProgress } from './terminal/screen.js';

const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');

const program = new Command('hashi')
  .description(
    'Solve, analyse, generate and convert Hashiwokakero (Bridges) puzzles, and solve mixed-integer programs.',
  )
  .version((JSON.parse(manifest) as { version: string }).version)
  .exitOverride()
  .showHelpAfterError('Add --help to see the usage.')
  .configureOutput({ outputError: (text, write) => write(text.split('\n').map(printable).join('\n')) });
addExamples(program, 'hashi solve puzzle.txt', 'hashi generate --islands 30 | hashi solve -');
program.addHelpText(
  'after',
  '\nExit status: 0 done, 1 no solution or a failed check, 2 bad input or usage, 3 stopped at a limit.',
);

process.on('exit', clearProgress);

const declarations = [
  declareSolve,
  declareCount,
  declareCheck,
  declareHint,
  declareExplain,
  declareGrade,
  declareGenerate,
  declareConvert,
  declareExport,
  declareOptimize,
  declareProve,
  declareVerify,
  declareTrace,
  declareCompare,
  declarePaper,
];
for (const declare of declarations) declare(program);

// `print` hears of a failed write through its callback. Unheard, the same failure would also crash the process.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

// Nothing here calls process.exit, which would drop output that is still on its way.
program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) raiseExitStatus(EXIT.error);
  } else if (!(error instanceof ClosedPipe)) {
    reportError(error);
  }
});
