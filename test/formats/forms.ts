// How to write any board in each of the forms that people paste. A board is its rows, joined by slashes.
export const A = '3.4..2/....../2.3.1./.....1';
export const B = '2.3.1/...../3.4.1/...../1.2.1';
export const WIDE = '1.2.2.2.2.1/.........../'.repeat(6) + '1.2.2.2.2.1';

const rowsOf = (board) => board.split('/');
/** Each row with `between` between its cells, passed through `wrap`. */
const rows = (board, between = '', water = '.', wrap = (row) => row) =>
  rowsOf(board).map((row, k) => wrap([...row].map((cell) => (cell === '.' ? water : cell)).join(between), k));
export const lines = (...args) => rows(...args).join('\n');
const lists = (board, [open, close], between = ', ', water = '0') =>
  rows(board, between, water, (row) => open + row + close);
const islands = (board, write) =>
  rowsOf(board).flatMap((text, r) =>
    [...text].flatMap((clue, c) => (clue === '.' ? [] : write(r, c, +clue))),
  );
export const has = (board) =>
  `${rowsOf(board).length} ${rowsOf(board)[0].length} ${islands(board, () => 1).length}\n${lines(board, ' ', '0')}`;
export const record = (board) =>
  JSON.stringify({
    height: rowsOf(board).length,
    width: rowsOf(board)[0].length,
    islands: islands(board, (y, x, value) => ({ x, y, value })),
  });
export const matrix = (board) => `[${lists(board, '[]', ',')}]`;
const xml = (board) =>
  `<Hashi_Puzzle Height='${rowsOf(board).length}' Width="${rowsOf(board)[0].length}">\n<Islands>\n<!-- <Island X="1" Y="1" Number="1"/> -->\n${islands(board, (r, c, n) => `<Island Y="${r}" X="${c}"\n Number="${n}"></Island>`).join('\n')}\n</Islands></Hashi_Puzzle>`;

