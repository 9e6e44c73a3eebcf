import type { NextConfig } from 'next';

process.env.NEXT_TELEMETRY_DISABLED = '1';

const config: NextConfig = {
  output: 'export',
  trailingSlash: true,
  agentRules: false,
  // `npm run typecheck` does this, so the first `npm start` need not wait for it.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    optimizePackageImports: ['@mantine/core', '@mantine/hooks'],
    // A link that is followed without a connection waits for one, and does not lead to the browser's error page.
    useOffline: true,
  },
};

export default config;
