import { createBroker } from '@belfry/core';
import { createBindings } from '@belfry/react';
import {
  startTransition,
  useInsertionEffect,
  useLayoutEffect,
  useState,
  ViewTransition,
} from 'react';
import { createRoot } from 'react-dom/client';

// With no backlog, a hook that is not listening cannot catch up.
const broker = createBroker<{ greeting: string }>();
const { useListener, useSubscription } = createBindings(broker);
document.fonts.add(new FontFace('Slow', 'url(/slow.woff2)'));

/** Whether a task ran between the commit's changes to the DOM and its layout effects. */
export const commit = { waited: false };
let greeted = false;

function Greeter() {
  useInsertionEffect(() => {
    const timer = setTimeout(() => (commit.waited = !greeted));
    return () => clearTimeout(timer);
  }, []);
  useLayoutEffect(() => void (greeted = broker.publish('greeting', 'hello')), []);
  return null;
}

function Page() {
  const { data } = useSubscription('greeting', { initial: 'nothing' });
  const [heard, setHeard] = useState('nothing');
  useListener('greeting', (text) => setHeard(text));
  return (
    <h1 style={{ fontFamily: 'Slow' }}>
      Shown: {data}. Heard: {heard}.<Greeter />
    </h1>
  );
}

function App() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => startTransition(() => setOpen(true))}>Open</button>
      {open && (
        <ViewTransition>
          <Page />
        </ViewTransition>
      )}
    </>
  );
}

createRoot(document.getElementById('root')!).render(<App />);
