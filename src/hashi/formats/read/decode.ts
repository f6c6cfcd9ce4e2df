/**
 * Turns what an editor saved into the one kind of text that readers see: no byte-order mark, lines that end in LF or
 * CRLF, and ASCII in place of its look-alikes. Some runtimes have no TextDecoder, so the decoding is our own.
 */

const BYTE_ORDER_MARK = 0xfeff;
/** Code units turned into a string at a time: far below any engine's limit on arguments. */
const CHUNK = 8192;
const NEEDS_FOLDING = /[^\t\n\r -~]|\r(?!\n)/;

export function decode(input: string | Uint8Array): string {
  const text = typeof input === 'string' ? input : toText(toUnits(input));
  return NEEDS_FOLDING.test(text) ? fold(text) : text;
}

function toUnits(bytes: Uint8Array): Uint8Array | Uint16Array {
  // Without a mark, UTF-16 shows in the zero half of its first character.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) return fromUtf16(bytes, 0);
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0) return fromUtf16(bytes, 1);
  for (let at = 0; at < bytes.length; at++) if (bytes[at] > 0x7f) return fromUtf8(bytes);
  return bytes;
}

function fromUtf16(bytes: Uint8Array, low: number): Uint16Array {
  return new Uint16Array((bytes.length + 1) >> 1).map(
    (_, k) => bytes[2 * k + low] | (bytes[2 * k + 1 - low] << 8),
  );
}

/** A byte that is not UTF-8 is taken as Latin-1. Only comments and titles have such bytes, so any code page will do. */
function fromUtf8(bytes: Uint8Array): Uint16Array {
  const units = new Uint16Array(bytes.length);
  const continues = (at: number) => (bytes[at] & 0xc0) === 0x80;
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    let unit = bytes[at];
    if (unit >= 0xc2 && unit < 0xe0 && continues(at + 1)) {
      unit = ((unit & 0x1f) << 6) | (bytes[++at] & 0x3f);
    } else if (unit >= 0xe0 && continues(at + 1) && continues(at + 2)) {
      unit = ((unit & 0xf) << 12) | ((bytes[++at] & 0x3f) << 6) | (bytes[++at] & 0x3f);
      // Four bytes: an emoji or the like, which no format uses.
      if (bytes[at - 2] >= 0xf0 && continues(at + 1)) {
        unit = 0xfffd;
        at++;
      }
    }
    units[length++] = unit;
  }
  return units.subarray(0, length);
}

function fold(text: string): string {
  const units = new Uint16Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    let unit = text.charCodeAt(at);
    if (unit === 0x0d) {
      // CR CR LF is one line end: it comes from writing CRLF to a file in text mode.
      if (text[at + 1] === '\n' || text.startsWith('\r\n', at + 1)) continue;
      unit = 0x0a;
    }
    const isDosEndOfFile = unit === 0x1a && at === text.length - 1;
    if (unit !== BYTE_ORDER_MARK && unit !== 0x200b && !isDosEndOfFile) units[length++] = plainTwin(unit);
  }
  return toText(units.subarray(0, length));
}

function plainTwin(unit: number): number {
  if (unit > 0xff00 && unit < 0xff5f) return unit - 0xfee0; // full-width ASCII
  if (unit === 0xa0 || unit === 0x3000 || unit === 0x202f) return 0x20; // spaces
  if (unit === 0x2028 || unit === 0x2029) return 0x0a; // line ends
  if ((unit >= 0x2010 && unit <= 0x2014) || unit === 0x2212 || unit === 0x30fc) return 0x2d; // dashes
  if (unit === 0x30fb || unit === 0x3002) return 0x2e; // Japanese dots
  if (unit >= 0x2018 && unit <= 0x201e) return 0x22; // quotes
  return unit;
}

function toText(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += CHUNK) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(at, at + CHUNK)) as string;
  }
  return text;
}
