import { type DecodeErrorResultReturnType, type Hex } from 'viem';
declare const abi: ({
    readonly type: "constructor";
    readonly inputs: readonly [{
        readonly name: "parts";
        readonly internalType: "contract ICondition[]";
        readonly type: "address[]";
    }];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MAX_PARTS";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "actor";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "check";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "bool";
        readonly type: "bool";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "getParts";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "contract ICondition[]";
        readonly type: "address[]";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "count";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "max";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "InvalidPartCount";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "account";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "NotAContract";
} | {
    readonly type: "constructor";
    readonly inputs: readonly [{
        readonly name: "eas";
        readonly internalType: "contract IEAS";
        readonly type: "address";
    }, {
        readonly name: "schema";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "attester";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "ATTESTER";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "EAS";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "contract IEAS";
        readonly type: "address";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "SCHEMA";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "holder";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "attestationOf";
    readonly outputs: readonly [{
        readonly name: "uid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "check";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "bool";
        readonly type: "bool";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "uid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "link";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "holder";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "uid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: false;
    }];
    readonly name: "Linked";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "uid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "AttestationNotAccepted";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "linkedUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "LinkedAttestationLastsLonger";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "NoSchemaOrAttester";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "paymentInfo";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "tokenCollector";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "collectorData";
        readonly internalType: "bytes";
        readonly type: "bytes";
    }];
    readonly name: "authorize";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "paymentInfo";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "feeAmount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "feeReceiver";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "capture";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "paymentInfo";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "tokenCollector";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "collectorData";
        readonly internalType: "bytes";
        readonly type: "bytes";
    }, {
        readonly name: "feeAmount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "feeReceiver";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "charge";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "paymentInfo";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }];
    readonly name: "getHash";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "operator";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "getTokenStore";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "paymentInfoHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "paymentState";
    readonly outputs: readonly [{
        readonly name: "state";
        readonly internalType: "struct IAuthCaptureEscrow.PaymentState";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "hasCollectedPayment";
            readonly internalType: "bool";
            readonly type: "bool";
        }, {
            readonly name: "capturableAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "refundableAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }];
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "paymentInfo";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }];
    readonly name: "reclaim";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "paymentInfo";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "tokenCollector";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "collectorData";
        readonly internalType: "bytes";
        readonly type: "bytes";
    }];
    readonly name: "refund";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "paymentInfo";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }];
    readonly name: "void";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentInfoHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "paymentInfo";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
        readonly indexed: false;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }, {
        readonly name: "tokenCollector";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: false;
    }];
    readonly name: "PaymentAuthorized";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentInfoHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }, {
        readonly name: "feeAmount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }, {
        readonly name: "feeReceiver";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: false;
    }];
    readonly name: "PaymentCaptured";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentInfoHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "paymentInfo";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
        readonly indexed: false;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }, {
        readonly name: "tokenCollector";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: false;
    }, {
        readonly name: "feeAmount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }, {
        readonly name: "feeReceiver";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: false;
    }];
    readonly name: "PaymentCharged";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentInfoHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }];
    readonly name: "PaymentReclaimed";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentInfoHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }, {
        readonly name: "tokenCollector";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: false;
    }];
    readonly name: "PaymentRefunded";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentInfoHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }];
    readonly name: "PaymentVoided";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "operator";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "tokenStore";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: false;
    }];
    readonly name: "TokenStoreCreated";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "timestamp";
        readonly internalType: "uint48";
        readonly type: "uint48";
    }, {
        readonly name: "expiry";
        readonly internalType: "uint48";
        readonly type: "uint48";
    }];
    readonly name: "AfterAuthorizationExpiry";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "timestamp";
        readonly internalType: "uint48";
        readonly type: "uint48";
    }, {
        readonly name: "expiry";
        readonly internalType: "uint48";
        readonly type: "uint48";
    }];
    readonly name: "AfterPreApprovalExpiry";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "timestamp";
        readonly internalType: "uint48";
        readonly type: "uint48";
    }, {
        readonly name: "expiry";
        readonly internalType: "uint48";
        readonly type: "uint48";
    }];
    readonly name: "AfterRefundExpiry";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "limit";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "AmountOverflow";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "timestamp";
        readonly internalType: "uint48";
        readonly type: "uint48";
    }, {
        readonly name: "expiry";
        readonly internalType: "uint48";
        readonly type: "uint48";
    }];
    readonly name: "BeforeAuthorizationExpiry";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "maxAmount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "ExceedsMaxAmount";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "FailedDeployment";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "feeAmount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "minFee";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "maxFee";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "FeeAmountOutOfRange";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "feeBps";
        readonly internalType: "uint16";
        readonly type: "uint16";
    }];
    readonly name: "FeeBpsOverflow";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentInfoHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "authorizedAmount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "requestedAmount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "InsufficientAuthorization";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "balance";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "needed";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "InsufficientBalance";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "InvalidCollectorForOperation";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "preApproval";
        readonly internalType: "uint48";
        readonly type: "uint48";
    }, {
        readonly name: "authorization";
        readonly internalType: "uint48";
        readonly type: "uint48";
    }, {
        readonly name: "refund";
        readonly internalType: "uint48";
        readonly type: "uint48";
    }];
    readonly name: "InvalidExpiries";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "minFeeBps";
        readonly internalType: "uint16";
        readonly type: "uint16";
    }, {
        readonly name: "maxFeeBps";
        readonly internalType: "uint16";
        readonly type: "uint16";
    }];
    readonly name: "InvalidFeeBpsRange";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "attempted";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "expected";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "InvalidFeeReceiver";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "sender";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "expected";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "InvalidSender";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentInfoHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "PaymentAlreadyCollected";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "ReentrancyGuardReentrantCall";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "refund";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "captured";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "RefundExceedsCapture";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "bits";
        readonly internalType: "uint8";
        readonly type: "uint8";
    }, {
        readonly name: "value";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "SafeCastOverflowedUintDowncast";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "TokenCollectionFailed";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "ZeroAmount";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentInfoHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "ZeroAuthorization";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "ZeroFeeReceiver";
} | {
    readonly type: "constructor";
    readonly inputs: readonly [{
        readonly name: "escrow";
        readonly internalType: "contract ERC20EscrowObligation";
        readonly type: "address";
    }];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "ESCROW";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "contract ERC20EscrowObligation";
        readonly type: "address";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MAX_HOSTS";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MAX_HOST_BYTES";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "solver";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "data";
        readonly internalType: "bytes";
        readonly type: "bytes";
    }, {
        readonly name: "salt";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "getCommitment";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly stateMutability: "pure";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "getDemandAbi";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "string";
        readonly type: "string";
    }];
    readonly stateMutability: "pure";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "getSchemaAbi";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "string";
        readonly type: "string";
    }];
    readonly stateMutability: "pure";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "data";
        readonly internalType: "struct CommitObligation.StatementData";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "commitHash";
            readonly internalType: "bytes32";
            readonly type: "bytes32";
        }, {
            readonly name: "commitAlgo";
            readonly internalType: "enum CommitObligation.CommitAlgo";
            readonly type: "uint8";
        }, {
            readonly name: "hosts";
            readonly internalType: "string[]";
            readonly type: "string[]";
        }];
    }, {
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "salt";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "makeStatement";
    readonly outputs: readonly [{
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly stateMutability: "payable";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "hosts";
        readonly internalType: "string[]";
        readonly type: "string[]";
        readonly indexed: false;
    }];
    readonly name: "HostsListed";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "commitHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "commitAlgo";
        readonly internalType: "enum CommitObligation.CommitAlgo";
        readonly type: "uint8";
    }];
    readonly name: "InvalidCommitHash";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "count";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "max";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "InvalidHostCount";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "length";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "max";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "InvalidHostLength";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "token";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "SafeERC20FailedOperation";
} | {
    readonly type: "constructor";
    readonly inputs: readonly [{
        readonly name: "eas";
        readonly internalType: "contract IEAS";
        readonly type: "address";
    }];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "ARBITER_GAS";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MAX_DEMAND_BYTES";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MAX_SUBMISSION_SECONDS";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MAX_VERDICT_SECONDS";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MIN_VERDICT_SECONDS";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "REVEAL_DELAY_BLOCKS";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "demand";
        readonly internalType: "bytes";
        readonly type: "bytes";
    }, {
        readonly name: "steps";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "advance";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "demand";
        readonly internalType: "bytes";
        readonly type: "bytes";
    }];
    readonly name: "collect";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "commitment";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "commit";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "commitment";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "commitments";
    readonly outputs: readonly [{
        readonly name: "rank";
        readonly internalType: "uint64";
        readonly type: "uint64";
    }, {
        readonly name: "revealableFrom";
        readonly internalType: "uint64";
        readonly type: "uint64";
    }, {
        readonly name: "isRevealed";
        readonly internalType: "bool";
        readonly type: "bool";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "confirm";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "offer";
        readonly internalType: "struct ERC20EscrowObligation.Offer";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "amount";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "statement";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "arbiter";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "demand";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }, {
            readonly name: "deadline";
            readonly internalType: "uint40";
            readonly type: "uint40";
        }, {
            readonly name: "verdictSeconds";
            readonly internalType: "uint32";
            readonly type: "uint32";
        }, {
            readonly name: "bond";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "confirmable";
            readonly internalType: "bool";
            readonly type: "bool";
        }];
    }];
    readonly name: "create";
    readonly outputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly stateMutability: "payable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "token";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "account";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "creditOf";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "getQueue";
    readonly outputs: readonly [{
        readonly name: "first";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "length";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "getState";
    readonly outputs: readonly [{
        readonly name: "state";
        readonly internalType: "struct EscrowState";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "statement";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "deadline";
            readonly internalType: "uint40";
            readonly type: "uint40";
        }, {
            readonly name: "verdictSeconds";
            readonly internalType: "uint32";
            readonly type: "uint32";
        }, {
            readonly name: "status";
            readonly internalType: "enum EscrowStatus";
            readonly type: "uint8";
        }, {
            readonly name: "commitments";
            readonly internalType: "uint8";
            readonly type: "uint8";
        }, {
            readonly name: "isBonded";
            readonly internalType: "bool";
            readonly type: "bool";
        }];
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "getTerms";
    readonly outputs: readonly [{
        readonly name: "sponsor";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "terms";
        readonly internalType: "struct EscrowTerms";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "amount";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "statement";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "arbiter";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "demandHash";
            readonly internalType: "bytes32";
            readonly type: "bytes32";
        }, {
            readonly name: "deadline";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "bond";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "confirmable";
            readonly internalType: "bool";
            readonly type: "bool";
        }];
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "demand";
        readonly internalType: "bytes";
        readonly type: "bytes";
    }];
    readonly name: "getVerdict";
    readonly outputs: readonly [{
        readonly name: "verdict";
        readonly internalType: "enum Verdict";
        readonly type: "uint8";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "getVerdictDeadline";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "isBondHeld";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "bool";
        readonly type: "bool";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "demand";
        readonly internalType: "bytes";
        readonly type: "bytes";
    }];
    readonly name: "reclaim";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "commitment";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "solver";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "reveal";
    readonly outputs: readonly [];
    readonly stateMutability: "payable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "demand";
        readonly internalType: "bytes";
        readonly type: "bytes";
    }];
    readonly name: "settleBond";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "token";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "account";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "withdraw";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "to";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "withdrawNativeTo";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "to";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: false;
    }];
    readonly name: "BondSettled";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "commitment";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: false;
    }, {
        readonly name: "rank";
        readonly internalType: "uint64";
        readonly type: "uint64";
        readonly indexed: false;
    }];
    readonly name: "Committed";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "token";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "account";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }];
    readonly name: "Credited";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "sponsor";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "demand";
        readonly internalType: "bytes";
        readonly type: "bytes";
        readonly indexed: false;
    }];
    readonly name: "EscrowCreated";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "solver";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }];
    readonly name: "EscrowPaid";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }];
    readonly name: "EscrowReclaimed";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "solver";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "rank";
        readonly internalType: "uint64";
        readonly type: "uint64";
        readonly indexed: false;
    }];
    readonly name: "Revealed";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "token";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "account";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "to";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: false;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }];
    readonly name: "Withdrawn";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "commitment";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "AlreadyRevealed";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "BondAlreadyHeld";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "Contested";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "deadline";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "DeadlinePassed";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "length";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "limit";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "DemandTooLong";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "status";
        readonly internalType: "enum EscrowStatus";
        readonly type: "uint8";
    }];
    readonly name: "EscrowClosed";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "FailedCall";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "FulfillmentPassed";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "received";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "needed";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "InexactTransfer";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "available";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "needed";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "InsufficientGas";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "deadline";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "earliest";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "latest";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "InvalidDeadline";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "verdictSeconds";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "min";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "max";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "InvalidVerdictWindow";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "NoBondHeld";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "token";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "account";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "NoCredit";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "NoRecipient";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "NoReward";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "NotConfirmable";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "caller";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "NotSponsor";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "firstInQueue";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "NotTheWinner";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "commitment";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "revealableFrom";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "RevealTooEarly";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "commitment";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "UnknownCommitment";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "UnknownEscrow";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "verdictDeadline";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "VerdictPending";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "verdictDeadline";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "VerdictWindowOpen";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "WrongDemand";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "caller";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "statement";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "WrongStatement";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "sent";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "needed";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "WrongValue";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MAX_KEYS";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MAX_TEXT_BYTES";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "account";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "getChallenge";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "string";
        readonly type: "string";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "account";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "getKeys";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "struct GitIdentityRegistry.Key[]";
        readonly type: "tuple[]";
        readonly components: readonly [{
            readonly name: "digest";
            readonly internalType: "bytes32";
            readonly type: "bytes32";
        }, {
            readonly name: "kind";
            readonly internalType: "enum GitIdentityRegistry.KeyKind";
            readonly type: "uint8";
        }, {
            readonly name: "registeredInBlock";
            readonly internalType: "uint64";
            readonly type: "uint64";
        }, {
            readonly name: "revokedInBlock";
            readonly internalType: "uint64";
            readonly type: "uint64";
        }];
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "kind";
        readonly internalType: "enum GitIdentityRegistry.KeyKind";
        readonly type: "uint8";
    }, {
        readonly name: "publicKey";
        readonly internalType: "string";
        readonly type: "string";
    }, {
        readonly name: "proof";
        readonly internalType: "string";
        readonly type: "string";
    }];
    readonly name: "register";
    readonly outputs: readonly [{
        readonly name: "index";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "index";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "revoke";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "account";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "index";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: true;
    }, {
        readonly name: "kind";
        readonly internalType: "enum GitIdentityRegistry.KeyKind";
        readonly type: "uint8";
        readonly indexed: false;
    }, {
        readonly name: "publicKey";
        readonly internalType: "string";
        readonly type: "string";
        readonly indexed: false;
    }, {
        readonly name: "proof";
        readonly internalType: "string";
        readonly type: "string";
        readonly indexed: false;
    }];
    readonly name: "KeyRegistered";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "account";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "index";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: true;
    }];
    readonly name: "KeyRevoked";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "length";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "limit";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "InvalidKeyLength";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "account";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "index";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "NoActiveKey";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "value";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "length";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "StringsInsufficientHexLength";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "account";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "limit";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "TooManyKeys";
} | {
    readonly type: "constructor";
    readonly inputs: readonly [{
        readonly name: "deployment";
        readonly internalType: "struct EscrowDeployment";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "escrow";
            readonly internalType: "contract IAuthCaptureEscrow";
            readonly type: "address";
        }, {
            readonly name: "erc3009Collector";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "permit2Collector";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "refundCollector";
            readonly internalType: "address";
            readonly type: "address";
        }];
    }];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "ESCROW";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "contract IAuthCaptureEscrow";
        readonly type: "address";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "ITEM_GAS";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MAX_BATCH_SIZE";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MAX_CID_BYTES";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MAX_EVIDENCE_PER_PARTY";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MIN_CAPTURE_WINDOW";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "tokenCollector";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "collectorData";
        readonly internalType: "bytes";
        readonly type: "bytes";
    }];
    readonly name: "authorize";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "items";
        readonly internalType: "struct PaymentOperator.Authorization[]";
        readonly type: "tuple[]";
        readonly components: readonly [{
            readonly name: "info";
            readonly internalType: "struct PaymentInfo";
            readonly type: "tuple";
            readonly components: readonly [{
                readonly name: "operator";
                readonly internalType: "address";
                readonly type: "address";
            }, {
                readonly name: "payer";
                readonly internalType: "address";
                readonly type: "address";
            }, {
                readonly name: "receiver";
                readonly internalType: "address";
                readonly type: "address";
            }, {
                readonly name: "token";
                readonly internalType: "address";
                readonly type: "address";
            }, {
                readonly name: "maxAmount";
                readonly internalType: "uint120";
                readonly type: "uint120";
            }, {
                readonly name: "preApprovalExpiry";
                readonly internalType: "uint48";
                readonly type: "uint48";
            }, {
                readonly name: "authorizationExpiry";
                readonly internalType: "uint48";
                readonly type: "uint48";
            }, {
                readonly name: "refundExpiry";
                readonly internalType: "uint48";
                readonly type: "uint48";
            }, {
                readonly name: "minFeeBps";
                readonly internalType: "uint16";
                readonly type: "uint16";
            }, {
                readonly name: "maxFeeBps";
                readonly internalType: "uint16";
                readonly type: "uint16";
            }, {
                readonly name: "feeReceiver";
                readonly internalType: "address";
                readonly type: "address";
            }, {
                readonly name: "salt";
                readonly internalType: "uint256";
                readonly type: "uint256";
            }];
        }, {
            readonly name: "tokenCollector";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "collectorData";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }];
    }];
    readonly name: "authorizeMany";
    readonly outputs: readonly [{
        readonly name: "succeeded";
        readonly internalType: "bool[]";
        readonly type: "bool[]";
    }];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "calls";
        readonly internalType: "bytes[]";
        readonly type: "bytes[]";
    }];
    readonly name: "callMany";
    readonly outputs: readonly [{
        readonly name: "succeeded";
        readonly internalType: "bool[]";
        readonly type: "bool[]";
    }];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "cancelRequest";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "revision";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "consent";
        readonly internalType: "struct Consent";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "signer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "deadline";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "signature";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }];
    }];
    readonly name: "cancelRequestBySig";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "tokenCollector";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "collectorData";
        readonly internalType: "bytes";
        readonly type: "bytes";
    }, {
        readonly name: "feeAmount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "feeReceiver";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "charge";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "merchant";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "delegateRevision";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "deny";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "revision";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "consent";
        readonly internalType: "struct Consent";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "signer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "deadline";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "signature";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }];
    }];
    readonly name: "denyBySig";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "token";
        readonly internalType: "contract IERC20";
        readonly type: "address";
    }];
    readonly name: "distributeFees";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "eip712Domain";
    readonly outputs: readonly [{
        readonly name: "fields";
        readonly internalType: "bytes1";
        readonly type: "bytes1";
    }, {
        readonly name: "name";
        readonly internalType: "string";
        readonly type: "string";
    }, {
        readonly name: "version";
        readonly internalType: "string";
        readonly type: "string";
    }, {
        readonly name: "chainId";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "verifyingContract";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "salt";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "extensions";
        readonly internalType: "uint256[]";
        readonly type: "uint256[]";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }];
    readonly name: "expire";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }];
    readonly name: "freeze";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "consent";
        readonly internalType: "struct Consent";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "signer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "deadline";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "signature";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }];
    }];
    readonly name: "freezeBySig";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "token";
        readonly internalType: "contract IERC20";
        readonly type: "address";
    }];
    readonly name: "getAccruedFees";
    readonly outputs: readonly [{
        readonly name: "due";
        readonly internalType: "uint256[3]";
        readonly type: "uint256[3]";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "key";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "getDispute";
    readonly outputs: readonly [{
        readonly name: "dispute";
        readonly internalType: "struct Dispute";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "payerShare";
            readonly internalType: "uint96";
            readonly type: "uint96";
        }, {
            readonly name: "requested";
            readonly internalType: "uint96";
            readonly type: "uint96";
        }, {
            readonly name: "revision";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "status";
            readonly internalType: "enum RequestStatus";
            readonly type: "uint8";
        }, {
            readonly name: "freeze";
            readonly internalType: "enum FreezeStatus";
            readonly type: "uint8";
        }, {
            readonly name: "outcome";
            readonly internalType: "enum Outcome";
            readonly type: "uint8";
        }, {
            readonly name: "payerEvidence";
            readonly internalType: "uint8";
            readonly type: "uint8";
        }, {
            readonly name: "merchantEvidence";
            readonly internalType: "uint8";
            readonly type: "uint8";
        }, {
            readonly name: "arbiterEvidence";
            readonly internalType: "uint8";
            readonly type: "uint8";
        }];
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "key";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "getEvidence";
    readonly outputs: readonly [{
        readonly name: "entries";
        readonly internalType: "struct Evidence.EvidenceEntry[]";
        readonly type: "tuple[]";
        readonly components: readonly [{
            readonly name: "submitter";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "submittedAt";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "blockNumber";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }];
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "getRequestKey";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly stateMutability: "pure";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "getTerms";
    readonly outputs: readonly [{
        readonly name: "terms";
        readonly internalType: "struct Terms";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "arbiter";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "escrowPeriodSeconds";
            readonly internalType: "uint32";
            readonly type: "uint32";
        }, {
            readonly name: "freezeSeconds";
            readonly internalType: "uint32";
            readonly type: "uint32";
        }, {
            readonly name: "rulingSeconds";
            readonly internalType: "uint32";
            readonly type: "uint32";
        }, {
            readonly name: "onArbiterSilence";
            readonly internalType: "enum SilenceRule";
            readonly type: "uint8";
        }, {
            readonly name: "operatorFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "operatorFeeRecipient";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "protocolFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "protocolFeeRecipient";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "arbiterFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "authorizeCondition";
            readonly internalType: "contract ICondition";
            readonly type: "address";
        }, {
            readonly name: "releaseCondition";
            readonly internalType: "contract ICondition";
            readonly type: "address";
        }, {
            readonly name: "recorder";
            readonly internalType: "contract IRecorder";
            readonly type: "address";
        }];
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "merchant";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "delegate";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "isDelegate";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "bool";
        readonly type: "bool";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "refund";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "revision";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "consent";
        readonly internalType: "struct Consent";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "signer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "deadline";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "signature";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }];
    }];
    readonly name: "refundBySig";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "refundInEscrow";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "revision";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "consent";
        readonly internalType: "struct Consent";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "signer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "deadline";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "signature";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }];
    }];
    readonly name: "refundInEscrowBySig";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "refundedAfterRelease";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "revision";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "refuse";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "revision";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "consent";
        readonly internalType: "struct Consent";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "signer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "deadline";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "signature";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }];
    }];
    readonly name: "refuseBySig";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }];
    readonly name: "release";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "revision";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "consent";
        readonly internalType: "struct Consent";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "signer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "deadline";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "signature";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }];
    }];
    readonly name: "releaseBySig";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "infos";
        readonly internalType: "struct PaymentInfo[]";
        readonly type: "tuple[]";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }];
    readonly name: "releaseMany";
    readonly outputs: readonly [{
        readonly name: "succeeded";
        readonly internalType: "bool[]";
        readonly type: "bool[]";
    }];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "releasePart";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "requestRefund";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "revision";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "consent";
        readonly internalType: "struct Consent";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "signer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "deadline";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "signature";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }];
    }];
    readonly name: "requestRefundBySig";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }];
    readonly name: "resolve";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }];
    readonly name: "retryPayout";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "delegate";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "allowed";
        readonly internalType: "bool";
        readonly type: "bool";
    }];
    readonly name: "setDelegate";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "delegate";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "allowed";
        readonly internalType: "bool";
        readonly type: "bool";
    }, {
        readonly name: "consent";
        readonly internalType: "struct Consent";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "signer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "deadline";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "signature";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }];
    }];
    readonly name: "setDelegateBySig";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "cid";
        readonly internalType: "string";
        readonly type: "string";
    }];
    readonly name: "submitEvidence";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "cid";
        readonly internalType: "string";
        readonly type: "string";
    }, {
        readonly name: "consent";
        readonly internalType: "struct Consent";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "signer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "deadline";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "signature";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }];
    }];
    readonly name: "submitEvidenceBySig";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }];
    readonly name: "unfreeze";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "consent";
        readonly internalType: "struct Consent";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "signer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "deadline";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "signature";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }];
    }];
    readonly name: "unfreezeBySig";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "total";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }];
    readonly name: "Conceded";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "merchant";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "delegate";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "allowed";
        readonly internalType: "bool";
        readonly type: "bool";
        readonly indexed: false;
    }];
    readonly name: "DelegateSet";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [];
    readonly name: "EIP712DomainChanged";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "key";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "submitter";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "index";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }, {
        readonly name: "cid";
        readonly internalType: "string";
        readonly type: "string";
        readonly indexed: false;
    }];
    readonly name: "EvidenceSubmitted";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }];
    readonly name: "Expired";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "token";
        readonly internalType: "contract IERC20";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "recipient";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }];
    readonly name: "FeeBlocked";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "token";
        readonly internalType: "contract IERC20";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "recipient";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }];
    readonly name: "FeeDistributed";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "until";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }];
    readonly name: "Frozen";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "index";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }, {
        readonly name: "reason";
        readonly internalType: "bytes";
        readonly type: "bytes";
        readonly indexed: false;
    }];
    readonly name: "ItemSkipped";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "payer";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "receiver";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }];
    readonly name: "PaymentOpened";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "recipient";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: false;
    }];
    readonly name: "PayoutBlocked";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "key";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "payer";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "receiver";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: false;
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }, {
        readonly name: "reopened";
        readonly internalType: "bool";
        readonly type: "bool";
        readonly indexed: false;
    }];
    readonly name: "RefundRequested";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }];
    readonly name: "Refunded";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }];
    readonly name: "RefundedInEscrow";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }];
    readonly name: "Released";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "key";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "status";
        readonly internalType: "enum RequestStatus";
        readonly type: "uint8";
        readonly indexed: false;
    }];
    readonly name: "RequestStatusChanged";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }];
    readonly name: "Unfrozen";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "conceded";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "AlreadyConceded";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "AlreadyDecided";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "key";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "AlreadyRuled";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "limit";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "AmountTooLarge";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "authorizationExpiry";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "earliest";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "AuthorizationExpiryTooEarly";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "size";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "limit";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "BatchTooLarge";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "escrowPeriodSeconds";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "ChargeWouldSkipEscrow";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "conceded";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "ConcessionLowered";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "condition";
        readonly internalType: "contract ICondition";
        readonly type: "address";
    }];
    readonly name: "ConditionNotMet";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "delegate";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "DelegateIsArbiter";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "signedRevision";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "revision";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "DisputeChanged";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "endsAt";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "EscrowPeriodActive";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "endedAt";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "EscrowPeriodOver";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "actor";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "limit";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "EvidenceLimitReached";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "FreezeNotOffered";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "FreezeUsed";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "max";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "InvalidAmount";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "length";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "limit";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "InvalidCidLength";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "InvalidShortString";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "signer";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "InvalidSignature";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "key";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "NoOpenRequest";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "NoPayoutWaiting";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "key";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "NoPendingRequest";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "key";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "NoRequest";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "actor";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "NotAParty";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "actor";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "NotArbiter";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "expiresAt";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "NotExpired";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "NotFrozen";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "fullAmount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "NotFullAmount";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "actor";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "NotMerchantOrArbiter";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "actor";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "NotPayer";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "actor";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "NotPayerOrArbiter";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "NothingHeld";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "expiredAt";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "PaymentExpired";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "PayoutStillBlocked";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "endedAt";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "RefundWindowOver";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "RequestConcernsHeldMoney";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "key";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "RequestOpen";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "deadline";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "RulingDeadlineNotReached";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "deadline";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "RulingDeadlinePassed";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "deadline";
        readonly internalType: "uint48";
        readonly type: "uint48";
    }];
    readonly name: "SignatureExpired";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "digest";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "SignatureUsed";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "str";
        readonly internalType: "string";
        readonly type: "string";
    }];
    readonly name: "StringTooLong";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "key";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "TooManyRequests";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "tokenCollector";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "UnknownCollector";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "UnknownPayment";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "nonce";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "UnknownRelease";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "minFeeBps";
        readonly internalType: "uint16";
        readonly type: "uint16";
    }, {
        readonly name: "maxFeeBps";
        readonly internalType: "uint16";
        readonly type: "uint16";
    }, {
        readonly name: "feeBps";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "WrongFeeBounds";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "feeReceiver";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "WrongFeeReceiver";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "operator";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "WrongOperator";
} | {
    readonly type: "constructor";
    readonly inputs: readonly [{
        readonly name: "marketplaceImplementation";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "deliveryImplementation";
        readonly internalType: "address";
        readonly type: "address";
    }, {
        readonly name: "tabImplementation";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "DELIVERY_IMPLEMENTATION";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MARKETPLACE_IMPLEMENTATION";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MAX_DURATION";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "TAB_IMPLEMENTATION";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "kind";
        readonly internalType: "enum OperatorKind";
        readonly type: "uint8";
    }, {
        readonly name: "terms";
        readonly internalType: "struct Terms";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "arbiter";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "escrowPeriodSeconds";
            readonly internalType: "uint32";
            readonly type: "uint32";
        }, {
            readonly name: "freezeSeconds";
            readonly internalType: "uint32";
            readonly type: "uint32";
        }, {
            readonly name: "rulingSeconds";
            readonly internalType: "uint32";
            readonly type: "uint32";
        }, {
            readonly name: "onArbiterSilence";
            readonly internalType: "enum SilenceRule";
            readonly type: "uint8";
        }, {
            readonly name: "operatorFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "operatorFeeRecipient";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "protocolFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "protocolFeeRecipient";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "arbiterFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "authorizeCondition";
            readonly internalType: "contract ICondition";
            readonly type: "address";
        }, {
            readonly name: "releaseCondition";
            readonly internalType: "contract ICondition";
            readonly type: "address";
        }, {
            readonly name: "recorder";
            readonly internalType: "contract IRecorder";
            readonly type: "address";
        }];
    }];
    readonly name: "computeAddress";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "kind";
        readonly internalType: "enum OperatorKind";
        readonly type: "uint8";
    }, {
        readonly name: "terms";
        readonly internalType: "struct Terms";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "arbiter";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "escrowPeriodSeconds";
            readonly internalType: "uint32";
            readonly type: "uint32";
        }, {
            readonly name: "freezeSeconds";
            readonly internalType: "uint32";
            readonly type: "uint32";
        }, {
            readonly name: "rulingSeconds";
            readonly internalType: "uint32";
            readonly type: "uint32";
        }, {
            readonly name: "onArbiterSilence";
            readonly internalType: "enum SilenceRule";
            readonly type: "uint8";
        }, {
            readonly name: "operatorFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "operatorFeeRecipient";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "protocolFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "protocolFeeRecipient";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "arbiterFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "authorizeCondition";
            readonly internalType: "contract ICondition";
            readonly type: "address";
        }, {
            readonly name: "releaseCondition";
            readonly internalType: "contract ICondition";
            readonly type: "address";
        }, {
            readonly name: "recorder";
            readonly internalType: "contract IRecorder";
            readonly type: "address";
        }];
    }];
    readonly name: "deploy";
    readonly outputs: readonly [{
        readonly name: "operator";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "operator";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "describe";
    readonly outputs: readonly [{
        readonly name: "kind";
        readonly internalType: "enum OperatorKind";
        readonly type: "uint8";
    }, {
        readonly name: "terms";
        readonly internalType: "struct Terms";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "arbiter";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "escrowPeriodSeconds";
            readonly internalType: "uint32";
            readonly type: "uint32";
        }, {
            readonly name: "freezeSeconds";
            readonly internalType: "uint32";
            readonly type: "uint32";
        }, {
            readonly name: "rulingSeconds";
            readonly internalType: "uint32";
            readonly type: "uint32";
        }, {
            readonly name: "onArbiterSilence";
            readonly internalType: "enum SilenceRule";
            readonly type: "uint8";
        }, {
            readonly name: "operatorFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "operatorFeeRecipient";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "protocolFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "protocolFeeRecipient";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "arbiterFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "authorizeCondition";
            readonly internalType: "contract ICondition";
            readonly type: "address";
        }, {
            readonly name: "releaseCondition";
            readonly internalType: "contract ICondition";
            readonly type: "address";
        }, {
            readonly name: "recorder";
            readonly internalType: "contract IRecorder";
            readonly type: "address";
        }];
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "operator";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "isGenuine";
    readonly outputs: readonly [{
        readonly name: "genuine";
        readonly internalType: "bool";
        readonly type: "bool";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "operator";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "arbiter";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "kind";
        readonly internalType: "enum OperatorKind";
        readonly type: "uint8";
        readonly indexed: false;
    }];
    readonly name: "OperatorDeployed";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "CloneArgumentsTooLong";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "Create2EmptyBytecode";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "DeliveryAlwaysRefundsOnSilence";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "feeBps";
        readonly internalType: "uint16";
        readonly type: "uint16";
    }, {
        readonly name: "recipient";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "FeeShareMismatch";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "feeBps";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "FeeTooHigh";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "term";
        readonly internalType: "string";
        readonly type: "string";
    }, {
        readonly name: "value";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "min";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "max";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "InvalidDuration";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "NoArbiter";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "operator";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "NotGenuine";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "claim";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "voucher";
        readonly internalType: "struct TabOperator.Voucher";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "total";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "sequence";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "signature";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }];
    }];
    readonly name: "closeTab";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "closings";
    readonly outputs: readonly [{
        readonly name: "claim";
        readonly internalType: "uint96";
        readonly type: "uint96";
    }, {
        readonly name: "closedAt";
        readonly internalType: "uint48";
        readonly type: "uint48";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }];
    readonly name: "returnDeposit";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "info";
        readonly internalType: "struct PaymentInfo";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "operator";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "payer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "receiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "token";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "maxAmount";
            readonly internalType: "uint120";
            readonly type: "uint120";
        }, {
            readonly name: "preApprovalExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "authorizationExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "refundExpiry";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "minFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "maxFeeBps";
            readonly internalType: "uint16";
            readonly type: "uint16";
        }, {
            readonly name: "feeReceiver";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }];
    }, {
        readonly name: "claim";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "limit";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "consent";
        readonly internalType: "struct Consent";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "signer";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "salt";
            readonly internalType: "uint256";
            readonly type: "uint256";
        }, {
            readonly name: "deadline";
            readonly internalType: "uint48";
            readonly type: "uint48";
        }, {
            readonly name: "signature";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }];
    }];
    readonly name: "settleTab";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "claim";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }];
    readonly name: "TabClosed";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "actor";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "NotMerchant";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "TabAlreadyClosed";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "closeBy";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "TabNotClosed";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "paymentHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "closeBy";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "TooLateToClose";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MAX_ORACLES";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [];
    readonly name: "MAX_URL_BYTES";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "fulfillment";
        readonly internalType: "struct Attestation";
        readonly type: "tuple";
        readonly components: readonly [{
            readonly name: "uid";
            readonly internalType: "bytes32";
            readonly type: "bytes32";
        }, {
            readonly name: "schema";
            readonly internalType: "bytes32";
            readonly type: "bytes32";
        }, {
            readonly name: "time";
            readonly internalType: "uint64";
            readonly type: "uint64";
        }, {
            readonly name: "expirationTime";
            readonly internalType: "uint64";
            readonly type: "uint64";
        }, {
            readonly name: "revocationTime";
            readonly internalType: "uint64";
            readonly type: "uint64";
        }, {
            readonly name: "refUID";
            readonly internalType: "bytes32";
            readonly type: "bytes32";
        }, {
            readonly name: "recipient";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "attester";
            readonly internalType: "address";
            readonly type: "address";
        }, {
            readonly name: "revocable";
            readonly internalType: "bool";
            readonly type: "bool";
        }, {
            readonly name: "data";
            readonly internalType: "bytes";
            readonly type: "bytes";
        }];
    }, {
        readonly name: "demand";
        readonly internalType: "bytes";
        readonly type: "bytes";
    }, {
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "checkStatement";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "enum Verdict";
        readonly type: "uint8";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "oracle";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "feeOf";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "oracles";
        readonly internalType: "address[]";
        readonly type: "address[]";
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "fundFees";
    readonly outputs: readonly [];
    readonly stateMutability: "payable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "oracle";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "getVote";
    readonly outputs: readonly [{
        readonly name: "verdict";
        readonly internalType: "enum Verdict";
        readonly type: "uint8";
    }, {
        readonly name: "logHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "oracle";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "returnFee";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "url";
        readonly internalType: "string";
        readonly type: "string";
    }];
    readonly name: "setUrl";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "oracle";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "urlOf";
    readonly outputs: readonly [{
        readonly name: "";
        readonly internalType: "string";
        readonly type: "string";
    }];
    readonly stateMutability: "view";
} | {
    readonly type: "function";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "passed";
        readonly internalType: "bool";
        readonly type: "bool";
    }, {
        readonly name: "logHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "vote";
    readonly outputs: readonly [];
    readonly stateMutability: "nonpayable";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "oracle";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }];
    readonly name: "FeeFunded";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "oracle";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "to";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: false;
    }, {
        readonly name: "amount";
        readonly internalType: "uint256";
        readonly type: "uint256";
        readonly indexed: false;
    }];
    readonly name: "FeeSettled";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "oracle";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "url";
        readonly internalType: "string";
        readonly type: "string";
        readonly indexed: false;
    }];
    readonly name: "UrlSet";
} | {
    readonly type: "event";
    readonly anonymous: false;
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: true;
    }, {
        readonly name: "oracle";
        readonly internalType: "address";
        readonly type: "address";
        readonly indexed: true;
    }, {
        readonly name: "passed";
        readonly internalType: "bool";
        readonly type: "bool";
        readonly indexed: false;
    }, {
        readonly name: "logHash";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
        readonly indexed: false;
    }];
    readonly name: "Voted";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "oracle";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "AlreadyVoted";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "oracle";
        readonly internalType: "address";
        readonly type: "address";
    }];
    readonly name: "DuplicateOracle";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "count";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "max";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "InvalidOracleCount";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "quorum";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "oracles";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "InvalidQuorum";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "NoFee";
} | {
    readonly type: "error";
    readonly inputs: readonly [];
    readonly name: "NoLogHash";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "fulfillmentUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }];
    readonly name: "NotAFulfillment";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "length";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }, {
        readonly name: "limit";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "UrlTooLong";
} | {
    readonly type: "error";
    readonly inputs: readonly [{
        readonly name: "escrowUid";
        readonly internalType: "bytes32";
        readonly type: "bytes32";
    }, {
        readonly name: "verdictDeadline";
        readonly internalType: "uint256";
        readonly type: "uint256";
    }];
    readonly name: "VerdictWindowOver";
} | {
    readonly name: "Error";
    readonly type: "error";
    readonly inputs: readonly [{
        readonly type: "string";
        readonly name: "reason";
    }];
} | {
    readonly name: "Panic";
    readonly type: "error";
    readonly inputs: readonly [{
        readonly type: "uint256";
        readonly name: "code";
    }];
} | {
    readonly name: "InvalidSigner";
    readonly type: "error";
    readonly inputs: readonly [];
} | {
    readonly name: "InvalidNonce";
    readonly type: "error";
    readonly inputs: readonly [];
})[];
type Decoded = DecodeErrorResultReturnType<typeof abi>;
type NameAndArgs<T> = T extends Decoded ? Pick<T, 'errorName' | 'args'> : never;
/** A contract's error, with its arguments typed by name. */
export type Revert = NameAndArgs<Decoded> | {
    errorName: 'Unknown';
    args: readonly [data: Hex];
};
export type Explanation = [whatHappened: string, whatNext?: string];
export declare function decodeRevert(data: Hex): Revert;
export {};
