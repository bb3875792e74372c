import type { EIP1193RequestFn, Transport } from 'viem'

export type RpcCall = { method: string; params?: unknown }
type RequestOptions = Parameters<EIP1193RequestFn>[1]

/** A transport's `request`, for code that passes on calls of any method. */
export type RpcRequest = (call: RpcCall, options?: RequestOptions) => Promise<unknown>

/** The same transport, with each request made by `handle`. */
export function intercept(
  transport: Transport,
  handle: (next: RpcRequest, call: RpcCall, options: RequestOptions) => Promise<unknown>,
): Transport {
  return (config) => {
    const inner = transport(config)
    const request: RpcRequest = (call, options) => handle(inner.request, call, options)
    // viem types a result by its method's name, which a function that serves every method cannot prove.
    return { ...inner, request: request as EIP1193RequestFn }
  }
}

export function paramsOf({ params }: RpcCall): unknown[] {
  return Array.isArray(params) ? params : []
}
