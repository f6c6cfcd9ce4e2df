import { BoardNotation } from './board-notation.js';
import { ProgramNotation } from './program-notation.js';
import type { EventOf } from './stream.js';

export function notationOf(start: EventOf<'start'>): BoardNotation | ProgramNotation {
  return 'puzzle' in start
    ? new BoardNotation(start)
    : new ProgramNotation(start.program, start.settings.propagation);
}
