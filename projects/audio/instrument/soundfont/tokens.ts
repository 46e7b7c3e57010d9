// Just enough of JavaScript's grammar to tell strings from what is around them, in one pass.

export interface Token {
  /** 'open' is a string or a comment that the text ends in. */
  readonly kind: 'string' | 'word' | 'mark' | 'open';
  readonly text: string;
}

const ESCAPES: Record<string, string> = {n: '\n', r: '\r', t: '\t', '\n': '', '\r': '', '\r\n': ''};

function unescape(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r\n|[^])/g, (_, code: string) =>
    code.length > 2 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );
}

/** Where the string that opens at `start` closes, or -1. */
function closingQuote(text: string, start: number): number {
  for (let end = text.indexOf(text[start], start + 1); end >= 0; end = text.indexOf(text[start], end + 1)) {
    let backslashes = 0;
    while (text[end - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return -1;
}

export function* tokensOf(text: string): Generator<Token> {
  const next = /\/\/.*|\/\*|([\w$#.-]+)|\S/g;
  for (let match = next.exec(text); match; match = next.exec(text)) {
    const [found, word] = match;
    const isString = found === '"' || found === "'" || found === '`';
    if (isString || found === '/*') {
      const end = isString ? closingQuote(text, match.index) : text.indexOf('*/', next.lastIndex);
      if (end < 0) return yield {kind: 'open', text: found};
      if (isString) yield {kind: 'string', text: unescape(text.slice(next.lastIndex, end))};
      next.lastIndex = end + found.length;
    } else if (!found.startsWith('//')) {
      yield {kind: word ? 'word' : 'mark', text: found};
    }
  }
}
