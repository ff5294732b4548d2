import { createMessage } from '../backlog/snapshot.js';
import { copyOptions } from '../options.js';
import type { Message, Topic } from '../topics/types.js';
import type { Failure, FailureCode, PublishAndWaitOptions, Receipt } from '../types.js';
import type { Hub } from './hub.js';
import { Ticket } from './receipt.js';
import type { Subscriber } from './subscriber.js';

export interface Publisher {
  publish: (topic: Topic, payload?: unknown, options?: PublishAndWaitOptions) => boolean;
  publishAndWait: (
    topic: Topic,
    payload?: unknown,
    options?: PublishAndWaitOptions,
  ) => Promise<Receipt>;
}

export function createPublisher(hub: Hub): Publisher {
  const { turns, backlog } = hub;
  const { resolve } = hub.tree;
  const keeps = !!hub.options.backlog;
  let refusing = false;

  function refuse(code: FailureCode, message: Message, ticket?: Ticket, extra?: object): false {
    const failure: Failure = { code, message, taken: false, ...extra };
    const firstLoop = code === 'loop' && !turns.looped;
    turns.looped ||= firstLoop;
    if (code === 'closed' && hub.state === 'draining') hub.refused.push(failure);
    ticket?.settle(failure);
    // An `onError` that publishes would be refused, and called again, without end.
    if (!refusing) {
      turns.now(() => {
        refusing = true;
        hub.report(failure, firstLoop && 'error');
        refusing = false;
      });
    }
    return false;
  }

  /** A message's turn: it finds its subscribers, enters the backlog and goes out. */
  function deliver(message: Message, options: PublishAndWaitOptions, ticket?: Ticket): boolean {
    const { to, signal } = options;
    const node = resolve(message.topic);
    const route = to ? node.route!.filter((subscriber) => subscriber.id === to) : node.route!;
    if (ticket && signal?.aborted) {
      return refuse('aborted', message, ticket, { cause: signal.reason });
    }
    if (!route.length) {
      if (to) return refuse('unknown-subscriber', message, ticket, { subscriberId: to });
      if (options.requireSubscriber) return refuse('no-subscribers', message, ticket);
    }
    if (keeps && !to) backlog.keep(node, message);
    if (hub.observers.length) hub.emit({ type: 'publish', message, ...(to && { to }) });
    if (keeps) backlog.trim();
    if (ticket) {
      if (options.until === 'acked') hub.awaitedId = message.id;
      for (const subscriber of route) subscriber.offer(message, ticket);
      ticket.settle();
    } else fanOut(route, message);
    return true;
  }

  function send(
    topic: Topic,
    payload: unknown,
    options: PublishAndWaitOptions,
    ticket?: Ticket,
  ): boolean {
    const message = createMessage(++hub.lastId, topic, payload, options.sender);
    if (hub.state !== 'open') return refuse('closed', message, ticket);
    if (turns.looping()) return refuse('loop', message, ticket);
    let accepted = true;
    turns.later(() => (accepted = deliver(message, options, ticket)));
    return accepted;
  }

  return {
    publish(topic, payload, options) {
      const node = resolve(topic);
      if (options !== undefined || turns.busy || hub.observers.length || hub.state !== 'open') {
        return send(topic, payload, copyOptions(options));
      }
      // What `send` does for the plainest publish, with the message as the only allocation.
      const message: Message = { id: ++hub.lastId, topic, payload };
      const route = node.route!;
      turns.busy = true;
      try {
        if (keeps && backlog.keep(node, message)) backlog.trim();
        fanOut(route, message);
      } finally {
        turns.end();
      }
      return true;
    },
    publishAndWait(topic, payload, given) {
      resolve(topic);
      const options = copyOptions(given);
      return new Promise((done) => send(topic, payload, options, new Ticket(options, done)));
    },
  };
}

/** Calls each plain handler itself, and offers the message to the other subscribers. */
function fanOut(route: readonly Subscriber[], message: Message): void {
  const { payload } = message;
  for (let index = 0; index < route.length; index++) {
    const subscriber = route[index]!;
    const { direct } = subscriber;
    if (direct === undefined) subscriber.offer(message);
    else {
      try {
        const result = direct(payload, message);
        if (result !== undefined) subscriber.returned(message, result);
      } catch (error) {
        subscriber.threw(message, error);
      }
    }
  }
}
