import { scaleLinear } from 'd3';
import type { Field } from '../algebra/field';
import { range, sum } from '../algebra/integers';
import { augment, blockDiagonal, isZero, type Matrix } from '../algebra/matrix';
import {
  blockOfColumns,
  blockStart,
  metricOf,
  splitBlocks,
  type Partition,
} from '../coding/partition';
import type { Run } from '../decoder/algorithm1';
import { spell, toUnicode } from '../scenario/notation';
import { hueOf } from '../ui/spotlight';
import { fitting, label, path, rect, widthOf, type Mark, type Picture } from './marks';
import { patternMarks, type Frame } from './patternMarks';

/** The error as far as it is known: only its support, if decoding failed and we have only Y. */
export interface ErrorFactors {
  Bs: Matrix[];
  values?: { A: Matrix; E: Matrix };
}

const NAMES = 84;
const GAP = 16;
const TOP = 48;
const LEAST_HEIGHT = 30;

/**
 * B, E and H_sub stand one above the other, so that each position of the code is one column
 * throughout. A stands left of E, and arcs join its columns to the rows of B that they multiply.
 */
function layOut(partition: Partition, t: number, s: number, checks: number, room: number) {
  const n = sum(partition);
  const cellHeight = Math.min(
    26,
    Math.max(1, 120 / Math.max(t, s, checks, 1)),
    Math.max(12, (room - NAMES - GAP - 30) / (n + t)),
  );
  const left = 26 + t * cellHeight + GAP;
  const cellWidth = Math.max(10, Math.min(52, (room - left - NAMES) / n));
  const x = scaleLinear([0, 1], [left, left + cellWidth]);
  const tall = (rows: number) => Math.max(LEAST_HEIGHT, rows * cellHeight);
  const frame = (y: number): Frame => ({ x: left, y, cellWidth, cellHeight });
  const B = frame(TOP + tall(t) - t * cellHeight);
  const E = frame(TOP + tall(t) + GAP);
  const Hsub = frame(E.y + tall(s) + 1.6 * GAP);
  const span = (block: number) => ({
    from: x(blockStart(partition, block)),
    width: partition[block] * cellWidth,
  });
  return {
    n,
    x,
    span,
    tall,
    B,
    E,
    Hsub,
    cellWidth,
    cellHeight,
    bottom: Hsub.y + tall(checks),
    right: x(n),
  };
}

type Layout = ReturnType<typeof layOut>;

function nameMarks({ right }: Layout, name: string, M: Matrix, { y, cellHeight }: Frame): Mark[] {
  const middle = y + Math.max(M.rows * cellHeight, 20) / 2;
  return [
    label(`name ${name}`, 'symbol start', right + 10, middle, name),
    label(`size ${name}`, 'note start', right + 10, middle + 16, `${M.rows} × ${M.cols}`),
  ];
}

const stateOf = (rank: number, length: number) =>
  rank === 0 ? 'clean' : rank === length ? 'fully hit' : 'partly hit';

/** Above each block: its rank, and a gauge that is empty, partly filled or full. */
function headMarks(layout: Layout, partition: Partition, profile: number[]): Mark[] {
  const hamming = metricOf(partition) === 'hamming';
  const every =
    [1, 2, 5, 10].find((step) => step * layout.cellWidth >= widthOf(String(layout.n)) + 3) ?? 10;
  return partition.flatMap((length, block) => {
    const { from, width } = layout.span(block);
    const [rank, hue, middle] = [profile[block], hueOf(block), from + width / 2];
    const heading = hamming
      ? (block + 1) % every === 0
        ? String(block + 1)
        : undefined
      : fitting(width, `t_{${block + 1}} = ${rank}`, String(rank));
    const state =
      !hamming && fitting(width, stateOf(rank, length), stateOf(rank, length).split(' ')[0]);
    return [
      rect(`gauge ${block}`, `gauge ${hue}`, from + 2, TOP - 13, width - 4, 6, 3),
      rect(
        `level ${block}`,
        `solid ${hue}`,
        from + 2,
        TOP - 13,
        ((width - 4) * rank) / length,
        6,
        3,
      ),
      ...(heading
        ? [label(`rank ${block}`, hamming ? 'note' : `name ${hue}`, middle, TOP - 20, heading)]
        : []),
      ...(state ? [label(`state ${block}`, 'note', middle, TOP - 36, state)] : []),
    ];
  });
}

