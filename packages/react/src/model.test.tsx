import * as belfry from '@belfry/react';
import { describeModel } from '../../../test/bindings/model/suite.js';
import { onScheduler } from '../../../test/bindings/react-drivers.js';
import { forbidWarnings } from '../../../test/bindings/support.js';
import { loadReleased } from '../../../test/support/released.js';

forbidWarnings();
describeModel('React', onScheduler(belfry), onScheduler(await loadReleased('react')));
