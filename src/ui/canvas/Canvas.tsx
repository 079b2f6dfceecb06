import '@xyflow/react/dist/base.css';
import { useLayoutEffect, useRef, type CSSProperties, type ReactNode, type RefObject } from 'react';
import { FONT_FAMILY } from '../../diagram/text';
import { applyCameraRequest } from '../../store/canvas/cameraRequests';
import { useDiagram } from '../../store/canvas/diagram';
import { resizeFrame } from '../../store/canvas/resize';
import { canDraw, isIsolated, useCanvas } from '../../store/canvas/state';
import { useView } from '../../store/view';
import { Bars, HeatKey, WorstCaseNote } from './Bars';
import { CanvasMenu } from './CanvasMenu';
import { DragHint } from './DragLayer';
import { Flow } from './Flow';
import { LabelEditor } from './LabelEditor';
import { Minimap } from './Minimap';
import { pointerHandlers } from './pointer';
import { Start } from './Start';
import { Toolbar } from './Toolbar';
import './canvas.css';
import './nodes.css';

const STYLE = { '--diagram-font': FONT_FAMILY } as CSSProperties;

/** Tells the camera the size of its frame, and has it carry out requests before they are painted. */
function useFrame(): RefObject<HTMLDivElement | null> {
  const frame = useRef<HTMLDivElement>(null);
  const cameraRequest = useCanvas((state) => state.cameraRequest);
  useLayoutEffect(() => {
    const element = frame.current!;
    const measure = (): void => {
      resizeFrame(element.clientWidth, element.clientHeight);
      applyCameraRequest();
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(applyCameraRequest, [cameraRequest]);
  return frame;
}

function Frame({ children }: { readonly children: ReactNode }): ReactNode {
  const frame = useFrame();
  const mode = useView(({ picker }) =>
    picker ? 'picking' : isIsolated() ? 'isolated' : canDraw() ? 'drawing' : undefined,
  );
  return (
    <div ref={frame} className="canvas-frame" data-mode={mode}>
      {children}
    </div>
  );
}

function Blank(): ReactNode {
  return useDiagram().occurrences.length === 0 && <Start />;
}

export function Canvas(): ReactNode {
  return (
    <section className="canvas" aria-label="Diagram" style={STYLE}>
      <Toolbar />
      <Frame>
        <CanvasMenu>
          <div className="canvas-flow" {...pointerHandlers}>
            <Flow />
          </div>
        </CanvasMenu>
        <Blank />
        <Bars />
        <HeatKey />
        <WorstCaseNote />
        <Minimap />
        <LabelEditor />
        <DragHint />
      </Frame>
    </section>
  );
}
