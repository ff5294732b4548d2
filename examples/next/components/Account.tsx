'use client';

import { useBroker, useSubscription } from '@belfry/react';
import type { ReactElement } from 'react';

export function Account(): ReactElement {
  const broker = useBroker();
  const { data: user } = useSubscription('user');

  async function logIn(form: FormData): Promise<void> {
    const name = form.get('name') as string;
    await fetch('/api/session', { method: 'POST', body: name });
    broker.publish('user', name);
  }

  async function logOut(): Promise<void> {
    await fetch('/api/session', { method: 'DELETE' });
    broker.clearBacklog(['user', 'cart'], { everywhere: true });
  }

  return user ? (
    <form className="row" action={logOut}>
      <b>{user}</b>
      <button>Log out</button>
    </form>
  ) : (
    <form className="row" action={logIn}>
      <input name="name" aria-label="Name" placeholder="Any name" maxLength={40} required />
      <button>Log in</button>
    </form>
  );
}
