/** What the project's own tools need of the engine beyond its index. It is no part of the package's interface. */
export { settingsOf } from './mixed-search.js';
export { variablesOf } from './mixed/variables.js';
export { activity } from './model/rows.js';
export { commonStep } from './model/whole-numbers.js';
export { countOf, validateModel } from './model/validation.js';
export { asOptimized, hasPlugins, optimizing } from './optimize.js';
export { MissingBound } from './proof/implied-bounds.js';
export type { Subject } from './proof/lemmas.js';
export { ProofTooLarge, PROVABLE } from './proof/recorder.js';
export { Refutation } from './proof/refutation.js';
export { SEARCH_OPTIONS } from './settings.js';
