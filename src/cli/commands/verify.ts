/** `hashi verify`: says what a certificate proves of a board or a program. */
import type { Command } from 'commander';
import { verify } from '../../proof/index.js';
import { printable } from '../../support/validation.js';
import { addInputFlags, type InputFlags } from '../flags/input.js';
import { addExamples, asciiOption, jsonOption } from '../flags/output.js';
import { readInChunks } from '../io/files.js';
import { jsonLine, print } from '../io/output.js';
import { PROBLEM_HELP, withSingleProblem } from '../run/single-input.js';
import { claimAsJson, describeClaim } from '../terminal/claims.js';
import { EXIT, raiseExitStatus } from '../terminal/exit-status.js';
import { CommandError } from '../terminal/messages.js';

interface VerifyFlags extends InputFlags {
  json?: boolean;
  ascii?: boolean;
}

export function declareVerify(program: Command): void {
  const command = program
    .command('verify')
    .description('check a certificate, in exact numbers and with no search')
    .argument('<input>', PROBLEM_HELP)
    .argument('<certificate>', 'a file that hashi prove wrote, or - for standard input')
    .addOption(jsonOption('print the verdict as one line of JSON'))
    .addOption(asciiOption());
  addInputFlags(command);
  addExamples(
    command,
    'hashi verify puzzle.txt puzzle.vipr',
    'hashi prove model.lp | hashi verify model.lp -',
  );
  command.action(run);
}

async function run(arg: string, path: string, flags: VerifyFlags): Promise<void> {
  if (arg === '-' && path === '-')
    throw new CommandError('Only one of the two can come from standard input.');
  const found = await withSingleProblem(arg, flags, (problem, source) => ({
    problem,
    source,
    claim: verify(problem, readInChunks(path)),
  }));
  if (!found) return;
  const { problem, source, claim } = found;
  if (claim.status !== 'rejected')
    return print(
      flags.json
        ? jsonLine({ source, ...claimAsJson(problem, claim) })
        : describeClaim(problem, claim, 'Verified', flags.ascii),
    );
  raiseExitStatus(EXIT.failed);
  await print(
    flags.json
      ? jsonLine({ source, ...claim })
      : `${printable(path)} proves nothing of this input. ${claim.message}\n`,
  );
}
