import type { Message, Topic } from '../broker/index.js';
import type { BrokerEvent, Failure } from '../broker/index.js';
import { preview } from './preview.js';

const MAX_MESSAGES = 1000;
const MAX_FAILURES = 100;
const MAX_TOPICS = 2000;

/** A message as text, taken when it was published. The inspector holds on to no payload. */
export interface MessageLine {
  readonly id: number;
  readonly time: number;
  readonly topic: string;
  readonly payload: string;
  readonly from: string;
  readonly to: string;
}

export interface FailureLine extends MessageLine {
  readonly code: string;
  readonly cause: string;
}

/** A topic as text. A number gets a sign, to tell it from the same digits in a string. */
export const label = (topic: Topic): string =>
  typeof topic === 'number' ? `#${topic}` : String(topic);

const toLine = ({ id, topic, payload, sender = '' }: Message, to = ''): MessageLine => ({
  id,
  time: Date.now(),
  topic: label(topic),
  payload: payload === undefined ? '' : preview(payload),
  from: sender.slice(0, 80),
  to,
});

/** Appends to a list, and trims it in batches to between its limit and twice that. */
function append<Line>(lines: Line[], line: Line, limit: number): void {
  if (lines.push(line) >= 2 * limit) lines.splice(0, limit);
}

/** Keeps the recent past of a broker, in bounded memory. */
export class Recorder {
  readonly messages: MessageLine[] = [];
  readonly failures: FailureLine[] = [];
  messageCount = 0;
  failureCount = 0;
  /** Messages a second over the last full interval: by topic, and in all. */
  rates = new Map<Topic, number>();
  rate = 0;
  #counts = new Map<Topic, number>();
  #countedFrom = 0;
  #since = Date.now();

  record(event: BrokerEvent): void {
    if (event.type === 'publish') this.#recordMessage(event.message, event.to);
    else if (event.type === 'failure') this.#recordFailure(event.failure);
  }

  /** Ends the interval that rates are measured over, if it has lasted a second. */
  measure(): void {
    const seconds = (Date.now() - this.#since) / 1000;
    if (seconds < 1) return;
    // Quiet topics stay listed, as far as there is room.
    const quiet = [...this.rates.keys()].slice(0, MAX_TOPICS - this.#counts.size);
    this.rates = new Map(quiet.map((topic) => [topic, 0]));
    for (const [topic, count] of this.#counts) this.rates.set(topic, count / seconds);
    this.rate = (this.messageCount - this.#countedFrom) / seconds;
    this.#counts = new Map();
    this.#countedFrom = this.messageCount;
    this.#since = Date.now();
  }

  #recordMessage(message: Message, to: string | undefined): void {
    this.messageCount++;
    append(this.messages, toLine(message, to), MAX_MESSAGES);
    const count = this.#counts.get(message.topic) ?? 0;
    if (count || this.#counts.size < MAX_TOPICS) this.#counts.set(message.topic, count + 1);
    if (this.rates.size < MAX_TOPICS && !this.rates.has(message.topic))
      this.rates.set(message.topic, 0);
  }

  #recordFailure({ code, message, subscriberId, cause }: Failure): void {
    this.failureCount++;
    const line = {
      ...toLine(message, subscriberId),
      code,
      cause: cause === undefined ? '' : preview(cause),
    };
    append(this.failures, line, MAX_FAILURES);
  }
}
