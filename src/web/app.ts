/** The page as a whole: its lesson and mode, the bar above them, and the address that holds them. */
import type { Bridge, Position, Puzzle } from '../hashi/puzzle/puzzle.js';
import { decodeLesson, encodeLesson, type Lesson, type Problem, type Setup } from '../trace/lesson.js';
import type { Recording } from '../trace/recording.js';
import { AddressBar, decodePlace, encodePlace, TABS, watchingTab, type Place } from './address.js';
import { COURSE, numberInCourse } from './course.js';
import { EditMode } from './modes/edit-mode.js';
import { History } from './modes/history.js';
import type { Mode } from './modes/mode.js';
import { PlayMode } from './modes/play-mode.js';
import { ProgramEditor } from './modes/program-editor.js';
import { WatchMode } from './modes/watch-mode.js';
import { recall, remember } from './storage.js';
import { generateDialog } from './views/generate-dialog.js';
import { describeInputError, OpenDialog, refuseHugeBoard } from './views/open-dialog.js';
import { actionMenu, box, button, make, refill } from './views/dom.js';

export class App {
  readonly opener = new OpenDialog(
    (...loaded) => this.load(...loaded),
    (address) => this.go(placeAt(address)),
  );
  private readonly generator = generateDialog((...loaded) => this.load(...loaded));
  private readonly tabs = TABS.map((tab) => button(tab, () => this.go({ tab })));
  private readonly name = make('span', { className: 'name' });
  private readonly banner = make('pre', { className: 'banner', role: 'alert' });
  private readonly content = make('main');
  readonly elements = [this.header(), this.banner, this.content, this.opener.element, this.generator];

  mode: Mode | undefined;
  private place = startOfLesson(0);
  private readonly addressBar = new AddressBar();
  /** The moves and edits of the present board. It outlives a look at another tab. */
  private history: History | undefined;

  /** `hashi trace --to html` leaves a lesson in the page, and with a plug-in the recording of its search. */
  constructor(private readonly builtIn: { address: string; recording: Recording | undefined }) {
    document.documentElement.style.colorScheme = recall('theme') ?? '';
    this.openAddress(this.addressBar.current || builtIn.address);
  }

  /** Shows the place of an address. If that is empty or damaged, the present place stays. */
  openAddress(address: string): void {
    let problem = '';
    this.addressBar.forget();
    try {
      if (address) this.place = placeAt(address);
    } catch (error) {
      problem = `This link can't be opened. ${describeInputError(error)}`;
    }
    this.history = undefined;
    this.note({});
    this.show();
    this.banner.textContent = problem;
  }

  private header(): HTMLElement {
    const titles = COURSE.map(({ name }, k) => `${k + 1}. ${name}`);
    const copy = button('Copy link', () => {
      this.addressBar.flush();
      void copyAddress(copy);
    });
    return make(
      'header',
      {},
      box('title', make('h1', {}, 'Hashi branch-and-cut'), this.name),
      make('nav', { className: 'tabs', ariaLabel: 'Mode' }, ...this.tabs),
      box(
        'row tools',
        actionMenu('Lessons', titles, (number) => this.go(startOfLesson(number))),
        button('Generate', () => this.generator.showModal()),
        button('Open', () => this.opener.element.showModal()),
        copy,
        button('◐', switchTheme, { ariaLabel: 'Light or dark', title: 'Light or dark' }),
      ),
    );
  }

  private load(name: string, problem: Problem, bridges: Bridge[] = []): void {
    this.go({ ...this.withProblem(name, problem), bridges });
  }

  /** The settings stay, unless they are for the other kind of problem. */
  private withProblem(name: string, problem: Problem): Partial<Place> {
    const { lesson, panels } = this.place;
    const isSameKind = typeof problem === typeof lesson.problem;
    const setups: Setup[] = isSameKind
      ? lesson.setups.map(({ options, choices }) => ({ options, choices: choices && [] }))
      : [{ options: { strategy: typeof problem === 'string' ? 'textbook' : 'auto' } }];
    return { lesson: { name, problem, setups }, steps: [], bridges: [], panels: isSameKind ? panels : [] };
  }

  private go(changes: Partial<Place>): void {
    this.mode?.close();
    if (changes.lesson) this.history = undefined;
    this.record(changes);
    this.show();
  }

  /** Keeps a change that Back undoes. */
  private record(changes: Partial<Place>): void {
    this.addressBar.flush();
    this.place = withSearchesForTab({ ...this.place, ...changes });
    this.addressBar.push(encodePlace(this.place));
    this.showName();
  }

  /** Keeps a change that is too small for Back to stop at. */
  private note(changes: Partial<Place>): void {
    const place = (this.place = { ...this.place, ...changes });
    this.addressBar.replace(() => encodePlace(place));
  }

  private showName(): void {
    const { name } = this.place.lesson;
    this.name.textContent = name;
    document.title = `${name} · Hashi branch-and-cut`;
  }

  private show(): void {
    this.showName();
    this.showTabs();
    this.banner.textContent = '';
    this.mode?.close();
    this.mode = this.startMode();
    refill(this.content, this.mode.element);
  }

