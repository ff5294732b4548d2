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
import {
  ErrorCodes,
  getCurrentInstance,
  handleError,
  hasInjectionContext,
  inject,
  type MaybeRefOrGetter,
} from 'vue';
import { APP } from './provider.js';
import {
  findOwner,
  onServer,
  useLifecycle,
  type ComposableOptions,
  type VueOptions,
  type VuePatterns,
} from './use-lifecycle.js';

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

/** Lets the app's `errorHandler`, if it has one, hear of what a handler throws. The broker does too. */
function withErrorHandler(handler: Handler): Handler {
  const owner = findOwner();
  const app =
    getCurrentInstance()?.appContext ?? (hasInjectionContext() ? inject(APP, null) : null);
  const tell = (error: unknown): never => {
    const errorHandler = app?.config.errorHandler;
    if (errorHandler && owner) handleError(error, owner, ErrorCodes.COMPONENT_EVENT_HANDLER);
    else errorHandler?.(error, null, 'useListener');
    throw error;
  };
  return (payload, message) => {
    try {
      const result = handler(payload, message);
      return result instanceof Promise ? result.catch(tell) : result;
    } catch (error) {
      return tell(error);
    }
  };
}

export function useListener(
  broker: MaybeRefOrGetter<Broker>,
  patterns: MaybeRefOrGetter<PatternList>,
  handler: Handler,
  options: ComposableOptions = {},
): void {
  checkHandler(handler);
  const heard = withErrorHandler(handler);
  useLifecycle(Listener, {
    broker,
    patterns,
    options,
    runsUserCode: true,
    server: onServer(),
    prepare: (listener) => listener.adopt(listener.options, heard),
  });
}
