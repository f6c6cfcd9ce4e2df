/**
 * The model of Coelho, Laporte, Lindbeck and Vidal (2019), with their equation numbers:
 *
 *     (1) degree              Σ x(e) = d   over the edges of each island
 *     (2) link                y ≤ x ≤ 2y
 *     (3) crossing            y(e) + y(f) ≤ 1   for edges that cross
 *     (4) strong connectivity made at integer leaves: see subtour-cuts.ts
 *     (7) weak connectivity   Σ y ≥ n − 1
 *
 * Propagators enforce (1) to (3) as well, much faster than rows could. So the rows are written out only when an LP
 * is first wanted, which for most boards is never.
 */
import type { Model, Plugins, Row } from '../../bnc/zero-one.js';
import { PLUGINS } from '../../support/validation.js';
import { fractionalSubtourSeparator, subtourConstraint } from '../model/subtour-cuts.js';
import type { BridgeVariables } from '../model/variables.js';
import { validator } from '../puzzle/errors.js';
import type { Graph } from '../puzzle/graph.js';
import { lengthOf, surplusOf } from '../puzzle/puzzle.js';
import { deductionRules } from '../rules/index.js';
import { alternatingPaths } from './alternating-paths.js';
import type { Settings } from './options.js';
import { boardSweep } from './sweep.js';

export function buildModel(
  graph: Graph,
  variables: BridgeVariables,
  settings: Settings,
  plugins: Plugins,
): Model {
  validator.fields('plugins', plugins, PLUGINS);
  const { connected, loops } = graph.puzzle.rules;
  const separators =
    connected && settings.fractionalCuts ? [fractionalSubtourSeparator(graph, variables)] : [];
  const rules = deductionRules(graph, variables, settings.rules);
  const lazyConstraints = connected ? [subtourConstraint(graph, variables, rules.areAllJoined)] : [];
  // The paths meet clues and avoid crossings. They know nothing of "?" islands, or of a ban on loops.
  const usesPaths =
    settings.heuristics?.includes('alternating-paths') && loops && surplusOf(graph.puzzle) < Infinity;
  // The sweep heads for any solution, which would be a poor guide to the shortest.
  const usesSweep = settings.branching === 'activity' && !settings.minimize;
  return {
    variables: variables.count,
    relaxedRows: () => rowsOf(graph, variables, settings),
    incrementalPropagators: rules.propagators.concat(plugins.incrementalPropagators ?? []),
    objective: settings.minimize && lengthsOf(graph, variables),
    propagators: plugins.propagators,
    heuristics: (usesPaths ? [alternatingPaths(graph, variables)] : []).concat(plugins.heuristics ?? []),
    separators: separators.concat(plugins.separators ?? []),
    lazyConstraints: lazyConstraints.concat(plugins.lazyConstraints ?? []),
    branchingRule: plugins.branchingRule,
    monitor: plugins.monitor,
    sweep: usesSweep ? boardSweep(graph, variables, rules.tally) : undefined,
    forgetsActivity: true,
    branchAfter: (variable) => variables.y(variables.edgeOf(variable)),
  };
}

/** Each bridge costs the distance of its islands, in cells. */
export function lengthsOf(graph: Graph, variables: BridgeVariables): number[] {
  return Array.from({ length: variables.count }, (_, variable) =>
    lengthOf(graph.bridge(variables.edgeOf(variable), 1)),
  );
}

function* rowsOf(graph: Graph, variables: BridgeVariables, settings: Settings): Generator<Row> {
  yield* degreeRows(graph, variables);
  yield* linkRows(graph, variables);
  yield* crossingRows(graph, variables);
  if (settings.weakConnectivity) yield weakConnectivityRow(graph, variables);
}

function* degreeRows(graph: Graph, variables: BridgeVariables): Generator<Row> {
  for (const [island, { clue }] of graph.puzzle.islands.entries()) {
    if (clue !== null) yield sumRow(`clue ${island}`, variables.of(graph.edgesOf(island)), clue, clue);
  }
}

function* linkRows(graph: Graph, variables: BridgeVariables): Generator<Row> {
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    for (let z = variables.y(edge) + 1; z < variables.y(edge + 1); z++) {
      yield { name: 'link', variables: [z, z - 1], coefficients: [1, -1], lower: -Infinity, upper: 0 };
    }
  }
}

function* crossingRows(graph: Graph, variables: BridgeVariables): Generator<Row> {
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    for (let k = graph.crossingStart[edge]; k < graph.crossingStart[edge + 1]; k++) {
      const other = graph.crossings[k];
      if (edge < other) yield sumRow('crossing', [variables.y(edge), variables.y(other)], -Infinity, 1);
    }
  }
}

/** It takes n − 1 edges to join n islands, and any more than that make a loop. */
function weakConnectivityRow(graph: Graph, variables: BridgeVariables): Row {
  const { connected, loops } = graph.puzzle.rules;
  const ys = Array.from({ length: graph.edgeCount }, (_, edge) => variables.y(edge));
  const tree = graph.islandCount - 1;
  return sumRow('weak', ys, connected ? tree : -Infinity, loops ? Infinity : tree);
}

function sumRow(name: string, variables: number[], lower: number, upper: number): Row {
  return { name, variables, coefficients: variables.map(() => 1), lower, upper };
}
