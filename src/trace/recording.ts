/** Records a search for the playground. Past a budget of memory the search goes on, but its events are dropped. */
import type { EventOf, StreamEvent } from './stream.js';

/** The new events, and how the whole search stands. */
export interface Report {
  events: StreamEvent[];
  nodes: number;
  isPartial: boolean;
  solution?: EventOf<'solution'>;
  end?: EventOf<'end'>;
}

/** In words of eight bytes. */
const BUDGET = 3_000_000;
const REPORT_EVERY_MS = 100;
const MOST_EVENTS_IN_A_REPORT = 5000;

export function* record(stream: Iterable<StreamEvent>, sizeOf = wordsOf): Generator<Report> {
  let report: Report = { events: [], nodes: 1, isPartial: false };
  let spent = 0;
  let due = Date.now() + REPORT_EVERY_MS;
  for (const event of stream) {
    if (!report.isPartial && event.type !== 'start') spent += sizeOf(event);
    if (spent <= BUDGET) report.events.push(event);
    else report.isPartial = true;
    if (event.type === 'decision') report.nodes = Math.max(report.nodes, event.node);
    if (event.type === 'solution') report.solution = event;
    if (event.type === 'end') report.end = event;
    if (!report.end && Date.now() < due && report.events.length < MOST_EVENTS_IN_A_REPORT) continue;
    yield report;
    report = { ...report, events: [] };
    due = Date.now() + REPORT_EVERY_MS;
  }
}

/** Rows are shared between events, so each counts as a reference and a small object. */
function wordsOf(event: StreamEvent): number {
  const lists = Object.values(event).filter((part) => Array.isArray(part));
  return lists.reduce((words, list) => words + list.length * (typeof list[0] === 'number' ? 1 : 4), 24);
}

/** A search that ran with plug-ins. The page can't run those, so it is given what they did. */
export interface Recording {
  /** The name of their module. */
  plugin: string;
  report: Report;
}

/** JSON has no infinity, and a "<" could end the element that holds the text. */
export function encodeRecording(recording: Recording): string {
  return JSON.stringify(recording, (_, value: unknown) =>
    value === Infinity || value === -Infinity ? { infinite: Math.sign(value) } : value,
  ).replaceAll('<', '\\u003c');
}

export function decodeRecording(text: string): Recording {
  const revive = (_: string, value: { infinite?: number } | null) =>
    value?.infinite ? value.infinite * Infinity : value;
  return JSON.parse(text, revive) as Recording;
}
