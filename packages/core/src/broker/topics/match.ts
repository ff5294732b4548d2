// Pattern matching for the type checker. It indexes a map once, and compares a pattern only with
// the topics that the index gives for it, so a lookup costs the same however large the map is.

export type Bare<Path> = Path extends `/${infer Rest}` ? Rest : Path;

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

/** A template makes an index signature, which an empty object satisfies. */
type IfTemplate<Segment extends string, Then, Else> = {} extends Record<Segment, 1> ? Then : Else;

/** In the index, `?` stands for a topic's segment that is a template. */
type Filed<Segment extends string> = IfTemplate<Segment, '?', Segment> | '*';
type Sought<Segment extends string> = IfTemplate<Segment, '*', Segment | '?'>;

type FiledUnder<Path extends string> = Path extends `${infer Head}/${infer Rest}`
  ? Filed<Head> | `${Filed<Head>}/${FiledUnder<Rest>}`
  : Filed<Path>;

type SoughtUnder<Path extends string> = Path extends `${infer Head}/${infer Rest}`
  ? `${Sought<Head>}/${SoughtUnder<Rest>}`
  : Sought<Path>;

/** Topics that are filed under the same key become a union. */
type Index<Paths extends string> = { [Path in Paths as FiledUnder<Bare<Path>>]: Path } & Record<
  string,
  unknown
>;

/** Not `keyof Index`, which the checker would work out again for every lookup. */
type Candidates<Paths extends string, Key> =
  Key extends FiledUnder<Bare<Paths>> ? Index<Paths>[Key] : never;

type Confirmed<Name, Wanted, Exact> = Name extends unknown
  ? PathMatches<Wanted, Bare<Name>, Exact> extends true
    ? Name
    : never
  : never;

type PathsMatching<Names, Wanted extends string, Exact> = string extends Names
  ? string
  : Confirmed<Candidates<Extract<Names, string>, SoughtUnder<Wanted>>, Wanted, Exact>;

type Above<Path> = Path extends `${infer Head}/${infer Rest}`
  ? Head | `${Head}/${Above<Rest>}`
  : never;

/** What a topic also answers to: the paths above it, and its spelling without the leading slash. */
type Shared<Name> = Name extends `/${infer Path}` ? Name | Path | Above<Path> : Above<Name>;

type Literal<Name> = Name extends string ? IfTemplate<Name, never, Name> : never;

/** The topics that match only themselves. Most patterns are one of these, and need no index. */
type Leaves<Names> = Exclude<Literal<Names>, Shared<Names>>;

/** The topics among `Names` that these patterns match. Public, since declarations must name it. */
export type MatchingTopics<Names, Wanted, Exact> =
  Wanted extends Leaves<Names>
    ? Wanted
    : Wanted extends '/'
      ? Names
      : Wanted extends string
        ? | PathsMatching<Names, Bare<Wanted>, Exact>
          | (Bare<Wanted> extends '*' ? Exclude<Names, string> : never)
        : Wanted & Names;
