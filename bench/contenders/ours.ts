import type { Strategy } from '../../src/index.js';
import { loadLibrary } from '../built.js';
import { timeOnce } from '../timing.js';
import type { Contender } from './contender.js';

/** The time runs from text to checked answer. */
export async function ours(strategy: Strategy): Promise<Contender> {
  const { parse, solve } = await loadLibrary();
  return (text, timeLimitMs) => {
    const { value, ms } = timeOnce(() => solve(parse(text), { strategy, timeLimitMs }));
    return { status: value.status, bridges: value.bridges, ms };
  };
}
