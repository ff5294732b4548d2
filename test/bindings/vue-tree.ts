import type * as Belfry from '@belfry/vue';
import {
  defineComponent,
  h,
  KeepAlive,
  onMounted,
  onUnmounted,
  onUpdated,
  reactive,
  shallowRef,
  watch,
  type Component,
} from 'vue';
import { childrenOf, textOf, type Props, type Provided, type Spec } from './driver.js';

interface ProbeProps {
  spec: Spec;
  props: Props;
  /** Whether it, or a component above it, pauses while it is hidden. */
  pauses: boolean;
}

/** Turns a spec's arguments into the getters that Vue users write, where they depend on props. */
function withGetters(read: () => [unknown, Record<string, unknown>?], live: boolean, more: object) {
  const [patterns, options] = read();
  if (!live) return [patterns, { ...options, ...more }] as [string, object];
  const getters = {
    enabled: () => read()[1]?.['enabled'],
    resetKey: () => read()[1]?.['resetKey'],
  };
  return [() => read()[0], { ...options, ...getters, ...more }] as unknown as [string, object];
}

/* oxlint-disable react/rules-of-hooks, react/immutability -- these are Vue's composables */
/** Gives a function that turns a spec into vnodes, whose components use these composables. */
export function createTree(belfry: typeof Belfry) {
  const { BrokerProvider, useBroker, useListener, usePublish, useSubscription } = belfry;

  const Probe: Component = defineComponent(
    (own: ProbeProps) => {
      const { spec, pauses } = own;
      const { subscription, listener, forwards } = spec;
      const props = new Proxy({}, { get: (_, key: string) => own.props[key] });
      const pausing = pauses ? { pauseWhenInactive: true } : {};
      const state =
        subscription &&
        reactive(
          useSubscription(
            ...withGetters(() => subscription(props), subscription.length > 0, pausing),
          ),
        );
      const connection =
        spec.connection &&
        reactive(
          spec.connection.length
            ? belfry.useConnectionStatus(() => spec.connection!(props)[0] as string)
            : belfry.useConnectionStatus(...(spec.connection(props) as [string])),
        );
      if (listener) {
        const [patterns, handler, options] = listener(props);
        useListener(patterns, handler, { ...options, ...pausing });
      }
      if (forwards) useListener(forwards[0], usePublish(forwards[1]));
      const publish = spec.publisher && usePublish(...(spec.publisher as []));
      const mirror = shallowRef();
      if (spec.mirrors)
        watch(
          () => state!.data,
          (data) => (mirror.value = data),
          { flush: 'post' },
        );
      const broker = (spec.broker = useBroker());
      onMounted(() => spec.onMount?.(broker));
      onUnmounted(() => spec.onUnmount?.(broker));
      for (const onCommit of [onMounted, onUpdated]) onCommit(() => spec.onCommit?.());
      return () => {
        void mirror.value;
        (spec.renders ??= []).push({
          ...state,
          props: own.props,
          ...(connection && { connection: { ...connection } }),
        } as never);
        if (publish) (spec.publishes ??= []).push(publish as never);
        spec.onRender?.(own.props);
        const text = textOf(spec, state as never);
        const children = childrenOf(spec, state?.data, own.props).map((child) =>
          hideable({ ...child, pauses }),
        );
        return h('span', { title: spec.name }, spec.children ? [text, children] : text);
      };
    },
    { props: ['spec', 'props', 'pauses'] },
  );

  function hideable({ key = 0, spec, props, pauses }: ProbeProps & { key?: number }) {
    const probe = h(Probe, { key, spec, props, pauses: pauses || spec.hide?.as === 'paused' });
    return spec.hide ? h(KeepAlive, { key }, [spec.hide.when(props) ? null : probe]) : probe;
  }

  return (provided: Provided, spec: Spec, props: Props = {}) => {
    const probe = () => hideable({ spec, props, pauses: false });
    return provided ? h(BrokerProvider, provided, probe) : probe();
  };
}
