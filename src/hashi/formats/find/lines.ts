/** What a line is, by its own syntax. A line with a word in it is never a row. */
import { isComment, type Line } from '../input/source.js';
import { columnLabels } from '../table/labels.js';
import { PICTURE } from '../table/picture.js';
import { PLAIN_SIZE } from '../table/size.js';

export interface SortedLine extends Line {
  /** A `rule` parts two boards, unless it is a row of their water. A `frame` is a line of a table, and parts nothing. */
  kind: 'blank' | 'comment' | 'title' | 'rule' | 'frame' | 'row';
}

/** A line that holds no document, no code and no word. */
export const BARE = /^[\d\s.,;*_?-]*$/;
const RULE = /^\s*(-{3,}|\*{3,}|_{3,})\s*$/;
/** A rule that can't be water, a fence, the `+` that ends a grid, or what closes a string or a list in code. */
const DIVIDER = /^\s*([=~─━═]{3,}|\+|```\w*|("""|'''|[`[\](){}]+)[;,.)]*)[\s,;]*$/;
const FRAME = /^(?=.*(--|──|:-))(?=.*[+|┌-╋╭-╰])[\s|+:=─-╋╭-╰-]*$/;
/** A date, or a number such as `2)` or `--- 2 ---`. */
const FIGURES =
  /^\s*(20\d\d([-./])\d\d?\2\d\d?|\d\d?([-./])\d\d?\3(20\d\d)|\d\d?\/\d\d?(\/\d\d)?|\(?\d+\)|[-=*]{2,} \d+ [-=*]{2,})( [\d:]{5,8})?[\s,;]*$/;
/** Two letters, one letter that is not Latin, or a name that is given a value. */
const WORD = /[a-z]{2}|[^\0-\x7f・ー](?<=\p{L})|^[a-z] ?=( |$)/iu;
const REMARK = /(?<=\S)\s{1,99}(\/\/|(#|%|--|<-|←|\/\*|\().{0,99}?[a-zA-Z][a-z])/;

export function sortLine({ text, at }: Line, maxBridges: number): SortedLine {
  const as = (kind: SortedLine['kind'], content = text) => ({ text: content, at, kind });
  if (FIGURES.test(text)) return as('title');
  if (BARE.test(text)) return as(RULE.test(text) ? 'rule' : /[^ ]/.test(text) ? 'row' : 'blank');
  if (DIVIDER.test(text)) return as('title', '');
  if (isComment(text)) return as(PLAIN_SIZE.test(text) ? 'row' : 'comment');
  if (FRAME.test(text)) return as('frame');
  const cells = text.slice(0, REMARK.exec(text)?.index);
  return hasWord(cells.trim(), maxBridges) ? as('title') : as(RULE.test(cells) ? 'rule' : 'row', cells);
}

function hasWord(text: string, maxBridges: number): boolean {
  const drawn = /\d/.test(text) && text.includes('E') ? text.replace(/[a-c]/g, '') : text;
  if (PICTURE.test(drawn) || columnLabels(text).length > 0) return false;
  if (!/^([\da-g.?*_-]+|[\dA-G.?*_-]+)$/.test(text)) return WORD.test(text);
  // The letters a to g are clues in a joined row. With no other cell beside them, the rules must allow them.
  return /^[a-g]+$/i.test(text) && text.split('', 99).some((letter) => parseInt(letter, 17) > 4 * maxBridges);
}
