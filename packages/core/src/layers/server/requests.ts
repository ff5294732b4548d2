// Reads what a client sends, and trusts none of it.
import type { Topic } from '../../broker/index.js';
import { normalize } from '../../broker/seam.js';
import { isRecord } from '../../support/records.js';
import { parseJson } from '../encoding.js';
import {
  VERSION,
  type Cursor,
  type ListenRequest,
  type Name,
  type Position,
  type Submission,
} from '../protocol.js';
import { Refusal } from './answers.js';
import type { FullLimits } from './limits.js';

const MAX_SUBMISSIONS = 1000;
const MAX_CURSORS = 16;
const MAX_STREAMS = 64;
const SEGMENTS_PER_PATTERN = 8;
const MAX_KEY = 512;

const malformed = (what: string): Refusal => new Refusal(400, 'invalid-frame', what);
const tooMuch = (what: string): Refusal => new Refusal(413, 'invalid-frame', what);

/** The refusals that need no look at the body, and no call of `authorize`. */
export function checkHead({ method, headers }: Request, limits: FullLimits): void {
  if (method === 'GET') return;
  if (method !== 'POST') throw new Refusal(405, 'invalid-frame', 'the method is not GET or POST');
  // No form can send this type, and a script on another site must ask first.
  if (!/^application\/json\s*(;|$)/i.test(headers.get('content-type') ?? '')) {
    throw new Refusal(415, 'invalid-frame', 'the content type is not application/json');
  }
  if (Number(headers.get('content-length')) > limits.body) throw overlong(limits);
}

const overlong = ({ body }: FullLimits): Refusal => tooMuch(`the body has over ${body} bytes`);

async function readBody(request: Request, limits: FullLimits): Promise<string> {
  const reader = request.body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  for (let bytes = 0; reader;) {
    const { done, value } = await reader.read().catch(() => {
      throw malformed('the body was cut off');
    });
    if (done) break;
    // Not cancelled: some adapters would drop the connection, and the refusal with it.
    if ((bytes += value.length) > limits.body) throw overlong(limits);
    text += decoder.decode(value, { stream: true });
  }
  return text + decoder.decode();
}

function readList(what: string, list: unknown, max: number): unknown[] {
  if (!Array.isArray(list)) throw malformed(`its ${what} are not a list`);
  if (list.length > max) throw tooMuch(`it has over ${max} ${what}`);
  return list;
}

function readPatterns(list: unknown, max: number): Name[] {
  const patterns = readList('patterns', list, max);
  try {
    return patterns.map((pattern) => normalize(pattern as Topic) as Name);
  } catch (cause) {
    throw new Refusal(400, 'invalid-topic', (cause as Error).message);
  }
}

function readCursor(cursor: unknown): Cursor {
  const { patterns, position, page } = Object(cursor) as Record<string, unknown>;
  const times = isRecord(position) ? Object.values(position) : [NaN];
  if (times.length > MAX_STREAMS || !times.every(Number.isSafeInteger)) {
    throw malformed('a cursor has no valid position');
  }
  return {
    patterns: readPatterns(patterns, Infinity),
    position: position as Position,
    page: page === true,
  };
}

const countSegments = (patterns: readonly Name[]): number =>
  patterns.reduce((sum: number, each) => sum + `${each}`.split('/').length, 0);

/** Each segment costs memory for as long as the stream lasts, and time when it opens. */
function readListening(
  patterns: unknown,
  list: unknown,
  limits: FullLimits,
): Omit<ListenRequest, 'handover'> {
  const most = Math.max(SEGMENTS_PER_PATTERN * limits.patterns, 64);
  const listen = readPatterns(patterns, limits.patterns);
  if (countSegments(listen) > most) throw tooMuch(`its patterns have over ${most} segments`);
  let room = 2 * most;
  const cursors = readList('cursors', list, MAX_CURSORS)
    .map(readCursor)
    // Without its cursor a pattern is sent as history.
    .filter((cursor) => (room -= countSegments(cursor.patterns)) >= 0);
  return { listen, cursors };
}

function readSubmission(submission: unknown): Submission {
  const { key, sequence, age = 0, topic, payload } = Object(submission) as Record<string, unknown>;
  if (typeof key !== 'string' || !key || key.length > MAX_KEY) {
    throw malformed(`a message has no key of 1 to ${MAX_KEY} characters`);
  }
  if (!Number.isSafeInteger(sequence) || !Number.isFinite(age)) {
    throw malformed('a message has no valid sequence or age');
  }
  return { key, sequence, age, topic, payload } as Submission;
}

/** What a request asks for. Topics and payloads of submissions are left to be checked one by one. */
export async function readRequest(
  request: Request,
  limits: FullLimits,
): Promise<ListenRequest | Submission[]> {
  const isGet = request.method === 'GET';
  const text = isGet
    ? new URL(request.url).searchParams.get('belfry')
    : await readBody(request, limits);
  let parsed: unknown;
  try {
    parsed = parseJson(text ?? '');
  } catch {
    throw malformed(isGet ? 'the parameter "belfry" is not JSON' : 'the body is not JSON');
  }
  const fields = Object(parsed) as Record<string, unknown>;
  const { belfry, listen, cursors = [], handover, messages } = fields;
  if (typeof belfry === 'number' && belfry > VERSION) {
    throw new Refusal(400, 'newer-version', `update Belfry on the server to version ${belfry}`);
  }
  if (belfry !== VERSION) throw malformed('it has no version');
  if (!isGet && listen === undefined) {
    return readList('messages', messages, MAX_SUBMISSIONS).map(readSubmission);
  }
  return { ...readListening(listen, cursors, limits), handover: handover === true };
}
