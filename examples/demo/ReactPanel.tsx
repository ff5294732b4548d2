import { createBindings } from '@belfry/react';
import type { ReactElement } from 'react';
import { broker, name } from './broker.js';
import { format, plot } from './plot.js';
import { POINTS, type Gauge } from './topics.js';

const { useSubscription, usePublish } = createBindings(broker);

function Chart({ gauge }: { gauge: Gauge }): ReactElement {
  const { data, messages } = useSubscription(gauge.topic, { history: POINTS });
  const { line, bars } = plot(messages, gauge);
  return (
    <figure className="well">
      <figcaption className="row spread">
        <small>{gauge.label}</small>
        <b>{format(data, gauge)}</b>
      </figcaption>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        <path className="bars" d={bars} />
        <path className="line" d={line} />
      </svg>
    </figure>
  );
}

function Chat(): ReactElement {
  const { messages } = useSubscription('chat', { history: 50 });
  const send = usePublish('chat', { sender: name });
  return (
    <>
      <div className="well log" role="log" aria-label="Chat" tabIndex={0}>
        <ul>
          {messages.map(({ id, sender, payload }) => (
            <li key={id}>
              <b>{sender}</b>
              {` ${payload}`}
            </li>
          ))}
        </ul>
      </div>
      <form className="row" action={(form) => void send(form.get('text') as string)}>
        <input
          name="text"
          aria-label="Message"
          placeholder="Say something"
          autoComplete="off"
          required
        />
        <button className="primary">Send</button>
      </form>
    </>
  );
}

export function ReactPanel(): ReactElement {
  const { data: gauges } = useSubscription('gauges');
  return (
    <>
      <div className="tiles">
        {gauges?.map((gauge) => (
          <Chart key={gauge.topic} gauge={gauge} />
        ))}
      </div>
      <Chat />
    </>
  );
}
