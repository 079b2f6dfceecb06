import { ReactFlow, ViewportPortal, type Viewport } from '@xyflow/react';
import { memo, useMemo, useState, type CSSProperties, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { MarkedDiagram } from '../../diagram/appearance';
import { arrowMarks } from '../../diagram/arrows';
import { connectorMarks } from '../../diagram/connectors';
import type { Box } from '../../diagram/geometry';
import type { Use } from '../../model/edits/basics';
import { MAX_ZOOM, MIN_ZOOM, useCamera, visibleBox, type Camera } from '../../store/canvas/camera';
import { locate, useDiagram } from '../../store/canvas/diagram';
import { focusTop } from '../../store/canvas/moves';
import { useCanvas } from '../../store/canvas/state';
import { useViolationMarks } from '../../store/results/violationMarks';
import { select, useView } from '../../store/view';
import { useTheme } from '../styles/theme';
import { DropMark } from './DragLayer';
import { EventNode } from './EventNode';
import { Marks } from './Marks';
import { createNodeMaker, domIdOf, type EventFlowNode } from './nodes';

const NODE_TYPES = { event: EventNode };

/** The frame and its surroundings, in whole tiles, so that most frames of a pan change nothing. */
function nearBox(camera: Camera): Box {
  const tile = 2 ** Math.round(Math.log2(160 / camera.zoom));
  const { left, top, right, bottom } = visibleBox(camera);
  const [down, up] = [
    (at: number): number => Math.floor(at / tile - 0.5) * tile,
    (at: number): number => Math.ceil(at / tile + 0.5) * tile,
  ];
  return { left: down(left), top: down(top), right: up(right), bottom: up(bottom) };
}

const Lines = memo(function Lines({
  diagram,
  near,
  selection,
}: {
  readonly diagram: MarkedDiagram;
  readonly near: Box;
  readonly selection: readonly Use[];
}): ReactNode {
  const arrows = useMemo(
    () => arrowMarks(diagram, new Set(selection.map(({ name }) => name))),
    [diagram, selection],
  );
  const [width, height] = [near.right - near.left, near.bottom - near.top];
  return (
    <ViewportPortal>
      <svg
        className="lines"
        aria-hidden="true"
        style={{ transform: `translate(${near.left}px, ${near.top}px)` }}
        viewBox={`${near.left} ${near.top} ${width} ${height}`}
        {...{ width, height }}
      >
        <Marks marks={connectorMarks(diagram, near)} />
        <g data-arrows={arrows.length / 2}>
          <Marks marks={arrows} />
        </g>
        <DropMark />
      </svg>
    </ViewportPortal>
  );
});

const onViewportChange = (viewport: Viewport): void => useCamera.setState({ ...viewport, glide: false });
const onPaneClick = (): void => select([]);

/** The only part that is rendered on every frame of a pan. */
function Pane({
  nodes,
  children,
}: {
  readonly nodes: EventFlowNode[];
  readonly children: ReactNode;
}): ReactNode {
  const viewport = useCamera(useShallow(({ x, y, zoom }) => ({ x, y, zoom })));
  const glide = useCamera((camera) => camera.glide);
  const theme = useTheme();
  return (
    <ReactFlow
      className={`${glide ? 'gliding' : ''} ${viewport.zoom < 0.3 ? 'distant' : ''}`}
      style={{ '--zoom': Math.floor(viewport.zoom * 20) / 20 } as CSSProperties}
      aria-label="Drawing area"
      forceColorMode={theme}
      nodeTypes={NODE_TYPES}
      defaultViewport={viewport}
      minZoom={MIN_ZOOM}
      maxZoom={MAX_ZOOM}
      panOnScroll
      panOnScrollSpeed={1}
      paneDragThreshold={3}
      zoomOnDoubleClick={false}
      attributionPosition="bottom-left"
      // Selecting, dragging and keys act on the model's uses, most of which are not nodes at any one time.
      nodesDraggable={false}
      nodesConnectable={false}
      nodesFocusable={false}
      elementsSelectable={false}
      disableKeyboardA11y
      deleteKeyCode={null}
      selectionKeyCode={null}
      multiSelectionKeyCode={null}
      panActivationKeyCode={null}
      {...{ nodes, viewport, onViewportChange, onPaneClick }}
    >
      {children}
    </ReactFlow>
  );
}

/** React Flow fixes its own role, so the tree that has the focus stands beside it and owns its nodes. */
function TreeFocus({
  nodes,
  active,
}: {
  readonly nodes: EventFlowNode[];
  readonly active: string | undefined;
}): ReactNode {
  const empty = nodes.length === 0;
  return (
    <div
      data-diagram
      className="tree-focus"
      tabIndex={0}
      role={empty ? 'group' : 'tree'}
      aria-label="Fault tree diagram"
      aria-description="Down goes to an input, Up to the gate, Left and Right along a row. Enter adds an event."
      aria-multiselectable={empty ? undefined : true}
      aria-owns={empty ? undefined : nodes.map(({ id }) => id).join(' ')}
      aria-activedescendant={active}
      onKeyUp={({ key }) => key === 'Tab' && active === undefined && focusTop()}
    />
  );
}

/** The selection, or the overruling that has the focus in its place. */
function useChosenBoxes(): readonly Use[] {
  const selection = useView((state) => state.selection);
  const overruling = useView((state) => state.overruling);
  return useMemo(() => (overruling === null ? selection : [{ name: overruling }]), [selection, overruling]);
}

export function Flow(): ReactNode {
  const arranged = useDiagram();
  const { highlight, overlay } = useView(useShallow(({ highlight, overlay }) => ({ highlight, overlay })));
  const selection = useChosenBoxes();
  const draft = useCanvas((state) => state.draft);
  const near = useCamera(useShallow(nearBox));
  const [makeNodes] = useState(createNodeMaker);
  const violations = useViolationMarks();
  const diagram = useMemo(
    () => ({ ...arranged, highlight: highlight ?? undefined, violations }),
    [arranged, highlight, violations],
  );
  const use = draft ?? selection.at(-1);
  const focused = useMemo(() => use && locate(arranged, use), [arranged, use]);
  const annotations = { probabilities: overlay.probabilities, heat: overlay.heat?.values, violations };
  const nodes = makeNodes({ diagram, near, focused, selection: draft ? [] : selection, annotations });
  return (
    <>
      <TreeFocus nodes={nodes} active={focused && domIdOf(focused)} />
      <Pane nodes={nodes}>
        <Lines diagram={diagram} near={near} selection={selection} />
      </Pane>
    </>
  );
}
