// Each claim is a phrase of docs/tutorial.md, filled in from a real search. When the search changes, a failure shows
// what the page should now say. Read the prose around it too, and redraw the pictures.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { count, generate, solve } from 'hashi-bnc';
import { expect, test } from 'vitest';
import { narrate } from '../../src/web/scene/narration.js';
import { not, variableOf } from '../../src/bnc/index.js';
import { formatValue } from '../../src/trace/board-notation.js';
import { groupsAtCut } from '../../src/web/scene/causes.js';
import { implicationGraph } from '../../src/web/scene/implications.js';
import { formatMultiplier } from '../../src/web/scene/phrases.js';
import { refutationOf } from '../../src/web/scene/rows.js';
import { pointByEdge } from '../../src/web/scene/scene.js';
import { ROOT } from '../support/cli.js';
import {
  archipelago,
  at,
  backtracking,
  board,
  deductionBy,
  learning,
  NO_WEAK,
  noWeak,
  shortest,
  TEXTBOOK,
  textbook,
} from './searches.js';

const page = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8')
  .replace(/^#+ .*|\]\(.*?\)/gm, '')
  .replace(/\s+/g, ' ');

const { notation } = textbook;
const { graph } = notation;
const edgeNames = Array.from({ length: graph.edgeCount }, (_, edge) => notation.quantity(edge));
const pointAt = ({ event }) => pointByEdge(notation, event.point);
const fractionalEdges = ({ x, y }) => x.filter((value, edge) => value % 1 || y[edge] % 1);
const islands = board.islands.length;

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const grouped = (number) => number.toLocaleString('en');
const cells = (numbers) => `| ${numbers.map(grouped).join(' | ')} |`;
const formula = (replay, state) => `\`${narrate(replay, state).formula}\``;
const branch = (replay, skip) => formula(replay, at(replay, 'decision', skip));
const valueOn = (name, values) => formatValue(values[edgeNames.indexOf(name)]);
const groups = (replay) => groupsAtCut(replay.board, at(replay, 'cut')).count;

function textbookClaims() {
  const [root, leaf, afterCut] = [0, 1, 2].map((skip) => at(textbook, 'lp', skip));
  const [split, cut] = [at(textbook, 'split'), at(textbook, 'cut')];
  const { nodes, lpSolves, cuts } = at(textbook, 'end').event.stats;
  const pivots = (nodeLimit) => solve(board, { ...TEXTBOOK, nodeLimit }).stats.lpPivots;
  const pivotsAtNode = pivots(2) - pivots(1);
  const halves = edgeNames.filter((_, edge) => pointAt(afterCut).x[edge] === 0.5);
  const corner = graph.edgesOf(0).toSorted();
  return [
    `${islands} islands and ${edgeNames.length} edges`,
    `\`${corner.map((edge) => `x(${edgeNames[edge]})`).join(' + ')} = ${board.islands[0].clue}\``,
    `This board has ${graph.crossings.length || 'none'}`,
    `${grouped(2 ** (islands - 1) - 1)} ways to split`,
    `At step ${root.step} the point is fractional on ${fractionalEdges(pointAt(root)).length} edges`,
    `as ${valueOn('E1–G1', pointAt(root).x)} + ${valueOn('G1–G9', pointAt(root).x)}.`,
    `On E5–E7 the LP has x = ${valueOn('E5–E7', pointAt(root).x)} but y = ${valueOn('E5–E7', pointAt(root).y)}`,
    `At step ${split.step} that is \`${notation.variable(variableOf(split.event.literal))}\`, which is ${formatValue(split.event.value)} exactly`,
    `At step ${at(textbook, 'decision').step} it enters the case ${branch(textbook, 0)}`,
    `The root took ${pivots(1)} pivots, and all the work at this node takes ${pivotsAtNode}`,
    `At step ${leaf.step} the LP's point is ${fractionalEdges(pointAt(leaf)).length ? 'fractional' : 'whole'}`,
    `At step ${cut.step} there are ${groups(textbook)} groups`,
    formula(textbook, cut),
    `At step ${afterCut.step} the same node`,
    `half a bridge on each of ${halves.join(' and ')}.`,
    `branches on ${branch(textbook, 1)}, then on ${branch(textbook, 2)}`,
    `at step ${at(textbook, 'solution').step}. It took ${nodes} nodes, ${lpSolves} LPs and ${cuts} cut.`,
    `The board has ${count(board).count} solutions`,
    `Σy ≥ ${islands - 1}.`,
    `the point of step ${leaf.step} uses ${sum(pointAt(leaf).y)} edges`,
    `uses only ${sum(pointAt(at(noWeak, 'cut')).y)} edges and falls into ${groups(noWeak)} groups`,
  ];
}

function withAndWithoutWeak(puzzle) {
  const [weak, bare] = [TEXTBOOK, NO_WEAK].map((options) => solve(puzzle, options).stats);
  return { puzzle, saved: bare.cuts - weak.cuts, row: [weak.cuts, bare.cuts, weak.nodes, bare.nodes] };
}

const RECIPE = { islands: 50, alpha: 0, beta: 0.25 };
const candidates = Array.from({ length: 200 }, (_, k) =>
  withAndWithoutWeak(generate({ ...RECIPE, seed: k + 1 }).puzzle),
);

function weakClaims() {
  const totals = [0, 1, 2, 3].map((column) => sum(candidates.map(({ row }) => row[column])));
  const howMany = (sign) => candidates.filter(({ saved }) => Math.sign(saved) === sign).length;
  const flags = Object.entries(RECIPE).map(([name, value]) => `--${name} ${value}`);
  return [
    // As printed in the paper.
    'Figure 2 has a board that needs 4 cuts with the row and 87 without',
    `with ${archipelago.islands.length} islands`,
    `This tutorial's ${cells(withAndWithoutWeak(board).row)}`,
    `Archipelago ${cells(withAndWithoutWeak(archipelago).row)}`,
    `All ${candidates.length} candidates, in total ${cells(totals)}`,
    `Of ${candidates.length} generated boards`,
    `saves cuts on ${howMany(1)} of them and costs cuts on ${howMany(-1)}.`,
    `\`hashi generate ${flags.join(' ')} --seed 1 --count ${candidates.length}\``,
  ];
}

function boundClaims() {
  const { notation, bounds } = shortest;
  const [prune, infeasible] = [at(shortest, 'prune'), at(shortest, 'conflict', 2)];
  const { rows, total, most } = refutationOf(notation, infeasible.event, infeasible);
  const standings = bounds.standings
    .slice(1)
    .map(({ at, dual, best }) => `| ${at} | ${formatValue(dual)} | ${best < Infinity ? best : 'none'} |`);
  return [
    `at the root it is ${at(shortest, 'lp').event.objective}.`,
    standings.join(' '),
    `At step ${prune.step} an open node with the bound ${formatValue(prune.event.bound)} is`,
    `at step ${infeasible.step}, the LP of the case \`${notation.decision(infeasible.node.literal)}\` is infeasible`,
    rows
      .map(
        ({ row, multiplier }) =>
          `| ${notation.nameOf(row)} | \`${notation.row(row)}\` | ${formatMultiplier(notation, multiplier)} |`,
      )
      .join(' '),
    `\`${notation.row(total)}\``,
    `the left side is at most ${formatValue(most)}.`,
  ];
}

function propagationClaims() {
  const [leftovers, isolation] = ['leftovers', 'isolation'].map((rule) => deductionBy(backtracking, rule));
  const [conflict, again] = [0, 1].map((skip) => at(backtracking, 'conflict', skip));
  const branches = backtracking.count('decision', conflict.step);
  const isSame = formula(backtracking, conflict) === formula(backtracking, again);
  return [
    `At step ${leftovers.step} it is ${formula(backtracking, leftovers)}`,
    `${backtracking.count('deduction', at(backtracking, 'decision').step)} deductions before the first branch`,
    `One is ${formula(backtracking, isolation)}`,
    `After ${branches} branches`,
    `Step ${conflict.step} is a _conflict_: \`${notation.bounds(conflict.event.because, 'and')}\``,
    `undoes the last branch, ${branch(backtracking, branches - 1)}`,
    `At step ${again.step} it runs into ${isSame ? 'the same' : 'another'} conflict`,
  ];
}

function learningClaims() {
  const learned = at(learning, 'learned');
  const { clause, level } = learned.event;
  const opposites = clause.map(not);
  const boundOf = ({ link }) => link.event.literal;
  const replacements = implicationGraph(learning, learned)
    .bounds.filter(({ side }) => side === 'after')
    .map(
      (node) =>
        `| \`${notation.bound(boundOf(node))}\` | \`${notation.bounds(node.reasons.map(boundOf), 'and')}\` |`,
    );
  return [
    replacements.reverse().join(' '),
    `remain, ${opposites.map((bound) => `\`${notation.bound(bound)}\``).join(' and ')}.`,
    `step ${learned.step} learns a _clause_: ${formula(learning, learned)}`,
    `from depth ${learned.node.level} to depth ${level}`,
    `the clause forces \`${notation.bound(deductionBy(learning, 'clauses').event.literal)}\``,
  ];
}

