// Long work that can pause between its steps, so that a server can let other work pass, or give it up.

export type Steps<Result = void> = Generator<undefined, Result, undefined>;

export function finished<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
