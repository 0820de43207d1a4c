/** A problem that the user can fix. The command shows its message and exits with 2. */
export class Failure extends Error {}
