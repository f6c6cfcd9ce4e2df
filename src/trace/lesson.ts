/** A problem with the ways to search it, and how that is written in the playground's address. An address holds no code. */
import { parseProgram, ProgramError, type Program } from '../bnc/index.js';
import { parse, write } from '../hashi/formats/index.js';
import { InputError, validator } from '../hashi/puzzle/errors.js';
import { STANDARD_RULES, type Puzzle } from '../hashi/puzzle/puzzle.js';
import { resolveRules } from '../hashi/puzzle/validate.js';
import { OPTIONS, resolveSettings, type SolveOptions } from '../hashi/solver/options.js';
import { PROGRAM_OPTIONS, type ProgramOptions } from './program-options.js';

/** A board, or the text of a program. */
export type Problem = Puzzle | string;

/** The edge or variable that a student chose for a branching. Branchings are numbered from 0. */
export interface Choice {
  turn: number;
  index: number;
}

export interface Setup {
  options: SolveOptions | ProgramOptions;
  /** Present, if only empty, while the student is the one who chooses. */
  choices?: Choice[];
  /** Another formulation, which the second search takes in place of the lesson's program. */
  program?: string;
}

export interface Lesson {
  name: string;
  problem: Problem;
  /** One, or two to compare. */
  setups: Setup[];
}

/** In characters. A longer one would not fit in an address. */
const LONGEST_PROGRAM = 500_000;
const PREFIXES = ['', 'b.'];
const LISTS = ['rules', 'cuts', 'heuristics'];
const PUZZLINK = 'https://puzz.link/p?hashi/';

export function encodeLesson({ name, problem, setups }: Lesson): string {
  const fields = new URLSearchParams({
    name,
    ...(typeof problem === 'string' ? { program: problem } : fieldsOf(problem)),
  });
  setups.forEach(({ options, choices, program }, k) => {
    const all = {
      ...options,
      strategy: options.strategy ?? 'auto',
      choices: choices?.map(({ turn, index }) => `${turn}-${index}`),
      program,
    };
    for (const [key, value] of Object.entries(all)) {
      if (value !== undefined) fields.set(PREFIXES[k] + key, String(value));
    }
  });
  return fields.toString().replaceAll('%2F', '/').replaceAll('%2C', ',');
}

function fieldsOf(puzzle: Puzzle): Record<string, string> {
  const names = Object.keys(STANDARD_RULES) as (keyof typeof STANDARD_RULES)[];
  const changed = names.filter((rule) => puzzle.rules[rule] !== STANDARD_RULES[rule]);
  const board = write(puzzle, 'puzzlink').trim().slice(PUZZLINK.length);
  return { board, ...Object.fromEntries(changed.map((rule) => [rule, String(puzzle.rules[rule])])) };
}

/** Throws an `InputError` for a program that is damaged, or too long for the playground. */
export function programOfLesson(text: string): Program {
  if (text.length > LONGEST_PROGRAM)
    throw new InputError(
      `The playground takes a program of up to ${LONGEST_PROGRAM} characters, and this has ${text.length}.`,
    );
  try {
    return parseProgram(text);
  } catch (error) {
    throw error instanceof ProgramError ? new InputError(error.message) : error;
  }
}

/** Throws an `InputError` for an address that is damaged. */
export function decodeLesson(address: string): Lesson {
  const { name = 'Shared board', board, program, ...rest } = Object.fromEntries(new URLSearchParams(address));
  if (!board === !program) throw new InputError('It must have either a board or a program.');
  const rules: Record<string, unknown> = {};
  const sides: [string, string][][] = [[]];
  for (const [key, text] of Object.entries(rest)) {
    if (Object.hasOwn(STANDARD_RULES, key)) rules[key] = decodeValue(text);
    else if (key.startsWith(PREFIXES[1])) (sides[1] ??= []).push([key.slice(PREFIXES[1].length), text]);
    else sides[0].push([key, text]);
  }
  if (program) programOfLesson(program);
  return {
    name,
    problem: program || parse(PUZZLINK + board, { rules: resolveRules(rules) }),
    setups: sides.map((side) => decodeSetup(Object.fromEntries(side), Boolean(program))),
  };
}

function decodeSetup(
  { choices, program, ...fields }: Partial<Record<string, string>>,
  isProgram: boolean,
): Setup {
  const options: SolveOptions = Object.fromEntries(
    Object.entries(fields).map(([key, text = '']) => [
      key,
      LISTS.includes(key) ? items(text) : decodeValue(text),
    ]),
  );
  validator.fields('options', options, isProgram ? PROGRAM_OPTIONS : OPTIONS);
  if (!isProgram) resolveSettings(options);
  else if (program) programOfLesson(program);
  return {
    options,
    choices: choices === undefined ? undefined : items(choices).map(decodeChoice),
    ...(isProgram && program && { program }),
  };
}

function decodeChoice(text: string): Choice {
  if (!/^\d+-\d+$/.test(text))
    throw new InputError(`A choice must be two numbers such as 0-12, not "${text}".`);
  const [turn, index] = text.split('-').map(Number);
  return { turn, index };
}

function decodeValue(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return text === '' || Number.isNaN(Number(text)) ? text : Number(text);
}

function items(list: string): string[] {
  return list.split(',').filter(Boolean);
}
