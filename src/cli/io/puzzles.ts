/** The puzzles of an input. Each is read only when its turn comes, so that a faulty one costs no other. */
import { findPuzzles, parsePosition } from '../../hashi/formats/parse.js';
import { readPosition } from '../../hashi/formats/read/read.js';
import type { Position } from '../../hashi/puzzle/puzzle.js';
import { rulesOf, type InputFlags } from '../flags/input.js';
import { CommandError, warn } from '../terminal/messages.js';
import { readInput, type Input } from './inputs.js';
import { isProgram, textOf } from './programs.js';

export interface InputPuzzle {
  /** The input's source. Of several puzzles in one input, the second is `source#2`. */
  name: string;
  read: () => Position;
  /** The text of an input that is a program. Reading it as a puzzle fails. */
  program?: string;
}

/** An input that can't be read at all gives one puzzle, which fails when it is read. */
export async function puzzlesOf(
  input: Input,
  flags: InputFlags,
  signal?: AbortSignal,
): Promise<InputPuzzle[]> {
  const { source, kind } = input;
  const options = {
    format: flags.from,
    fileName: kind === 'file' ? source : undefined,
    rules: rulesOf(flags),
  };
  try {
    const content = await readInput(input, signal);
    if (isProgram(content))
      return [
        {
          ...failing(
            source,
            new CommandError('This is a linear program, not a puzzle. Solve it with hashi optimize.'),
          ),
          program: textOf(content),
        },
      ];
    const findings = findPuzzles(content, options);
    return findings.map((finding, k) => {
      const name = findings.length > 1 ? `${source}#${k + 1}` : source;
      const onWarning = (message: string) => warn(message, name);
      return { name, read: () => readPosition(finding, { ...options, onWarning }) };
    });
  } catch (error) {
    return [failing(source, error)];
  }
}

function failing(name: string, error: unknown): InputPuzzle {
  const read = () => {
    throw error;
  };
  return { name, read };
}

/** A line of JSON Lines, which must hold one puzzle. */
export function puzzleOfLine(line: string, name: string, flags: InputFlags): InputPuzzle {
  return { name, read: () => parsePosition(line, { format: flags.from, rules: rulesOf(flags) }) };
}
