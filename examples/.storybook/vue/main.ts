import type { StorybookConfig } from '@storybook/vue3-vite';
import { shared } from '../shared.ts';

export default {
  ...shared,
  framework: {
    name: '@storybook/vue3-vite',
    options: { docgen: false, builder: { viteConfigPath: 'vite.base.ts' } },
  },
  stories: ['../../stories/vue/*.stories.ts'],
} satisfies StorybookConfig;
