import type { Rules } from '../../puzzle/puzzle.js';
import type { Line, Source } from './source.js';

/** These say how to read rows of cells. The others are documents, which name themselves. */
const ROW_FORMATS = ['has', 'grid', 'plain', 'labelled', 'islands', 'compact'] as const;
const OF_PROGRAMS = ['puzzlink', 'pzprv3', 'tatham', 'tatham-save', 'xy', 'bgs', 'conceptis'] as const;
/** The formats that `parse` reads. */
export const INPUT_FORMATS = [...ROW_FORMATS, 'json', 'text', ...OF_PROGRAMS] as const;
/** The name of a format that `parse` reads. */
export type InputFormat = (typeof INPUT_FORMATS)[number];

export function isRowFormat(format: InputFormat | undefined): boolean {
  return ROW_FORMATS.some((name) => name === format);
}

/** Where one puzzle stands in the input. Nothing of it is read yet, so a fault in one puzzle costs no other. */
export interface Finding {
  /** A document's own stretch of the input, or the text that `rows` point into. */
  source: Source;
  /** Left out for rows that don't say what they are. */
  format?: InputFormat;
  rows: Line[];
  /** The titles and comments that touch the rows. */
  neighbors?: Line[];
  /** The rows had brackets or quotes around them, so none is a size and none was trimmed. */
  isCode?: boolean;
  /** In a list of islands, the name of each column. */
  names?: string[];
  /** The JSON object that holds the board. */
  record?: JsonRecord;
}

export type Take = (finding: Finding) => void;

export interface JsonRecord {
  /** By key in lower case, with the fields of the objects around it. */
  fields: Map<string, unknown>;
  fail: (cause: string) => never;
}

/** The options of `parse`, `parsePosition` and `parseAll`. */
export interface ParseOptions {
  /** Overrides detection, and settles a text that has two readings. */
  format?: InputFormat;
  /** The extensions `.has` and `.plain` settle a text that has two readings. */
  fileName?: string;
  /** Overrides the standard rules, and those that the input carries. */
  rules?: Partial<Rules>;
  /** Told when `format: 'puzzlink'` fills a short URL up with water. */
  onWarning?: (message: string) => void;
}
