import type { Overflow } from '@belfry/core';
import { useEffect, useState, type ReactElement } from 'react';
import { DOCUMENTS, sleep } from '../app.js';
import { useBroker, useListener } from './belfry.js';

export function Printer({
  capacity,
  overflow,
}: {
  capacity: number;
  overflow: Overflow;
}): ReactElement {
  const broker = useBroker();
  const [states, setStates] = useState<Record<string, string>>({});
  const mark = (name: string, state: string): void =>
    setStates((all) => ({ ...all, [name]: state }));
  const count = (state: string): number =>
    Object.values(states).filter((each) => each === state).length;

  // One job at a time. The rest queue up to `capacity`, and `overflow` decides past that.
  useListener(
    'print/job',
    async (name) => {
      mark(name, 'printing');
      await sleep(400);
      mark(name, 'printed');
    },
    { id: 'printer', concurrency: 1, capacity, overflow },
  );
  useEffect(
    () =>
      broker.observe((event) => {
        const message = event.type === 'failure' ? event.failure.message : undefined;
        if (message?.topic === 'print/job') mark(message.payload, 'dropped');
      }),
    [broker],
  );

  async function printAll(): Promise<void> {
    setStates({});
    for (const name of DOCUMENTS) {
      mark(name, 'sent');
      await broker.publishAndWait('print/job', name);
    }
  }

  return (
    <section className="card">
      <div className="row spread">
        <h2>Office printer</h2>
        <button className="primary" onClick={() => void printAll()}>
          Print six documents
        </button>
      </div>
      <ul className="tiles">
        {DOCUMENTS.map((name) => (
          <li key={name} className="well row spread">
            {name} <small className={states[name] === 'dropped' ? 'bad' : ''}>{states[name]}</small>
          </li>
        ))}
      </ul>
      <output aria-label="Summary">
        {count('printed')} printed, {count('dropped')} dropped
      </output>
    </section>
  );
}
