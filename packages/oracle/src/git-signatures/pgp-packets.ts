/** RFC 4880, section 4.3. */
export const TAGS = { signature: 2, publicKey: 6, userId: 13, publicSubkey: 14, attribute: 17 }

export type Packet = { tag: number; body: Buffer }

/** Splits OpenPGP data into packets. It gives none if any is cut short or has no definite length. */
export function splitPackets(bytes: Buffer): Packet[] {
  const packets: Packet[] = []
  for (let rest = bytes; rest.length > 0; ) {
    // Padded to the longest header, so that a short one can be read without bounds checks.
    const header = readHeader(Buffer.concat([rest.subarray(0, 6)], 6))
    if (!header || header.size + header.length > rest.length) return []

    const end = header.size + header.length
    packets.push({ tag: header.tag, body: rest.subarray(header.size, end) })
    rest = rest.subarray(end)
  }
  return packets
}

/** RFC 4880, section 4.2. */
function readHeader(bytes: Buffer): { tag: number; size: number; length: number } | undefined {
  const first = bytes.readUInt8(0)
  if (first < 0x80) return undefined

  const isOldFormat = first < 0xc0
  if (isOldFormat) {
    const width = [1, 2, 4][first & 3]
    if (!width) return undefined
    return { tag: (first >> 2) & 0x0f, size: 1 + width, length: bytes.readUIntBE(1, width) }
  }

  const tag = first & 0x3f
  const second = bytes.readUInt8(1)
  if (second < 192) return { tag, size: 2, length: second }
  if (second < 224) return { tag, size: 3, length: bytes.readUInt16BE(1) - 0xc000 + 192 }
  return second === 255 ? { tag, size: 6, length: bytes.readUInt32BE(2) } : undefined
}
