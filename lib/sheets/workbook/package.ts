import type { Workbook } from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const NOTE_BOX = { widthPoints: 260, charactersPerLine: 48, linePoints: 14, columns: 3 };

/** The workbook as xlsx. exceljs gives every note a box of three short lines, so each is resized to fit its text. */
export async function toBytes(workbook: Workbook): Promise<Uint8Array> {
  // With no time in it, the same content gives the same bytes.
  workbook.created = workbook.modified = new Date(2000, 0);
  const parts = unzipSync(new Uint8Array(await workbook.xlsx.writeBuffer({ zip: { compression: 'STORE' } })));
  for (const [name, drawing] of Object.entries(parts)) {
    if (name.endsWith('/')) Reflect.deleteProperty(parts, name);
    const comments = parts[`xl/comments${/^xl\/drawings\/vmlDrawing(\d+)\.vml$/.exec(name)?.[1]}.xml`];
    if (comments) parts[name] = strToU8(fitNoteBoxes(strFromU8(drawing), strFromU8(comments)));
  }
  return zipSync(parts, { level: 4, mtime: workbook.created });
}

/** Shapes and comments are written in the same order. */
function fitNoteBoxes(drawing: string, comments: string): string {
  const lineCounts = comments
    .split('<comment ')
    .slice(1)
    .map((xml) => xml.replace(/^[^>]*>|<[^>]*>/g, '').split('\n'))
    .map((lines) =>
      lines.reduce((total, { length }) => total + Math.ceil((length || 1) / NOTE_BOX.charactersPerLine), 1),
    );
  const [head, ...shapes] = drawing.split('<v:shape ');
  const resized = shapes.map((shape, index) => {
    const lines = lineCounts[index] ?? 4;
    return shape
      .replace(
        /width:[\d.]+pt;height:[\d.]+pt/,
        `width:${NOTE_BOX.widthPoints}pt;height:${lines * NOTE_BOX.linePoints}pt`,
      )
      .replace(/<x:Anchor>(\d+), \d+, (\d+),[^<]*/, (_, left: string, top: string) => {
        return `<x:Anchor>${[left, 10, top, 10, Number(left) + NOTE_BOX.columns, 10, Number(top) + lines, 10].join(', ')}`;
      });
  });
  return [head, ...resized].join('<v:shape ');
}
