import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { AnyTopics, Pattern, Topic } from '../broker/index.js';
import {
  joinPath,
  listPatterns,
  matchesAny,
  overlaps,
  parsePattern,
  type Path,
} from '../broker/seam.js';
import type { Clear, Envelope } from '../history/envelope.js';
import { callSafely } from '../support/calls.js';
import { invalid, show, type BrokerError } from '../support/errors.js';
import { callback, check, object } from '../support/options.js';
import type { Task } from '../support/tasks.js';
import { layerError } from './errors.js';
import { applySchemas } from './schemas.js';

/** The options that the layers share. */
export interface LayerOptions<Topics = AnyTopics> {
  /** The patterns that are let through, in both directions. Symbol topics never are. */
  topics: Pattern<Topics> | readonly Pattern<Topics>[];
  /** Standard Schema validators for what comes in. A payload must pass all that match its topic. */
  schemas?: { readonly [Key in Pattern<Topics>]?: StandardSchemaV1 } | undefined;
  /** Hears of all that could not go out or come in. Default: `console.error`. */
  onError?: ((error: BrokerError) => void) | undefined;
}

/** The pattern for just the topics that both of these match, if there are any. */
export function intersect(a: Topic, b: Topic): Topic | undefined {
  if (!overlaps(a, b)) return undefined;
  const [short, long] = [a, b].map(parsePattern).sort((x, y) => x.length - y.length) as [
    Path,
    Path,
  ];
  return joinPath(
    long.map((segment, depth) => (segment === '*' ? (short[depth] ?? '*') : segment)),
  );
}

/** These clears, cut down to the listed patterns: a layer must reach no others. */
export const narrow = (clears: readonly Clear[], listed: readonly Topic[]): Clear[] =>
  clears.flatMap((clear) =>
    [...new Set(listed.map((pattern) => intersect(pattern, clear.pattern)))].flatMap((pattern) =>
      pattern === undefined ? [] : { ...clear, pattern: pattern as string },
    ),
  );

/** Decides what may pass a layer, and reports what could not. */
export class Policy {
  readonly patterns: Topic[];
  readonly #paths: Path[];
  readonly #schemas: [Path, StandardSchemaV1][];
  readonly #onError: (error: BrokerError) => void;
  /** A layer asks about each message several times. */
  #lastAllowed: Topic | undefined;

  constructor(options: LayerOptions) {
    check('options', options, object);
    const { topics, schemas = {}, onError = (error) => console.error(error) } = options;
    if (topics === undefined) invalid('topics', topics, 'a list of patterns, or "*" for all');
    check('schemas', schemas, object);
    check('onError', onError, callback);
    this.patterns = listPatterns(topics);
    for (const pattern of this.patterns) {
      if (typeof pattern === 'symbol') invalid('topic', pattern, 'a string: a symbol stays local');
    }
    this.#paths = this.patterns.map(parsePattern);
    this.#schemas = Object.entries(schemas).map(([pattern, schema]) => [
      parsePattern(pattern),
      schema?.['~standard']
        ? schema
        : invalid(`schema for ${show(pattern)},`, schema, 'a Standard Schema'),
    ]);
    this.#onError = onError;
  }

  readonly allows = ({ topic }: { topic: Topic }): boolean => {
    if (topic === this.#lastAllowed) return true;
    const allowed = typeof topic !== 'symbol' && matchesAny(this.#paths, topic);
    if (allowed) this.#lastAllowed = topic;
    return allowed;
  };

  readonly report = (error: BrokerError): void => callSafely(this.#onError, error);

  narrow(clears: readonly Clear[]): Clear[] {
    return narrow(clears, this.patterns);
  }

  /** Those of the envelopes that pass the schemas, with their payloads as the schemas return them. */
  *validate(envelopes: readonly Envelope[]): Task<Envelope[]> {
    const valid: Envelope[] = [];
    for (const envelope of envelopes) {
      const { topic } = envelope;
      const schemas = this.#schemasOf(topic);
      try {
        valid.push(schemas.length ? yield* applySchemas(schemas, envelope) : envelope);
      } catch (cause) {
        this.report(layerError('invalid-payload', 'A schema refused a payload', { topic, cause }));
      }
    }
    return valid;
  }

  hasSchema(topic: string | number): boolean {
    return this.#schemas.length > 0 && this.#schemasOf(topic).length > 0;
  }

  /** An envelope as it leaves by this layer. Its `input` is of use only where a schema waits. */
  outgoing(envelope: Envelope): Envelope {
    if (envelope.input === undefined || this.hasSchema(envelope.topic)) return envelope;
    const { input: _, ...rest } = envelope;
    return rest;
  }

  #schemasOf(topic: string | number): StandardSchemaV1[] {
    // Keys are strings, so the key `1` covers the number too.
    return this.#schemas.flatMap(([pattern, schema]) =>
      matchesAny([pattern], `${topic}`) ? [schema] : [],
    );
  }
}
