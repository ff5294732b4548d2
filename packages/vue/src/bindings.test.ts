import * as belfry from '@belfry/vue';
import { describeBindings } from '../../../test/bindings/suite.js';
import { forbidWarnings } from '../../../test/bindings/support.js';
import { vueDriver } from '../../../test/bindings/vue-driver.js';

forbidWarnings();
describeBindings('Vue', vueDriver(belfry));
