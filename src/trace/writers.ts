/** Writes a trace as text, one event at a time. A writer forgets what lies below a closed node. */
import { notationOf } from './notation-of.js';
import type { Notation } from './notation.js';
import { OUTCOMES, ROOT, SearchTree, type Outcome, type TreeNode } from './search-tree.js';
import type { StreamEvent } from './stream.js';
import { isStored, translate } from './translate.js';

/** Gives the lines for each event, from `start` to `end`. */
type Writer = (event: StreamEvent) => string[];

const WRITERS = { jsonl: jsonlWriter, dot: dotWriter, vbc: vbcWriter };

/** One piece of text for each event. It is empty where the format has nothing to say. */
export function* writeTrace(
  events: Iterable<StreamEvent>,
  format: keyof typeof WRITERS,
): Generator<string, void> {
  let notation: Notation | undefined;
  let writer: Writer | undefined;
  for (const event of events) {
    if (event.type === 'start') {
      notation = notationOf(event);
      writer = WRITERS[format](notation, new SearchTree(event, notation.objective !== undefined));
    }
    if (event.type === 'literal') notation?.define(event);
    yield writer && isStored(event)
      ? writer(event)
          .map((line) => `${line}\n`)
          .join('')
      : '';
  }
}

function jsonlWriter(notation: Notation): Writer {
  const vocabulary = notation.vocabulary();
  return (event) => [JSON.stringify(translate(event, vocabulary))];
}

const DOT_STYLES: Record<Outcome, string> = {
  solution: 'shape=doubleoctagon, fillcolor="#b7ebc6"',
  conflict: 'shape=box, fillcolor="#ffc9c4"',
  infeasible: 'shape=hexagon, fillcolor="#ffe0a3"',
  bounded: 'shape=invtrapezium, fillcolor="#ddd0f7"',
  ruledOut: 'shape=box, fillcolor="#e3e7ec"',
  exhausted: 'fillcolor="#e3e7ec"',
  abandoned: 'style="filled,dashed"',
};

/** Graphviz. A node is declared when it closes, since only then is its label known. One that is pruned unsearched has no number. */
function dotWriter(notation: Notation, tree: SearchTree): Writer {
  const cutsAt = new WeakMap<TreeNode, number>();
  const lpAt = new WeakMap<TreeNode, string>();
  let ticks = 0;
  let unnumbered = 0;
  const link = ({ parent, literal }: TreeNode, name: string | number) => {
    if (!parent || literal === undefined) return [];
    return [
      `  ${parent.id} -> ${name} [label=" ${notation.decision(literal).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"];`,
    ];
  };
  const declare = (node: TreeNode) => {
    const { id, closed } = node;
    if (!id && closed?.outcome !== 'bounded') return [];
    const cuts = cutsAt.get(node);
    const label = [id, lpAt.get(node), cuts && `cuts: ${cuts}`, closed && OUTCOMES[closed.outcome]]
      .filter(Boolean)
      .join('\\n');
    const name = id || `unsearched${++unnumbered}`;
    const style = closed ? `, ${DOT_STYLES[closed.outcome]}` : '';
    return [...(id ? [] : link(node, name)), `  ${name} [label="${label}"${style}];`];
  };

  return (event) => {
    const lines = tree.follow(event, ++ticks).flatMap(declare);
    const { current } = tree;
    switch (event.type) {
      case 'start':
        return [
          'digraph search {',
          '  ordering=out;',
          '  node [fontname="Helvetica", fontsize=11, style=filled, fillcolor=white];',
          '  edge [fontname="Helvetica", fontsize=10];',
        ];
      case 'decision':
        if (current.enteredAt !== ticks) return [];
        return [...link(current, current.id), ...(current.closed ? declare(current) : [])];
      case 'lp':
        if (notation.objective) lpAt.set(current, `LP: ${notation.value(event.objective)}`);
        return [];
      case 'cut':
        cutsAt.set(current, (cutsAt.get(current) ?? 0) + 1);
        return [];
      case 'end':
        return [...lines, ...tree.unclosed().flatMap(declare), '}'];
      default:
        return lines;
    }
  };
}

const VBC_HEADER = [
  '#TYPE: COMPLETE TREE',
  '#TIME: SET',
  '#BOUNDS: SET',
  '#INFORMATION: STANDARD',
  '#NODE_NUMBER: NONE',
];
/** A backslash would start a command of VBCTOOL's. */
const VBC_SIGNS: Record<string, string> = { '–': '-', '−': '-', '≤': '<=', '≥': '>=', '\\': '/' };
const VBC_NEW = 3;
const VBC_SOLVED = 2;
const VBC_COLOURS: Record<Outcome, number> = {
  solution: 14,
  conflict: 15,
  infeasible: 4,
  bounded: 4,
  ruledOut: 4,
  exhausted: VBC_SOLVED,
  abandoned: 4,
};

/** VBCTOOL. Its clock ticks a hundredth of a second for each event, so the file is the same on every machine. */
function vbcWriter(notation: Notation, tree: SearchTree): Writer {
  let ticks = 0;

  return (event) => {
    const records = tree
      .follow(event, ticks)
      .flatMap(({ id, closed }) => (id && closed ? `P ${id} ${VBC_COLOURS[closed.outcome]}` : []));
    if (event.type === 'start') records.push(`N 0 ${ROOT} ${VBC_NEW}`, `I ${ROOT} \\iroot`);
    if (event.type === 'decision' && tree.current.enteredAt === ticks) {
      const { parent, node, literal } = event;
      const ascii = notation.decision(literal).replace(/[–−≤≥\\]/g, (sign) => VBC_SIGNS[sign]);
      records.push(`P ${parent} ${VBC_SOLVED}`, `N ${parent} ${node} ${VBC_NEW}`, `I ${node} \\i${ascii}`);
    }
    const lines = records.map((record) => `${vbcTime(ticks)} ${record}`);
    ticks++;
    return event.type === 'start' ? [...VBC_HEADER, ...lines] : lines;
  };
}

function vbcTime(ticks: number): string {
  const [hours, minutes, seconds, hundredths] = [
    ticks / 360_000,
    (ticks / 6000) % 60,
    (ticks / 100) % 60,
    ticks % 100,
  ].map((part) => String(Math.floor(part)).padStart(2, '0'));
  return `${hours}:${minutes}:${seconds}.${hundredths}`;
}
