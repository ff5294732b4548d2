const [QUOTE, BACKSLASH, COMMA] = [0x22, 0x5c, 0x2c];
/** `[` and `{` differ in this bit alone, as do `]` and `}`. */
const BRACE_BIT = 0x20;
const [OPENING, CLOSING] = [0x7b, 0x7d];

/** Where the string that opens at `start` closes, or the text's length if it never does. */
function findClosingQuote(text: string, start: number): number {
  for (let end = start; (end = text.indexOf('"', end + 1)) >= 0;) {
    let before = end - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((end - before) % 2) return end;
  }
  return text.length;
}

/**
 * Calls back with each member of the JSON array or object that `text` is, unparsed, until `each`
 * returns false. So no member's size or damage is another's trouble. Returns whether the text ended
 * with its closing bracket. If it was cut off, its remainder is the last member.
 */
export function splitJson(text: string, each: (member: string) => boolean | void): boolean {
  let start = 1;
  for (let n = 1, depth = 0; n < text.length; n++) {
    const code = text.charCodeAt(n);
    const closes = (code | BRACE_BIT) === CLOSING;
    if (code === QUOTE) n = findClosingQuote(text, n);
    else if ((code | BRACE_BIT) === OPENING) depth++;
    else if (depth) depth -= +closes;
    else if (closes || code === COMMA) {
      const member = text.slice(start, n).trim();
      if ((member || !closes) && each(member) === false) return false;
      if (closes) return n === text.length - 1;
      start = n + 1;
    }
  }
  each(text.slice(start).trim());
  return false;
}
