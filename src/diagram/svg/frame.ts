import { moved, paint, type SvgBlock } from './paint';

/** Blocks one under another in a frame, with a rule between each two. The frame is at least `height` high. */
export function framed(blocks: readonly SvgBlock[], width: number, height = 0): SvgBlock {
  let y = 0;
  let [content, rules] = ['', ''];
  for (const block of blocks.filter((each) => each.height > 0)) {
    if (y > 0) rules += `M0 ${y}h${width}`;
    content += `${moved(0, y, block.content)}\n`;
    y += block.height;
  }
  y = Math.max(y, height);
  content += paint([
    { d: rules, stroke: 'line', width: 0.6 },
    { d: `M0 0h${width}V${y}H0z`, stroke: 'text', width: 1.2 },
  ]);
  return { content, width, height: y };
}

export function padded({ content, width, height }: SvgBlock, x: number, y: number): SvgBlock {
  return { content: moved(x, y, content), width: width + 2 * x, height: height && height + 2 * y };
}
