/** A configuration for programs. It stands apart so that the library's `compare` does not load the mixed-integer engine. */
import { optimize, type Program } from '../bnc/index.js';
import type { Stats } from '../hashi/solver/result.js';
import { now } from '../support/clock.js';
import { optimizeOptionsOf, withPlugins, type ProgramOptions } from '../trace/program-options.js';
import { ProgramJudge } from './audit/program-judge.js';
import type { Contender } from './contender.js';

export function programContender(own: ProgramOptions): Contender<Program> {
  return {
    prepare(program, { watch, listener, ...changes }) {
      const startedAt = now();
      const plugins: ProgramOptions['plugins'] = watch
        ? (model) => watch(own.plugins?.(model) ?? {})
        : own.plugins;
      const model = withPlugins(program, { plugins });
      return () => {
        const result = optimize(model, { ...optimizeOptionsOf({ ...own, ...changes }), listener });
        const { status, objective, bound, values } = result;
        // A program has no edges, and the tables of a comparison of programs leave those figures out.
        const stats = { timeMs: now() - startedAt, ...result.stats } as Stats;
        const found = values && status !== 'unbounded' && { objective };
        return {
          status,
          stats,
          ...found,
          ...(Number.isFinite(bound) && { bound }),
          maximize: program.maximize,
        };
      };
    },
    judge: (program) => new ProgramJudge(program),
  };
}
