/** The packages that each one may import. */
const mayImport = {
  core: [],
  client: ['core'],
  arbiter: ['core', 'runtime'],
  console: ['core', 'client'],
  runtime: ['core'],
  facilitator: ['core', 'runtime'],
  oracle: ['core', 'runtime'],
  devnet: ['core'],
  merchant: ['core', 'runtime', 'facilitator'],
  cli: ['core', 'runtime', 'client', 'merchant', 'arbiter', 'facilitator', 'oracle', 'devnet'],
}

/** The folders of the merchant's package. Each may import only those in the rows below its own. */
const merchantLayers = [
  ['express', 'mcp'],
  ['paywall'],
  ['http', 'schemes'],
  ['sale'],
  ['keeper', 'forward', 'restore'],
  ['store'],
]

/** @type {(folders: string[]) => string} */
const inMerchant = (folders) => `^packages/merchant/src/(${folders.join('|')})/`

const browserEntries = '^packages/(core/src/[^/]+|(client|merchant|arbiter)/src/index)\\.ts$'

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    ...Object.entries(mayImport).map(([name, others]) => ({
      name: `${name}-imports-one-way`,
      severity: 'error',
      from: { path: `^packages/${name}/` },
      to: { path: '^packages/', pathNot: `^packages/(${[name, ...others].join('|')})/` },
    })),
    {
      name: 'package-has-no-rule',
      severity: 'error',
      from: { path: '^packages/', pathNot: `^packages/(${Object.keys(mayImport).join('|')})/` },
      to: {},
    },
    ...merchantLayers.flatMap((layer, index) =>
      layer.map((folder) => ({
        name: `merchant-${folder}-imports-one-way`,
        severity: 'error',
        from: { path: `^packages/merchant/src/${folder}/` },
        to: {
          path: '^packages/merchant/src/.+/',
          pathNot: inMerchant([folder, ...merchantLayers.slice(index + 1).flat()]),
        },
      })),
    ),
    {
      name: 'merchant-folder-has-no-layer',
      severity: 'error',
      from: { path: '^packages/merchant/src/.+/', pathNot: inMerchant(merchantLayers.flat()) },
      to: {},
    },
    {
      name: 'tab-accounting-has-one-interface',
      severity: 'error',
      from: { pathNot: inMerchant(['store']) },
      to: { path: '^packages/merchant/src/store/(tabs|charges)\\.ts$' },
    },
    {
      name: 'browser-entry-reaches-server-code',
      severity: 'error',
      from: { path: browserEntries },
      to: { path: '^packages/(facilitator|runtime)/|^[a-z_]+(/promises)?$', reachable: true },
    },
    { name: 'import-cycle', severity: 'error', from: {}, to: { circular: true } },
    { name: 'unresolved-import', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    exclude: { path: '\\.test\\.ts$' },
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
}
