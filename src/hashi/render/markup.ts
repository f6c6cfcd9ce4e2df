/** Writes XML elements in which users' text stays text. */

type Attributes = Readonly<Record<string, string | number>>;

/** Escapes markup, and replaces what XML cannot hold: control characters and halves of surrogate pairs. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\t\n\r]+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

/** One element. `content` is markup, so text goes through `escapeMarkup` first. */
export function element(name: string, attributes: Attributes, content?: string): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeMarkup(String(value))}"`);
  const opening = `<${name}${pairs.join('')}`;
  return content === undefined ? `${opening}/>` : `${opening}>${content}</${name}>`;
}

/** An element whose children stand on lines of their own. */
export function container(name: string, attributes: Attributes, children: readonly string[]): string {
  return element(name, attributes, `\n${children.join('\n')}\n`);
}
