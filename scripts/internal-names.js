// Finds the property names that never leave the library, and gives each a short one for dist/. A user's minifier can't
// do this: it has no types, so it must assume that somebody outside reads every property.
import ts from 'typescript';

const LETTERS = 'etirsnoahlcudfmpgbvwykxjqzETIRSNOAHLCUDFMPGBVWYKXJQZ';
/** Calls that turn an object's keys into text. */
const READS_KEYS = /^(Object\.\w+|JSON\.stringify)$/;

/** Maps each internal name to its short one. The program's root files are the package's entry points. */
export function shortenInternalNames(program) {
  const { owners, kept } = surveyNames(program);
  const internal = [...owners].filter(([name]) => !kept.has(name));
  const shortNames = [
    ...LETTERS,
    ...[...LETTERS].flatMap((first) => [...LETTERS].map((next) => first + next)),
  ];
  const free = shortNames.filter((name) => !kept.has(name));

  // Members of different classes never meet in one object, so they may share a name, which compresses better.
  const isClassOnly = ([, holders]) => holders.every(ts.isClassLike);
  const takenIn = new Map();
  const renamed = {};
  let shared = 0;
  for (const [name, classes] of internal.filter(isClassOnly)) {
    const taken = classes.flatMap((holder) => takenIn.get(holder) ?? []);
    const index = free.findIndex((_, k) => !taken.includes(k));
    for (const holder of classes) takenIn.set(holder, [...(takenIn.get(holder) ?? []), index]);
    renamed[name] = free[index];
    shared = Math.max(shared, index + 1);
  }
  internal.filter((entry) => !isClassOnly(entry)).forEach(([name], k) => (renamed[name] = free[shared + k]));
  return renamed;
}

/** The classes and types that declare each name, and the names that must stay as they are. */
function surveyNames(program) {
  const checker = program.getTypeChecker();
  const owners = new Map();
  const kept = new Set();
  const isOurs = (file) => !file.isDeclarationFile;
  const keepType = typeKeeper(checker, kept, isOurs);
  const keepTypeOf = (node) => keepType(checker.getTypeAtLocation(node));

  const visitOurs = (node) => {
    const holder = holderOf(node);
    if (holder) owners.set(node.name.text, [...(owners.get(node.name.text) ?? []), holder]);
    else if (ts.isStringLiteralLike(node)) kept.add(node.text);
    else if (ts.isAsExpression(node) && !ts.isConstTypeReference(node.type)) keepAssertedMembers(node);
    else if (ts.isForInStatement(node)) keepTypeOf(node.expression);
    else if (ts.isCallExpression(node) && READS_KEYS.test(node.expression.getText()))
      keepTypeOf(node.arguments[0]);
    else if (ts.isObjectLiteralExpression(node)) keepUndeclaredKeys(node);
    else if (
      ts.isHeritageClause(node) &&
      ts.isClassLike(node.parent) &&
      node.token === ts.SyntaxKind.ExtendsKeyword
    ) {
      // A subclass and its base do meet in one object.
      for (const { name } of checker.getTypeAtLocation(node.parent).getProperties()) kept.add(name);
    }
    ts.forEachChild(node, visitOurs);
  };
  // What is asserted of a value from outside, such as `globalThis`, names that value's own properties.
  const keepAssertedMembers = ({ expression, type }) => {
    const given = checker.getNonNullableType(checker.getTypeAtLocation(expression));
    const isOursAlready =
      given.isUnion() || given.symbol?.declarations?.some((node) => isOurs(node.getSourceFile()));
    if (!isOursAlready) keepTypeOf(type);
  };
  // A key that no type of ours asks for is data: the name of an attribute, say, or an entry of a table.
  const keepUndeclaredKeys = (object) => {
    const expected = checker.getContextualType(object);
    const types = expected?.isUnion() ? expected.types : [expected];
    for (const { name } of checker.getTypeAtLocation(object).getProperties()) {
      if (!types.some((type) => type?.getProperty(name)?.declarations?.some(holderOf))) kept.add(name);
    }
  };
  const visitForeign = (node) => {
    if (holderOf(node)) kept.add(node.name.text);
    ts.forEachChild(node, visitForeign);
  };
  for (const file of program.getSourceFiles()) (isOurs(file) ? visitOurs : visitForeign)(file);

  for (const path of program.getRootFileNames()) {
    for (const exported of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(path)),
    )) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      kept.add(exported.name);
      keepType(checker.getTypeOfSymbol(symbol));
      keepType(checker.getDeclaredTypeOfSymbol(symbol));
    }
  }
  return { owners, kept };
}

/** The class or type of which this node declares a member, if it does. */
function holderOf(node) {
  if (!node.name || !ts.isIdentifier(node.name)) return undefined;
  if (ts.isParameterPropertyDeclaration(node, node.parent)) return node.parent.parent;
  return ts.isClassElement(node) || ts.isTypeElement(node) ? node.parent : undefined;
}

/** Makes a function that keeps every name that can be reached from a type. */
function typeKeeper(checker, kept, isOurs) {
  const seen = new Set();
  return function keep(type) {
    if (seen.has(type)) return;
    seen.add(type);
    if (type.isUnionOrIntersection()) return type.types.forEach(keep);
    if (!(type.flags & ts.TypeFlags.Object)) return;
    if (type.objectFlags & ts.ObjectFlags.Reference) checker.getTypeArguments(type).forEach(keep);
    const isBuiltIn = type.symbol?.declarations?.every((node) => !isOurs(node.getSourceFile()));
    if (isBuiltIn && !(type.objectFlags & ts.ObjectFlags.Mapped)) return;

    for (const member of type.getProperties()) {
      const node = member.declarations?.[0];
      const isHidden =
        node && (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private || isInternal(node));
      // Users subclass our classes and add to our interfaces, so even a hidden name here must not become `a`.
      kept.add(member.name);
      if (!isHidden) keep(checker.getTypeOfSymbol(member));
    }
    for (const { type: value } of checker.getIndexInfosOfType(type)) keep(value);
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      for (const parameter of signature.parameters) keep(checker.getTypeOfSymbol(parameter));
      keep(signature.getReturnType());
    }
  };
}

function isInternal(node) {
  return ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal');
}
