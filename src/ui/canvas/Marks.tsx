import type { ReactNode } from 'react';
import type { Colour } from '../../diagram/colours';
import { DASHES, type Mark } from '../../diagram/marks';
import { variableOf } from '../styles/theme';

const colour = (name: Colour | undefined): string => (name ? `var(${variableOf(name)})` : 'none');

function paint(mark: Mark, key: number): ReactNode {
  if ('text' in mark) {
    const { text, x, y, size, fill, anchor = 'middle', bold, held } = mark;
    return (
      <text
        key={key}
        x={x}
        y={y}
        fontSize={size}
        fontWeight={bold ? 700 : undefined}
        textAnchor={anchor}
        textLength={held}
        lengthAdjust={held ? 'spacingAndGlyphs' : undefined}
        fill={colour(fill)}
      >
        {text}
      </text>
    );
  }
  const { d, fill, stroke, width, dashed, opacity } = mark;
  return (
    <path
      key={key}
      d={d}
      fill={colour(fill)}
      stroke={colour(stroke)}
      strokeWidth={width}
      strokeLinecap={dashed ? undefined : 'round'}
      strokeDasharray={dashed ? DASHES : undefined}
      opacity={opacity}
    />
  );
}

/** The canvas's counterpart of `diagram/svg/paint.ts`, in the colours of the theme. */
export function Marks({ marks }: { readonly marks: readonly Mark[] }): ReactNode {
  return marks.map(paint);
}
