//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// AllArbiter
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const allArbiterAbi = [
  {
    type: 'function',
    inputs: [],
    name: 'MAX_PARTS',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'fulfillment',
        internalType: 'struct Attestation',
        type: 'tuple',
        components: [
          { name: 'uid', internalType: 'bytes32', type: 'bytes32' },
          { name: 'schema', internalType: 'bytes32', type: 'bytes32' },
          { name: 'time', internalType: 'uint64', type: 'uint64' },
          { name: 'expirationTime', internalType: 'uint64', type: 'uint64' },
          { name: 'revocationTime', internalType: 'uint64', type: 'uint64' },
          { name: 'refUID', internalType: 'bytes32', type: 'bytes32' },
          { name: 'recipient', internalType: 'address', type: 'address' },
          { name: 'attester', internalType: 'address', type: 'address' },
          { name: 'revocable', internalType: 'bool', type: 'bool' },
          { name: 'data', internalType: 'bytes', type: 'bytes' },
        ],
      },
      { name: 'demand', internalType: 'bytes', type: 'bytes' },
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'checkStatement',
    outputs: [{ name: '', internalType: 'enum Verdict', type: 'uint8' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getDemandAbi',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'pure',
  },
  {
    type: 'error',
    inputs: [
      { name: 'arbiters', internalType: 'uint256', type: 'uint256' },
      { name: 'demands', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidParts',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// AndCondition
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const andConditionAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'parts',
        internalType: 'contract ICondition[]',
        type: 'address[]',
      },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_PARTS',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'actor', internalType: 'address', type: 'address' },
    ],
    name: 'check',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getParts',
    outputs: [
      { name: '', internalType: 'contract ICondition[]', type: 'address[]' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'error',
    inputs: [
      { name: 'count', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidPartCount',
  },
  {
    type: 'error',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'NotAContract',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// AnyArbiter
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const anyArbiterAbi = [
  {
    type: 'function',
    inputs: [],
    name: 'MAX_PARTS',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'fulfillment',
        internalType: 'struct Attestation',
        type: 'tuple',
        components: [
          { name: 'uid', internalType: 'bytes32', type: 'bytes32' },
          { name: 'schema', internalType: 'bytes32', type: 'bytes32' },
          { name: 'time', internalType: 'uint64', type: 'uint64' },
          { name: 'expirationTime', internalType: 'uint64', type: 'uint64' },
          { name: 'revocationTime', internalType: 'uint64', type: 'uint64' },
          { name: 'refUID', internalType: 'bytes32', type: 'bytes32' },
          { name: 'recipient', internalType: 'address', type: 'address' },
          { name: 'attester', internalType: 'address', type: 'address' },
          { name: 'revocable', internalType: 'bool', type: 'bool' },
          { name: 'data', internalType: 'bytes', type: 'bytes' },
        ],
      },
      { name: 'demand', internalType: 'bytes', type: 'bytes' },
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'checkStatement',
    outputs: [{ name: '', internalType: 'enum Verdict', type: 'uint8' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getDemandAbi',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'pure',
  },
  {
    type: 'error',
    inputs: [
      { name: 'arbiters', internalType: 'uint256', type: 'uint256' },
      { name: 'demands', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidParts',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// AttestationCondition
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const attestationConditionAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'eas', internalType: 'contract IEAS', type: 'address' },
      { name: 'schema', internalType: 'bytes32', type: 'bytes32' },
      { name: 'attester', internalType: 'address', type: 'address' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'ATTESTER',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'EAS',
    outputs: [{ name: '', internalType: 'contract IEAS', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'SCHEMA',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'holder', internalType: 'address', type: 'address' }],
    name: 'attestationOf',
    outputs: [{ name: 'uid', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'address', type: 'address' },
    ],
    name: 'check',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'uid', internalType: 'bytes32', type: 'bytes32' }],
    name: 'link',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'holder',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'uid', internalType: 'bytes32', type: 'bytes32', indexed: false },
    ],
    name: 'Linked',
  },
  {
    type: 'error',
    inputs: [{ name: 'uid', internalType: 'bytes32', type: 'bytes32' }],
    name: 'AttestationNotAccepted',
  },
  {
    type: 'error',
    inputs: [{ name: 'linkedUid', internalType: 'bytes32', type: 'bytes32' }],
    name: 'LinkedAttestationLastsLonger',
  },
  { type: 'error', inputs: [], name: 'NoSchemaOrAttester' },
  {
    type: 'error',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'NotAContract',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// AuthCaptureEscrow
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const authCaptureEscrowAbi = [
  {
    type: 'function',
    inputs: [
      {
        name: 'paymentInfo',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'tokenCollector', internalType: 'address', type: 'address' },
      { name: 'collectorData', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'authorize',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'paymentInfo',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'feeAmount', internalType: 'uint256', type: 'uint256' },
      { name: 'feeReceiver', internalType: 'address', type: 'address' },
    ],
    name: 'capture',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'paymentInfo',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'tokenCollector', internalType: 'address', type: 'address' },
      { name: 'collectorData', internalType: 'bytes', type: 'bytes' },
      { name: 'feeAmount', internalType: 'uint256', type: 'uint256' },
      { name: 'feeReceiver', internalType: 'address', type: 'address' },
    ],
    name: 'charge',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'paymentInfo',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'getHash',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'operator', internalType: 'address', type: 'address' }],
    name: 'getTokenStore',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'paymentInfoHash', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'paymentState',
    outputs: [
      {
        name: 'state',
        internalType: 'struct IAuthCaptureEscrow.PaymentState',
        type: 'tuple',
        components: [
          { name: 'hasCollectedPayment', internalType: 'bool', type: 'bool' },
          {
            name: 'capturableAmount',
            internalType: 'uint120',
            type: 'uint120',
          },
          {
            name: 'refundableAmount',
            internalType: 'uint120',
            type: 'uint120',
          },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'paymentInfo',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'reclaim',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'paymentInfo',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'tokenCollector', internalType: 'address', type: 'address' },
      { name: 'collectorData', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'refund',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'paymentInfo',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'void',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentInfoHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'paymentInfo',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
        indexed: false,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'tokenCollector',
        internalType: 'address',
        type: 'address',
        indexed: false,
      },
    ],
    name: 'PaymentAuthorized',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentInfoHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'feeAmount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'feeReceiver',
        internalType: 'address',
        type: 'address',
        indexed: false,
      },
    ],
    name: 'PaymentCaptured',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentInfoHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'paymentInfo',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
        indexed: false,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'tokenCollector',
        internalType: 'address',
        type: 'address',
        indexed: false,
      },
      {
        name: 'feeAmount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'feeReceiver',
        internalType: 'address',
        type: 'address',
        indexed: false,
      },
    ],
    name: 'PaymentCharged',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentInfoHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'PaymentReclaimed',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentInfoHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'tokenCollector',
        internalType: 'address',
        type: 'address',
        indexed: false,
      },
    ],
    name: 'PaymentRefunded',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentInfoHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'PaymentVoided',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'operator',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'tokenStore',
        internalType: 'address',
        type: 'address',
        indexed: false,
      },
    ],
    name: 'TokenStoreCreated',
  },
  {
    type: 'error',
    inputs: [
      { name: 'timestamp', internalType: 'uint48', type: 'uint48' },
      { name: 'expiry', internalType: 'uint48', type: 'uint48' },
    ],
    name: 'AfterAuthorizationExpiry',
  },
  {
    type: 'error',
    inputs: [
      { name: 'timestamp', internalType: 'uint48', type: 'uint48' },
      { name: 'expiry', internalType: 'uint48', type: 'uint48' },
    ],
    name: 'AfterPreApprovalExpiry',
  },
  {
    type: 'error',
    inputs: [
      { name: 'timestamp', internalType: 'uint48', type: 'uint48' },
      { name: 'expiry', internalType: 'uint48', type: 'uint48' },
    ],
    name: 'AfterRefundExpiry',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AmountOverflow',
  },
  {
    type: 'error',
    inputs: [
      { name: 'timestamp', internalType: 'uint48', type: 'uint48' },
      { name: 'expiry', internalType: 'uint48', type: 'uint48' },
    ],
    name: 'BeforeAuthorizationExpiry',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'maxAmount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'ExceedsMaxAmount',
  },
  { type: 'error', inputs: [], name: 'FailedDeployment' },
  {
    type: 'error',
    inputs: [
      { name: 'feeAmount', internalType: 'uint256', type: 'uint256' },
      { name: 'minFee', internalType: 'uint256', type: 'uint256' },
      { name: 'maxFee', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'FeeAmountOutOfRange',
  },
  {
    type: 'error',
    inputs: [{ name: 'feeBps', internalType: 'uint16', type: 'uint16' }],
    name: 'FeeBpsOverflow',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentInfoHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'authorizedAmount', internalType: 'uint256', type: 'uint256' },
      { name: 'requestedAmount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientAuthorization',
  },
  {
    type: 'error',
    inputs: [
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientBalance',
  },
  { type: 'error', inputs: [], name: 'InvalidCollectorForOperation' },
  {
    type: 'error',
    inputs: [
      { name: 'preApproval', internalType: 'uint48', type: 'uint48' },
      { name: 'authorization', internalType: 'uint48', type: 'uint48' },
      { name: 'refund', internalType: 'uint48', type: 'uint48' },
    ],
    name: 'InvalidExpiries',
  },
  {
    type: 'error',
    inputs: [
      { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
      { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
    ],
    name: 'InvalidFeeBpsRange',
  },
  {
    type: 'error',
    inputs: [
      { name: 'attempted', internalType: 'address', type: 'address' },
      { name: 'expected', internalType: 'address', type: 'address' },
    ],
    name: 'InvalidFeeReceiver',
  },
  {
    type: 'error',
    inputs: [
      { name: 'sender', internalType: 'address', type: 'address' },
      { name: 'expected', internalType: 'address', type: 'address' },
    ],
    name: 'InvalidSender',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentInfoHash', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'PaymentAlreadyCollected',
  },
  { type: 'error', inputs: [], name: 'ReentrancyGuardReentrantCall' },
  {
    type: 'error',
    inputs: [
      { name: 'refund', internalType: 'uint256', type: 'uint256' },
      { name: 'captured', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RefundExceedsCapture',
  },
  {
    type: 'error',
    inputs: [
      { name: 'bits', internalType: 'uint8', type: 'uint8' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SafeCastOverflowedUintDowncast',
  },
  { type: 'error', inputs: [], name: 'TokenCollectionFailed' },
  { type: 'error', inputs: [], name: 'ZeroAmount' },
  {
    type: 'error',
    inputs: [
      { name: 'paymentInfoHash', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'ZeroAuthorization',
  },
  { type: 'error', inputs: [], name: 'ZeroFeeReceiver' },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// CommitObligation
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const commitObligationAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'escrow',
        internalType: 'contract ERC20EscrowObligation',
        type: 'address',
      },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'EAS',
    outputs: [{ name: '', internalType: 'contract IEAS', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'ESCROW',
    outputs: [
      {
        name: '',
        internalType: 'contract ERC20EscrowObligation',
        type: 'address',
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_HOSTS',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_HOST_BYTES',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'SCHEMA',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'solver', internalType: 'address', type: 'address' },
      { name: 'data', internalType: 'bytes', type: 'bytes' },
      { name: 'salt', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'getCommitment',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getDemandAbi',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getSchemaAbi',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'data',
        internalType: 'struct CommitObligation.StatementData',
        type: 'tuple',
        components: [
          { name: 'commitHash', internalType: 'bytes32', type: 'bytes32' },
          {
            name: 'commitAlgo',
            internalType: 'enum CommitObligation.CommitAlgo',
            type: 'uint8',
          },
          { name: 'hosts', internalType: 'string[]', type: 'string[]' },
        ],
      },
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'salt', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'makeStatement',
    outputs: [
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
    ],
    stateMutability: 'payable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'fulfillmentUid',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'hosts',
        internalType: 'string[]',
        type: 'string[]',
        indexed: false,
      },
    ],
    name: 'HostsListed',
  },
  {
    type: 'error',
    inputs: [
      { name: 'commitHash', internalType: 'bytes32', type: 'bytes32' },
      {
        name: 'commitAlgo',
        internalType: 'enum CommitObligation.CommitAlgo',
        type: 'uint8',
      },
    ],
    name: 'InvalidCommitHash',
  },
  {
    type: 'error',
    inputs: [
      { name: 'count', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidHostCount',
  },
  {
    type: 'error',
    inputs: [
      { name: 'length', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidHostLength',
  },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'SafeERC20FailedOperation',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// DeliveryOperator
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const deliveryOperatorAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'deployment',
        internalType: 'struct EscrowDeployment',
        type: 'tuple',
        components: [
          {
            name: 'escrow',
            internalType: 'contract IAuthCaptureEscrow',
            type: 'address',
          },
          {
            name: 'erc3009Collector',
            internalType: 'address',
            type: 'address',
          },
          {
            name: 'permit2Collector',
            internalType: 'address',
            type: 'address',
          },
          { name: 'refundCollector', internalType: 'address', type: 'address' },
        ],
      },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'ESCROW',
    outputs: [
      {
        name: '',
        internalType: 'contract IAuthCaptureEscrow',
        type: 'address',
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'ITEM_GAS',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_BATCH_SIZE',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MIN_CAPTURE_WINDOW',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'tokenCollector', internalType: 'address', type: 'address' },
      { name: 'collectorData', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'authorize',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'items',
        internalType: 'struct PaymentOperator.Authorization[]',
        type: 'tuple[]',
        components: [
          {
            name: 'info',
            internalType: 'struct PaymentInfo',
            type: 'tuple',
            components: [
              { name: 'operator', internalType: 'address', type: 'address' },
              { name: 'payer', internalType: 'address', type: 'address' },
              { name: 'receiver', internalType: 'address', type: 'address' },
              { name: 'token', internalType: 'address', type: 'address' },
              { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
              {
                name: 'preApprovalExpiry',
                internalType: 'uint48',
                type: 'uint48',
              },
              {
                name: 'authorizationExpiry',
                internalType: 'uint48',
                type: 'uint48',
              },
              { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
              { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
              { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
              { name: 'feeReceiver', internalType: 'address', type: 'address' },
              { name: 'salt', internalType: 'uint256', type: 'uint256' },
            ],
          },
          { name: 'tokenCollector', internalType: 'address', type: 'address' },
          { name: 'collectorData', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'authorizeMany',
    outputs: [{ name: 'succeeded', internalType: 'bool[]', type: 'bool[]' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'calls', internalType: 'bytes[]', type: 'bytes[]' }],
    name: 'callMany',
    outputs: [{ name: 'succeeded', internalType: 'bool[]', type: 'bool[]' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'merchant', internalType: 'address', type: 'address' }],
    name: 'delegateRevision',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'token', internalType: 'contract IERC20', type: 'address' },
    ],
    name: 'distributeFees',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'eip712Domain',
    outputs: [
      { name: 'fields', internalType: 'bytes1', type: 'bytes1' },
      { name: 'name', internalType: 'string', type: 'string' },
      { name: 'version', internalType: 'string', type: 'string' },
      { name: 'chainId', internalType: 'uint256', type: 'uint256' },
      { name: 'verifyingContract', internalType: 'address', type: 'address' },
      { name: 'salt', internalType: 'bytes32', type: 'bytes32' },
      { name: 'extensions', internalType: 'uint256[]', type: 'uint256[]' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'expire',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'token', internalType: 'contract IERC20', type: 'address' },
    ],
    name: 'getAccruedFees',
    outputs: [{ name: 'due', internalType: 'uint256[3]', type: 'uint256[3]' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'getDispute',
    outputs: [
      {
        name: 'dispute',
        internalType: 'struct Dispute',
        type: 'tuple',
        components: [
          { name: 'payerShare', internalType: 'uint96', type: 'uint96' },
          { name: 'requested', internalType: 'uint96', type: 'uint96' },
          { name: 'revision', internalType: 'uint16', type: 'uint16' },
          { name: 'status', internalType: 'enum RequestStatus', type: 'uint8' },
          { name: 'freeze', internalType: 'enum FreezeStatus', type: 'uint8' },
          { name: 'outcome', internalType: 'enum Outcome', type: 'uint8' },
          { name: 'payerEvidence', internalType: 'uint8', type: 'uint8' },
          { name: 'merchantEvidence', internalType: 'uint8', type: 'uint8' },
          { name: 'arbiterEvidence', internalType: 'uint8', type: 'uint8' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getTerms',
    outputs: [
      {
        name: 'terms',
        internalType: 'struct Terms',
        type: 'tuple',
        components: [
          { name: 'arbiter', internalType: 'address', type: 'address' },
          {
            name: 'escrowPeriodSeconds',
            internalType: 'uint32',
            type: 'uint32',
          },
          { name: 'freezeSeconds', internalType: 'uint32', type: 'uint32' },
          { name: 'rulingSeconds', internalType: 'uint32', type: 'uint32' },
          {
            name: 'onArbiterSilence',
            internalType: 'enum SilenceRule',
            type: 'uint8',
          },
          { name: 'operatorFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'operatorFeeRecipient',
            internalType: 'address',
            type: 'address',
          },
          { name: 'protocolFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'protocolFeeRecipient',
            internalType: 'address',
            type: 'address',
          },
          { name: 'arbiterFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'authorizeCondition',
            internalType: 'contract ICondition',
            type: 'address',
          },
          {
            name: 'releaseCondition',
            internalType: 'contract ICondition',
            type: 'address',
          },
          {
            name: 'recorder',
            internalType: 'contract IRecorder',
            type: 'address',
          },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'merchant', internalType: 'address', type: 'address' },
      { name: 'delegate', internalType: 'address', type: 'address' },
    ],
    name: 'isDelegate',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'refundInEscrow',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'refundInEscrowBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'release',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'releaseBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'infos',
        internalType: 'struct PaymentInfo[]',
        type: 'tuple[]',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'releaseMany',
    outputs: [{ name: 'succeeded', internalType: 'bool[]', type: 'bool[]' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'releasePart',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'retryPayout',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'delegate', internalType: 'address', type: 'address' },
      { name: 'allowed', internalType: 'bool', type: 'bool' },
    ],
    name: 'setDelegate',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'delegate', internalType: 'address', type: 'address' },
      { name: 'allowed', internalType: 'bool', type: 'bool' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'setDelegateBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'total',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Conceded',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'merchant',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'delegate',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'allowed', internalType: 'bool', type: 'bool', indexed: false },
    ],
    name: 'DelegateSet',
  },
  { type: 'event', anonymous: false, inputs: [], name: 'EIP712DomainChanged' },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Expired',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'token',
        internalType: 'contract IERC20',
        type: 'address',
        indexed: true,
      },
      {
        name: 'recipient',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'FeeBlocked',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'token',
        internalType: 'contract IERC20',
        type: 'address',
        indexed: true,
      },
      {
        name: 'recipient',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'FeeDistributed',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'index',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      { name: 'reason', internalType: 'bytes', type: 'bytes', indexed: false },
    ],
    name: 'ItemSkipped',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'payer',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'receiver',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'PaymentOpened',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'recipient',
        internalType: 'address',
        type: 'address',
        indexed: false,
      },
    ],
    name: 'PayoutBlocked',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'RefundedInEscrow',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Released',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'AlreadyDecided',
  },
  {
    type: 'error',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'AlreadyRuled',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AmountTooLarge',
  },
  {
    type: 'error',
    inputs: [
      { name: 'authorizationExpiry', internalType: 'uint256', type: 'uint256' },
      { name: 'earliest', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AuthorizationExpiryTooEarly',
  },
  {
    type: 'error',
    inputs: [
      { name: 'size', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'BatchTooLarge',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'conceded', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'ConcessionLowered',
  },
  {
    type: 'error',
    inputs: [
      {
        name: 'condition',
        internalType: 'contract ICondition',
        type: 'address',
      },
    ],
    name: 'ConditionNotMet',
  },
  {
    type: 'error',
    inputs: [{ name: 'delegate', internalType: 'address', type: 'address' }],
    name: 'DelegateIsArbiter',
  },
  {
    type: 'error',
    inputs: [
      { name: 'signedRevision', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'DisputeChanged',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'endsAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'EscrowPeriodActive',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'endedAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'EscrowPeriodOver',
  },
  {
    type: 'error',
    inputs: [
      { name: 'available', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientGas',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidAmount',
  },
  { type: 'error', inputs: [], name: 'InvalidShortString' },
  {
    type: 'error',
    inputs: [{ name: 'signer', internalType: 'address', type: 'address' }],
    name: 'InvalidSignature',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NoPayoutWaiting',
  },
  {
    type: 'error',
    inputs: [{ name: 'actor', internalType: 'address', type: 'address' }],
    name: 'NotArbiter',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'expiresAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'NotExpired',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'fullAmount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'NotFullAmount',
  },
  {
    type: 'error',
    inputs: [{ name: 'actor', internalType: 'address', type: 'address' }],
    name: 'NotPayer',
  },
  {
    type: 'error',
    inputs: [{ name: 'actor', internalType: 'address', type: 'address' }],
    name: 'NotPayerOrArbiter',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NothingHeld',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'expiredAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'PaymentExpired',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'PayoutStillBlocked',
  },
  { type: 'error', inputs: [], name: 'ReentrancyGuardReentrantCall' },
  {
    type: 'error',
    inputs: [{ name: 'deadline', internalType: 'uint48', type: 'uint48' }],
    name: 'SignatureExpired',
  },
  {
    type: 'error',
    inputs: [{ name: 'digest', internalType: 'bytes32', type: 'bytes32' }],
    name: 'SignatureUsed',
  },
  {
    type: 'error',
    inputs: [{ name: 'str', internalType: 'string', type: 'string' }],
    name: 'StringTooLong',
  },
  {
    type: 'error',
    inputs: [
      { name: 'tokenCollector', internalType: 'address', type: 'address' },
    ],
    name: 'UnknownCollector',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'UnknownPayment',
  },
  {
    type: 'error',
    inputs: [
      { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
      { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
      { name: 'feeBps', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'WrongFeeBounds',
  },
  {
    type: 'error',
    inputs: [{ name: 'feeReceiver', internalType: 'address', type: 'address' }],
    name: 'WrongFeeReceiver',
  },
  {
    type: 'error',
    inputs: [{ name: 'operator', internalType: 'address', type: 'address' }],
    name: 'WrongOperator',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// DockerResultStatement
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const dockerResultStatementAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'escrow',
        internalType: 'contract ERC20EscrowObligation',
        type: 'address',
      },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'EAS',
    outputs: [{ name: '', internalType: 'contract IEAS', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'ESCROW',
    outputs: [
      {
        name: '',
        internalType: 'contract ERC20EscrowObligation',
        type: 'address',
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_CID_BYTES',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'SCHEMA',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'fulfillment',
        internalType: 'struct Attestation',
        type: 'tuple',
        components: [
          { name: 'uid', internalType: 'bytes32', type: 'bytes32' },
          { name: 'schema', internalType: 'bytes32', type: 'bytes32' },
          { name: 'time', internalType: 'uint64', type: 'uint64' },
          { name: 'expirationTime', internalType: 'uint64', type: 'uint64' },
          { name: 'revocationTime', internalType: 'uint64', type: 'uint64' },
          { name: 'refUID', internalType: 'bytes32', type: 'bytes32' },
          { name: 'recipient', internalType: 'address', type: 'address' },
          { name: 'attester', internalType: 'address', type: 'address' },
          { name: 'revocable', internalType: 'bool', type: 'bool' },
          { name: 'data', internalType: 'bytes', type: 'bytes' },
        ],
      },
      { name: 'demand', internalType: 'bytes', type: 'bytes' },
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'checkStatement',
    outputs: [{ name: '', internalType: 'enum Verdict', type: 'uint8' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'solver', internalType: 'address', type: 'address' },
      { name: 'data', internalType: 'bytes', type: 'bytes' },
      { name: 'salt', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'getCommitment',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getDemandAbi',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getSchemaAbi',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'data',
        internalType: 'struct DockerResultStatement.StatementData',
        type: 'tuple',
        components: [
          { name: 'resultCID', internalType: 'string', type: 'string' },
        ],
      },
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'makeStatement',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'payable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'data',
        internalType: 'struct DockerResultStatement.StatementData',
        type: 'tuple',
        components: [
          { name: 'resultCID', internalType: 'string', type: 'string' },
        ],
      },
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'salt', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'makeStatement',
    outputs: [
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
    ],
    stateMutability: 'payable',
  },
  {
    type: 'error',
    inputs: [
      { name: 'length', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidCidLength',
  },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'SafeERC20FailedOperation',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// ERC20EscrowObligation
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const erc20EscrowObligationAbi = [
  {
    type: 'constructor',
    inputs: [{ name: 'eas', internalType: 'contract IEAS', type: 'address' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'ARBITER_GAS',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'EAS',
    outputs: [{ name: '', internalType: 'contract IEAS', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_DEMAND_BYTES',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_SUBMISSION_SECONDS',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_VERDICT_SECONDS',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MIN_VERDICT_SECONDS',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'REVEAL_DELAY_BLOCKS',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'SCHEMA',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'demand', internalType: 'bytes', type: 'bytes' },
      { name: 'steps', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'advance',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'demand', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'collect',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'commitment', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'commit',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'commitment', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'commitments',
    outputs: [
      { name: 'rank', internalType: 'uint64', type: 'uint64' },
      { name: 'revealableFrom', internalType: 'uint64', type: 'uint64' },
      { name: 'isRevealed', internalType: 'bool', type: 'bool' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'confirm',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'offer',
        internalType: 'struct ERC20EscrowObligation.Offer',
        type: 'tuple',
        components: [
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'amount', internalType: 'uint256', type: 'uint256' },
          { name: 'statement', internalType: 'address', type: 'address' },
          { name: 'arbiter', internalType: 'address', type: 'address' },
          { name: 'demand', internalType: 'bytes', type: 'bytes' },
          { name: 'deadline', internalType: 'uint40', type: 'uint40' },
          { name: 'verdictSeconds', internalType: 'uint32', type: 'uint32' },
          { name: 'bond', internalType: 'uint256', type: 'uint256' },
          { name: 'confirmable', internalType: 'bool', type: 'bool' },
        ],
      },
    ],
    name: 'create',
    outputs: [{ name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'payable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'token', internalType: 'address', type: 'address' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'creditOf',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' }],
    name: 'getQueue',
    outputs: [
      { name: 'first', internalType: 'bytes32', type: 'bytes32' },
      { name: 'length', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getSchemaAbi',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [{ name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' }],
    name: 'getState',
    outputs: [
      {
        name: 'state',
        internalType: 'struct EscrowState',
        type: 'tuple',
        components: [
          { name: 'statement', internalType: 'address', type: 'address' },
          { name: 'deadline', internalType: 'uint40', type: 'uint40' },
          { name: 'verdictSeconds', internalType: 'uint32', type: 'uint32' },
          { name: 'status', internalType: 'enum EscrowStatus', type: 'uint8' },
          { name: 'commitments', internalType: 'uint8', type: 'uint8' },
          { name: 'isBonded', internalType: 'bool', type: 'bool' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' }],
    name: 'getTerms',
    outputs: [
      { name: 'sponsor', internalType: 'address', type: 'address' },
      {
        name: 'terms',
        internalType: 'struct EscrowTerms',
        type: 'tuple',
        components: [
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'amount', internalType: 'uint256', type: 'uint256' },
          { name: 'statement', internalType: 'address', type: 'address' },
          { name: 'arbiter', internalType: 'address', type: 'address' },
          { name: 'demandHash', internalType: 'bytes32', type: 'bytes32' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'bond', internalType: 'uint256', type: 'uint256' },
          { name: 'confirmable', internalType: 'bool', type: 'bool' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'demand', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'getVerdict',
    outputs: [{ name: 'verdict', internalType: 'enum Verdict', type: 'uint8' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' }],
    name: 'getVerdictDeadline',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'isBondHeld',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'demand', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'reclaim',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'commitment', internalType: 'bytes32', type: 'bytes32' },
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'solver', internalType: 'address', type: 'address' },
    ],
    name: 'reveal',
    outputs: [],
    stateMutability: 'payable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'demand', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'settleBond',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'token', internalType: 'address', type: 'address' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'withdraw',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'to', internalType: 'address', type: 'address' }],
    name: 'withdrawNativeTo',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'escrowUid',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'fulfillmentUid',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      { name: 'to', internalType: 'address', type: 'address', indexed: false },
    ],
    name: 'BondSettled',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'escrowUid',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'commitment',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: false,
      },
      { name: 'rank', internalType: 'uint64', type: 'uint64', indexed: false },
    ],
    name: 'Committed',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'token',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Credited',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'escrowUid',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'sponsor',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'demand', internalType: 'bytes', type: 'bytes', indexed: false },
    ],
    name: 'EscrowCreated',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'escrowUid',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'fulfillmentUid',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'solver',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'EscrowPaid',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'escrowUid',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
    ],
    name: 'EscrowReclaimed',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'escrowUid',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'fulfillmentUid',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'solver',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'rank', internalType: 'uint64', type: 'uint64', indexed: false },
    ],
    name: 'Revealed',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'token',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'to', internalType: 'address', type: 'address', indexed: false },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Withdrawn',
  },
  {
    type: 'error',
    inputs: [{ name: 'commitment', internalType: 'bytes32', type: 'bytes32' }],
    name: 'AlreadyRevealed',
  },
  {
    type: 'error',
    inputs: [
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'BondAlreadyHeld',
  },
  {
    type: 'error',
    inputs: [{ name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' }],
    name: 'Contested',
  },
  {
    type: 'error',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'deadline', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'DeadlinePassed',
  },
  {
    type: 'error',
    inputs: [
      { name: 'length', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'DemandTooLong',
  },
  {
    type: 'error',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'status', internalType: 'enum EscrowStatus', type: 'uint8' },
    ],
    name: 'EscrowClosed',
  },
  { type: 'error', inputs: [], name: 'FailedCall' },
  {
    type: 'error',
    inputs: [
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'FulfillmentPassed',
  },
  {
    type: 'error',
    inputs: [
      { name: 'received', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InexactTransfer',
  },
  {
    type: 'error',
    inputs: [
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientBalance',
  },
  {
    type: 'error',
    inputs: [
      { name: 'available', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientGas',
  },
  {
    type: 'error',
    inputs: [
      { name: 'deadline', internalType: 'uint256', type: 'uint256' },
      { name: 'earliest', internalType: 'uint256', type: 'uint256' },
      { name: 'latest', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidDeadline',
  },
  {
    type: 'error',
    inputs: [
      { name: 'verdictSeconds', internalType: 'uint256', type: 'uint256' },
      { name: 'min', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidVerdictWindow',
  },
  {
    type: 'error',
    inputs: [
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'NoBondHeld',
  },
  {
    type: 'error',
    inputs: [
      { name: 'token', internalType: 'address', type: 'address' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'NoCredit',
  },
  { type: 'error', inputs: [], name: 'NoRecipient' },
  { type: 'error', inputs: [], name: 'NoReward' },
  {
    type: 'error',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'NotAContract',
  },
  {
    type: 'error',
    inputs: [{ name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NotConfirmable',
  },
  {
    type: 'error',
    inputs: [{ name: 'caller', internalType: 'address', type: 'address' }],
    name: 'NotSponsor',
  },
  {
    type: 'error',
    inputs: [
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'firstInQueue', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'NotTheWinner',
  },
  { type: 'error', inputs: [], name: 'ReentrancyGuardReentrantCall' },
  {
    type: 'error',
    inputs: [
      { name: 'commitment', internalType: 'bytes32', type: 'bytes32' },
      { name: 'revealableFrom', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RevealTooEarly',
  },
  {
    type: 'error',
    inputs: [
      { name: 'bits', internalType: 'uint8', type: 'uint8' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SafeCastOverflowedUintDowncast',
  },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'SafeERC20FailedOperation',
  },
  {
    type: 'error',
    inputs: [{ name: 'commitment', internalType: 'bytes32', type: 'bytes32' }],
    name: 'UnknownCommitment',
  },
  {
    type: 'error',
    inputs: [{ name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' }],
    name: 'UnknownEscrow',
  },
  {
    type: 'error',
    inputs: [
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'verdictDeadline', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'VerdictPending',
  },
  {
    type: 'error',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'verdictDeadline', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'VerdictWindowOpen',
  },
  {
    type: 'error',
    inputs: [{ name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' }],
    name: 'WrongDemand',
  },
  {
    type: 'error',
    inputs: [
      { name: 'caller', internalType: 'address', type: 'address' },
      { name: 'statement', internalType: 'address', type: 'address' },
    ],
    name: 'WrongStatement',
  },
  {
    type: 'error',
    inputs: [
      { name: 'sent', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'WrongValue',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// GitIdentityRegistry
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const gitIdentityRegistryAbi = [
  {
    type: 'function',
    inputs: [],
    name: 'MAX_KEYS',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_TEXT_BYTES',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'getChallenge',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'getKeys',
    outputs: [
      {
        name: '',
        internalType: 'struct GitIdentityRegistry.Key[]',
        type: 'tuple[]',
        components: [
          { name: 'digest', internalType: 'bytes32', type: 'bytes32' },
          {
            name: 'kind',
            internalType: 'enum GitIdentityRegistry.KeyKind',
            type: 'uint8',
          },
          { name: 'registeredInBlock', internalType: 'uint64', type: 'uint64' },
          { name: 'revokedInBlock', internalType: 'uint64', type: 'uint64' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'kind',
        internalType: 'enum GitIdentityRegistry.KeyKind',
        type: 'uint8',
      },
      { name: 'publicKey', internalType: 'string', type: 'string' },
      { name: 'proof', internalType: 'string', type: 'string' },
    ],
    name: 'register',
    outputs: [{ name: 'index', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'index', internalType: 'uint256', type: 'uint256' }],
    name: 'revoke',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'index',
        internalType: 'uint256',
        type: 'uint256',
        indexed: true,
      },
      {
        name: 'kind',
        internalType: 'enum GitIdentityRegistry.KeyKind',
        type: 'uint8',
        indexed: false,
      },
      {
        name: 'publicKey',
        internalType: 'string',
        type: 'string',
        indexed: false,
      },
      { name: 'proof', internalType: 'string', type: 'string', indexed: false },
    ],
    name: 'KeyRegistered',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'index',
        internalType: 'uint256',
        type: 'uint256',
        indexed: true,
      },
    ],
    name: 'KeyRevoked',
  },
  {
    type: 'error',
    inputs: [
      { name: 'length', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidKeyLength',
  },
  {
    type: 'error',
    inputs: [
      { name: 'account', internalType: 'address', type: 'address' },
      { name: 'index', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'NoActiveKey',
  },
  {
    type: 'error',
    inputs: [
      { name: 'bits', internalType: 'uint8', type: 'uint8' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SafeCastOverflowedUintDowncast',
  },
  {
    type: 'error',
    inputs: [
      { name: 'value', internalType: 'uint256', type: 'uint256' },
      { name: 'length', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'StringsInsufficientHexLength',
  },
  {
    type: 'error',
    inputs: [
      { name: 'account', internalType: 'address', type: 'address' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'TooManyKeys',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// HashLockArbiter
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const hashLockArbiterAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'escrow',
        internalType: 'contract ERC20EscrowObligation',
        type: 'address',
      },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'EAS',
    outputs: [{ name: '', internalType: 'contract IEAS', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'ESCROW',
    outputs: [
      {
        name: '',
        internalType: 'contract ERC20EscrowObligation',
        type: 'address',
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_PREIMAGE_BYTES',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'SCHEMA',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'fulfillment',
        internalType: 'struct Attestation',
        type: 'tuple',
        components: [
          { name: 'uid', internalType: 'bytes32', type: 'bytes32' },
          { name: 'schema', internalType: 'bytes32', type: 'bytes32' },
          { name: 'time', internalType: 'uint64', type: 'uint64' },
          { name: 'expirationTime', internalType: 'uint64', type: 'uint64' },
          { name: 'revocationTime', internalType: 'uint64', type: 'uint64' },
          { name: 'refUID', internalType: 'bytes32', type: 'bytes32' },
          { name: 'recipient', internalType: 'address', type: 'address' },
          { name: 'attester', internalType: 'address', type: 'address' },
          { name: 'revocable', internalType: 'bool', type: 'bool' },
          { name: 'data', internalType: 'bytes', type: 'bytes' },
        ],
      },
      { name: 'demand', internalType: 'bytes', type: 'bytes' },
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'checkStatement',
    outputs: [{ name: '', internalType: 'enum Verdict', type: 'uint8' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'solver', internalType: 'address', type: 'address' },
      { name: 'data', internalType: 'bytes', type: 'bytes' },
      { name: 'salt', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'getCommitment',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getDemandAbi',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getSchemaAbi',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [
      { name: 'preimage', internalType: 'bytes', type: 'bytes' },
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'salt', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'makeStatement',
    outputs: [
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
    ],
    stateMutability: 'payable',
  },
  {
    type: 'error',
    inputs: [
      { name: 'length', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'PreimageTooLong',
  },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'SafeERC20FailedOperation',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// MarketplaceOperator
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const marketplaceOperatorAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'deployment',
        internalType: 'struct EscrowDeployment',
        type: 'tuple',
        components: [
          {
            name: 'escrow',
            internalType: 'contract IAuthCaptureEscrow',
            type: 'address',
          },
          {
            name: 'erc3009Collector',
            internalType: 'address',
            type: 'address',
          },
          {
            name: 'permit2Collector',
            internalType: 'address',
            type: 'address',
          },
          { name: 'refundCollector', internalType: 'address', type: 'address' },
        ],
      },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'ESCROW',
    outputs: [
      {
        name: '',
        internalType: 'contract IAuthCaptureEscrow',
        type: 'address',
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'ITEM_GAS',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_BATCH_SIZE',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_CID_BYTES',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_EVIDENCE_PER_PARTY',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MIN_CAPTURE_WINDOW',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'tokenCollector', internalType: 'address', type: 'address' },
      { name: 'collectorData', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'authorize',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'items',
        internalType: 'struct PaymentOperator.Authorization[]',
        type: 'tuple[]',
        components: [
          {
            name: 'info',
            internalType: 'struct PaymentInfo',
            type: 'tuple',
            components: [
              { name: 'operator', internalType: 'address', type: 'address' },
              { name: 'payer', internalType: 'address', type: 'address' },
              { name: 'receiver', internalType: 'address', type: 'address' },
              { name: 'token', internalType: 'address', type: 'address' },
              { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
              {
                name: 'preApprovalExpiry',
                internalType: 'uint48',
                type: 'uint48',
              },
              {
                name: 'authorizationExpiry',
                internalType: 'uint48',
                type: 'uint48',
              },
              { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
              { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
              { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
              { name: 'feeReceiver', internalType: 'address', type: 'address' },
              { name: 'salt', internalType: 'uint256', type: 'uint256' },
            ],
          },
          { name: 'tokenCollector', internalType: 'address', type: 'address' },
          { name: 'collectorData', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'authorizeMany',
    outputs: [{ name: 'succeeded', internalType: 'bool[]', type: 'bool[]' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'calls', internalType: 'bytes[]', type: 'bytes[]' }],
    name: 'callMany',
    outputs: [{ name: 'succeeded', internalType: 'bool[]', type: 'bool[]' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'cancelRequest',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'cancelRequestBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'tokenCollector', internalType: 'address', type: 'address' },
      { name: 'collectorData', internalType: 'bytes', type: 'bytes' },
      { name: 'feeAmount', internalType: 'uint256', type: 'uint256' },
      { name: 'feeReceiver', internalType: 'address', type: 'address' },
    ],
    name: 'charge',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'merchant', internalType: 'address', type: 'address' }],
    name: 'delegateRevision',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'deny',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'denyBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'token', internalType: 'contract IERC20', type: 'address' },
    ],
    name: 'distributeFees',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'eip712Domain',
    outputs: [
      { name: 'fields', internalType: 'bytes1', type: 'bytes1' },
      { name: 'name', internalType: 'string', type: 'string' },
      { name: 'version', internalType: 'string', type: 'string' },
      { name: 'chainId', internalType: 'uint256', type: 'uint256' },
      { name: 'verifyingContract', internalType: 'address', type: 'address' },
      { name: 'salt', internalType: 'bytes32', type: 'bytes32' },
      { name: 'extensions', internalType: 'uint256[]', type: 'uint256[]' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'expire',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'freeze',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'freezeBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'token', internalType: 'contract IERC20', type: 'address' },
    ],
    name: 'getAccruedFees',
    outputs: [{ name: 'due', internalType: 'uint256[3]', type: 'uint256[3]' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'getDispute',
    outputs: [
      {
        name: 'dispute',
        internalType: 'struct Dispute',
        type: 'tuple',
        components: [
          { name: 'payerShare', internalType: 'uint96', type: 'uint96' },
          { name: 'requested', internalType: 'uint96', type: 'uint96' },
          { name: 'revision', internalType: 'uint16', type: 'uint16' },
          { name: 'status', internalType: 'enum RequestStatus', type: 'uint8' },
          { name: 'freeze', internalType: 'enum FreezeStatus', type: 'uint8' },
          { name: 'outcome', internalType: 'enum Outcome', type: 'uint8' },
          { name: 'payerEvidence', internalType: 'uint8', type: 'uint8' },
          { name: 'merchantEvidence', internalType: 'uint8', type: 'uint8' },
          { name: 'arbiterEvidence', internalType: 'uint8', type: 'uint8' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'getEvidence',
    outputs: [
      {
        name: 'entries',
        internalType: 'struct Evidence.EvidenceEntry[]',
        type: 'tuple[]',
        components: [
          { name: 'submitter', internalType: 'address', type: 'address' },
          { name: 'submittedAt', internalType: 'uint48', type: 'uint48' },
          { name: 'blockNumber', internalType: 'uint48', type: 'uint48' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'getRequestKey',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getTerms',
    outputs: [
      {
        name: 'terms',
        internalType: 'struct Terms',
        type: 'tuple',
        components: [
          { name: 'arbiter', internalType: 'address', type: 'address' },
          {
            name: 'escrowPeriodSeconds',
            internalType: 'uint32',
            type: 'uint32',
          },
          { name: 'freezeSeconds', internalType: 'uint32', type: 'uint32' },
          { name: 'rulingSeconds', internalType: 'uint32', type: 'uint32' },
          {
            name: 'onArbiterSilence',
            internalType: 'enum SilenceRule',
            type: 'uint8',
          },
          { name: 'operatorFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'operatorFeeRecipient',
            internalType: 'address',
            type: 'address',
          },
          { name: 'protocolFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'protocolFeeRecipient',
            internalType: 'address',
            type: 'address',
          },
          { name: 'arbiterFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'authorizeCondition',
            internalType: 'contract ICondition',
            type: 'address',
          },
          {
            name: 'releaseCondition',
            internalType: 'contract ICondition',
            type: 'address',
          },
          {
            name: 'recorder',
            internalType: 'contract IRecorder',
            type: 'address',
          },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'merchant', internalType: 'address', type: 'address' },
      { name: 'delegate', internalType: 'address', type: 'address' },
    ],
    name: 'isDelegate',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'refund',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'refundBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'refundInEscrow',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'refundInEscrowBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'refundedAfterRelease',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'refuse',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'refuseBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'release',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'releaseBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'infos',
        internalType: 'struct PaymentInfo[]',
        type: 'tuple[]',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'releaseMany',
    outputs: [{ name: 'succeeded', internalType: 'bool[]', type: 'bool[]' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'releasePart',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'requestRefund',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'requestRefundBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'resolve',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'retryPayout',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'delegate', internalType: 'address', type: 'address' },
      { name: 'allowed', internalType: 'bool', type: 'bool' },
    ],
    name: 'setDelegate',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'delegate', internalType: 'address', type: 'address' },
      { name: 'allowed', internalType: 'bool', type: 'bool' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'setDelegateBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'cid', internalType: 'string', type: 'string' },
    ],
    name: 'submitEvidence',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'cid', internalType: 'string', type: 'string' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'submitEvidenceBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'unfreeze',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'unfreezeBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'total',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Conceded',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'merchant',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'delegate',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'allowed', internalType: 'bool', type: 'bool', indexed: false },
    ],
    name: 'DelegateSet',
  },
  { type: 'event', anonymous: false, inputs: [], name: 'EIP712DomainChanged' },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'key', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'submitter',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'index',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      { name: 'cid', internalType: 'string', type: 'string', indexed: false },
    ],
    name: 'EvidenceSubmitted',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Expired',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'token',
        internalType: 'contract IERC20',
        type: 'address',
        indexed: true,
      },
      {
        name: 'recipient',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'FeeBlocked',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'token',
        internalType: 'contract IERC20',
        type: 'address',
        indexed: true,
      },
      {
        name: 'recipient',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'FeeDistributed',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'until',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Frozen',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'index',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      { name: 'reason', internalType: 'bytes', type: 'bytes', indexed: false },
    ],
    name: 'ItemSkipped',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'payer',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'receiver',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'PaymentOpened',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'recipient',
        internalType: 'address',
        type: 'address',
        indexed: false,
      },
    ],
    name: 'PayoutBlocked',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'key', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'payer',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'receiver',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: false,
      },
      {
        name: 'nonce',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      { name: 'reopened', internalType: 'bool', type: 'bool', indexed: false },
    ],
    name: 'RefundRequested',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'nonce',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Refunded',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'RefundedInEscrow',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Released',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'key', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'status',
        internalType: 'enum RequestStatus',
        type: 'uint8',
        indexed: false,
      },
    ],
    name: 'RequestStatusChanged',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
    ],
    name: 'Unfrozen',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'conceded', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AlreadyConceded',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'AlreadyDecided',
  },
  {
    type: 'error',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'AlreadyRuled',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AmountTooLarge',
  },
  {
    type: 'error',
    inputs: [
      { name: 'authorizationExpiry', internalType: 'uint256', type: 'uint256' },
      { name: 'earliest', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AuthorizationExpiryTooEarly',
  },
  {
    type: 'error',
    inputs: [
      { name: 'size', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'BatchTooLarge',
  },
  {
    type: 'error',
    inputs: [
      { name: 'escrowPeriodSeconds', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'ChargeWouldSkipEscrow',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'conceded', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'ConcessionLowered',
  },
  {
    type: 'error',
    inputs: [
      {
        name: 'condition',
        internalType: 'contract ICondition',
        type: 'address',
      },
    ],
    name: 'ConditionNotMet',
  },
  {
    type: 'error',
    inputs: [{ name: 'delegate', internalType: 'address', type: 'address' }],
    name: 'DelegateIsArbiter',
  },
  {
    type: 'error',
    inputs: [
      { name: 'signedRevision', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'DisputeChanged',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'endsAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'EscrowPeriodActive',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'endedAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'EscrowPeriodOver',
  },
  {
    type: 'error',
    inputs: [
      { name: 'actor', internalType: 'address', type: 'address' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'EvidenceLimitReached',
  },
  { type: 'error', inputs: [], name: 'FreezeNotOffered' },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'FreezeUsed',
  },
  {
    type: 'error',
    inputs: [
      { name: 'available', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientGas',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidAmount',
  },
  {
    type: 'error',
    inputs: [
      { name: 'length', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidCidLength',
  },
  { type: 'error', inputs: [], name: 'InvalidShortString' },
  {
    type: 'error',
    inputs: [{ name: 'signer', internalType: 'address', type: 'address' }],
    name: 'InvalidSignature',
  },
  {
    type: 'error',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NoOpenRequest',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NoPayoutWaiting',
  },
  {
    type: 'error',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NoPendingRequest',
  },
  {
    type: 'error',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NoRequest',
  },
  {
    type: 'error',
    inputs: [{ name: 'actor', internalType: 'address', type: 'address' }],
    name: 'NotAParty',
  },
  {
    type: 'error',
    inputs: [{ name: 'actor', internalType: 'address', type: 'address' }],
    name: 'NotArbiter',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'expiresAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'NotExpired',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NotFrozen',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'fullAmount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'NotFullAmount',
  },
  {
    type: 'error',
    inputs: [{ name: 'actor', internalType: 'address', type: 'address' }],
    name: 'NotMerchantOrArbiter',
  },
  {
    type: 'error',
    inputs: [{ name: 'actor', internalType: 'address', type: 'address' }],
    name: 'NotPayer',
  },
  {
    type: 'error',
    inputs: [{ name: 'actor', internalType: 'address', type: 'address' }],
    name: 'NotPayerOrArbiter',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NothingHeld',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'expiredAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'PaymentExpired',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'PayoutStillBlocked',
  },
  { type: 'error', inputs: [], name: 'ReentrancyGuardReentrantCall' },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'endedAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RefundWindowOver',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'RequestConcernsHeldMoney',
  },
  {
    type: 'error',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'RequestOpen',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'deadline', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RulingDeadlineNotReached',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'deadline', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RulingDeadlinePassed',
  },
  {
    type: 'error',
    inputs: [
      { name: 'bits', internalType: 'uint8', type: 'uint8' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SafeCastOverflowedUintDowncast',
  },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'SafeERC20FailedOperation',
  },
  {
    type: 'error',
    inputs: [{ name: 'deadline', internalType: 'uint48', type: 'uint48' }],
    name: 'SignatureExpired',
  },
  {
    type: 'error',
    inputs: [{ name: 'digest', internalType: 'bytes32', type: 'bytes32' }],
    name: 'SignatureUsed',
  },
  {
    type: 'error',
    inputs: [{ name: 'str', internalType: 'string', type: 'string' }],
    name: 'StringTooLong',
  },
  {
    type: 'error',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'TooManyRequests',
  },
  {
    type: 'error',
    inputs: [
      { name: 'tokenCollector', internalType: 'address', type: 'address' },
    ],
    name: 'UnknownCollector',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'UnknownPayment',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'UnknownRelease',
  },
  {
    type: 'error',
    inputs: [
      { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
      { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
      { name: 'feeBps', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'WrongFeeBounds',
  },
  {
    type: 'error',
    inputs: [{ name: 'feeReceiver', internalType: 'address', type: 'address' }],
    name: 'WrongFeeReceiver',
  },
  {
    type: 'error',
    inputs: [{ name: 'operator', internalType: 'address', type: 'address' }],
    name: 'WrongOperator',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// NotCondition
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const notConditionAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'condition',
        internalType: 'contract ICondition',
        type: 'address',
      },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'CONDITION',
    outputs: [
      { name: '', internalType: 'contract ICondition', type: 'address' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'actor', internalType: 'address', type: 'address' },
    ],
    name: 'check',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'error',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'NotAContract',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// OperatorFactory
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const operatorFactoryAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'marketplaceImplementation',
        internalType: 'address',
        type: 'address',
      },
      {
        name: 'deliveryImplementation',
        internalType: 'address',
        type: 'address',
      },
      { name: 'tabImplementation', internalType: 'address', type: 'address' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'DELIVERY_IMPLEMENTATION',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MARKETPLACE_IMPLEMENTATION',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_DURATION',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'TAB_IMPLEMENTATION',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'kind', internalType: 'enum OperatorKind', type: 'uint8' },
      {
        name: 'terms',
        internalType: 'struct Terms',
        type: 'tuple',
        components: [
          { name: 'arbiter', internalType: 'address', type: 'address' },
          {
            name: 'escrowPeriodSeconds',
            internalType: 'uint32',
            type: 'uint32',
          },
          { name: 'freezeSeconds', internalType: 'uint32', type: 'uint32' },
          { name: 'rulingSeconds', internalType: 'uint32', type: 'uint32' },
          {
            name: 'onArbiterSilence',
            internalType: 'enum SilenceRule',
            type: 'uint8',
          },
          { name: 'operatorFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'operatorFeeRecipient',
            internalType: 'address',
            type: 'address',
          },
          { name: 'protocolFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'protocolFeeRecipient',
            internalType: 'address',
            type: 'address',
          },
          { name: 'arbiterFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'authorizeCondition',
            internalType: 'contract ICondition',
            type: 'address',
          },
          {
            name: 'releaseCondition',
            internalType: 'contract ICondition',
            type: 'address',
          },
          {
            name: 'recorder',
            internalType: 'contract IRecorder',
            type: 'address',
          },
        ],
      },
    ],
    name: 'computeAddress',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'kind', internalType: 'enum OperatorKind', type: 'uint8' },
      {
        name: 'terms',
        internalType: 'struct Terms',
        type: 'tuple',
        components: [
          { name: 'arbiter', internalType: 'address', type: 'address' },
          {
            name: 'escrowPeriodSeconds',
            internalType: 'uint32',
            type: 'uint32',
          },
          { name: 'freezeSeconds', internalType: 'uint32', type: 'uint32' },
          { name: 'rulingSeconds', internalType: 'uint32', type: 'uint32' },
          {
            name: 'onArbiterSilence',
            internalType: 'enum SilenceRule',
            type: 'uint8',
          },
          { name: 'operatorFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'operatorFeeRecipient',
            internalType: 'address',
            type: 'address',
          },
          { name: 'protocolFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'protocolFeeRecipient',
            internalType: 'address',
            type: 'address',
          },
          { name: 'arbiterFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'authorizeCondition',
            internalType: 'contract ICondition',
            type: 'address',
          },
          {
            name: 'releaseCondition',
            internalType: 'contract ICondition',
            type: 'address',
          },
          {
            name: 'recorder',
            internalType: 'contract IRecorder',
            type: 'address',
          },
        ],
      },
    ],
    name: 'deploy',
    outputs: [{ name: 'operator', internalType: 'address', type: 'address' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'operator', internalType: 'address', type: 'address' }],
    name: 'describe',
    outputs: [
      { name: 'kind', internalType: 'enum OperatorKind', type: 'uint8' },
      {
        name: 'terms',
        internalType: 'struct Terms',
        type: 'tuple',
        components: [
          { name: 'arbiter', internalType: 'address', type: 'address' },
          {
            name: 'escrowPeriodSeconds',
            internalType: 'uint32',
            type: 'uint32',
          },
          { name: 'freezeSeconds', internalType: 'uint32', type: 'uint32' },
          { name: 'rulingSeconds', internalType: 'uint32', type: 'uint32' },
          {
            name: 'onArbiterSilence',
            internalType: 'enum SilenceRule',
            type: 'uint8',
          },
          { name: 'operatorFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'operatorFeeRecipient',
            internalType: 'address',
            type: 'address',
          },
          { name: 'protocolFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'protocolFeeRecipient',
            internalType: 'address',
            type: 'address',
          },
          { name: 'arbiterFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'authorizeCondition',
            internalType: 'contract ICondition',
            type: 'address',
          },
          {
            name: 'releaseCondition',
            internalType: 'contract ICondition',
            type: 'address',
          },
          {
            name: 'recorder',
            internalType: 'contract IRecorder',
            type: 'address',
          },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'operator', internalType: 'address', type: 'address' }],
    name: 'isGenuine',
    outputs: [{ name: 'genuine', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'operator',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'arbiter',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'kind',
        internalType: 'enum OperatorKind',
        type: 'uint8',
        indexed: false,
      },
    ],
    name: 'OperatorDeployed',
  },
  { type: 'error', inputs: [], name: 'CloneArgumentsTooLong' },
  { type: 'error', inputs: [], name: 'Create2EmptyBytecode' },
  { type: 'error', inputs: [], name: 'DeliveryAlwaysRefundsOnSilence' },
  { type: 'error', inputs: [], name: 'FailedDeployment' },
  {
    type: 'error',
    inputs: [
      { name: 'feeBps', internalType: 'uint16', type: 'uint16' },
      { name: 'recipient', internalType: 'address', type: 'address' },
    ],
    name: 'FeeShareMismatch',
  },
  {
    type: 'error',
    inputs: [{ name: 'feeBps', internalType: 'uint256', type: 'uint256' }],
    name: 'FeeTooHigh',
  },
  {
    type: 'error',
    inputs: [
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientBalance',
  },
  {
    type: 'error',
    inputs: [
      { name: 'term', internalType: 'string', type: 'string' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
      { name: 'min', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidDuration',
  },
  { type: 'error', inputs: [], name: 'NoArbiter' },
  {
    type: 'error',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'NotAContract',
  },
  {
    type: 'error',
    inputs: [{ name: 'operator', internalType: 'address', type: 'address' }],
    name: 'NotGenuine',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// OrCondition
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const orConditionAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'parts',
        internalType: 'contract ICondition[]',
        type: 'address[]',
      },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_PARTS',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'actor', internalType: 'address', type: 'address' },
    ],
    name: 'check',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getParts',
    outputs: [
      { name: '', internalType: 'contract ICondition[]', type: 'address[]' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'error',
    inputs: [
      { name: 'count', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidPartCount',
  },
  {
    type: 'error',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'NotAContract',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// PaymentIndexRecorder
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const paymentIndexRecorderAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'escrow', internalType: 'address', type: 'address' },
      {
        name: 'factory',
        internalType: 'contract OperatorFactory',
        type: 'address',
      },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'ESCROW',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'FACTORY',
    outputs: [
      { name: '', internalType: 'contract OperatorFactory', type: 'address' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_PAGE_SIZE',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'operator', internalType: 'address', type: 'address' },
      { name: 'payer', internalType: 'address', type: 'address' },
      { name: 'offset', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'getPayerPayments',
    outputs: [
      {
        name: 'page',
        internalType: 'struct PaymentIndexRecorder.Listing[]',
        type: 'tuple[]',
        components: [
          { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
          { name: 'blockNumber', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'total', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'getPaymentIndex',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'operator', internalType: 'address', type: 'address' },
      { name: 'receiver', internalType: 'address', type: 'address' },
      { name: 'offset', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'getReceiverPayments',
    outputs: [
      {
        name: 'page',
        internalType: 'struct PaymentIndexRecorder.Listing[]',
        type: 'tuple[]',
        components: [
          { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
          { name: 'blockNumber', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'total', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'index', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'getRecordedAmount',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'record',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'index',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Recorded',
  },
  {
    type: 'error',
    inputs: [{ name: 'sender', internalType: 'address', type: 'address' }],
    name: 'NotPaymentOperator',
  },
  {
    type: 'error',
    inputs: [
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'PageTooLarge',
  },
  {
    type: 'error',
    inputs: [
      { name: 'bits', internalType: 'uint8', type: 'uint8' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SafeCastOverflowedUintDowncast',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// StaticAddressCondition
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const staticAddressConditionAbi = [
  {
    type: 'constructor',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'ACCOUNT',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: '',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: 'actor', internalType: 'address', type: 'address' },
    ],
    name: 'check',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  { type: 'error', inputs: [], name: 'NoAccount' },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// TabOperator
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const tabOperatorAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'deployment',
        internalType: 'struct EscrowDeployment',
        type: 'tuple',
        components: [
          {
            name: 'escrow',
            internalType: 'contract IAuthCaptureEscrow',
            type: 'address',
          },
          {
            name: 'erc3009Collector',
            internalType: 'address',
            type: 'address',
          },
          {
            name: 'permit2Collector',
            internalType: 'address',
            type: 'address',
          },
          { name: 'refundCollector', internalType: 'address', type: 'address' },
        ],
      },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'ESCROW',
    outputs: [
      {
        name: '',
        internalType: 'contract IAuthCaptureEscrow',
        type: 'address',
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'ITEM_GAS',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_BATCH_SIZE',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_CID_BYTES',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_EVIDENCE_PER_PARTY',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MIN_CAPTURE_WINDOW',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'tokenCollector', internalType: 'address', type: 'address' },
      { name: 'collectorData', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'authorize',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'items',
        internalType: 'struct PaymentOperator.Authorization[]',
        type: 'tuple[]',
        components: [
          {
            name: 'info',
            internalType: 'struct PaymentInfo',
            type: 'tuple',
            components: [
              { name: 'operator', internalType: 'address', type: 'address' },
              { name: 'payer', internalType: 'address', type: 'address' },
              { name: 'receiver', internalType: 'address', type: 'address' },
              { name: 'token', internalType: 'address', type: 'address' },
              { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
              {
                name: 'preApprovalExpiry',
                internalType: 'uint48',
                type: 'uint48',
              },
              {
                name: 'authorizationExpiry',
                internalType: 'uint48',
                type: 'uint48',
              },
              { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
              { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
              { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
              { name: 'feeReceiver', internalType: 'address', type: 'address' },
              { name: 'salt', internalType: 'uint256', type: 'uint256' },
            ],
          },
          { name: 'tokenCollector', internalType: 'address', type: 'address' },
          { name: 'collectorData', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'authorizeMany',
    outputs: [{ name: 'succeeded', internalType: 'bool[]', type: 'bool[]' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'calls', internalType: 'bytes[]', type: 'bytes[]' }],
    name: 'callMany',
    outputs: [{ name: 'succeeded', internalType: 'bool[]', type: 'bool[]' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'cancelRequest',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'cancelRequestBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'claim', internalType: 'uint256', type: 'uint256' },
      {
        name: 'voucher',
        internalType: 'struct TabOperator.Voucher',
        type: 'tuple',
        components: [
          { name: 'total', internalType: 'uint256', type: 'uint256' },
          { name: 'sequence', internalType: 'uint256', type: 'uint256' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'closeTab',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'closings',
    outputs: [
      { name: 'claim', internalType: 'uint96', type: 'uint96' },
      { name: 'closedAt', internalType: 'uint48', type: 'uint48' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'merchant', internalType: 'address', type: 'address' }],
    name: 'delegateRevision',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'deny',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'denyBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'token', internalType: 'contract IERC20', type: 'address' },
    ],
    name: 'distributeFees',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'eip712Domain',
    outputs: [
      { name: 'fields', internalType: 'bytes1', type: 'bytes1' },
      { name: 'name', internalType: 'string', type: 'string' },
      { name: 'version', internalType: 'string', type: 'string' },
      { name: 'chainId', internalType: 'uint256', type: 'uint256' },
      { name: 'verifyingContract', internalType: 'address', type: 'address' },
      { name: 'salt', internalType: 'bytes32', type: 'bytes32' },
      { name: 'extensions', internalType: 'uint256[]', type: 'uint256[]' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'expire',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'freeze',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'freezeBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'token', internalType: 'contract IERC20', type: 'address' },
    ],
    name: 'getAccruedFees',
    outputs: [{ name: 'due', internalType: 'uint256[3]', type: 'uint256[3]' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'getDispute',
    outputs: [
      {
        name: 'dispute',
        internalType: 'struct Dispute',
        type: 'tuple',
        components: [
          { name: 'payerShare', internalType: 'uint96', type: 'uint96' },
          { name: 'requested', internalType: 'uint96', type: 'uint96' },
          { name: 'revision', internalType: 'uint16', type: 'uint16' },
          { name: 'status', internalType: 'enum RequestStatus', type: 'uint8' },
          { name: 'freeze', internalType: 'enum FreezeStatus', type: 'uint8' },
          { name: 'outcome', internalType: 'enum Outcome', type: 'uint8' },
          { name: 'payerEvidence', internalType: 'uint8', type: 'uint8' },
          { name: 'merchantEvidence', internalType: 'uint8', type: 'uint8' },
          { name: 'arbiterEvidence', internalType: 'uint8', type: 'uint8' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'getEvidence',
    outputs: [
      {
        name: 'entries',
        internalType: 'struct Evidence.EvidenceEntry[]',
        type: 'tuple[]',
        components: [
          { name: 'submitter', internalType: 'address', type: 'address' },
          { name: 'submittedAt', internalType: 'uint48', type: 'uint48' },
          { name: 'blockNumber', internalType: 'uint48', type: 'uint48' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'getRequestKey',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getTerms',
    outputs: [
      {
        name: 'terms',
        internalType: 'struct Terms',
        type: 'tuple',
        components: [
          { name: 'arbiter', internalType: 'address', type: 'address' },
          {
            name: 'escrowPeriodSeconds',
            internalType: 'uint32',
            type: 'uint32',
          },
          { name: 'freezeSeconds', internalType: 'uint32', type: 'uint32' },
          { name: 'rulingSeconds', internalType: 'uint32', type: 'uint32' },
          {
            name: 'onArbiterSilence',
            internalType: 'enum SilenceRule',
            type: 'uint8',
          },
          { name: 'operatorFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'operatorFeeRecipient',
            internalType: 'address',
            type: 'address',
          },
          { name: 'protocolFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'protocolFeeRecipient',
            internalType: 'address',
            type: 'address',
          },
          { name: 'arbiterFeeBps', internalType: 'uint16', type: 'uint16' },
          {
            name: 'authorizeCondition',
            internalType: 'contract ICondition',
            type: 'address',
          },
          {
            name: 'releaseCondition',
            internalType: 'contract ICondition',
            type: 'address',
          },
          {
            name: 'recorder',
            internalType: 'contract IRecorder',
            type: 'address',
          },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'merchant', internalType: 'address', type: 'address' },
      { name: 'delegate', internalType: 'address', type: 'address' },
    ],
    name: 'isDelegate',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'refund',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'refundBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'refundInEscrow',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'refundInEscrowBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'refundedAfterRelease',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'refuse',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'refuseBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'release',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'releaseBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'infos',
        internalType: 'struct PaymentInfo[]',
        type: 'tuple[]',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'releaseMany',
    outputs: [{ name: 'succeeded', internalType: 'bool[]', type: 'bool[]' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'releasePart',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'requestRefund',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'requestRefundBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'resolve',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'retryPayout',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'returnDeposit',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'delegate', internalType: 'address', type: 'address' },
      { name: 'allowed', internalType: 'bool', type: 'bool' },
    ],
    name: 'setDelegate',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'delegate', internalType: 'address', type: 'address' },
      { name: 'allowed', internalType: 'bool', type: 'bool' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'setDelegateBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'claim', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'settleTab',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'cid', internalType: 'string', type: 'string' },
    ],
    name: 'submitEvidence',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
      { name: 'cid', internalType: 'string', type: 'string' },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'submitEvidenceBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'unfreeze',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'info',
        internalType: 'struct PaymentInfo',
        type: 'tuple',
        components: [
          { name: 'operator', internalType: 'address', type: 'address' },
          { name: 'payer', internalType: 'address', type: 'address' },
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'maxAmount', internalType: 'uint120', type: 'uint120' },
          { name: 'preApprovalExpiry', internalType: 'uint48', type: 'uint48' },
          {
            name: 'authorizationExpiry',
            internalType: 'uint48',
            type: 'uint48',
          },
          { name: 'refundExpiry', internalType: 'uint48', type: 'uint48' },
          { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'feeReceiver', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
        ],
      },
      {
        name: 'consent',
        internalType: 'struct Consent',
        type: 'tuple',
        components: [
          { name: 'signer', internalType: 'address', type: 'address' },
          { name: 'salt', internalType: 'uint256', type: 'uint256' },
          { name: 'deadline', internalType: 'uint48', type: 'uint48' },
          { name: 'signature', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'unfreezeBySig',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'total',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Conceded',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'merchant',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'delegate',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'allowed', internalType: 'bool', type: 'bool', indexed: false },
    ],
    name: 'DelegateSet',
  },
  { type: 'event', anonymous: false, inputs: [], name: 'EIP712DomainChanged' },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'key', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'submitter',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'index',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      { name: 'cid', internalType: 'string', type: 'string', indexed: false },
    ],
    name: 'EvidenceSubmitted',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Expired',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'token',
        internalType: 'contract IERC20',
        type: 'address',
        indexed: true,
      },
      {
        name: 'recipient',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'FeeBlocked',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'token',
        internalType: 'contract IERC20',
        type: 'address',
        indexed: true,
      },
      {
        name: 'recipient',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'FeeDistributed',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'until',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Frozen',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'index',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      { name: 'reason', internalType: 'bytes', type: 'bytes', indexed: false },
    ],
    name: 'ItemSkipped',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'payer',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'receiver',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'PaymentOpened',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'recipient',
        internalType: 'address',
        type: 'address',
        indexed: false,
      },
    ],
    name: 'PayoutBlocked',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'key', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'payer',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'receiver',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: false,
      },
      {
        name: 'nonce',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      { name: 'reopened', internalType: 'bool', type: 'bool', indexed: false },
    ],
    name: 'RefundRequested',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'nonce',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Refunded',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'RefundedInEscrow',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Released',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'key', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'status',
        internalType: 'enum RequestStatus',
        type: 'uint8',
        indexed: false,
      },
    ],
    name: 'RequestStatusChanged',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'claim',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'TabClosed',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'paymentHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
    ],
    name: 'Unfrozen',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'conceded', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AlreadyConceded',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'AlreadyDecided',
  },
  {
    type: 'error',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'AlreadyRuled',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AmountTooLarge',
  },
  {
    type: 'error',
    inputs: [
      { name: 'authorizationExpiry', internalType: 'uint256', type: 'uint256' },
      { name: 'earliest', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AuthorizationExpiryTooEarly',
  },
  {
    type: 'error',
    inputs: [
      { name: 'size', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'BatchTooLarge',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'conceded', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'ConcessionLowered',
  },
  {
    type: 'error',
    inputs: [
      {
        name: 'condition',
        internalType: 'contract ICondition',
        type: 'address',
      },
    ],
    name: 'ConditionNotMet',
  },
  {
    type: 'error',
    inputs: [{ name: 'delegate', internalType: 'address', type: 'address' }],
    name: 'DelegateIsArbiter',
  },
  {
    type: 'error',
    inputs: [
      { name: 'signedRevision', internalType: 'uint256', type: 'uint256' },
      { name: 'revision', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'DisputeChanged',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'endsAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'EscrowPeriodActive',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'endedAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'EscrowPeriodOver',
  },
  {
    type: 'error',
    inputs: [
      { name: 'actor', internalType: 'address', type: 'address' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'EvidenceLimitReached',
  },
  { type: 'error', inputs: [], name: 'FreezeNotOffered' },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'FreezeUsed',
  },
  {
    type: 'error',
    inputs: [
      { name: 'available', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientGas',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidAmount',
  },
  {
    type: 'error',
    inputs: [
      { name: 'length', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidCidLength',
  },
  { type: 'error', inputs: [], name: 'InvalidShortString' },
  {
    type: 'error',
    inputs: [{ name: 'signer', internalType: 'address', type: 'address' }],
    name: 'InvalidSignature',
  },
  {
    type: 'error',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NoOpenRequest',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NoPayoutWaiting',
  },
  {
    type: 'error',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NoPendingRequest',
  },
  {
    type: 'error',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NoRequest',
  },
  {
    type: 'error',
    inputs: [{ name: 'actor', internalType: 'address', type: 'address' }],
    name: 'NotAParty',
  },
  {
    type: 'error',
    inputs: [{ name: 'actor', internalType: 'address', type: 'address' }],
    name: 'NotArbiter',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'expiresAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'NotExpired',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NotFrozen',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'fullAmount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'NotFullAmount',
  },
  {
    type: 'error',
    inputs: [{ name: 'actor', internalType: 'address', type: 'address' }],
    name: 'NotMerchant',
  },
  {
    type: 'error',
    inputs: [{ name: 'actor', internalType: 'address', type: 'address' }],
    name: 'NotMerchantOrArbiter',
  },
  {
    type: 'error',
    inputs: [{ name: 'actor', internalType: 'address', type: 'address' }],
    name: 'NotPayer',
  },
  {
    type: 'error',
    inputs: [{ name: 'actor', internalType: 'address', type: 'address' }],
    name: 'NotPayerOrArbiter',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NothingHeld',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'expiredAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'PaymentExpired',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'PayoutStillBlocked',
  },
  { type: 'error', inputs: [], name: 'ReentrancyGuardReentrantCall' },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'endedAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RefundWindowOver',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'RequestConcernsHeldMoney',
  },
  {
    type: 'error',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'RequestOpen',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'deadline', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RulingDeadlineNotReached',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'deadline', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RulingDeadlinePassed',
  },
  {
    type: 'error',
    inputs: [
      { name: 'bits', internalType: 'uint8', type: 'uint8' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SafeCastOverflowedUintDowncast',
  },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'SafeERC20FailedOperation',
  },
  {
    type: 'error',
    inputs: [{ name: 'deadline', internalType: 'uint48', type: 'uint48' }],
    name: 'SignatureExpired',
  },
  {
    type: 'error',
    inputs: [{ name: 'digest', internalType: 'bytes32', type: 'bytes32' }],
    name: 'SignatureUsed',
  },
  {
    type: 'error',
    inputs: [{ name: 'str', internalType: 'string', type: 'string' }],
    name: 'StringTooLong',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'TabAlreadyClosed',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'closeBy', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'TabNotClosed',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'closeBy', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'TooLateToClose',
  },
  {
    type: 'error',
    inputs: [{ name: 'key', internalType: 'bytes32', type: 'bytes32' }],
    name: 'TooManyRequests',
  },
  {
    type: 'error',
    inputs: [
      { name: 'tokenCollector', internalType: 'address', type: 'address' },
    ],
    name: 'UnknownCollector',
  },
  {
    type: 'error',
    inputs: [{ name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' }],
    name: 'UnknownPayment',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paymentHash', internalType: 'bytes32', type: 'bytes32' },
      { name: 'nonce', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'UnknownRelease',
  },
  {
    type: 'error',
    inputs: [
      { name: 'minFeeBps', internalType: 'uint16', type: 'uint16' },
      { name: 'maxFeeBps', internalType: 'uint16', type: 'uint16' },
      { name: 'feeBps', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'WrongFeeBounds',
  },
  {
    type: 'error',
    inputs: [{ name: 'feeReceiver', internalType: 'address', type: 'address' }],
    name: 'WrongFeeReceiver',
  },
  {
    type: 'error',
    inputs: [{ name: 'operator', internalType: 'address', type: 'address' }],
    name: 'WrongOperator',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// TrustedOracleArbiter
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const trustedOracleArbiterAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'escrow',
        internalType: 'contract ERC20EscrowObligation',
        type: 'address',
      },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'ESCROW',
    outputs: [
      {
        name: '',
        internalType: 'contract ERC20EscrowObligation',
        type: 'address',
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_ORACLES',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_URL_BYTES',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'fulfillment',
        internalType: 'struct Attestation',
        type: 'tuple',
        components: [
          { name: 'uid', internalType: 'bytes32', type: 'bytes32' },
          { name: 'schema', internalType: 'bytes32', type: 'bytes32' },
          { name: 'time', internalType: 'uint64', type: 'uint64' },
          { name: 'expirationTime', internalType: 'uint64', type: 'uint64' },
          { name: 'revocationTime', internalType: 'uint64', type: 'uint64' },
          { name: 'refUID', internalType: 'bytes32', type: 'bytes32' },
          { name: 'recipient', internalType: 'address', type: 'address' },
          { name: 'attester', internalType: 'address', type: 'address' },
          { name: 'revocable', internalType: 'bool', type: 'bool' },
          { name: 'data', internalType: 'bytes', type: 'bytes' },
        ],
      },
      { name: 'demand', internalType: 'bytes', type: 'bytes' },
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'checkStatement',
    outputs: [{ name: '', internalType: 'enum Verdict', type: 'uint8' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'token', internalType: 'address', type: 'address' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'creditOf',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'oracle', internalType: 'address', type: 'address' },
    ],
    name: 'feeOf',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'oracles', internalType: 'address[]', type: 'address[]' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'fundFees',
    outputs: [],
    stateMutability: 'payable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getDemandAbi',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'oracle', internalType: 'address', type: 'address' },
    ],
    name: 'getVote',
    outputs: [
      { name: 'verdict', internalType: 'enum Verdict', type: 'uint8' },
      { name: 'logHash', internalType: 'bytes32', type: 'bytes32' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'oracle', internalType: 'address', type: 'address' },
    ],
    name: 'returnFee',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'url', internalType: 'string', type: 'string' }],
    name: 'setUrl',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'oracle', internalType: 'address', type: 'address' }],
    name: 'urlOf',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'passed', internalType: 'bool', type: 'bool' },
      { name: 'logHash', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'vote',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'token', internalType: 'address', type: 'address' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'withdraw',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'to', internalType: 'address', type: 'address' }],
    name: 'withdrawNativeTo',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'token',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Credited',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'escrowUid',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'oracle',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'FeeFunded',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'escrowUid',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'oracle',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'to', internalType: 'address', type: 'address', indexed: false },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'FeeSettled',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'oracle',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'url', internalType: 'string', type: 'string', indexed: false },
    ],
    name: 'UrlSet',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'escrowUid',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'fulfillmentUid',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'oracle',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'passed', internalType: 'bool', type: 'bool', indexed: false },
      {
        name: 'logHash',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: false,
      },
    ],
    name: 'Voted',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'token',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'to', internalType: 'address', type: 'address', indexed: false },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Withdrawn',
  },
  {
    type: 'error',
    inputs: [
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'oracle', internalType: 'address', type: 'address' },
    ],
    name: 'AlreadyVoted',
  },
  {
    type: 'error',
    inputs: [{ name: 'oracle', internalType: 'address', type: 'address' }],
    name: 'DuplicateOracle',
  },
  { type: 'error', inputs: [], name: 'FailedCall' },
  {
    type: 'error',
    inputs: [
      { name: 'received', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InexactTransfer',
  },
  {
    type: 'error',
    inputs: [
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientBalance',
  },
  {
    type: 'error',
    inputs: [
      { name: 'available', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientGas',
  },
  {
    type: 'error',
    inputs: [
      { name: 'count', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidOracleCount',
  },
  {
    type: 'error',
    inputs: [
      { name: 'quorum', internalType: 'uint256', type: 'uint256' },
      { name: 'oracles', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidQuorum',
  },
  {
    type: 'error',
    inputs: [
      { name: 'token', internalType: 'address', type: 'address' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'NoCredit',
  },
  {
    type: 'error',
    inputs: [{ name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' }],
    name: 'NoFee',
  },
  { type: 'error', inputs: [], name: 'NoLogHash' },
  { type: 'error', inputs: [], name: 'NoRecipient' },
  {
    type: 'error',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'fulfillmentUid', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'NotAFulfillment',
  },
  {
    type: 'error',
    inputs: [{ name: 'caller', internalType: 'address', type: 'address' }],
    name: 'NotSponsor',
  },
  { type: 'error', inputs: [], name: 'ReentrancyGuardReentrantCall' },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'SafeERC20FailedOperation',
  },
  {
    type: 'error',
    inputs: [
      { name: 'length', internalType: 'uint256', type: 'uint256' },
      { name: 'limit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'UrlTooLong',
  },
  {
    type: 'error',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'verdictDeadline', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'VerdictWindowOpen',
  },
  {
    type: 'error',
    inputs: [
      { name: 'escrowUid', internalType: 'bytes32', type: 'bytes32' },
      { name: 'verdictDeadline', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'VerdictWindowOver',
  },
  {
    type: 'error',
    inputs: [
      { name: 'sent', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'WrongValue',
  },
] as const
