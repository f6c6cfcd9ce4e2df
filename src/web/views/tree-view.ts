/** The search tree as it stood at a step. Of a large tree it draws the newest nodes and the path to them. */
import { narrate } from '../scene/narration.js';
import { statusOf } from '../scene/replay.js';
import { inPreorder, renderTree, STATUSES } from '../scene/tree-svg.js';
import { box, button, legend, make, remark } from './dom.js';
import { gapPlot } from './gap-plot.js';
import type { Moment } from './panels.js';
import { Story } from './story.js';

/** How many nodes are drawn beside the board, and when filling the window. */
const MOST_NODES = { small: 120, large: 2000 };
/** An enlarged tree of up to this many nodes keeps all its labels. */
const MOST_LABELLED = 200;

export class TreeView {
  private readonly window = make('div', {
    className: 'tree',
    tabIndex: 0,
    role: 'img',
    ariaLabel: 'Search tree',
  });
  private readonly overview = make('div', { className: 'overview', ariaHidden: 'true' });
  private readonly enlarge = button('Enlarge', () => this.setLarge(!this.isLarge));
  private readonly key = box('key');
  private readonly plot = box('gap');
  /** The enlarged tree covers the caption, so it has its own. */
  private readonly story = new Story();
  readonly element = box(
    'tree-view',
    this.story.element,
    this.window,
    this.overview,
    box('tree-foot', this.key, this.enlarge),
    this.plot,
  );
  isLarge = false;
  private moment: Moment | undefined;

  constructor() {
    this.window.onclick = ({ target }) => {
      const step = (target as Element).closest('[data-step]')?.getAttribute('data-step');
      if (step) this.moment?.goTo(Number(step));
    };
    new ResizeObserver(() => this.moment && this.draw(this.moment)).observe(this.window);
    this.window.onscroll = () => this.frameOverview();
    this.overview.onpointerdown = this.overview.onpointermove = (event) => {
      if (event.buttons === 0) return;
      const { left, top, width, height } = this.overview.getBoundingClientRect();
      const { scrollWidth, scrollHeight, clientWidth, clientHeight } = this.window;
      this.window.scrollTo(
        ((event.clientX - left) / width) * scrollWidth - clientWidth / 2,
        ((event.clientY - top) / height) * scrollHeight - clientHeight / 2,
      );
    };
  }

  setLarge(isLarge: boolean): void {
    this.isLarge = isLarge;
    this.element.classList.toggle('large', isLarge);
    this.enlarge.textContent = isLarge ? 'Shrink' : 'Enlarge';
    if (this.moment) this.show(this.moment);
  }

  /** The element must be on the page, since the tree is fitted to it. */
  show(moment: Moment): void {
    this.moment = moment;
    const { replay, state } = moment;
    const { step } = state;
    const { nodes, total } = this.nodesAt(moment);
    const statuses = new Set<string>(nodes.map((node) => statusOf(node, step)));
    const searched = replay.nodesEntered(step);
    this.story.element.hidden = this.overview.hidden = !this.isLarge;
    if (this.isLarge) this.story.tell(state.event.type, narrate(replay, state));
    else this.story.element.replaceChildren();
    this.plot.replaceChildren(...(replay.notation.objective ? gapPlot(replay, step) : []));
    this.key.replaceChildren(
      legend({
        ...Object.fromEntries(Object.entries(STATUSES).filter(([status]) => statuses.has(status))),
        ...(searched < total && { count: `${searched} searched, ${total - searched} not (small)` }),
      }),
      remark(
        nodes.length < total ? `${nodes.length} of ${total} nodes: the newest and their ancestors.` : '',
      ),
    );
    this.draw(moment);
  }

  private nodesAt({ replay, state }: Moment) {
    const total = replay.nodes.findLastIndex(({ madeAt }) => madeAt <= state.step) + 1;
    const first = Math.max(0, total - MOST_NODES[this.isLarge ? 'large' : 'small']);
    return { nodes: inPreorder([state.node, ...replay.nodes.slice(first, total)]), total };
  }

  private draw(moment: Moment): void {
    const { nodes } = this.nodesAt(moment);
    const { offsetWidth: width, offsetHeight: height } = this.window;
    const mustLabel = this.isLarge && nodes.length <= MOST_LABELLED;
    const { svg, outline, current } = renderTree(
      moment.replay,
      moment.state,
      nodes,
      { width, height },
      mustLabel,
    );
    this.window.innerHTML = svg;
    this.window.scrollTo(current.x - width / 2, current.y - 0.6 * height);
    this.overview.innerHTML = this.isLarge ? `${outline}<i></i>` : '';
    this.frameOverview();
  }

  /** Outlines in the overview the part of the tree that the window shows. */
  private frameOverview(): void {
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = this.window;
    const percent = (part: number, whole: number) => `${(100 * part) / whole}%`;
    Object.assign(this.overview.querySelector('i')?.style ?? {}, {
      left: percent(scrollLeft, scrollWidth),
      top: percent(scrollTop, scrollHeight),
      width: percent(clientWidth, scrollWidth),
      height: percent(clientHeight, scrollHeight),
    });
  }
}
