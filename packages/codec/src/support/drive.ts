/**
 * Runs a generator that does no I/O itself but yields requests, so that one text serves sync and
 * async calls. `perform` answers each request; what it throws is thrown into the generator.
 * @internal
 */
export function driveSync<Request, Answer, Result>(
  steps: Generator<Request, Result, Answer>,
  perform: (request: Request) => Answer,
): Result {
  let step = steps.next();
  while (!step.done) {
    let answer: Answer;
    try {
      answer = perform(step.value);
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(answer);
  }
  return step.value;
}

/** The async twin of `driveSync`. @internal */
export async function drive<Request, Answer, Result>(
  steps: Generator<Request, Result, Answer>,
  perform: (request: Request) => Promise<Answer>,
): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    step = await perform(step.value).then(
      (answer) => steps.next(answer),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}
