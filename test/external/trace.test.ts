// Graphviz itself reads our DOT.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { generate } from '../../src/hashi/generator/index.js';
import { programStream } from '../../src/trace/program-stream.js';
import { boardStream } from '../../src/trace/trace.js';
import { writeTrace } from '../../src/trace/writers.js';

test.each(['textbook', 'learn', 'propagate'])('dot finds the whole tree of %s', (strategy) => {
  const events = [...boardStream(generate({ islands: 100, beta: 0.25 }).puzzle, { strategy, nodeLimit: 60 })];
  const input = [...writeTrace(events, 'dot')].join('');
  const { objects, edges } = JSON.parse(execFileSync('dot', ['-Tjson0'], { input, encoding: 'utf8' }));
  expect(objects).toHaveLength(events.at(-1).stats.nodes);
  expect(edges).toHaveLength(objects.length - 1);
  for (const { name, label } of objects) expect(label.split('\\n')[0]).toBe(name);
});

test("a program's names stay text in DOT", () => {
  const name = 'a"]; b -> c [x="\\N&lt;\\';
  const program = {
    variables: [{ name, integer: true }],
    rows: [{ variables: [0], coefficients: [2], upper: 3 }],
    objective: [-1],
  };
  const input = [...writeTrace(programStream(program, { strategy: 'textbook' }), 'dot')].join('');
  const { edges } = JSON.parse(execFileSync('dot', ['-Tjson'], { input, encoding: 'utf8' }));
  expect(edges.map(({ _ldraw_ }) => _ldraw_.at(-1).text)).toEqual([` ${name} ≤ 1`, ` ${name} ≥ 2`]);
});
