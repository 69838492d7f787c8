import type { NextConfig } from 'next';

const root = process.env.STUDYDOCK_ROOT ?? process.cwd();

const config: NextConfig = {
  skipTrailingSlashRedirect: true,
  poweredByHeader: false,
  images: { unoptimized: true },
  outputFileTracingRoot: root,
  turbopack: { root },
  // `npm run check` runs tsc; a user's first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  agentRules: false,
  experimental: { agentUpgrade: false },
};

export default config;
