/** Runs a command that takes one puzzle and writes one document. */
import type { Position } from '../../hashi/puzzle/puzzle.js';
import type { InputFlags } from '../flags/input.js';
import type { OutputFlags } from '../flags/output.js';
import { adviseOnRules } from '../io/advice.js';
import { deliver, refuseToOverwrite, type Content } from '../io/files.js';
import { resolveInputs } from '../io/inputs.js';
import { puzzlesOf } from '../io/puzzles.js';
import { EXIT } from '../terminal/exit-status.js';
import { CommandError, reportError } from '../terminal/messages.js';

export async function runOnSingleInput(
  arg: string,
  flags: InputFlags & OutputFlags,
  makeDocument: (position: Position, source: string) => Content,
): Promise<void> {
  const inputs = resolveInputs([arg]);
  if (inputs.length > 1)
    throw new CommandError(`This command takes one puzzle, but ${arg} holds ${inputs.length} files.`);
  refuseToOverwrite(flags.out, flags.force);

  const puzzles = await puzzlesOf(inputs[0], flags);
  const [{ name, read }] = puzzles;
  let position: Position;
  let document: Content;
  try {
    position = read();
    // A fault may be all that makes them several.
    if (puzzles[1]?.read())
      throw new CommandError(`This command takes one puzzle, but the input holds ${puzzles.length} puzzles.`);
    document = makeDocument(position, name);
  } catch (error) {
    return reportError(error, inputs[0].source);
  }
  await deliver(document, flags);
  if (process.exitCode === EXIT.failed) await adviseOnRules(position.puzzle, name);
}
