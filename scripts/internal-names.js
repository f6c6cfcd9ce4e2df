// A user's minifier must keep every property name, so we shorten those that no user can see. Source maps keep the real ones.
import ts from 'typescript';

/**
 * The names that occur only as members of our own classes. A name stays if it is public in a class that is exported, or
 * is ever a key of a plain object, a member of a type (the language's own types too), or a whole string.
 */
export function internalNames(program) {
  const checker = program.getTypeChecker();
  const [declared, kept] = [new Set(), new Set()];
  for (const entry of program.getRootFileNames()) {
    for (const alias of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(entry)),
    )) {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      for (const { name, valueDeclaration } of checker.getDeclaredTypeOfSymbol(symbol).getProperties())
        if (!valueDeclaration || !isHidden(valueDeclaration)) kept.add(name);
    }
  }
  for (const file of program.getSourceFiles()) {
    const visit = (node) => {
      if (isMember(node)) (file.isDeclarationFile ? kept : declared).add(node.name?.text);
      else if (ts.isObjectLiteralElement(node) || ts.isTypeElement(node)) kept.add(node.name?.text);
      else if (ts.isStringLiteralLike(node)) kept.add(node.text);
      ts.forEachChild(node, visit);
    };
    ts.forEachChild(file, visit);
  }
  return [...declared].filter((name) => name && !kept.has(name));
}

function isMember(node) {
  return (
    ts.isParameterPropertyDeclaration(node, node.parent) ||
    (ts.isClassElement(node) && ts.isClassLike(node.parent))
  );
}

function isHidden(declaration) {
  return ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
}
