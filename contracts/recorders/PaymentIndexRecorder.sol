// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

import {PaymentHash, PaymentInfo} from "../escrow/PaymentInfo.sol";
import {OperatorFactory} from "../operators/OperatorFactory.sol";
import {IRecorder} from "./IRecorder.sol";

/// @notice Numbers each payment's actions, and lists payments by party for those who have no indexer.
/// @dev One recorder serves every operator that names it. Each operator's lists are its own.
contract PaymentIndexRecorder is IRecorder {
    /// @param blockNumber The block whose escrow event holds the `PaymentInfo`.
    struct Listing {
        bytes32 paymentHash;
        uint256 blockNumber;
    }

    /// @dev Action 0 shares the slot of the count, so that opening a payment writes one slot here.
    struct Record {
        uint96 openingAmount;
        uint64 blockNumber;
        uint96 count;
        mapping(uint256 index => uint256) releases;
    }

    uint256 public constant MAX_PAGE_SIZE = 1_000;

    address public immutable ESCROW;
    OperatorFactory public immutable FACTORY;

    mapping(bytes32 paymentHash => Record) private _records;
    mapping(address operator => mapping(address payer => bytes32[])) private _byPayer;
    mapping(address operator => mapping(address receiver => bytes32[])) private _byReceiver;

    event Recorded(bytes32 indexed paymentHash, uint256 index, uint256 amount);

    error NotPaymentOperator(address sender);
    error PageTooLarge(uint256 limit, uint256 max);

    constructor(address escrow, OperatorFactory factory) {
        ESCROW = escrow;
        FACTORY = factory;
    }

    /// @inheritdoc IRecorder
    function record(PaymentInfo calldata info, uint256 amount) external {
        require(msg.sender == info.operator && FACTORY.isGenuine(msg.sender), NotPaymentOperator(msg.sender));

        bytes32 id = PaymentHash.hash(info, ESCROW);
        Record storage entry = _records[id];
        uint256 index = entry.count++;
        if (index == 0) {
            entry.openingAmount = SafeCast.toUint96(amount);
            entry.blockNumber = SafeCast.toUint64(block.number);
            _byPayer[msg.sender][info.payer].push(id);
            _byReceiver[msg.sender][info.receiver].push(id);
        } else {
            entry.releases[index] = amount;
        }

        emit Recorded(id, index, amount);
    }

    /// @notice How many of the payment's actions are recorded, which is the number that the next one will get.
    function getPaymentIndex(PaymentInfo calldata info) external view returns (uint256) {
        return _records[PaymentHash.hash(info, ESCROW)].count;
    }

    /// @inheritdoc IRecorder
    function getRecordedAmount(bytes32 paymentHash, uint256 index) external view returns (uint256) {
        Record storage entry = _records[paymentHash];
        return index == 0 ? entry.openingAmount : entry.releases[index];
    }

    /// @notice Up to `limit` of a payer's payments, oldest first, and how many there are in all.
    function getPayerPayments(address operator, address payer, uint256 offset, uint256 limit)
        external
        view
        returns (Listing[] memory page, uint256 total)
    {
        return _page(_byPayer[operator][payer], offset, limit);
    }

    /// @notice Up to `limit` of a merchant's payments, oldest first, and how many there are in all.
    function getReceiverPayments(address operator, address receiver, uint256 offset, uint256 limit)
        external
        view
        returns (Listing[] memory page, uint256 total)
    {
        return _page(_byReceiver[operator][receiver], offset, limit);
    }

    function _page(bytes32[] storage ids, uint256 offset, uint256 limit)
        private
        view
        returns (Listing[] memory page, uint256 total)
    {
        require(limit <= MAX_PAGE_SIZE, PageTooLarge(limit, MAX_PAGE_SIZE));

        total = ids.length;
        page = new Listing[](Math.min(limit, Math.saturatingSub(total, offset)));
        for (uint256 i; i < page.length; ++i) {
            bytes32 id = ids[offset + i];
            page[i] = Listing({paymentHash: id, blockNumber: _records[id].blockNumber});
        }
    }
}
