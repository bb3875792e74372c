import ts from 'typescript'

const { ObjectFlags, SignatureKind, SymbolFlags, TypeFlags } = ts
/** These only compute a shape from one of ours, so the report shows the shape. */
const SHAPERS = /\/(zod|abitype|typescript)\//

const fileOf = (symbol) => symbol?.declarations?.[0]?.getSourceFile().fileName ?? ''
const isForeign = (symbol) => fileOf(symbol).includes('/node_modules/')
const indent = (text) => text.replaceAll('\n', '\n  ')
const byName = (a, b) => (a.name < b.name ? -1 : 1)

/**
 * Describes what each entry exports. Our types are spelled out unless they are exported themselves, so a change to a
 * zod schema or to a private type shows, and a change that no user can see does not.
 */
export function describeEntries(entries) {
  const program = ts.createProgram(
    entries.map(({ declarations }) => declarations),
    { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] },
  )
  const checker = program.getTypeChecker()
  const resolve = (symbol) =>
    symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const exportsOf = ({ declarations }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarations)))
      .toSorted(byName)

  const symbols = new Set(entries.flatMap(exportsOf).map(resolve))
  const hasName = (node) => {
    const symbol = resolve(checker.getSymbolAtLocation(node))
    const isZod = fileOf(symbol).includes('/zod/')
    return symbols.has(symbol) || (isForeign(symbol) && !isZod)
  }

  const names = new Map()
  for (const exported of entries.flatMap(exportsOf)) {
    const symbol = resolve(exported)
    if (symbol.flags & SymbolFlags.Type)
      names.set(checker.getDeclaredTypeOfSymbol(symbol), exported.name)
  }

  const { describeExport } = createPrinter(checker, names, hasName)
  const describe = (exported) => describeExport(exported.name, resolve(exported))
  return new Map(
    entries.map((entry) => [entry.specifier, `${exportsOf(entry).map(describe).join('\n\n')}\n`]),
  )
}

