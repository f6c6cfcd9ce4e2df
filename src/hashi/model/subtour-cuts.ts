/**
 * Strong connectivity, the paper's equation (4): some bridge leaves every set of islands S that is not the whole board,
 *
 *     Σ y(e) ≥ 1   over the edges e with one end in S.
 *
 * There are exponentially many such rows. So the search starts with none, and when an integer leaf falls into
 * separate groups it adds the row of each group, as Dantzig, Fulkerson and Johnson did for the travelling salesman.
 */
import type { LazyConstraint, Row, Separator } from '../../bnc/zero-one.js';
import type { Graph } from '../puzzle/graph.js';
import { Region } from '../puzzle/region.js';
import type { BridgeVariables } from './variables.js';

export const SUBTOUR = 'subtour';
export const FRACTIONAL_SUBTOUR = 'fractional-subtour';

const LEAST_VIOLATION = 1e-5;

/** `areAllJoined` says whether the bridges that are fixed at the node join all islands already, which spares a flood. */
export function subtourConstraint(
  graph: Graph,
  variables: BridgeVariables,
  areAllJoined: () => boolean,
): LazyConstraint {
  const region = new Region(graph);
  return {
    name: SUBTOUR,
    check: (values) => (areAllJoined() ? [] : cutsAroundComponents(region, variables, values, 0.5)),
  };
}

/**
 * At a fractional point the exact method is a minimum cut. This is the cheap one: drop the edges that are lighter
 * than a threshold, and try the components that remain.
 */
export function fractionalSubtourSeparator(graph: Graph, variables: BridgeVariables): Separator {
  const region = new Region(graph);
  const separate = (point: ArrayLike<number>) => {
    const isViolated = (cut: Row) =>
      cut.variables.reduce((sum, y) => sum + point[y], 0) < 1 - LEAST_VIOLATION;
    for (const threshold of [0, 0.34, 0.67]) {
      const cuts = cutsAroundComponents(region, variables, point, threshold).filter(isViolated);
      if (cuts.length > 0) return cuts;
    }
    return [];
  };
  return { name: FRACTIONAL_SUBTOUR, separate };
}

/** A row for each component of the edges whose y is above the threshold. */
function cutsAroundComponents(
  region: Region,
  variables: BridgeVariables,
  point: ArrayLike<number>,
  threshold: number,
): Row[] {
  const along = (edge: number) => point[variables.y(edge)] > threshold;
  if (region.start(0).spread(along) && region.isWholeBoard()) return [];
  const exits: number[][] = [];
  for (const component of region.components(along)) {
    exits.push(
      component
        .exits()
        .map((edge) => variables.y(edge))
        .sort((a, b) => a - b),
    );
  }
  // Two components have the same exits, and so the same row.
  if (exits.length === 2) exits.pop();
  return exits.map((ys) => ({ variables: ys, coefficients: ys.map(() => 1), lower: 1 }));
}
