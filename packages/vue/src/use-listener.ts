import type {
  AckMode,
  Broker,
  Delivered,
  Handler,
  Message,
  MessageOf,
  Pattern,
  SubscribeOptions,
} from '@belfry/core';
import { checkHandler, Listener, type PatternList } from '@belfry/core/internal';
import type { MaybeRefOrGetter } from 'vue';
import {
  useConnection,
  type ComposableOptions,
  type VueOptions,
  type VuePatterns,
} from './use-connection.js';

/** The options of `useListener`: those of `subscribe`, with `replay` off by default. */
export interface UseListenerOptions<
  Received extends Message = Message,
  Exact extends boolean = boolean,
  Ack extends AckMode = AckMode,
>
  extends SubscribeOptions<Received, Exact, Ack>, VueOptions {}

/** The type of `useListener` under a topic map. */
export type UseListener<Topics> = <
  Wanted extends Pattern<Topics>,
  Exact extends boolean = false,
  Ack extends AckMode = 'auto',
>(
  patterns: VuePatterns<Topics, Wanted>,
  handler: NoInfer<Handler<Delivered<MessageOf<Topics, Wanted, Exact>, Ack>>>,
  options?: UseListenerOptions<NoInfer<MessageOf<Topics, Wanted, Exact>>, Exact, Ack>,
) => void;

export function useListener(
  broker: MaybeRefOrGetter<Broker>,
  patterns: MaybeRefOrGetter<PatternList>,
  handler: Handler,
  options: ComposableOptions = {},
): void {
  checkHandler(handler);
  useConnection(broker, patterns, options, {
    kind: Listener,
    runsUserCode: true,
    needsMountHook: true,
    prepare: (listener) => listener.adopt(listener.options, handler),
    show: (listener) => listener.show(),
  });
}
