import type { Page } from '@playwright/test';

/** Runs in the page. It knows no panel by name, so it holds for one that is added later. */
function findMisfits(): string[] {
  const least = matchMedia('(pointer: coarse)').matches ? 44 : 24;
  const TARGETS = `button, a[href], input, select, textarea, summary, [role=option], [role=treeitem], [role=tab],
    [role=separator][tabindex], [role^=menuitem], [role=gridcell], .events-header > *, .twisty:has(svg)`;
  /** Drawings and code are panned or scrolled, and a link in a sentence has the size of its words. */
  const EXEMPT =
    'svg *, .react-flow, .svg-frame *, .cm-editor, .minimap *, .visually-hidden, [cmdk-label], [inert], article a';
  const SCROLLS_SIDEWAYS = '[role=grid], :has(> table), pre, textarea, input, .svg-frame, .conflict-columns';
  const found = new Set<string>();
  const report = (element: Element, fault: string) => {
    const name = element.getAttribute('aria-label') ?? element.textContent?.slice(0, 40);
    found.add(`${element.localName}.${element.classList.value} "${name}" ${fault}`);
  };

  /** With its label, and with whatever a pseudo-element adds to its reach. */
  const reachOf = (element: Element) => {
    const box = (element.closest('label') ?? element).getBoundingClientRect();
    const zoom = element.closest('.react-flow')
      ? box.height / parseFloat(getComputedStyle(element).height)
      : 1;
    const extras = ['::before', '::after'].map((part) => getComputedStyle(element, part));
    const most = (side: 'width' | 'height') =>
      Math.max(box[side], ...extras.map((style) => zoom * parseFloat(style[side]) || 0));
    return [most('width'), most('height')];
  };

  /** Whether it reaches past something that cuts it off. What can be scrolled to, or ends in "…", is not lost. */
  const isCutOff = (element: Element, box: DOMRect, axis: 'X' | 'Y') => {
    const [start, end] = axis === 'X' ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
    for (let part: Element | null = element; part; part = part.parentElement) {
      const style = getComputedStyle(part);
      const overflow = style[`overflow${axis}`];
      if (overflow === 'auto' || overflow === 'scroll') return false;
      if (overflow !== 'visible') {
        if (style.textOverflow === 'ellipsis' || style.webkitLineClamp !== 'none') return false;
        const frame = part.getBoundingClientRect();
        if (box[start] < frame[start] - 1.5 || box[end] > frame[end] + 1.5) return true;
      }
      if (style.position === 'fixed') break;
    }
    return box[start] < -1 || box[end] > (axis === 'X' ? innerWidth : innerHeight) + 1;
  };

  /** Whether another part of the same layer lies over its middle. */
  const isCovered = (element: Element, { x, y, width, height }: DOMRect) => {
    const stack = document.elementsFromPoint(x + width / 2, y + height / 2);
    const [top] = stack;
    if (!top || !stack.includes(element) || element.contains(top)) return false;
    return !top.closest('.toast, .events-header, thead, .canvas-frame, .svg-tools');
  };

  const root = [...document.querySelectorAll('[role=dialog], [role=menu]')].at(-1) ?? document.body;
  for (const element of [root, ...root.querySelectorAll('*')]) {
    const onDiagram = element.matches('.event-node > button');
    if (!element.checkVisibility({ visibilityProperty: true })) continue;
    if (!onDiagram && element.closest(EXEMPT)) continue;
    const box = element.getBoundingClientRect();
    const style = getComputedStyle(element);
    if (element.matches(TARGETS)) {
      const reach = reachOf(element);
      if (Math.min(...reach) < least - 0.5) report(element, `is ${reach.map(Math.round).join(' × ')}`);
      if (onDiagram) continue;
      if (isCovered(element, box)) report(element, 'is covered');
    }
    const texts = [...element.childNodes].filter((node) => node instanceof Text && node.data.trim());
    const lines = texts.map((node) => {
      const range = new Range();
      range.selectNode(node);
      return range.getBoundingClientRect();
    });
    for (const part of element.matches(`${TARGETS}, [role=dialog], [role=menu]`) ? [box, ...lines] : lines) {
      const from = part === box ? element.parentElement! : element;
      const floats = part === box && style.position === 'fixed';
      if ((['X', 'Y'] as const).some((axis) => isCutOff(floats ? document.body : from, part, axis)))
        report(element, 'is clipped');
    }
    const wider = element.scrollWidth > element.clientWidth + 1;
    if (!wider || style.display === 'inline') continue;
    if (/auto|scroll/.test(style.overflowX)) {
      if (!element.matches(SCROLLS_SIDEWAYS)) report(element, 'scrolls sideways');
    } else if (style.overflowX === 'visible') {
      if (texts.length > 0) report(element, 'spills out of its box');
    } else if (style.textOverflow === 'ellipsis' && box.width < 48) report(element, 'is too narrow to read');
  }
  const { scrollWidth, scrollHeight } = document.documentElement;
  if (scrollWidth > innerWidth || scrollHeight > innerHeight) found.add('The page scrolls.');
  return [...found];
}

/** Whatever is clipped, covered, overflowing or too small to press, in the top dialog or menu or else the page. */
export function misfits(page: Page): Promise<string[]> {
  return page.evaluate(findMisfits);
}
