/** What the page remembers in the browser. A browser may refuse it any storage, and the page then just forgets. */

type Key = 'theme' | 'address';

export function recall(key: Key): string | undefined {
  try {
    return storageFor(key).getItem(`hashi-${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: Key, value: string): void {
  try {
    storageFor(key).setItem(`hashi-${key}`, value);
  } catch {
    // There is nothing to do about it.
  }
}

/** An address belongs to one tab. */
function storageFor(key: Key): Storage {
  return key === 'theme' ? localStorage : sessionStorage;
}
