import type { Term, Terms } from './terms';

type Product = readonly Term[];

const keyOf = (product: Product): string =>
  product
    .map(({ id }) => id)
    .sort((a, b) => a - b)
    .join();

/** The classes of items that can be swapped without changing the sum. */
function symmetricClasses(products: readonly Product[]): Term[][] {
  const keys = new Set(products.map(keyOf));
  const swappable = (a: Term, b: Term): boolean =>
    products.every(
      (product) =>
        product.includes(a) === product.includes(b) ||
        keys.has(keyOf(product.map((item) => (item === a ? b : item === b ? a : item)))),
    );
  const classes: Term[][] = [];
  for (const item of new Set(products.flat())) {
    const home = classes.find(([first]) => swappable(first!, item));
    if (home) home.push(item);
    else classes.push([item]);
  }
  return classes;
}

/**
 * Turns a sum of products into nested AND, OR and k-of-n gates. Products that take any k of some
 * interchangeable items become one product with a k-of-n gate, until no items are interchangeable.
 * This recovers every formula that reads each item once, however its author wrote it.
 */
export function factor(terms: Terms, sum: readonly Product[]): Term {
  let products = sum;
  const seen = new Set<string>();
  for (;;) {
    const members = symmetricClasses(products).find(({ length }) => length > 1);
    // Gates over one class (2 of 4, 3 of 4) may be interchangeable in turn, so the loop needs a guard.
    if (!members || seen.has(keyOf(members))) return terms.or(products.map((product) => terms.and(product)));
    seen.add(keyOf(members));
    const merged = products.map((product) => {
      const rest = product.filter((item) => !members.includes(item));
      const k = product.length - rest.length;
      return k === 0 ? rest : [...new Set([...rest, terms.atLeast(k, members)])];
    });
    products = [...new Map(merged.map((product) => [keyOf(product), product])).values()];
  }
}
