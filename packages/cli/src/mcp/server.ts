// What the two MCP servers share.
import { Console } from 'node:console'
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js'
import { NoAcceptableOfferError, PolicyError } from '@recourse/client'
import { describeError } from '@recourse/core/internal/format'
import { hexSchema } from '@recourse/core/internal/input'
import * as z from 'zod'
import { version } from '../version.js'

export type ToolData = Record<string, unknown>

const MAX_MESSAGE_LENGTH = 4000

export const hashField = z
  .string()
  .trim()
  .toLowerCase()
  .max(66)
  .describe('0x and 64 hex digits')
  .pipe(hexSchema(32))
export const amountField = z.string().max(64)
export const reasonField = z.string().trim().min(1).max(1000)

export function createServer(name: string, instructions: string): McpServer {
  return new McpServer({ name, version }, { instructions })
}

/** The process ends once the host has closed standard input and the calls in progress are done. */
export function serveOnStdio(server: McpServer): Promise<void> {
  // Standard output is the protocol's, whatever a dependency logs.
  globalThis.console = new Console(process.stderr)
  return server.connect(new StdioServerTransport())
}

/** Left to the SDK, an error would go out whole, and viem's have the RPC's URL with its API key. */
export async function runTool(
  work: Promise<ToolData>,
  isError = (_result: ToolData) => false,
): Promise<CallToolResult> {
  try {
    const result = await work
    return toToolResult(result, isError(result))
  } catch (error) {
    const name = error instanceof Error ? error.name : 'Error'
    const message = describeError(error).slice(0, MAX_MESSAGE_LENGTH)
    return toToolResult({ error: name, message, rules: rulesOf(error) }, true)
  }
}

function toToolResult(result: ToolData, isError: boolean): CallToolResult {
  const text = JSON.stringify(result)
  return { content: [{ type: 'text', text }], structuredContent: result, isError }
}

function rulesOf(error: unknown): string[] | undefined {
  if (error instanceof PolicyError) return [error.rule]
  return error instanceof NoAcceptableOfferError ? error.rules : undefined
}
