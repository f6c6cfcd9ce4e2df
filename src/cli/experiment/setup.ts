/** A configuration as plain data. Functions can't be sent to a worker, so each worker makes its own options from this. */
import type { SearchFlags } from '../flags/search.js';

export interface Setup {
  name: string;
  flags: SearchFlags;
  isForPrograms?: boolean;
  /** The path of a module whose default export makes plug-ins. */
  plugin?: string;
}
