/** Seeded random mixed programs, and their optima by enumeration. */
import { seededDice } from './boards.js';

/**
 * Most rows pass through or near one point, so that many programs are feasible and their vertices degenerate. Some
 * continuous variables are switched by a big-M row. With `isOpen`, bounds may be missing.
 */
export function randomProgram(seed, { integers, continuous, rows: rowCount, isOpen = false }) {
  const dice = seededDice(seed);
  const between = (least, most) => dice.int(least, most);
  const pick = (...choices) => dice.pick(choices);
  const variables = Array.from({ length: integers + continuous }, (_, index) => {
    const integer = index < integers;
    if (integer && pick(true, false)) return { lower: 0, upper: 1, integer };
    const lower = pick(0, 0, between(-3, 2));
    return { lower, upper: lower + between(0, integer ? 4 : 12), integer };
  });
  const point = variables.map(({ lower, upper }) => between(lower, upper));
  const rows = Array.from({ length: rowCount }, () => {
    const used = [...variables.keys()].filter(() => between(1, variables.length) <= 4);
    const scale = pick(1, 1, 1, 0.1, 0.25, 100);
    const coefficients = used.map(() => scale * between(-9, 9));
    const value = used.reduce((sum, variable, k) => sum + coefficients[k] * point[variable], 0);
    const give = () => scale * pick(0, 0, 0.5, between(0, 9), between(0, 9), between(-1, 9));
    const [lower, upper] = [value - give(), value + give()].sort((a, b) => a - b);
    const sides = pick(
      { lower },
      { upper },
      { lower },
      { upper },
      { lower, upper },
      { lower: value, upper: value },
    );
    return { variables: used, coefficients, ...sides };
  });
  for (let x = integers; x < variables.length && integers > 0; x++) {
    const y = between(0, integers - 1);
    if (point[y] >= 1 || (point[y] === 0 && point[x] <= 0))
      rows.push({ variables: [x, y], coefficients: [1, -pick(15, 100, isOpen ? 50 : 1e5)], upper: 0 });
  }
  for (const variable of isOpen ? variables : []) {
    if (variable.integer && (variable.upper === 1 || between(0, 2) > 0)) continue;
    if (between(0, 3) === 0) variable.lower = pick(-Infinity, -1e30);
    if (between(0, 2) === 0) variable.upper = pick(Infinity, 1e20);
  }
  const objective = variables.map(() => between(-9, 9) * pick(1, 1, 0.5, 0));
  return { variables, rows, objective, maximize: pick(true, false), constant: pick(0, 7.5) };
}

export function satisfies({ variables, rows }, values, tolerance = 1e-6) {
  const isWithin = (value, { lower = -Infinity, upper = Infinity }) =>
    value >= lower - tolerance && value <= upper + tolerance;
  const sumOf = (row) =>
    row.variables.reduce((sum, variable, k) => sum + row.coefficients[k] * values[variable], 0);
  return (
    variables.every(
      (variable, k) => isWithin(values[k], variable) && (!variable.integer || Number.isInteger(values[k])),
    ) && rows.every((row) => isWithin(sumOf(row), row))
  );
}

export function valueOf({ objective, constant = 0 }, values) {
  return objective.reduce((sum, cost, variable) => sum + cost * values[variable], constant);
}

/** Every way to fix the integers that has a solution, with its best one. The last variable may be continuous. */
export function solutionsOf(model) {
  const { variables, rows, objective, maximize } = model;
  let ways = [[]];
  for (const { lower, upper } of variables.filter(({ integer }) => integer))
    ways = ways.flatMap((way) => Array.from({ length: upper - lower + 1 }, (_, k) => [...way, lower + k]));
  if (variables.at(-1).integer) return ways.filter((values) => satisfies(model, values, 1e-9));

  // The best value of one continuous variable is at one of its bounds, or makes some row tight.
  const last = variables.length - 1;
  return ways.flatMap((way) => {
    const candidates = [variables[last].lower, variables[last].upper];
    for (const row of rows) {
      const rest = row.variables.reduce(
        (sum, variable, k) => sum + row.coefficients[k] * (way[variable] ?? 0),
        0,
      );
      for (const side of [row.lower, row.upper])
        candidates.push((side - rest) / row.coefficients[row.variables.indexOf(last)]);
    }
    const feasible = candidates.filter(
      (value) => Number.isFinite(value) && satisfies(model, [...way, value], 1e-9),
    );
    const best = objective[last] > 0 === maximize ? Math.max(...feasible) : Math.min(...feasible);
    return feasible.length > 0 ? [[...way, best]] : [];
  });
}

/** In CPLEX's LP format. Each side of a row is a constraint of its own. */
export function lpFileOf({ variables, rows, objective, maximize, constant }) {
  const signed = (number) => `${number < 0 ? '-' : '+'} ${Math.abs(number)}`;
  const sum = (used, coefficients) =>
    used.map((variable, k) => `${signed(coefficients[k])} x${variable}`).join(' ') || '0 x0';
  const bound = (number) => (Math.abs(number) >= 1e20 ? `${number < 0 ? '-' : '+'}inf` : number);
  const constraints = rows.flatMap((row) => [
    ...(row.lower === undefined ? [] : [`${sum(row.variables, row.coefficients)} >= ${row.lower}`]),
    ...(row.upper === undefined ? [] : [`${sum(row.variables, row.coefficients)} <= ${row.upper}`]),
  ]);
  return [
    maximize ? 'Maximize' : 'Minimize',
    ` value: ${sum([...variables.keys()], objective)} ${signed(constant)}`,
    'Subject To',
    ...constraints.map((constraint, k) => ` r${k}: ${constraint}`),
    'Bounds',
    ...variables.map(({ lower, upper }, k) => ` ${bound(lower)} <= x${k} <= ${bound(upper)}`),
    'General',
    ...variables.flatMap(({ integer }, k) => (integer ? ` x${k}` : [])),
    'End\n',
  ].join('\n');
}
