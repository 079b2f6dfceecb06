/** An SMT-LIB answer: an atom, or a list in parentheses. */
export type Sexpr = string | Sexpr[];

const TOKEN = /[()]|\|[^|]*\||"(?:[^"]|"")*"|[^\s()]+/g;

/** The items of the list that `text` holds. */
export function parseList(text: string): Sexpr[] {
  const open: Sexpr[][] = [];
  for (const token of text.match(TOKEN) ?? []) {
    if (token === '(') open.push([]);
    else {
      const item = token === ')' ? open.pop() : token;
      const parent = open.at(-1);
      if (item && parent) parent.push(item);
      else if (Array.isArray(item)) return item;
      else break;
    }
  }
  throw new Error(`Z3 gave an answer that is not a list: ${text.slice(0, 200)}`);
}

export function printSexpr(item: Sexpr): string {
  return typeof item === 'string' ? item : `(${item.map(printSexpr).join(' ')})`;
}

/** A value as people write it: `true`, `-3`, `5/2`. Anything else, such as an algebraic number, stays SMT-LIB. */
export function printValue(value: Sexpr): string {
  if (typeof value === 'string') return value.replace(/^(\d+)\.0$/, '$1');
  const [operator, ...operands] = value;
  if (operator === '-' && operands.length === 1) return `-${printValue(operands[0]!)}`;
  if (operator === '/') return operands.map(printValue).join('/');
  return printSexpr(value);
}
