/** Says what just happened: a heading, plain words, and the mathematics with its numbers, so that it can be checked. */
import { not } from '../../bnc/zero-one.js';
import { counted } from '../../hashi/puzzle/words.js';
import type { EventOf } from '../../trace/stream.js';
import { tellSplit } from './branch-captions.js';
import { tellCut } from './cut-captions.js';
import { tellConflict, tellDeduction } from './inference-captions.js';
import { boundWords, formatCost, nameSome, rulesOfThePuzzle, toBeat, type Narration } from './phrases.js';
import { fractionalVariables, type Replay, type SearchState } from './replay.js';
import { titleOf } from './rule-words.js';

export function narrate(replay: Replay, state: SearchState): Narration {
  const told = tell(replay, state);
  const { at, best, dual } = replay.bounds.at(state.step);
  if (at !== state.step || best !== dual || best === Infinity || state.event.type === 'end') return told;
  return {
    ...told,
    sentence: `${told.sentence} The gap is now 0, which proves that ${formatCost(replay, best)} is the optimum.`,
  };
}

function tell(replay: Replay, state: SearchState): Narration {
  const { event, node, step } = state;
  const { notation, bounds } = replay;
  switch (event.type) {
    case 'start':
      return tellStart(replay, event);
    case 'split':
      return tellSplit(replay, state, event);
    case 'decision': {
      const sentence =
        node.enteredAt === step
          ? `Node ${node.id} is the case of node ${event.parent} in which ${notation.claim(event.literal)}.`
          : `The search has been at node ${node.id} before, and comes through it again on its way down.`;
      return { heading: `Node ${node.id}`, sentence, formula: notation.decision(event.literal) };
    }
    case 'skip':
      return {
        heading: 'Ruled out',
        sentence: `At node ${node.id} it has since been deduced that ${notation.claim(not(event.literal))}, so the other case is dropped.`,
        formula: `dropped: ${notation.decision(event.literal)}`,
      };
    case 'deduction':
      return tellDeduction(replay, state, event);
    case 'lp':
      return tellPoint(replay, state, event);
    case 'trial':
      return {
        heading: 'Dive',
        sentence: `In search of a solution, a heuristic fixes fractional variables on trial, and solves ${counted(state.trials.length, 'LP')}. The last ${outcomeOfTrial(replay, step, event)}.`,
        formula: `supposing ${notation.decisions(event.supposed, ', ')}`,
      };
    case 'cut':
      return tellCut(replay, state, event);
    case 'conflict':
      return tellConflict(replay, state, event);
    case 'prune':
      return {
        heading: 'Pruned by bound',
        sentence: `This open node is dropped unsearched. Its bound is ${notation.value(event.bound)}, but ${toBeat(replay, step)}.`,
        formula: `dropped: ${notation.decisions(event.decisions, ' and ')}`,
      };
    case 'learned': {
      let target = node;
      while (target.parent && target.level > event.level) target = target.parent;
      const solutions = bounds.at(step).best < Infinity ? 'better solution' : 'solution';
      return {
        heading: `Learned clause ${replay.count('learned', step)}`,
        sentence: `Traced back, the conflict shows that every ${solutions} meets this clause. The search will jump back to node ${target.id}, where it follows that ${notation.claim(event.clause[0])}.`,
        formula: notation.bounds(event.clause, 'or'),
      };
    }
    case 'restart':
      return {
        heading: 'Restart',
        sentence: 'The search takes back its later decisions, and keeps what it has learned.',
      };
    case 'backtrack':
      return {
        heading: 'Backtrack',
        sentence: `The search goes back to node ${node.id}, and takes back the bounds from below it.`,
      };
    case 'solution':
      return tellSolution(replay, state, event);
    case 'end': {
      const { nodes, conflicts } = event.stats;
      const cost = `${counted(nodes, 'node')}, ${counted(conflicts, 'conflict')} and ${counted(replay.count('cut', step), 'cut')}`;
      const unsearched = replay.nodes.length - nodes;
      const rest =
        unsearched > 0
          ? ` The tree's ${counted(unsearched, 'small disc')} ${unsearched > 1 ? 'were' : 'was'} never searched.`
          : '';
      return { heading: 'End', sentence: `${ending(replay, event)}, after ${cost}.${rest}` };
    }
  }
}

/** Completes the sentence "This LP …". */
export function outcomeOfTrial(replay: Replay, step: number, { objective: value }: EventOf<'trial'>): string {
  const { objective } = replay.notation;
  if (!Number.isFinite(value)) return 'is infeasible';
  if (!objective) return 'is not ruled out';
  const { best } = replay.bounds.at(step);
  const isBeaten = objective.sign * value > best - objective.step + (objective.step ? 1e-6 : -1e-6);
  const bound = `has ${objective.noun} ${boundWords(replay).sign} ${replay.notation.value(value)}`;
  return isBeaten ? `${bound}, and can't beat ${formatCost(replay, best)}` : bound;
}

