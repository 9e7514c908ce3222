/** A file cannot be read. The message is for the reader. */
export class Unreadable extends Error {}

/** A zip is past a limit, and all of it is refused. The message is for the reader. */
export class TooMuch extends Error {}
