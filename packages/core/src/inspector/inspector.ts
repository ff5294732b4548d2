import { invalid } from '../support/errors.js';
import type { Broker } from '../broker/index.js';
import { nameOf } from '../broker/seam.js';
import { listBranches } from './branches.js';
import { createPane, element } from './dom.js';
import { clock, count, MAX_ROWS, newest } from './format.js';
import { createPublishForm } from './publish-form.js';
import { label, Recorder } from './recorder.js';
import { STYLES } from './styles.js';
import { createTimeline } from './timeline.js';

/** Messages are only noted as they come. The page is drawn this often. */
const DRAW_MS = 250;
/** Counting a full backlog takes long, so the tree is drawn at most 2% of the time. */
const TREE_REST_FACTOR = 50;

/**
 * Shows a broker's topics, subscribers, messages and failures, inside `parent` or else floating in
 * a corner of the page. Returns a function that removes it.
 */
export function mountInspector<Topics>(broker: Broker<Topics>, parent?: Element): () => void;
export function mountInspector(broker: Broker, parent?: Element): () => void {
  if (typeof broker?.observe !== 'function') invalid('broker', broker, 'one from createBroker()');
  if (parent !== undefined && !parent?.append)
    invalid('element', parent, 'an element of the page, or none');
  if (typeof document === 'undefined')
    invalid('document', undefined, 'mountInspector in a browser only');

  const recorder = new Recorder();
  const timeline = createTimeline(recorder);
  const topics = createPane('Topics', { Topic: 'topic', Backlog: 'number', 'Per sec': 'number' });
  const subscribers = createPane('Subscribers', {
    Subscriber: '',
    Patterns: 'topic',
    Queued: 'number',
    Dropped: 'number',
  });
  const failures = createPane('Failures', {
    Time: 'time',
    Code: 'code name',
    Topic: 'topic',
    Subscriber: 'name',
    Detail: '',
  });
  const summary = element('span', { className: 'note' });
  const panel = element(
    'details',
    { open: true },
    element('summary', {}, 'Belfry inspector', summary),
    element(
      'div',
      { className: 'panes' },
      topics.element,
      timeline.element,
      subscribers.element,
      failures.element,
    ),
    createPublishForm(broker),
  );
  let nextTree = 0;

  function drawTree(): void {
    const start = performance.now();
    if (start < nextTree) return;
    const backlog = broker.backlog();
    const branches = listBranches(backlog, recorder.rates, MAX_ROWS);
    nextTree = start + (performance.now() - start) * TREE_REST_FACTOR;
    topics.show(
      branches.map(({ name, depth, kept, rate }) => [
        '  '.repeat(depth) + name,
        count(kept),
        count(rate),
      ]),
      `${count(backlog.length)} kept${branches.length < MAX_ROWS ? '' : `, first ${MAX_ROWS} rows`}`,
    );
  }

  function draw(): void {
    recorder.measure();
    const rate = count(recorder.rate);
    summary.textContent = broker.closed
      ? 'closed'
      : `${rate} ${rate === '1' ? 'message' : 'messages'} a second`;
    if (!panel.open) return;
    drawTree();
    timeline.draw();
    // The ones in trouble come first, so that the limit on rows cannot hide them.
    const all = broker.subscribers().sort((a, b) => b.queued + b.dropped - a.queued - a.dropped);
    subscribers.show(
      all
        .slice(0, MAX_ROWS)
        .map((subscription) => [
          [nameOf(subscription), subscription.id].filter(Boolean).join(' '),
          subscription.patterns.map(label).join(', '),
          count(subscription.queued),
          count(subscription.dropped),
        ]),
      count(all.length),
    );
    failures.show(
      newest(recorder.failures).map(({ time, code, topic, to, cause, payload }) => [
        clock(time),
        code,
        topic,
        to,
        cause || payload,
      ]),
      count(recorder.failureCount),
    );
  }

  const host = element('belfry-inspector' as 'div', { className: parent ? '' : 'floating' });
  const root = host.attachShadow({ mode: 'open' });
  // Unlike a style element, a constructed sheet passes a strict Content-Security-Policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
  root.append(panel);
  (parent ?? document.body).append(host);

  const stopObserving = broker.observe((event) => recorder.record(event));
  const timer = setInterval(draw, DRAW_MS);
  draw();
  return () => {
    stopObserving();
    clearInterval(timer);
    host.remove();
  };
}
