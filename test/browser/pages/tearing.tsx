/* oxlint-disable react/globals, react/purity -- these components are slow on purpose, and say when */
import { createBroker } from '@belfry/core';
import { createBindings } from '@belfry/react';
import { memo, useDeferredValue, useLayoutEffect, useState, useTransition } from 'react';
import { createRoot } from 'react-dom/client';

const broker = createBroker<{ n: number }>({ backlog: 1 });
const { useSubscription } = createBindings(broker);
const root = document.getElementById('root')!;
const shown = () => [...root.querySelectorAll('li')].map((cell) => cell.textContent);
/** For each commit of a cell, how many values were on the page. */
const valuesPerCommit: number[] = [];
let count = 0;
let publishedInMidRender = 0;
let rendering = false;
/** The version that is on its way, and how many cells have rendered it. */
const next = { version: 0, renders: 0 };

/** Publishes four times in each version's render: a microtask runs as soon as React yields. */
function interrupt(version: number) {
  if (version !== next.version || ++next.renders % 5 || next.renders > 20) return;
  queueMicrotask(() => {
    if (rendering) publishedInMidRender++;
    broker.publish('n', ++count);
  });
}

const Cell = memo(function Cell({ deferred, version }: { deferred: boolean; version: number }) {
  const { data } = useSubscription('n', { initial: 0 });
  const lagging = useDeferredValue(data);
  rendering = true;
  interrupt(version);
  for (const end = performance.now() + 2; performance.now() < end;);
  useLayoutEffect(() => {
    rendering = false;
    valuesPerCommit.push(new Set(shown()).size);
  });
  return <li>{deferred ? lagging : data}</li>;
});

function App({ how }: { how: string }) {
  const [version, setVersion] = useState(0);
  const [, startTransition] = useTransition();
  const lagging = useDeferredValue(version);
  const deferred = how === 'useDeferredValue';
  const current = deferred ? lagging : version;
  const advance = () => setVersion(version + 1);
  return (
    <>
      <button onClick={() => (deferred ? advance() : startTransition(advance))}>Next</button>
      <ul data-version={current}>
        {current > 0 &&
          Array.from({ length: 50 }, (_, key) => (
            <Cell key={key} deferred={deferred} version={current} />
          ))}
      </ul>
    </>
  );
}

export const start = (how: string) => createRoot(root).render(<App how={how} />);

/** Starts a concurrent render. */
export function advance() {
  Object.assign(next, { version: next.version + 1, renders: 0 });
  root.querySelector('button')!.click();
}

export const report = () => ({
  most: Math.max(...valuesPerCommit),
  shown: [...new Set(shown())],
  publishedInMidRender,
});
