import * as Plot from '@observablehq/plot';
import { distinct, groupBy, sum } from '@/lib/collections';
import { compareNaturally } from '@/lib/tables/text';

/** Makes a plot for a frame of this width. It may come out wider, and then scrolls. */
export type Drawing = (width: number) => SVGElement | HTMLElement;

const CHARACTER = 6.6;
const LEGEND_ROW = 20;
/** Okabe and Ito's colours, which people with colour blindness can tell apart. Each goes with a shape too. */
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#999999'];
const style = { fontSize: '12px', maxWidth: 'none' };
const percent = (value: number) => `${Number((value * 100).toPrecision(3))}%`;
const roomFor = (labels: string[], most = 280) =>
  Math.min(most, 14 + CHARACTER * Math.max(0, ...labels.map(({ length }) => length)));
const textUpTo = (pixels: number) => ({ lineWidth: pixels / 12, textOverflow: 'ellipsis-middle' }) as const;

/** A legend inside the plot's own SVG, so that a download has it too. Its height is what the top margin must allow. */
function legend(labels: string[], width: number, marginLeft: number, symbol: 'square' | 'own') {
  const step = roomFor(labels) + 20;
  const perRow = Math.max(1, Math.floor((width - 20) / step));
  const height = Math.ceil(labels.length / perRow) * LEGEND_ROW + 24;
  const marks = labels.flatMap((label, at) => {
    const [dx, dy] = [(at % perRow) * step + 10 - marginLeft, Math.floor(at / perRow) * LEGEND_ROW + 10 - height];
    return [
      Plot.dot([label], {
        frameAnchor: 'top-left',
        dx,
        dy,
        r: 5,
        fill: Plot.identity,
        symbol: symbol === 'own' ? Plot.identity : symbol,
        facet: 'super',
      }),
      Plot.text([label], { frameAnchor: 'top-left', dx: dx + 10, dy, lineAnchor: 'middle', facet: 'super' }),
    ];
  });
  return { marks, height };
}

export interface Share {
  sample: string;
  tissue: string;
  label: string;
  fraction: number;
}

/** A bar for each sample, grouped by tissue. `labels` are in order of mass, and get an ordered ramp. */
export function stackedFractions(shares: Share[], labels: string[], isZoomed: boolean): Drawing {
  const samples = distinct(
    shares
      .toSorted((a, b) => compareNaturally(a.tissue, b.tissue) || compareNaturally(a.sample, b.sample))
      .map(({ sample }) => sample),
  );
  return (room) => {
    const width = Math.max(room, 70 + samples.length * 16);
    const key = legend(labels, Math.min(room, width), 50, 'square');
    const marginBottom = roomFor(samples, 200) + 8;
    return Plot.plot({
      ...{ style, width, marginBottom, marginLeft: 50, marginTop: key.height, height: 260 + key.height + marginBottom },
      x: { domain: samples, label: null, range: [60, Math.min(width - 10, 60 + samples.length * 60)] },
      y: {
        label: 'Share of the total abundance',
        labelAnchor: 'center',
        labelArrow: 'none',
        tickFormat: percent,
        grid: true,
        domain: isZoomed ? undefined : [0, 1],
      },
      color: { type: 'ordinal', scheme: 'viridis', range: [0.2, 1], domain: labels },
      marks: [
        Plot.barY(shares, {
          x: 'sample',
          y: 'fraction',
          fill: 'label',
          order: labels,
          title: (share: Share) => `${share.sample}, ${share.tissue}\n${share.label}: ${percent(share.fraction)}`,
        }),
        Plot.axisX({ tickRotate: -90, ...textUpTo(190) }),
        ...key.marks,
      ],
    });
  };
}

export interface Point {
  category: string;
  series: string;
  value: number;
  /** Whose value it is. */
  name: string;
}

