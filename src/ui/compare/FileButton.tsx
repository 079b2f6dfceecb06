import { FolderOpen } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import type { OtherModel } from '../../store/results/compare';
import { Button } from '../kit';
import { modelInFiles } from './otherModel';

interface FileButtonProps {
  readonly title?: string;
  readonly onRead: (other: OtherModel) => void;
  readonly children: ReactNode;
}

/** Reads a model from a file and its companions, without opening it. */
export function FileButton({ title, onRead, children }: FileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={FolderOpen} title={title} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          void modelInFiles([...(target.files ?? [])]).then((other) => other && onRead(other));
          target.value = '';
        }}
      />
    </>
  );
}
