/** Work that follows the session as it changes. */

import { useEffect, useState } from "preact/hooks";

/** In milliseconds. Work waits for a pause in the typing, but for the first. */
const PAUSE = 80;

export interface Result<Value> {
  /** The last value that could be made, which may be of earlier texts. */
  value: Value | undefined;
  /** Why the last work gave no value. */
  error: Error | undefined;
  /** Whether `value` and `error` are still those of an earlier question. */
  isPending: boolean;
}

interface Answer<Value> {
  key?: string;
  value?: Value;
  error?: Error;
}

/** Runs `load` whenever `question`, which is plain data, changes. Earlier work is dropped. */
export function useResult<Question, Value>(
  load: (question: Question, signal: AbortSignal) => Promise<Value>,
  question: Question,
): Result<Value> {
  const key = JSON.stringify(question);
  const [answer, setAnswer] = useState<Answer<Value>>({});
  const [asked] = useState({ before: false });
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const work = async (): Promise<void> => {
      try {
        const value = await load(JSON.parse(key) as Question, signal);
        if (!signal.aborted) setAnswer({ key, value });
      } catch (error) {
        if (!signal.aborted) setAnswer((last) => ({ ...last, key, error: error as Error }));
      }
    };
    const timer = setTimeout(work, asked.before ? PAUSE : 0);
    asked.before = true;
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [load, key, asked]);
  return { value: answer.value, error: answer.error, isPending: answer.key !== key };
}
