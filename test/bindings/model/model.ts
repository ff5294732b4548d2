// What hooks should show, in lists and filters. It shares no code with the packages.
import { WAIT, type Inputs, type Options, type Program, type Topic } from './program.js';

/** A message. `n` counts arrivals, and `place` is its rank in the one order. */
export interface Note {
  n: number;
  topic: Topic;
  place: number;
  time: number;
}

const matches = (pattern: string, topic: string) =>
  pattern === '*' || `${topic}/`.startsWith(`${pattern}/`);
const inOrder = (...lists: Note[][]) =>
  [...new Set(lists.flat())].sort((a, b) => a.place - b.place);
const lastOf = (notes: Note[], count: number) => (count ? notes.slice(-count) : []);
const latestByTopic = (notes: Note[]) => [...new Map(notes.map((m) => [m.topic, m])).values()];

export const passes = (n: number) => n % 4 !== 0;

export class World {
  backlog: Note[] = [];
  arrivals = 0;
  /** The clears that were made everywhere, each with the last arrival before it. */
  readonly clears: { pattern: string; upTo: number }[] = [];
  #time = 0;
  #firstPlace = 0;
  readonly #program: Program;

  constructor(program: Program) {
    this.#program = program;
  }

  publish(topic: Topic) {
    return this.#add(topic, this.arrivals + 1);
  }

  restore(topics: Topic[]) {
    const first = (this.#firstPlace -= topics.length);
    return topics.map((topic, index) => this.#add(topic, first + index));
  }

  clear(pattern: string, everywhere: boolean) {
    this.backlog = this.backlog.filter(({ topic }) => !matches(pattern, topic));
    if (everywhere) this.clears.push({ pattern, upTo: this.arrivals });
  }

  wait() {
    this.#time += WAIT;
    this.backlog = this.backlog.filter((note) => !this.isExpired(note));
  }

  isExpired = ({ topic, time }: Note) =>
    this.#time - time > (this.#program.maxAge[topic] ?? Infinity);
  isCleared = ({ topic, n }: Note) =>
    this.clears.some(({ pattern, upTo }) => n <= upTo && matches(pattern, topic));

  #add(topic: Topic, place: number): Note {
    const note = { n: ++this.arrivals, topic, place, time: this.#time };
    const all = inOrder(this.backlog, [note]);
    const kept = lastOf(
      all.filter((each) => each.topic === topic),
      this.#program.backlog[topic],
    );
    this.backlog = all.filter((each) => each.topic !== topic || kept.includes(each));
    return note;
  }
}

export type Config = Options & Inputs;

/** One state that a hook may be in. Where the rules leave a choice, there are several. */
export interface Hook {
  /** What it has taken in and still may show, in order. */
  held: Note[];
  /** What its `reduce` has folded, in the order of folding. */
  folded: Note[];
  /** The arrivals and the clears that it has dealt with. */
  arrivals: number;
  clears: number;
}

const wants = ({ enabled, pattern, filter }: Config, { topic, n }: Note) =>
  enabled && matches(pattern, topic) && (!filter || passes(n));
const replayed = ({ replay }: Config, notes: Note[]) =>
  replay === true ? notes : lastOf(notes, Number(replay));

export function start(config: Config, world: World): Hook {
  const held = replayed(
    config,
    world.backlog.filter((note) => wants(config, note)),
  );
  return { held, folded: held, arrivals: world.arrivals, clears: world.clears.length };
}

export function hear(hook: Hook, config: Config, note: Note): Hook {
  const news = wants(config, note) ? [note] : [];
  const [held, folded] = [hook.held.concat(news), hook.folded.concat(news)];
  return { ...hook, held, folded, arrivals: note.n };
}

/** Deals with what was restored, cleared or has expired, and with what a pause made it miss. */
export function catchUp(before: Hook, config: Config, world: World): Hook[] {
  const kept = world.backlog.filter((note) => wants(config, note));
  const news = kept.filter(({ n }) => n > before.arrivals);
  const [history, live] = [news.filter((m) => m.place < 0), news.filter((m) => m.place > 0)];
  const isKept = (note: Note) => kept.includes(note);

  // A hook may have forgotten what it does not show, unless the backlog has that too.
  const shown = lastOf(before.held, config.history ?? 1);
  if (config.byTopic) shown.push(...latestByTopic(before.held));
  const needed = before.held.filter((note) => shown.includes(note) || isKept(note));
  const isLeft = (note: Note) => !world.isCleared(note) && !world.isExpired(note);
  const helds = before.held.every(isLeft)
    ? [before.held]
    : [before.held, needed].map((notes) => notes.filter(isLeft));

  // A clear that took none of what was folded need not start a reduce again.
  const clears = world.clears.slice(before.clears);
  const restarted = config.replay === true ? kept : before.folded.filter(isKept);
  const folds = before.folded.some(world.isCleared)
    ? [restarted]
    : clears.some(
          ({ pattern }) => matches(pattern, config.pattern) || matches(config.pattern, pattern),
        )
      ? [before.folded, restarted]
      : [before.folded];

  // `replay: n` bounds the history that a hook takes, and may have been used up.
  const most = replayed(config, history);
  const histories =
    config.replay === true ? [most] : [[], ...most.map((_, from) => most.slice(from))];

  return helds.flatMap((held) =>
    folds.flatMap((folded) =>
      histories.map((older) => ({
        held: inOrder(held, older, live),
        folded: folded.every(isKept) ? inOrder(folded, older, live) : folded.concat(live),
        arrivals: world.arrivals,
        clears: world.clears.length,
      })),
    ),
  );
}

/** What a hook shows, with each message as its `n`. */
export function view({ held, folded }: Hook, config: Config) {
  const latest = held.at(-1);
  const field = config.kind === 'field' && config.field === 'third';
  return {
    data:
      config.kind === 'reduce'
        ? folded.map(({ n }) => n)
        : latest && (field ? Math.floor(latest.n / 3) : latest.n),
    status: !config.enabled ? 'idle' : latest ? 'live' : 'waiting',
    messages: config.history && lastOf(held, config.history).map(({ n }) => n),
    byTopic: config.byTopic ? latestByTopic(held).map(({ n }) => n) : undefined,
  };
}
