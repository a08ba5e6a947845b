/** What the four models with a saturating catch and hyperbolic demand share. */
import type { StateDefinition } from "../model.ts";
import {
  capacity,
  cost,
  EFFORT,
  growthRate,
  halfSaturation,
  kind,
  largestDemand,
  NON_NEGATIVE,
  POSITIVE,
  PRICE,
  priceSensitivity,
  saturatedCatch,
  STOCK,
} from "../vocabulary.ts";

export const stock: StateDefinition = {
  ...STOCK,
  equation: "growth - harvest",
  start: "2 K/3",
  within: ["0", "2 K"],
};

export const fleet: StateDefinition = {
  ...EFFORT,
  equation: "p harvest - c E",
  start: "0.4 A/(b c)",
  within: ["0", "2 A/(b c)"],
};

export const reducedFleet: StateDefinition = { ...fleet, equation: "(A - harvest)/b - c E" };

export const marketPrice: StateDefinition = {
  ...PRICE,
  equation: "alpha (A/(1 + b p) - harvest)",
  start: "1/b",
  // The price of the last few fish has no bound.
  within: ["0", "inf"],
};

/** The price that clears the market. A reduced model holds only while it is positive. */
export const CLEARING_PRICE = "(A/harvest - 1)/b";

const shared = {
  r: growthRate(0.6, [0.1, 1.5]),
  K: capacity(30, [5, 60]),
  q: saturatedCatch(1, [0.1, 2]),
  D: halfSaturation(20, [2, 40]),
  c: { ...cost(0.4, [0.1, 1]), valid: POSITIVE },
  A: largestDemand(8, [1, 15]),
  b: priceSensitivity(1, [0.2, 3]),
};

export const gearParameters = {
  ...shared,
  u: kind("share of the gear’s power that is allowed", "", NON_NEGATIVE)(1, [0.1, 1]),
};

export const reserveParameters = {
  ...shared,
  r: growthRate(0.5, [0.1, 1.5]),
  D: halfSaturation(15, [2, 40]),
  A: largestDemand(5, [1, 15]),
  v: kind("reserve’s share of the carrying capacity", "", "[0, 1)")(0.6, [0.05, 0.95]),
  s: kind("reserve’s share of the area", "", "[0, 1)")(0.2, [0, 0.95]),
};

const small = { K: [1, 10], D: [0.5, 10], A: [0.2, 6] } as const;

export const gearPresets = {
  uncontrolled: { title: "No gear limit: survival depends on the start", set: { u: 1 } },
  controlled: { title: "A gear limit that removes extinction", set: { u: 0.5 } },
  extinction: {
    title: "Extinction from every start",
    set: { r: 1, K: 5, q: 1.7, D: 2, c: 1, A: 4 },
    ranges: small,
  },
  sustainable: {
    title: "Survival from every start",
    set: { r: 1, K: 5, q: 1, D: 8, c: 0.5, A: 1 },
    ranges: small,
  },
  separatrix: {
    title: "A small stock with two fates",
    set: { r: 1, K: 5, q: 1.6, D: 3, c: 0.1, A: 1 },
    ranges: small,
  },
  large: {
    title: "A large stock, lightly fished",
    set: { r: 0.5, K: 150, q: 0.1, D: 30, c: 0.3, A: 30 },
    ranges: { K: [50, 250], A: [5, 60] },
  },
} as const;

export const reservePresets = {
  recovery: { title: "A reserve that removes extinction", set: { v: 0.6, s: 0.2 } },
  crowded: { title: "A reserve that crowds the fleet", set: { v: 0.6, s: 0.6 } },
};
