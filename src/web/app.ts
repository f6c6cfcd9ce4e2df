/** The page as a whole: its lesson and mode, the bar above them, and the address that holds them. */
import type { Position, Puzzle } from '../hashi/puzzle/puzzle.js';
import { AddressBar, decodePlace, encodePlace, TABS, watchingTab, type Place } from './address.js';
import { COURSE, numberInCourse } from './course.js';
import { EditMode } from './modes/edit-mode.js';
import type { Mode } from './modes/mode.js';
import { PlayMode } from './modes/play-mode.js';
import { WatchMode } from './modes/watch-mode.js';
import { describeInputError, generateDialog, OpenDialog, refuseHugeBoard } from './views/dialogs.js';
import { actionMenu, box, button, make } from './views/dom.js';

export class App {
  readonly opener = new OpenDialog((name, position) => this.loadBoard(name, position));
  private readonly generator = generateDialog((name, position) => this.loadBoard(name, position));
  private readonly tabs = TABS.map((tab) => button(tab, () => this.go({ tab })));
  private readonly name = make('span', { className: 'name' });
  private readonly banner = make('pre', { className: 'banner', role: 'alert' });
  private readonly content = make('main');
  readonly elements = [this.header(), this.banner, this.content, this.opener.element, this.generator];

  mode: Mode | undefined;
  private place = startOfLesson(0);
  private readonly addressBar = new AddressBar();

  /** Shows the place of an address. If that is empty or damaged, the present place stays. */
  openAddress(address: string): void {
    let problem = '';
    this.addressBar.forget();
    try {
      const place = address ? decodePlace(address) : this.place;
      refuseHugeBoard(place.lesson);
      this.place = withSearchesForTab(place);
    } catch (error) {
      problem = `This link can't be opened. ${describeInputError(error)}`;
    }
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

  private loadBoard(name: string, { puzzle, bridges }: Position): void {
    this.go({ ...this.withBoard(name, puzzle), bridges });
  }

  private withBoard(name: string, puzzle: Puzzle): Partial<Place> {
    const setups = this.place.lesson.setups.map(({ options, choices }) => ({
      options,
      choices: choices && [],
    }));
    return { lesson: { name, puzzle, setups }, steps: [], bridges: [] };
  }

  private go(changes: Partial<Place>): void {
    this.mode?.close();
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
    this.tabs.forEach((element, k) => (element.ariaPressed = `${TABS[k] === this.place.tab}`));
    this.banner.textContent = '';
    this.mode?.close();
    this.mode = this.startMode();
    this.content.replaceChildren(this.mode.element);
  }

  private startMode(): Mode {
    const { lesson, tab, bridges, steps, panels } = this.place;
    const { puzzle } = lesson;
    if (tab === 'Edit')
      return new EditMode(puzzle, (edited) => this.record(this.withBoard('Edited board', edited)));
    if (tab === 'Play') return new PlayMode({ puzzle, bridges }, (bridges) => this.note({ bridges }));
    return new WatchMode(lesson, { steps, panels }, this.lessonCard(), {
      onSetups: (setups, view) => this.record({ lesson: { ...lesson, setups }, ...view }),
      onView: (view) => this.note(view),
    });
  }

  private lessonCard(): HTMLElement | undefined {
    const number = numberInCourse(this.place.lesson);
    if (number < 0) return undefined;
    const { name, text, question } = COURSE[number];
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
      make('p', {}, make('b', {}, 'Try: '), question),
    );
  }
}

function startOfLesson(number: number): Place {
  const { load, panel } = COURSE[number];
  const lesson = load();
  return { lesson, tab: watchingTab(lesson), steps: [], panels: lesson.setups.map(() => panel), bridges: [] };
}

/** Watch has one search and Compare has two. */
function withSearchesForTab(place: Place): Place {
  const { lesson, tab } = place;
  if (tab !== 'Watch' && tab !== 'Compare') return place;
  const { strategy, minimize } = lesson.setups[0].options;
  const [first, second = { options: { strategy: strategy === 'learn' ? 'textbook' : 'learn', minimize } }] =
    lesson.setups;
  const setups = tab === 'Watch' ? [first] : [first, second];
  const { length } = setups;
  return {
    ...place,
    lesson: { ...lesson, setups },
    steps: place.steps.slice(0, length),
    panels: place.panels.slice(0, length),
  };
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
}
