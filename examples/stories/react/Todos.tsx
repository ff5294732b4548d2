import { useState, type ReactElement, type SyntheticEvent } from 'react';
import { shareTodos } from '../setups.js';
import { BrokerProvider, useBroker, useSubscription } from './belfry.js';

function TodoList({ owner }: { owner: string }): ReactElement {
  const { publish, clearBacklog } = useBroker();
  // Each row is a topic, and its latest message is how it stands.
  const { byTopic } = useSubscription('todo', { byTopic: true });
  const [text, setText] = useState('');

  function add(event: SyntheticEvent): void {
    event.preventDefault();
    publish(`todo/${crypto.randomUUID()}`, { text, done: false });
    setText('');
  }

  return (
    <div role="group" aria-label={owner} className="stack">
      <h3>{owner}</h3>
      <form className="row" onSubmit={add}>
        <input
          required
          aria-label="New task"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <button className="primary">Add</button>
      </form>
      <ul className="list" aria-label={`${owner}’s list`}>
        {[...byTopic.values()].map(({ topic, payload: todo }) => (
          <li key={topic} className="well row spread">
            <label className={todo.done ? 'row done' : 'row'}>
              <input
                type="checkbox"
                checked={todo.done}
                onChange={() => publish(topic, { ...todo, done: !todo.done })}
              />
              {todo.text}
            </label>
            <button
              aria-label={`Delete ${todo.text}`}
              onClick={() => clearBacklog(topic, { everywhere: true })}
            >
              Delete
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function Todos(): ReactElement {
  return (
    <section className="card">
      <h2>One list, two brokers</h2>
      <div className="tiles">
        <BrokerProvider broker={useBroker()} setup={shareTodos}>
          <TodoList owner="Ann" />
        </BrokerProvider>
        <BrokerProvider options={{ backlog: { todo: 1 } }} setup={shareTodos}>
          <TodoList owner="Bob" />
        </BrokerProvider>
      </div>
    </section>
  );
}
