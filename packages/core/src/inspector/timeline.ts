import { createPane, element } from './dom.js';
import { clock, count, newest } from './format.js';
import type { MessageLine, Recorder } from './recorder.js';

/** The timeline, with its filter and its pause button. */
export function createTimeline(recorder: Recorder): { element: HTMLElement; draw: () => void } {
  const filter = element('input', {
    type: 'search',
    ariaLabel: 'Filter messages',
    placeholder: 'Filter',
  });
  const pause = element('button', { ariaPressed: 'false' }, 'Pause');
  const pane = createPane(
    'Messages',
    { Time: 'time', Topic: 'topic', From: 'name', Payload: 'wide' },
    filter,
    pause,
  );
  let frozen: MessageLine[] | undefined;

  function draw(): void {
    const wanted = filter.value.toLowerCase();
    const lines = (frozen ?? recorder.messages).filter(
      ({ topic, payload, from, to }) =>
        !wanted || `${topic} ${payload} ${from} ${to}`.toLowerCase().includes(wanted),
    );
    pane.show(
      newest(lines).map(({ time, topic, from, to, payload }) => [
        clock(time),
        topic,
        to ? `${from} → ${to}` : from,
        payload,
      ]),
      count(recorder.messageCount),
    );
  }

  filter.addEventListener('input', draw);
  pause.addEventListener('click', () => {
    frozen = frozen ? undefined : [...recorder.messages];
    pause.ariaPressed = `${!!frozen}`;
    draw();
  });
  return { element: pane.element, draw };
}
