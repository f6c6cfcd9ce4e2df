// Graphviz itself reads our DOT.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { generate } from '../../src/hashi/generator/index.js';
import { trace } from '../../src/hashi/trace/index.js';
import { writeTrace } from '../../src/hashi/trace/writers.js';

test.each(['textbook', 'learn', 'propagate'])('dot finds the whole tree of %s', (strategy) => {
  const events = [...trace(generate({ islands: 100, beta: 0.25 }).puzzle, { strategy, nodeLimit: 60 })];
  const input = [...writeTrace(events, 'dot')].join('');
  const { objects, edges } = JSON.parse(execFileSync('dot', ['-Tjson0'], { input, encoding: 'utf8' }));
  expect(objects).toHaveLength(events.at(-1).stats.nodes);
  expect(edges).toHaveLength(objects.length - 1);
  for (const { name, label } of objects) expect(label.split('\\n')[0]).toBe(name);
});
