import { Command } from 'commander'
import { createNarrator } from '../demo/narrator.js'
import {
  deliveriesJudged,
  disputedInPart,
  failedAndRefunded,
  heldAndReleased,
} from '../demo/scenes.js'
import { callsOnATab } from '../demo/tab.js'
import { JSON_FLAG, type OutputOptions, printProgress, printResult } from '../output.js'
import { startStack } from '../stack/stack.js'

export function demoCommand(): Command {
  return new Command('demo')
    .description(
      'show a payment, a refund, a dispute, two judged deliveries and a tab on a local chain, then exit',
    )
    .option(...JSON_FLAG)
    .action(demo)
}

async function demo(options: OutputOptions): Promise<void> {
  printProgress(
    "Starting a local chain with Circle's USDC, a facilitator, an arbiter and a merchant…",
  )
  const stack = await startStack({ port: 0 })
  try {
    const narrator = await createNarrator(stack.devnet, options.json ? () => {} : console.log)
    for (const scene of [heldAndReleased, failedAndRefunded, disputedInPart, deliveriesJudged])
      await scene(stack, narrator)
    const tab = await callsOnATab(stack, narrator)
    printResult(
      options,
      { steps: narrator.steps, tab },
      '\nTo keep such a stack running: recourse dev',
    )
  } finally {
    await stack.close()
  }
}
