// The second row of a controlled document's title block. Every sheet has it, so it is kept low.
import { allSignatories, NO_SIGNATURE, ROLE_TITLES, type Signatory } from '../../model/control/signOffs';
import { SIGN_OFF_ROLES, type Model } from '../../model/types';
import type { Mark, TextMark } from '../marks';
import { FALLBACK_STRETCH, measureText, wrapText } from '../text';
import { paint, type SvgBlock } from './paint';
import { HEADING_SIZE, PAD } from './tables';

const LINE = 13;
const NUMBER_WIDTH = 150;

type Style = Pick<TextMark, 'size' | 'fill' | 'bold' | 'anchor'>;

const PLAIN: Style = { size: 12, fill: 'text', anchor: 'start' };
const MUTED: Style = { ...PLAIN, size: HEADING_SIZE, fill: 'textMuted' };

const STATUS_STYLES: Record<Signatory['standing'], Style> = {
  unsigned: MUTED,
  standing: { ...MUTED, fill: 'text' },
  reworded: { ...MUTED, fill: 'text' },
  lapsed: { ...MUTED, fill: 'danger', bold: true },
};

/** A cell's lines, each at its distance from the cell's left edge. */
type Line = readonly (Style & { readonly text: string; readonly x: number })[];

function wrapped(text: string, style: Style, width: number, x = PAD): Line[] {
  const room = (width - x - PAD / 2) / Math.sqrt(FALLBACK_STRETCH);
  return wrapText(text, room, style.size, { bold: style.bold, maxLines: 4 }).map((line) => [
    { ...style, text: line, x },
  ]);
}

function signatoryLines({ role, name, standing, status }: Signatory, width: number): Line[] {
  const heading = ROLE_TITLES[role];
  const indent = PAD + Math.round(measureText(heading, HEADING_SIZE) * FALLBACK_STRETCH) + 2;
  const [first = [], ...more] = wrapped(name, PLAIN, width, indent);
  return [
    [{ ...MUTED, text: heading, x: PAD }, ...first],
    ...more,
    ...wrapped(status, STATUS_STYLES[standing], width),
  ];
}

/** The document's number, and who has signed it off. It has no height for a model with neither. */
export function signOffBand(model: Model, width: number): SvgBlock {
  const signatories = allSignatories(model);
  const number = model.documentNumber?.trim();
  if (!number && signatories.length === 0) return { content: '', width, height: 0 };
  const numberWidth = !number ? 0 : signatories.length === 0 ? width : Math.max(NUMBER_WIDTH, width / 6);
  const roleWidth = (width - numberWidth) / SIGN_OFF_ROLES.length;
  const cells = [
    {
      left: 0,
      lines: number
        ? [
            ...wrapped('Document', MUTED, numberWidth),
            ...wrapped(number, { ...PLAIN, bold: true }, numberWidth),
          ]
        : [],
    },
    ...SIGN_OFF_ROLES.map((role, i) => ({
      left: Math.round(numberWidth + i * roleWidth),
      lines: signatories.filter((it) => it.role === role).flatMap((it) => signatoryLines(it, roleWidth)),
    })),
  ].filter(({ lines }) => lines.length > 0);
  const bottom = 9 + LINE * Math.max(...cells.map(({ lines }) => lines.length));
  const marks: Mark[] = cells.flatMap(({ left, lines }) =>
    lines.flatMap((line, i) => line.map((part): Mark => ({ ...part, x: left + part.x, y: 15 + i * LINE }))),
  );
  const rules = [`M0 0h${width}`, ...cells.slice(1).map(({ left }) => `M${left} 0V${bottom}`)];
  const isSigned = Boolean(model.signOffs?.length);
  if (isSigned) {
    rules.push(`M0 ${bottom}h${width}`);
    marks.push({ ...MUTED, text: NO_SIGNATURE, x: PAD, y: bottom + 12 });
  }
  marks.push({ d: rules.join(''), stroke: 'line', width: 0.6 });
  return { content: paint(marks), width, height: bottom + (isSigned ? 17 : 0) };
}
