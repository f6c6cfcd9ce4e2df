/** For players and puzzle makers: count solutions, check a position, hint, explain and grade. */
export * from './async.js';
export type { AnalysisOptions } from './budget.js';
export { check, type CheckResult } from './check.js';
export { count, solutions, type CountOptions, type CountResult } from './count.js';
export type { Difficulty } from './difficulty.js';
export { explain, type ExplainResult } from './explain.js';
export type { Failure } from './failure.js';
export { grade, type GradeResult } from './grade.js';
export { hint, type HintResult } from './hint.js';
export type { StepRule } from './moves.js';
export { review, type Facts, type Problem, type Remark, type Review } from './problems.js';
export type { Reason } from './reasons.js';
export type { Step } from './steps.js';
export type { Suggestion } from './suggestion.js';
