/** The seconds in `90s`, `1.5h` or `1d 12h`, to the millisecond. Nothing for other text, which includes a bare number. */
export declare function parseDuration(input: string): number | undefined;
