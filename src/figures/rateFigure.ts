import { line, scaleLinear, scaleLog } from 'd3';
import { pointsOf, type CountedPoint, type Plan } from '../activities/experiment/plan';
import type { Prediction } from '../activities/experiment/theory';
import { confidenceInterval, type TrialResult } from '../activities/experiment/trials';
import { range } from '../algebra/integers';
import { DECODER_NAMES } from '../decoder/choice';
import type { Verdict } from '../decoder/diagnosis';
import { RESULT_LABELS, seriesName } from '../explain/experiment/texts';
import { hueOf } from '../ui/hover';
import { axisMarks, decades, powerOfTen, type AxisSpec, type Scale } from './axes';
import { curveLabels, type Point } from './curveLabels';
import { legendMarks, seriesPoint, type LegendEntry } from './legend';
import { circle, label, path, widthOf, type Figure, type Mark } from './marks';

/** `prediction` is for the verdict that is plotted. */
export type RatePoint = CountedPoint & { prediction?: Prediction };

interface Options {
  plan: Plan;
  points: RatePoint[];
  verdict: Verdict;
  /** Weights to mark. */
  landmarks: { t: number; name: string }[];
  log: boolean;
  room: number;
  /** Where the page gives it one. Otherwise it follows from the width. */
  height?: number;
  onOpen: (point: RatePoint, result: TrialResult) => void;
}

const TITLES: Record<Verdict, string> = {
  recovered: 'Share recovered',
  failed: 'Share failed',
  wrong: 'Share wrong',
};

/** A bar with an arrow under it, so that a bound at a single weight shows too. */
const AT_MOST = 'm-9,0h18m-13,3l4,6l4,-6';

function landmarkMarks(landmarks: Options['landmarks'], x: Scale, y: Scale): Mark[] {
  const [[left, right], [bottom, top]] = [x.range(), y.range()];
  const shown = landmarks.filter(({ t }) => x(t) > left && x(t) < right).sort((a, b) => a.t - b.t);
  // Two names that are close lean away from each other.
  const close = shown.length > 1 && x(shown[1].t) - x(shown[0].t) < 130;
  return shown.flatMap(({ t, name }, i) => {
    const half = widthOf(name) / 2;
    const lean = !close ? 0 : (i === 0 ? -1 : 1) * (half - 12);
    const at = Math.max(half, Math.min(right - half + 10, x(t) + lean));
    return [
      path(`landmark ${name}`, 'guide', `M${x(t)},${top - 12}V${bottom}`),
      label(`landmark name ${name}`, 'note', at, top - 17, name),
    ];
  });
}

function shareAxis({ log, plan }: Options, bottom: number, top: number): AxisSpec {
  if (!log) {
    const scale = scaleLinear([-0.03, 1], [bottom, top]);
    return { scale, ticks: [0, 0.25, 0.5, 0.75, 1], format: (share) => `${100 * share}%` };
  }
  const floor = 10 ** -Math.ceil(Math.log10(plan.trials) + 0.5);
  const scale = scaleLog([floor, 1], [bottom, top]).clamp(true);
  const format = (share: number) => `${share < 1.01 * floor ? '≤' : ''}${powerOfTen(share)}`;
  return { scale, ticks: decades(scale), format };
}

/** A band through the exact chances, and a dashed line through the bounds. */
function predictionMarks(
  name: string,
  hue: string,
  points: RatePoint[],
  place: (t: number, share: number) => Point,
): Mark[] {
  const through = (kind: Prediction['kind']) =>
    line<RatePoint>()
      .defined(({ prediction }) => prediction?.kind === kind)
      .x(({ t }) => place(t, 0)[0])
      .y(({ t, prediction }) => place(t, prediction?.share ?? 0)[1])(points) ?? '';
  const band = path(`exact ${name}`, `exact-band ${hue}`, through('exact'));
  const bars = points.flatMap(({ t, prediction }) =>
    prediction?.kind === 'at-most' ? `M${place(t, prediction.share)}${AT_MOST}` : [],
  );
  return [
    { ...band, attrs: { ...band.attrs, 'stroke-linecap': 'round', 'stroke-linejoin': 'round' } },
    path(`bound ${name}`, `stroke exact ${hue}`, through('at-most')),
    path(`bars ${name}`, `stroke ${hue}`, bars.join('')),
  ];
}

/** A point where every trial was given up says nothing of the share. */
const isMeasured = ({ tally }: RatePoint) => tally.trials > tally.gaveUp;

