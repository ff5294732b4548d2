import { useState, type ReactElement } from 'react';
import { sleep } from '../app.js';
import { useListener, usePublish } from './belfry.js';

function Editor({ file, delay }: { file: string; delay: number }): ReactElement {
  const [state, setState] = useState('saved');
  // The promise is the ack.
  useListener(
    'editor/save',
    async () => {
      setState('saving…');
      await sleep(delay);
      setState('saved');
    },
    { id: file },
  );
  return (
    <div className="well stack">
      <span className="row spread">
        {file} <small>{state}</small>
      </span>
      <textarea aria-label={file} rows={3} onChange={() => setState('edited')} />
    </div>
  );
}

export function Editors(): ReactElement {
  const save = usePublish('editor/save');
  const [saved, setSaved] = useState(0);

  async function leave(): Promise<void> {
    const { ok, delivered } = await save.andWait(undefined, { until: 'acked', timeout: 5000 });
    if (ok) setSaved(delivered);
  }

  return (
    <section className="card">
      <h2>Workspace</h2>
      {saved ? (
        <div className="row spread">
          <output aria-label="Outcome">{saved} editors saved, and you have left.</output>
          <button onClick={() => setSaved(0)}>Go back</button>
        </div>
      ) : (
        <>
          <div className="tiles">
            <Editor file="notes.md" delay={600} />
            <Editor file="budget.csv" delay={1200} />
          </div>
          <button className="primary" onClick={() => void leave()}>
            Save all, then leave
          </button>
        </>
      )}
    </section>
  );
}
