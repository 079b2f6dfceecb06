import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight, Download, X } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { drawTiming } from '../../derive/behaviour/drawing/timing';
import type { DccaRequest, Run } from '../../derive/behaviour/types';
import { setText } from '../../derive/behaviour/wording';
import { TOOL_VERSION } from '../../model/version';
import { counted } from '../../model/words';
import { currentModel } from '../../store/document';
import { whyNot } from '../../worker/outcome';
import { Button, Checkbox, download, fileNameFor, IconButton, Progress } from '../kit';
import { useJob } from '../kit/useJob';
import { witnessJob } from './jobs';
import { showWitness } from './SetList';
import { TimingView } from './TimingView';

const EXPORT_WIDTH = 1100;

interface RunPanelProps {
  readonly title: string;
  readonly run: Run;
  readonly close?: ReactNode;
}

/** The nearest step in a direction at which a Boolean or a symbol changes. Counters change at every step. */
function eventFrom({ signals, length }: Run, step: number, direction: 1 | -1): number {
  const discrete = signals.filter(({ values }) => typeof values[0] !== 'number');
  for (let at = step + direction; at > 0 && at < length - 1; at += direction) {
    if (discrete.some(({ values }) => values[at] !== values[at - 1])) return at;
  }
  return direction > 0 ? length - 1 : 0;
}

export function RunPanel({ title, run, close }: RunPanelProps): ReactNode {
  const last = run.length - 1;
  const [cursor, setCursor] = useState({ run, step: last });
  const [constants, setConstants] = useState(false);
  const step = cursor.run === run ? cursor.step : last;
  const goTo = (target: number): void => setCursor({ run, step: Math.max(0, Math.min(last, target)) });
  const exportSvg = (): void => {
    const model = currentModel();
    const heading = [
      `Hazard: ${run.signals[0]!.name}. A shortest run, of ${counted(last, 'step')}, replayed against the state machine.`,
      `${model.title} · ${new Date().toISOString().slice(0, 10)} · Faultline ${TOOL_VERSION}`,
    ];
    const { svg } = drawTiming(run, { width: EXPORT_WIDTH, title, heading, constants });
    download(fileNameFor(model, '-run.svg'), svg, 'image/svg+xml');
  };
  return (
    <>
      <div className="toolbar">
        <h2 className="ellipsis grow">{title}</h2>
        <div className="behaviour-stepper">
          <IconButton
            label="Previous event"
            icon={ChevronsLeft}
            onClick={() => goTo(eventFrom(run, step, -1))}
          />
          <IconButton label="Previous step" icon={ChevronLeft} onClick={() => goTo(step - 1)} />
          <input
            type="range"
            aria-label="Step"
            min={0}
            max={last}
            value={step}
            onChange={(event) => goTo(event.target.valueAsNumber)}
          />
          <IconButton label="Next step" icon={ChevronRight} onClick={() => goTo(step + 1)} />
          <IconButton label="Next event" icon={ChevronsRight} onClick={() => goTo(eventFrom(run, step, 1))} />
          <span>
            Step {step} of {last}
          </span>
        </div>
        <Checkbox label="Unchanging signals" checked={constants} onChange={setConstants} />
        <Button icon={Download} onClick={exportSvg}>
          Export SVG
        </Button>
        {close}
      </div>
      <TimingView {...{ run, title, constants, step }} onStep={goTo} />
    </>
  );
}

export function Witness({
  request,
  set,
}: {
  readonly request: DccaRequest;
  readonly set: readonly string[];
}): ReactNode {
  const { outcome, current } = useJob(
    witnessJob,
    useMemo(() => ({ request, set }), [request, set]),
  );
  const title = `Witness: ${setText(set)}`;
  const close = <IconButton label="Close the run" icon={X} onClick={() => showWitness(undefined)} />;
  if (current && outcome?.status === 'done') return <RunPanel {...{ title, close }} run={outcome.value} />;
  return (
    <div className="toolbar">
      <h2 className="ellipsis grow">{title}</h2>
      {current && outcome && outcome.status !== 'done' ? (
        <span role="alert">{whyNot(outcome)}</span>
      ) : (
        <Progress label="Finding a shortest run" />
      )}
      {close}
    </div>
  );
}
