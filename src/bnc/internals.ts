/** What the project's own tools need of the engine beyond its index. It is no part of the package's interface. */
export { settingsOf } from './mixed-search.js';
export { variablesOf } from './mixed/variables.js';
export { activity } from './model/rows.js';
export { commonStep } from './model/whole-numbers.js';
export { asOptimized } from './optimize.js';
export { SEARCH_OPTIONS } from './settings.js';
