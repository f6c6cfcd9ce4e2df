/** The programs and the tours that the engine is run on. */
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parseProgram, type Model } from '../src/bnc/index.js';
import { variablesOf } from '../src/bnc/mixed/variables.js';
import { sum } from '../src/compare/statistics.js';
import { randomStreams } from '../src/hashi/generator/random.js';
import { filesOf, type Group, type Instance } from './boards.js';
import type { PlainProgram } from './contenders/program-forms.js';
import { notice } from './report.js';

/** Each is the JSON of a `Model`, or a file that `parseProgram` reads and that has no such twin. */
export function readPrograms(paths: string[], seed: number): Group[] {
  const files = filesOf(paths);
  const boards: Instance[] = [];
  for (const file of files.filter((file) => /\.(json|mps|lp|gz)$/.test(file))) {
    if (file.endsWith('.mps') && files.includes(file.replace(/mps$/, 'json'))) continue;
    try {
      const text = String(file.endsWith('.gz') ? gunzipSync(readFileSync(file)) : readFileSync(file));
      const model = file.endsWith('.json') ? (JSON.parse(text) as Model) : parseProgram(text);
      boards.push(instanceOf(file, shuffled(model, seed)));
    } catch (error) {
      notice(`Skipping ${file}: ${(error as Error).message}.`);
    }
  }
  return [{ name: 'programs', boards }];
}

export function readTours(paths: string[]): Group[] {
  const files = filesOf(paths).filter((file) => file.endsWith('.tsp'));
  return [{ name: 'tours', boards: files.map((file) => instanceOf(file, readFileSync(file, 'utf8'))) }];
}

/** An optima.tsv beside the file may give its optimum, after its name. */
function instanceOf(file: string, text: string): Instance {
  const name = basename(file, extname(file));
  const table = join(dirname(file), 'optima.tsv');
  const lines = existsSync(table) ? readFileSync(table, 'utf8').split('\n') : [];
  const optimum = lines.map((line) => line.split('\t')).find((cells) => cells[0] === name)?.[1];
  return { name, text, known: optimum === 'infeasible' ? Infinity : optimum ? Number(optimum) : undefined };
}

/** The JSON of a `PlainProgram` with its variables renumbered. Rows list them in the new order, so as not to give the old one away. */
function shuffled(model: Model, seed: number): string {
  if (model.maximize || model.constant) throw new Error('it must minimise, with no constant');
  const given = variablesOf(model);
  const random = randomStreams(seed)();
  const unused = [...given.keys()];
  const renamed = given.map(() => random.take(unused));
  const order = [...given.keys()].sort((a, b) => renamed[a] - renamed[b]);
  const program: PlainProgram = {
    variables: order.map((old) => ({
      lower: given[old].lower,
      upper: given[old].upper,
      integer: given[old].integer,
    })),
    objective: order.map((old) => model.objective?.[old] ?? 0),
    rows: (model.rows ?? []).map(({ variables, coefficients, lower, upper }) => {
      const terms = variables
        .map((variable, k) => [renamed[variable], coefficients[k]])
        .sort(([a], [b]) => a - b);
      return {
        variables: terms.map(([variable]) => variable),
        coefficients: terms.map(([, size]) => size),
        lower: lower ?? -Infinity,
        upper: upper ?? Infinity,
      };
    }),
  };
  return JSON.stringify(program, (_, value: unknown) =>
    value === Infinity ? 1e30 : value === -Infinity ? -1e30 : value,
  );
}

/** Small knapsacks with several rows: in turn of 0-1 variables, of mixed kinds, and continuous. */
export function warmUpPrograms(): string[] {
  const random = randomStreams(1)();
  return Array.from({ length: 60 }, (_, k) => {
    const kind = k % 3;
    const places = [...Array(10 + (kind === 2 ? 3 * k : k >> 1)).keys()];
    const variables = places.map((place) => {
      const integer = kind === 0 || (kind === 1 && place % 2 === 0);
      return { integer, upper: kind === 0 ? 1 : integer ? random.between(1, 3) : Infinity };
    });
    const rows = Array.from({ length: kind === 2 ? 2 * k : 4 }, () => {
      const used = places.filter(() => random.between(1, places.length) <= (kind === 2 ? 8 : 40));
      const coefficients = used.map(() => random.between(1, 50));
      return { variables: used, coefficients, upper: sum(coefficients) >> 1 };
    });
    rows.push({ variables: places, coefficients: places.map(() => 1), upper: places.length });
    return shuffled({ variables, objective: places.map(() => -random.between(1, 50)), rows }, 1);
  });
}

export function warmUpTours(): string[] {
  const random = randomStreams(1)();
  return Array.from({ length: 30 }, (_, k) => {
    const cities = Array.from(
      { length: 15 + k },
      (_, city) => `${city + 1} ${random.between(0, 999)} ${random.between(0, 999)}`,
    );
    return [`DIMENSION: ${cities.length}`, 'EDGE_WEIGHT_TYPE: EUC_2D', 'NODE_COORD_SECTION', ...cities].join(
      '\n',
    );
  });
}
