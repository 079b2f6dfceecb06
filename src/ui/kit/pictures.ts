// Turns one of our own drawings into a file's content, or puts it on the clipboard.
import type { Figure } from '../../diagram/svg';
import { element } from '../../diagram/svg/markup';
import { InputError, messageOf } from '../../model/errors';

/** Browsers fail, some of them silently, on a canvas past these sizes. */
const MOST_PIXELS_ACROSS = 16_384;
const MOST_PIXELS = 100_000_000;
const SHARPEST_SCALE = 2;
const LEAST_SCALE = 0.8;

/** The text of an A4 page, in CSS pixels. */
const PAGE = { width: 640, height: 900 };
/** Shrunk to less than this, a drawing's text is under 4 points. */
const LEAST_LEGIBLE = 0.5;

export function svgBlob(svg: string): Blob {
  return new Blob([svg], { type: 'image/svg+xml' });
}

/** Nothing where the text would come out too small to read. */
export function pngScale({ width, height }: Figure): number | undefined {
  const scale = Math.min(
    SHARPEST_SCALE,
    MOST_PIXELS_ACROSS / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  return scale >= LEAST_SCALE ? scale : undefined;
}

export const TOO_LARGE_FOR_PNG = 'This is too large for a readable PNG. Export a branch, an SVG, or sheets.';

export async function pngBlob(figure: Figure): Promise<Blob> {
  const scale = pngScale(figure);
  if (scale === undefined) throw new InputError(TOO_LARGE_FOR_PNG);
  const image = new Image();
  image.src = URL.createObjectURL(svgBlob(figure.svg));
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(Math.floor(figure.width * scale), Math.floor(figure.height * scale));
    canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: 'image/png' });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** An HTML image, which tells a word processor at what size to show the PNG. */
async function htmlBlob(png: Blob, { width, height }: Figure, alt: string): Promise<Blob> {
  const src = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve(reader.result as string));
    reader.addEventListener('error', () => reject(reader.error));
    reader.readAsDataURL(png);
  });
  const scale = Math.min(1, PAGE.width / width, PAGE.height / height);
  const size = { width: Math.round(width * scale), height: Math.round(height * scale) };
  return new Blob([element('img', { src, alt, ...size })], { type: 'text/html' });
}

export interface Copying {
  readonly tone: 'success' | 'warning' | 'error';
  readonly text: string;
}

export const TOO_LARGE_TO_COPY: Copying = {
  tone: 'error',
  text: 'This is too large to copy as a readable picture. Copy a smaller part of it, such as a branch or one sheet.',
};

const notCopied = (why: string): Copying => ({
  tone: 'error',
  text: `${why} Export a file, and insert that instead.`,
});

/** Gives what to tell the user. `description` is the picture's alternative text. */
export async function copyPicture(figure: Figure, description: string): Promise<Copying> {
  if (pngScale(figure) === undefined) return TOO_LARGE_TO_COPY;
  if (typeof ClipboardItem === 'undefined' || !navigator.clipboard)
    return notCopied('This browser does not let this page copy pictures.');
  // The item is given promises, since Safari refuses a write that does not follow the click at once.
  const png = pngBlob(figure);
  const forms: Record<string, Promise<Blob>> = {
    'image/png': png,
    'text/html': png.then((blob) => htmlBlob(blob, figure, description)),
  };
  if (ClipboardItem.supports?.('image/svg+xml'))
    forms['image/svg+xml'] = Promise.resolve(svgBlob(figure.svg));
  try {
    await Promise.all([...Object.values(forms), navigator.clipboard.write([new ClipboardItem(forms)])]);
  } catch (error) {
    const refused = error instanceof DOMException && error.name === 'NotAllowedError';
    return notCopied(
      refused
        ? 'The browser refused access to the clipboard.'
        : `The picture could not be copied: ${messageOf(error)}`,
    );
  }
  const [long, short] = [Math.max(figure.width, figure.height), Math.min(figure.width, figure.height)];
  return Math.min(PAGE.height / long, PAGE.width / short) < LEAST_LEGIBLE
    ? {
        tone: 'warning',
        text: 'Copied, but its text will be hard to read on an A4 page. A smaller part will read better.',
      }
    : { tone: 'success', text: 'Copied as a picture. Paste it into your document.' };
}
