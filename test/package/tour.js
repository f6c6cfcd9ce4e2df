// A tour of the whole public API that returns all that it saw as JSON, less the times. It uses nothing but the language,
// so any runtime can take it, with the source or with the built package, and the results must be equal.

const STRATEGIES = ['auto', 'branch-and-cut', 'learn', 'propagate', 'textbook'];
const OUTPUT_FORMATS = ['has', 'grid', 'json', 'puzzlink', 'pzprv3', 'tatham', 'text', 'ascii', 'svg'];
const RULES = [
  'connectivity',
  'only-exit',
  'parity',
  'pockets',
  'probing',
  'isolation',
  'capacity',
  'crossing',
];

const WORKSHOP = 'Max\n 8 x + 5.5 y\nst\n x + y <= 6\n 9 x + 5 y <= 45\nGeneral\n x y\nEnd';

/** `samples` maps the names of files to their text. */
export async function tour({ hashi, bnc, lp, proof }, samples) {
  const plain = hashi.generate({ islands: 100, alpha: 0.15, beta: 0.25, seed: 3 });
  const unique = hashi.generate({ islands: 24, unique: true, seed: 7 });
  const small = hashi.generate({ islands: 24, alpha: 0.2, recipe: 'published', seed: 2 });
  const variant = hashi.generate({ islands: 20, alpha: 0, rules: { maxBridges: 3, loops: false }, seed: 5 });
  const seen = {
    boards: { plain, unique, small, variant },
    solves: STRATEGIES.map((strategy) => hashi.solve(plain.puzzle, { strategy, seed: 1 })),
    asyncSolves: await Promise.all(
      STRATEGIES.map((strategy) => hashi.solveAsync(plain.puzzle, { strategy, seed: 1 })),
    ),
    settings: [small, variant].flatMap(({ puzzle }) => solveWithSettings({ hashi, bnc, lp }, puzzle)),
    reading: Object.entries(samples).map(([fileName, text]) => read(hashi, fileName, text)),
    writing: writeAll(hashi, small),
    analysis: [unique, small, variant].map((board) => analyse(hashi, board)),
    trace: [...hashi.trace(small.puzzle, { strategy: 'branch-and-cut', rules: [] })],
    comparison: await compareRuns(hashi, small.puzzle),
    knapsack: [true, false].map((learning) => knapsack(bnc, learning)),
    simplex: simplex(lp),
    proofs: [[unique.puzzle], [small.puzzle, { minimize: 'length' }], [bnc.parseProgram(WORKSHOP)]].map(
      ([problem, options]) => {
        const { certificate } = proof.prove(problem, options);
        return [certificate, proof.verify(problem, certificate)];
      },
    ),
    refusals: [
      () => hashi.solve(small.puzzle, { stratgy: 'auto' }),
      () => hashi.solve(small.puzzle, { rules: ['guess'] }),
      () => hashi.solve({ ...small.puzzle, rows: 0 }),
      () => hashi.generate({ islands: 9, recipe: 'soup' }),
      () => hashi.count(small.puzzle, { limit: 0 }),
      () => hashi.exportModel(small.puzzle, { format: 'doc' }),
    ].map(attempt),
  };
  return JSON.stringify(seen, (key, value) => (key === 'timeMs' ? undefined : value));
}

function attempt(action) {
  try {
    return action();
  } catch (error) {
    const { name, message, line, column, cause, excerpt } = error;
    // Bun gives every error a line and a column of its own.
    if (name === 'InputError') return { name, message };
    if (name !== 'ParseError') throw error;
    return { name, message, line, column, cause, excerpt };
  }
}

function solveWithSettings({ hashi, bnc, lp }, puzzle) {
  const plugins = ({ edges, edgesAt, atLeast, atMost }) => ({
    propagators: [
      {
        name: 'mine',
        propagate: (node) => node.isTrue(atMost(0, 0)) && node.imply(atMost(0, 1), [atMost(0, 0)]),
      },
    ],
    branchingRule: {
      name: 'first-edge',
      choose: (node) =>
        edgesAt[edges[0].to]
          .map((edge) => atLeast(edge, 1))
          .find((literal) => node.isFree(bnc.variableOf(literal))),
    },
  });
  return [
    { rules: RULES },
    { strategy: 'textbook', fractionalCuts: true, nodeSelection: 'best-bound', lpBackend: lp.dualSimplex },
    { strategy: 'learn', rules: [], lpSchedule: 'root', branching: 'in-order' },
    { strategy: 'propagate', plugins },
    { strategy: 'propagate', rules: [], nodeLimit: 2 },
  ].map((options) => hashi.solve(puzzle, options));
}

