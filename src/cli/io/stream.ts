/** Like `deliver`, for a document that is too long to hold: each chunk is made only when the last has been taken. */
import { randomUUID } from 'node:crypto';
import { mkdirSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../hashi/errors.js';
import type { OutputFlags } from '../flags/output.js';
import { refuseToOverwrite } from './files.js';
import { print } from './output.js';
import { causeOf, codeOf } from './system-errors.js';

export async function deliverStream(
  chunks: AsyncIterable<string>,
  { out, force }: OutputFlags,
): Promise<void> {
  if (out === undefined) {
    for await (const chunk of chunks) await print(chunk);
    return;
  }
  try {
    const existing = statSync(out, { throwIfNoEntry: false });
    // A device or a named pipe is written to, not replaced.
    if (existing && !existing.isFile()) return await writeFile(out, chunks);
    const path = existing ? realpathSync(out) : out;
    const draft = join(dirname(path), `.hashi-${randomUUID()}.tmp`);
    mkdirSync(dirname(path), { recursive: true });
    try {
      await writeFile(draft, chunks, { flag: 'wx', mode: existing?.mode });
      refuseToOverwrite(out, force);
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw codeOf(error) ? new InputError(`Can't write ${out}: ${causeOf(error)}.`) : error;
  }
}
