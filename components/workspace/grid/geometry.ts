import type { Frame } from '@/lib/book/ranges';
import { cellText } from '@/lib/tables/table';
import type { Position } from './selection';

export const ROW_HEIGHT = 28;
export const HEADER_HEIGHT = 44;
export const NUMBERS_WIDTH = 56;
const CHARACTER = 7.6;
const WIDTHS = { padding: 36, narrowest: 84, widest: 400 };
const ROWS_MEASURED = 60;
const SPARE_ROWS = 6;
const SPARE_WIDTH = 600;

export interface Viewport {
  top: number;
  left: number;
  height: number;
  width: number;
}

export function fitWidths({ view, sheet, rows, columns }: Frame): number[] {
  const measured = rows.slice(0, ROWS_MEASURED);
  return columns.map((column) => {
    const lengths = measured.map((row) => cellText(view.shown(sheet, row, column)).length);
    const characters = Math.max(column.header.length, column.declared?.width ?? 0, ...lengths);
    return Math.round(Math.min(WIDTHS.widest, Math.max(WIDTHS.narrowest, characters * CHARACTER + WIDTHS.padding)));
  });
}

/** Where each column starts, and last where they all end. */
export function edgesOf(widths: number[]): number[] {
  let edge = NUMBERS_WIDTH;
  return [edge, ...widths.map((width) => (edge += width))];
}

/** The first column stays in view, if that leaves room for others. */
export const isFrozen = (edges: number[], { width }: Viewport): boolean => (edges[1] ?? 0) < width * 0.45;

const indexes = (from: number, to: number, always: number[]) =>
  [...new Set([...always, ...Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at)])].sort(
    (a, b) => a - b,
  );

/** Only these are drawn. The active cell always is, since it may hold the editor. */
export function rowsInView({ top, height }: Viewport, count: number, active: number): number[] {
  const from = Math.max(0, Math.floor(top / ROW_HEIGHT) - SPARE_ROWS);
  return indexes(from, Math.min(count, Math.ceil((top + height) / ROW_HEIGHT) + SPARE_ROWS), count > 0 ? [active] : []);
}

export function columnsInView({ left, width }: Viewport, edges: number[], active: number): number[] {
  const count = edges.length - 1;
  const from = Math.max(
    0,
    edges.findLastIndex((edge) => edge < left - SPARE_WIDTH),
  );
  const to = edges.findLastIndex((edge) => edge < left + width + SPARE_WIDTH) + 1;
  return indexes(from, Math.min(count, to), count > 0 ? [0, active] : []);
}

/** The least scrolling that brings a cell out from under the headers and frozen column. */
export function scrollTo(
  viewport: Viewport,
  edges: number[],
  { row, column }: Position,
): { top: number; left: number } {
  const { top, left, height, width } = viewport;
  const frozen = isFrozen(edges, viewport);
  const [start = 0, end = 0] = [edges[column], edges[column + 1]];
  return {
    top: Math.min(row * ROW_HEIGHT, Math.max(top, (row + 1) * ROW_HEIGHT + HEADER_HEIGHT - height)),
    left:
      frozen && column === 0
        ? left
        : Math.min(start - (frozen ? (edges[1] ?? 0) : NUMBERS_WIDTH), Math.max(left, end - width)),
  };
}
