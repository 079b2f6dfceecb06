import './check.css';
import { ChevronLeft, ChevronRight, CircleHelp, ShieldCheck, ShieldX, X, Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import { dependencyList } from '../../analysis/check/wording';
import { dependentsOf, goalsOf } from '../../model/graph';
import { overruledIn } from '../../model/measures/overrulings';
import { overruledText } from '../../model/measures/words';
import { captionOf } from '../../model/model';
import { errorsOf } from '../../model/problems';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { useModel } from '../../store/document';
import { currentGoal, topOver, useGoal } from '../../store/goal';
import {
  canTry,
  showState,
  triedCaption,
  toggleFault,
  tryFaults,
  useWhatIf,
  type Consequences,
} from '../../store/results/whatIf';
import { Banner, Button, Caption, EventPicker, IconButton, Progress, Tag, VirtualList } from '../kit';

interface StateProps {
  readonly consequences: Consequences;
  readonly shown: number;
}

function Stepper({ consequences: { states, cutShort }, shown }: StateProps): ReactNode {
  if (states.length === 1) return null;
  const step = (by: number): void => showState((shown + by + states.length) % states.length);
  return (
    <div className="row">
      <span className="muted">Nothing says which measure wins.</span>
      <IconButton label="Previous state" icon={ChevronLeft} onClick={() => step(-1)} />
      <strong role="status" className="numeric">
        State {shown + 1} of {cutShort && 'more than '}
        {states.length}
      </strong>
      <IconButton label="Next state" icon={ChevronRight} onClick={() => step(1)} />
    </div>
  );
}

function GoalOutcome({
  goal,
  consequences: { states, undetermined },
  shown,
}: StateProps & { readonly goal: string }): ReactNode {
  if (undetermined.has(goal))
    return (
      <Tag tone="warning" icon={CircleHelp}>
        Undetermined
      </Tag>
    );
  if (states[shown]?.holding.has(goal))
    return (
      <Tag tone="error" icon={ShieldX}>
        Reached
      </Tag>
    );
  if (states.some(({ holding }) => holding.has(goal)))
    return (
      <Tag tone="warning" icon={ShieldX}>
        Reached in another state
      </Tag>
    );
  return <Tag icon={ShieldCheck}>Not reached</Tag>;
}

function conflictText(model: Model, dependency: string, holding: ReadonlySet<string>): string {
  const overruled = overruledIn(model, dependency, (name) => holding.has(name));
  if (overruled) return overruledText(model, overruled);
  const measure = captionOf(model, model.dependencies.get(dependency)?.independent ?? '');
  const interrupted = dependentsOf(model, dependency).map((event) => `"${captionOf(model, event.name)}"`);
  return `${interrupted.join(', ')} ← ¬"${measure}"`;
}

function Outcomes(props: StateProps): ReactNode {
  const model = useModel();
  const { contradictions, states } = props.consequences;
  const { holding, active } = states[props.shown]!;
  const goals = goalsOf(model);
  const current = topOver(
    model,
    goals,
    currentGoal(
      model,
      useGoal(({ chosen }) => chosen),
    ),
  );
  const unsettled = errorsOf(model).find(({ place }) => place !== undefined);
  const rank = (goal: string): number => (goal === current ? 2 : Number(holding.has(goal)));
  const rows = [
    ...goals.toSorted((a, b) => rank(b) - rank(a)).map((goal) => ({ goal })),
    ...active.map((dependency) => ({ dependency })),
  ];
  return (
    <>
      {contradictions.length > 0 && (
        <Banner tone="warning">
          There is no state: with these faults, nothing satisfies{' '}
          {contradictions.map((dependencies) => dependencyList(model, dependencies)).join('; or ')}.
        </Banner>
      )}
      {unsettled && <Banner tone="warning">{unsettled.message}</Banner>}
      <VirtualList key={current} role="list" aria-label="Consequences" tabIndex={0} items={rows}>
        {(row) => (
          <div
            role="listitem"
            className="row what-if-row"
            aria-current={goals.length > 1 && 'goal' in row && row.goal === current}
          >
            {'goal' in row ? (
              <GoalOutcome goal={row.goal} {...props} />
            ) : (
              <Tag tone="conflict" icon={Zap}>
                Conflict
              </Tag>
            )}
            {'goal' in row ? (
              <Caption wraps className="grow" model={model} name={row.goal} />
            ) : (
              <span className="grow">{conflictText(model, row.dependency, holding)}</span>
            )}
          </div>
        )}
      </VirtualList>
    </>
  );
}

export function WhatIfPanel(): ReactNode {
  const model = useModel();
  const { faults, consequences, error, shown } = useWhatIf();
  return (
    <>
      <div className="toolbar check-toolbar">
        <span className="grow ellipsis">
          <strong>Click events on the diagram to fail them.</strong>{' '}
          <span className="muted">The model does not change.</span>
        </span>
        {consequences && <Stepper consequences={consequences} shown={shown} />}
        <Button disabled={faults.length === 0} onClick={() => tryFaults([])}>
          Repair all
        </Button>
      </div>
      <div className="check-columns">
        <section className="check-goals" aria-label="Failed events">
          <EventPicker
            className="what-if-picker"
            label="Fail an event"
            hideLabel
            placeholder={
              faults.length === 0
                ? 'Nothing has failed. Find an event…'
                : `${counted(faults.length, 'fault')}. Add another…`
            }
            model={model}
            filter={(event) => canTry(event) && !faults.includes(event.name)}
            value={undefined}
            onChange={toggleFault}
          />
          <VirtualList items={faults}>
            {(fault) => (
              <div className="row what-if-row">
                <span className="grow what-if-fault">{triedCaption(model, fault)}</span>
                <IconButton
                  label={`Repair ${captionOf(model, fault)}`}
                  icon={X}
                  onClick={() => toggleFault(fault)}
                />
              </div>
            )}
          </VirtualList>
        </section>
        <div className="check-details">
          {consequences ? (
            <Outcomes consequences={consequences} shown={shown} />
          ) : error ? (
            <Banner tone="error" actions={<Button onClick={() => tryFaults(faults)}>Try again</Button>}>
              {error}
            </Banner>
          ) : (
            <div className="check-note after-a-moment">
              <Progress label="Finding the possible states…" />
            </div>
          )}
        </div>
      </div>
    </>
  );
}
