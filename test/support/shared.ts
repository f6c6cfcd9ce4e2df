// The material in ../shared, which only the external tests read.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const SHARED = join(import.meta.dirname, '../../../shared');

export function sharedPath(...parts) {
  const path = join(SHARED, ...parts);
  if (!existsSync(path)) throw new Error(`${path} is missing. The external tests need ../shared.`);
  return path;
}

/** The paths of the files below a shared folder that end in `ending`, sorted. */
export function sharedFiles(folder, ending = '.has') {
  const root = sharedPath(folder);
  return readdirSync(root, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => join(root, name));
}
