import { InputError, type Place } from '../../model/errors';
import { MAX_NESTING } from '../limits';
import { quote } from '../notices';

export type JsonPath = readonly PropertyKey[];

type Expectation = 'a value' | 'a field name' | 'a colon' | 'a comma' | 'the end of the file';

const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;

/** The offset just past the string that opens at `start`, or -1 if its line ends first. */
function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length && text[at] !== '\n'; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '"') return at + 1;
  }
  return -1;
}

/**
 * Walks JSON for what `JSON.parse` does not tell: the line of each value and of a syntax error, and
 * a field that stands twice, as after a careless merge, of which `JSON.parse` would drop one.
 */
export function scanJson(text: string, start: Place, visit: (path: JsonPath, line: number) => void): void {
  const path: PropertyKey[] = [];
  /** The fields seen so far in each open object; null for a list. */
  const open: (Set<string> | null)[] = [];
  let expected: Expectation = 'a value';
  let justOpened = false;
  let line = start.line ?? 1;
  let at = 0;

  const error = (reason: string): InputError => new InputError(reason, { file: start.file, line });
  const unexpected = (): InputError => {
    const found = text.slice(at, at + 20).split('\n')[0]!;
    if (/^(<{7}|={7}|>{7})/.test(found)) return error('The file holds an unresolved merge conflict.');
    return error(
      `Malformed JSON: expected ${expected}, but ${found ? `found ${quote(found)}` : 'the file ends'}.`,
    );
  };
  const afterValue = (): Expectation => (open.length === 0 ? 'the end of the file' : 'a comma');
  const readString = (): string => {
    const [from, to] = [at, endOfString(text, at)];
    if (to === -1) throw error('Malformed JSON: a string is not closed on its line.');
    at = to;
    try {
      return JSON.parse(text.slice(from, to)) as string;
    } catch {
      throw error('Malformed JSON: a string holds a raw tab or control character, or a stray backslash.');
    }
  };

  while (at < text.length) {
    const character = text[at]!;
    if (' \t\r\n'.includes(character)) {
      if (character === '\n') line++;
      at++;
      continue;
    }
    const fields = open.at(-1);
    const mayClose: boolean = justOpened || expected === 'a comma';
    justOpened = false;
    if (mayClose && character === (fields ? '}' : ']')) {
      open.pop();
      path.pop();
      expected = afterValue();
      at++;
    } else if (expected === 'a comma' && character === ',') {
      if (!fields) path.push(Number(path.pop()) + 1);
      expected = fields ? 'a field name' : 'a value';
      at++;
    } else if (expected === 'a colon' && character === ':') {
      expected = 'a value';
      at++;
    } else if (expected === 'a field name' && character === '"' && fields) {
      const field = readString();
      if (fields.has(field)) throw error(`The field ${quote(field)} stands twice.`);
      fields.add(field);
      path[path.length - 1] = field;
      expected = 'a colon';
    } else if (expected !== 'a value') throw unexpected();
    else if (character === '{' || character === '[') {
      if (open.length === MAX_NESTING)
        throw error(`Values nest deeper than the limit of ${MAX_NESTING} levels.`);
      visit(path, line);
      open.push(character === '{' ? new Set() : null);
      path.push(0);
      expected = character === '{' ? 'a field name' : 'a value';
      justOpened = true;
      at++;
    } else {
      visit(path, line);
      LITERAL.lastIndex = at;
      if (character === '"') readString();
      else if (LITERAL.test(text)) at = LITERAL.lastIndex;
      else throw unexpected();
      expected = afterValue();
    }
  }
  if (expected !== 'the end of the file') throw unexpected();
}

/** The place of the value at `target` or, if it is missing, of the nearest value around it. */
export function locate(text: string, start: Place, target: JsonPath): Place {
  let found = start.line ?? 1;
  scanJson(text, start, (path, line) => {
    if (path.length <= target.length && path.every((key, i) => key === target[i])) found = line;
  });
  return { file: start.file, line: found };
}

/** JSON on one line, with every character that XML, an editor or a terminal might mangle escaped. */
export function inlineJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inlineJson).join(', ')}]`;
  if (typeof value === 'object' && value !== null) {
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    return `{${fields.map(([key, field]) => `${JSON.stringify(key)}: ${inlineJson(field)}`).join(', ')}}`;
  }
  return JSON.stringify(value).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Undefined unless the whole text is one JSON string. */
export function parseString(json: string): string | undefined {
  try {
    return json.startsWith('"') ? (JSON.parse(json) as string) : undefined;
  } catch {
    return undefined;
  }
}