function summaryClaims() {
  return [
    ['The LP', TEXTBOOK],
    ['Rules', { strategy: 'propagate' }],
    ['Rules and learning', { strategy: 'propagate', learning: true }],
    ['All three', { strategy: 'branch-and-cut' }],
  ].map(([uses, options]) => {
    const { nodes, conflicts, lpSolves, cuts } = solve(board, options).stats;
    const flags = `--strategy ${options.strategy}${options.learning ? ' --learning' : ''}`;
    return `\`${flags}\` | ${uses} ${cells([nodes, conflicts, lpSolves, cuts])}`;
  });
}

const claims = [
  textbookClaims,
  weakClaims,
  boundClaims,
  propagationClaims,
  learningClaims,
  summaryClaims,
].flatMap((list) => list());

test('the page says what the solver does', () => {
  expect(claims.filter((claim) => !page.includes(claim))).toEqual([]);
});

test("no formula is left unchecked, and no number but the model's 0 and 1", () => {
  const rest = claims.reduce((text, claim) => text.replace(claim, ' '), page);
  expect(rest.match(/.{0,30}(\b([2-9]|\d\d+)\b|\b[xy]\().{0,30}/g)).toBeNull();
});

test('Archipelago is the candidate on which the weak constraint saves the most cuts, spread out', () => {
  const [{ puzzle }] = candidates.toSorted((a, b) => b.saved - a.saved);
  expect(archipelago.islands).toEqual(
    puzzle.islands.map(({ row, col, clue }) => ({ row: 2 * row, col: 2 * col, clue })),
  );
});

test('learning makes the same search up to the first conflict', () => {
  const { step } = at(backtracking, 'conflict');
  for (let k = 1; k <= step; k++) expect(learning.eventAt(k)).toEqual(backtracking.eventAt(k));
});
