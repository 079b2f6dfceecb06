import { Popover } from 'radix-ui';
import type { ReactNode, RefObject } from 'react';
import type { Suggestion } from '../typing/completion';

interface SuggestionsProps {
  readonly id: string;
  /** It keeps the focus, and its keys move through the list. */
  readonly field: RefObject<HTMLElement | null>;
  readonly suggestions: readonly Suggestion[];
  /** -1 for none. */
  readonly active: number;
  readonly onChoose: (suggestion: Suggestion) => void;
}

const prevent = (event: { preventDefault(): void }): void => event.preventDefault();

export function Suggestions({ id, field, suggestions, active, onChoose }: SuggestionsProps): ReactNode {
  return (
    <Popover.Root open>
      <Popover.Anchor virtualRef={field as RefObject<HTMLElement>} />
      <Popover.Portal>
        <Popover.Content
          id={id}
          role="listbox"
          aria-label="Names"
          className="popup menu formula-suggestions"
          side="top"
          align="start"
          sideOffset={2}
          collisionPadding={8}
          onOpenAutoFocus={prevent}
          onCloseAutoFocus={prevent}
          onMouseDown={prevent}
        >
          {suggestions.map((suggestion, at) => (
            <div
              key={suggestion.text}
              id={`${id}-${at}`}
              role="option"
              className="menu-item"
              aria-selected={at === active}
              data-selected={at === active}
              onClick={() => onChoose(suggestion)}
            >
              <code>{suggestion.text}</code>
              <span className="muted ellipsis">{suggestion.detail}</span>
            </div>
          ))}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
