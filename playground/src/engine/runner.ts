/** A queue of jobs for one worker, which is replaced when a job fails, lasts or is unwanted. */

import type { Report } from "./serve.ts";

/** A job that takes longer is stopped. */
const MOST_SECONDS = 20;
/** An unwanted job gets this long to finish, because a new worker has to load its code again. */
const GRACE_MILLISECONDS = 300;
/** The outputs of this many jobs are kept, so that going back to a view takes no work. */
const REMEMBERED = 24;

interface Job<Output> {
  input: string;
  signal: AbortSignal;
  resolve(output: Output): void;
  reject(reason: unknown): void;
}

export class Runner<Output> {
  readonly #script: string;
  readonly #waiting: Job<Output>[] = [];
  readonly #outputs = new Map<string, Output>();
  #worker: Worker | undefined;
  #isBusy = false;

  constructor(script: string) {
    this.#script = script;
  }

  run(input: string, signal: AbortSignal): Promise<Output> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ input, signal, resolve, reject });
      if (!this.#isBusy) void this.#drain();
    });
  }

  async #drain(): Promise<void> {
    this.#isBusy = true;
    for (let job = this.#waiting.shift(); job; job = this.#waiting.shift()) {
      try {
        job.signal.throwIfAborted();
        const output = this.#outputs.get(job.input) ?? (await this.#execute(job));
        this.#remember(job.input, output);
        job.resolve(output);
      } catch (error) {
        job.reject(error);
      }
    }
    this.#isBusy = false;
  }

  #remember(input: string, output: Output): void {
    this.#outputs.delete(input);
    this.#outputs.set(input, output);
    const [oldest = input] = this.#outputs.keys();
    if (this.#outputs.size > REMEMBERED) this.#outputs.delete(oldest);
  }

  async #execute({ input, signal }: Job<Output>): Promise<Output> {
    this.#worker ??= new Worker(this.#script);
    const worker = this.#worker;
    let watch: number | undefined;
    try {
      return await new Promise<Output>((resolve, reject) => {
        let ticks = 0;
        const tick = (): void => {
          ticks += 1;
          if (signal.aborted) reject(signal.reason);
          if (ticks * GRACE_MILLISECONDS >= MOST_SECONDS * 1000) {
            reject(new Error(`the work takes more than the page's limit of ${MOST_SECONDS} s`));
          }
        };
        worker.onerror = () => reject(new Error("a part of the page did not load"));
        worker.onmessage = ({ data }: MessageEvent<Report<Output>>) => {
          if (data.kind === "started") watch = window.setInterval(tick, GRACE_MILLISECONDS);
          else if (data.kind === "done") resolve(data.output);
          else reject(new Error(data.message));
        };
        worker.postMessage(input);
      });
    } catch (error) {
      worker.terminate();
      this.#worker = undefined;
      throw error;
    } finally {
      clearInterval(watch);
    }
  }
}
