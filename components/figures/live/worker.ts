/** It is sent a request for a job, or null. Either one ends the job in hand. */
import { loadFigure, momentOf, type Figure } from "../core/figure.ts";
import type { Reply, Request } from "./jobs.ts";

/** How long a job runs, in milliseconds, before it reports and looks for a newer request. */
const SLICE = 40;

let latest: number | undefined;
let loading: Promise<Figure> | undefined;

const reply = (message: Reply): void => {
  postMessage(message);
};
const pause = (): Promise<void> => new Promise((resume) => setTimeout(resume));

async function serve({ id, spec, state, view }: Request): Promise<void> {
  const figure = await (loading ??= loadFigure(spec));
  await pause();
  if (id !== latest) return;
  let [unsent, since]: [unknown, number] = [undefined, performance.now()];
  for (const { done, result } of figure.views[view].job?.run(momentOf(figure, state, view)) ?? []) {
    unsent = result ?? unsent;
    if (performance.now() - since < SLICE) continue;
    reply({ id, done, result: unsent });
    await pause();
    if (id !== latest) return;
    [unsent, since] = [undefined, performance.now()];
  }
  reply({ id, done: 1, result: unsent, finished: true });
}

addEventListener("message", ({ data }: MessageEvent<Request | null>) => {
  latest = data?.id;
  if (!data) return;
  serve(data).catch((error: unknown) => {
    const fault = error instanceof Error ? error.message : String(error);
    reply({ id: data.id, done: 1, finished: true, fault });
  });
});
