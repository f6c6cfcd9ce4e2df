/** Tells the format of a program by its first word, and gives it to that reader. */
import type { Model, Variable } from '../model/model.js';
import { validator } from '../model/validation.js';
import { Builder } from './builder.js';
import { JsonReader, readJsonText } from './json-model.js';
import { readLpFile } from './lp-file.js';
import { fixedFields, freeFields, MpsReader } from './mps-file.js';
import { ProgramError } from './program-error.js';

const LONGEST_TEXT = 32 * 2 ** 20;
/** The first line that is neither blank nor a comment of MPS. */
const FIRST_LINE = /^[ \t]*[^\s*].*/m;

/** A model that was read from a file. Its variables are a list, and have names. */
export type Program = Model & { readonly variables: readonly (Variable & { readonly name: string })[] };

/**
 * Reads CPLEX LP, fixed or free MPS, or a model of YALPS or javascript-lp-solver, as JSON or as an object. Variables keep
 * the order of their first appearance. Throws a `ProgramError` that gives the line and the cause.
 */
export function parseProgram(input: string | object): Program {
  if (typeof input !== 'string') {
    if (typeof input !== 'object' || input === null || ArrayBuffer.isView(input))
      validator.refuse('The program', 'a string, or the object of a JSON model', input);
    return built((builder) => new JsonReader(builder, false).read(input));
  }
  if (input.length > LONGEST_TEXT)
    throw new ProgramError('The text is longer than the limit of 32 MiB.', undefined);
  const text = input.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const first = FIRST_LINE.exec(text)?.[0].trim();
  if (first === undefined)
    throw new ProgramError('The text is empty. Expected a program as LP, MPS or JSON.', 1);
  if (first.startsWith('{')) return built((builder) => readJsonText(text, builder));
  return /^(NAME|ROWS|OBJSENSE?)\b/i.test(first)
    ? readMps(text)
    : built((builder) => readLpFile(text, builder));
}

/** Only a file with spaces in its names needs the fixed form. If both fail, the one that got further knows why. */
function readMps(text: string): Program {
  let furthest: ProgramError | undefined;
  for (const fieldsOf of [freeFields, fixedFields]) {
    try {
      return built((builder) => new MpsReader(builder, fieldsOf).read(text));
    } catch (error) {
      if (!(error instanceof ProgramError)) throw error;
      if (!furthest || Number(error.line) > Number(furthest.line)) furthest = error;
    }
  }
  throw furthest as ProgramError;
}

function built(read: (builder: Builder) => void): Program {
  const builder = new Builder();
  read(builder);
  return builder.finish();
}
