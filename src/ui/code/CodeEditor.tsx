import { lazy, Suspense, type ReactNode, type Ref } from 'react';
import './code.css';

export interface CodeProblem {
  readonly message: string;
  /** From 1. A problem without a line is not marked. */
  readonly line?: number | undefined;
  /** From 1. Without it, the whole line is marked. */
  readonly column?: number | undefined;
  readonly severity: 'error' | 'warning' | 'info';
}

export interface CodeHandle {
  /** Puts the cursor there, and takes the focus. */
  goTo(line: number, column?: number): void;
  /** Adds lines after the one with the cursor, or at the end of the text. */
  insert(text: string, where?: 'cursor' | 'end'): void;
}

export interface CodeEditorProps {
  readonly label: string;
  readonly value: string;
  /** Called for the user's own changes, and not when `value` changes. */
  readonly onChange: (value: string) => void;
  /** The language's words, beside those of expressions. Keep the array's identity. */
  readonly keywords: readonly string[];
  /** Marks follow edits until this changes its identity. */
  readonly problems: readonly CodeProblem[];
  readonly ref?: Ref<CodeHandle> | undefined;
}

const CodeMirror = lazy(async () => ({ default: (await import('./CodeMirror')).CodeMirror }));

/** An editor for SMV or the interactor language. It fills the flex column that it is put in. */
export function CodeEditor(props: CodeEditorProps): ReactNode {
  return (
    <Suspense fallback={<div className="code-editor" aria-busy />}>
      <CodeMirror {...props} />
    </Suspense>
  );
}
