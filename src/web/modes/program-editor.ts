/** Editing a program as text. A text that does not read is kept in the box, and the last good one stays in force. */
import { counted } from '../../hashi/puzzle/words.js';
import { programOfLesson } from '../../trace/lesson.js';
import { describeInputError } from '../views/open-dialog.js';
import { box, card, make, remark } from '../views/dom.js';
import { Story } from '../views/story.js';
import type { Mode } from './mode.js';

const HELP =
  'An LP file starts with Maximize or Minimize and the objective. The rows follow Subject To, each as “name: 2 x + y <= 4”. Then may come Bounds, General for whole variables, and Binary. It ends with End.';

export class ProgramEditor implements Mode {
  private readonly story = new Story();
  private readonly text = make('textarea', {
    className: 'source',
    spellcheck: false,
    ariaLabel: 'The program',
  });
  readonly element = box(
    'pane',
    box('stage card', this.story.element, this.text),
    box(
      'side',
      card(
        'Writing a program',
        make('p', {}, HELP),
        remark(
          'A variable is at least 0 unless Bounds says otherwise. MPS and JSON models can be pasted too.',
        ),
      ),
    ),
  );

  constructor(program: string, onChange: (program: string) => void) {
    this.text.value = program;
    this.text.oninput = () => this.read() && onChange(this.text.value);
    this.read();
  }

  handleKey(): boolean {
    return false;
  }

  close(): void {}

  private read(): boolean {
    try {
      const { variables, rows = [] } = programOfLesson(this.text.value);
      const size = `${counted(variables.length, 'variable')} and ${counted(rows.length, 'row')}`;
      this.story.tell('edit', {
        heading: 'Edit',
        sentence: `The program has ${size}. Press Watch to see it solved.`,
      });
      return true;
    } catch (error) {
      this.story.tell('conflict', { heading: 'Edit', sentence: describeInputError(error) });
      return false;
    }
  }
}
