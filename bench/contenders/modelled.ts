/** Turns a MIP solver into a contender, on a board or on a program of the engine. */
import type { IntegerProgram } from '../../src/hashi/export/integer-program.js';
import { Graph } from '../../src/hashi/puzzle/graph.js';
import { parse, type Bridge } from '../../src/index.js';
import type { Contender } from './contender.js';
import { closingEdges, exitsOfGroups } from './exits.js';
import { paperModelOf, type ProgramSolver } from './mip.js';
import type { PlainProgram } from './program-forms.js';

/**
 * The paper's model, whose first variables are the x of the edges. These solvers take no lazy constraints, so each is
 * run again after the cuts of a disconnected answer.
 */
export function onBoards(solver: ProgramSolver, costOf: (bridge: Bridge) => number = () => 0): Contender {
  return (text, timeLimitMs) => {
    const graph = new Graph(parse(text));
    const { connected } = graph.puzzle.rules;
    const costs = graph.bridges(() => 1).map(costOf);
    const exitsOfPair = (edge: number) =>
      [graph.from[edge], graph.to[edge]].flatMap((end) => graph.edgesOf(end)).filter((exit) => exit !== edge);
    const cuts = connected ? closingEdges(graph).map(exitsOfPair) : [];
    let total = 0;
    while (total < timeLimitMs) {
      const model = paperModelOf(graph);
      model.addCuts(cuts);
      const { outcome, ms } = solver(plainOf(model.program, costs), timeLimitMs - total);
      total += ms;
      if (typeof outcome === 'string') return { status: outcome, ms: total };
      const exits = connected ? exitsOfGroups(graph, (edge) => outcome[edge] > 0.5) : [];
      if (exits.length === 0)
        return { status: 'solved', bridges: graph.bridges((edge) => Math.round(outcome[edge])), ms: total };
      cuts.push(...exits);
    }
    return { status: 'stopped', ms: total };
  };
}

export function onPrograms(solver: ProgramSolver): Contender {
  return (text, timeLimitMs) => {
    const program = JSON.parse(text) as PlainProgram;
    const { outcome, ms } = solver(program, timeLimitMs);
    if (typeof outcome === 'string') return { status: outcome, ms };
    const values = program.variables.map(({ integer }, k) => (integer ? Math.round(outcome[k]) : outcome[k]));
    return { status: 'solved', values, ms };
  };
}

/** Costs that are left out are 0. */
export function plainOf(
  { variables, constraints }: IntegerProgram,
  costs: readonly number[] = [],
): PlainProgram {
  const places = new Map(variables.map((variable, place) => [variable, place]));
  return {
    variables: variables.map(({ upper, integer }) => ({ lower: 0, upper, integer })),
    objective: variables.map((_, k) => costs[k] ?? 0),
    rows: constraints.map(({ terms, sense, bound }) => ({
      variables: terms.map(([, variable]) => places.get(variable) ?? 0),
      coefficients: terms.map(([coefficient]) => coefficient),
      lower: sense === '<=' ? -Infinity : bound,
      upper: sense === '>=' ? Infinity : bound,
    })),
  };
}
