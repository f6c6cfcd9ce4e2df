/** The panels beside the board. Only one is shown at a time, and only that one is drawn. */
import type { Row } from '../../bnc/zero-one.js';
import type { Replay, SearchState } from '../scene/replay.js';
import { box, button, make, refill } from './dom.js';

export const PANELS = ['Tree', 'Queue', 'Why', 'Rows', 'Tableau', 'Cuts', 'Counts', 'Settings'] as const;
export type Panel = (typeof PANELS)[number];

const TOPICS: Record<Panel, string> = {
  Tree: 'The search tree',
  Queue: 'The open nodes, which wait to be searched',
  Why: 'The working behind this step',
  Rows: "The LP's rows",
  Tableau: "The simplex tableau at the LP's point",
  Cuts: 'The cuts so far',
  Counts: 'The work so far',
  Settings: 'How the search is made',
};

/** What a panel may read and do. */
export interface Moment {
  replay: Replay;
  state: SearchState;
  goTo: (step: number) => void;
  /** Marks a row on the board, or with nothing takes the mark away. */
  pointAt: (row?: Row) => void;
}

export class Panels {
  private readonly tabs = PANELS.map((panel) =>
    button(panel, () => this.onPick(panel), { title: TOPICS[panel] }),
  );
  private readonly body = make('div', { className: 'panel', role: 'group', tabIndex: 0 });
  readonly element = box(
    'panels card',
    make('div', { className: 'tabs', role: 'group', ariaLabel: 'Panel' }, ...this.tabs),
    this.body,
  );

  /** A board's tableau is too large to read. */
  constructor(
    hasTableau: boolean,
    private readonly onPick: (panel: Panel) => void,
  ) {
    this.tabs[PANELS.indexOf('Tableau')].hidden = !hasTableau;
  }

  show(panel: Panel, content: HTMLElement[]): void {
    this.tabs.forEach((tab, k) => (tab.ariaPressed = `${PANELS[k] === panel}`));
    this.body.ariaLabel = TOPICS[panel];
    // Putting the same element back would close its menus and lose its scrolling.
    if (content.length !== 1 || content[0] !== this.body.firstChild) refill(this.body, ...content);
  }
}
