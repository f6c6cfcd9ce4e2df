/**
 * The simplex tableau at an LP's point, worked out afresh as a student would. Each row gets a slack, the variables that
 * are strictly between their bounds are pivoted into the basis, and at a degenerate point Bland's rule finds the rest.
 */
import type { Row } from '../../bnc/zero-one.js';
import type { Domain, Notation } from '../../trace/notation.js';
import { activity, nearerSide } from './rows.js';

const NOISE = 1e-7;

/** A variable, or the slack of a row. */
interface Column {
  name: string;
  value: number;
  canRise: boolean;
  canFall: boolean;
}

export interface Tableau {
  columns: Column[];
  /** Each is an equation over the columns. Its basic column has the coefficient 1, and no other line has that column. */
  lines: { basic: number; coefficients: number[]; side: number }[];
  /** The objective z as one more equation, z + Σ coefficient·column = side. */
  top: { coefficients: number[]; side: number };
}

/** What the slack of a row is called, as in "s(wood)". */
export function slackName(notation: Notation, row: Row, place: number): string {
  return row.name ? `s(${notation.nameOf(row)})` : `s${place + 1}`;
}

export function tableauAt(
  notation: Notation,
  rows: readonly Row[],
  point: readonly number[],
  { lo, hi }: Domain,
): Tableau {
  const columnOf = (name: string, value: number, least: number, most: number): Column => ({
    name,
    value,
    canRise: value < most - NOISE,
    canFall: value > least + NOISE,
  });
  const columns = point.map((value, variable) =>
    columnOf(notation.variable(variable), value, lo[variable], hi[variable]),
  );
  const width = point.length + rows.length;
  const lines = rows.map((row, k) => {
    const { side, sign } = nearerSide(row, point);
    const range = (row.upper ?? Infinity) - (row.lower ?? -Infinity);
    const value = sign * (side - activity(row, point));
    const isTight = Math.abs(value) < NOISE * Math.max(1, ...row.coefficients.map(Math.abs));
    const basic = columns.push(columnOf(slackName(notation, row, k), isTight ? 0 : value, 0, range)) - 1;
    const coefficients = Array<number>(width).fill(0).with(basic, 1);
    row.variables.forEach((variable, place) => (coefficients[variable] = sign * row.coefficients[place]));
    return { basic, coefficients, side: sign * side };
  });
  const { coefficients: costs = [], constant = 0, sign = 1 } = notation.objective ?? {};
  const top = { coefficients: columns.map((_, column) => -(costs[column] ?? 0)), side: constant };
  const tableau = { columns, lines, top };

  const isInside = (column: number) => columns[column].canRise && columns[column].canFall;
  for (const entering of [...point.keys()].filter(isInside)) {
    const [line] = lines
      .filter(({ basic }) => !isInside(basic))
      .sort((a, b) => Math.abs(b.coefficients[entering]) - Math.abs(a.coefficients[entering]));
    if (line && Math.abs(line.coefficients[entering]) > NOISE) pivot(tableau, line, entering);
  }
  // Bland's rule can't cycle in exact numbers. The count guards against rounding.
  for (let pivots = 0; pivots < width * width && pivotInPlace(tableau, sign); pivots++);
  lines.sort((a, b) => a.basic - b.basic);
  return tableau;
}

/** Makes a pivot that leaves the point where it is, if some column seems to improve the objective. */
function pivotInPlace(tableau: Tableau, sign: number): boolean {
  const { columns, lines, top } = tableau;
  const gainOf = (column: number) => sign * top.coefficients[column];
  const entering = columns.findIndex(({ canRise, canFall }, k) =>
    gainOf(k) > NOISE ? canRise : gainOf(k) < -NOISE && canFall,
  );
  if (entering < 0) return false;
  const [line] = lines
    .filter(({ basic, coefficients }) => {
      const fall = coefficients[entering] * Math.sign(gainOf(entering));
      return fall > NOISE ? !columns[basic].canFall : fall < -NOISE && !columns[basic].canRise;
    })
    .sort((a, b) => a.basic - b.basic);
  if (line) pivot(tableau, line, entering);
  return line !== undefined;
}

function pivot({ lines, top }: Tableau, line: Tableau['lines'][number], entering: number): void {
  const divisor = line.coefficients[entering];
  Object.assign(line, {
    basic: entering,
    coefficients: line.coefficients.map((each) => each / divisor),
    side: line.side / divisor,
  });
  for (const other of [...lines, top].filter((each) => each !== line)) {
    const times = other.coefficients[entering];
    other.coefficients = other.coefficients.map((each, column) => each - times * line.coefficients[column]);
    other.side -= times * line.side;
  }
}
