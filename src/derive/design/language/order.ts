import { postOrder } from '../../../model/graph';

/** Each name after those that it needs. Where they go round, `refuse` gets the loop, first name last again. */
export function inOrderOfNeed(
  names: Iterable<string>,
  needs: (name: string) => readonly string[],
  refuse: (loop: string[]) => never,
): string[] {
  const order = postOrder(names, needs);
  const rank = new Map(order.map((name, i) => [name, i]));
  for (const name of order) {
    // Only an edge back into the path of the search can lead to a name that finishes later.
    const start = needs(name).find((need) => rank.get(need)! >= rank.get(name)!);
    if (start === undefined) continue;
    const reachedFrom = new Map([[start, name]]);
    for (const [step] of reachedFrom) {
      for (const need of needs(step)) if (!reachedFrom.has(need)) reachedFrom.set(need, step);
    }
    const loop = [name];
    do loop.push(reachedFrom.get(loop.at(-1)!)!);
    while (loop.at(-1) !== name);
    refuse(loop.reverse());
  }
  return order;
}
