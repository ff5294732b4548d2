import type { StandardSchemaV1 } from '@standard-schema/spec';
import { callSafely } from '../broker/delivery/context.js';
import { BrokerError, invalid, show, type BrokerErrorCode } from '../support/errors.js';
import { callback, check, object } from '../support/options.js';
import { listPatterns, matches, parsePattern, type Path } from '../broker/topics/path.js';
import type { AnyTopics, Pattern, Topic } from '../broker/topics/types.js';
import type { Envelope } from '../history/envelope.js';
import { wait, type Task } from '../support/tasks.js';

/** The options that `bridge` and `persist` share. */
export interface LayerOptions<Topics = AnyTopics> {
  /** The patterns that are let through, in both directions. Symbol topics never are. */
  topics: Pattern<Topics> | readonly Pattern<Topics>[];
  /** Standard Schema validators for what comes in. A payload must pass all that match its topic. */
  schemas?: { readonly [Key in Pattern<Topics>]?: StandardSchemaV1 } | undefined;
  /** Hears of all that could not go out or come in. Default: `console.error`. */
  onError?: ((error: BrokerError) => void) | undefined;
}

/** An error about a message or a connection, with its cause in its text too. */
export function layerError(
  code: BrokerErrorCode,
  what: string,
  details: { topic?: Topic | undefined; cause?: unknown } = {},
): BrokerError {
  const { topic, cause } = details;
  const where = topic === undefined ? '' : ` on ${show(topic)}`;
  const { message } = Object(cause) as Partial<Error>;
  return new BrokerError(
    code,
    `${what}${where}${typeof message === 'string' ? `: ${message}` : '.'}`,
    details,
  );
}

export const matchesAny = (patterns: readonly Path[], topic: Topic): boolean => {
  const path = parsePattern(topic);
  return patterns.some((pattern) => matches(pattern, path));
};

/** Decides what may pass a layer, and reports what could not. */
export class Policy {
  readonly patterns: Topic[];
  readonly #paths: Path[];
  readonly #schemas: [Path, StandardSchemaV1][];
  readonly #onError: (error: BrokerError) => void;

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

  readonly allows = ({ topic }: { topic: Topic }): boolean =>
    typeof topic !== 'symbol' && matchesAny(this.#paths, topic);

  readonly report = (error: BrokerError): void => callSafely(this.#onError, error);

  /** Those of the envelopes that pass the schemas, with their payloads as the schemas return them. */
  *validate(envelopes: readonly Envelope[]): Task<Envelope[]> {
    const valid: Envelope[] = [];
    for (const envelope of envelopes) {
      const { topic } = envelope;
      try {
        valid.push({ ...envelope, payload: yield* this.#parse(envelope) });
      } catch (cause) {
        this.report(layerError('invalid-payload', 'A schema refused a payload', { topic, cause }));
      }
    }
    return valid;
  }

  *#parse({ topic, payload }: Envelope): Task<unknown> {
    for (const [pattern, schema] of this.#schemas) {
      // Keys are strings, so the key `1` covers the number too.
      if (!matchesAny([pattern], `${topic}`)) continue;
      const result = yield* wait(schema['~standard'].validate(payload));
      if (result.issues) {
        const { issues } = result;
        throw Object.assign(new Error(issues.map(({ message }) => message).join('; ')), { issues });
      }
      payload = result.value;
    }
    return payload;
  }
}
