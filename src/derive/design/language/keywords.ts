export const CLAUSES = [
  'composed_of',
  'constant',
  'input',
  'output',
  'state',
  'invariant',
  'structure',
  'normal',
  'failure',
] as const;

export const RESERVED_WORDS: readonly string[] = ['interactor', 'analysis', 'given', ...CLAUSES];

/** These are not reserved: where a type or a call is not expected, they are names like any other. */
export const SORTS = ['boolean', 'integer', 'real'] as const;
export const FUNCTIONS = ['count', 'all', 'any', 'toint', 'abs', 'min', 'max'] as const;
