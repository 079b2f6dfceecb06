import { Download, Workflow } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Outline } from '../../derive/behaviour/outline';
import type { DccaRequest } from '../../derive/behaviour/types';
import { currentModel } from '../../store/document';
import { whyNot } from '../../worker/outcome';
import {
  Banner,
  download,
  EmptyState,
  fileNameFor,
  IconButton,
  Progress,
  SelectField,
  SvgView,
} from '../kit';
import { useJob } from '../kit/useJob';
import { stateDiagramJob } from './jobs';

const TYPING_PAUSE_MILLISECONDS = 250;

export function StateDiagram({
  request,
  outline,
}: {
  readonly request: DccaRequest;
  readonly outline: Outline | undefined;
}): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const drawable = outline?.drawable ?? [];
  const variable = drawable.find((name) => name === chosen) ?? drawable[0];
  const question = useMemo(
    () => (variable === undefined ? undefined : { request, variable }),
    [request, variable],
  );
  const { outcome, current } = useJob(stateDiagramJob, question, TYPING_PAUSE_MILLISECONDS);
  if (variable === undefined) {
    return (
      <EmptyState icon={Workflow} title="No variable to draw">
        Once the state machine reads without errors, any enumeration, Boolean or small range of it can be
        drawn here.
      </EmptyState>
    );
  }
  return (
    <>
      <div className="toolbar">
        <span className="muted">Variable</span>
        <SelectField
          label="Variable to draw"
          hideLabel
          value={variable}
          options={drawable.map((name) => ({ value: name, label: name }))}
          onChange={setChosen}
        />
        {!current && <Progress label="Following every run" onCancel={stateDiagramJob.cancel} />}
      </div>
      {current && outcome && outcome.status !== 'done' && <Banner tone="warning">{whyNot(outcome)}</Banner>}
      {current && outcome?.status === 'done' && (
        <SvgView
          label={`State diagram of ${variable}`}
          figure={outcome.value}
          actions={
            <IconButton
              label="Export the state diagram as SVG"
              icon={Download}
              onClick={() =>
                download(fileNameFor(currentModel(), '-states.svg'), outcome.value.svg, 'image/svg+xml')
              }
            />
          }
        />
      )}
    </>
  );
}
