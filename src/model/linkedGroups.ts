/** The items in groups, such that two which share a link are in one. Order is kept. */
export function linkedGroups<T>(items: readonly T[], linksOf: (item: T) => Iterable<unknown>): T[][] {
  const leaders = [...items.keys()];
  const leaderOf = (at: number): number => {
    while (leaders[at] !== at) at = leaders[at] = leaders[leaders[at]!]!;
    return at;
  };
  const holders = new Map<unknown, number>();
  items.forEach((item, at) => {
    for (const link of linksOf(item)) {
      leaders[leaderOf(holders.get(link) ?? at)] = leaderOf(at);
      holders.set(link, at);
    }
  });
  const groups = new Map<number, T[]>(items.map((_, at) => [leaderOf(at), []]));
  items.forEach((item, at) => groups.get(leaderOf(at))!.push(item));
  return [...groups.values()];
}
