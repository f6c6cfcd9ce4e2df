/** Gathers all boards of an experiment before any is timed. One that can't be had is reported, and the rest go on. */
import { readFileSync } from 'node:fs';
import { parseProgram, type Program } from '../../bnc/index.js';
import type { Instance } from '../../compare/runs.js';
import { ParseError } from '../../hashi/formats/index.js';
import { generate } from '../../hashi/generator/index.js';
import type { NamedBoard } from '../../hashi/generator/suite.js';
import { InputError } from '../../hashi/puzzle/errors.js';
import type { Puzzle } from '../../hashi/puzzle/puzzle.js';
import type { InputFlags } from '../flags/input.js';
import type { Input } from '../io/inputs.js';
import { puzzleOfLine, puzzlesOf, type InputPuzzle } from '../io/puzzles.js';
import { causeOf } from '../io/system-errors.js';
import { isInterrupted } from '../terminal/interrupt.js';
import { CommandError, describeError, reportError } from '../terminal/messages.js';
import { showProgress } from '../terminal/screen.js';

/** A board or a program that is not read or generated yet. */
export interface BoardSource {
  name: string;
  isProgram?: boolean;
  load: (signal: AbortSignal) => Puzzle | Program | Promise<Puzzle>;
}

export interface LoadedBoards {
  boards: Instance[];
  errors: { source: string; status: 'error'; message: string }[];
}

export async function sourcesOfInputs(inputs: readonly Input[], flags: InputFlags): Promise<BoardSource[]> {
  const sources: BoardSource[][] = [];
  for (const input of inputs) {
    if (input.kind === 'file' && /\.(jsonl|ndjson)$/i.test(input.source))
      sources.push(sourcesOfLines(input.source, flags));
    else sources.push((await puzzlesOf(input, flags)).map(sourceOfPuzzle));
  }
  const all = sources.flat();
  if (!all.some(({ isProgram }) => isProgram)) return all;
  return all.map((source) =>
    source.isProgram
      ? source
      : { ...failingSource(source.name, 'This is no program, and other inputs are.'), isProgram: true },
  );
}

function sourceOfPuzzle({ name, read, program }: InputPuzzle): BoardSource {
  if (program !== undefined) return { name, isProgram: true, load: () => parseProgram(program) };
  return { name, load: () => read().puzzle };
}

export function generatedSource({ name, options }: NamedBoard): BoardSource {
  return { name, load: () => generate(options).puzzle };
}

function failingSource(name: string, message: string): BoardSource {
  return { name, load: () => Promise.reject(new CommandError(message)) };
}

export async function loadBoards(
  sources: readonly BoardSource[],
  signal: AbortSignal,
): Promise<LoadedBoards> {
  const boards: Instance[] = [];
  const errors: LoadedBoards['errors'] = [];
  for (const [k, { name, load }] of sources.entries()) {
    if (await isInterrupted(signal)) break;
    showProgress(() => `Loading board ${k + 1}/${sources.length}`);
    try {
      boards.push({ name, problem: await load(signal) });
    } catch (error) {
      if (signal.aborted) break;
      // A line's name ends in its number already, and a place within its puzzle is no place in the file.
      reportError(
        error instanceof ParseError && /:\d+$/.test(name) ? new InputError(error.message) : error,
        name,
      );
      errors.push({ source: name, status: 'error', message: describeError(error) });
    }
  }
  if (boards.length === 0 && !signal.aborted) throw new CommandError('There is no board to run on.');
  return { boards, errors };
}

function sourcesOfLines(path: string, flags: InputFlags): BoardSource[] {
  let lines: string[];
  try {
    lines = readFileSync(path, 'utf8').split('\n');
  } catch (error) {
    return [failingSource(path, `It can't be read: ${causeOf(error)}.`)];
  }
  const sources = lines.flatMap((line, k) =>
    line.trim() === '' ? [] : sourceOfPuzzle(puzzleOfLine(line, `${path}:${k + 1}`, flags)),
  );
  return sources.length > 0 ? sources : [failingSource(path, 'The file is empty.')];
}
