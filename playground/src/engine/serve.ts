/** The worker's half of a `Runner`. */

export type Report<Output> =
  { kind: "started" } | { kind: "done"; output: Output } | { kind: "failed"; message: string };

/** Answers each message with the function that `load` gives. Loading does not count as work. */
export function serve<Input, Output>(load: () => Promise<(input: Input) => Output>): void {
  const report = (message: Report<Output>): void => self.postMessage(message);
  const loading = load();
  self.onmessage = async ({ data }: MessageEvent<Input>): Promise<void> => {
    try {
      const work = await loading;
      report({ kind: "started" });
      report({ kind: "done", output: work(data) });
    } catch (error) {
      report({ kind: "failed", message: error instanceof Error ? error.message : String(error) });
    }
  };
}
