import type { Narration } from '../scene/phrases.js';
import { make } from './dom.js';

/** The words above the board. A screen reader reads them out as they change. */
export class Story {
  readonly element = make('div', { className: 'story', role: 'status', tabIndex: 0 });

  /** `kind` chooses the colour. */
  tell(kind: string, { heading, sentence, formula = '' }: Narration): void {
    this.element.dataset.kind = kind;
    this.element.replaceChildren(
      make('h2', {}, heading),
      make('p', {}, sentence),
      make('p', { className: 'formula' }, formula),
    );
  }
}