function valueMarks(layout: Layout, profile: number[], A: Matrix): Mark[] {
  const { E, B, cellHeight } = layout;
  if (A.cols === 0) return [];
  const frame = { ...E, x: E.x - GAP - A.cols * cellHeight, cellWidth: cellHeight };
  // A quarter circle about the corner between B and E joins column j of A to row j of B.
  const arcs = profile.flatMap((rank, block): Mark[] => {
    const outer = E.y - B.y - blockStart(profile, block) * cellHeight - 0.5;
    const inner = outer - rank * cellHeight + 1;
    const d = `M${E.x - outer},${E.y}A${outer},${outer} 0 0 1 ${E.x},${E.y - outer}V${E.y - inner}A${inner},${inner} 0 0 0 ${E.x - inner},${E.y}Z`;
    return rank > 0
      ? [{ ...path(`arc ${block}`, `ribbon ${hueOf(block)}`, d), spot: { block } }]
      : [];
  });
  return [
    ...arcs,
    ...patternMarks('A', A, frame, blockOfColumns(profile)),
    label('name A', 'symbol', frame.x - 14, E.y + Math.max(A.rows * cellHeight, 20) / 2 + 5, 'A'),
  ];
}

/** Marks the blocks that H_sub ignores: there the decoder takes the error to have full rank. */
function zeroBlockMarks(layout: Layout, partition: Partition, Hsub: Matrix): Mark[] {
  const { y, cellHeight } = layout.Hsub;
  return splitBlocks(Hsub, partition).flatMap((part, block) => {
    if (Hsub.rows === 0 || !isZero(part)) return [];
    const { from, width } = layout.span(block);
    const bottom = y + Hsub.rows * cellHeight;
    const words = fitting(width, 'all zero', '0');
    return [
      rect(
        `zero ${block}`,
        `dashed ${hueOf(block)} appears`,
        from + 1.5,
        y + 1.5,
        width - 3,
        bottom - y - 3,
        3,
      ),
      path(
        `pointer ${block}`,
        `solid ${hueOf(block)} appears`,
        `M${from + width / 2},${bottom + 3}l4,7h-8Z`,
      ),
      ...(words ? [label(`zero text ${block}`, 'note', from + width / 2, bottom + 24, words)] : []),
    ];
  });
}

/** The rank metric: each check expands into m rows, and the support is what they leave free. */
function expansionMarks(layout: Layout, F: Field, run: Run, write: (x: number) => string) {
  const { n, x, Hsub, bottom } = layout;
  const expanded = augment(...run.ext);
  const frame = {
    ...Hsub,
    y: bottom + 2 * GAP,
    cellHeight: Math.min(16, 170 / Math.max(1, expanded.rows)),
  };
  const group = F.m * frame.cellHeight;
  const fans = range(group >= 6 ? run.Hsub.rows : 0).flatMap((i) => {
    const [from, top] = [Hsub.y + (i + 0.5) * Hsub.cellHeight, frame.y + i * group];
    const reach = 14 + ((i + 1) / run.Hsub.rows) * Math.min(34, Hsub.x - 18);
    return [
      path(
        `fan ${i}`,
        'link',
        `M${x(0)},${from}C${x(0) - reach},${from} ${x(0) - reach - 6},${top + group / 2} ${x(0) - 6},${top + group / 2}`,
      ),
      path(`brace ${i}`, 'link', `M${x(0) - 2},${top + 2}h-4v${group - 4}h4`),
      path(`cut ${i}`, 'outline', `M${x(0)},${top}H${x(n)}`),
    ];
  });
  const y = frame.y + Math.max(LEAST_HEIGHT, expanded.rows * frame.cellHeight) + 18;
  const complement = { ...Hsub, y: y + 28 };
  const blocks = new Array<number>(n).fill(0);
  const marks = [
    ...patternMarks('ext', expanded, frame, blocks, write),
    ...nameMarks(layout, 'ext', expanded, frame),
    ...fans,
    label('spanned', 'note start', x(0), y, `They span ${n - run.B.rows} of ${n} dimensions.`),
    label('complement', 'name start hue-0', x(0), y + 20, 'Orthogonal to all of them:'),
    ...patternMarks('found', run.B, complement, blocks, write),
    ...nameMarks(layout, 'found', run.B, complement),
  ];
  return { marks, bottom: complement.y + layout.tall(run.B.rows) + 6 };
}

