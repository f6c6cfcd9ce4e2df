/** The kinds of work that are raced, and how an answer to each is checked. */
import { sum } from '../src/compare/statistics.js';
import { findViolations } from '../src/hashi/puzzle/checker.js';
import { parse, type Bridge } from '../src/index.js';
import { warmUpBoards } from './boards.js';
import { loadTsp } from './built.js';
import { lengthOf, type Answer } from './contenders/contender.js';
import type { PlainProgram } from './contenders/program-forms.js';
import type { JobName } from './contenders/roster.js';
import { warmUpPrograms, warmUpTours } from './programs.js';

interface Job {
  warmUps: () => string[];
  /** What a solution is worth, worked out afresh, or NaN if it is no solution. */
  valueOf: (text: string, answer: Answer) => number | Promise<number>;
}

export const JOBS: Record<JobName, Job> = {
  solve: { warmUps: warmUpBoards, valueOf: (text, { bridges = [] }) => (solves(text, bridges) ? 0 : NaN) },
  shortest: {
    warmUps: warmUpBoards,
    valueOf: (text, { bridges = [] }) => (solves(text, bridges) ? sum(bridges.map(lengthOf)) : NaN),
  },
  count: { warmUps: warmUpBoards, valueOf: (_, { value = NaN }) => value },
  program: {
    warmUps: warmUpPrograms,
    valueOf: (text, { values = [] }) => costOf(JSON.parse(text) as PlainProgram, values),
  },
  tour: {
    warmUps: warmUpTours,
    valueOf: async (text, { values = [] }) => tourLength((await loadTsp()).readCities(text), values),
  },
};

function solves(text: string, bridges: Bridge[]): boolean {
  return findViolations(parse(text), bridges).length === 0;
}

/** A row may be missed by 10⁻⁶ of its terms' sizes, since CBC writes only eight digits. */
export function costOf({ variables, rows, objective }: PlainProgram, values: number[]): number {
  const isWithin = (terms: number[], { lower, upper }: { lower: number; upper: number }) => {
    const give = 1e-6 * (terms.every(Number.isInteger) ? 1 : 1 + sum(terms.map(Math.abs)));
    return sum(terms) >= lower - give && sum(terms) <= upper + give;
  };
  const isSolution =
    variables.every(
      (variable, k) => isWithin([values[k]], variable) && (!variable.integer || Number.isInteger(values[k])),
    ) &&
    rows.every((row) =>
      isWithin(
        row.variables.map((variable, k) => row.coefficients[k] * values[variable]),
        row,
      ),
    );
  return isSolution ? sum(objective.map((cost, k) => cost * values[k])) : NaN;
}

function tourLength(cities: number[][], tour: number[]): number {
  if (tour.length !== cities.length || !cities.every((_, city) => tour.includes(city))) return NaN;
  const stops = tour.map((city) => cities[city]);
  return sum(
    stops.map(([x, y], k) => {
      const [u, v] = stops[(k + 1) % stops.length];
      return Math.round(Math.hypot(x - u, y - v));
    }),
  );
}
