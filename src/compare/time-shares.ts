/** Where the time of a run goes. A clock around every call slows the run, so this is a pass of its own. */
import type { Monitor } from '../bnc/zero-one.js';
import { Deadline, now } from '../support/clock.js';
import type { Contender } from './contender.js';
import { groupBy } from './runs.js';
import { sum } from './statistics.js';

export interface TimeShare {
  name: string;
  /** The further rules that the same propagator serves, whose time can't be told apart. */
  sharedWith: string[];
  share: number;
}

/** A plug-in's name, and then those of the further rules that it names as it runs. */
type Names = readonly { name: string }[];

const SET_UP = [{ name: '(building the model)' }];
const ENGINE = [{ name: '(the engine: learning, LP, tree)' }];
const MOST_REHEARSALS = 4;
const REHEARSAL_MS = 20;
const CALIBRATION_CALLS = 200;
const CALIBRATION_ROUNDS = 10;

interface Account {
  ms: number;
  /** How many stretches, from one reading of the clock to the next, make up `ms`. */
  stretches: number;
}

/** Charges each moment to one account, that of the innermost call under way. */
class Stopwatch {
  readonly accounts = new Map<Names, Account>();
  private current = this.account(SET_UP);
  private since = now();

  account(names: Names): Account {
    const account = this.accounts.get(names) ?? { ms: 0, stretches: 0 };
    this.accounts.set(names, account);
    return account;
  }

  /** Returns the account that was charged until now. */
  switchTo(account: Account): Account {
    const { current } = this;
    const time = now();
    current.ms += time - this.since;
    current.stretches++;
    this.since = time;
    this.current = account;
    return current;
  }

  readonly monitor: Monitor = (_, names) => {
    const account = this.account(names);
    return {
      around: (call) => {
        const caller = this.switchTo(account);
        const result = call();
        this.switchTo(caller);
        return result;
      },
    };
  };
}

/** A short run is made a few times, and the last counts: the watchers are new to the compiler, which must settle first. */
export function timeRules(contender: Contender, problem: unknown, seed: number): TimeShare[] {
  const rehearsals = new Deadline(REHEARSAL_MS);
  for (let made = 0; ; made++) {
    const shares = sharesOfRun(contender, problem, seed);
    if (made === MOST_REHEARSALS || rehearsals.hasPassed()) return shares;
  }
}

/** Gives none if the run is too short for the clock. */
function sharesOfRun(contender: Contender, problem: unknown, seed: number): TimeShare[] {
  const overheadMs = overheadOfStretch();
  const watch = new Stopwatch();
  const run = contender.prepare(problem, {
    seed,
    watch: (plugins) => ({ ...plugins, monitor: watch.monitor }),
  });
  const engine = watch.account(ENGINE);
  watch.switchTo(engine);
  run();
  watch.switchTo(engine);

  const times = [...watch.accounts].map(([[{ name }, ...others], { ms, stretches }]) => ({
    name,
    sharedWith: others.map((other) => other.name),
    ms: Math.max(ms - stretches * overheadMs, 0),
  }));
  const totalMs = sum(times.map(({ ms }) => ms));
  return totalMs > 0 ? times.map(({ ms, ...rules }) => ({ ...rules, share: ms / totalMs })) : [];
}

/** The clock costs as much as a call of a cheap rule, so what it adds to a call that does nothing is taken off. */
function overheadOfStretch(): number {
  const idle = new Stopwatch().monitor({ name: '' }, []);
  const rounds = Array.from({ length: CALIBRATION_ROUNDS }, () => {
    const start = now();
    for (let call = 0; call < CALIBRATION_CALLS; call++) idle?.around(() => {});
    return now() - start;
  });
  return Math.min(...rounds) / (2 * CALIBRATION_CALLS);
}

/** Each run weighs the same, as in the other means. The largest share comes first. */
export function meanShares(runs: readonly TimeShare[][]): TimeShare[] {
  return [...groupBy(runs.flat(), ({ name }) => name)]
    .map(([name, rows]) => ({
      name,
      sharedWith: [...new Set(rows.flatMap(({ sharedWith }) => sharedWith))],
      share: sum(rows.map(({ share }) => share)) / runs.length,
    }))
    .sort((a, b) => b.share - a.share);
}
