import { Blocks, Workflow } from 'lucide-react';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { Study } from '../../derive/design/derive';
import { FUNCTIONS, RESERVED_WORDS, SORTS } from '../../derive/design/language/keywords';
import { spellFinding } from '../../derive/design/words';
import { counted } from '../../model/words';
import { useDocument } from '../../store/document';
import { cancelStudy, setDesignSource, study, useDesign, useLastStudy } from '../../store/results/design';
import { whyNot } from '../../worker/outcome';
import { CodeEditor, type CodeHandle } from '../code/CodeEditor';
import { CommandButton } from '../commands/CommandButton';
import { runCommand } from '../commands/registry';
import { Button, EmptyState, Progress, SelectField, Splitter, ToneIcon } from '../kit';
import { DesignBanner } from './DesignBanner';
import { DiagramPane } from './DiagramPane';
import { Findings, type Remark } from './Findings';
import { ImpactPane } from './ImpactPane';
import { STARTER_DESIGN } from './starter';
import { useReading, type DesignReading } from './useReading';
import './design.css';

const KEYWORDS = [...RESERVED_WORDS, ...SORTS, ...FUNCTIONS];

function remarksOf({ error }: DesignReading, current: Study | undefined): Remark[] {
  const outcomes = current?.outcomes ?? [];
  const errors = error ? [error] : outcomes.flatMap((it) => ('error' in it ? it.error : []));
  const warnings = [
    ...(current?.findings ?? []),
    ...outcomes.flatMap((it) => ('findings' in it ? it.findings : [])),
  ];
  return [
    ...errors.map((it) => ({ ...it, severity: 'error' as const })),
    ...warnings.map((it) => ({ ...it, severity: 'warning' as const })),
  ];
}

function Status({
  source,
  reading,
  remarks,
}: {
  readonly source: string;
  readonly reading: DesignReading;
  readonly remarks: readonly Remark[];
}): ReactNode {
  const last = useLastStudy();
  const outcome = last?.source === source ? last.outcome : undefined;
  if (source !== reading.source) return <span className="muted">Reading…</span>;
  if (!reading.error) {
    if (reading.classes === 0) return <span className="muted">Begin a class with "interactor".</span>;
    if (!outcome) return <Progress label="Z3 is checking the design" onCancel={cancelStudy} />;
    if (outcome.status !== 'done') {
      return (
        <>
          <ToneIcon tone="warning" />
          <span className="grow">Not checked. {whyNot(outcome)}</span>
          <Button onClick={() => void study(source)}>Check again</Button>
        </>
      );
    }
  }
  const counts = (['error', 'warning'] as const).flatMap((severity) => {
    const { length } = remarks.filter((remark) => remark.severity === severity);
    return length > 0 ? counted(length, severity) : [];
  });
  return (
    <>
      <ToneIcon tone={remarks[0]?.severity ?? 'success'} />
      {counts.join(', ') || `Z3 found nothing wrong in ${counted(reading.classes, 'class', 'classes')}.`}
    </>
  );
}

function DesignEditor({ source }: { readonly source: string }): ReactNode {
  const reading = useReading(source);
  const { analysis: chosen, deriving } = useDesign();
  const last = useLastStudy();
  const [width, setWidth] = useState(() => Math.round(window.innerWidth * 0.42));
  const editor = useRef<CodeHandle>(null);
  const lastStudy = last?.outcome.status === 'done' ? last.outcome.value : undefined;
  const current = last?.source === reading.source ? lastStudy : undefined;
  const remarks = useMemo(() => remarksOf(reading, current), [reading, current]);
  const problems = useMemo(
    () => remarks.map((it) => ({ ...it.at, message: spellFinding(it), severity: it.severity })),
    [remarks],
  );
  const { analyses } = reading;
  const analysis = analyses.find((name) => name === chosen) ?? analyses[0];
  const cannotDerive =
    deriving || analysis === undefined || (reading.error !== undefined && reading.source === source);
  return (
    <div className="design-view">
      <div className="design-text" style={{ width }}>
        <div className="toolbar">
          <SelectField
            label="Analysis"
            className="design-analysis"
            value={analysis ?? ''}
            disabled={analysis === undefined}
            options={analyses.map((name) => ({ value: name, label: name }))}
            onChange={(name) => useDesign.setState({ analysis: name })}
          />
          <span className="grow" />
          {analyses.length > 1 && (
            <Button disabled={cannotDerive} onClick={() => runCommand('derive-all')}>
              Derive all
            </Button>
          )}
          <Button
            variant="primary"
            icon={Workflow}
            disabled={cannotDerive}
            onClick={() => runCommand('derive')}
          >
            Derive tree
          </Button>
        </div>
        <CodeEditor
          ref={editor}
          label="Design"
          value={source}
          onChange={setDesignSource}
          keywords={KEYWORDS}
          problems={problems}
        />
        <section className="design-checks" aria-label="Checks">
          <div className="toolbar" role="status">
            <Status {...{ source, reading, remarks }} />
          </div>
          {remarks.length > 0 && (
            <Findings remarks={remarks} onChoose={({ at }) => editor.current?.goTo(at.line, at.column)} />
          )}
        </section>
        <DesignBanner />
      </div>
      <Splitter
        label="Width of the design's text"
        pane="left"
        size={width}
        min={400}
        max={1200}
        onResize={setWidth}
      />
      <div className="design-diagrams">
        <DiagramPane
          title="Class diagram"
          slug="classes"
          drawing={reading.classDiagram}
          outdated={reading.error !== undefined || reading.source !== source}
        >
          <EmptyState title={reading.classes > 0 ? 'Too large to draw' : 'No classes yet'} />
        </DiagramPane>
        <ImpactPane
          analysis={analysis}
          outcome={lastStudy?.outcomes.find((it) => it.analysis === analysis)}
          outdated={last?.source !== source}
        />
      </div>
    </div>
  );
}

export function DesignView(): ReactNode {
  const source = useDocument(({ model }) => model.design?.source);
  if (source !== undefined) return <DesignEditor source={source} />;
  const actions = (
    <>
      <Button variant="primary" onClick={() => setDesignSource(STARTER_DESIGN)}>
        Start from a small design
      </Button>
      <CommandButton id="open" label="Open an .interactors file…" />
    </>
  );
  return (
    <EmptyState icon={Blocks} title="Derive a fault tree from a design" actions={actions}>
      Describe the parts of a system, how they are wired, and how each behaves and fails. Faultline checks the
      description, derives the tree, and proves that it matches.
    </EmptyState>
  );
}