function describe(partition: Partition, profile: number[], { Hsub, B }: Run): string {
  const listed = (test: (block: number) => boolean) =>
    range(partition.length)
      .filter(test)
      .map((i) => i + 1)
      .join(', ') || 'none';
  const parts = splitBlocks(Hsub, partition);
  const zero = listed((i) => isZero(parts[i]));
  return {
    hamming: `E is A times B. Error columns, where B has its unit rows: ${listed((i) => profile[i] > 0)}. Zero columns of H_sub: ${zero}.`,
    rank: `E is A times B, and B has ${profile[0]} rows over the base field. The expanded rows of H_sub span ${B.cols - B.rows} of ${B.cols} dimensions, and leave ${B.rows} for the support.`,
    'sum-rank': `E is A times the block-diagonal B, with ranks ${profile.join(', ')} in blocks of length ${partition.join(', ')}. Zero blocks of H_sub: ${zero}.`,
  }[metricOf(partition)];
}

export function factorPicture(
  F: Field,
  partition: Partition,
  { Bs, values }: ErrorFactors,
  run: Run,
  room: number,
): Picture {
  const profile = Bs.map((basis) => basis.rows);
  const B = blockDiagonal(Bs);
  const layout = layOut(partition, B.rows, values?.E.rows ?? 0, run.Hsub.rows, room);
  const blockOf = blockOfColumns(partition);
  const write = (x: number) => toUnicode(spell(F, x, 'powers', true));
  const matrix = (name: string, M: Matrix, frame: Frame, spelled?: typeof write) => [
    ...patternMarks(name, M, frame, blockOf, spelled),
    ...nameMarks(
      layout,
      name,
      M,
      M.rows * frame.cellHeight < 20 && name === 'B' ? { ...frame, y: TOP + 6 } : frame,
    ),
  ];
  const expansion =
    metricOf(partition) === 'rank' && run.Hsub.rows > 0
      ? expansionMarks(layout, F, run, write)
      : undefined;

  const column = (key: string, className: string, from: number, width: number) =>
    rect(key, className, from, TOP - 4, width, layout.bottom - TOP + 8, 3);
  const lanes = partition.map((length, block): Mark => {
    const { from, width } = layout.span(block);
    return {
      ...column(
        `lane ${block}`,
        `lane ${hueOf(block)}${profile[block] > 0 ? ' hit' : ''}`,
        from + 0.5,
        width - 1,
      ),
      spot: { block },
      label: `Block ${block + 1}: rank ${profile[block]} of ${length}, ${stateOf(profile[block], length)}`,
    };
  });
  const diagonal = profile.map((rank, block) => {
    const { from, width } = layout.span(block);
    return rect(
      `diagonal ${block}`,
      `gauge ${hueOf(block)}`,
      from,
      layout.B.y + blockStart(profile, block) * layout.cellHeight,
      width,
      rank * layout.cellHeight,
      2,
    );
  });
  const columns = blockOf.map((block, j): Mark => ({
    ...column(`column ${j}`, `area ${hueOf(block)}`, layout.x(j), layout.cellWidth),
    spot: { block, column: j },
  }));

  const marks = [
    ...lanes,
    ...headMarks(layout, partition, profile),
    ...matrix('B', B, layout.B, write),
    ...diagonal,
    ...(values
      ? [...valueMarks(layout, profile, values.A), ...matrix('E = AB', values.E, layout.E)]
      : []),
    ...matrix('H_{sub}', run.Hsub, layout.Hsub),
    ...(expansion?.marks ?? zeroBlockMarks(layout, partition, run.Hsub)),
    ...columns,
  ];
  const width = Math.max(layout.right + NAMES, expansion ? layout.x(0) + 190 : 0);
  return {
    width,
    height: expansion?.bottom ?? layout.bottom + 30,
    marks,
    description: describe(partition, profile, run),
  };
}
