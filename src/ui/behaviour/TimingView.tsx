import { useMemo, useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { drawTiming, ROW_HEIGHT } from '../../derive/behaviour/drawing/timing';
import { valueText } from '../../derive/behaviour/runText';
import type { Run } from '../../derive/behaviour/types';
import { useDrawing, useRoom } from '../kit/drawing';

const LEAST_WIDTH = 640;

interface TimingViewProps {
  readonly run: Run;
  readonly title: string;
  readonly constants: boolean;
  readonly step: number;
  readonly onStep: (step: number) => void;
}

/** The drawing is made once for a width. The cursor and the values at it lie over it. */
export function TimingView({ run, title, constants, step, onStep }: TimingViewProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const paper = useRef<HTMLDivElement>(null);
  const width = Math.max(LEAST_WIDTH, useRoom(frame).width);
  const timing = useMemo(() => drawTiming(run, { width, title, constants }), [run, width, title, constants]);
  const { left, stepWidth, top, valuesLeft, signals } = timing;

  useDrawing(paper, timing.svg);

  const point = (event: PointerEvent): void => {
    if (event.buttons === 1)
      onStep(
        Math.floor((event.clientX - event.currentTarget.getBoundingClientRect().left - left) / stepWidth),
      );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = { ArrowLeft: step - 1, ArrowRight: step + 1, Home: 0, End: run.length - 1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    onStep(target);
  };
  return (
    <div
      ref={frame}
      className="svg-frame behaviour-timing"
      role="group"
      aria-label="Timing diagram"
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ width, height: timing.height }} onPointerDown={point} onPointerMove={point}>
        <div ref={paper} />
        <div
          className="behaviour-cursor"
          style={{
            top,
            left: left + step * stepWidth,
            width: Math.max(2, stepWidth),
            height: signals.length * ROW_HEIGHT,
          }}
        />
        <dl aria-label="Values at this step" style={{ top, left: valuesLeft, lineHeight: `${ROW_HEIGHT}px` }}>
          {signals.map(({ name, role, values }) => (
            <div key={`${role} ${name}`}>
              <dt className="visually-hidden">{name}</dt>
              <dd className={step > 0 && values[step] !== values[step - 1] ? 'changed' : undefined}>
                {valueText(values[step]!)}
              </dd>
            </div>
          ))}
        </dl>
      </div>
    </div>
  );
}
