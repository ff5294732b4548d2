import type { Connection } from '@belfry/core/internal';
import { version } from 'react';
import { noteCommit, noteMountOrUnmount, soon, underAct } from './burst.js';

/** Holds a hook's committed lifecycle. Only a commit changes it, so every render reads it alike. */
interface Seat<Kind extends Connection> {
  holder: Lifecycle<Kind>;
}

let undecided: Lifecycle[] = [];

/**
 * Connects and disconnects by which of a component's effects are mounted:
 *
 * | insertion | layout | passive | the component is           | the hook        |
 * | --------- | ------ | ------- | -------------------------- | --------------- |
 * | yes       | yes    | any     | on screen                  | listens         |
 * | yes       | no     | yes     | behind a Suspense fallback | listens, unseen |
 * | yes       | no     | no      | in a hidden Activity       | does not listen |
 * | no        | any    | any     | gone                       | does not listen |
 *
 * StrictMode passes through the middle rows and comes straight back, so those wait a microtask.
 */
export class Lifecycle<Kind extends Connection = Connection> {
  readonly connection: Kind;
  readonly seat: Seat<Kind>;
  #layout = false;
  #passive = false;
  #commits = 0;

  constructor(connection: Kind, seat?: Seat<Kind>) {
    this.seat = seat ?? { holder: this };
    this.connection = connection;
  }

  /** The insertion effect. It runs before any component's layout effect can publish. */
  insert(): () => void {
    this.seat.holder = this;
    noteMountOrUnmount();
    this.connection.connect();
    this.#decideSoon();
    return () => {
      noteMountOrUnmount();
      this.connection.disconnect();
    };
  }

  /** The layout effect, as a ref callback: it gets what was rendered, and `null` to clean up. */
  readonly layout = (shown: object | null): void => {
    this.#layout = !!shown;
    if (!shown) return this.#decideSoon();
    this.#commits++;
    noteCommit();
    this.connection.connect();
    this.connection.show(shown);
  };

  /** The passive effect, in the form that `useSyncExternalStore` takes. */
  readonly passive = (onChange?: () => void): (() => void) => {
    this.#passive = true;
    // Kept after the cleanup, so that an Activity can catch up before it is painted again.
    this.connection.onChange =
      version.startsWith('18.') && underAct() ? () => this.#changeUnderAct(onChange) : onChange;
    return () => {
      this.#passive = false;
      this.#decideSoon();
    };
  };

  /** React 18 renders nothing until an async `act` ends, so waiting in one for an ack would hang. */
  #changeUnderAct(onChange?: () => void): void {
    const commits = this.#commits;
    onChange?.();
    soon(() => commits === this.#commits && this.connection.hide());
  }

  #decideSoon(): void {
    if (undecided.push(this) > 1) return;
    soon(() => {
      const lifecycles = undecided;
      undecided = [];
      for (const each of lifecycles) {
        if (each.#layout) continue;
        each.connection.hide();
        if (!each.#passive) each.connection.disconnect();
      }
    });
  }
}
