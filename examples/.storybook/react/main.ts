import type { StorybookConfig } from '@storybook/react-vite';
import { shared } from '../shared.ts';

const vue = process.env['VUE_STORYBOOK_URL'];

export default {
  ...shared,
  framework: {
    name: '@storybook/react-vite',
    options: { builder: { viteConfigPath: 'vite.base.ts' } },
  },
  stories: ['../../stories/react/*.stories.tsx'],
  // A Storybook renders one framework, so this one shows the other's stories beside its own.
  refs: vue ? { vue: { title: 'Vue', url: vue, expanded: true } } : {},
} satisfies StorybookConfig;
