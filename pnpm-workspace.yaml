packages:
  - packages/*
  - test

confirmModulesPurge: false
engineStrict: true
updateNotifier: false

overrides:
  # Only the interfaces and compiled artifacts of EAS are used.
  "@ethereum-attestation-service/eas-contracts>hardhat": "-"

# Their binaries arrive in per-platform packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@foundry-rs/anvil"
  - "@foundry-rs/forge"
  - esbuild
