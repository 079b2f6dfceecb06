import { create } from 'zustand';
import { InputError } from '../model/errors';
import { createModel } from '../model/model';
import type { Model } from '../model/types';
import { notify } from './notices';

/** Where the open model came from. Each opening makes a new object, so its identity tells documents apart. */
export interface Origin {
  /** `start` is the empty model that is there until the first one has been opened. */
  readonly kind: 'start' | 'blank' | 'example' | 'file' | 'link' | 'stored';
  /** The example's id, the file's name, or the model's id in browser storage. */
  readonly name?: string;
}

/** Models share every event that did not change, so a step costs little more than its index of names. */
interface Step {
  readonly label: string;
  readonly model: Model;
}

export interface DocumentState {
  readonly model: Model;
  readonly origin: Origin;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

export const useDocument = create<DocumentState>(() => ({
  model: createModel(),
  origin: { kind: 'start' },
  past: [],
  future: [],
}));

export function currentModel(): Model {
  return useDocument.getState().model;
}

export function useModel(): Model {
  return useDocument((state) => state.model);
}

let lastMerge: string | undefined;

export function openModel(model: Model, origin: Origin): void {
  lastMerge = undefined;
  useDocument.setState({ model, origin: { ...origin }, past: [], future: [] });
}

/** Calls back whenever another document takes the place of the open one. */
export function onOpen(listener: (state: DocumentState) => void): () => void {
  return useDocument.subscribe((state, previous) => {
    if (state.origin !== previous.origin) listener(state);
  });
}

/** At least 100 steps, and up to 2,000 where the model is small enough. */
function historyLimit(model: Model): number {
  return Math.max(100, Math.min(2000, Math.floor(5_000_000 / (model.events.size + 1))));
}

/**
 * Makes one undo step, or gives the reason why it cannot. Edits in a row with the same `merge` key,
 * such as the keystrokes in one field, are one step.
 */
export function tryEdit(label: string, change: (model: Model) => Model, merge?: string): string | undefined {
  const { model, past } = useDocument.getState();
  let next: Model;
  try {
    next = change(model);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  if (next === model) return undefined;
  const merged = merge !== undefined && merge === lastMerge;
  lastMerge = merge;
  useDocument.setState({
    model: next,
    past: merged ? past : [...past, { label, model }].slice(-historyLimit(next)),
    future: [],
  });
  return undefined;
}

/** Like `tryEdit`, but shows the reason as a notice, and tells whether the edit was made. */
export function edit(label: string, change: (model: Model) => Model, merge?: string): boolean {
  const refusal = tryEdit(label, change, merge);
  if (refusal !== undefined) notify('warning', refusal);
  return refusal === undefined;
}

export function undo(): void {
  const { model, past, future } = useDocument.getState();
  const step = past.at(-1);
  if (!step) return;
  lastMerge = undefined;
  useDocument.setState({
    model: step.model,
    past: past.slice(0, -1),
    future: [...future, { label: step.label, model }],
  });
}

export function redo(): void {
  const { model, past, future } = useDocument.getState();
  const step = future.at(-1);
  if (!step) return;
  lastMerge = undefined;
  useDocument.setState({
    model: step.model,
    past: [...past, { label: step.label, model }],
    future: future.slice(0, -1),
  });
}
