/** Pieces of `--help` that the commands share. */

export const INPUT_HELP = 'a file, a folder, a puzz.link URL, a Bridges game ID, or - for standard input';

export function examples(...commands: string[]): string {
  return ['\nExamples:', ...commands].join('\n  ');
}
