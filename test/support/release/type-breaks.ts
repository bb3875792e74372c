// Assignability alone cannot guard a release: it allows an optional field to vanish, and it lets a method's parameters
// narrow. So this walks our own types field by field, and asks the compiler only about primitives and other people's types.
import ts from 'typescript'

const { ElementFlags, ObjectFlags, SignatureKind, SymbolFlags, TypeFlags } = ts

/** The user's program makes the value, and we take it. */
export const INPUT = 'input'
/** We make the value, and the user's program takes it. */
export const RESULT = 'result'

const flip = (direction) => (direction === INPUT ? RESULT : INPUT)
const broken = (problem) => [{ path: '', problem }]
const under = (step, breaks) => breaks.map((each) => ({ ...each, path: step + each.path }))
const membersOf = (type) => (type.isUnion() ? type.types : [type])
const isOptional = (symbol) => Boolean(symbol.flags & SymbolFlags.Optional)
const isShape = (type) =>
  type.isIntersection() ? type.types.every(isShape) : Boolean(type.flags & TypeFlags.Object)
const isGeneric = (type) => type.flags & TypeFlags.InstantiableNonPrimitive
const isFromPackage = (symbol) =>
  symbol?.declarations?.[0]?.getSourceFile().fileName.includes('/node_modules/')

/** `Pick` and zod's types are declared in packages too, but they only map a shape of ours. */
function isForeign({ objectFlags, symbol, aliasSymbol }) {
  if (objectFlags & ObjectFlags.Mapped) return false
  return isFromPackage(symbol) || isFromPackage(aliasSymbol)
}

