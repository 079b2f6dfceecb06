import { isLit, toneOf, type MarkedDiagram } from './appearance';
import { BOX_WIDTH, BUS_RISE, COLUMN, heightOf, isCondition, SYMBOL_HEIGHT, type Box } from './geometry';
import { DIMMED, HEAVY, MEDIUM, THIN, type PathMark } from './marks';
import type { Occurrence } from './occurrences';

const EVERYWHERE: Box = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

/** One bus from a gate down to some of its inputs, as far as it lies within a box. */
function bus(gate: Occurrence, inputs: readonly Occurrence[], within: Box): string {
  const foot = gate.y + heightOf(gate);
  const sees = (x: number): boolean => x >= within.left && x <= within.right;
  const first = gate.children[0]!;
  let d = '';
  let [left, right] = [gate.x, gate.x];
  let level: number | undefined;
  for (const input of inputs) {
    if (isCondition(input)) {
      if (sees(gate.x)) d += `M${gate.x + 17} ${foot - SYMBOL_HEIGHT / 2}H${input.x - BOX_WIDTH / 2 + 2}`;
      continue;
    }
    level = first.y - BUS_RISE;
    if (input.y > first.y) {
      // On paper, a stacked input hangs from a rail down the left side of its column.
      const rail = input.x - COLUMN / 2;
      [left, right] = [Math.min(left, rail), Math.max(right, rail)];
      d += `M${rail} ${level}V${input.y - BUS_RISE}H${input.x}V${input.y}`;
      continue;
    }
    left = Math.min(left, input.x);
    right = Math.max(right, input.x);
    if (sees(input.x)) d += `M${input.x} ${level}V${input.y}`;
  }
  if (level === undefined) return d;
  if (sees(gate.x)) d += `M${gate.x} ${foot}V${level}`;
  [left, right] = [Math.max(left, within.left), Math.min(right, within.right)];
  return left < right ? `${d}M${left} ${level}H${right}` : d;
}

interface Connected extends Pick<MarkedDiagram, 'occurrences' | 'highlight' | 'violations'> {
  /** The inputs that a `continued` occurrence stands for. */
  readonly further?: readonly string[];
}

/** The lines between gates and their inputs. Those under a dependent event, in a minimal tree, are dashed. */
export function connectorMarks(
  { occurrences, highlight, violations, further = [] }: Connected,
  within: Box = EVERYWHERE,
): PathMark[] {
  const holds = ({ event, cut }: Occurrence, test: (name: string) => boolean): boolean =>
    cut === 'continued' ? further.some(test) : test(event.name);
  const lit = (occurrence: Occurrence): boolean =>
    holds(occurrence, (name) => isLit(toneOf(highlight, name)));
  let [plain, others, chain, causes] = ['', '', '', ''];
  for (const gate of occurrences) {
    const { children } = gate;
    const first = children[0];
    if (!first || gate.y > within.bottom || first.y < within.top) continue;
    if (Math.min(gate.x, first.x) > within.right || Math.max(gate.x, children.at(-1)!.x) < within.left)
      continue;
    if (gate.event.kind === 'dependent') causes += bus(gate, children, within);
    else {
      plain += bus(gate, children, within);
      const inputs = violations?.chains.get(gate.event.name)?.inputs;
      if (inputs)
        others += bus(
          gate,
          children.filter((child) => holds(child, (name) => inputs.has(name))),
          within,
        );
      if (lit(gate)) chain += bus(gate, children.filter(lit), within);
    }
  }
  const marks: PathMark[] = [
    {
      d: plain,
      stroke: 'line',
      width: THIN,
      opacity: highlight && violations?.whole !== false ? DIMMED : undefined,
    },
    { d: others, stroke: 'danger', width: MEDIUM },
    { d: chain, stroke: 'danger', width: HEAVY },
    { d: causes, stroke: 'conflict', width: 1.8, dashed: true },
  ];
  return marks.filter(({ d }) => d);
}
