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
  /** The last arrival before it started. */
  startedAt: number;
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
  const { arrivals, clears } = world;
  return { held, folded: held, startedAt: arrivals, arrivals, clears: clears.length };
}

export function hear(hook: Hook, config: Config, note: Note): Hook {
  const news = wants(config, note) ? [note] : [];
  const [held, folded] = [hook.held.concat(news), hook.folded.concat(news)];
  return { ...hook, held, folded, arrivals: note.n };
}

/** Deals with what was restored, cleared or has expired, and with what a pause made it miss. */
export function catchUp(before: Hook, config: Config, world: World): Hook[] {
  const kept = world.backlog.filter((note) => wants(config, note));
  const isKept = (note: Note) => kept.includes(note);
  const isNew = ({ n }: Note) => n > before.arrivals;
  // `replay` rules all that was there before the hook, and all history that came later.
  const isPast = ({ n, place }: Note) => n <= before.startedAt || place < 0;
  const past = replayed(config, kept.filter(isPast));
  const live = kept.filter((note) => !isPast(note));
  const news = [...past, ...live].filter(isNew);

  // Where a message has gone, the backlog fills its place. What a hook does not show, it may forget.
  const isLeft = (note: Note) => !world.isCleared(note) && !world.isExpired(note);
  const shown = lastOf(before.held, config.history ?? 1);
  if (config.byTopic) shown.push(...latestByTopic(before.held));
  const helds = [before.held, shown].map((notes) => inOrder(notes.filter(isLeft), past, live));
  if (shown.every(isLeft)) helds.push(inOrder(before.held.filter(isLeft), news));

  const { folded } = before;
  const restarted = [...past, ...live];
  // Older history is left out, unless the backlog still holds all that was folded.
  const continued = folded.every(isKept)
    ? inOrder(folded, news)
    : folded.concat(live.filter(isNew));
  // A clear that took none of what was folded need not start a reduce again, but it may.
  const overlaps = world.clears
    .slice(before.clears)
    .some(({ pattern }) => matches(pattern, config.pattern) || matches(config.pattern, pattern));
  const folds = folded.some(world.isCleared)
    ? [restarted]
    : [continued, ...(overlaps ? [restarted] : [])];

  const position = { ...before, arrivals: world.arrivals, clears: world.clears.length };
  return helds.flatMap((held) => folds.map((each) => ({ ...position, held, folded: each })));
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
