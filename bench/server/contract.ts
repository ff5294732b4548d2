export type Library = 'belfry' | 'socket.io';

/** What is published: a small event, with the time when it left on the machine's steady clock. */
export interface Tick {
  readonly n: number;
  readonly sent: number;
  readonly symbol: string;
  readonly price: number;
}

/** `count` messages, at once or one every `interval` ms. */
export interface Round {
  readonly count: number;
  readonly interval: number;
}

export const TOPIC = 'prices';

/** In ms, alike in every process. */
export const steadyNow = (): number => Number(process.hrtime.bigint()) / 1e6;

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** Makes a child process answer each of its parent's requests, and end with its parent. */
export function answerParent<Request>(first: unknown, reply: (request: Request) => unknown): void {
  process.on('message', (request: Request) => {
    void Promise.resolve(reply(request)).then((answer) => process.send!(answer));
  });
  process.on('disconnect', () => process.exit());
  process.send!(first);
}
