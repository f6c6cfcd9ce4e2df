/** Tells the text of a program from that of a board, for whatever takes both. */
import { parseProgram, ProgramError } from '../bnc/index.js';

/** A look at the start spares most boards a second reading. */
const MAY_BE_PROGRAM = /^[ \t]*(m(ax|in)|rows|name|\\)|"(constraints|variables)"/im;
/** No board has these lines. */
const SECTIONS = /^[ \t]*(subject\s+to|such\s+that|s\.t\.|(max|min)imi[sz]e\s*$|ENDATA|COLUMNS\s*$)/im;

/** Whether a text reads as a program, or is plainly meant to be one. */
export function isProgramText(text: string): boolean {
  if (!MAY_BE_PROGRAM.test(text.slice(0, 10_000))) return false;
  try {
    return parseProgram(text).variables.length > 0;
  } catch (error) {
    return error instanceof ProgramError && (SECTIONS.test(text) || error.cause.includes('must be linear'));
  }
}
