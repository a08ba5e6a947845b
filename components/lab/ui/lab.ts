/** The Lab: one live figure, the panels that change it, and the address that holds it. */
import { MAX_LINK_LENGTH } from "#components/figures/core/link.ts";
import type { Scene } from "#components/figures/core/scene.ts";
import { patch } from "#components/figures/draw/shape.ts";
import { LiveFigure } from "#components/figures/live/live-figure.ts";
import { find } from "#components/page/dom.ts";
import { InputError } from "#math/errors.ts";
import { hashOf, openAddress } from "../core/address.ts";
import type { Bench } from "../core/opening.ts";
import type { Desk } from "./desk.ts";
import { Editor } from "./editor.ts";
import { Picker } from "./picker.ts";
import { drawRestTable } from "./rest-table.ts";
import { Toolbar } from "./toolbar.ts";

/** The table and the address follow this many milliseconds after a drag rests, to keep it smooth. */
const REST = 200;
/** A finger gives no warning of a drag, so a figure gets ready this long after it is shown. */
const SETTLING = 1000;

export class Lab implements Desk {
  #live?: LiveFigure;
  #timer?: ReturnType<typeof setTimeout>;
  #settling?: ReturnType<typeof setTimeout>;
  /** Edits take turns, so that each begins from the result of the last. */
  #queue: Promise<unknown> = Promise.resolve();
  readonly #root: HTMLElement;
  readonly #isEmbedded: boolean;
  readonly #panels: readonly { draw(): void }[];

  constructor(root: HTMLElement, isEmbedded: boolean) {
    this.#root = root;
    this.#isEmbedded = isEmbedded;
    const editor = new Editor(this.#part(".equations"), this);
    const picker = new Picker(this.#part(".picker"), this, (isTyped) => {
      editor.open(isTyped);
    });
    const table = {
      draw: () => {
        patch(this.#part(".rests"), drawRestTable(this.bench));
      },
    };
    const toolbar = new Toolbar(this.#part(".toolbar"), this);
    this.#panels = isEmbedded ? [] : [picker, editor, toolbar, table];
  }

  get bench(): Bench {
    const { figure, state } = this.#live as LiveFigure;
    return { figure, state };
  }

  get scenes(): readonly Scene[] {
    return this.#live?.scenes ?? [];
  }

  /** Shows what the address holds. If it is damaged, the Lab says so and stays usable. */
  async follow(hash: string): Promise<void> {
    clearTimeout(this.#timer);
    if (this.#live && document.getElementById(hash.slice(1))) {
      // The skip link has put a place in the address.
      this.#remember("replaceState");
      return;
    }
    const fault = await this.#attempt(async () => {
      this.#show(await openAddress(hash));
    });
    if (fault && !this.#live)
      await this.#attempt(async () => {
        this.#show(await openAddress(""));
      });
    this.#say(fault && `The link could not be opened. ${fault}`);
  }

  async edit(change: (bench: Bench) => Promise<Bench>): Promise<boolean> {
    const fault = await this.#attempt(async () => {
      const bench = await change(this.bench);
      if (hashOf(bench).length > MAX_LINK_LENGTH)
        throw new InputError("That is too much for a link.");
      // The browser's Back button undoes an edit, so the entry left behind must be up to date.
      this.#remember("replaceState");
      this.#show(bench);
      this.#remember("pushState");
    });
    this.#say(fault);
    return !fault;
  }

  /** Answers with what went wrong, if anything did. */
  #attempt(work: () => Promise<void>): Promise<string | undefined> {
    const turn = this.#queue.then(async () => {
      this.#root.setAttribute("aria-busy", "true");
      try {
        await work();
        return undefined;
      } catch (error) {
        if (error instanceof InputError) return error.message.replace(/^<\w+>: /, "");
        reportError(error);
        return "That could not be drawn. If you are offline, connect and load the page again.";
      } finally {
        this.#root.removeAttribute("aria-busy");
      }
    });
    this.#queue = turn;
    return turn;
  }

  #show({ figure, state }: Bench): void {
    const live = new LiveFigure(this.#part(".figure-body"), figure, {
      state,
      linked: this.#isEmbedded,
      onChange: () => {
        clearTimeout(this.#timer);
        this.#timer = setTimeout(() => {
          this.#remember("replaceState");
          this.#drawPanels();
        }, REST);
      },
    });
    this.#live?.destroy();
    this.#live = live;
    clearTimeout(this.#settling);
    this.#settling = setTimeout(live.prepare.bind(live), SETTLING);
    this.#drawPanels();
    this.#root.toggleAttribute("data-sliders", figure.setting.sliders.length > 0);
    this.#root.toggleAttribute("data-ready", true);
  }

  #drawPanels(): void {
    for (const panel of this.#panels) panel.draw();
  }

  #remember(how: "pushState" | "replaceState"): void {
    const hash = hashOf(this.bench);
    if (hash !== location.hash) history[how](null, "", hash);
  }

  #say(message = ""): void {
    const line = this.#part(".message");
    line.textContent = message;
    if (message) line.scrollIntoView({ block: "nearest" });
  }

  #part(selector: string): HTMLElement {
    return find(this.#root, selector, HTMLElement);
  }
}
