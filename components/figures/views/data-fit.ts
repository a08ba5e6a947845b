import { formatNumber, roundTo } from "#math/format.ts";
import type { CatchHistory } from "#models/fitting/data-set.ts";
import { schaeferCurve, type SchaeferCurve } from "#models/fitting/schaefer-curve.ts";
import { fitSchaefer } from "#models/fitting/schaefer-fit.ts";
import { flag, optional, text } from "../core/options.ts";
import { roundEnd } from "../core/rounding.ts";
import { defineView } from "../core/view.ts";
import { amount } from "../core/wording.ts";
import { loadCatches, requireSchaefer } from "./data/catches.ts";
import { cpuePanel, residualPanel } from "./data/panels.ts";

/** The residuals' axis, as a multiple of the best fit's typical residual. */
const ROOM = 5;
/** A sum of squares within this factor of the least is not worth improving by eye. */
const CLOSE = 1.05;

export default defineView({
  options: { data: text, residuals: optional(flag, true) },
  async create(setting, options) {
    requireSchaefer(setting);
    const history = await loadCatches(options.data);
    const best = fitSchaefer(history);
    const parameters = { r: roundTo(best.r, 4), K: roundTo(best.K, 4) };
    return {
      draw({
        scenario: {
          parameters: { r, K },
        },
      }) {
        const curve = schaeferCurve(history, { r, K });
        return {
          ...cpuePanel(history, curve),
          below: options.residuals
            ? [residualPanel(history, curve, roundEnd(ROOM * best.sigma))]
            : [],
          controls: [{ kind: "button", label: "Fit by computer", change: { parameters } }],
          description: describe(history, curve, best),
        };
      },
    };
  },
});

function describe(
  { years, units }: CatchHistory,
  curve: SchaeferCurve,
  best: SchaeferCurve,
): string {
  const emptied = curve.stocks.indexOf(0);
  if (emptied > 0)
    return `The recorded catches would have emptied this stock in ${years[emptied - 1]}.`;
  const [sum, least] = [curve, best].map(({ sumOfSquares }) => formatNumber(sumOfSquares, 3));
  const standing =
    sum === least
      ? "No other stock fits better."
      : curve.sumOfSquares < CLOSE * best.sumOfSquares
        ? `That is close to the least possible, ${least}.`
        : `The least possible is ${least}.`;
  return `This stock’s MSY is ${amount(curve.msy, units.catch, 3)} a year. The sum of squares is ${sum}. ${standing}`;
}
