/** A file's extension is a promise of its format. A name that we can't keep that promise for is refused before any work. */
import { extname } from 'node:path';
import { listed } from '../../hashi/puzzle/words.js';
import { CommandError } from '../terminal/messages.js';
import { isFolder } from './folders.js';

/** Extensions that name a format. Any other, such as `.out` or `.v2`, promises nothing. */
const KNOWN = `
  png jpg jpeg gif webp avif bmp tif tiff ico heic svg svgz eps ps pdf tex
  html xml md rtf doc docx odt ppt pptx xls xlsx ods csv tsv yaml yml toml json
  zip gz tgz bz2 xz 7z tar
  has pzprv3 bgs xy plain sav sud lp mps cnf dot vbc vipr`
  .trim()
  .split(/\s+/)
  .map((name) => `.${name}`);

/** `written` are the extensions of the formats that the command writes, such as `.svg`. */
export function refuseMisleadingFile(path: string | undefined, written: readonly string[]): void {
  const extension = extname(path ?? '').toLowerCase();
  if (!KNOWN.includes(extension) || written.includes(extension)) return;
  throw new CommandError(
    `The name ${path} promises a ${extension} file, which this command does not write. It writes ${listed(written)}.`,
  );
}

/** For a folder that is to be filled with files of the extension `written`. One that exists may have any name. */
export function refuseMisleadingFolder(path: string, written: string): void {
  const extension = extname(path).toLowerCase();
  if (![...KNOWN, '.txt', '.jsonl'].includes(extension) || /[/\\]$/.test(path) || isFolder(path)) return;
  throw new CommandError(
    `The name ${path} promises one ${extension} file, but this writes a folder of ${written} files. Name a folder, and choose the format with --to.`,
  );
}
