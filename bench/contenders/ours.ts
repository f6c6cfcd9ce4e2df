/** Our solver and our engine. On a board, the time runs from text to checked answer. */
import type { Model, OptimizeResult } from '../../src/bnc/index.js';
import { STRATEGIES } from '../../src/hashi/solver/options.js';
import type { Result, SolveOptions, Strategy } from '../../src/index.js';
import { loadEngine, loadLeftovers, loadLibrary, loadTsp } from '../built.js';
import { timeOnce } from '../timing.js';
import type { Contender } from './contender.js';

export async function solving(options: SolveOptions): Promise<Contender> {
  const { parse, solve } = await loadLibrary();
  return (text, timeLimitMs) => {
    const { value, ms } = timeOnce(() => solve(parse(text), { ...options, timeLimitMs }));
    const { status, bridges, objective, bound }: Result & { objective?: number; bound?: number } = value;
    if (status === 'solved' && objective !== bound)
      throw new Error(`the bound ${bound} is not the length ${objective}`);
    return { status, bridges, value: objective, ms };
  };
}

export function shortest(strategy: Strategy): Promise<Contender> {
  const options = { strategy, minimize: 'length' } as const;
  return solving(options);
}

/** `auto`, with the example's plug-in in place of the built-in rule. */
export async function withLeftoversPlugin(): Promise<Contender> {
  const rules = STRATEGIES.auto.rules.filter((rule) => rule !== 'leftovers');
  return solving({ rules, plugins: (await loadLeftovers()).default });
}

export async function counting(strategy: Strategy): Promise<Contender> {
  const { count, parse } = await loadLibrary();
  return (text, timeLimitMs) => {
    const { value, ms } = timeOnce(() => count(parse(text), { strategy, timeLimitMs }));
    return { status: value.complete ? 'solved' : 'stopped', value: value.count, ms };
  };
}

export async function optimizing(): Promise<Contender> {
  const { optimize } = await loadEngine();
  return (text, timeLimitMs) => {
    const model = JSON.parse(text) as Model;
    const { value, ms } = timeOnce(() => optimize(model, { timeLimitMs }));
    return { status: statusOf(value), values: value.values, value: value.objective, ms };
  };
}

export async function touring(): Promise<Contender> {
  const [{ optimize }, { readCities, roadsBetween, tourOf, tspModel }] = [
    await loadEngine(),
    await loadTsp(),
  ];
  return (text, timeLimitMs) => {
    const cities = readCities(text);
    const roads = roadsBetween(cities);
    const { value, ms } = timeOnce(() => optimize(tspModel(cities, roads), { timeLimitMs }));
    return {
      status: statusOf(value),
      values: value.values && tourOf(roads, value.values),
      value: value.objective,
      ms,
    };
  };
}

function statusOf({ status }: OptimizeResult) {
  if (status === 'unbounded') throw new Error('it is unbounded');
  return status;
}
