import { misuse } from '../../support/misuse.js';
import { copyOptions, NO_OPTIONS } from '../../support/options.js';
import { createMessage } from '../backlog/snapshot.js';
import type { Message, Topic } from '../topics/types.js';
import type { Failure, FailureCode, PublishAndWaitOptions, Receipt } from '../types.js';
import type { Context } from './context.js';
import { PendingReceipt } from './receipt.js';
import type { Recipient } from './recipient.js';

type Options = PublishAndWaitOptions;

export interface Publisher {
  publish: (topic: Topic, payload?: unknown, options?: Options) => boolean;
  publishAndWait: (topic: Topic, payload?: unknown, options?: Options) => Promise<Receipt>;
  /** Publishes a message that has its id. */
  send: (message: Message, options?: Options, receipt?: PendingReceipt) => boolean;
}

export function createPublisher(context: Context): Publisher {
  const { turns, backlog, expiry } = context;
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
  function deliver(message: Message, options: Options, receipt?: PendingReceipt): boolean {
    const { to, signal } = options;
    const node = resolve(message.topic);
    let route = to ? node.route!.filter((subscriber) => subscriber.id === to) : node.route!;
    if (receipt && signal?.aborted) {
      return refuse('aborted', message, receipt, { cause: signal.reason });
    }
    if (!route.length) {
      if (to) return refuse('unknown-subscriber', message, receipt, { subscriberId: to });
      if (options.requireSubscriber) return refuse('no-subscribers', message, receipt);
    }
    expiry?.start(message);
    const admission = context.admit?.(message) ?? 'new';
    if (expiry?.expired(message) || admission === 'gone') {
      route = route.filter(({ hook }) => !hook?.refresh);
    } else if (admission === 'new' && !to) {
      if (context.admit) backlog.place(node, [message]);
      else if (keeps) backlog.append(node, message);
    }
    context.publisher = receipt;
    if (context.observers.length) context.emit({ type: 'publish', message, ...(to && { to }) });
    backlog.trim();
    if (receipt || message.id <= 0) {
      // History that now comes live must pass by those to whom it was replayed.
      for (const subscriber of route) subscriber.offer(message, receipt);
    } else fanOut(route, message);
    context.publisher = undefined;
    receipt?.settle();
    return true;
  }

  function send(
    message: Message,
    options: Options = NO_OPTIONS,
    receipt?: PendingReceipt,
  ): boolean {
    if (context.state !== 'open') return refuse('closed', message, receipt);
    if (turns.looping()) return refuse('loop', message, receipt);
    let accepted = true;
    turns.later(() => (accepted = deliver(message, options, receipt)));
    return accepted;
  }

  function prepare(topic: Topic, payload: unknown, given?: Options): [Message, Options] {
    const options = copyOptions(given);
    misuse?.options(context, 'publish', given);
    return [createMessage(++context.lastId, topic, payload, options.sender), options];
  }

  return {
    send,
    publish(topic, payload, options) {
      const node = resolve(topic);
      const watched = expiry || context.observers.length;
      if (options !== undefined || turns.busy || watched || context.state !== 'open') {
        return send(...prepare(topic, payload, options));
      }
      // What `send` does for the plainest publish, with the message as the only allocation.
      const message: Message = { id: ++context.lastId, topic, payload };
      const route = node.route!;
      turns.busy = true;
      try {
        if (keeps) {
          backlog.append(node, message);
          backlog.trim();
        }
        fanOut(route, message);
      } finally {
        turns.end();
      }
      return true;
    },
    publishAndWait(topic, payload, given) {
      resolve(topic);
      const [message, options] = prepare(topic, payload, given);
      return new Promise((done) => send(message, options, new PendingReceipt(options, done)));
    },
  };
}

/** Calls each plain handler itself, and offers the message to the other subscribers. */
function fanOut(route: readonly Recipient[], message: Message): void {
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
