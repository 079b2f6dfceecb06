/** Past these a design is refused, with a message that states the limit. docs/design.md lists them too. */
export const LIMITS = {
  /** Characters of source. */
  source: 1_000_000,
  /** Parts in one class, at all levels. */
  instances: 2_000,
  /** Levels of parts within parts. */
  nesting: 32,
  /** Single values in one array or, summed over its instances, in one class. */
  values: 50_000,
  /** Single values, summed over the classes. */
  allValues: 200_000,
  /** Operators once arrays and instances are written out. */
  terms: 500_000,
  /** Levels of operators in a clause once its states and numeric wires are written out. */
  depth: 500,
  /** Critical sets that are listed one by one, for a tree that cannot follow the structure. */
  criticalSets: 5_000,
} as const;

export function spellLimit(limit: keyof typeof LIMITS): string {
  return LIMITS[limit].toLocaleString('en-US');
}