function keyEntries(points: RatePoint[]): LegendEntry[] {
  const has = (kind: Prediction['kind']) => points.some((p) => p.prediction?.kind === kind);
  const partly = points.some((point) => isMeasured(point) && point.tally.gaveUp > 0);
  return [
    ...(has('exact') ? [{ text: 'exact chance', line: 'exact-band' }] : []),
    ...(has('at-most') ? [{ text: 'upper bound', line: 'stroke', shape: `m0,-4${AT_MOST}` }] : []),
    ...(partly ? [{ text: 'hollow: some given up', series: 1, hollow: true }] : []),
  ];
}

/** One verdict's share of the trials against the weight, with a curve for each of the plan's series. */
export function rateFigure(options: Options): Figure {
  const { plan, points, verdict, room, onOpen } = options;
  const key = legendMarks(keyEntries(points), room, widthOf(TITLES[verdict]) + 40);
  const top = key.height + 30;
  const height = options.height ?? top + Math.max(260, Math.min(370, room / 2));
  const bottom = height - 42;
  const weights = points.map(({ t }) => t);
  const [min, max] = [Math.min(...weights), Math.max(...weights)];
  const x = scaleLinear([min - 0.3, max + 0.3], [46, room - 10]);
  const y = shareAxis(options, bottom, top);
  const stride = Math.ceil(((max - min + 1) * 32) / room);
  const ticks = range(max - min + 1).flatMap((i) => (i % stride === 0 ? min + i : []));
  // Curves that agree would hide each other, so each is moved a little to one side.
  const spread = Math.min(9, (x(1) - x(0)) / (2 * plan.series.length));

  const curves = plan.series.map((series, i) => {
    const name = seriesName(plan.question, series);
    // A decoder keeps its colour when another is left out.
    const style = plan.question === 'rows' ? i : DECODER_NAMES.indexOf(series.decoder);
    const hue = hueOf(style);
    const place = (t: number, share: number): Point => [
      x(t) + (i - (plan.series.length - 1) / 2) * spread,
      y.scale(Math.max(share, y.scale.domain()[0])),
    ];
    const own = pointsOf(points, series);
    const measured = own.filter(isMeasured);
    const dots = measured.map(({ t, tally }) => place(t, tally[verdict] / tally.trials));
    const marks = measured.flatMap((point, j): Mark[] => {
      const { t, tally } = point;
      const [cx, cy] = dots[j];
      // Any of the trials that were given up might have had this verdict.
      const low = place(t, confidenceInterval(tally[verdict], tally.trials)[0]);
      const high = place(t, confidenceInterval(tally[verdict] + tally.gaveUp, tally.trials)[1]);
      const failure = ([verdict, 'failed', 'wrong'] as const).find(
        (kind) => kind !== 'recovered' && tally[kind] > 0,
      );
      const where = plan.question === 'rows' ? `at ${name},` : `by ${name} at`;
      return [
        path(`interval ${name} ${t}`, `stroke ${hue}`, `M${low}L${high}`),
        seriesPoint(`point ${name} ${t}`, style, cx, cy, tally.gaveUp > 0),
        {
          ...circle(`hit ${name} ${t}`, 'target', cx, cy, Math.max(5, spread * 0.7)),
          label: `${RESULT_LABELS[verdict]} ${where} t = ${t}: ${tally[verdict]} of ${tally.trials}. Open ${failure ? 'a failure' : 'a trial'}`,
          action: () => onOpen(point, failure ?? 'recovered'),
        },
      ];
    });
    const joined = path(`curve ${name}`, `curve ${hue}`, line()(dots) ?? '');
    const under = predictionMarks(name, hue, own, place);
    return { name, hue, points: dots, under, marks: [joined, ...marks] };
  });

  return {
    width: room,
    height,
    marks: [
      label('heading', 'heading start', 4, 13, TITLES[verdict]),
      ...key.marks,
      ...axisMarks('axis', { scale: x, ticks, format: String }, y, 'error weight t'),
      ...landmarkMarks(options.landmarks, x, y.scale),
      ...curves.flatMap(({ under }) => under),
      ...curves.flatMap(({ marks }) => marks),
      ...curveLabels(curves, [46, top], [room, bottom - 8]),
    ],
    description: `${TITLES[verdict]} against the error weight, for ${curves.map(({ name }) => name).join(', ')}, with 95% confidence intervals. The table of counts has the numbers.`,
  };
}
