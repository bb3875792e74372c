packages:
  - examples
  - packages/*
  - test

catalog:
  "@hono/node-server": ^2.1.0
  "@modelcontextprotocol/sdk": ^1.32.3
  "@x402/core": ~2.29.0
  "@x402/evm": ~2.29.0
  "@x402/extensions": ~2.29.0
  "@x402/fetch": ~2.29.0
  "@x402/hono": ~2.29.0
  drizzle-orm: ^0.45.4
  express: ^5.1.0
  hono: ^4.10.0
  lru-cache: ^11.6.2
  mppx: ^0.17.4
  prom-client: ^15.1.3
  standardwebhooks: ^1.4.2
  viem: ^2.58.0
  zod: ^4.6.0

confirmModulesPurge: false
engineStrict: true
updateNotifier: false

overrides:
  # Only the interfaces and compiled artifacts of EAS are used.
  "@ethereum-attestation-service/eas-contracts>hardhat": "-"
  # The tests use only the client of x402's first version, and not its pay page.
  "x402>wagmi": "-"
  "x402>@wallet-standard/app": "-"
  "x402>@wallet-standard/base": "-"
  "x402>@wallet-standard/features": "-"
  "x402>@solana/wallet-standard-features": "-"

# No dependency needs its install script: binaries arrive in per-platform packages, or prebuilt. And the root's
# `prepare`, which builds the command when npm installs this repository from git, calls pnpm itself.
ignoreScripts: true
