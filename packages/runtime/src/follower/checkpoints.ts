import type { Checkpoint } from './schema.js'

/** A reorganisation is undone by about this share more than its depth. */
const SPACING = 1 / 4

/**
 * Puts a checkpoint in front of the older ones, which thin out with depth. So a short list reaches back to the first,
 * however fast blocks come and however often the follower looks.
 */
export function addCheckpoint(checkpoints: Checkpoint[], newest: Checkpoint): Checkpoint[] {
  const older = checkpoints.filter(({ number }) => number < newest.number)
  const kept = [newest]
  let last = newest

  for (const [index, checkpoint] of older.entries()) {
    const next = older[index + 1]
    if (next && last.number - next.number <= (newest.number - last.number) * SPACING) continue
    kept.push(checkpoint)
    last = checkpoint
  }
  return kept
}
