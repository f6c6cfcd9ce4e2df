/** The dialog that makes a board: a puzzle to play, or one by the paper's recipe to watch. */
import { DIFFICULTIES, type Difficulty } from '../../hashi/analysis/difficulty.js';
import type { GenerateOptions } from '../../hashi/generator/index.js';
import { MAX_SEED } from '../../hashi/generator/options.js';
import type { Puzzle } from '../../hashi/puzzle/puzzle.js';
import { startJob } from '../jobs/jobs.js';
import { inPageWords } from '../scene/phrases.js';
import { box, checkbox, dialog, field, make, numberInput, select } from './dom.js';
import { MOST_ISLANDS, type Load } from './open-dialog.js';

const KINDS = ['A puzzle with one solution', "A board by the paper's recipe"];
const SIZES = [7, 9, 11, 13, 17, 21, 25].map((side) => `${side}×${side}`);

export function generateDialog(load: Load): HTMLDialogElement {
  const size = select(SIZES, '9×9', () => {});
  const difficulty = select(DIFFICULTIES, 'medium', () => {});
  const recipe = {
    islands: numberInput(30, 2, MOST_ISLANDS),
    alpha: numberInput(0.1, 0, 1, 0.01),
    beta: numberInput(0.25, 0, 1, 0.01),
  };
  const seed = numberInput(1, 0, MAX_SEED);
  const problem = make('pre', { className: 'problem', role: 'alert' });
  let unique = false;
  let stopJob = () => {};

  const forPuzzle = box('row', field('Size', size), field('Difficulty', difficulty));
  const forRecipe = make(
    'fieldset',
    { className: 'row' },
    field('Islands', recipe.islands),
    field('Cycles, α', recipe.alpha),
    field('Doubles, β', recipe.beta),
    checkbox('Exactly one solution', unique, (on) => (unique = on)),
  );
  const showKind = (kind: string) => {
    forPuzzle.hidden = kind !== KINDS[0];
    forRecipe.hidden = forRecipe.disabled = kind === KINDS[0];
  };
  showKind(KINDS[0]);

  const request = (): [name: string, options: GenerateOptions] => {
    const side = parseInt(size.value);
    if (forRecipe.hidden)
      return [
        `${size.value} ${difficulty.value}`,
        { rows: side, cols: side, difficulty: difficulty.value as Difficulty },
      ];
    const [islands, alpha, beta] = Object.values(recipe).map((input) => input.valueAsNumber);
    return [`${islands} islands`, { islands, alpha, beta, unique }];
  };
  const submit = () => {
    const [name, options] = request();
    const chosen = seed.valueAsNumber;
    const accept = (puzzle: Puzzle) => {
      load(`${name}, seed ${chosen}`, puzzle);
      seed.stepUp();
      element.close();
    };
    stopJob();
    problem.textContent = 'Generating…';
    stopJob = startJob(
      'generate',
      [{ ...options, seed: chosen }],
      accept,
      (message) => (problem.textContent = inPageWords(message)),
    );
  };
  const element = dialog('Generate a board', 'Generate', submit, [
    forPuzzle,
    forRecipe,
    box('row', field('Kind', select(KINDS, KINDS[0], showKind)), field('Seed', seed)),
    problem,
  ]);
  element.onclose = () => {
    stopJob();
    problem.textContent = '';
  };
  return element;
}
