// The stored forms, which docs/persistence.md describes. All are JSON objects with `belfry: 1`.
import { MAX_CLEARS } from '../../history/clears.js';
import {
  isClear,
  isWithdrawal,
  keyOf,
  MARKER,
  type Clear,
  type Withdrawal,
} from '../../history/envelope.js';
import { parseJson } from '../encoding.js';
import { layerError } from '../errors.js';
import { splitJson } from './split-json.js';
import { compareStored, parseMessage, type StoredMessage } from './stored-message.js';

/** A tab, and how many times it has written the head. */
export type WriteCount = readonly [writer: string, count: number];

/** What one key holds. Each form leaves some of these empty. */
export interface Contents {
  readonly messages: Map<string, StoredMessage>;
  readonly parts: readonly string[];
  /** The latest writer first. The first release writes none, and drops those that it finds. */
  readonly writes: readonly WriteCount[];
  readonly clears: readonly Clear[];
  readonly withdrawals: readonly Withdrawal[];
}

/** What was read from a key. With a `fault`, the contents are what could be saved of it. */
export interface Page extends Contents {
  readonly text: string | undefined;
  readonly fault?: Error | undefined;
}

export const MAX_WRITERS = 16;
export const MAX_WITHDRAWALS = 1000;
const MAX_PARTS = 100_000;
/** Each costs a thrown error, so a reader gives up after this many. */
const MAX_DAMAGED = 10_000;
const MAX_FIELDS = 32;
/** No envelope has fewer characters. */
const SHORTEST = 40;

/**
 * The first release removes a key that has no messages left, which would orphan the parts. It
 * leaves a message that it has not seen, so a head with parts has this one.
 */
const MARKER_TEXT = JSON.stringify({ ...MARKER, time: 0, topic: 'belfry.parts', payload: -1 });
const MARKER_KEY = keyOf(MARKER);

const isPartName = (value: unknown): boolean =>
  typeof value === 'string' && /^\d{1,15}-\w{1,24}$/.test(value);

const isWriteCount = (value: unknown): boolean =>
  Array.isArray(value) && /^string,number$/.test(value.map((each) => typeof each).join());

const LISTS = {
  parts: [isPartName, MAX_PARTS],
  writes: [isWriteCount, MAX_WRITERS],
  clears: [isClear, MAX_CLEARS],
  withdrawals: [isWithdrawal, MAX_WITHDRAWALS],
} as const;

export const emptyPage = (): Page => ({
  text: undefined,
  messages: new Map(),
  parts: [],
  writes: [],
  clears: [],
  withdrawals: [],
});

/** The texts of an object's fields, by name, and whether it had nothing else. */
function splitFields(text: string): [fields: Map<string, string>, whole: boolean] {
  const fields = new Map<string, string>();
  let count = 0;
  const add = (member: string): boolean => {
    const [start, name] = /^"(\w{1,64})"\s*:\s*/.exec(member) ?? [];
    if (start) fields.set(name!, member.slice(start.length));
    return ++count < MAX_FIELDS;
  };
  return [fields, text[0] === '{' && splitJson(text, add) && fields.size === count];
}

/** Reads any of the forms, and never throws. The messages of `previous` are not parsed again. */
export function parsePage(text: string | undefined, previous?: Page): Page {
  const page = { ...emptyPage(), text };
  if (text === undefined) return page;
  // A storage of the user's own may answer with a Buffer, or with anything.
  const [fields, whole] = splitFields(String(text as unknown).trim());
  const version = Number(fields.get('belfry'));
  if (version > 1) {
    const what = `it is of version ${version}, which needs a newer Belfry`;
    return { ...page, fault: layerError('newer-version', what) };
  }
  if (version !== 1 || !(fields.has('messages') || fields.has('clears'))) {
    return { ...page, fault: new Error('it is not a backlog that persist() wrote') };
  }

  let fault = whole ? undefined : new Error('it is cut off or damaged');
  let damaged = 0;
  /** Takes in the good members of a list. */
  function readList(name: string, take: (member: string) => boolean): void {
    const list = fields.get(name) ?? '[]';
    const attempt = (member: string): boolean => {
      try {
        if (!take(member)) fault ??= new Error(`its ${name} are damaged`);
      } catch (cause) {
        fault ??= cause as Error;
        damaged++;
      }
      return damaged < MAX_DAMAGED;
    };
    if (list[0] !== '[' || !splitJson(list, attempt))
      fault ??= new Error(`its ${name} are damaged`);
  }

  const known = new Map([...(previous?.messages.values() ?? [])].map((each) => [each.text, each]));
  readList('messages', (member) => {
    if (member.length < SHORTEST) return false;
    const message = known.get(member) ?? parseMessage(member);
    if (message.key !== MARKER_KEY) page.messages.set(message.key, message);
    return true;
  });
  for (const [name, [isValid, most]] of Object.entries(LISTS)) {
    const list = page[name as keyof typeof LISTS] as unknown[];
    readList(name, (member) => {
      const value = parseJson(member);
      if (!isValid(value) || list.length >= most) throw new Error(`its ${name} are damaged`);
      return !!list.push(value);
    });
  }
  return { ...page, fault };
}

/** A stored backlog: the head, a part, or what was set aside. Only the head has more than messages. */
export function backlogPage(
  given: Iterable<StoredMessage>,
  { parts = [], writes = [] }: Partial<Contents> = {},
): Page {
  const messages = [...given].sort(compareStored);
  const texts = [...(parts.length ? [MARKER_TEXT] : []), ...messages.map(({ text }) => text)];
  const more = Object.entries({ parts, writes })
    .map(([name, list]) => (list.length ? `"${name}":${JSON.stringify(list)},` : ''))
    .join('');
  return {
    ...emptyPage(),
    text: `{"belfry":1,${more}"messages":[${texts.join()}]}`,
    messages: new Map(messages.map((each) => [each.key, each])),
    parts,
    writes,
  };
}

/** The index. With nothing to list, it has no text. */
export function indexPage({ parts, clears, withdrawals }: Contents): Page {
  const lists = { parts, clears, withdrawals };
  const isEmpty = Object.values(lists).every(({ length }) => !length);
  const text = isEmpty ? undefined : JSON.stringify({ belfry: 1, ...lists });
  return { ...emptyPage(), ...lists, text };
}
