import type { NextConfig } from 'next';

export default {
  turbopack: { root: import.meta.dirname },
  // Keeps `next dev` from writing files into the project, and from asking about upgrades.
  agentRules: false,
  experimental: { agentUpgrade: false },
} satisfies NextConfig;
