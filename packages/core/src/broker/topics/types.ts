import type { Bare, MatchingTopics } from './match.js';

/** A path like `house/kitchen/temp`, a number or a symbol. */
export type Topic = string | number | symbol;

/** The topic map of an untyped broker: any topic goes, and payloads are `unknown`. */
export type AnyTopics = Record<Topic, unknown>;

/**
 * Augment this to type the hooks that `@belfry/react` and `@belfry/vue` export directly:
 * `declare module '@belfry/core' { interface Register { topics: Topics } }`.
 */
export interface Register {}

/** The topic map in `Register`, if there is one. */
export type RegisteredTopics = Register extends { topics: infer Topics } ? Topics : AnyTopics;

/** What a subscriber gets. */
export interface Message<Payload = unknown, Name extends Topic = Topic> {
  /** Rises across the whole broker. Restored messages count down from 0. */
  readonly id: number;
  /** The topic, as its publisher spelled it. */
  readonly topic: Name;
  /** The published value itself, not a copy. */
  readonly payload: Payload;
  /** The `sender` that the publisher gave. */
  readonly sender?: string;
}

/** `a/b` gives `a`, `*`, `a/b`, `a/*` and so on. */
type PatternsFor<Path> = Path extends `${infer Head}/${infer Rest}`
  ? Head | '*' | `${Head | '*'}/${PatternsFor<Rest>}`
  : (Path & string) | '*';

type PathPattern<Topics> = PatternsFor<Bare<keyof Topics & string>>;

/** The patterns that could match a topic of the map. */
export type Pattern<Topics = AnyTopics> = string extends keyof Topics
  ? keyof Topics
  : keyof Topics | PathPattern<Topics> | `/${PathPattern<Topics>}` | '*' | '/';

/** `keyof`, but cached by the checker, and without the `number` that a `string` index implies. */
type NamesOf<Topics> = string extends keyof Topics
  ? { [Name in keyof Topics]-?: Name }[keyof Topics]
  : keyof Topics;

/**
 * The topics that `Wanted` matches; `any` may match all. While it is a type parameter, the checker
 * cannot infer `Known`, and reasons with `AtMost` instead. That lets generic wrappers compile.
 */
type Matched<Topics, Wanted, Exact> = [Wanted] extends [infer Known]
  ? [Known] extends [Topic]
    ? MatchingTopics<NamesOf<Topics>, unknown extends Known ? '/' : Known, Exact>
    : AtMost<Topics, Wanted, Exact>
  : never;

/** `Wanted` itself, if each topic that it can stand for matches no other. If not, any topic. */
type AtMost<Topics, Wanted, Exact> = {
  alone: Wanted;
  shared: keyof Topics;
}[Wanted extends NamesOf<Topics>
  ? MatchingTopics<NamesOf<Topics>, Wanted, Exact> extends Wanted
    ? 'alone'
    : 'shared'
  : 'shared'];

/** Proves that they index the map. An intersection would too, at a cost for each of its keys. */
type Within<Topics, Names> = Names extends NamesOf<Topics> ? Names : never;

/** `& Topic` lets a generic map's message pass for a `Message`. A constraint on `Name` would undo it. */
type Named<Payload, Name> = Message<Payload, Name & Topic>;

/** Both halves are one type. The checker resolves a generic `['payload']` only in an intersection. */
type MessagesNamed<Topics, Names extends keyof Topics> = {
  [Name in Names]-?: Named<Topics[Name], Name> &
    (Name extends unknown ? Named<Topics[Name], Name> : never);
}[Names];

type Matching<Topics, Wanted, Exact> = Topics extends unknown
  ? MessagesNamed<Topics, Within<Topics, Matched<Topics, Wanted, Exact>>>
  : never;

/** The messages that a pattern gets: a union that narrows on `message.topic`. */
export type MessageOf<
  Topics,
  Wanted = '*',
  Exact extends boolean = false,
> = AnyTopics extends Topics
  ? Topic extends keyof Topics
    ? Message
    : Matching<Topics, Wanted, Exact>
  : Matching<Topics, Wanted, Exact>;

/** The payloads that a pattern gets. */
export type PayloadOf<Topics, Wanted = '*', Exact extends boolean = false> = MessageOf<
  Topics,
  Wanted,
  Exact
>['payload'];

/**
 * Names a member that the argument lacks, if a pattern fits `Pattern` only because a `${string}`
 * swallowed a slash. A type parameter gets none: `Known` is not inferred for it.
 */
type Complaint<Topics, Wanted> = [Wanted] extends [infer Known]
  ? Known extends Topic
    ? [MatchingTopics<NamesOf<Topics>, Known, false>] extends [never]
      ? 'noTopicMatches'
      : never
    : never
  : never;

/** One pattern or an array, each matching some topic of the map. `Given` is how they are passed. */
export type Patterns<
  Topics = AnyTopics,
  Wanted = Pattern<Topics>,
  Given = Wanted | readonly Wanted[],
> =
  Pattern<Topics> extends Wanted
    ? Given
    : [Complaint<Topics, Wanted>] extends [never]
      ? Given
      : NoInfer<Given & Record<Complaint<Topics, Wanted>, unknown>>;

/** The arguments after the topic. The payload is optional where it may be `undefined`. */
export type PayloadArguments<Payload, Options> = undefined extends Payload
  ? [payload?: Payload, options?: Options]
  : [payload: Payload, options?: Options];
