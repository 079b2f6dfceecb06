import type { Node } from '@xyflow/react';
import { appearanceOf, isLit, toneOf, type Annotations, type Appearance } from '../../diagram/appearance';
import type { TreeDiagram } from '../../diagram/diagram';
import { BOX_WIDTH, boxOf, heightOf, overlap, type Box } from '../../diagram/geometry';
import { idOf, type Occurrence } from '../../diagram/occurrences';
import { drawnInputs } from '../../model/drawn';
import type { Use } from '../../model/edits/basics';
import { memoize } from '../../model/memo';
import { isFault } from '../../model/model';
import { usageOf } from '../../store/canvas/diagram';
import { describe } from './describe';

/** Plain values, so that a node whose look has not changed can keep its data and not be drawn again. */
export type NodeData = {
  readonly domId: string;
  readonly name: string;
  readonly parent: string | undefined;
  readonly appearance: Appearance;
  readonly description: string;
  readonly height: number;
  readonly inputs: number;
  readonly takesInputs: boolean;
  readonly level: number;
  readonly place: number;
  readonly siblings: number;
  /** An `echo` is another occurrence of a selected event. */
  readonly selected: 'yes' | 'echo' | 'no';
};

export type EventFlowNode = Node<NodeData, 'event'>;

/** A diagram up to this size is in the page whole. Of a larger one, only what is near the frame is. */
const ALWAYS_DRAWN = 150;

export function domIdOf(occurrence: Occurrence): string {
  return `node-${idOf(occurrence).replace(/[^a-z0-9]/gi, (sign) => `_${sign.charCodeAt(0)}_`)}`;
}

interface Scene {
  readonly diagram: TreeDiagram;
  readonly near: Box;
  readonly focused: Occurrence | undefined;
  readonly selection: readonly Use[];
  readonly annotations: Annotations;
}

function drawnOf({ diagram: { occurrences, highlight }, near, focused }: Scene): readonly Occurrence[] {
  if (occurrences.length <= ALWAYS_DRAWN) return occurrences;
  let spare = highlight ? ALWAYS_DRAWN : 0;
  return occurrences.filter((it) => {
    if (
      it === focused ||
      (it.x > near.left - BOX_WIDTH && it.x < near.right + BOX_WIDTH && overlap(boxOf(it), near))
    )
      return true;
    return spare > 0 && isLit(toneOf(highlight, it.event.name)) && spare-- > 0;
  });
}

const indexSelection = memoize((selection: readonly Use[]) => {
  const parentsByName = new Map<string, Set<string | undefined>>();
  for (const { name, parent } of selection)
    parentsByName.set(name, (parentsByName.get(name) ?? new Set()).add(parent));
  return parentsByName;
});

/** Makes React Flow's nodes, and hands back the same objects for as long as they would be equal. */
export function createNodeMaker(): (scene: Scene) => EventFlowNode[] {
  let known = new Map<string, { key: string; node: EventFlowNode }>();
  return (scene) => {
    const { diagram, selection, annotations } = scene;
    const parentsByName = indexSelection(selection);
    const tops = diagram.occurrences.findLast(({ parent }) => !parent)?.index ?? 0;
    const made: typeof known = new Map();
    for (const occurrence of drawnOf(scene)) {
      const { event, parent, depth, index } = occurrence;
      const appearance = appearanceOf(diagram, occurrence, annotations);
      const chosen = parentsByName.get(event.name);
      const data: NodeData = {
        domId: domIdOf(occurrence),
        name: event.name,
        parent: parent?.event.name,
        appearance,
        description: describe(event, appearance),
        height: heightOf(occurrence),
        inputs: drawnInputs(diagram.model, event.name).length,
        takesInputs:
          (event.kind === 'gate' || isFault(event)) && appearance.symbol !== 'condition' && !appearance.cut,
        level: depth + 1,
        place: index + 1,
        siblings: parent ? parent.children.length : tops + 1,
        selected: !chosen
          ? 'no'
          : occurrence === scene.focused || chosen.has(usageOf(occurrence).parent)
            ? 'yes'
            : 'echo',
      };
      const key = JSON.stringify(data);
      const old = known.get(data.domId);
      const position = { x: occurrence.x - BOX_WIDTH / 2, y: occurrence.y };
      const unchanged = old?.key === key;
      const size = { width: BOX_WIDTH, height: data.height };
      const node: EventFlowNode =
        unchanged && old.node.position.x === position.x && old.node.position.y === position.y
          ? old.node
          : {
              id: data.domId,
              type: 'event',
              position,
              data: unchanged ? old.node.data : data,
              ...size,
              measured: size,
              handles: [],
            };
      made.set(data.domId, { key, node });
    }
    known = made;
    return [...made.values()].map(({ node }) => node);
  };
}
