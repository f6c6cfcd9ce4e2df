/** GLPK and CBC, as commands. Their own clocks are too coarse, so a run is timed whole, less one that only reads the file. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { timeOnce } from '../timing.js';
import { requireProgram } from './contender.js';
import type { ProgramSolver } from './mip.js';
import { lpText } from './program-forms.js';

const [INPUT, OUTPUT] = ['program.lp', 'solution.txt'];

interface Command {
  name: string;
  toRead: string[];
  toSolve: (seconds: number) => string[];
  optimal: RegExp;
  infeasible: RegExp;
  /** Matches a column's number and its value. */
  column: RegExp;
  firstColumn: number;
}

export const GLPSOL: Command = {
  name: 'glpsol',
  toRead: ['--lp', INPUT, '--check'],
  toSolve: (seconds) => [
    '--lp',
    INPUT,
    '--cuts',
    '--pcost',
    '--tmlim',
    `${Math.ceil(seconds)}`,
    '-w',
    OUTPUT,
  ],
  optimal: /^s (mip \d+ \d+ o|bas \d+ \d+ f f)/m,
  infeasible: /^s (mip|bas) \d+ \d+ n|NO (PRIMAL |INTEGER )?FEASIBLE SOLUTION/m,
  column: /^j (\d+) (?:[a-z] )?(\S+)/gm,
  firstColumn: 1,
};

export const CBC: Command = {
  name: 'cbc',
  toRead: [INPUT, '-quit'],
  toSolve: (seconds) => [INPUT, '-timeMode', 'elapsed', '-sec', `${seconds}`, '-solve', '-solution', OUTPUT],
  optimal: /^Optimal/,
  infeasible: /^(Integer i|I)nfeasible/,
  column: /^ *(\d+) +\S+ +(\S+)/gm,
  firstColumn: 0,
};

export function commandSolver(command: Command): ProgramSolver {
  requireProgram(command.name);
  return (program, timeLimitMs) => {
    const cwd = mkdtempSync(join(tmpdir(), 'hashi-bench-'));
    const run = (args: string[]) =>
      timeOnce(() =>
        execFileSync(command.name, args, { cwd, stdio: ['ignore', 'pipe', 'ignore'], encoding: 'utf8' }),
      );
    try {
      writeFileSync(join(cwd, INPUT), lpText(program));
      const reading = run(command.toRead).ms;
      const { value: log, ms: whole } = run(command.toSolve(timeLimitMs / 1000));
      const ms = Math.max(whole - reading, 0);
      const output = readFileSync(join(cwd, OUTPUT), 'utf8');
      if (!command.optimal.test(output))
        return { outcome: command.infeasible.test(output + log) ? 'infeasible' : 'stopped', ms };
      const outcome = program.variables.map(() => 0);
      for (const [, column, value] of output.matchAll(command.column))
        outcome[Number(column) - command.firstColumn] = Number(value);
      return { outcome, ms };
    } finally {
      rmSync(cwd, { recursive: true });
    }
  };
}
