// The parts of drag.bench.ts that run in the page.

/** For each slider, the middle of three times taken to draw a new state. */
export function survey(figure) {
  const views = figure.querySelectorAll(".view").length;
  return [...figure.querySelectorAll("[type=range]")].map((slider, place) => {
    const [low, high, opening] = [slider.min, slider.max, slider.value].map(Number);
    const values = [0.2, 0.5, 0.8].map((share) => low + share * (high - low));
    const times = [...values, opening].map((value) => {
      const began = performance.now();
      slider.value = value;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      figure.getBoundingClientRect();
      return performance.now() - began;
    });
    return { views, place, cost: times.slice(0, 3).sort((a, b) => a - b)[1] };
  });
}

/**
 * Adds up the time spent on workers' messages, timers and animation callbacks, and notes which move
 * a worker's picture shows. A move is known by its time.
 */
export function timeScript() {
  window.scriptTime = 0;
  const timed = (callback) => (argument) => {
    const began = performance.now();
    callback(argument);
    window.scriptTime += performance.now() - began;
  };
  for (const name of ["setTimeout", "requestAnimationFrame"]) {
    const schedule = window[name];
    window[name] = (callback, ...rest) => schedule(timed(callback), ...rest);
  }
  const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage");
  Object.defineProperty(Worker.prototype, "onmessage", {
    set(listener) {
      // This comes first, since the listener may send the next order.
      this.addEventListener("message", ({ data }) => {
        if (data?.painted) window.shownMove = this.orderedMove;
      });
      set.call(this, timed(listener));
    },
  });
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (...args) {
    this.orderedMove = window.latestMove;
    post.apply(this, args);
  };
}

/** Where a hand takes hold without moving the slider, from its top left corner. */
export function thumbOf(slider) {
  const [low, high, value] = [slider.min, slider.max, slider.value].map(Number);
  const [{ width, height }, thumb] = [slider.getBoundingClientRect(), 22];
  return { x: thumb / 2 + ((width - thumb) * (value - low)) / (high - low), y: height / 2 };
}

/** Goes up a held slider's range and back, hesitates, moves once more, and then lets go. */
export async function drag(slider, frames) {
  const [low, high] = [slider.min, slider.max].map(Number);
  const fire = (type) => slider.dispatchEvent(new PointerEvent(type, { bubbles: true }));
  const frame = async (act) => {
    await new Promise(requestAnimationFrame);
    const began = performance.now() - window.scriptTime;
    act();
    // A message posted during a frame is delivered once that frame has been painted.
    await new Promise((painted) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = painted;
      port2.postMessage(0);
    });
    window.scriptTime = 0;
    return performance.now() - began;
  };
  const moveTo = (share) =>
    frame(() => {
      window.latestMove = performance.now();
      slider.value = low + (high - low) * share;
      fire("input");
    });
  const watcher = new MutationObserver(() => (window.shownMove = window.latestMove));
  watcher.observe(slider.closest(".figure-body"), { subtree: true, attributeFilter: ["d"] });
  window.scriptTime = 0;
  const [times, ages, began] = [[], [], performance.now()];
  const pictures = new Set();
  for (let i = 1; i <= frames; i++) {
    times.push(await moveTo(1 - Math.abs((2 * i) / frames - 1)));
    if (window.shownMove) pictures.add(window.shownMove);
    ages.push(performance.now() - (window.shownMove ?? began));
  }
  const rate = (1000 * pictures.size) / (performance.now() - began);
  await new Promise((moving) => setTimeout(moving, 200));
  const hesitation = await moveTo(0.5);
  return { times, ages, rate, hesitation, release: await frame(() => fire("pointerup")) };
}
