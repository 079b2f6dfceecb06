// The plain words and the signs that have one meaning in a formula.

const RELATIONS = {
  '<=': 'at most|up to|(?:less than|below|under) or equal to|(?:max|maximum)(?= *[-\\d.])',
  '>=': 'at least|(?:(?:greater|more) than|above) or equal to|(?:min|minimum)(?= *[-\\d.])',
  '<': '(?:less|lower|smaller|fewer) than|below|under',
  '>': '(?:more|greater|higher|larger) than|above|over|exceeds?',
  '=': 'equal to|equals?|exactly',
  between: 'between|from',
};

const OPPOSITES: Record<string, string> = {
  '<=': '>',
  '>=': '<',
  '<': '>=',
  '>': '<=',
  '=': '!=',
  between: 'not between',
};

const END = '(?![\\p{L}_])';
const spaced = (words: string): string => words.replace(/ (?!\*)/g, '\\s+');

const RELATION = `(?:${Object.values(RELATIONS).join('|')})`;
const VERB = '(?:is|are|stays?|(?:must|shall|should)(?: (?:not|never))? (?:be|stay))';
const NOT = '(?:not|no|never)';

/** As in "at most", "is not above", "must not exceed", or a bare "is". */
export const COMPARISON = new RegExp(
  spaced(
    `(?:(?:(?:${VERB}|must|shall|should) )?(?:${NOT} )?${RELATION}${END}|${VERB}(?![\\p{L}\\p{N}_])(?: ${NOT}(?= \\S))?)`,
  ),
  'iuy',
);

const MEANINGS = Object.entries(RELATIONS).map(
  ([operator, words]) =>
    [operator, new RegExp(spaced(`\\b(?:${words.replace(/\(\?=.*?\]\)/, '')})$`), 'i')] as const,
);

export function isDenial(phrase: string): boolean {
  return (phrase.match(/\b(?:not|no|never)\b/gi) ?? []).length % 2 === 1;
}

/** The operator for what `COMPARISON` has matched. */
export function comparisonIn(phrase: string): string {
  const operator = MEANINGS.find(([, words]) => words.test(phrase))?.[0] ?? '=';
  return isDenial(phrase) ? OPPOSITES[operator]! : operator;
}

type Meaning = readonly [kind: 'compare' | 'join' | 'not' | 'if' | 'then' | 'other', text: string];

function meanings(groups: readonly (readonly [string, ...Meaning])[]): ReadonlyMap<string, Meaning> {
  return new Map(
    groups.flatMap(([typed, ...meaning]) => typed.split(' ').map((it) => [it, meaning] as const)),
  );
}

export const KEYWORDS = meanings([
  ['and', 'join', '&'],
  ['or', 'join', '|'],
  ['not', 'not', '!'],
  ['if when while unless', 'if', ''],
  ['then', 'then', '->'],
  ['implies', 'join', '->'],
  ['true', 'other', 'TRUE'],
  ['false', 'other', 'FALSE'],
  ['in', 'compare', 'in'],
  ...['xor', 'xnor', 'case', 'esac'].map((word) => [word, 'join', word] as const),
  ...['to', 'mod', 'union'].map((word) => [word, 'other', word] as const),
]);

export const KEYWORD = new RegExp(`(?:${[...KEYWORDS.keys()].join('|')})(?![\\p{L}\\p{N}_-])`, 'iuy');

export const SYMBOLS = meanings([
  ['<= =< ≤ ⩽ ≦', 'compare', '<='],
  ['>= ≥ ⩾ ≧', 'compare', '>='],
  ['= ==', 'compare', '='],
  ['!= <> ≠', 'compare', '!='],
  ['<', 'compare', '<'],
  ['>', 'compare', '>'],
  ['& && ∧', 'join', '&'],
  ['| || ∨', 'join', '|'],
  ['-> → ⇒', 'join', '->'],
  ['<-> ↔ ⇔', 'join', '<->'],
  ['! ¬', 'not', '!'],
  ['× ·', 'other', '*'],
  ['÷', 'other', '/'],
  ['−', 'other', '-'],
  ...[',', ';', '?', ':'].map((sign) => [sign, 'join', sign] as const),
]);

export const SYMBOL = /<->|->|[<>!=]=|=[<>]|<>|&&|\|\||\.\.|\S/uy;
