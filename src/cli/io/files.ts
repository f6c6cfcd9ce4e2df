/** Writes files whole or not at all, and never over an existing one unless told to. */
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../hashi/errors.js';
import type { OutputFlags } from '../flags/output.js';
import { print } from './output.js';
import { causeOf } from './system-errors.js';

/** Writes to the file of `--out`, or else to standard output. */
export async function deliver(text: string, { out, force }: OutputFlags): Promise<void> {
  if (out === undefined) await print(text);
  else writeWholeFile(out, text, force);
}

/** Call it before long work too, so that a refusal comes at once. */
export function refuseToOverwrite(path: string | undefined, force = false): void {
  if (path !== undefined && !force && existsSync(path) && statSync(path).isFile()) {
    throw new InputError(`${path} exists already. Add --force to overwrite it.`);
  }
}

/** Makes any missing folders on the way. */
export function writeWholeFile(path: string, text: string, force = false): void {
  refuseToOverwrite(path, force);
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (!existing) {
      mkdirSync(dirname(path), { recursive: true });
      writeThenRename(path, text);
    } else if (existing.isFile()) {
      writeThenRename(realpathSync(path), text, existing.mode);
    } else {
      // A device or a named pipe is written to, not replaced.
      writeFileSync(path, text);
    }
  } catch (error) {
    throw new InputError(`Can't write ${path}: ${causeOf(error)}.`);
  }
}

function writeThenRename(path: string, text: string, mode?: number): void {
  const draft = join(dirname(path), `.hashi-${process.pid}-${Date.now()}.tmp`);
  try {
    writeFileSync(draft, text, { flag: 'wx', mode });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
