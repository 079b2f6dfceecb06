/** A few hundred levels of recursion fit the small stack of a browser's worker. */
const MAX_DEPTH = 160;
const RESUME_DEPTH = 80;

class TooDeep {}

class Postponed {
  constructor(readonly work: () => void) {}
}

/**
 * Recursion to any depth on a bounded stack. Where it gets too deep, the call halfway down is worked out
 * afresh from the top and remembered, and then the work that needed it starts again.
 */
export class Descent<Node, Value> {
  private depth = 0;
  /** An undefined value is still being worked out. */
  private readonly postponed = new Map<Node, Map<string, Value | undefined>>();

  constructor(private readonly refuseCycle: (node: Node) => never) {}

  complete<T>(work: () => T): T {
    const waiting: (() => void)[] = [];
    for (;;) {
      this.depth = 0;
      try {
        if (waiting.length === 0) return work();
        waiting.at(-1)!();
        waiting.pop();
      } catch (error) {
        if (!(error instanceof Postponed)) throw error;
        waiting.push(error.work);
      }
    }
  }

  /** One level down. The node and the context together must decide what `compute` gives. */
  into(node: Node, context: string, compute: () => Value): Value {
    const known = this.postponed.get(node);
    if (known?.has(context)) return known.get(context) ?? this.refuseCycle(node);
    if (this.depth > MAX_DEPTH) throw new TooDeep();
    const depth = this.depth++;
    try {
      return compute();
    } catch (error) {
      if (!(error instanceof TooDeep) || depth > RESUME_DEPTH) throw error;
      const values = (known ?? new Map<string, Value | undefined>()).set(context, undefined);
      this.postponed.set(node, values);
      throw new Postponed(() => values.set(context, compute()));
    } finally {
      this.depth = depth;
    }
  }
}
