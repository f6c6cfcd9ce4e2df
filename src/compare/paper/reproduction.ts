/** Our runs set beside the paper's Tables 1 and 2: as data, and as tables in the paper's layout. */
import { counted } from '../../hashi/puzzle/words.js';
import type { Run } from '../runs.js';
import { mean, RESAMPLES } from '../statistics.js';
import { formatEstimate, formatFigure, NO_FIGURE, type Table } from '../tables.js';
import { ALPHAS, BETAS, paperFigure, SIZES, type Measure, type Selection } from './figures.js';
import { judgeFindings, LITTLE, type Finding } from './findings.js';
import { figureAt, groupRuns, isSelected, WITH_WEAK, WITHOUT_WEAK, type Group } from './groups.js';

/** A place in a table. An average leaves out the factors that it is taken over. */
interface Cell extends Selection {
  ours: Record<Measure, number> | null;
  paper: Record<Measure, number>;
}

interface PaperTable {
  weakConnectivity: boolean;
  stopped: number;
  cells: Cell[];
}

export interface Reproduction {
  /** How many of the 48 groups have a board. */
  groups: number;
  tables: PaperTable[];
  findings: Finding[];
}

const COLUMNS = [...ALPHAS, undefined];

export function reproduce(runs: readonly Run[]): Reproduction {
  const groups = groupRuns(runs);
  const sizes = SIZES.filter((n) => groups.some((group) => group.n === n));
  const lines: Selection[] = [
    ...sizes.flatMap((n) => [...BETAS, undefined].map((beta) => ({ n, beta }))),
    {},
  ];
  const tables = [true, false].map((weak) => ({
    weakConnectivity: weak,
    stopped: runs.filter((run) => run.status === 'stopped' && run.configuration === nameOf(weak)).length,
    cells: lines.flatMap((line) => COLUMNS.map((alpha) => cellOf(groups, weak, { ...line, alpha }))),
  }));
  return { groups: groups.length, tables, findings: judgeFindings(groups) };
}

function cellOf(groups: readonly Group[], weak: boolean, selection: Selection): Cell {
  const selected = groups.filter((group) => isSelected(group, selection));
  const ours = (measure: Measure) =>
    mean(selected.map(({ boards }) => mean(boards.map((figures) => figures[figureAt(weak, measure)]))));
  return {
    ...selection,
    ours: selected.length > 0 ? { seconds: ours('seconds'), cuts: ours('cuts') } : null,
    paper: { seconds: paperFigure(weak, 'seconds', selection), cuts: paperFigure(weak, 'cuts', selection) },
  };
}

export function reproductionTables({ groups, tables, findings }: Reproduction): Table[] {
  return [...tables.map((table) => layOut(table, groups)), findingsTable(findings)];
}

function layOut({ weakConnectivity, stopped, cells }: PaperTable, groups: number): Table {
  const rows: string[][] = [];
  for (let k = 0; k < cells.length; k += COLUMNS.length) {
    const line = cells.slice(k, k + COLUMNS.length);
    const [{ n, beta }] = line;
    const ourTimes = line.map(({ ours }) => ours && 1000 * ours.seconds);
    const ourFigures = [...ourTimes, ...line.map(({ ours }) => ours?.cuts)];
    const theirFigures = [...line.map(({ paper }) => paper.seconds), ...line.map(({ paper }) => paper.cuts)];
    rows.push(
      [String(n ?? 'All'), String(beta ?? 'Avg.'), 'ours, ms', ...ourFigures.map(twoPlaces)],
      ['', '', 'paper, s', ...theirFigures.map(twoPlaces)],
    );
  }
  const notes = ['Arithmetic means. Our times are in milliseconds, and the times of the paper in seconds.'];
  if (stopped > 0)
    notes.push(`${counted(stopped, 'run')} stopped at a limit, and count with what they had spent.`);
  if (groups < SIZES.length * BETAS.length * ALPHAS.length) {
    notes.push(`Our averages cover ${counted(groups, 'group')}, and those of the paper cover all.`);
  }
  const alphas = ['5%', '10%', '15%', 'Avg.'];
  return {
    title: `Table ${weakConnectivity ? 1 : 2}: time and strong connectivity cuts, ${nameOf(weakConnectivity)}`,
    header: ['n', 'β', 'source', 'time α=0%', ...alphas, 'cuts α=0%', ...alphas],
    rows,
    labels: 3,
    notes,
  };
}

function findingsTable(findings: readonly Finding[]): Table {
  const rows = findings.flatMap(({ claim, measure, verdict, evidence }) => {
    const finding = [`${measure === 'seconds' ? 'Time' : 'Cut count'} ${claim}`, verdict];
    if (evidence.length === 0) return [[...finding, NO_FIGURE, NO_FIGURE, NO_FIGURE]];
    return evidence.map(({ ratio, paper, ours }, k) => [
      ...(k === 0 ? finding : ['', '']),
      ratio,
      formatFigure(paper),
      formatEstimate(ours),
    ]);
  });
  return {
    title: 'The findings of the paper',
    header: ['finding', 'verdict', 'ratio of means', 'paper', 'ours'],
    rows,
    labels: 3,
    notes: [
      `In brackets: the 95% interval of a bootstrap over the boards of each group (${RESAMPLES} resamples).`,
      `Growth needs every interval above 1, and "little" needs every one within a factor of ${LITTLE}.`,
    ],
  };
}

function nameOf(weak: boolean): string {
  return weak ? WITH_WEAK : WITHOUT_WEAK;
}

function twoPlaces(value: number | null | undefined): string {
  return value?.toFixed(2) ?? NO_FIGURE;
}
