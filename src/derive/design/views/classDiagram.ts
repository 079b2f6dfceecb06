import { COLOURS } from '../../../diagram/colours';
import { element, textElement } from '../../../diagram/svg/markup';
import { measureText, truncateText, wrapText } from '../../../diagram/text';
import { sizeOf, spellShape } from '../language/arrays';
import type { Interactor, Part, Specification } from '../language/types';
import { drawSheet, type Drawing } from './drawing';
import { classBox, type GraphShape } from './shapes';

interface Aggregation {
  readonly whole: string;
  readonly part: string;
  readonly multiplicity: number;
  /** The names that the parts have in the whole. */
  readonly roles: readonly string[];
}

function aggregationsOf({ systems }: Specification): Aggregation[] {
  return systems.flatMap(({ root: { type } }) => {
    const byClass = new Map<string, Part[]>();
    for (const part of type.parts)
      byClass.set(part.type.name, [...(byClass.get(part.type.name) ?? []), part]);
    return [...byClass].map(([part, parts]) => ({
      whole: type.name,
      part,
      multiplicity: parts.reduce((sum, { shape }) => sum + sizeOf(shape), 0),
      roles: parts.map(({ name }) => name),
    }));
  });
}

function boxOf({ name, members, modes }: Interactor): GraphShape {
  const lines = (heading: string, items: readonly string[]): string[] =>
    items.length > 0 ? wrapText(`${heading}: ${items.join(', ')}`, 150, 11, { maxLines: 4 }) : [];
  const ports = (role: string): string[] =>
    [...members.values()]
      .filter((member) => member.role === role)
      .map((port) => port.name + spellShape(port.shape));
  return classBox(name, [
    [...lines('const', ports('constant')), ...lines('in', ports('input')), ...lines('out', ports('output'))],
    lines(
      'fails',
      modes.map((mode) => mode.name),
    ),
  ]);
}

/** The multiplicity, then the names of the parts. */
function labelOf({ multiplicity, roles }: Aggregation): GraphShape {
  const names = truncateText(roles.join(', '), 130, 11);
  const [left, right] = [measureText(String(multiplicity), 13, true) + 5, measureText(names, 11)];
  // Its left part stays clear, for the bus.
  const x = 12 - (left + right) / 2;
  const markup =
    element('rect', { x: x - 3, y: -9, width: left + right + 6, height: 18, fill: COLOURS.paper }) +
    textElement(String(multiplicity), {
      x,
      y: 4.5,
      'font-size': 13,
      'font-weight': 'bold',
      fill: COLOURS.text,
    }) +
    textElement(names, { x: x + left, y: 4.5, 'font-size': 11, fill: COLOURS.textMuted });
  return { width: left + right + 24, height: 18, markup };
}

export function drawClassDiagram(specification: Specification): Drawing | undefined {
  return drawSheet({
    title: 'Class diagram',

    shapes: new Map(specification.systems.map(({ root: { type } }) => [type.name, boxOf(type)])),
    connectors: aggregationsOf(specification).map((it) => ({
      from: it.whole,
      to: it.part,
      tip: 'diamond',
      label: labelOf(it),
    })),
    legend: ['A diamond marks the aggregate. A number is the multiplicity of the part.'],
  });
}
