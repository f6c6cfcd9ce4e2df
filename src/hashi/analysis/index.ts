/** For players and puzzle makers: count solutions, check a position, hint, explain and grade. */
export type { AnalysisOptions } from './budget.js';
export { check, type CheckResult } from './check.js';
export { hint, type HintResult } from './hint.js';
export type { StepRule } from './moves.js';
export type { Problem, Remark } from './problems.js';
export type { Step } from './steps.js';
