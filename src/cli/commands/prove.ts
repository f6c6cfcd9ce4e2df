/** `hashi prove`: writes a certificate of a board's or a program's verdict. */
import type { Command } from 'commander';
import type { Program } from '../../bnc/index.js';
import type { Bridge, Puzzle } from '../../hashi/puzzle/puzzle.js';
import { proveAsync, type Unproved } from '../../proof/index.js';
import { addInputFlags, type InputFlags } from '../flags/input.js';
import { addExamples, addOutputFlags, asciiOption, jsonOption, type OutputFlags } from '../flags/output.js';
import {
  addLimitFlags,
  backendOption,
  minimizeOption,
  SEARCH_GROUP,
  sharedOptionsOf,
  type SearchFlags,
} from '../flags/search.js';
import { adviseOnRules } from '../io/advice.js';
import { deliver, refuseToOverwrite } from '../io/files.js';
import { refuseMisleadingFile } from '../io/out-names.js';
import { jsonLine, print } from '../io/output.js';
import { pluginOption } from '../run/plugin.js';
import { PROBLEM_HELP, withSingleProblem } from '../run/single-input.js';
import { claimAsJson, describeClaim } from '../terminal/claims.js';
import { EXIT, raiseExitStatus } from '../terminal/exit-status.js';
import { interruptSignal } from '../terminal/interrupt.js';
import { writeToFit } from '../terminal/marked-board.js';
import { CommandError, note, rethrowRefusal } from '../terminal/messages.js';

interface ProveFlags extends InputFlags, OutputFlags, SearchFlags {
  json?: boolean;
  ascii?: boolean;
  plugin?: string;
}

export function declareProve(program: Command): void {
  const command = program
    .command('prove')
    .description('write a certificate that there is no solution, only one, or none better')
    .argument('<input>', PROBLEM_HELP)
    .addOption(minimizeOption())
    .addOption(jsonOption('print the verdict as one line of JSON'))
    .addOption(asciiOption());
  addOutputFlags(command, 'write the certificate to this file instead of standard output');
  addInputFlags(command);
  addLimitFlags(command.optionsGroup(SEARCH_GROUP))
    .addOption(backendOption())
    // It is known only so that it can be refused with its cause.
    .addOption(pluginOption().hideHelp());
  addExamples(
    command,
    'hashi prove puzzle.txt --out puzzle.vipr',
    'hashi prove puzzle.txt --minimize length --out shortest.vipr',
    'hashi prove model.lp --out model.vipr',
  );
  command.action(run);
}

async function run(arg: string, flags: ProveFlags): Promise<void> {
  const { out, minimize, nodeLimit, seed } = flags;
  if (flags.plugin)
    throw new CommandError('No checker could follow the steps of a plug-in. Leave --plugin out.');
  if (flags.json && out === undefined) throw new CommandError('With --json, the certificate needs --out.');
  refuseMisleadingFile(out, ['.vipr']);
  refuseToOverwrite(out, flags.force);
  const options = { minimize, nodeLimit, seed, ...(await sharedOptionsOf(flags)) };

  const found = await withSingleProblem(arg, flags, async (problem, source) => {
    const proof = await proveAsync(problem, { ...options, signal: interruptSignal() }).catch(rethrowRefusal);
    return { problem, source, proof };
  });
  if (!found) return;
  const { problem, source, proof } = found;
  // Standard output may be taken by the certificate.
  const tell = async (json: object, text: string) =>
    out === undefined ? note(text) : await print(flags.json ? jsonLine({ source, ...json }) : text);

  if (!('certificate' in proof)) {
    raiseExitStatus(proof.status === 'stopped' ? EXIT.stopped : EXIT.failed);
    return tell(proof, `${describeFailure(problem, proof, flags)} No certificate was written.\n`);
  }
  const { certificate, ...claim } = proof;
  await deliver(certificate, flags);
  await tell(claimAsJson(problem, claim), describeClaim(problem, claim, 'Proved', flags.ascii));
  if (claim.status === 'infeasible' && 'islands' in problem) await adviseOnRules(problem, source);
}

function describeFailure(
  problem: Puzzle | Program,
  failure: Unproved | { solutions: Bridge[][] },
  { ascii }: ProveFlags,
): string {
  if ('limit' in failure)
    return failure.limit === 'size'
      ? 'The proof grew past 10,000,000 terms.'
      : 'Stopped before the proof was complete.';
  const drawings = failure.solutions.map(
    (bridges, k) =>
      `# Solution ${k + 1}\n${writeToFit(problem as Puzzle, ascii ? 'ascii' : 'text', { bridges })}\n`,
  );
  return `${drawings.join('')}The board has more than one solution.`;
}
