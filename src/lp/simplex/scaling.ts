/**
 * Scaling. The tolerances suit numbers near 1, so each row and column is multiplied by a power of two, which rounds
 * nothing. Rows and columns take turns to put their largest and smallest entries equally far from 1.
 */
import { END, type Lines, type SparseMatrix } from '../sparse/sparse-matrix.js';
import { scaleFor, type StandardForm } from './standard-form.js';

const TURNS = 4;
/** A larger factor would loosen the tolerance on the column's own bounds too much. */
const LARGEST_FACTOR = 2 ** 9;
const SMALLEST_FACTOR = 2 ** -30;

/** A column whose bounds are 0 or 1 has the right size as it is. */
export function needsScaling({ lower, upper }: StandardForm, column: number): boolean {
  return [lower[column], upper[column]].some((bound) => bound !== 0 && bound !== 1);
}

/** Scales those columns that need it, and then the rows again. */
export function scale(form: StandardForm): void {
  const { matrix, reach, sides } = form;
  form.columnScale.set(columnFactors(matrix, (column) => needsScaling(form, column)));
  form.columnScale.forEach((factor, column) => {
    form.cost[column] *= factor;
    reach[column] = 0;
    form.setBounds(column, form.lower[column], form.upper[column]);
  });
  const { first, next, place } = matrix.rows;
  for (let row = 0; row < sides.length; row++) {
    if (!form.isInUse[row]) continue;
    let largest = 0;
    for (let entry = first[row]; entry !== END; entry = next[entry])
      largest = Math.max(largest, Math.abs((matrix.values[entry] *= form.columnScale[place[entry]])));
    const factor = scaleFor(largest);
    for (let entry = first[row]; entry !== END; entry = next[entry]) matrix.values[entry] *= factor;
    sides[row] = { ...sides[row], scale: sides[row].scale * factor };
    form.boundSlack(row);
  }
}

/** A factor for each column. One that is not to be scaled keeps 1. */
function columnFactors(matrix: SparseMatrix, isScaled: (column: number) => boolean): Float64Array {
  const ofRows = new Float64Array(matrix.rows.first.length).fill(1);
  const ofColumns = new Float64Array(matrix.columns.first.length).fill(1);
  const centre = ({ first, next, place }: Lines, line: number, others: Float64Array) => {
    let smallest = Infinity;
    let largest = 0;
    for (let entry = first[line]; entry !== END; entry = next[entry]) {
      const size = Math.abs(matrix.values[entry]) * others[place[entry]];
      smallest = Math.min(smallest, size);
      largest = Math.max(largest, size);
    }
    return largest > 0 ? scaleFor(Math.sqrt(2 * smallest * largest)) : 1;
  };
  for (let turn = 0; turn < TURNS; turn++) {
    for (let row = 0; row < ofRows.length; row++) ofRows[row] = centre(matrix.rows, row, ofColumns);
    for (let column = 0; column < ofColumns.length; column++) {
      const factor = isScaled(column) ? centre(matrix.columns, column, ofRows) : 1;
      ofColumns[column] = Math.min(Math.max(factor, SMALLEST_FACTOR), LARGEST_FACTOR);
    }
  }
  return ofColumns;
}