/** `compare(old, now, direction)` lists the breaks, each with its path from those two types. */
export function createTypeComparison(checker, { madeByUs, openUnions }) {
  const compared = { [INPUT]: new Map(), [RESULT]: new Map() }
  const walked = { [INPUT]: new Set(), [RESULT]: new Set() }
  const show = (type) => checker.typeToString(type)
  const boundOf = (type) => checker.getBaseConstraintOfType(type) ?? checker.getUnknownType()

  function compare(old, now, given) {
    // The compiler treats a name that it cannot find as `any`, which would fit everything.
    if (
      [old, now].some(
        (type) => type.intrinsicName === 'error' || type.intrinsicName === 'unresolved',
      )
    )
      return broken('has a type that cannot be resolved')
    if (old === now) return []

    const direction = madeByUs.includes(old) || (old.isClass() && !isForeign(old)) ? RESULT : given
    const known = compared[direction].get(old) ?? new Map()
    compared[direction].set(old, known)
    if (!known.has(now)) {
      // A type that contains itself finds this empty list on the way down.
      known.set(now, [])
      known.set(now, compareOnce(old, now, direction))
    }
    return known.get(now)
  }

  function compareOnce(old, now, direction) {
    const [made, taken] = direction === INPUT ? [old, now] : [now, old]
    if (isGeneric(old) || isGeneric(now)) {
      if (direction === RESULT && !isGeneric(now)) return mismatch(old, now, direction)
      const [oldBound, nowBound] = [old, now].map((type) =>
        isGeneric(type) ? boundOf(type) : type,
      )
      return compare(oldBound, nowBound, direction)
    }
    if (taken.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Void)) return []
    if (made.flags & TypeFlags.Any) return mismatch(old, now, direction)
    if (old.isUnion() || now.isUnion()) return compareUnions(old, now, direction)

    if (isList(old) && isList(now)) {
      if (isReadonly(made) && !isReadonly(taken)) return mismatch(old, now, direction)
      return compareSlots(slotsOfList(old), slotsOfList(now), direction, ({ name }) => `[${name}]`)
    }
    if (isForeign(old) && old.objectFlags & ObjectFlags.Reference && old.target === now.target) {
      const [olds, nows] = [old, now].map((type) => checker.getTypeArguments(type))
      return (
        old.target.typeParameters?.flatMap((_, i) => compare(olds[i], nows[i], direction)) ?? []
      )
    }
    if (isShape(old) && isShape(now) && !isForeign(old) && !isList(old))
      return compareShapes(old, now, direction)
    if (checker.isTypeAssignableTo(made, taken)) return []

    // Their alias may hold a type of ours that has grown, or the type parameter of a generic function.
    const [olds = [], nows = []] = [old.aliasTypeArguments, now.aliasTypeArguments]
    const isOneAlias = old.aliasSymbol === now.aliasSymbol && olds.length === nows.length
    if (!isForeign(old) || !isOneAlias || olds.length === 0) return mismatch(old, now, direction)
    return olds.flatMap((each, i) => compare(each, nows[i], direction))
  }

  function mismatch(old, now, direction) {
    return broken(
      direction === INPUT
        ? `accepted ${show(old)}, and now takes ${show(now)}`
        : `was ${show(old)}, and is now ${show(now)}`,
    )
  }

  /** Each member that can be made must fit one that is taken. */
  function compareUnions(old, now, direction) {
    const [made, taken] = (direction === INPUT ? [old, now] : [now, old]).map(membersOf)
    const isOpen = openUnions.some((open) => membersOf(open).every((each) => taken.includes(each)))

    return made.flatMap((member) => {
      if (taken.includes(member)) return []
      const attempts = taken
        .filter((other) => isSameKind(member, other))
        .map((other) =>
          direction === INPUT ? compare(member, other, INPUT) : compare(other, member, RESULT),
        )
      const [closest] = attempts.sort((a, b) => a.length - b.length)
      if (closest && (closest.length === 0 || isShape(member))) return closest
      if (direction === INPUT) return broken(`no longer accepts ${show(member)}`)

      const isNewMember = member.isLiteral() || isShape(member)
      if (isNewMember && isOpen) return []
      return [{ path: '', problem: `may now be ${show(member)}`, isNewMember }]
    })
  }

  /** Two objects are of different kinds if a field such as `kind` has no literal in common. */
  function isSameKind(one, other) {
    if (isGeneric(one) || isGeneric(other)) return true
    if (!isShape(one) || !isShape(other))
      return !isShape(one) || Boolean(other.flags & TypeFlags.NonPrimitive)
    return checker.getPropertiesOfType(one).every((field) => {
      const twin = checker.getPropertyOfType(other, field.name)
      if (!twin) return true
      const [mine, theirs] = [field, twin].map((each) => membersOf(checker.getTypeOfSymbol(each)))
      const isTag = [...mine, ...theirs].every(({ flags }) => flags & TypeFlags.Literal)
      return (
        !isTag || mine.some((tag) => theirs.some((each) => checker.isTypeAssignableTo(tag, each)))
      )
    })
  }

  function compareShapes(old, now, direction) {
    for (const node of declarationsOf(old)) walked[direction].add(node)
    return [
      ...compareFields(old, now, direction),
      ...checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
        const index = checker
          .getIndexInfosOfType(now)
          .find((each) => checker.isTypeAssignableTo(keyType, each.keyType))
        const found = index ? compare(type, index.type, direction) : broken('is gone')
        return under(`[${show(keyType)}]`, found)
      }),
      ...compareSignatures(old, now, direction, SignatureKind.Call),
      ...compareSignatures(old, now, direction, SignatureKind.Construct),
    ]
  }

  function fieldsOf(type) {
    const isPublic = ({ name, valueDeclaration: node }) =>
      !name.startsWith('#') &&
      !(node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private)
    const fields = checker.getPropertiesOfType(type).filter(isPublic)
    return new Map(fields.map((field) => [field.name, field]))
  }

  function compareFields(oldType, nowType, direction) {
    const [olds, nows] = [fieldsOf(oldType), fieldsOf(nowType)]
    const toSlot = (field) =>
      field && { type: checker.getTypeOfSymbol(field), optional: isOptional(field) }

    return [...new Set([...olds.keys(), ...nows.keys()])]
      .filter((name) => !olds.get(name) || !(olds.get(name).flags & SymbolFlags.Prototype))
      .flatMap((name) =>
        under(`.${name}`, compareSlot(toSlot(olds.get(name)), toSlot(nows.get(name)), direction)),
      )
  }

  /** A slot is a field, a parameter or an element of a list. Either side may lack it. */
  function compareSlot(old, now, direction) {
    if (!now) return broken('is gone')
    if (direction === INPUT && !now.optional && (!old || old.optional))
      return broken('is now required')
    if (!old) return []
    if (direction === RESULT && now.optional && !old.optional) return broken('may now be missing')
    return compare(old.type, now.type, direction)
  }

  function compareSlots(olds, nows, direction, stepOf) {
    const at = (slots, i) => slots[i] ?? (slots.at(-1)?.rest ? slots.at(-1) : undefined)
    return Array.from({ length: Math.max(olds.length, nows.length) }).flatMap((_, i) => {
      const [old, now] = [at(olds, i), at(nows, i)]
      const losesRest = direction === INPUT && olds[i]?.rest && !nows.at(-1)?.rest
      return under(stepOf(old ?? now), compareSlot(old, losesRest ? undefined : now, direction))
    })
  }

  const isList = (type) => checker.isArrayType(type) || checker.isTupleType(type)
  const isReadonly = (list) => list.target.readonly ?? list.symbol.name === 'ReadonlyArray'

  function slotsOfList(list) {
    const flags = list.target.elementFlags ?? [ElementFlags.Rest]
    return flags.map((flag, i) => ({
      name: flag & ElementFlags.Variable ? '' : `${i}`,
      type: checker.getTypeArguments(list)[i],
      optional: !(flag & ElementFlags.Required),
      rest: Boolean(flag & ElementFlags.Variable),
    }))
  }

  function slotsOfSignature({ parameters }) {
    return parameters.flatMap((parameter) => {
      const { dotDotDotToken, questionToken } = parameter.valueDeclaration ?? {}
      const name = parameter.name.startsWith('__') ? 'parameters' : parameter.name
      const type = checker.getTypeOfSymbol(parameter)
      if (!dotDotDotToken) return [{ name, type, optional: Boolean(questionToken) }]

      const list = isGeneric(type) ? boundOf(type) : type
      const slots = isList(list) ? slotsOfList(list) : [{ type, optional: true, rest: true }]
      return slots.map((slot) => ({ ...slot, name: `...${name}` }))
    })
  }

  /** Parameters go the other way from the function that has them. Each old overload needs one new one that serves. */
  function compareSignatures(oldType, nowType, direction, kind) {
    const [olds, nows] = [oldType, nowType].map((type) => checker.getSignaturesOfType(type, kind))
    if (direction === INPUT && olds.length === 0 && nows.length > 0)
      return broken('must now be a function')

    return olds.flatMap((old) => {
      const attempts = nows.map((now) => [
        ...compareSlots(
          slotsOfSignature(old),
          slotsOfSignature(now),
          flip(direction),
          ({ name }) => `(${name})`,
        ),
        ...under('()', compare(old.getReturnType(), now.getReturnType(), direction)),
      ])
      return attempts.sort((a, b) => a.length - b.length)[0] ?? broken('can no longer be called')
    })
  }

  /** Where a shape's fields and signatures are written, which is the same for each use of a generic type. */
  function declarationsOf(shape) {
    const fields = checker.getPropertiesOfType(shape).map(({ declarations }) => declarations?.[0])
    const calls = shape.getCallSignatures().map(({ declaration }) => declaration)
    return [...fields, ...calls].filter(Boolean)
  }

  /** The directions in which `compare` has met an old type: itself, with type arguments, or as part of a larger one. */
  function directionsOf(type) {
    return [INPUT, RESULT].filter((direction) => {
      function wasMet(member) {
        if (compared[direction].has(member)) return true
        const nodes = isShape(member) ? declarationsOf(member) : []
        return nodes.length > 0 && nodes.every((node) => walked[direction].has(node))
      }
      return wasMet(type) || membersOf(type).every(wasMet)
    })
  }

  return { compare, directionsOf }
}
