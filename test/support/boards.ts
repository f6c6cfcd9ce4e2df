// Boards for tests: drawn by hand, or random from a seed.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { pairsOf } from './brute-force.js';

/** A puzzle from rows such as "2.?", in which a dot is water. */
export function board(lines, rules = {}) {
  const islands = lines.flatMap((line, row) =>
    [...line].flatMap((mark, col) =>
      mark === '.' ? [] : { row, col, clue: mark === '?' ? null : Number(mark) },
    ),
  );
  const standard = { maxBridges: 2, connected: true, loops: true };
  return { rows: lines.length, cols: lines[0].length, islands, rules: { ...standard, ...rules } };
}

export function seededDice(seed) {
  const generator = xoroshiro128plus(seed);
  // Neighbouring seeds start alike.
  generator.jump();
  const int = (least, most) => uniformInt(generator, least, most);
  return {
    int,
    chance: (odds) => int(0, 999) < 1000 * odds,
    pick: (items) => items[int(0, items.length - 1)],
    shuffled: (items) =>
      items
        .map((item) => ({ item, key: int(0, 1e9) }))
        .sort((a, b) => a.key - b.key)
        .map(({ item }) => item),
  };
}

export function randomRules(dice) {
  return {
    maxBridges: dice.pick([1, 2, 2, 2, 2, 3, 4]),
    connected: dice.chance(0.8),
    loops: dice.chance(0.8),
  };
}

/**
 * A board whose clues come from random bridges. Those need not be connected, and some clues are then changed or
 * hidden, so it may have many solutions, one or none.
 */
export function randomBoard(dice, { side = 6, most = 14, rules = randomRules(dice) } = {}) {
  const [rows, cols] = [dice.int(1, side), dice.int(side >> 1, side)];
  const cells = Array.from({ length: rows * cols }, (_, k) => ({
    row: Math.floor(k / cols),
    col: k % cols,
    clue: 0,
  }));
  const islands = dice.shuffled(cells).slice(0, Math.max(dice.int(1, most), dice.int(1, most)));
  const shuffled = dice.chance(0.2);
  islands.sort((a, b) => a.row - b.row || a.col - b.col);

  const covered = new Set();
  let labels = islands.map((_, k) => k);
  const extraEdges = rules.loops ? dice.pick([0.1, 0.4, 0.7]) : 0.03;
  for (const { from, to, water } of dice.shuffled(pairsOf({ islands }))) {
    if (
      water.some((spot) => covered.has(spot)) ||
      !dice.chance(labels[from] === labels[to] ? extraEdges : 0.97)
    )
      continue;
    water.forEach((spot) => covered.add(spot));
    labels = labels.map((label) => (label === labels[to] ? labels[from] : label));
    const count = dice.chance(0.5) ? 1 : dice.int(1, rules.maxBridges);
    islands[from].clue += count;
    islands[to].clue += count;
  }
  for (let typos = dice.pick([0, 0, 0, 0, 1, 2, 2]); typos > 0; typos--) {
    const island = dice.pick(islands);
    island.clue = Math.min(Math.max(island.clue + dice.pick([-1, 1]), 0), 4 * rules.maxBridges);
  }
  for (let hidden = dice.pick([0, 0, 0, 1, 2]); hidden > 0; hidden--) dice.pick(islands).clue = null;
  return { rows, cols, islands: shuffled ? dice.shuffled(islands) : islands, rules };
}

/** A square lattice of islands, one cell apart, with the clue that `clueAt(row, col)` gives. */
export function lattice(side, clueAt) {
  const water = '.'.repeat(2 * side - 1);
  const line = (row) => Array.from({ length: side }, (_, col) => clueAt(row, col)).join('.');
  return board(Array.from({ length: 2 * side - 1 }, (_, k) => (k % 2 ? water : line(k / 2))));
}
