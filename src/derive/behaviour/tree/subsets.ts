interface Branch {
  ends: boolean;
  readonly next: Map<string, Branch>;
}

/** A test of whether a set contains one of `family`. It walks a trie, and so suits many sets on both sides. */
export function containsOneOf(family: Iterable<readonly string[]>): (set: readonly string[]) => boolean {
  const root: Branch = { ends: false, next: new Map() };
  for (const set of family) {
    let branch = root;
    for (const member of set.toSorted()) {
      if (!branch.next.has(member)) branch.next.set(member, { ends: false, next: new Map() });
      branch = branch.next.get(member)!;
    }
    branch.ends = true;
  }
  return (set) => {
    const members = new Set(set);
    const open = [root];
    for (let branch = open.pop(); branch; branch = open.pop()) {
      if (branch.ends) return true;
      for (const member of members) {
        const next = branch.next.get(member);
        if (next) open.push(next);
      }
    }
    return false;
  };
}
