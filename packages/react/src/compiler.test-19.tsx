import { transformSync } from '@babel/core';
import { createBindings } from '@belfry/react';
import { act, cleanup, fireEvent, render } from '@testing-library/react';
import { createRequire } from 'node:module';
import { runInThisContext } from 'node:vm';
import { afterEach, expect, test } from 'vitest';
import { createElement } from 'react';
import { filled, forbidWarnings } from '../../../test/bindings/support.js';

forbidWarnings();
afterEach(cleanup);

/** Freezes all the way down, since compiled code trusts that nothing it holds will change. */
function frozen<Value>(value: Value): Value {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

test('a component that React Compiler has memoised stays up to date', () => {
  const { code } = transformSync(
    `function Scaled({ factor }) {
      'use memo';
      const state = useSubscription('n', { history: 2, select: (n) => n * factor });
      const publish = usePublish('n');
      const text = state.data + ' from ' + state.messages.map(({ payload }) => payload).join();
      return createElement('button', { onClick: () => publish(state.message.payload + 1) }, text);
    }`,
    {
      plugins: [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]],
      configFile: false,
      filename: 'Scaled.js',
    },
  )!;
  const broker = filled('n', [1]);
  const hooks = createBindings(broker);
  const body = code!.replace(/^import \{ c as _c \} from .*/, '');
  expect(body).toContain('_c(');
  const Scaled = runInThisContext(
    `(_c, createElement, useSubscription, usePublish) => { ${body}; return Scaled }`,
  )(
    createRequire(import.meta.url)('react/compiler-runtime').c,
    createElement,
    (pattern: string, options: object) => frozen(hooks.useSubscription(pattern, frozen(options))),
    hooks.usePublish,
  );

  const { container, rerender } = render(<Scaled factor={10} />);
  fireEvent.click(container.firstChild!);
  expect(container.textContent).toBe('20 from 1,2');
  rerender(<Scaled factor={100} />);
  expect(container.textContent).toBe('200 from 1,2');
  act(() => void broker.publish('n', 3));
  expect(container.textContent).toBe('300 from 2,3');
});