function createPrinter(checker, names, hasName) {
  const plain = (type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)
  const inside = new Set()

  function show(type) {
    const name = names.get(type) ?? foreignName(type)
    if (name) return name
    if (inside.has(type)) return type.aliasSymbol?.name ?? type.symbol.name
    inside.add(type)
    const text = spell(type)
    inside.delete(type)
    return text
  }

  /** Whether an annotation says all in names that a user knows, so that it can be shown as it was written. */
  function isPublic(node) {
    if (ts.isUnionTypeNode(node)) return node.types.every(isPublic)
    if (!ts.isTypeReferenceNode(node)) return ts.isToken(node) || ts.isLiteralTypeNode(node)
    return hasName(node.typeName) && (node.typeArguments ?? []).every(isPublic)
  }

  const showAnnotated = (node, type) => (node && isPublic(node) ? node.getText() : show(type))

  function showValue(symbol) {
    const [declaration] = symbol.declarations ?? []
    const node = declaration && !ts.isFunctionLike(declaration) ? declaration.type : undefined
    return showAnnotated(node, checker.getTypeOfSymbol(symbol))
  }

  function foreignName(type) {
    const { aliasSymbol, symbol, objectFlags } = type
    if (isForeign(aliasSymbol) && !SHAPERS.test(fileOf(aliasSymbol))) return aliasSymbol.name
    const isNominal = objectFlags & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference)
    if (!(type.flags & TypeFlags.Object && isNominal)) return undefined
    if (!isForeign(symbol) && !names.has(type.target)) return undefined

    const count = type.target?.typeParameters?.length ?? 0
    const given = count ? checker.getTypeArguments(type).slice(0, count) : []
    return count ? `${symbol.name}<${given.map(show).join(', ')}>` : symbol.name
  }

  function spell(type) {
    if (type.isUnion()) return showUnion(type)
    if (checker.isTupleType(type)) return `[${checker.getTypeArguments(type).map(show).join(', ')}]`
    if (type.isIntersection()) {
      const isOwnShape = (part) => part.flags & TypeFlags.Object && !foreignName(part)
      return type.types.every(isOwnShape) ? showShape(type) : type.types.map(show).join(' & ')
    }
    return type.flags & TypeFlags.Object ? showShape(type) : plain(type)
  }

  /** The compiler flattens `Name | undefined`, so the name is looked for again. */
  function showUnion(type) {
    const rest = type.types.filter(({ flags }) => !(flags & TypeFlags.Undefined))
    const defined = checker.getNonNullableType(type)
    const name =
      defined.types?.length === rest.length && (names.get(defined) ?? foreignName(defined))
    if (name && defined !== type) return `${name} | undefined`

    const parts = [...new Set(type.types.map(show))].sort()
    const isBoolean = parts.includes('true') && parts.includes('false')
    return (
      isBoolean ? ['boolean', ...parts.filter((part) => !/^(true|false)$/.test(part))] : parts
    )
      .map((part) => (part.startsWith('(') ? `(${part})` : part))
      .join(' | ')
  }

  function showShape(type) {
    const lines = [
      ...checker.getSignaturesOfType(type, SignatureKind.Call).map(showSignature),
      ...checker
        .getIndexInfosOfType(type)
        .map((index) => `[key: ${show(index.keyType)}]: ${show(index.type)}`),
      ...checker.getPropertiesOfType(type).filter(isOffered).toSorted(byName).map(showProperty),
    ]
    if (lines.length === 1 && type.getCallSignatures().length === 1) return lines[0]
    const line = `{ ${lines.join('; ')} }`
    const isShort = line.length <= 100 && !line.includes('\n')
    return isShort ? line : `{${indent(`\n${lines.join('\n')}`)}\n}`
  }

  /** Neither private, nor what every `Error` has. */
  const isOffered = (member) =>
    !member.name.startsWith('#') && !(member.parent?.name === 'Error' && isForeign(member))

  function showProperty(member) {
    const mark = member.flags & SymbolFlags.Optional ? '?' : ''
    return `${member.name}${mark}: ${showValue(member)}`
  }

  function showSignature(signature) {
    const parameters = signature.parameters.map((parameter) => {
      const { dotDotDotToken, questionToken } = parameter.valueDeclaration ?? {}
      const name = parameter.name.startsWith('__') ? 'parameters' : parameter.name
      const type = showValue(parameter)
      return `${dotDotDotToken ? '...' : ''}${name}${questionToken ? '?' : ''}: ${type}`
    })
    const generics = signature.typeParameters ? `<${signature.typeParameters.map(plain)}>` : ''
    const result = showAnnotated(signature.declaration?.type, signature.getReturnType())
    return `${generics}(${parameters.join(', ')}) => ${result}`
  }

  function describeClass(name, symbol) {
    const instance = checker.getDeclaredTypeOfSymbol(symbol)
    const bases = instance.getBaseTypes().map((base) => ` extends ${show(base)}`)
    const constructors = checker.getTypeOfSymbol(symbol).getConstructSignatures()
    const news = constructors.map((signature) => `new ${showSignature(signature)}`)
    return [`class ${name}${bases} ${showShape(instance)}`, ...news].join('\n')
  }

  function describeExport(name, symbol) {
    if (symbol.flags & SymbolFlags.Class) return describeClass(name, symbol)
    const lines = []
    if (symbol.flags & SymbolFlags.Value) {
      // The ABIs have a report of their own.
      const type = name.endsWith('Abi') ? 'Abi' : show(checker.getTypeOfSymbol(symbol))
      lines.push(`const ${name}: ${type}`)
    }
    if (symbol.flags & SymbolFlags.Type)
      lines.push(`type ${name} = ${spell(checker.getDeclaredTypeOfSymbol(symbol))}`)
    return lines.join('\n')
  }

  return { describeExport }
}
