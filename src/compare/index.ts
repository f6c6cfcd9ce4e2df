/** Comparing configurations of the solver: the public part. */
export { ablation, type Ablation } from './ablation.js';
export type { Audit, UnsoundStep } from './audits.js';
export { compare, DisagreementError, UnsoundError, type CompareOptions } from './compare.js';
export { comparisonCsv } from './csv.js';
export type { Provenance } from './provenance.js';
export { comparisonHtml } from './report.js';
export type { Configuration, NamedPuzzle, Run } from './runs.js';
export type { Estimate } from './statistics.js';
export type { Comparison, Disagreement, Summary } from './summary.js';
