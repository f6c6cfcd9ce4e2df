// Reads the public API from what is shipped: the declarations in dist/types, and the help of each command.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { hashi, ROOT } from '../support/cli.js';

/** Each export of each entry point, and then whatever else their declarations name. */
export function readExports() {
  const { name, exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const entries = Object.entries(exports).filter(([, { types }]) => types);
  const files = entries.map(([, { types }]) => join(ROOT, types));
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  const original = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const exported = entries.flatMap(([path], k) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[k])))
      .map((symbol) => ({ entry: name + path.slice(1), name: symbol.name, symbol: original(symbol) }))
      .sort((a, b) => (a.name < b.name ? -1 : 1)),
  );
  const reached = new Set(exported.map(({ symbol }) => symbol));
  const follow = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const declaration = symbol && original(symbol).declarations?.[0];
    if (
      declaration &&
      isTopLevel(declaration) &&
      !program.isSourceFileDefaultLibrary(declaration.getSourceFile())
    ) {
      reached.add(original(symbol));
    }
    ts.forEachChild(node, follow);
  };
  // A set's iterator also visits what is added on the way.
  for (const symbol of reached) symbol.declarations.forEach(follow);
  const unexported = [...reached].filter((symbol) => !exported.some((item) => item.symbol === symbol));

  const describe = (symbol) => ({
    text: symbol.declarations.map(print).join('\n'),
    comment: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
  });
  return {
    exported: exported.map(({ entry, name, symbol }) => ({ entry, name, ...describe(symbol) })),
    unexported: unexported.map((symbol) => ({ name: symbol.name, ...describe(symbol) })),
  };
}

function isTopLevel(declaration) {
  return ts.isSourceFile(declaration.parent) || ts.isVariableDeclaration(declaration);
}

function print(declaration) {
  return ts
    .createPrinter({ removeComments: true })
    .printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/^ *private .*\n/gm, '');
}

/** Each command's usage and flags, with their choices but not their wording. */
export function readCommands() {
  const overview = hashi(['--help']).stdout;
  const names = [
    ...overview
      .split('Commands:')[1]
      .split('\n\n')[0]
      .matchAll(/^ {2}(?!help)([a-z]+)/gm),
  ];
  return [overview, ...names.map(([, name]) => hashi([name, '--help']).stdout)].map((help) => {
    const flags = [...help.matchAll(/^ {2}(-\S+(?: \S+)*)(.*(?:\n {3}.*)*)/gm)].map(([, flag, words]) => {
      const choices = /choices: ((?:"[^"]*",? ?)+)/.exec(words.replace(/\s+/g, ' '))?.[1];
      return choices ? `${flag}: ${choices.match(/[^", ]+/g).join(', ')}` : flag;
    });
    return { usage: /^Usage: (.*)/.exec(help)[1], flags: flags.sort() };
  });
}
