// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20EscrowObligation} from "../ERC20EscrowObligation.sol";
import {Statement} from "./Statement.sol";

/// @notice A git commit, offered as the solution to a bounty.
/// @dev The hosts are text from a stranger. Nothing here says that they are URLs, or safe to visit.
contract CommitObligation is Statement {
    enum CommitAlgo {
        Sha1,
        Sha256
    }

    struct StatementData {
        /// A SHA-1 hash fills the first 20 bytes.
        bytes32 commitHash;
        CommitAlgo commitAlgo;
        string[] hosts;
    }

    uint256 public constant MAX_HOSTS = 8;
    uint256 public constant MAX_HOST_BYTES = 512;

    /// @notice The attestation holds `keccak256(abi.encode(hosts))`.
    event HostsListed(bytes32 indexed fulfillmentUid, string[] hosts);

    error InvalidCommitHash(bytes32 commitHash, CommitAlgo commitAlgo);
    error InvalidHostCount(uint256 count, uint256 max);
    error InvalidHostLength(uint256 length, uint256 max);

    constructor(ERC20EscrowObligation escrow) Statement(escrow) {}

    /// @notice Reveals a commitment that the caller made to this escrow.
    function makeStatement(StatementData calldata data, bytes32 escrowUid, bytes32 salt)
        external
        payable
        returns (bytes32 fulfillmentUid)
    {
        bool fits = data.commitAlgo == CommitAlgo.Sha256 || data.commitHash << 160 == 0;
        require(fits && data.commitHash != 0, InvalidCommitHash(data.commitHash, data.commitAlgo));
        require(
            data.hosts.length != 0 && data.hosts.length <= MAX_HOSTS, InvalidHostCount(data.hosts.length, MAX_HOSTS)
        );
        for (uint256 i; i < data.hosts.length; ++i) {
            uint256 length = bytes(data.hosts[i]).length;
            require(length != 0 && length <= MAX_HOST_BYTES, InvalidHostLength(length, MAX_HOST_BYTES));
        }

        bytes32 hostsHash = keccak256(abi.encode(data.hosts));
        fulfillmentUid = _reveal(escrowUid, abi.encode(data.commitHash, data.commitAlgo, hostsHash), salt);

        emit HostsListed(fulfillmentUid, data.hosts);
    }

    function getSchemaAbi() public pure override returns (string memory) {
        return "bytes32 commitHash,uint8 commitAlgo,bytes32 hostsHash";
    }

    /// @notice How a bounty tells its oracle where the tests are.
    function getDemandAbi() external pure returns (string memory) {
        return "bytes32 testsCommitHash,uint8 testsCommitAlgo,string[] hosts";
    }
}
