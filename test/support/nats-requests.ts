// Makes one server answer as a cluster, or a newer server, would.
import type { ConsumerConfig, ConsumerInfo, StreamInfo } from '@nats-io/jetstream';
import type { Msg, NatsConnection } from '@nats-io/nats-core';

const toMessage = (answer: object) =>
  ({ data: new TextEncoder().encode(JSON.stringify(answer)) }) as Msg;

/** Edits what the server says of a stream on this connection. */
export function editStreamInfo(connection: NatsConnection, edit: (info: StreamInfo) => unknown) {
  const request = connection.request.bind(connection);
  connection.request = async (subject, ...rest) => {
    const answer = await request(subject, ...rest);
    if (!subject.includes('.STREAM.INFO.')) return answer;
    const info = answer.json<StreamInfo>();
    if (info.config) edit(info);
    return toMessage(info);
  };
}

export interface Creation {
  /** A change to it goes to the server. */
  readonly config: ConsumerConfig;
  /** Asks the server. Another stream can stand in for a replica, and is then read whole. */
  readonly send: (standIn?: string) => Promise<ConsumerInfo>;
}

export const TOO_MANY_CONSUMERS = {
  error: { code: 400, err_code: 10_026, description: 'maximum consumers limit reached' },
};

/** Answers this connection's requests for consumers. */
export function onCreation(
  connection: NatsConnection,
  answer: (creation: Creation) => object | Promise<object>,
) {
  const request = connection.request.bind(connection);
  connection.request = async (subject, body, options) => {
    if (!subject.includes('.CONSUMER.CREATE.')) return request(subject, body, options);
    const asked = JSON.parse(new TextDecoder().decode(body as Uint8Array));
    const { config } = asked;
    async function send(standIn?: string) {
      const to = standIn ? `$JS.API.CONSUMER.CREATE.${standIn}.${config.name}` : subject;
      const whole = { stream_name: standIn, config: { ...config, filter_subject: '>' } };
      const sent = JSON.stringify({ ...asked, ...(standIn && whole) });
      return (await request(to, sent, options)).json<ConsumerInfo>();
    }
    return toMessage(await answer({ config, send }));
  };
}
