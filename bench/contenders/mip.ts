/** MIP solvers that run in JavaScript or WebAssembly. Only the time inside the solver counts. */
import { createRequire } from 'node:module';
import { solve as yalps } from 'yalps';
import { timeOnce } from '../timing.js';
import { byColumns, lpText, type PlainProgram } from './program-forms.js';

const require = createRequire(import.meta.url);

/** Gives the value of each variable at a proved minimum, or says why it can't. */
export type ProgramSolver = (
  program: PlainProgram,
  timeLimitMs: number,
) => { outcome: number[] | 'infeasible' | 'stopped'; ms: number };

function loadHighs() {
  return (require('highs') as typeof import('highs').default)();
}

export async function highsSolver(): Promise<ProgramSolver> {
  const highs = await loadHighs();
  const { optimal, infeasible } = highs.constants.modelStatus;
  return (program, timeLimitMs) => {
    const model = highs.createModel({ format: 'lp', data: lpText(program) });
    try {
      // By default it calls a solution optimal that is within 0.01% of the bound.
      model.options.set({ output_flag: false, time_limit: timeLimitMs / 1000, mip_rel_gap: 0 });
      const { value, ms } = timeOnce(() => model.run().modelStatus);
      if (value !== optimal) return { outcome: value === infeasible ? 'infeasible' : 'stopped', ms };
      return { outcome: Array.from(model.getSolution().colValue), ms };
    } finally {
      model.dispose();
    }
  };
}

/** It looks at the clock only between LPs, so whoever calls it must be ready to end its process. */
export function javascriptSolver(): ProgramSolver {
  type Solver = { Solve(model: object): { feasible: boolean } & Record<string, number | undefined> };
  const loaded = require('javascript-lp-solver') as Solver & { default?: Solver };
  const solver = loaded.default ?? loaded;
  return (program, timeout) => {
    const { constraints, variables, integers, valuesOf } = byColumns(program);
    const ints = Object.fromEntries(integers.map((name) => [name, 1]));
    // With its presolve on, the package can give wrong answers.
    const options = { presolve: false, timeout };
    const model = { optimize: 'cost', opType: 'min', constraints, variables, ints, options };
    const { value, ms } = timeOnce(() => solver.Solve(model));
    // Its result does not say whether the time ran out, and its clock counts whole milliseconds.
    if (ms >= timeout - 1) return { outcome: 'stopped', ms };
    return {
      outcome: value.feasible ? valuesOf((name) => value[name]) : 'infeasible',
      ms,
    };
  };
}

export function yalpsSolver(): ProgramSolver {
  return (program, timeout) => {
    const { valuesOf, ...columns } = byColumns(program);
    const model = { objective: 'cost', direction: 'minimize', ...columns } as const;
    const { value, ms } = timeOnce(() =>
      yalps(model, { timeout, maxIterations: Infinity, maxPivots: Infinity }),
    );
    if (value.status !== 'optimal')
      return { outcome: value.status === 'infeasible' ? 'infeasible' : 'stopped', ms };
    const byName = new Map(value.variables);
    return { outcome: valuesOf((name) => byName.get(name)), ms };
  };
}
