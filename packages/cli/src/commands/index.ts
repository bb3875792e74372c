/** Each is loaded when it is needed. */
export const commands = {
  demo: async () => (await import('./demo.js')).demoCommand(),
  dev: async () => (await import('./dev.js')).devCommand(),
  deploy: async () => (await import('./deploy.js')).deployCommand(),
  pay: async () => (await import('./pay.js')).payCommand(),
  wallet: async () => (await import('./wallet.js')).walletCommand(),
  mcp: async () => (await import('./mcp.js')).mcpCommand(),
  payment: async () => (await import('./payment.js')).paymentCommand(),
  facilitator: async () => (await import('./facilitator.js')).facilitatorCommand(),
  arbiter: async () => (await import('./arbiter.js')).arbiterCommand(),
  keeper: async () => (await import('./keeper.js')).keeperCommand(),
  doctor: async () => (await import('./doctor.js')).doctorCommand(),
  operator: async () => (await import('./operator.js')).operatorCommand(),
  restore: async () => (await import('./restore.js')).restoreCommand(),
  bounty: async () => (await import('./bounty.js')).bountyCommand(),
  job: async () => (await import('./job.js')).jobCommand(),
}
