/**
 * A variable's pseudocosts are what pushing it down and up has raised the bound by so far, for each unit that it moved
 * (Bénichou et al.). They are a cheap guess at what the next branch on it will gain.
 */

export const DOWN = 0;
export const UP = 1;

export class Pseudocosts {
  /** By variable, and then by direction. */
  private readonly sums: Float64Array;
  private readonly counts: Int32Array;
  private sumOfAll = 0;
  private countOfAll = 0;

  constructor(variables: number) {
    this.sums = new Float64Array(2 * variables);
    this.counts = new Int32Array(2 * variables);
  }

  /** `fraction` is how far the variable was above a whole number. */
  record(variable: number, direction: number, fraction: number, gain: number): void {
    const distance = Math.abs(direction - fraction);
    if (distance === 0 || gain === Infinity) return;
    const perUnit = Math.max(gain, 0) / distance;
    this.sums[2 * variable + direction] += perUnit;
    this.counts[2 * variable + direction]++;
    this.sumOfAll += perUnit;
    this.countOfAll++;
  }

  /** With no record of its own, a variable is taken to be like the others. */
  expectedGain(variable: number, direction: number, fraction: number): number {
    const count = this.counts[2 * variable + direction];
    const perUnit =
      count > 0 ? this.sums[2 * variable + direction] / count : this.sumOfAll / this.countOfAll || 1;
    return perUnit * Math.abs(direction - fraction);
  }

  /** How many records the direction with fewer has. */
  records(variable: number): number {
    return Math.min(this.counts[2 * variable + DOWN], this.counts[2 * variable + UP]);
  }
}
