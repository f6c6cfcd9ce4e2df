// Reads a board's stored trace back into the stream that it was written from, by what the manual says of the format.
export function streamOfStored([start, ...events]) {
  const { puzzle, settings, seed } = start;
  const perEdge = puzzle.rules.maxBridges;
  const literalOf = ({ edge, relation, bridges }) =>
    relation === '>=' ? 2 * (edge * perEdge + bridges - 1) : 2 * (edge * perEdge + bridges) + 1;
  const rowOf = ({ terms, lower, upper }) => ({
    variables: terms.map(({ edge, atLeast }) => edge * perEdge + atLeast - 1),
    coefficients: terms.map(({ coefficient }) => coefficient),
    lower: lower ?? undefined,
    upper: upper ?? undefined,
  });
  const valuesOf = ({ x, y = x.map((bridges) => Math.min(bridges, 1)) }) =>
    x.flatMap((sum, edge) => [y[edge], sum - y[edge]]);
  let point;
  const readers = {
    branch: ({ node, parent, level, bound }) => ({
      type: 'decision',
      node,
      parent,
      level,
      literal: literalOf(bound),
    }),
    deduction: ({ type, rule, bound, because }) => ({
      type,
      source: rule,
      literal: literalOf(bound),
      because: because.map(literalOf),
    }),
    lp: (event) => ({ type: 'lp', point: (point = valuesOf(event)), rows: [] }),
    cut: (event) => ({ type: 'cut', source: event.rule, row: rowOf(event), point }),
    conflict: ({ type, rule, because }) => ({ type, source: rule, because: because.map(literalOf) }),
    solution: (event) => ({ type: 'solution', values: valuesOf(event) }),
  };
  return [
    { type: 'start', puzzle, settings, seed },
    ...events.map((event) => readers[event.type]?.(event) ?? event),
  ];
}
