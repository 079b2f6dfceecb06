// What is in the browser's database. Every later release must read it: to change it, add an upgrade
// below, and freeze a sample of the new layout in `samples/`.
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { Sealed } from './sealed';

/** What the list of models shows, so that listing reads no text. */
export interface ModelEntry {
  readonly id: string;
  /** Tells this save from every other, in any tab. */
  readonly stamp: string;
  readonly title: string;
  /** Where it came from, such as a file's name. */
  readonly source: string;
  readonly events: number;
  readonly savedAt: number;
  readonly size: number;
  readonly checksum: number;
}

export interface Snapshot {
  readonly model: string;
  readonly id: string;
  /** Only automatic ones are thinned out. A damaged one is an autosave that could not be read. */
  readonly kind: 'automatic' | 'named' | 'replaced' | 'damaged';
  readonly name: string;
  readonly events: number;
  /** When the model was in this state. */
  readonly savedAt: number;
  readonly size: number;
}

/** The latest text is stored twice, as browsers keep long values in files that can go missing one by one. */
export const COPIES = ['current', 'spare'] as const;

interface Layout extends DBSchema {
  models: { key: string; value: ModelEntry };
  snapshots: { key: [model: string, id: string]; value: Snapshot };
  /** The text of a `.faultline` file, under one of `COPIES` or a snapshot's id. */
  texts: { key: [model: string, slot: string]; value: Sealed };
}

type Database = IDBPDatabase<Layout>;

/** The first makes version 1, the second turns that into version 2, and so on. */
const UPGRADES: readonly ((database: Database) => void)[] = [
  (database) => {
    database.createObjectStore('models', { keyPath: 'id' });
    database.createObjectStore('snapshots', { keyPath: ['model', 'id'] });
    database.createObjectStore('texts');
  },
];

/** Opening can wait for ever, as on a frozen tab that holds an older version open. */
const PATIENCE = 10_000;

let connection: Promise<Database> | undefined;

async function connect(): Promise<Database> {
  const forget = (): void => void (connection = undefined);
  const opening: Promise<Database> = openDB<Layout>('faultline', UPGRADES.length, {
    upgrade: (database, from) => UPGRADES.slice(from).forEach((upgrade) => upgrade(database)),
    blocking: () => {
      forget();
      void opening.then((database) => database.close());
    },
    terminated: forget,
  });
  const silence = new Promise<never>((_, reject) =>
    setTimeout(() => reject(new Error('It does not answer.')), PATIENCE),
  );
  return Promise.race([opening, silence]);
}

export function openDatabase(): Promise<Database> {
  connection ??= connect().catch((error: unknown) => {
    connection = undefined;
    throw error;
  });
  return connection;
}

/** Every key that belongs to a model. A list sorts after any text. */
export function keysOf(model: string): IDBKeyRange {
  return IDBKeyRange.bound([model], [model, []]);
}

type Writing = ReturnType<typeof begin>;

function begin(database: Database) {
  return database.transaction(['models', 'snapshots', 'texts'], 'readwrite', { durability: 'strict' });
}

/** Makes all of the writes or none, and ends only when they are on disk. */
export async function write<T>(act: (transaction: Writing) => Promise<T>): Promise<T> {
  const transaction = begin(await openDatabase());
  const acting = act(transaction).catch((error: unknown) => {
    // An error that was thrown, unlike a request that failed, would leave the earlier writes standing.
    if (!transaction.error) transaction.abort();
    throw transaction.error ?? error;
  });
  const [result] = await Promise.all([acting, transaction.done]);
  return result;
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function newId(): string {
  return [...crypto.getRandomValues(new BigUint64Array(2))].map((part) => part.toString(36)).join('-');
}
