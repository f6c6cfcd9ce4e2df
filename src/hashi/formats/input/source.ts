/** A text as readers walk it, line by line. They blame a fault on an offset, and the source knows where that is. */
import { ParseError, placeOf } from './parse-error.js';

export interface Line {
  /** Without the line end. */
  text: string;
  /** The offset of its first character. */
  at: number;
}

export class Source {
  /** The offset of the next line. */
  at = 0;

  constructor(
    readonly text: string,
    readonly fail: (at: number, cause: string) => never,
  ) {}

  /** A stretch of the text as a source of its own. Another text may stand in for it, character for character. */
  part(start: number, end: number, text = this.text.slice(start, end)): Source {
    return new Source(text, (at, cause) => this.fail(start + at, cause));
  }

  nextLine(): Line | undefined {
    const { text, at } = this;
    if (at >= text.length) return undefined;
    let end = text.indexOf('\n', at);
    if (end < 0) end = text.length;
    this.at = end + 1;
    return { text: text.slice(at, end), at };
  }

  /** The next line that is neither blank nor a comment, trimmed. */
  nextContent(): Line | undefined {
    for (let line; (line = this.nextLine());) {
      const text = line.text.trim();
      if (text && !isComment(text)) return { text, at: line.at + line.text.search(/\S/) };
    }
    return undefined;
  }

  /** Passes lines for as long as they are wanted. */
  passLines(isWanted: (text: string) => boolean): void {
    let line;
    while ((line = this.nextLine()) && isWanted(line.text));
    if (line) this.at = line.at;
  }

  /** What a sticky pattern matches at an offset. */
  matchAt(at: number, pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  /** The groups of a pattern that a line must match. */
  match(line: Line | undefined, pattern: RegExp, expected: string): RegExpExecArray {
    if (!line) this.fail(this.text.trimEnd().length, `The input ends too soon. Expected ${expected}.`);
    return pattern.exec(line.text) ?? this.fail(line.at, `Expected ${expected}.`);
  }

  /** Several formats belong to programs that play many games, and name the one that they hold. */
  expectHashi(game: string, at: number): void {
    if (!/^(hashi|hashikake|bridges)$/i.test(game)) this.unexpected(at, 'a game of Hashi', game);
  }

  expectEnd(): void {
    const line = this.nextContent();
    if (line) this.fail(line.at, 'Expected nothing after the puzzle.');
  }

  unexpected(at: number, expected: string, found = this.text.charAt(at).trim()): never {
    this.fail(at, `Expected ${expected}, but found ${found ? `"${found.slice(0, 20)}"` : 'nothing'}.`);
  }
}

/** A whole input, whose faults are thrown as `ParseError`s. */
export function sourceOf(text: string): Source {
  let last = placeOf(text, 0);
  return new Source(text, (at, cause) => {
    last = placeOf(text, Math.min(at, text.length), at < last.offset ? undefined : last);
    throw new ParseError(text, last.offset, cause, last);
  });
}

/** A spreadsheet may put a comment in quotes, but its #REF! is none. A Markdown fence counts as one here. */
export function isComment(text: string): boolean {
  return /^\s*"?(#(?!N\/A|[A-Z/0]+[!?])|%|\/[/*]|```)/.test(text);
}
