import * as belfry from '@belfry/vue';
import { describeModel } from '../../../test/bindings/model/suite.js';
import { forbidWarnings } from '../../../test/bindings/support.js';
import { vueDriver } from '../../../test/bindings/vue-driver.js';
import { loadReleased } from '../../../test/support/released.js';

forbidWarnings();
describeModel('Vue', vueDriver(belfry), vueDriver(await loadReleased('vue')));