/** Each value as a point, with a tick at the mean of its category and series, and n beside the category. */
export function points(values: Point[], label: string, isShare: boolean): Drawing {
  const series = distinct(values.map((point) => point.series)).sort(compareNaturally);
  const lines = [...groupBy(values, (point) => `${point.category}\n${point.series}`).values()]
    .map((own) => ({
      own,
      name: `${own[0].category}${series.length > 1 ? ` · ${own[0].series}` : ''} (n = ${own.length})`,
    }))
    .sort((a, b) => compareNaturally(a.name, b.name));
  const placed = lines.flatMap(({ own, name: line }) => own.map((point) => ({ ...point, line })));
  const means = lines.map(({ own, name: line }) => ({ line, mean: sum(own.map(({ value }) => value)) / own.length }));
  const format = isShare ? percent : (value: number) => Number(value.toPrecision(4)).toLocaleString('en-US');
  return (room) => {
    const marginLeft = roomFor(
      lines.map(({ name }) => name),
      380,
    );
    const width = Math.max(Math.min(room, 1000), marginLeft + 260);
    const key = legend(series.length > 1 ? series : [], room, marginLeft, 'own');
    return Plot.plot({
      ...{
        style,
        width,
        marginLeft,
        marginRight: 30,
        marginBottom: 44,
        marginTop: key.height - 14,
        height: key.height + 30 + lines.length * 26,
      },
      x: { label, labelAnchor: 'center', labelArrow: 'none', zero: true, nice: true, grid: true, tickFormat: format },
      y: { domain: lines.map(({ name }) => name), label: null },
      color: { domain: series, range: COLOURS },
      symbol: { domain: series },
      marks: [
        Plot.axisY({ tickSize: 0, ...textUpTo(370) }),
        Plot.tickX(means, { x: 'mean', y: 'line', strokeWidth: 2, inset: 2 }),
        Plot.dot(placed, {
          x: 'value',
          y: 'line',
          fill: 'series',
          symbol: 'series',
          r: 4.5,
          fillOpacity: 0.85,
          title: ({ name, value }: Point) => `${name}: ${format(value)}`,
        }),
        ...key.marks,
      ],
    });
  };
}

export interface Mean {
  group: string;
  tissue: string;
  mean: number;
  samples: number;
}

/** Compounds by tissues, the most enriched first. Each cell has its figure, and one that was not measured is blank. */
export function heatMap(means: Mean[]): Drawing {
  const highest = (own: Mean[]) => Math.max(...own.map(({ mean }) => mean));
  const groups = [...groupBy(means, ({ group }) => group)]
    .sort(([, a], [, b]) => highest(b) - highest(a))
    .map(([name]) => name);
  const tissues = distinct(means.map(({ tissue }) => tissue)).sort(compareNaturally);
  const top = means.reduce((most, { mean }) => Math.max(most, mean), 1e-9);
  const [marginLeft, marginTop] = [roomFor(groups), roomFor(tissues) * 0.6 + 16];
  const cell = { x: 'tissue', y: 'group' };
  return () =>
    Plot.plot({
      ...{ style, marginLeft, marginTop, marginRight: roomFor(tissues) * 0.8, marginBottom: 4 },
      width: marginLeft + tissues.length * 64 + roomFor(tissues) * 0.8,
      height: marginTop + 4 + groups.length * 22,
      x: { domain: tissues, axis: 'top', label: null, tickRotate: -35, padding: 0.04 },
      y: { domain: groups, label: null, padding: 0.06 },
      color: { type: 'sqrt', scheme: 'blues', domain: [0, top] },
      marks: [
        Plot.axisY({ tickSize: 0, ...textUpTo(270) }),
        Plot.cell(means, {
          ...cell,
          fill: 'mean',
          title: ({ group, tissue, mean, samples }: Mean) => `${group} in ${tissue}: ${percent(mean)}, n = ${samples}`,
        }),
        ...[false, true].map((isDark) =>
          Plot.text(
            means.filter(({ mean }) => mean / top > 0.42 === isDark),
            {
              ...cell,
              text: ({ mean }: Mean) => (mean * 100).toFixed(1),
              fill: isDark ? '#fff' : '#000',
              pointerEvents: 'none',
            },
          ),
        ),
      ],
    });
}
