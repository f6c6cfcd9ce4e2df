/** The part of a comparison's provenance that only the command knows. */
import { cpus } from 'node:os';
import { provenanceOf, type Provenance } from '../../compare/provenance.js';
import { counted } from '../../hashi/puzzle/words.js';
import type { ExperimentFlags } from '../flags/experiment.js';
import { programOptionsOf } from '../flags/program-search.js';
import { searchOptionsOf } from '../flags/search.js';
import type { Setup } from './setup.js';

export async function provenanceOfCommand(
  setups: readonly Setup[],
  flags: ExperimentFlags,
): Promise<Provenance> {
  const seeds = Array.from({ length: flags.seeds }, (_, k) => (flags.seed ?? 0) + k);
  const configurations = await Promise.all(
    setups.map(async ({ name, flags, isForPrograms }) => ({
      name,
      options: await (isForPrograms ? programOptionsOf : searchOptionsOf)(flags),
    })),
  );
  const provenance = provenanceOf(configurations, seeds, 1000 * flags.warmUp, setups[0].isForPrograms);
  const cores = cpus();
  return {
    ...provenance,
    command: ['hashi', ...process.argv.slice(2)].map(quoteForShell).join(' '),
    processor: cores.length > 0 ? `${cores[0].model.trim()}, ${counted(cores.length, 'logical core')}` : null,
    configurations: provenance.configurations.map((configuration, k) => ({
      ...configuration,
      lpBackend: configuration.lpBackend && (setups[k].flags.lp ?? null),
      plugins: setups[k].plugin ?? null,
    })),
  };
}

function quoteForShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}
