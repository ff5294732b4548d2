/** What the React and the Vue Storybook have in common. */
export const shared = {
  addons: ['@storybook/addon-docs'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  previewHead: (head = ''): string => `${head}<link rel="icon" href="data:,">`,
  features: { sidebarOnboardingChecklist: false },
};
