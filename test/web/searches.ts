// Random searches, as the page would replay them.
import { RULE_NAMES } from '../../src/hashi/rules/names.js';
import { OPTIONS } from '../../src/hashi/solver/options.js';
import { Replay } from '../../src/web/scene/replay.js';

export function replayOf([start, ...events], choices) {
  const replay = new Replay(start, choices);
  for (const event of events) replay.append(event);
  return replay;
}

export function randomOptions(dice) {
  const some = (names, chance) => names.filter(() => dice.chance(chance));
  const [minimizes, learning] = [dice.chance(0.6), dice.chance(0.35)];
  return {
    strategy: 'textbook',
    minimize: minimizes ? 'length' : undefined,
    learning,
    rules: some(RULE_NAMES, dice.pick([0, 0, 0.3, 0.8])),
    lpSchedule: dice.pick(['every-node', 'every-node', ...OPTIONS.lpSchedule.choices]),
    branching: dice.pick(OPTIONS.branching.choices),
    nodeSelection: learning && !minimizes ? 'depth-first' : dice.pick(OPTIONS.nodeSelection.choices),
    cuts: some(OPTIONS.cuts.choices, 0.25),
    heuristics: some(OPTIONS.heuristics.choices, 0.2),
    fractionalCuts: dice.chance(0.5),
    weakConnectivity: dice.chance(0.5),
    reducedCostFixing: dice.chance(0.5),
    seed: dice.pick([0, 1, 2]),
  };
}
