/** The longest text that a member's value may have, and the most bits of a bigint flag. */
export const MAX_LENGTH = 1e6;
/** The deepest nesting that a member's value may have. */
export const MAX_DEPTH = 200;
/** How much of a value a message shows. */
export const SHOWN_LENGTH = 200;
/** Where CPython cuts its list of missing values. */
export const GAP_MESSAGE_LENGTH = 256;
/** How many undeclared members an enum keeps for good. */
export const KEPT = 4096;
/** The longest text that an open enum's unknown value may have. */
export const MAX_UNKNOWN_LENGTH = 10_000;
