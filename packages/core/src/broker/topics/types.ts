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

type Bare<Path> = Path extends `/${infer Rest}` ? Rest : Path;

/** `a/b` gives `a`, `*`, `a/b`, `a/*` and so on. */
type PatternsFor<Path> = Path extends `${infer Head}/${infer Rest}`
  ? Head | '*' | `${Head | '*'}/${PatternsFor<Rest>}`
  : (Path & string) | '*';

type PathPattern<Topics> = PatternsFor<Bare<keyof Topics & string>>;

/** The patterns that could match a topic of the map. */
export type Pattern<Topics = AnyTopics> = string extends keyof Topics
  ? keyof Topics
  : keyof Topics | PathPattern<Topics> | `/${PathPattern<Topics>}` | '*' | '/';

/** Either side may be a template, like `${string}`. */
type SameSegment<Wanted, Segment> = Wanted extends '*' | Segment
  ? true
  : Segment extends Wanted
    ? true
    : false;

type PathMatches<Wanted, Path, Exact> = Wanted extends `${infer Head}/${infer Rest}`
  ? Path extends `${infer Segment}/${infer Below}`
    ? SameSegment<Head, Segment> extends true
      ? PathMatches<Rest, Below, Exact>
      : false
    : false
  : Path extends `${infer Segment}/${string}`
    ? [Exact] extends [true]
      ? false
      : SameSegment<Wanted, Segment>
    : SameSegment<Wanted, Path>;

/** How a topic of the map is spelled under a pattern, or `never` if the pattern misses it. */
type NameUnder<Wanted, Key, Exact> = Wanted extends '/'
  ? Key
  : Wanted extends string
    ? Key extends string
      ? PathMatches<Bare<Wanted>, Bare<Key>, Exact> extends true
        ? Key
        : string extends Key
          ? Key
          : never
      : Bare<Wanted> extends '*'
        ? Key
        : never
    : Wanted & Key;

type MessageIfNamed<Payload, Name> = [Name] extends [never]
  ? never
  : Message<Payload, Name & Topic>;

type Values<Table> = Table[keyof Table];

/** The messages that a pattern gets: a union that narrows on `message.topic`. */
export type MessageOf<Topics, Wanted = '*', Exact extends boolean = false> = Extract<
  AnyTopics extends Topics
    ? Topic extends keyof Topics
      ? Message
      : Matching<Topics, Wanted, Exact>
    : Matching<Topics, Wanted, Exact>,
  Message
>;

type Matching<Topics, Wanted, Exact> = Values<{
  [Key in keyof Topics]-?: MessageIfNamed<Topics[Key], NameUnder<Wanted, Key, Exact>>;
}>;

/** The payloads that a pattern gets. */
export type PayloadOf<Topics, Wanted = '*', Exact extends boolean = false> = MessageOf<
  Topics,
  Wanted,
  Exact
>['payload'];

/** Those that fit `Pattern` only because a `${string}` swallowed a slash. */
type Unmatched<Topics, Wanted> = Wanted extends unknown
  ? [MessageOf<Topics, Wanted>] extends [never]
    ? Wanted
    : never
  : never;

/** One pattern or an array, each matching some topic of the map. `Given` is how they are passed. */
export type Patterns<
  Topics = AnyTopics,
  Wanted = Pattern<Topics>,
  Given = Wanted | readonly Wanted[],
> = [Pattern<Topics>] extends [Wanted]
  ? Given
  : [Unmatched<Topics, Wanted>] extends [never]
    ? Given
    : NoInfer<Given & { noTopicMatches: Unmatched<Topics, Wanted> }>;

/** The arguments after the topic. The payload is optional where it may be `undefined`. */
export type PayloadArguments<Payload, Options> = undefined extends Payload
  ? [payload?: Payload, options?: Options]
  : [payload: Payload, options?: Options];