  /** A program can't be played, and a board with no islands can only be edited. */
  private showTabs(): void {
    const { tab, lesson } = this.place;
    const isEmpty = this.history?.position.puzzle.islands.length === 0;
    this.tabs.forEach((element, k) => {
      element.ariaPressed = `${TABS[k] === tab}`;
      element.disabled = isEmpty
        ? TABS[k] !== 'Edit'
        : TABS[k] === 'Play' && typeof lesson.problem === 'string';
    });
  }

  private historyOf(puzzle: Puzzle): History {
    return (this.history ??= new History({ puzzle, bridges: this.place.bridges }, (position) =>
      this.follow(position),
    ));
  }

  /** Keeps the address in step with a move or an edit. It can't hold a board with no islands. */
  private follow({ puzzle, bridges }: Position): void {
    this.showTabs();
    if (puzzle === this.place.lesson.problem) this.note({ bridges });
    else if (puzzle.islands.length > 0) this.record({ ...this.withProblem('Edited board', puzzle), bridges });
  }

  private startMode(): Mode {
    const { lesson, tab, steps, panels } = this.place;
    const { problem, setups } = lesson;
    if (tab === 'Edit' && typeof problem === 'string')
      return new ProgramEditor(problem, (edited) => this.note(this.withProblem('Edited program', edited)));
    if ((tab === 'Edit' || tab === 'Play') && typeof problem !== 'string')
      return new (tab === 'Edit' ? EditMode : PlayMode)(this.historyOf(problem));
    // Watch shows only the first search. The second is kept for the next Compare.
    const shown = tab === 'Watch' ? 1 : 2;
    const withHidden = <Item>(items: Item[], all: Item[]) => [...items, ...all.slice(shown)];
    const viewOf = (view: Pick<Place, 'steps' | 'panels'>) => ({
      steps: withHidden(view.steps, steps),
      panels: withHidden(view.panels, panels),
    });
    return new WatchMode(
      { ...lesson, setups: setups.slice(0, shown) },
      { steps, panels },
      this.lessonCard(),
      {
        onSetups: (changed, view) =>
          this.record({ lesson: { ...lesson, setups: withHidden(changed, setups) }, ...viewOf(view) }),
        onView: (view) => this.note(viewOf(view)),
        recordingOf: (setup) => this.recordingOf({ ...lesson, setups: [setup] }),
      },
    );
  }

  private recordingOf(lesson: Lesson): Recording | undefined {
    const { address, recording } = this.builtIn;
    return recording && encodeLesson(lesson) === encodeLesson(decodeLesson(address)) ? recording : undefined;
  }

  private lessonCard(): HTMLElement | undefined {
    const number = numberInCourse(this.place.lesson);
    if (number < 0) return undefined;
    const { name, text, question, answer } = COURSE[number];
    const reveal = button('Answer', () => (reveal.textContent = `Answer: ${answer}`), {
      className: 'answer',
      ariaLive: 'polite',
    });
    const turn = (label: string, ariaLabel: string, to: number) =>
      button(label, () => this.go(startOfLesson(to)), { ariaLabel, title: ariaLabel, disabled: !COURSE[to] });
    return make(
      'section',
      { className: 'card lesson', ariaLabel: 'Lesson' },
      box(
        'lesson-head',
        make('h2', {}, `${number + 1}/${COURSE.length} · ${name}`),
        turn('‹', 'Previous lesson', number - 1),
        turn('›', 'Next lesson', number + 1),
      ),
      make('p', {}, text),
      make('p', {}, make('b', {}, 'Try: '), question, ' ', reveal),
    );
  }
}

/** Throws an `InputError` for an address that is damaged. */
function placeAt(address: string): Place {
  const place = decodePlace(address);
  refuseHugeBoard(place.lesson.problem);
  return withSearchesForTab(place);
}

function startOfLesson(number: number): Place {
  const { load, panel } = COURSE[number];
  const lesson = load();
  return { lesson, tab: watchingTab(lesson), steps: [], panels: lesson.setups.map(() => panel), bridges: [] };
}

/** Compare needs a second search, and a program can't be played. */
function withSearchesForTab(place: Place): Place {
  const { lesson, tab } = place;
  const isProgram = typeof lesson.problem === 'string';
  if (tab === 'Play' && isProgram) return { ...place, tab: 'Watch' };
  if (tab !== 'Compare' || lesson.setups.length > 1) return place;
  const [{ options }] = lesson.setups;
  const other = isProgram ? 'auto' : 'learn';
  const strategy = (options.strategy ?? 'auto') === other ? 'textbook' : other;
  const second: Setup = {
    options: { strategy, ...('minimize' in options && { minimize: options.minimize }) },
  };
  return { ...place, lesson: { ...lesson, setups: [...lesson.setups, second] } };
}

async function copyAddress(source: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(location.href);
    source.textContent = 'Copied';
    setTimeout(() => (source.textContent = 'Copy link'), 1500);
  } catch {
    prompt('Copy this link:', location.href);
  }
}

function switchTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme
    ? style.colorScheme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
  remember('theme', style.colorScheme);
}
