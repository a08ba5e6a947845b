import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { inputOf, loadFigure, resultsOf } from "#components/figures/core/figure.ts";
import { changed } from "#components/figures/core/state.ts";
import { PAUSE } from "#components/figures/live/drag.ts";
import { JobRunner } from "#components/figures/live/jobs.ts";
import { Stage } from "#components/figures/live/stage.ts";

let worker;

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal(
    "Worker",
    vi.fn(function () {
      const sent = [];
      worker = { sent, postMessage: (message) => sent.push(message), terminate: vi.fn() };
      return worker;
    }),
  );
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Asks for each input in turn, a frame apart. */
function dragThrough(runner, ...inputs) {
  for (const input of inputs) {
    runner.request(input, { state: input });
    vi.advanceTimersByTime(16);
  }
}
const begun = () => worker.sent.map((message) => message?.state ?? "dropped");
const finish = (id, result) => worker.onmessage({ data: { id, done: 1, finished: true, result } });

test("long work is dropped when a drag begins, and begun again only when it pauses", () => {
  const runner = new JobRunner(false, () => undefined);
  dragThrough(runner, "a", "b", "c", "d");
  expect(begun()).toEqual(["a", "dropped"]);
  finish(1, "too late");
  expect(runner).toMatchObject({ done: 0, result: undefined });
  vi.advanceTimersByTime(PAUSE);
  expect(begun()).toEqual(["a", "dropped", "d"]);
  finish(2, "D");
  expect(runner.resultFor("d")).toBe("D");
});

test("brief work follows a drag, and a result for an earlier input is not taken as final", () => {
  const runner = new JobRunner(true, () => undefined);
  dragThrough(runner, "a", "b", "c");
  finish(1, "A");
  expect(runner).toMatchObject({ done: 0, result: "A" });
  expect(runner.resultFor("c")).toBeUndefined();
  vi.advanceTimersByTime(PAUSE);
  expect(begun()).toEqual(["a", "c"]);
  finish(2, "C");
  expect(runner.resultFor("c")).toBe("C");
});

test("a result that is already known ends the work in hand and the work that waits", () => {
  const runner = new JobRunner(true, () => undefined);
  dragThrough(runner, "a", "b");
  runner.adopt("opening", "known");
  finish(1, "A");
  vi.runAllTimers();
  expect(begun()).toEqual(["a", "dropped"]);
  expect(runner.resultFor("opening")).toBe("known");
});

test("a worker that cannot be loaded is reported, and the next input tries another", () => {
  const notify = vi.fn();
  const runner = new JobRunner(false, notify);
  dragThrough(runner, "a");
  worker.onerror();
  expect(runner.fault).toMatch(/could not be loaded/);
  expect(notify).toHaveBeenCalledOnce();
  dragThrough(runner, "b");
  vi.runAllTimers();
  expect(begun()).toEqual(["b"]);
  expect(runner.fault).toBeUndefined();
});

test.each([
  ["stays there while it is quick", [5, 5, 5], true],
  ["is forgiven a slow run now and then", [80, 5, 80], true],
  ["waits for a pause once it has been slow twice running", [80, 80, 5], false],
])("a job lent to the worker that sketches %s", async (_, times, isLent) => {
  vi.stubGlobal("navigator", { hardwareConcurrency: 2 });
  const views = [{ view: "bifurcation-diagram", options: { vary: "H" } }];
  const figure = await loadFigure({ model: "quota", views });
  const results = resultsOf(figure);
  const stage = new Stage(figure, results, () => undefined);
  for (const [i, milliseconds] of times.entries()) {
    const state = changed(figure.initial, { parameters: { K: 500 + i } });
    stage.show(state, () => true);
    const finding = { view: 0, input: inputOf(figure, state, 0), result: results[0], milliseconds };
    // The worker repeats a finding with each picture until its input changes.
    stage.jobs[0].adoptLent(finding);
    stage.jobs[0].adoptLent(finding);
  }
  vi.advanceTimersByTime(PAUSE - 1);
  expect(Worker).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(stage.materials([300])[0].runsJob).toBe(isLent);
  expect(Worker).toHaveBeenCalledTimes(isLent ? 0 : 1);
});
