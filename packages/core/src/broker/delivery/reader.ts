import type { Message } from '../topics/types.js';
import { Subscriber } from './subscriber.js';

/** A subscriber that asks for its messages, as `for await` does. */
export class Reader extends Subscriber implements AsyncIterableIterator<Message, undefined> {
  next(): Promise<IteratorResult<Message, undefined>> {
    return new Promise((resolve) => this.mailbox.read(resolve));
  }

  async return(): Promise<IteratorResult<Message, undefined>> {
    this.mailbox.ackRead();
    this.leave();
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  override async [Symbol.asyncDispose](): Promise<void> {
    await this.return();
  }
}
