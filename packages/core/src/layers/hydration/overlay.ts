import { createBroker, type Broker, type Message, type Topic } from '../../broker/index.js';
import { normalize, seamOf, type PatternList } from '../../broker/seam.js';
import { keyOf, type Envelope } from '../../history/envelope.js';
import { filledOf, type Fillings } from './filled.js';
import { readState, type DehydratedState } from './format.js';

/** A stand-in broker with the matching backlog as it would be, unless that would not change. */
export type Overlay = (patterns: PatternList, exact?: boolean) => Broker | undefined;

/** A broker that holds just these messages, in this order. */
function createStandIn(messages: Message[]): Broker {
  const broker = createBroker({ backlog: Infinity, maxBacklog: Infinity });
  const { backlog, insert } = seamOf(broker);
  const ranks = new Map(messages.map((message, n) => [message, n]));
  backlog.compare = (a, b) => ranks.get(a)! - ranks.get(b)!;
  insert(messages);
  return broker;
}

/**
 * What hydrating these states in turn would show, with no change to the broker. React may throw a
 * render away, and may not update other components from one.
 */
export function createOverlay(broker: Broker, states: readonly DehydratedState[]): Overlay {
  const filled = filledOf(broker);
  const { history } = filled;
  const { seam } = history;
  const news: Fillings = new Map();
  const batches = states.map((state) => {
    const envelopes = readState(state);
    filled.news(state, envelopes).forEach((filling, topic) => {
      if (filling.time > (news.get(topic)?.time ?? 0)) news.set(topic, filling);
    });
    return envelopes;
  });
  const isReplaced = filled.replacedBy(news);
  const isFresh = (each: Envelope): boolean => !history.has(each) && !history.removals.cover(each);
  // They get the ids that hydrating will give them, so that a list keyed by id keeps its elements.
  const distinct = new Map(
    batches.reverse().flatMap((batch) => batch.map((each) => [keyOf(each), each])),
  );
  const incoming = filled.incoming(news, [...distinct.values()]).filter(isFresh);
  const firstId = seam.firstId - incoming.length;
  const envelopeOf = ({ id }: Message): Envelope => incoming[id - firstId]!;
  // A broker of their own finds a hook's share quickly, however many rows the page has.
  const index = seamOf(
    createStandIn(
      incoming.map(({ topic, payload, sender }, n) => ({
        id: firstId + n,
        topic,
        payload,
        ...(sender && { sender }),
      })),
    ),
  ).backlog;

  function precedes(envelope: Envelope, kept: Message): boolean {
    if (typeof kept.topic === 'symbol') return true;
    const { place, time } = history.seal(kept);
    if (!envelope.place) return !!place || envelope.time < time;
    if (!place) return kept.id > 0;
    const by = place.stream === envelope.place.stream ? 'sequence' : 'time';
    return envelope.place[by] < place[by];
  }

  function isExpired(message: Message): boolean {
    seam.expiry?.start(message, envelopeOf(message).at);
    return (seam.expiry?.times.get(message)?.[1] ?? Infinity) <= Date.now();
  }

  function withinLimits(messages: Message[]): Message[] {
    const room = new Map<Topic, number>();
    const fits = (message: Message): boolean => {
      const topic = normalize(message.topic);
      const left = room.get(topic) ?? seam.backlog.limitOf(topic);
      room.set(topic, left - 1);
      return left > 0;
    };
    return messages.reverse().filter(fits).reverse();
  }

  const timeOf = (message: Message): number =>
    envelopeOf(message).place?.time ?? envelopeOf(message).time;

  return (patterns, exact) => {
    const backlog = seam.backlog.read(patterns, exact);
    const staying = backlog.filter((message) => !isReplaced(message));
    const coming = index
      .read(patterns, exact)
      .filter((message) => isFresh(envelopeOf(message)) && !isExpired(message));
    if (!coming.length && staying.length === backlog.length) return undefined;
    if (states.length > 1) coming.sort((a, b) => timeOf(a) - timeOf(b));
    const merged: Message[] = [];
    let next = 0;
    for (const kept of staying) {
      while (coming[next] && precedes(envelopeOf(coming[next]!), kept))
        merged.push(coming[next++]!);
      merged.push(kept);
    }
    return createStandIn(withinLimits(merged.concat(coming.slice(next))));
  };
}
