import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Drawing } from '../../derive/design/views/drawing';
import { currentModel } from '../../store/document';
import { Button, download, fileNameFor, SvgView, Tag } from '../kit';

interface DiagramPaneProps {
  readonly title: string;
  /** Goes into the name of the exported file. */
  readonly slug: string;
  readonly drawing: Drawing | undefined;
  /** The drawing is of an earlier text, and is not exported. */
  readonly outdated: boolean;
  readonly controls?: ReactNode;
  readonly caption?: ReactNode;
  /** Shown where there is no drawing. */
  readonly children: ReactNode;
}

export function DiagramPane({
  title,
  slug,
  drawing,
  outdated,
  controls,
  caption,
  children,
}: DiagramPaneProps): ReactNode {
  const save = (): void =>
    download(fileNameFor(currentModel(), `-${slug}.svg`), drawing!.svg, 'image/svg+xml');
  return (
    <section className="design-pane" aria-label={title} data-outdated={outdated}>
      <div className="toolbar">
        <h2 className="section-title">{title}</h2>
        {controls}
        <span className="grow" />
        {drawing && outdated && <Tag>Earlier text</Tag>}
        <Button variant="quiet" icon={Download} disabled={!drawing || outdated} onClick={save}>
          Export SVG
        </Button>
      </div>
      {drawing ? <SvgView label={`${title}, drawn`} figure={drawing} outdated={outdated} /> : children}
      {caption}
    </section>
  );
}
