import type { FromPanel, Queries, ToPanel } from "../src/protocol";

const editor = acquireVsCodeApi();
const waiting = new Map<number, (result: unknown) => void>();
let queries = 0;

export function send(message: FromPanel): void {
  editor.postMessage(message);
}

/** Undefined if the server could not answer. */
export function query<N extends keyof Queries>(
  name: N,
  params: Queries[N]["params"],
): Promise<Queries[N]["result"] | undefined> {
  return new Promise((resolve) => {
    waiting.set(++queries, resolve as (result: unknown) => void);
    send({ type: "query", id: queries, name, params });
  });
}

export function onView(show: (message: ToPanel & { type: "view" }) => void): void {
  window.addEventListener("message", ({ data }: MessageEvent<ToPanel>) => {
    if (data.type === "view") {
      show(data);
    } else {
      waiting.get(data.id)?.(data.result);
      waiting.delete(data.id);
    }
  });
  send({ type: "ready" });
}
