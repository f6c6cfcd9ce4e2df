/** The flags and help of `hashi trace`. */
import { Option, type Command } from 'commander';
import { examples, INPUT_HELP } from '../flags/help.js';
import { addInputFlags, type InputFlags } from '../flags/input.js';
import { addOutputFlags, type OutputFlags } from '../flags/output.js';
import { addSearchFlags, type SearchFlags } from '../flags/search.js';

export const TRACE_FORMATS = ['jsonl', 'dot', 'vbc', 'html'] as const;

export interface TraceFlags extends InputFlags, OutputFlags, SearchFlags {
  to?: (typeof TRACE_FORMATS)[number];
}

export function declareTrace(program: Command): void {
  const formatHelp =
    'every event as JSON Lines, the tree for Graphviz or VBCTOOL, or the playground; jsonl unless --out ends in another';
  const command = program
    .command('trace')
    .description('write out a search, step by step')
    .argument('<input>', INPUT_HELP)
    .addOption(new Option('--to <format>', formatHelp).choices(TRACE_FORMATS));
  addOutputFlags(command);
  addInputFlags(command);
  addSearchFlags(command);
  command
    .addHelpText(
      'after',
      examples(
        'hashi trace puzzle.txt | head',
        'hashi trace puzzle.txt --strategy textbook --to dot | dot -Tsvg > tree.svg',
        'hashi trace puzzle.txt --out lesson.html',
      ),
    )
    .action(async (input: string, flags: TraceFlags) =>
      (await import('../actions/trace.js')).run(input, flags),
    );
}
