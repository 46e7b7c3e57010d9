/** A request or message that the server turns down, with an HTTP status and the reason in plain words. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }

  /** Anything else that was thrown is our fault: it goes to the log, and not to the client. */
  static from(error: unknown): Refusal {
    if (error instanceof Refusal) return error;
    console.error(error);
    return new Refusal(500, 'The server failed. Its log has the cause.');
  }
}
