import {
  useId,
  useState,
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { flushSync } from 'react-dom';
import { completionAt, type Completion, type Suggestion } from '../typing/completion';
import type { Controls } from '../typing/vocabulary';
import { Suggestions } from './Suggestions';

interface Completing {
  /** Where the name that is being completed begins. */
  readonly from: number | undefined;
  readonly list: ReactNode;
  readonly aria: ComponentProps<'textarea'>;
  /** Looks at the field's text and caret. */
  readonly suggest: (asked?: boolean) => void;
  readonly close: () => void;
  /** Tells whether the key was for the list. */
  readonly takes: (event: KeyboardEvent) => boolean;
}

export function useCompletion(
  field: RefObject<HTMLTextAreaElement | null>,
  text: string,
  controls: Controls,
  type: (text: string) => void,
): Completing {
  const id = useId();
  const [state, setState] = useState<Completion & { readonly text: string; readonly active: number }>();
  const open = state?.text === text ? state : undefined;
  const close = (): void => setState(undefined);

  const suggest = (asked = false): void => {
    const { value, selectionEnd } = field.current!;
    const completion = completionAt(value, selectionEnd, controls, asked);
    // Until a name is begun, Enter and Tab keep their own meaning.
    setState(
      completion && { ...completion, text: value, active: asked || completion.to > completion.from ? 0 : -1 },
    );
  };

  const choose = ({ text: name }: Suggestion): void => {
    const { from, to } = open!;
    flushSync(() => type(text.slice(0, from) + name + text.slice(to)));
    field.current!.setSelectionRange(from + name.length, from + name.length);
    close();
  };

  const takes = ({ key, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean => {
    if (altKey) return false;
    if (!open) {
      const asks =
        (key === ' ' && ctrlKey) || (key === 'ArrowDown' && field.current!.selectionStart === text.length);
      if (asks) suggest(true);
      return asks;
    }
    const { suggestions, active } = open;
    const { length } = suggestions;
    const chosen = suggestions[active];
    if (key === 'ArrowDown') setState({ ...open, active: (active + 1) % length });
    else if (key === 'ArrowUp') setState({ ...open, active: (active > 0 ? active : length) - 1 });
    else if ((key === 'Enter' || key === 'Tab') && chosen && !(ctrlKey || metaKey || shiftKey))
      choose(chosen);
    else {
      if (/^(Escape|Enter|Arrow|Home|End)/.test(key)) close();
      return key === 'Escape';
    }
    return true;
  };

  return {
    from: open?.from,
    list: open && (
      <Suggestions {...{ id, field }} suggestions={open.suggestions} active={open.active} onChoose={choose} />
    ),
    aria: {
      'aria-autocomplete': 'list',
      'aria-controls': open && id,
      'aria-activedescendant': open && open.active >= 0 ? `${id}-${open.active}` : undefined,
    },
    suggest,
    close,
    takes,
  };
}
