// Made-up runs, whose figures can be worked out by hand.
export function runOf(board, configuration, figures = {}, rest = {}) {
  const counts = { nodes: 1, conflicts: 0, cuts: 0, lpSolves: 0, lpPivots: 0, propagations: 0, restarts: 0 };
  const stats = { timeMs: 1, ...counts, edges: 10, edgesDecidedAtRoot: 5, plugins: [], ...figures };
  return { board, configuration, seed: 0, status: 'solved', stats, ...rest };
}

export const range = (length) => Array.from({ length }, (_, k) => k);
