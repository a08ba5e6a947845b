/** Puts each label beside its mark, inside the panel, and clear of other labels, dots and curves. */
import { clamp } from "#solver/numerics/range.ts";
import { plain, type Position, type Tone } from "../core/scene.ts";
import type { Geometry } from "./geometry.ts";
import { around, inkOf, overlap, walk, type Box } from "./room.ts";

/** The size of the type in pixels: a generous mean width, and the height of a line. */
const LETTER = 6.5;
const LINE = 15;
const GAP = 6;
/** Crowding another mark is as bad as covering this many cells of a curve. */
const HALO_INK = 12;
/** How far a label may stand off, in pixels, and how many covered cells that is as bad as. */
const STAND_OFFS = [
  { reach: 0, cost: 0 },
  { reach: 14, cost: 2 },
  { reach: 26, cost: 3 },
  { reach: 40, cost: 4 },
];
/** A leader begins this many pixels from the middle of its dot. */
const CLEARANCE = 8;

export interface Wanted {
  readonly label: string;
  readonly tone?: Tone;
  /** The points that it may sit beside, best first, in pixels. */
  readonly anchors: readonly Position[];
  /** Whether it may sit right on an anchor, as it may when there is no mark there. */
  readonly centred?: boolean;
  /** Whether it may stand off from a crowded anchor, such as the eye of a spiral. */
  readonly mayStandOff?: boolean;
}

interface Place extends Box {
  readonly anchor: Position;
  /** −1 if it ends at its anchor, 0 if centred on it, 1 if it starts there. */
  readonly side: number;
  /** The line from the anchor to a label that stands off. */
  readonly leader?: readonly [from: Position, to: Position];
}

export type Placed = Wanted & Place;

/** Which way from the anchor, across and down, best first. */
const SIDES: readonly Position[] = [
  [0, -1],
  [1, -1],
  [-1, -1],
  [0, 1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
];

/** A label with no free place is left out: the figure's description still says it. */
export function placeLabels(
  wanted: readonly Wanted[],
  obstacles: {
    readonly strokes: readonly (readonly Position[])[];
    readonly dots: readonly Position[];
    /** Another mark's label, if close to one of these, would seem to name it. */
    readonly marks: readonly Position[];
  },
  geometry: Geometry,
): Placed[] {
  const inkUnder = inkOf(obstacles.strokes, geometry);
  const taken = obstacles.dots.map((dot) => around(dot, 5));
  const isTaken = (box: Box): boolean => taken.some((other) => overlap(other, box));
  const trackOf = ({ leader }: Place): Box[] =>
    walk(leader ?? [], geometry).map((point) => around(point, 1));

  function bestPlace(one: Wanted): Place | undefined {
    const halos = obstacles.marks
      .filter((mark) => !overlap(around(mark, 2), around(one.anchors[0], 2)))
      .map((mark) => around(mark, 12));
    let [best, least]: [Place | undefined, number] = [undefined, Infinity];
    for (const { reach, cost } of one.mayStandOff ? STAND_OFFS : STAND_OFFS.slice(0, 1)) {
      for (const place of placesFor(one, reach)) {
        if (least <= cost) return best;
        if (!fits(place, geometry) || isTaken(place)) continue;
        const crowds = halos.some((halo) => overlap(halo, place));
        const harm = cost + inkUnder(place) + (crowds ? HALO_INK : 0);
        if (harm < least && !trackOf(place).some(isTaken)) [best, least] = [place, harm];
      }
    }
    return best;
  }

  return wanted.flatMap((one) => {
    const place = one.anchors.length > 0 ? bestPlace(one) : undefined;
    if (place) taken.push(place, ...trackOf(place));
    return place ? { ...one, ...place } : [];
  });
}

function* placesFor(wanted: Wanted, reach: number): Generator<Place> {
  const width = LETTER * plain(wanted.label).length;
  const sides: readonly Position[] = wanted.centred ? [[0, 0], ...SIDES] : SIDES;
  for (const anchor of wanted.anchors) {
    for (const [side, down] of sides) {
      const gap = GAP + (side && down ? reach * Math.SQRT1_2 : reach);
      const left = anchor[0] - width / 2 + side * (width / 2 + gap + (down === 0 ? 3 : 0));
      const top = anchor[1] - LINE / 2 + down * (wanted.centred ? LINE : LINE / 2 + gap);
      const leader = reach ? leaderTo({ left, top, width, height: LINE }, anchor) : undefined;
      yield { left, top, width, height: LINE, anchor, side, leader };
    }
  }
}

function leaderTo({ left, top, width, height }: Box, [x, y]: Position): Place["leader"] {
  const end: Position = [clamp(x, [left - 2, left + width + 2]), clamp(y, [top + 2, top + height])];
  const share = CLEARANCE / Math.hypot(end[0] - x, end[1] - y);
  return [[x + share * (end[0] - x), y + share * (end[1] - y)], end];
}

const fits = ({ left, top, width, height }: Box, panel: Geometry): boolean =>
  left >= 2 && left + width <= panel.width + GAP && top >= -GAP && top + height <= panel.height + 3;