/** Forms that are read, unless the board at hand gives them a second reading. */
const SPELLINGS = {
  Python: (b) => `grid = [${lists(b, '[]').join(',\n        ')}]`,
  'Python with remarks': (b) => `grid = [  # 5 by 5\n${lists(b, '[]').join(',  # a row\n\n  # next\n')},\n]`,
  'Python tuples': (b) => `GRID: Grid = (\n  ${lists(b, '()').join(',\n  ')},\n)\nprint(solve(GRID))`,
  'Python characters': (b) => `b = [${rows(b, "', '", ' ', (row) => `['${row}']`).join(',\n')}]`,
  'Python strings': (b) => `rows = [\n${rows(b, '', '.', (row) => `  '${row}',`).join('\n')}\n]`,
  'strings on a line': (b) => `solve([${lists(b, '""', '', '0').join(', ')}])`,
  'strings of spaces': (b) => `rows = [${lists(b, '""', '', ' ').join(',\n')}]`,
  'a long string': (b) => `puzzle = """\n${lines(b, ', ', '0', (row) => `    ${row}`)}\n"""`,
  'a template string': (b) => `const p = \`\n${lines(b)}\n\`;`,
  NumPy: (b) => `array([${lists(b, '[]').join(',\n       ')}], dtype=int32)`,
  'NumPy floats': (b) => `[${lists(b, '[]', '.0 ', '0').join('\n ')}]`,
  'Python with None': (b) => `grid = [${lists(b, '[]', ', ', 'None').join(',\n        ')}]`,
  'wrapped rows with None': (b) => `grid = [\n${lists(b, '[]', ',\n    ', 'None').join(',\n')}\n]`,
  'JSON with null': (b) => `{"board": [${lists(b, '[]', ',', 'null')}]}`,
  'Rust with -1': (b) => `let g = vec![${lists(b, ['vec![', ']'], ', ', '-1').join(', ')}];`,
  'wrapped rows': (b) => `grid = [\n${lists(b, '[]', ',\n    ').join(',\n')}\n]`,
  C: (b) => `int grid[N][7] = {\n  ${lists(b, '{}').join(', /* row */\n  ')}\n};`,
  'bare braces': (b) => `{${lists(b, '{}', ',').join(',\n')}}`,
  'a flat C array': (b) => `int grid[] = {\n${rows(b, ', ', '0').join(',\n')}\n};`,
  Java: (b) => `int[][] g = new int[][] {\n${lists(b, ['new int[] { ', ' }']).join(',\n')}\n};`,
  'Java strings': (b) => `{${lists(b, '""', '', '.').join(',\n')}}`,
  Kotlin: (b) => `val g = arrayOf(\n${lists(b, ['intArrayOf(', ')']).join(',\n')}\n)`,
  Rust: (b) => `let g = vec![${lists(b, ['vec![', ']']).join(', ')}];`,
  Go: (b) => `g := [][]int{${lists(b, '{}').join(', ')}}`,
  Haskell: (b) => `board = [ ${lists(b, '[]', ',').join('\n        , ')}\n        ]`,
  OCaml: (b) => `let g = [${lists(b, '[]', '; ').join(';\n')}]`,
  Lisp: (b) => `(define board '(${lists(b, '()', ' ').join('\n  ')}))`,
  Prolog: (b) => `% puzzle 1\nboard(1, [](${lists(b, ['[](', ')'], ',', '_').join(',\n')})).`,
  'JSON strings': (b) => JSON.stringify({ name: 'Cove 1', grid: rows(b) }, null, 2),
  'JSON under a key': (b) => `{"id": 5, "board": ${matrix(b)}}`,
  'a JSON list of islands': (b) =>
    JSON.stringify(
      islands(b, (y, x, value) => ({ value, x, y })),
      null,
      1,
    ),
  'JSON nodes': (b) => JSON.stringify({ nodes: islands(b, (y, x, degree) => ({ x, y, degree })) }),
  'a brace on its own line': (b) => `int[][] g =\n{\n${lists(b, ['  new int[] { ', ' }']).join(',\n')}\n};`,
  'a list with a count': (b) =>
    `n,row,col,clue\n${islands(b, (r, c, n) => `1${r}${c},${r},${c},${n}`).join('\n')}`,
  'a record with its text': (b) => JSON.stringify({ id: 1, problem: lines(b, ' ', '-') }),
  'a matrix and a semicolon': (b) => `${matrix(b)};`,
  'a question': (b) => `I have 2 questions. My input is:\n\n\`\`\`\n${lines(b)}\n\`\`\`\n\nWhy 0 answers?`,
  remarks: (b) =>
    lines(
      b,
      '',
      '.',
      (row, k) => row + [' // top', ' <- water', ' (see this)', ' # four', ' -- last'][k % 5],
    ),
  slashes: (b) => b,
  'spaced slashes': (b) => rows(b, ' ').join(' / '),
  spaces: (b) => lines(b, '', ' '),
  'indented spaces': (b) => lines(b, '', ' ', (row) => `    ${row}`),
  'a Markdown table': (b) =>
    lines(b, ' | ', ' ', (row, k) => `| ${row} |${k ? '' : '\n|:-:|:-:|:-:|:-:|:-:|'}`),
  'a table with an empty head': (b) =>
    `| | | | | |\n| --- | --- | --- |\n${lines(b, ' | ', '.', (row) => `| ${row} |`)}`,
  'a table with no frame': (b) => lines(b, ' | ', '0', (row, k) => `${row}${k ? '' : '\n--- | --- | ---'}`),
  'a table of dashes': (b) => lines(b, ' | ', '-', (row, k) => `| ${row} |${k ? '' : '\n|---|---|'}`),
  'a ruled table': (b) => `+---+---+\n${lines(b, ' | ', ' ', (row) => `| ${row} |\n+---+---+`)}`,
  'a table of box lines': (b) =>
    `┌───┬───┐\n${lines(b, ' │ ', ' ', (row, k) => `${k ? '├───┼───┤\n' : ''}│ ${row} │`)}\n└───┴───┘`,
  'a frame of box lines': (b) => `╭─────╮\n${lines(b, '', '.', (row) => `│${row}│`)}\n╰─────╯`,
  'a frame': (b) => `+-----+\n${lines(b, '', '.', (row) => `|${row}|`)}\n+-----+`,
  'a list': (b) => `Clue;Column;Row\n${islands(b, (r, c, n) => `${n};${c + 1};${r + 1}`).join('\n')}`,
  'a list with ids': (b) =>
    `"id","X","Y","value"\n${islands(b, (r, c, n) => `i${r}${c},${c},${r},${n}`).join('\n')}`,
  'a list in a table': (b) =>
    `| y | x | number |\n|---|---|---|\n${islands(b, (r, c, n) => `| ${r} | ${c} | ${n} |`).join('\n')}`,
  'a numbered list in a table': (b) =>
    `| # | row | col | clue |\n|---|---|---|---|\n${islands(b, (r, c, n) => `| 1${r}${c} | ${r} | ${c} | ${n} |`).join('\n')}`,
  'a list with a comment': (b) =>
    `row,col,clue\n${islands(b, (r, c, n) => `${r},${c},${n}`)
      .toSpliced(3, 0, '# the rest')
      .join('\n')}`,
  'a list with spaces': (b) =>
    `My islands\nrow  col  clue\n${islands(b, (r, c, n) => `  ${r}    ${c}    ${n}`).join('\n')}`,
  facts: (b) => `% cove\nsize(6).\n${islands(b, (r, c, n) => `island(${r + 1}, ${c + 1}, ${n}).`).join(' ')}`,
  'facts in groups': (b) => islands(b, (r, c, n) => `island(${r},${c},${n}).${c > 3 ? '\n' : ''}`).join('\n'),
  'comments before rows': (b) => `int g[][7] = {\n${lists(b, ['  /* row */ {', '},']).join('\n')}\n};`,
  'comments between rows': (b) => `g = [${lists(b, '""', '', '.').join(', /* next */ ')}];`,
  'NumPy points': (b) => `[${lists(b, ['[', '.]'], '. ').join('\n ')}]`,
  'strings and spaced commas': (b) => lines(b, '" , "', '0', (row) => `[ "${row}" ]`),
  "R's rows": (b) => `m <- rbind(${lists(b, ['c(', ')']).join(',\n  ')})`,
  'a picture above': (b) => `<img src="cove.png" width="200">\n${lines(b)}`,
  'timings below': (b) => `${lines(b, ' ')}\nTime (A*): 0.9959 ms\nMemory (A*): 0.0469 MB`,
  'a heading below': (b) => `${lists(b, '[]').join('\n')}\n\n[Solver stats]`,
  XML: (b) => `<?xml version="1.0"?>\n<Set>\n${xml(b)}\n</Set>`,
};
const width = (b) => rowsOf(b)[0].length;
const count = (b, from) => Array.from({ length: width(b) }, (_, k) => k + from);
const letters = (b) => count(b, 10).map((k) => k.toString(36).toUpperCase());
const LABELS = {
  'letters above': (b) => `${letters(b).join(' ')}\n${lines(b, ' ')}`,
  'joined letters': (b) => `  ${letters(b).join('')}\n${lines(b, '', '.', (row, k) => `${k + 1} ${row}`)}`,
  'numbers from 0': (b) => `   ${count(b, 0).join(' ')}\n${lines(b, ' ', '0', (row, k) => `${k}  ${row}`)}`,
  'a data frame': (b) => `,${count(b, 0)}\n${lines(b, ',', '0', (row, k) => `${k},${row}`)}`,
  'a corner and tabs': (b) =>
    `r/c\t${count(b, 1).join('\t')}\n${lines(b, '\t', '', (row, k) => `${k + 1}\t${row}`)}`,
  'ruled labels': (b) =>
    `  | ${letters(b).join(' ')}\n--+------\n${lines(b, ' ', '.', (row, k) => `${k + 1} | ${row}`)}`,
  'letters at the left': (b) =>
    `  ${count(b, 1).join(' ')}\n${lines(b, ' ', '.', (row, k) => `${'ABCDEFGHIJKLM'[k]} ${row}`)}`,
  'labels with colons': (b) => lines(b, ' ', '.', (row, k) => `${k}: ${row}`),
  'a labelled table': (b) =>
    `|   | ${letters(b).join(' | ')} |\n|---|---|\n${lines(b, ' | ', ' ', (row, k) => `| ${k + 1} | ${row} |`)}`,
  'a table with # in its corner': (b) =>
    `| # | ${letters(b).join(' | ')} |\n|---|---|\n${lines(b, ' | ', ' ', (row, k) => `| ${k + 1} | ${row} |`)}`,
  'wrapped labels': (b) =>
    `param g: ${count(b, 1).join(' ').replace(' 4', '\n4')} :=\n${lines(b, ' ', '.', (row, k) => ` ${k + 1} ${row}`)};`,
  MathProg: (b) =>
    `param n := 7;\nparam g: ${count(b, 1).join(' ')} :=\n${lines(b, ' ', '.', (row, k) => ` ${k + 1} ${row}`)} ;\nend;`,
};
const SIZES = {
  '.has': has,
  'a size above a grid': (b) => `${rowsOf(b).length} ${width(b)}\n${lines(b)}`,
  'a size with the width first': (b) => `${width(b)},${rowsOf(b).length}\n\n${lines(b, ' ', '0')}`,
  'a size on two lines': (b) => `${rowsOf(b).length}\n${width(b)}\n${lines(b, ' ', '*')}\n+`,
  'a size above trimmed spaces': (b) =>
    `${rowsOf(b).length}x${width(b)}\n${lines(b, '', ' ', (row) => row.trimEnd())}\n`,
  'a size above trimmed tabs': (b) =>
    `${rowsOf(b).length}x${width(b)}\n${lines(b, '\t', '', (row) => row.trimEnd())}\n`,
  'a page of janko.at': (b) =>
    `begin\npuzzle hashi\nrows ${rowsOf(b).length}\ncols ${width(b)}\nproblem\n${lines(b, ' ', '-')}\nsolution\n- a b\nmoves\nab,1;\nend`,
};
const GRIDS = Object.fromEntries(
  [...'.0-*_', ''].flatMap((water) =>
    [...(water ? ['', ' '] : []), ',', ', ', ';', '\t'].map((between) => [
      `a grid of ${JSON.stringify(water + between)}`,
      (b) => lines(b, between, water),
    ]),
  ),
);
export const FORMS = { ...GRIDS, ...SPELLINGS, ...LABELS, ...SIZES };

