/** Writes a puzzle in any format, and says what the format can't hold. */
import { ARRAY, FUNCTION, oneOf } from '../../support/validation.js';
import { InputError, validator } from '../puzzle/errors.js';
import { describeCell, type Bridge, type Puzzle } from '../puzzle/puzzle.js';
import { validateBridges, validatePuzzle } from '../puzzle/validate.js';
import { Raster } from '../render/raster.js';
import { renderSvg } from '../render/svg.js';
import { renderText } from '../render/text.js';
import { writeGrid, writeHas, writeJson, writePuzzlink, writePzprv3, writeTathamId } from './writers.js';

type Writer = (puzzle: Puzzle, bridges: WriteOptions['bridges'], warn: (message: string) => void) => string;

const WRITERS = {
  has: (puzzle) => writeHas(new Raster(puzzle)),
  grid: (puzzle) => writeGrid(new Raster(puzzle)),
  json: (puzzle, bridges) => writeJson(puzzle, bridges),
  puzzlink: (puzzle) => writePuzzlink(new Raster(puzzle)),
  pzprv3: (puzzle, bridges) => writePzprv3(new Raster(puzzle, bridges)),
  tatham: (puzzle, _, warn) => writeTathamId(new Raster(puzzle), warn),
  text: (puzzle, bridges) => renderText(puzzle, { bridges }),
  ascii: (puzzle, bridges) => renderText(puzzle, { bridges, ascii: true }),
  svg: (puzzle, bridges) => renderSvg(puzzle, { bridges }),
} satisfies Record<string, Writer>;
/** The name of a format that `write` writes. */
export type OutputFormat = keyof typeof WRITERS;
export const OUTPUT_FORMATS = Object.keys(WRITERS) as OutputFormat[];

/** The options of `write`. */
export interface WriteOptions {
  /** A solution or a position. */
  bridges?: readonly Bridge[];
  /** Told of what the format loses, and of what the program that it belongs to would refuse. */
  onWarning?: (message: string) => void;
}

/** Writes a puzzle as text that ends in a newline. Throws an `InputError` if the format has no way to write an island. */
export function write(puzzle: Puzzle, format: OutputFormat, options: WriteOptions = {}): string {
  validatePuzzle(puzzle);
  validator.value('The format', format, oneOf(OUTPUT_FORMATS));
  validator.fields('options', options, { bridges: ARRAY, onWarning: FUNCTION });
  const { bridges, onWarning: warn = () => {} } = options;
  if (bridges !== undefined) validateBridges(puzzle, bridges);

  if (['has', 'tatham'].includes(format)) refuseClue(puzzle, null, format);
  if (['has', 'tatham', 'grid'].includes(format)) refuseClue(puzzle, 0, format);
  if (['has', 'tatham', 'grid', 'puzzlink'].includes(format) && bridges?.length) {
    warn(`The ${format} format holds no bridges, so they are left out. Formats that do: json, pzprv3, text.`);
  }
  const lost = lostRules(puzzle, format);
  if (lost) warn(`The ${format} format can't hold these rules. Read it back with ${lost}.`);
  return WRITERS[format](puzzle, bridges, warn);
}

function refuseClue({ islands }: Puzzle, clue: number | null, format: OutputFormat): void {
  const island = islands.find((island) => island.clue === clue);
  if (!island) return;
  throw new InputError(
    `The ${format} format has no "${clue ?? '?'}" island, as at ${describeCell(island)}. Use json, puzzlink, pzprv3 or text.`,
    'unwritable',
  );
}

/** A picture is never read back, so it has no rules to lose. */
function lostRules({ rules }: Puzzle, format: OutputFormat): string {
  if (format === 'json' || format === 'svg') return '';
  const lost = [];
  if (rules.maxBridges !== 2 && format !== 'tatham') lost.push(`maxBridges: ${rules.maxBridges}`);
  if (!rules.connected) lost.push('connected: false');
  if (!rules.loops && format !== 'tatham') lost.push('loops: false');
  return lost.join(', ');
}
