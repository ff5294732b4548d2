import type { Broker } from '../broker/index.js';
import { element } from './dom.js';

/** A box that publishes a test message, and says how it went. */
export function createPublishForm(broker: Broker): HTMLElement {
  const topic = element('input', { ariaLabel: 'Topic', placeholder: 'Topic', required: true });
  const payload = element('input', {
    ariaLabel: 'Payload as JSON',
    placeholder: 'Payload as JSON, like "Hello"',
  });
  const outcome = element('output', { className: 'note' });

  async function publish(): Promise<string> {
    try {
      const value: unknown = payload.value.trim() ? JSON.parse(payload.value) : undefined;
      const options = { sender: 'inspector', timeout: 1000 };
      const { delivered, failures } = await broker.publishAndWait(
        topic.value.trim(),
        value,
        options,
      );
      const codes = [...new Set(failures.map(({ code }) => code))].join(', ');
      return `Delivered to ${delivered}${codes && `; failed: ${codes}`}`;
    } catch (error) {
      const { message } = error as Error;
      return error instanceof SyntaxError
        ? `The payload is not JSON (text needs "quotes"): ${message}`
        : message;
    }
  }

  const form = element(
    'form',
    { ariaLabel: 'Publish a test message' },
    topic,
    payload,
    element('button', {}, 'Publish'),
    outcome,
  );
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void publish().then((text) => (outcome.textContent = text));
  });
  return form;
}
