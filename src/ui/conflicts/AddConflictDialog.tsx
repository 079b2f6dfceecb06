import { type ReactNode } from 'react';
import { sameList } from '../../model/changes';
import { addConflict, conflictRefusal, dependencyFor, interruptionsOf } from '../../model/edits/dependencies';
import { dependencyNumber, parentsOf } from '../../model/graph';
import { captionOf, hasEvents, inputsOf } from '../../model/model';
import type { Model, TreeEvent } from '../../model/types';
import { currentModel, edit, useModel } from '../../store/document';
import { revealEvent, selectedNames } from '../../store/view';
import { Banner, Dialog, EventPicker, Segmented, useForm } from '../kit';
import './conflicts.css';

const DIRECTIONS = [
  { value: 'one-way', label: 'One way' },
  { value: 'mutual', label: 'Mutual' },
] as const;

interface Choices {
  /** The two events that were selected at the opening. Another pair comes before earlier choices. */
  readonly pair: readonly string[];
  readonly first: string | undefined;
  readonly second: string | undefined;
  readonly direction: 'one-way' | 'mutual';
  readonly firstCovers?: string;
  readonly secondCovers?: string;
}

/** A measure usually stands under an AND gate, beside the one event that it guards against. */
function likelyCovered(model: Model, measure: string | undefined): string | undefined {
  const gates = (measure === undefined ? [] : parentsOf(model, measure)).map((parent) =>
    model.events.get(parent),
  );
  const beside = gates
    .filter((gate) => gate?.kind === 'gate' && ['and', 'inhibit'].includes(gate.type))
    .flatMap(inputsOf);
  const [only, ...others] = new Set(beside.filter((name) => name !== measure));
  return others.length === 0 ? only : undefined;
}

const isTaggable = ({ kind }: TreeEvent): boolean => kind !== 'dependent';

export function AddConflictDialog(): ReactNode {
  const model = useModel();
  const pair = selectedNames().length === 2 ? selectedNames() : [];
  const form = useForm<Choices>(
    ['conflict'],
    { pair, first: pair[0], second: pair[1], direction: 'one-way' },
    (kept) =>
      hasEvents(model, [kept.first, kept.second, kept.firstCovers, kept.secondCovers]) &&
      (pair.length === 0 || sameList(kept.pair, pair)),
  );
  const { first, second, direction, ...chosen } = form.values;
  const mutual = direction === 'mutual';
  const firstCovers = mutual ? (chosen.firstCovers ?? likelyCovered(model, first)) : undefined;
  const secondCovers = chosen.secondCovers ?? likelyCovered(model, second);
  const conflict = first !== undefined &&
    second !== undefined &&
    secondCovers !== undefined &&
    (!mutual || firstCovers !== undefined) && { first, second, firstCovers, secondCovers };
  const refusal = conflict ? conflictRefusal(model, conflict) : undefined;
  const [half] = conflict ? interruptionsOf(conflict).flatMap((it) => dependencyFor(model, it) ?? []) : [];

  const add = (): boolean => {
    if (!conflict || !edit('Add a conflict', (it) => addConflict(it, conflict))) return false;
    const added = [...currentModel().events.values()].find(
      ({ kind, name }) => kind === 'dependent' && !model.events.has(name),
    );
    if (added) revealEvent(added.name);
    return true;
  };
  const measure = { model, filter: isTaggable, placeholder: 'Choose the event of its failure…' };
  return (
    <Dialog
      help="conflicts"
      form={form}
      title="Add conflict"
      description="Two safety measures want different things of one actuator, so one that works can defeat the other."
      width={640}
      submit={{ label: 'Add conflict', disabled: !conflict || refusal !== undefined, run: add }}
    >
      <div className="conflict-grid">
        <EventPicker
          label="Interrupting measure"
          value={first}
          onChange={form.setter('first')}
          {...measure}
        />
        <EventPicker
          label="Interrupted measure"
          value={second}
          onChange={form.setter('second')}
          {...measure}
        />
        {mutual ? (
          <EventPicker
            label="The interrupting measure guards against"
            model={model}
            filter={isTaggable}
            value={firstCovers}
            onChange={form.setter('firstCovers')}
          />
        ) : (
          <span />
        )}
        <EventPicker
          label="The interrupted measure guards against"
          model={model}
          filter={isTaggable}
          value={secondCovers}
          onChange={form.setter('secondCovers')}
        />
      </div>
      <div className="row">
        <Segmented
          label="Direction"
          value={direction}
          options={DIRECTIONS}
          onChange={form.setter('direction')}
        />
        <span className="muted">
          {mutual
            ? 'Either may win, and the check tries both.'
            : 'The interrupting measure always has priority.'}
        </span>
      </div>
      {refusal && <Banner tone="warning">{refusal}</Banner>}
      {half && !refusal && (
        <Banner tone="info">
          One direction exists already, as dependency {dependencyNumber(model, half.name)}. Only the other
          will be added.
        </Banner>
      )}
      {conflict && !refusal && (
        <Banner tone="conflict">
          When “{captionOf(model, conflict.secondCovers)}” occurs and “{captionOf(model, conflict.first)}”
          does not, the result is “{captionOf(model, conflict.second)}”
          {mutual && ', and the same the other way round'}.
        </Banner>
      )}
    </Dialog>
  );
}
