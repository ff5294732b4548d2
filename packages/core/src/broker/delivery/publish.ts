import { createMessage } from '../backlog/snapshot.js';
import { copyOptions } from '../../support/options.js';
import type { Message, Topic } from '../topics/types.js';
import type { Failure, FailureCode, PublishAndWaitOptions, Receipt } from '../types.js';
import type { Context } from './context.js';
import { PendingReceipt } from './receipt.js';
import type { Subscriber } from './subscriber.js';

export interface Publisher {
  publish: (topic: Topic, payload?: unknown, options?: PublishAndWaitOptions) => boolean;
  publishAndWait: (
    topic: Topic,
    payload?: unknown,
    options?: PublishAndWaitOptions,
  ) => Promise<Receipt>;
}

export function createPublisher(context: Context): Publisher {
  const { turns, backlog } = context;
  const { resolve } = context.tree;
  const keeps = !!context.options.backlog;
  let refusing = false;

  function refuse(
    code: FailureCode,
    message: Message,
    receipt?: PendingReceipt,
    extra?: object,
  ): false {
    const failure: Failure = { code, message, taken: false, ...extra };
    const firstLoop = code === 'loop' && !turns.looped;
    turns.looped ||= firstLoop;
    if (code === 'closed' && context.state === 'draining') context.refused.push(failure);
    receipt?.settle(failure);
    // An `onError` that publishes would be refused, and called again, without end.
    if (!refusing) {
      turns.now(() => {
        refusing = true;
        context.report(failure, firstLoop && 'error');
        refusing = false;
      });
    }
    return false;
  }

  /** A message's turn: it finds its subscribers, enters the backlog and goes out. */
  function deliver(
    message: Message,
    options: PublishAndWaitOptions,
    receipt?: PendingReceipt,
  ): boolean {
    const { to, signal } = options;
    const node = resolve(message.topic);
    const route = to ? node.route!.filter((subscriber) => subscriber.id === to) : node.route!;
    if (receipt && signal?.aborted) {
      return refuse('aborted', message, receipt, { cause: signal.reason });
    }
    if (!route.length) {
      if (to) return refuse('unknown-subscriber', message, receipt, { subscriberId: to });
      if (options.requireSubscriber) return refuse('no-subscribers', message, receipt);
    }
    if (keeps && !to) backlog.keep(node, message);
    if (context.observers.length) context.emit({ type: 'publish', message, ...(to && { to }) });
    if (keeps) backlog.trim();
    if (receipt) {
      if (options.until === 'acked') context.awaitedId = message.id;
      for (const subscriber of route) subscriber.offer(message, receipt);
      receipt.settle();
    } else fanOut(route, message);
    return true;
  }

  function send(
    topic: Topic,
    payload: unknown,
    options: PublishAndWaitOptions,
    receipt?: PendingReceipt,
  ): boolean {
    const message = createMessage(++context.lastId, topic, payload, options.sender);
    if (context.state !== 'open') return refuse('closed', message, receipt);
    if (turns.looping()) return refuse('loop', message, receipt);
    let accepted = true;
    turns.later(() => (accepted = deliver(message, options, receipt)));
    return accepted;
  }

  return {
    publish(topic, payload, options) {
      const node = resolve(topic);
      if (
        options !== undefined ||
        turns.busy ||
        context.observers.length ||
        context.state !== 'open'
      ) {
        return send(topic, payload, copyOptions(options));
      }
      // What `send` does for the plainest publish, with the message as the only allocation.
      const message: Message = { id: ++context.lastId, topic, payload };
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
      return new Promise((done) =>
        send(topic, payload, options, new PendingReceipt(options, done)),
      );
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
