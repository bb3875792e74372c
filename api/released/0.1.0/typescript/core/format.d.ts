import type { Hex } from 'viem';
/** `0x3f9a…c21e` */
export declare function formatHex(hex: Hex): string;
/** Unix seconds as `2027-01-04T09:00:00Z`. A uint48 can lie beyond what `Date` holds. */
export declare function formatTime(seconds: number | bigint): string;
/** The two largest units, as in `23 h 10 min`. */
export declare function formatDuration(seconds: number | bigint): string;
/** Text from outside, made safe to put in a message: quoted, escaped and cut short. */
export declare function quote(text: string, maxLength?: number): string;
