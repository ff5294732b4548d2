import assert = require('node:assert/strict');
import core = require('@belfry/core');
import inReact = require('@belfry/react');
import inVue = require('@belfry/vue');

const broker = core.createBroker<{ n: number }>();
assert.equal(broker.publish('n', 1), true);
assert.equal(typeof inReact.createBindings(broker).useSubscription, 'function');
assert.equal(typeof inVue.createBindings(broker).useSubscription, 'function');

// Node gives `require` the same modules as `import`, not the CommonJS copy that is there for Jest.
void import('@belfry/react').then(({ useBroker }) => assert.equal(useBroker, inReact.useBroker));
