/** What a reader needs to make a comparison again. */
import { resolveSettings, type Settings, type SolveOptions } from '../hashi/solver/options.js';
import type { Configuration } from './runs.js';

/** As in package.json, which a browser can't read. A test keeps the two the same. */
const VERSION = '1.0.0';

/** How a comparison was made. */
export interface Provenance {
  /** The command line, for a POSIX shell. Null from `compare`. */
  command: string | null;
  /** Of this package. */
  version: string;
  /** Null if the runtime does not name itself. */
  runtime: string | null;
  /** Null from `compare`, which has no portable way to ask. Set it before you write a report. */
  processor: string | null;
  seeds: number[];
  warmUpMs: number;
  /** How many runs were made side by side. */
  jobs: number;
  configurations: {
    name: string;
    /** The options of `solve`, with all that the strategy settles written out. A limit that is missing is none. */
    options: Omit<SolveOptions, 'seed' | 'plugins' | 'lpBackend'> & Settings;
    /** The name of the LP backend, or null for the built-in simplex. */
    lpBackend: string | null;
    /** The module or the function that makes the plug-ins, or null if there are none. */
    plugins: string | null;
  }[];
}

export function provenanceOf(
  configurations: readonly { name: string; options: object }[],
  seeds: readonly number[],
  warmUpMs: number,
  areForPrograms = false,
): Provenance {
  return {
    command: null,
    version: VERSION,
    runtime: runtimeName(),
    processor: null,
    seeds: [...seeds],
    warmUpMs,
    jobs: 1,
    configurations: configurations.map((configuration) => record(configuration, areForPrograms)),
  };
}

/** What a strategy settles for a program depends on the program, so only what was given is recorded. */
function record(
  { name, options }: Configuration,
  isForPrograms: boolean,
): Provenance['configurations'][number] {
  const { plugins, lpBackend, ...plain } = options;
  const given = Object.entries(plain).filter(
    ([option, value]) => option !== 'seed' && value !== undefined && value !== Infinity,
  );
  const nameOf = (maker?: { name: string }) => (maker ? maker.name || 'an unnamed function' : null);
  return {
    name,
    options: {
      strategy: 'auto',
      ...(isForPrograms ? ({} as Settings) : resolveSettings(options)),
      ...Object.fromEntries(given),
    },
    lpBackend: nameOf(lpBackend),
    plugins: nameOf(plugins),
  };
}

function runtimeName(): string | null {
  const host = globalThis as {
    navigator?: { userAgent?: string };
    process?: { versions?: Partial<Record<string, string>>; platform?: string; arch?: string };
  };
  const { versions = {}, platform, arch } = host.process ?? {};
  // Bun and Deno also give a version of Node.
  const name = ['Bun', 'Deno', 'Node'].find((name) => versions[name.toLowerCase()]);
  if (!name) return host.navigator?.userAgent ?? null;
  return `${name} ${versions[name.toLowerCase()]} on ${platform} ${arch}`;
}
