import { formatAbiItem } from 'abitype'

/** Arguments and results go by position. The names of a struct's fields and of an event's are what a program reads. */
function signatureOf(item) {
  const unnamed = (parameters) => parameters?.map(({ name: _, ...parameter }) => parameter)
  if (item.type === 'event') return `${formatAbiItem(item)}${item.anonymous ? ' anonymous' : ''}`
  return formatAbiItem({ ...item, inputs: unnamed(item.inputs), outputs: unnamed(item.outputs) })
}

/** The signatures in each ABI that a module exports. */
export const describeAbis = (module) =>
  Object.fromEntries(
    Object.entries(module)
      .filter(([name]) => name.endsWith('Abi'))
      .map(([name, abi]) => [name, abi.map(signatureOf).sort()]),
  )

export const abiBreaks = (released, current) =>
  Object.entries(released).flatMap(([name, signatures]) =>
    current[name]
      ? signatures
          .filter((signature) => !current[name].includes(signature))
          .map((signature) => `${name}: ${signature} is gone`)
      : [`${name} is gone`],
  )
