import { Activity, FileUp } from 'lucide-react';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { messageOf } from '../../model/errors';
import { useModel } from '../../store/document';
import { notify } from '../../store/notices';
import { editBehaviour, requestOf, useBehaviour, useSearch } from '../../store/results/behaviour';
import type { CodeHandle } from '../code/CodeEditor';
import { Button, EmptyState, Splitter } from '../kit';
import { useJob } from '../kit/useJob';
import { openExample } from '../shell/examples';
import { importSmv } from './actions';
import { outlineJob } from './jobs';
import { QuestionBar } from './QuestionBar';
import { Results } from './Results';
import { STARTER } from './snippets';
import { SourcePane } from './SourcePane';
import { RunPanel, Witness } from './Witness';
import './behaviour.css';

const TYPING_PAUSE_MILLISECONDS = 200;

function NoBehaviour(): ReactNode {
  const example = (): void =>
    void openExample('railroad-crossing').catch((error: unknown) => notify('error', messageOf(error)));
  return (
    <EmptyState
      icon={Activity}
      title="Find every cause from the system's behaviour"
      actions={
        <>
          <Button
            variant="primary"
            onClick={() => editBehaviour('Write a state machine', { source: STARTER })}
          >
            Write a state machine
          </Button>
          <Button icon={FileUp} onClick={() => void importSmv()}>
            Import an SMV file…
          </Button>
          <Button onClick={example}>Open the railroad crossing</Button>
        </>
      }
    >
      A drawn tree holds only what its author thought of. Describe the system and its faults in SMV, and
      Faultline finds every minimal set of faults that leads to the hazard, then holds your tree to them.
    </EmptyState>
  );
}

function BehaviourEditor(): ReactNode {
  const model = useModel();
  const { source = '', hazard, faults } = model.behaviour ?? {};
  const request = useMemo(() => requestOf({ source, hazard, faults }), [source, hazard, faults]);
  const reading = useJob(outlineJob, request, TYPING_PAUSE_MILLISECONDS);
  const outline = reading.outcome?.status === 'done' ? reading.outcome.value : undefined;
  const search = useSearch();
  const shown = useBehaviour((state) => state.shown);
  const current = search?.stale ? undefined : search;
  const error = current?.dcca.error;
  const code = useRef<CodeHandle>(null);
  const [sourceWidth, setSourceWidth] = useState(() => Math.round(innerWidth * 0.42));
  const [runHeight, setRunHeight] = useState(() => Math.round(innerHeight * 0.42));
  return (
    <>
      <div className="behaviour">
        <section className="behaviour-source" aria-label="State machine" style={{ width: sourceWidth }}>
          <SourcePane
            {...{ source, code }}
            chosenFaults={faults}
            reading={reading.outcome}
            runError={error}
          />
        </section>
        <Splitter
          label="Width of the state machine"
          pane="left"
          size={sourceWidth}
          min={300}
          max={innerWidth - 620}
          onResize={setSourceWidth}
        />
        <section className="behaviour-results" aria-label="Critical sets and the tree">
          <QuestionBar {...{ request, outline }} />
          <Results {...{ request, outline }} />
        </section>
      </div>
      {current && (error ?? shown) && (
        <>
          <Splitter
            label="Height of the run"
            pane="below"
            size={runHeight}
            min={140}
            max={innerHeight - 260}
            onResize={setRunHeight}
          />
          <section className="behaviour-run" aria-label="Run" style={{ height: runHeight }}>
            {error ? (
              <RunPanel title="A shortest run to the error" run={error.run} />
            ) : (
              <Witness request={current.request} set={shown!} />
            )}
          </section>
        </>
      )}
    </>
  );
}

export function BehaviourView(): ReactNode {
  return useModel().behaviour ? <BehaviourEditor /> : <NoBehaviour />;
}
