// The reader's own values, which code in the docs may use without making them. What is ours, it must import.
declare const connection: import('@recourse/core').Connection
declare const publicClient: typeof connection.publicClient
declare const walletClient: typeof connection.walletClient
declare const operatorAddress: import('viem').Address
declare const receiver: import('viem').Address
declare const arbiterAddress: import('viem').Address
declare const arbiterUrl: string
declare const url: string
declare const cid: string
declare const error: unknown

declare const paywall: import('@recourse/merchant/server').Paywall
declare const app: import('hono').Hono
declare const handler: import('hono').Handler
declare const resourceServer: import('@x402/core/server').x402ResourceServer
declare const mcpServer: import('@modelcontextprotocol/sdk/server/mcp.js').McpServer
declare const mcpClient: import('@modelcontextprotocol/sdk/client/index.js').Client

declare const escrowFetch: import('@recourse/client').EscrowFetch
declare const payment: import('@recourse/client').EscrowPayment
declare const paymentInfo: import('@recourse/core').PaymentInfo

declare function search(request: Request): Promise<object[]>
declare function userOf(request: Request): string | undefined
declare function wasServed(paymentHash: string): boolean
declare function forecast(city: string): Promise<string>
declare function askTheOwner(amount: bigint, url: string | undefined): Promise<boolean>

declare const eas: import('viem').Address
declare const schema: import('viem').Hash
declare const attester: import('viem').Address
declare const oracle: import('viem').Address
declare const sponsor: typeof walletClient
declare const solver: typeof walletClient
declare const testsHash: string
declare const solutionHash: string
declare const account: import('viem').LocalAccount
declare const delegate: import('viem').Address