function read({ parse, parsePosition }, fileName, text) {
  const utf8 = encodeURIComponent(text)
    .match(/%..|./g)
    .map((part) => (part[1] ? parseInt(part.slice(1), 16) : part.charCodeAt(0)));
  const utf16 = [...`\ufeff${text}`].flatMap((letter) => [
    letter.charCodeAt(0) & 255,
    letter.charCodeAt(0) >> 8,
  ]);
  const half = text.length >> 1;
  const damaged = [text.slice(0, half), `${text.slice(0, half)}\x1b${text.slice(half)}`];
  return {
    whole: [text, Uint8Array.from(utf8), Uint8Array.from(utf16)].map((input) =>
      parsePosition(input, { fileName }),
    ),
    damaged: damaged.map((input) => attempt(() => parse(input))),
  };
}

function writeAll(hashi, { puzzle, solution }) {
  const { cuts } = hashi.findCuts(puzzle);
  const models = ['lp', 'mps'].flatMap((format) => [
    hashi.exportModel(puzzle, { format, connectivity: 'flow' }),
    hashi.exportModel(puzzle, { format, connectivity: 'cuts', cuts }),
  ]);
  return [...OUTPUT_FORMATS.map((format) => hashi.write(puzzle, format, { bridges: solution })), ...models];
}

function analyse(hashi, { puzzle, solution }) {
  const [first, ...others] = puzzle.islands;
  const odd = { ...puzzle, islands: [{ ...first, clue: first.clue + 1 }, ...others] };
  const half = solution.filter((_, k) => k % 2);
  const overfull = solution.map((bridge) => ({ ...bridge, count: 2 }));
  const crossedOut = solution.slice(0, 6).map((bridge) => ({ ...bridge, count: 0 }));
  return {
    count: hashi.count(puzzle, { limit: 20 }),
    solutions: [...hashi.solutions(puzzle, { limit: 3 })],
    checks: [solution, half, overfull, crossedOut].map((bridges) => hashi.check(puzzle, bridges)),
    hints: [[], half, crossedOut].map((bridges) => hashi.hint(puzzle, bridges)),
    explanations: [hashi.explain(puzzle), hashi.explain(odd)],
    grade: hashi.grade(puzzle),
  };
}

async function compareRuns({ ablation, compare }, puzzle) {
  const configurations = ablation('add-one', { strategy: 'propagate' }).slice(0, 3);
  const { runs, baseline, disagreements } = await compare([{ name: 'small', puzzle }], configurations, {
    warmUpMs: 0,
  });
  return { configurations, runs, baseline, disagreements };
}

function knapsack({ optimize, Search, one, zero, bestBound, depthFirst }, learning) {
  const weights = [12, 7, 11, 8, 9, 6, 14, 5];
  const model = {
    variables: weights.length,
    rows: [{ variables: [...weights.keys()], coefficients: weights, upper: 30 }],
    objective: [-24, -13, -23, -15, -16, -11, -27, -8],
    separators: [
      {
        name: 'cover',
        separate: (x) =>
          x[0] + x[2] + x[6] > 2.01 ? [{ variables: [0, 2, 6], coefficients: [1, 1, 1], upper: 2 }] : [],
      },
    ],
    lazyConstraints: [
      {
        name: 'apart',
        check: (x) => (x[0] && x[2] ? [{ variables: [0, 2], coefficients: [1, 1], upper: 1 }] : []),
      },
    ],
  };
  const events = [];
  const nodeSelector = learning ? depthFirst : bestBound;
  const optimum = optimize(model, { learning, nodeSelector, listener: (event) => events.push(event) });
  const search = new Search(model, { learning });
  search.assume([one(0), zero(1), one(2)]);
  return { optimum, events, status: search.run(), core: search.core, stats: search.stats };
}

function simplex({ dualSimplex }) {
  const program = dualSimplex([-1, -2].map((cost) => ({ lower: 0, upper: 1, cost })));
  const row = program.addRow({ columns: [0, 1], coefficients: [3, 2], lower: -Infinity, upper: 4 });
  const optimum = [program.solve(), program.objective(), program.value(0), program.dual(row)];
  program.addRow({ columns: [0, 1], coefficients: [1, 1], lower: 1.9, upper: Infinity });
  return [...optimum, program.solve(), program.farkasRay(), program.pivots, program.work];
}
