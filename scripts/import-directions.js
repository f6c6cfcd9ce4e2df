// An ESLint rule: an import may lead only to an earlier part of the folder that holds both of its ends.
import { dirname, join, relative, sep } from 'node:path';

const stepsTo = (file) => relative(join(import.meta.dirname, '..'), file).split(sep);

/** Says why the one file may not import the other, if it may not. Each is given as the steps of its path. */
function faultOf(from, to, { orders, doors }) {
  const depth = from.findIndex((step, k) => step !== to[k]);
  const folder = from.slice(0, depth).join('/');
  const [importer, imported] = [from, to].map((steps) => (depth < steps.length - 1 ? steps[depth] : '.'));
  if (importer === imported) return undefined;

  const order = orders[folder] ?? '';
  const rankOf = (part) => order.split(' < ').findIndex((peers) => peers.split(', ').includes(part));
  const unlisted = [importer, imported].find((part) => rankOf(part) < 0);
  if (unlisted) return `Give "${unlisted}" a place in the order of ${folder}, in eslint.config.js.`;
  if (rankOf(imported) >= rankOf(importer)) {
    return `"${importer}" may not import "${imported}". The order in ${folder} is: ${order}`;
  }
  const door = doors[`${folder}/${imported}`];
  if (door && !door.includes(to.slice(depth + 1).join('/')))
    return `Reach ${folder}/${imported} only through ${door.join(' or ')}.`;
  return undefined;
}

export const importDirections = {
  meta: { type: 'problem', schema: [{ type: 'object' }] },
  create: (context) => ({
    'Literal.source[value=/^\\./]'(node) {
      const target = join(dirname(context.filename), node.value);
      const message = faultOf(stepsTo(context.filename), stepsTo(target), context.options[0]);
      if (message) context.report({ node, message });
    },
  }),
};
