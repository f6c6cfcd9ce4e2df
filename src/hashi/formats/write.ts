/** Writes a puzzle in any format, and says what the format can't hold. */
import { ARRAY, FUNCTION, oneOf } from '../../support/validation.js';
import { InputError, validator } from '../puzzle/errors.js';
import { describeCell, type Bridge, type Puzzle } from '../puzzle/puzzle.js';
import { validateBridges, validatePuzzle } from '../puzzle/validate.js';
import { Raster } from '../render/raster.js';
import { renderSvg } from '../render/svg.js';
import { renderText } from '../render/text.js';
import { writeGrid, writeHas, writeJson, writePuzzlink, writePzprv3, writeTathamId } from './writers.js';

/** The formats that `write` writes. */
export const OUTPUT_FORMATS = [
  'has',
  'grid',
  'json',
  'puzzlink',
  'pzprv3',
  'tatham',
  'text',
  'ascii',
  'svg',
] as const;
/** The name of a format that `write` writes. */
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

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

  switch (format) {
    case 'has':
      return writeHas(new Raster(puzzle));
    case 'grid':
      return writeGrid(new Raster(puzzle));
    case 'json':
      return writeJson(puzzle, bridges);
    case 'puzzlink':
      return writePuzzlink(new Raster(puzzle));
    case 'pzprv3':
      return writePzprv3(new Raster(puzzle, bridges));
    case 'tatham':
      return writeTathamId(new Raster(puzzle), warn);
    case 'text':
    case 'ascii':
      return renderText(puzzle, { bridges, ascii: format === 'ascii' });
    case 'svg':
      return renderSvg(puzzle, { bridges });
  }
}

function refuseClue({ islands }: Puzzle, clue: number | null, format: OutputFormat): void {
  const island = islands.find((island) => island.clue === clue);
  if (!island) return;
  throw new InputError(
    `The ${format} format has no "${clue ?? '?'}" island, as at ${describeCell(island)}. Use json, puzzlink, pzprv3 or text.`,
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
