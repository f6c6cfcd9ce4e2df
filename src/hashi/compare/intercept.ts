/** Puts code of ours around every call of a plug-in, of whatever kind, from outside the engine. */
import { isRecord } from '../../support/validation.js';
import type { Explain, Follower, IncrementalPropagator, Rule, TrailView } from '../../bnc/zero-one.js';

export type Method = (...args: unknown[]) => unknown;

/** A plug-in's name, and then those of the further rules that it names as it runs. Each plug-in has one such list. */
export type Names = readonly string[];

/** Is asked once for each method of each plug-in, and gives what is called in its place. */
export type Interceptor = (method: Method, names: Names) => Method;

/** Takes `Plugins` or a model. A plug-in is any object with a name, alone or in a list. */
export function intercept<Holder extends object>(holder: Holder, interceptor: Interceptor): Holder {
  const wrap = (value: unknown, kind: string): unknown => {
    if (Array.isArray(value)) return value.map((item) => wrap(item, kind));
    if (!isRecord(value) || typeof value.name !== 'string') return value;
    const names = [value.name];
    const replace = (method: Method) => interceptor(method, names);
    const standIn = withMethods(value, replace);
    if (kind !== 'incrementalPropagators' || typeof value.start !== 'function') return standIn;

    // An incremental propagator hands the engine more to call: its follower, and the `explain` of each rule.
    const watched = (rule: Rule): Rule => ({
      imply: (literal, because) => rule.imply(literal, because),
      fail: (because) => rule.fail(because),
      spend: (work) => rule.spend(work),
      named(name, explain) {
        names.push(name);
        return watched(rule.named(name, explain && (replace(explain as Method) as Explain)));
      },
    });
    const start = (trail: TrailView, rule: Rule) =>
      withMethods((standIn as IncrementalPropagator).start(trail, watched(rule)), replace) as Follower;
    return { ...standIn, start };
  };
  return Object.fromEntries(
    Object.entries(holder).map(([kind, value]) => [kind, wrap(value, kind)]),
  ) as Holder;
}

/** A stand-in for an object. The methods still run on the original, so its state and private fields work as before. */
function withMethods(original: object, replace: (method: Method) => Method): object {
  const standIn: Record<string, unknown> = {};
  for (
    let layer = original;
    layer && layer !== Object.prototype;
    layer = Object.getPrototypeOf(layer) as object
  ) {
    for (const key of Object.getOwnPropertyNames(layer)) {
      if (Object.hasOwn(standIn, key) || key === 'constructor') continue;
      const read = () => Reflect.get(original, key) as unknown;
      const { value } = Object.getOwnPropertyDescriptor(layer, key) as { value?: unknown };
      const property =
        typeof value === 'function' ? { value: replace((value as Method).bind(original)) } : { get: read };
      Object.defineProperty(standIn, key, { ...property, enumerable: true });
    }
  }
  return standIn;
}
