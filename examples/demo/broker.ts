import { createBroker } from '@belfry/core';
import { backlog, type Topics } from './topics.js';

export const broker = createBroker<Topics>({ backlog });

export const name = (sessionStorage['name'] ??=
  `Guest ${Math.floor(1000 + Math.random() * 9000)}`) as string;
