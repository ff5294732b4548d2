import type { Broker, Message, Pattern, Patterns } from '../../broker/index.js';
import { listPatterns, normalize, parsePattern, type PatternList } from '../../broker/seam.js';
import { Clock } from '../../history/clock.js';
import { wallTimeOf, type Envelope } from '../../history/envelope.js';
import { historyOf } from '../../history/history.js';
import { misuse } from '../../support/misuse.js';
import { findServed } from '../served.js';
import type { DehydratedState } from './format.js';

/** The kept messages that match, or all, as plain data. Payloads are shared, not copied. */
export function dehydrate<Topics, Wanted extends Pattern<Topics>>(
  broker: Broker<Topics>,
  patterns?: Patterns<NoInfer<Topics>, Wanted>,
): DehydratedState;
export function dehydrate(broker: Broker, given: PatternList = '/'): DehydratedState {
  const history = historyOf(broker);
  const { seam } = history;
  const patterns = listPatterns(given).filter((pattern) => typeof pattern !== 'symbol');
  misuse?.patterns(seam, patterns);
  if (!seam.options.backlog) misuse?.nothingToDehydrate(seam);
  const served = findServed(seam);
  const seal = (message: Message): Envelope | undefined =>
    served ? served.present(message) : history.seal(message);
  const envelopes = (patterns.length ? seam.backlog.read(patterns) : []).flatMap(
    (message) => (typeof message.topic !== 'symbol' && seal(message)) || [],
  );
  const filled = new Set(envelopes.map(({ topic }) => normalize(topic)));
  const empty = patterns.filter(
    (pattern) => pattern !== '/' && !parsePattern(pattern).includes('*') && !filled.has(pattern),
  );
  return {
    version: 1,
    origin: history.origin,
    // Not the broker's clock: a peer may have put that ahead, and states of two brokers are compared.
    time: new Clock().next(),
    messages: envelopes.map(write),
    ...(empty.length > 0 && { empty }),
    ...(served && { cursor: served.cursor(patterns) }),
  };
}

function write(envelope: Envelope): DehydratedState['messages'][number] {
  const { topic, payload, sender, origin, sequence, time, place } = envelope;
  return {
    topic,
    payload,
    ...(sender && { sender }),
    age: Math.max(Date.now() - wallTimeOf(envelope), 0),
    ...(place && { stamp: { origin, sequence, time, place: { ...place } } }),
  };
}
