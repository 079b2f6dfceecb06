import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { lintGutter, nextDiagnostic, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { highlightSelectionMatches, searchKeymap } from '@codemirror/search';
import { Transaction, type Text } from '@codemirror/state';
import { drawSelection, EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { useEffect, useEffectEvent, useImperativeHandle, useRef, type ReactNode } from 'react';
import { NAME_PATTERN } from '../../model/syntax/tokens';
import type { CodeEditorProps, CodeProblem } from './CodeEditor';
import { languageWith } from './language';

const TOKEN = new RegExp(`^(?:${NAME_PATTERN.source}|\\d+|.)`);

/** Mod+Enter belongs to the analyses, and Tab to moving the focus. */
const KEYS = [
  ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
  ...historyKeymap,
  ...searchKeymap,
  { key: 'F8', run: nextDiagnostic },
];

function offsetOf(text: Text, line: number, column = 1): number {
  const { from, to } = text.line(Math.max(1, Math.min(line, text.lines)));
  return Math.min(from + column - 1, to);
}

function diagnosticOf(text: Text, { message, line, column, severity }: CodeProblem): Diagnostic[] {
  if (line === undefined) return [];
  const start = offsetOf(text, line, column);
  const rest = text.sliceString(start, text.lineAt(start).to);
  const from = start + rest.length - rest.trimStart().length;
  const marked = column === undefined ? rest.trim() : (TOKEN.exec(rest.trim())?.[0] ?? '');
  return [{ from, to: from + marked.length, message, severity }];
}

/** Replaces only what differs, so that the cursor and the scroll position stay. */
function follow(view: EditorView, value: string): void {
  const [old, text] = [view.state.doc.toString(), value.replace(/\r\n?/g, '\n')];
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) head++;
  while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  view.dispatch({
    changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
    annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
  });
}

export function CodeMirror({ label, value, onChange, keywords, problems, ref }: CodeEditorProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const report = useEffectEvent(onChange);

  useEffect(() => {
    const view = new EditorView({
      parent: frame.current!,
      extensions: [
        lintGutter(),
        lineNumbers(),
        history(),
        drawSelection(),
        highlightActiveLine(),
        highlightSelectionMatches(),
        bracketMatching(),
        autocompletion({ activateOnTyping: false, icons: false }),
        keymap.of(KEYS),
        languageWith(keywords),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ transactions, state }) => {
          if (transactions.some((change) => change.docChanged && !change.annotation(Transaction.remote)))
            report(state.doc.toString());
        }),
      ],
    });
    editor.current = view;
    return () => view.destroy();
  }, [label, keywords]);

  useEffect(() => follow(editor.current!, value), [value, label, keywords]);

  useEffect(() => {
    const view = editor.current!;
    view.dispatch(
      setDiagnostics(
        view.state,
        problems.flatMap((problem) => diagnosticOf(view.state.doc, problem)),
      ),
    );
  }, [problems, label, keywords]);

  useImperativeHandle(ref, () => ({
    goTo(line, column) {
      const view = editor.current!;
      const anchor = offsetOf(view.state.doc, line, column);
      view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
      view.focus();
    },
    insert(text, where = 'cursor') {
      const view = editor.current!;
      const { doc, selection } = view.state;
      const line = doc.lineAt(where === 'end' ? doc.length : selection.main.head);
      const insert = line.length > 0 ? `\n${text}` : text;
      view.dispatch({
        changes: { from: line.to, insert },
        selection: { anchor: line.to + insert.length },
        scrollIntoView: true,
      });
      view.focus();
    },
  }));

  return <div ref={frame} className="code-editor" />;
}
