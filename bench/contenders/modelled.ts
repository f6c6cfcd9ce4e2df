/** Turns a MIP solver into a contender, on a board or on a program of the engine. */
import { IntegerProgram } from '../../src/hashi/export/integer-program.js';
import { PaperModel } from '../../src/hashi/export/paper-model.js';
import { Graph } from '../../src/hashi/puzzle/graph.js';
import { parse, type Bridge } from '../../src/index.js';
import type { Contender } from './contender.js';
import { closingEdges, exitsOfGroups } from './exits.js';
import type { ProgramSolver } from './mip.js';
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
      const { outcome, ms } = solver(paperProgram(graph, cuts, costs), timeLimitMs - total);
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

/** The paper's model with the given cuts. Costs that are left out are 0. */
export function paperProgram(graph: Graph, cuts: number[][] = [], costs: number[] = []): PlainProgram {
  const program = new IntegerProgram(() => []);
  const model = new PaperModel(graph, program);
  if (graph.puzzle.rules.connected) model.addWeakConnectivity();
  if (!graph.puzzle.rules.loops) model.addTreeSize();
  model.addCuts(cuts);
  return {
    variables: Array.from(program.variables(), ({ upper, integer }) => ({ lower: 0, upper, integer })),
    objective: Array.from(program.variables(), ({ number }) => costs[number] ?? 0),
    rows: Array.from(program.rows(), ({ terms, sense, bound }) => ({
      variables: terms.map(([, variable]) => variable),
      coefficients: terms.map(([coefficient]) => coefficient),
      lower: sense === '<=' ? -Infinity : bound,
      upper: sense === '>=' ? Infinity : bound,
    })),
  };
}
