/** Where an experiment's results go: files with a line for each run, and tables for a terminal or as Markdown. */
import { appendFileSync, statSync, truncateSync } from 'node:fs';
import { resolve } from 'node:path';
import { csvHeader, csvLine } from '../../compare/csv.js';
import { refuseRepeats, type Run } from '../../compare/runs.js';
import type { Table } from '../../compare/tables.js';
import { printable } from '../../support/validation.js';
import type { ExperimentFlags } from '../flags/experiment.js';
import { refuseToOverwrite, writeWholeFile } from '../io/files.js';
import { isFolder } from '../io/folders.js';
import { jsonLine, print, writeFailure } from '../io/output.js';
import { CommandError } from '../terminal/messages.js';
import { paint } from '../terminal/screen.js';
import { formatTable } from '../terminal/table.js';

/** Refuses, before any work, what would go wrong after it. */
export function checkOutputPaths(given: readonly (string | undefined)[], force?: boolean): void {
  const paths = given.filter((path) => path !== undefined);
  for (const path of paths) {
    if (path === '' || path === '-') throw new CommandError(`Expected the path of a file, not "${path}".`);
    refuseToOverwrite(path, force);
    if (isFolder(path)) throw new CommandError(`Can't write ${path}: it is a folder.`);
  }
  refuseRepeats(
    'output file',
    paths.map((path) => resolve(path)),
  );
}

/** Each run is written as it finishes, so that an interrupted experiment keeps them all. */
export async function openRowFiles({ csv, jsonl, force }: ExperimentFlags): Promise<(run: Run) => void> {
  if (csv !== undefined) await writeWholeFile(csv, csvHeader(), force);
  if (jsonl !== undefined) await writeWholeFile(jsonl, '', force);
  return (run) => {
    if (csv !== undefined) appendWholeLine(csv, csvLine(run));
    if (jsonl !== undefined) appendWholeLine(jsonl, jsonLine(run));
  };
}

function appendWholeLine(path: string, line: string): void {
  const before = statSync(path, { throwIfNoEntry: false });
  try {
    appendFileSync(path, line);
  } catch (error) {
    if (before?.isFile() && statSync(path).size > before.size) truncateSync(path, before.size);
    throw writeFailure(error, path);
  }
}

export async function printTables(tables: readonly Table[], markdown = false): Promise<void> {
  await print(tables.map(markdown ? asMarkdown : asText).join('\n'));
}

function asText({ title, header, rows, labels, notes }: Table): string {
  const heading = paint(process.stdout, 'bold', printable(title));
  const legend = notes.map((note) => `${paint(process.stdout, 'dim', note)}\n`).join('');
  return `${heading}\n${formatTable([header, ...rows], labels)}${legend}`;
}

function asMarkdown({ title, header, rows, labels, notes }: Table): string {
  const rule = header.map((_, column) => (column < labels ? '---' : '--:'));
  const lines = [header, rule, ...rows].map((row) => {
    const cells = row.map((cell, column) => (column < labels ? escapeMarkdown(cell) : cell));
    return `| ${cells.join(' | ')} |\n`;
  });
  const legend = notes.length > 0 ? `\n${notes.join('\n')}\n` : '';
  return `**${escapeMarkdown(title)}**\n\n${lines.join('')}${legend}`;
}

function escapeMarkdown(text: string): string {
  return printable(text).replace(/[\\`*_[\]<>|&~$]/g, '\\$&');
}
