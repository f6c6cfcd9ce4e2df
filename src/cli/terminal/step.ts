import { conclusionOf, type Step } from '../../hashi/analysis/steps.js';

/** A step as lines of text after a label. Each move of a chain gets a line of its own, indented. */
export function tellStep(step: Step, label = ''): string {
  const { message, chain } = step;
  if (!chain) return `${label}${message}\n`;
  const { supposition, steps, deadEnd } = chain;
  const lines = [
    supposition.message,
    ...[...steps, deadEnd].map((link) => `  ${link.message}`),
    conclusionOf(step),
  ];
  return `${label}${lines.join(`\n${' '.repeat(label.length)}`)}\n`;
}
