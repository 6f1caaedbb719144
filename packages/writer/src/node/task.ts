import fs from 'node:fs';
import { drive, driveSync } from '@x/codec';

/** The calls of `node:fs` that have a synchronous twin. */
type CallName = { [Name in keyof Fs]: `${Name}Sync` extends keyof Fs ? Name : never }[keyof Fs];
type Fs = typeof fs;
type Request = { name: CallName; parameters: unknown[] } | { milliseconds: number };

/** File work that does no I/O itself: it yields requests, so one text serves sync and async calls. */
export type Task<Result = void> = Generator<Request, Result, unknown>;

/** The result of a call of `node:fs`. */
export function* io<Result = void>(name: CallName, ...parameters: unknown[]): Task<Result> {
  return (yield { name, parameters }) as Result;
}

/** Lets time pass. */
export function* pause(milliseconds: number): Task {
  yield { milliseconds };
}

/** The result of `task`, or undefined if it fails with one of the system error `codes`. */
export function* unless<Result>(codes: string[], task: Task<Result>): Task<Result | undefined> {
  try {
    return yield* task;
  } catch (error) {
    if (codes.includes((error as NodeJS.ErrnoException | undefined)?.code ?? '')) return undefined;
    throw error;
  }
}

/** Whether `task` succeeds. It is for steps whose failure must not hide an earlier error. */
export function* attempt(task: Task<unknown>): Task<boolean> {
  try {
    yield* task;
    return true;
  } catch {
    return false;
  }
}

/** Runs a task with blocking calls. */
export function runSync<Result>(task: Task<Result>): Result {
  return driveSync(task, performSync);
}

/** Runs a task without blocking. */
export function run<Result>(task: Task<Result>): Promise<Result> {
  return drive(task, perform);
}

function performSync(request: Request): unknown {
  if ('name' in request) return Reflect.apply(fs[`${request.name}Sync`], fs, request.parameters);
  return Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, request.milliseconds);
}

function perform(request: Request): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const settle = (error?: unknown, result?: unknown) => (error ? reject(error) : resolve(result));
    if ('name' in request) Reflect.apply(fs[request.name], fs, [...request.parameters, settle]);
    else setTimeout(settle, request.milliseconds);
  });
}
