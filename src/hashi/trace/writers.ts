/** Writes a trace as text, one event at a time. A writer remembers only the path to the current node. */
import type { EventOf, TraceEvent } from './events.js';
import { Notation } from './notation.js';
import { OpenPath, OUTCOMES, ROOT, type Outcome } from './open-path.js';

/** Gives the lines for each event, from `start` to `end`. */
type Writer = (event: TraceEvent) => string[];

const WRITERS = { jsonl: (): Writer => (event) => [JSON.stringify(event)], dot: dotWriter, vbc: vbcWriter };

export type TraceFormat = keyof typeof WRITERS;

/** One piece of text for each event. It is empty where the format has nothing to say. */
export function* writeTrace(events: Iterable<TraceEvent>, format: TraceFormat): Generator<string, void> {
  let writer: Writer | undefined;
  for (const event of events) {
    if (event.type === 'start') writer = WRITERS[format](event);
    yield (writer?.(event) ?? []).map((line) => `${line}\n`).join('');
  }
}

const DOT_STYLES: Record<Outcome, string> = {
  solution: 'shape=doubleoctagon, fillcolor="#b7ebc6"',
  conflict: 'shape=box, fillcolor="#ffc9c4"',
  infeasible: 'shape=hexagon, fillcolor="#ffe0a3"',
  exhausted: 'fillcolor="#e3e7ec"',
  abandoned: 'style="filled,dashed"',
};

/** Graphviz. A node is declared when it closes, since only then is its label known. */
function dotWriter(start: EventOf<'start'>): Writer {
  const notation = new Notation(start);
  const path = new OpenPath();
  const cutsAt = new Map<number, number>();
  const declare = (node: number, outcome?: Outcome) => {
    const cuts = cutsAt.get(node);
    cutsAt.delete(node);
    const label = [node, cuts && `cuts: ${cuts}`, outcome && OUTCOMES[outcome]].filter(Boolean).join('\\n');
    return `  ${node} [label="${label}"${outcome ? `, ${DOT_STYLES[outcome]}` : ''}];`;
  };

  return (event) => {
    const lines = path.follow(event).map(({ node, outcome }) => declare(node, outcome));
    switch (event.type) {
      case 'start':
        return [
          'digraph search {',
          '  ordering=out;',
          '  node [fontname="Helvetica", fontsize=11, style=filled, fillcolor=white];',
          '  edge [fontname="Helvetica", fontsize=10];',
        ];
      case 'branch':
        return [`  ${event.parent} -> ${event.node} [label=" ${notation.bound(event.bound)}"];`];
      case 'cut':
        cutsAt.set(path.current, (cutsAt.get(path.current) ?? 0) + 1);
        return [];
      case 'end':
        return [...lines, ...path.open().map((node) => declare(node)), '}'];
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
const VBC_NEW = 3;
const VBC_SOLVED = 2;
const VBC_COLOURS: Record<Outcome, number> = {
  solution: 14,
  conflict: 15,
  infeasible: 4,
  exhausted: VBC_SOLVED,
  abandoned: 4,
};

/** VBCTOOL. Its clock ticks a hundredth of a second for each event, so the file is the same on every machine. */
function vbcWriter(start: EventOf<'start'>): Writer {
  const notation = new Notation(start);
  const path = new OpenPath();
  let ticks = 0;

  return (event) => {
    const records = path.follow(event).map(({ node, outcome }) => `P ${node} ${VBC_COLOURS[outcome]}`);
    if (event.type === 'start') records.push(`N 0 ${ROOT} ${VBC_NEW}`, `I ${ROOT} \\iroot`);
    if (event.type === 'branch') {
      const { parent, node, bound } = event;
      const ascii = `x(${notation.edge(bound.edge).replace('–', '-')}) ${bound.relation} ${bound.bridges}`;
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