function tellStart({ notation, board }: Replay, start: EventOf<'start'>): Narration {
  const { objective } = notation;
  if ('puzzle' in start) {
    const { puzzle } = start;
    const second = puzzle.rules.maxBridges > 1 ? ', and z = 1 if it has a second' : '';
    return {
      heading: `Start: ${counted(puzzle.islands.length, 'island')}, ${counted(board?.graph.edgeCount ?? 0, 'edge')}`,
      sentence: rulesOfThePuzzle(puzzle) + (objective ? ' Find the least total length of bridge.' : ''),
      formula: `x counts the bridges of an edge; y = 1 if it has any${second}`,
    };
  }
  const { variables, rows = [] } = start.program;
  const integers = variables.filter(({ integer }) => integer).length;
  const kinds =
    integers === 0 ? 'None need' : integers === variables.length ? 'All must' : `${integers} must`;
  const costly = [...variables.keys()].filter((variable) => objective?.coefficients[variable]);
  const sum =
    objective &&
    notation.sum({ variables: costly, coefficients: costly.map((k) => objective.coefficients[k]) });
  const constant = objective?.constant
    ? ` + ${notation.coefficient(objective.constant)}`.replace('+ −', '− ')
    : '';
  return {
    heading: `Start: ${counted(variables.length, 'variable')}, ${counted(rows.length, 'row')}`,
    sentence: `Find ${objective ? 'the best' : 'any'} values that meet every row, which the Rows panel lists. ${kinds} be whole.`,
    formula: objective && `${objective.sign > 0 ? 'minimise' : 'maximise'} ${sum}${constant}`,
  };
}

function tellSolution(
  { notation, board }: Replay,
  { node }: SearchState,
  event: EventOf<'solution'>,
): Narration {
  const { objective } = notation;
  const [things, rules] = board
    ? ['bridges', 'every clue and break no rule']
    : ['values', 'every row, and are whole where they must be'];
  const finder = event.heuristic
    ? `The heuristic “${titleOf(event.heuristic)}” finds ${things} that`
    : `At node ${node.id} the ${things}`;
  const sentence = `${finder} meet ${rules}.`;
  if (!objective) return { heading: 'Solution', sentence };
  return {
    heading: 'New incumbent',
    sentence: `${sentence} Their ${objective.noun}, ${notation.value(event.objective)}, is the best so far. From now on only ${objective.better} solutions count.`,
  };
}

function ending({ notation, board }: Replay, { status, objective }: EventOf<'end'>): string {
  const { noun, better } = notation.objective ?? {};
  if (status === 'infeasible') return 'Every case has failed, which proves that there is no solution';
  if (status === 'unbounded')
    return 'There is a solution, and the LP has no optimum, so the objective can improve without end';
  const best = objective === undefined ? undefined : notation.value(objective);
  if (status === 'stopped')
    return `The search stopped at a limit${best ? `, with ${noun} ${best} as its best` : ''}`;
  if (!best) return `The ${board ? 'puzzle' : 'program'} is solved`;
  return `No case is left that could be ${better}, so ${best} is the ${board ? 'least length' : 'optimum'}`;
}

function tellPoint(replay: Replay, { node, step }: SearchState, lp: EventOf<'lp'>): Narration {
  const { notation } = replay;
  const { objective } = notation;
  const shape = shapeOf(replay, lp.point);
  if (!objective) return { heading: 'LP relaxation', sentence: shape };
  const { best } = replay.bounds.at(step);
  const solution = best < Infinity ? `solution that beats ${formatCost(replay, best)}` : 'solution';
  // An LP that is unbounded is solved again without its costs, and then proves no bound.
  if (!lp.proof)
    return { heading: 'LP relaxation', sentence: `${shape} The LP has no optimum, so it gives no bound.` };
  return {
    heading: 'LP relaxation',
    sentence: `${shape} Its ${objective.noun} is a bound: in the case of node ${node.id}, no ${solution} is ${objective.better}.`,
    formula: `${objective.noun} ${boundWords(replay).sign} ${notation.value(lp.objective)}`,
  };
}

function shapeOf({ notation, board }: Replay, point: readonly number[]): string {
  const fractional = fractionalVariables(notation, point);
  if (fractional.length === 0)
    return `The LP's point is whole ${board ? 'on every edge' : 'where it must be'}, so it is checked as a would-be solution.`;
  if (board) {
    const { size } = new Set(fractional.map((variable) => board.variables.edgeOf(variable)));
    return `The LP meets every clue, but with fractions of a bridge on ${counted(size, 'edge')}.`;
  }
  const values = fractional.map(
    (variable) => `${notation.variable(variable)} = ${notation.value(point[variable])}`,
  );
  return `The LP meets every row, but with ${nameSome(values)}.`;
}
