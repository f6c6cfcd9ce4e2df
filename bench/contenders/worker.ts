/** A process that holds one contender, so that it has its own memory and JIT state, and can be ended. */
import type { Strategy } from '../../src/index.js';
import type { Contender } from './contender.js';

async function load(name: string): Promise<Contender> {
  if (name === 'clingo') return (await import('./clingo.js')).nativeClingo();
  if (name === 'clingo-wasm') return (await import('./clingo.js')).wasmClingo();
  if (name !== 'highs' && name !== 'javascript-lp-solver')
    return (await import('./ours.js')).ours(name as Strategy);
  const { highsSolver, javascriptSolver, resolvedAfterCuts } = await import('./mip.js');
  return resolvedAfterCuts(name === 'highs' ? await highsSolver() : javascriptSolver());
}

const name = process.argv[2];
const contender = await load(name);
process.on('message', ({ text, timeLimitMs }: { text: string; timeLimitMs: number }) => {
  const answer = contender(text, timeLimitMs);
  process.send?.(name === 'clingo' ? answer : { ...answer, peakMb: process.resourceUsage().maxRSS / 1024 });
});
process.send?.('ready');
