import ts from 'typescript'
import { createTypeComparison, INPUT, RESULT } from './type-breaks.js'

const { SymbolFlags, TypeFlags } = ts

/**
 * What a program that imports the `released` entries would lose with the `current` ones. Each maps a specifier to a
 * file of `program`.
 *
 * - `madeByUs` names exported types that a user gets from us and only hands back. They are results wherever they stand.
 * - `openUnions` names exported unions, or the ends of paths, where a result may gain members.
 */
export function exportBreaks(
  { program, released, current },
  { madeByUs = [], openUnions = [] } = {},
) {
  const checker = program.getTypeChecker()
  const resolve = (symbol) =>
    symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

  function exportsOf(file) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file))
    const byName = (symbols) => new Map(symbols.map((symbol) => [symbol.name, resolve(symbol)]))
    const types = checker
      .getExportsOfModule(module)
      .filter((symbol) => resolve(symbol).flags & SymbolFlags.Type)
    // These leave out a class that is exported only as a type.
    const values = checker.getPropertiesOfType(checker.getTypeOfSymbol(module))
    return { values: byName(values), types: byName(types) }
  }

  const entries = Object.entries(released).map(([specifier, file]) => ({
    specifier,
    old: exportsOf(file),
    now: current[specifier] && exportsOf(current[specifier]),
  }))
  const oldTypes = entries.flatMap(({ old }) => [...old.types])
  const typesNamed = (names) =>
    oldTypes
      .filter(([name]) => names.includes(name))
      .map(([, symbol]) => checker.getDeclaredTypeOfSymbol(symbol))
  const { compare, directionsOf } = createTypeComparison(checker, {
    madeByUs: typesNamed(madeByUs),
    openUnions: typesNamed(openUnions),
  })

  function valueBreaks(old, now) {
    // An ABI's entries have a check of their own, in which their order does not count.
    if (old.name.endsWith('Abi')) return []
    return compare(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), RESULT)
  }

  /** A named type is held to each direction in which a function uses it. One that none uses is a result. */
  function typeBreaks(oldSymbol, nowSymbol) {
    const [old, now] = [oldSymbol, nowSymbol].map((each) => checker.getDeclaredTypeOfSymbol(each))
    const directions = new Set(directionsOf(old))
    if (directions.size === 0) directions.add(RESULT)
    // A program can write down any member of a list of names or numbers.
    if (old.isUnion() && old.types.every(({ flags }) => flags & TypeFlags.Literal))
      directions.add(INPUT)

    const lostBases = basesOf(old).filter((name) => !basesOf(now).includes(name))
    return [
      ...[...directions].flatMap((direction) => compare(old, now, direction)),
      ...lostBases.map((name) => ({ path: '', problem: `no longer extends ${name}` })),
      ...typeParameterBreaks(oldSymbol, nowSymbol),
    ]
  }

  /** The classes that `instanceof` can ask about. */
  function basesOf(type) {
    const bases = type.isClass() ? type.getBaseTypes() : []
    return bases
      .flatMap((base) => [base.symbol.name, ...basesOf(base)])
      .filter((name) => name === 'Error' || oldTypes.some(([exported]) => exported === name))
  }

  function check(kind, breaksOf) {
    return entries
      .filter(({ now }) => now)
      .flatMap(({ specifier, old, now }) =>
        [...old[kind]].flatMap(([name, symbol]) => {
          const found = now[kind].has(name)
            ? breaksOf(symbol, now[kind].get(name))
            : [{ path: '', problem: 'is no longer exported' }]
          return found
            .map((each) => ({ ...each, path: `${specifier}: ${name}${each.path}` }))
            .filter((each) => !(each.isNewMember && isOpen(each.path)))
            .map(({ path, problem }) => `${path} ${problem}`)
        }),
      )
  }
  const isOpen = (path) => openUnions.some((end) => end.startsWith('.') && path.endsWith(end))

  const gone = entries.filter(({ now }) => !now).map(({ specifier }) => `${specifier} is gone`)
  // The values go first, since they show the direction of each type.
  return [...new Set([...gone, ...check('values', valueBreaks), ...check('types', typeBreaks)])]
}

function typeParameterBreaks(...symbols) {
  const [old, now] = symbols.map(({ declarations }) => declarations[0].typeParameters ?? [])
  const required = (parameters) => parameters.filter((parameter) => !parameter.default).length
  return now.length < old.length || required(now) > required(old)
    ? [{ path: '', problem: 'takes other type arguments' }]
    : []
}
