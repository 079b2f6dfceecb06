import { ChevronDown, Download, FileUp } from 'lucide-react';
import { useMemo, type ReactNode, type RefObject } from 'react';
import type { Outline } from '../../derive/behaviour/outline';
import { SMV_KEYWORDS } from '../../derive/behaviour/smv/keywords';
import type { RunError } from '../../derive/behaviour/types';
import { placed } from '../../model/errors';
import { currentModel } from '../../store/document';
import { editBehaviour } from '../../store/results/behaviour';
import type { JobOutcome } from '../../worker/outcome';
import { CodeEditor, type CodeHandle, type CodeProblem } from '../code/CodeEditor';
import { Button, download, fileNameFor, IconButton, MenuButton, ToneIcon } from '../kit';
import { importSmv } from './actions';
import { faultSnippet, type FaultKind } from './snippets';

interface SourcePaneProps {
  readonly source: string;
  /** The faults chosen in the editor, which take the place of those in comments. */
  readonly chosenFaults: readonly string[] | undefined;
  readonly code: RefObject<CodeHandle | null>;
  readonly reading: JobOutcome<Outline> | undefined;
  readonly runError: RunError | undefined;
}

function problemsOf(reading: JobOutcome<Outline> | undefined, runError: RunError | undefined): CodeProblem[] {
  if (!reading) return [];
  if (reading.status === 'refused')
    return [{ message: reading.error.reason, ...reading.error.place, severity: 'error' }];
  if (reading.status !== 'done') return [{ message: reading.message, severity: 'error' }];
  const { refusal, notices } = reading.value;
  const errors = [refusal, runError && { message: runError.reason, ...runError.place }].filter(
    (error) => error !== undefined,
  );
  return [
    ...errors.map((error): CodeProblem => ({ ...error, severity: 'error' })),
    ...notices.map((notice): CodeProblem => ({ ...notice, severity: 'info' })),
  ];
}

export function SourcePane({ source, chosenFaults, code, reading, runError }: SourcePaneProps): ReactNode {
  const problems = useMemo(() => problemsOf(reading, runError), [reading, runError]);
  const addFault = (kind: FaultKind): void => {
    const { name, text, afterLine } = faultSnippet(source, kind);
    code.current?.goTo(afterLine);
    code.current?.insert(text);
    if (chosenFaults)
      editBehaviour('Edit the state machine', { faults: [...chosenFaults, name] }, 'behaviour source');
  };
  return (
    <>
      <div className="toolbar">
        <h2 className="section-title grow">State machine (SMV)</h2>
        <MenuButton
          choices={[
            { label: 'Transient: it comes and goes', run: () => addFault('transient') },
            { label: 'Persistent: once active, it stays', run: () => addFault('persistent') },
          ]}
        >
          <Button variant="quiet">
            Insert a fault <ChevronDown />
          </Button>
        </MenuButton>
        <IconButton label="Import an SMV file…" icon={FileUp} onClick={() => void importSmv()} />
        <IconButton
          label="Export as SMV"
          icon={Download}
          onClick={() => download(fileNameFor(currentModel(), '.smv'), source, 'text/plain')}
        />
      </div>
      <CodeEditor
        ref={code}
        label="SMV source"
        value={source}
        keywords={SMV_KEYWORDS}
        problems={problems}
        onChange={(text) => editBehaviour('Edit the state machine', { source: text }, 'behaviour source')}
      />
      <div className="behaviour-problems" role="status" aria-label="Problems in the state machine">
        {problems.map(({ message, line, column, severity }) => (
          <button
            key={message}
            type="button"
            className="list-row"
            onClick={() => line && code.current?.goTo(line, column)}
          >
            <ToneIcon tone={severity} />
            {placed(message, { line, column })}
          </button>
        ))}
      </div>
    </>
  );
}
