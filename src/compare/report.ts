/** A comparison as one HTML page that needs no script and no other file. */
import { counted } from '../hashi/puzzle/words.js';
import { container, element, escapeMarkup } from '../hashi/render/markup.js';
import { write } from '../hashi/formats/write.js';
import { clearestFindings, describeValues } from './audits.js';
import { figuresOf, type Figures } from './figures.js';
import { isMeasured } from './runs.js';
import { describeDisagreement, type Comparison } from './summary.js';
import { nounOf, provenanceTable, ruleTables, summaryTables, type Table } from './tables.js';

const MOST_PROBLEMS = 50;

const STYLE = `
:root { color-scheme: light dark; --paper: #fff; --ink: #1b1f24; --soft: #59636e; --line: #dde1e6; --alarm: #b3261e }
@media (prefers-color-scheme: dark) {
  :root { --paper: #14171c; --ink: #e6e9ee; --soft: #a0a9b5; --line: #333a44; --alarm: #ff8a80 }
}
body { max-width: 68rem; margin: 2.5rem auto; padding: 0 1.25rem; background: var(--paper); color: var(--ink);
  font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 1.9rem; line-height: 1.2 }
h2 { margin: 2.5rem 0 .5rem; font-size: 1.2rem }
h3 { margin: 1.5rem 0 .25rem; font-size: 1rem }
p { margin: .5rem 0; color: var(--soft); font-size: .92rem }
.scroll { overflow-x: auto }
table { width: 100%; border-collapse: collapse; font-size: .94rem; font-variant-numeric: tabular-nums }
th, td { padding: .4rem .7rem; border-bottom: 1px solid var(--line); text-align: right; white-space: nowrap }
th { border-bottom: 2px solid var(--soft) }
th:first-child, td:first-child { padding-left: 0; text-align: left }
.words td { text-align: left; white-space: normal; vertical-align: top }
.words td:first-child { width: 25%; color: var(--soft) }
.problems svg { display: block; max-height: 40rem; margin: .5rem 0 }
svg { max-width: 100%; height: auto }
.plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(20rem, 100%), 1fr)); gap: 1rem }
.problems { margin-top: 1.5rem; padding: .25rem 1rem; border: 2px solid var(--alarm); border-radius: 6px }
.problems h2 { margin-top: .5rem; color: var(--alarm) }
details { max-width: 46rem; margin: .5rem 0 }
summary { cursor: pointer; font-weight: 600 }`;

/** A self-contained HTML report of a comparison, with its tables, its plots and how it was made. */
export function comparisonHtml(comparison: Comparison): string {
  const { configurations, baseline, complete, provenance, kind } = comparison;
  const title = `${kind ? 'Programs' : 'Hashi'}: ${counted(configurations.length, 'configuration')} compared`;
  const head = [
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    text('title', title),
    element('style', {}, STYLE),
  ];
  const body = [
    text('h1', title),
    text('p', `The baseline is ${baseline}.${complete ? '' : ' The comparison was interrupted.'}`),
    ...problems(comparison),
    ...summaryTables(comparison).flatMap(tableSection),
    ...figuresOf(comparison).flatMap((figures) => plotSections(comparison, figures)),
    text('h2', 'What each rule did'),
    ...configurations
      .map((summary) => ruleTables(summary, kind))
      .map(([totals, ...others], k) => {
        const shares = others.flatMap((table) => [text('h3', table.title), ...tableMarkup(table)]);
        const content = [text('summary', totals.title), ...tableMarkup(totals), ...shares];
        return container('details', k === 0 ? { open: '' } : {}, content);
      }),
    ...(provenance ? tableSection(provenanceTable(provenance)) : []),
  ];
  const html = container('html', { lang: 'en' }, [container('head', {}, head), container('body', {}, body)]);
  return `<!doctype html>\n${html}\n`;
}

function problems({ disagreements, runs, faults = [], audit }: Comparison): string[] {
  const crashes = runs.flatMap((run) =>
    isMeasured(run)
      ? []
      : `${run.configuration} crashed on ${run.board} with seed ${run.seed}: ${run.message}`,
  );
  const findings = clearestFindings(audit).map(({ step, message }) => {
    const shown =
      'puzzle' in step
        ? write(step.puzzle, 'svg', { bridges: step.solution })
        : text('p', describeValues(step));
    const lost = [text('summary', 'The lost solution'), shown];
    return element('li', {}, escapeMarkup(message) + container('details', { open: '' }, lost));
  });
  const others = [...disagreements.map(describeDisagreement), ...faults, ...crashes];
  const all = findings.concat(others.map((problem) => text('li', problem)));
  if (all.length === 0) return [];
  const items = all.slice(0, MOST_PROBLEMS);
  if (all.length > items.length) items.push(text('li', `And ${all.length - items.length} more.`));
  const content = [text('h2', counted(all.length, 'error')), container('ul', {}, items)];
  return [container('section', { class: 'problems' }, content)];
}

function plotSections(
  { baseline, kind }: Comparison,
  { heading, cactus, profile, scatters }: Figures,
): string[] {
  const alone = [
    text('h2', heading),
    text('h3', 'Cactus plot'),
    text(
      'p',
      'The runs that reached a verdict, from the cheapest to the dearest. Lower and longer is better.',
    ),
    cactus,
  ];
  if (!profile) return alone;
  return [
    ...alone,
    text('h3', 'Performance profile'),
    text(
      'p',
      `The share of runs within a factor of the best configuration on the same ${nounOf(kind)} and seed. Higher is better. ` +
        'A run with no verdict is within no factor.',
    ),
    profile,
    text('h3', `Against ${baseline}`),
    text('p', `A point for each ${nounOf(kind)} and seed. Below the diagonal is better than the baseline.`),
    container('div', { class: 'plots' }, scatters),
  ];
}

function tableSection(table: Table): string[] {
  return [text('h2', table.title), ...tableMarkup(table)];
}

function tableMarkup({ header, rows, labels, notes }: Table): string[] {
  const line = (tag: string, cells: string[]) =>
    element('tr', {}, cells.map((cell) => text(tag, cell)).join(''));
  const lines = [...(header.length > 0 ? [line('th', header)] : []), ...rows.map((row) => line('td', row))];
  const table = container('table', labels > 1 ? { class: 'words' } : {}, lines);
  const legend = notes.length > 0 ? [text('p', notes.join(' '))] : [];
  return [element('div', { class: 'scroll' }, table), ...legend];
}

function text(tag: string, content: string): string {
  return element(tag, {}, escapeMarkup(content));
}
