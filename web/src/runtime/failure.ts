/** Why Python is not running. */
export type Cause = "unsupported" | "missing" | "damaged" | "hung" | "crashed";

/** An error whose cause the user can be told. */
export class Failure extends Error {
  constructor(
    override readonly cause: Cause,
    detail: string,
  ) {
    super(detail);
  }

  /** The error itself if it has a cause already, else one with this cause. */
  static from(error: unknown, cause: Cause): Failure {
    return error instanceof Failure ? error : new Failure(cause, String(error));
  }
}
