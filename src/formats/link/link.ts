// A model in the fragment of an address: `#share=VERSION.DATA.CHECKSUM`. See docs/sharing.md.
import { deflateSync, Inflate, strToU8 } from 'fflate';
import { z } from 'zod';
import { InputError } from '../../model/errors';
import { hashText } from '../../model/hash';
import type { Model } from '../../model/types';
import { TOOL_VERSION } from '../../model/version';
import { counted } from '../../model/words';
import { readFaultline } from '../faultline/read';
import { writeFaultline } from '../faultline/write';
import { FILE_LIMIT, MAX_FILE_BYTES } from '../limits';
import { LINK_START, MOST_LINK_CHARACTERS, type LinkedViolation } from './fragment';

/** A change to the link's layout takes a new number, and a frozen sample in `samples/`. */
const LINK_VERSION = 1;

const CHECKSUM_LENGTH = 8;

/** Deflate packs a thousandfold at most, so one piece unpacks to 4 MB or less. */
const PIECE = 4096;

export interface Shared {
  readonly model: Model;
  readonly violation?: LinkedViolation | undefined;
}

/** The first line of the data. The `.faultline` file follows it. */
const headSchema = z.object({
  violation: z
    .object({
      goal: z.string(),
      fault: z.string().nullable(),
      conflicts: z.array(z.string()),
      latent: z.array(z.string()).optional(),
    })
    .optional(),
});

const checksumOf = (data: string): string => hashText(data).slice(0, CHECKSUM_LENGTH);

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
}

/** The fragment for these bytes, however long it is. */
export function packLink(bytes: Uint8Array): string {
  const data = toBase64Url(deflateSync(bytes, { level: 9 }));
  return `${LINK_START}=${LINK_VERSION}.${data}.${checksumOf(data)}`;
}

/** Gives the fragment, with its `#`. */
export function writeLink({ model, violation }: Shared): string {
  const tooLarge = (why: string): InputError => new InputError(`This model is too large for a link: ${why}.`);
  const bytes = strToU8(`${JSON.stringify({ violation })}\n${writeFaultline(model)}`);
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge(`it is over ${FILE_LIMIT}, which no link unpacks to`);
  const fragment = packLink(bytes);
  if (fragment.length <= MOST_LINK_CHARACTERS) return fragment;
  throw tooLarge(
    `it needs ${counted(fragment.length, 'character')}, and the limit is ${MOST_LINK_CHARACTERS.toLocaleString('en-US')}`,
  );
}

const ASK_AGAIN = 'Ask for the link again, or for the model as a file.';

const damaged = (): InputError =>
  new InputError(`This link is damaged: it was changed on its way. ${ASK_AGAIN}`);

function dataOf(fragment: string): string {
  // Mail breaks long lines and escapes signs, and the sentence round a link can leave its punctuation on it.
  const text = fragment
    .replace(/%[0-7][\da-f]/gi, (escape) => decodeURIComponent(escape))
    .replace(/\s/g, '')
    .slice(LINK_START.length + 1);
  const [version = '', data = '', end = ''] = text.split('.');
  if (/^\d{1,9}$/.test(version) && Number(version) > LINK_VERSION)
    throw new InputError(
      `This link is from a newer Faultline than this one, which is ${TOOL_VERSION}. Update Faultline to open it.`,
    );
  if (end.length < CHECKSUM_LENGTH)
    throw new InputError(
      `This link is cut short: its end is missing. Some mail and chat programs cut long links. ${ASK_AGAIN}`,
    );
  if (version !== String(LINK_VERSION) || !end.startsWith(checksumOf(data))) throw damaged();
  return data;
}

/** Stops as soon as the limit is passed. */
function unpack(packed: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, size] = ['', 0];
  const stream = new Inflate((bytes, isLast) => {
    size += bytes.length;
    if (size > MAX_FILE_BYTES)
      throw new InputError(`This link unpacks to over ${FILE_LIMIT}, which is the limit for a model.`);
    text += decoder.decode(bytes, { stream: !isLast });
  });
  for (let at = 0; at < packed.length; at += PIECE)
    stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  return text;
}

function partsOf(data: string): z.infer<typeof headSchema> & { readonly file: string } {
  try {
    const text = unpack(fromBase64Url(data));
    const end = text.indexOf('\n') + 1;
    return { ...headSchema.parse(JSON.parse(text.slice(0, end))), file: text.slice(end) };
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}

export function readLink(fragment: string): Shared {
  const { violation, file } = partsOf(dataOf(fragment));
  try {
    return { model: readFaultline(file), violation };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`The model in this link cannot be opened. ${error.message}`);
  }
}