/** Forms that may be refused, but must never give another board. */
export const DOUBTFUL_FORMS = {
  'numbered rows': (b) => lines(b, ' ', '.', (row, k) => `${k + 1} ${row}`),
  'numbered columns': (b) => `${count(b, 1).join(' ')}\n${lines(b, ' ', '0')}`,
  'trimmed tabs': (b) => lines(b, '\t', '', (row) => row.trimEnd()),
  'triples in code': (b) => `islands = [${islands(b, (r, c, n) => `(${r}, ${c}, ${n})`).join(', ')}]`,
  'triples in JSON': (b) => JSON.stringify({ islands: islands(b, (r, c, n) => [[r, c, n]]) }),
  'triples in CSV': (b) => islands(b, (r, c, n) => `${c + 1},${r + 1},${n}`).join('\n'),
  'a title like a row': (b) => `Puzzle ${'10'.repeat(9).slice(0, width(b))}\n${lines(b, '', '0')}`,
  'a board and its answer': (b) => `board = ${matrix(b)}\n\nanswer = ${matrix(b)}`,
  'a board and its solution': (b) => `${lines(b)}\nSolution:\n${lines(b)}`,
  'a long string with no margin': (b) => `puzzle = """${lines(b)}"""`,
  'a template string that ends on its last row': (b) => `parse(\`\n${lines(b)}\`);`,
  'a fence on the first and last rows': (b) => `\`\`\`${lines(b)}\`\`\``,
  'a long string of spaces': (b) => `p = '''${lines(b, '', ' ')}'''`,
  "MATLAB's print": (b) => `A =\n\n${lines(b, '     ', '0', (row) => `     ${row}`)}`,
  'a string with escapes': (b) => `s = "${rows(b).join('\\n')}\\n";`,
  'joined strings': (b) => `String s = ${rows(b, '', '.', (row) => `"${row}\\n"`).join(' +\n  ')};`,
  'MATLAB with NaN': (b) => `A = [${rows(b, ' ', 'NaN').join(';\n     ')}];`,
  "R's CSV": (b) => lines(b, ',', 'NA'),
  'NaN and a remark': (b) => lines(b, ' ', 'NaN', (row, k) => (k ? row : `${row}  first row`)),
  MATLAB: (b) => `A = [${rows(b, ' ', '0').join('; ')}];`,
  'MATLAB on lines': (b) => `A = [${rows(b, ' ', '0').join(';\n     ')}];`,
  MiniZinc: (b) => `n = 5;\ngrid = [| ${rows(b, ', ', '0').join('\n | ')} |];`,
  YAML: (b) => `name: cove\ngrid:\n${lists(b, ['  - [', ']']).join('\n')}`,
  'JSON under an unknown key': (b) => `{"example": ${matrix(b)}, "solution": ${matrix(A)}}`,
  'JSON strings deep within': (b) => JSON.stringify({ levels: { easy: [{ id: 1, cells: rows(b) }] } }),
  'objects with bare keys': (b) =>
    `const level: Island[] = [\n${islands(b, (r, c, n) => `  { x: ${c}, y: ${r}, num: ${n} }, // one\n`).join('')}];`,
  'a Python dictionary': (b) => `puzzle = ${record(b).replaceAll('"', "'")}`,
  'a quotation': (b) => lines(b, '', '.', (row) => `> ${row}`),
  'a quotation of spaces': (b) => lines(b, '', ' ', (row) => `> ${row}`.trimEnd()),
  'a quotation of spaces with a bare mark': (b) => lines(b, '', ' ', (row) => `>${row}`.trimEnd()),
  'a chat message': (b) => `[24/12/2026, 10:15] Me: ${lines(b)}`,
  'a label': (b) => `Input: ${lines(b, ' ')}`,
  'a label on each row': (b) => lines(b, '', '.', (row, k) => `Row ${k + 1}: ${row}`),
  'a remark on the first row': (b) => lines(b, ' ', '0', (row, k) => (k ? row : `${row}  first row`)),
  'trimmed spaces': (b) => lines(b, '', ' ', (row) => row.trimEnd()),
  'a statement for each row': (b) => rows(b, ', ', '0', (row, k) => `grid[${k}] = [${row}]`).join('\n'),
  'a call for each row': (b) => lines(b, '', '.', (row) => `rows.add("${row}");`),
  'an object with bare keys': (b) => `{ name: 'Cove', grid: [\n${lists(b, '[]').join(',\n')}\n] }`,
  'a dictionary of facts': (b) => `clues = {${islands(b, (r, c, n) => `(${r}, ${c}): ${n}`).join(', ')}}`,
  'facts as places': (b) => islands(b, (r, c, n) => `(${r},${c}) -> ${n}`).join('\n'),
  'facts with a constructor': (b) =>
    `let p = [\n${islands(b, (r, c, n) => `((${r},${c}), Island ${n});\n`).join('')}]`,
  'facts as calls': (b) => islands(b, (r, c, n) => `put(at(${r}, ${c}), clue(${n}));`).join('\n'),
  'facts as statements': (b) => islands(b, (r, c, n) => `grid[${r}][${c}] = ${n};`).join('\n'),
  'facts as subscripts': (b) => islands(b, (r, c, n) => `g[${r}, ${c}] = '${n}'`).join('\n'),
  'bare facts': (b) => islands(b, (r, c, n) => `${r},${c}: ${n}`).join('\n'),
  'boxed cells': (b) => lines(b, '][', ' ', (row) => `[${row}]`),
  'circled islands': (b) => lines(b, '', ' . ').replace(/\d/g, '($&)'),
  'labels above a rule': (b) =>
    `   ${count(b, 0).join(' ')}\n  ------\n${lines(b, ' ', '.', (row, k) => `${k}| ${row}`)}`,
  'letters below': (b) => `${lines(b, ' ', '.', (row, k) => `${k + 1} ${row}`)}\n  ${letters(b).join(' ')}`,
  'labels at the right': (b) => lines(b, '', '.', (row, k) => `${row} ${k + 1}`),
  'a frame with labels at the right': (b) => lines(b, '', '.', (row, k) => `|${row}| ${k}`),
  'labels on all sides': (b) =>
    `  ${letters(b).join(' ')}\n${lines(b, ' ', '.', (row, k) => `${k} ${row} ${k}`)}\n  ${letters(b).join(' ')}`,
  axes: (b) =>
    `${lines(b, ' ', '.', (row, k) => `${rowsOf(b).length - k} | ${row}`)}\n  +------\n    ${count(b, 1).join(' ')}`,
  "R's labels": (b) => lines(b, ' ', '0', (row, k) => `[${k + 1},] ${row}`),
  "R's print": (b) =>
    `     ${count(b, 1)
      .map((k) => `[,${k}]`)
      .join(' ')}\n${lines(b, '    ', '0', (row, k) => `[${k + 1},]    ${row}`)}`,
  'labels above spaces': (b) =>
    `   ${letters(b).join(' ')}\n${lines(b, ' ', ' ', (row, k) => `${`${k + 1}`.padStart(2)} ${row}`.trimEnd())}`,
  'numbers above spaces': (b) =>
    `  ${count(b, 1)
      .map((k) => `${k}`.padStart(3))
      .join('')}\n${lines(b, '  ', ' ', (row, k) => `${`${k + 1}`.padEnd(4)}${row}`)}`,
  'letters above trimmed spaces': (b) =>
    `${letters(b).join('')}\n${lines(b, '', ' ', (row) => row.trimEnd())}`,
};
