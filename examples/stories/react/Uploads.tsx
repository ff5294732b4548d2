import { useState, type ReactElement } from 'react';
import { PHOTOS, sleep } from '../app.js';
import { useBroker, useListener } from './belfry.js';

export function Uploads({ timeout }: { timeout: number }): ReactElement {
  const broker = useBroker();
  const [uploaded, setUploaded] = useState<string[]>([]);
  const [outcome, setOutcome] = useState('');

  useListener(
    'upload',
    async (photo) => {
      await sleep(500);
      setUploaded((all) => [...all, photo]);
    },
    { id: 'uploader', concurrency: 1 },
  );

  // A drain takes nothing new, finishes what it has, and returns what the deadline cut off.
  async function signOut(): Promise<void> {
    setOutcome('Finishing uploads…');
    const { drained, unprocessed } = await broker.drain({ timeout });
    setOutcome(
      `Signed out. ${drained ? 'Nothing was lost.' : `${unprocessed.length} left for next time.`}`,
    );
  }

  return (
    <section className="card">
      <h2>Photo backup</h2>
      <div className="row">
        <button
          className="primary"
          disabled={!!outcome}
          onClick={() => PHOTOS.forEach((photo) => broker.publish('upload', photo))}
        >
          Upload four photos
        </button>
        <button disabled={!!outcome} onClick={() => void signOut()}>
          Sign out
        </button>
        <output aria-label="Outcome">{outcome}</output>
      </div>
      <ul className="tiles" aria-label="Uploaded">
        {uploaded.map((photo, index) => (
          <li key={index} className="well">
            {photo}
          </li>
        ))}
      </ul>
    </section>
  );
}
