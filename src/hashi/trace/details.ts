/** A trace with what the playground shows besides. It is bulky and may change, so it is never stored. */
import { one, type Detail, type SearchEvent } from '../../bnc/zero-one.js';
import { boundOf, type EdgeBound } from '../model/edge-bound.js';
import type { Solver } from '../solver/solver.js';
import type { EventOf, ProofRow, TraceEvent } from './events.js';
import { isSameBound, opposite } from './notation.js';
import { translate, translateRow } from './translate.js';

export type TraceRow = Omit<ProofRow, 'multiplier'>;

/** A variable that pseudocost branching scored. `bound` says that it is 1. */
interface Candidate {
  bound: EdgeBound;
  value: number;
  /** What the children with 0 and with 1 add to the LP's value. Infinity for one that would be pruned. */
  gains: number[];
  score: number;
  /** Whether strong branching measured the gains. If not, they are estimates. */
  isTried: boolean;
}

/** An LP that was solved with more bounds, which were then taken back. Infinity if it has no point. */
interface Trial {
  supposed: EdgeBound[];
  objective: number;
}

/** `values` has the point's value of each 0-1 variable: those of edge 0 from y up, then those of edge 1, and so on. */
export type DetailedEvent =
  | Exclude<TraceEvent, { type: 'lp' | 'cut' | 'solution' }>
  | (EventOf<'lp'> & { values?: number[]; rows?: TraceRow[] })
  /** `roundedFrom` has multipliers between 0 and 1. Each row counts with its side that is nearer to the point. `overfilled` has the rows behind a clique or a cover. */
  | (EventOf<'cut'> & { values?: number[]; roundedFrom?: ProofRow[]; overfilled?: TraceRow[] })
  | (EventOf<'solution'> & { heuristic?: string })
  /** The current node gets two children: one with this bound, and one with its opposite. `value` is the LP's, if that was used. */
  | {
      type: 'split';
      bound: EdgeBound;
      value: number | undefined;
      candidates: Candidate[];
      byStudent?: boolean;
    }
  /** The current node's child with this bound is dropped, because the opposite has been deduced. */
  | { type: 'skip'; bound: EdgeBound }
  | { type: 'dive'; trials: Trial[] };

export type Detailed<Type extends DetailedEvent['type']> = Extract<DetailedEvent, { type: Type }>;

/** Translates the engine's events and details, in order. Most details wait for the event that they belong to. */
export function detailedTranslator(solver: Solver): (event: SearchEvent | Detail) => DetailedEvent[] {
  const { variables } = solver;
  // Most rows are in many LPs, and are sent to the page only once.
  const known = new WeakMap<object, TraceRow>();
  const rowOf = (row: Parameters<typeof translateRow>[0]) => {
    const told = known.get(row) ?? translateRow(row, variables);
    known.set(row, told);
    return told;
  };
  let rows: TraceRow[] | undefined;
  let origin: Pick<Detailed<'cut'>, 'roundedFrom' | 'overfilled'> = {};
  const candidates: Candidate[] = [];
  const trials: Trial[] = [];

  function eventOf(event: SearchEvent | Detail): DetailedEvent | undefined {
    switch (event.type) {
      case 'rows':
        return void (rows = event.rows.map(rowOf));
      case 'rounded': {
        const roundedFrom = event.multiples
          .map(({ row, times }) => ({ ...rowOf(row), multiplier: fractionalPart(times / event.modulus) }))
          .filter(({ multiplier }) => multiplier > 0);
        return void (origin = { roundedFrom });
      }
      case 'overfilled':
        return void (origin = { overfilled: event.rows.map(rowOf) });
      case 'trial': {
        const supposed = event.supposed.map((literal) => boundOf(literal, variables));
        return void trials.push({ supposed, objective: event.objective });
      }
      case 'candidate': {
        const { variable, value, gains, score, isTried } = event;
        const bound = boundOf(one(variable), variables);
        // The last trials were this candidate's. Any before them were a dive's.
        for (const side of isTried ? [bound, opposite(bound)] : []) {
          const [only, ...others] = trials.at(-1)?.supposed ?? [];
          if (only?.edge !== bound.edge || others.length > 0) break;
          if (isSameBound(only, side)) trials.pop();
        }
        return void candidates.push({ bound, value, gains, score, isTried });
      }
      case 'split':
        return {
          type: 'split',
          bound: boundOf(event.literal, variables),
          value: event.value,
          candidates: candidates.splice(0),
        };
      case 'skip':
        return { type: 'skip', bound: boundOf(event.literal, variables) };
      default:
        return withDetails(event, translate(event, solver));
    }
  }

  function withDetails(event: SearchEvent, told: TraceEvent | undefined): DetailedEvent | undefined {
    const values = 'point' in event ? event.point : undefined;
    if (told?.type === 'lp') return { ...told, values, rows };
    if (told?.type === 'solution' && 'heuristic' in event) return { ...told, heuristic: event.heuristic };
    if (told?.type !== 'cut') return told;
    const cut = { ...told, values, ...origin };
    origin = {};
    return cut;
  }

  return (event) => {
    const told = eventOf(event);
    if (!told) return [];
    return trials.length > 0 ? [{ type: 'dive', trials: trials.splice(0) }, told] : [told];
  };
}

function fractionalPart(value: number): number {
  return value - Math.floor(value);
}
