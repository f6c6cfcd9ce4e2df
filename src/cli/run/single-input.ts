/** Runs a command that takes one input and writes one document. */
import { parseProgram, type Program } from '../../bnc/index.js';
import type { Position, Puzzle } from '../../hashi/puzzle/puzzle.js';
import type { InputFlags } from '../flags/input.js';
import type { OutputFlags } from '../flags/output.js';
import { deliver, refuseToOverwrite, type Content } from '../io/files.js';
import { resolveInputs } from '../io/inputs.js';
import { puzzlesOf, type InputPuzzle } from '../io/puzzles.js';
import { CommandError, reportError } from '../terminal/messages.js';

export const PROBLEM_HELP = 'a board as hashi solve takes it, or a program as hashi optimize does';

export async function runOnSingleInput(
  arg: string,
  flags: InputFlags & OutputFlags,
  makeDocument: (position: Position, source: string) => Content,
): Promise<void> {
  refuseToOverwrite(flags.out, flags.force);
  const document = await readSingle(arg, flags, ({ name, read }) => makeDocument(read(), name));
  if (document !== undefined) await deliver(document, flags);
}

/** What `use` makes of the one board or program of an input. With a program, it also gets the text. */
export function withSingleProblem<Made>(
  arg: string,
  flags: InputFlags,
  use: (problem: Puzzle | Program, source: string, text?: string) => Made | Promise<Made>,
): Promise<Made | undefined> {
  return readSingle(arg, flags, ({ name, read, program }) =>
    use(program === undefined ? read().puzzle : parseProgram(program), name, program),
  );
}

/** An error is reported with the input's name, and the result is then undefined. */
async function readSingle<Made>(
  arg: string,
  flags: InputFlags,
  use: (puzzle: InputPuzzle) => Made | Promise<Made>,
): Promise<Made | undefined> {
  const inputs = resolveInputs([arg]);
  if (inputs.length > 1)
    throw new CommandError(`This command takes one puzzle, but ${arg} holds ${inputs.length} files.`);
  const puzzles = await puzzlesOf(inputs[0], flags);
  try {
    // A fault may be all that makes them several.
    if (puzzles.length > 1 && puzzles[0].read() && puzzles[1].read())
      throw new CommandError(`This command takes one puzzle, but the input holds ${puzzles.length} puzzles.`);
    return await use(puzzles[0]);
  } catch (error) {
    return void reportError(error, inputs[0].source);
  }
}
