import { Download } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { writeBlock } from '@/lib/book/clipboard';
import { saveAs } from '../api';
import { Button } from '../ui/Button';
import { Empty } from '../ui/Empty';
import { Checkbox, Section } from '../ui/Section';
import type { Drawing } from './plots';
import { RecordTable, type TableColumns } from './RecordTable';

interface FigureProps<T> {
  title: string;
  hint: ReactNode;
  /** For its downloads. */
  name: string;
  records: T[];
  columns: TableColumns<T>;
  /** Undefined if no record has a value. */
  draw: Drawing | undefined;
  /** Why values are missing. */
  missing: string[];
  children?: ReactNode;
}

/** A plot, with its values as a table and as downloads. `children` are its controls. */
export function Figure<T>({ title, hint, name, records, columns, draw, missing, children }: FigureProps<T>) {
  const frame = useRef<HTMLDivElement>(null);
  const [isTable, setIsTable] = useState(false);
  const [isCutOff, setIsCutOff] = useState(false);

  useEffect(() => {
    const element = frame.current;
    if (!element || !draw) return;
    let width = 0;
    const observer = new ResizeObserver(() => {
      if (element.clientWidth === width) return;
      width = element.clientWidth;
      const svg = draw(width);
      // Plot names each group of marks, which says nothing to a listener: the table is there for them.
      for (const group of svg.querySelectorAll('g[aria-label]')) group.removeAttribute('aria-label');
      svg.setAttribute('role', 'img');
      svg.setAttribute('aria-label', title);
      element.replaceChildren(svg);
      setIsCutOff(element.scrollWidth > width + 1);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [draw, title, isTable]);

  function saveSvg() {
    const svg = draw?.(Math.max(900, frame.current?.clientWidth ?? 0));
    svg?.style.setProperty('background', 'white');
    if (svg) saveAs(new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' }), `${name}.svg`);
  }
  function saveTsv() {
    const rows = records.map((record) => Object.values(columns).map((valueOf) => String(valueOf(record) ?? '')));
    saveAs(new Blob([writeBlock([Object.keys(columns), ...rows])]), `${name}.tsv`);
  }

  const actions = records.length > 0 && (
    <div className="flex items-center gap-2">
      <Checkbox label="As a table" checked={isTable} onChange={setIsTable} />
      {draw && (
        <Button look="small" icon={Download} onClick={saveSvg}>
          SVG
        </Button>
      )}
      <Button look="small" icon={Download} onClick={saveTsv}>
        TSV
      </Button>
    </div>
  );
  return (
    <Section title={title} hint={hint} actions={actions}>
      <div className="mb-2 flex flex-wrap gap-3 empty:hidden">{children}</div>
      {isCutOff && draw && !isTable && <p className="text-muted text-right text-xs">Scroll sideways for the rest →</p>}
      {isTable ? (
        <RecordTable label={title} records={records} columns={columns} />
      ) : draw ? (
        <div ref={frame} role="group" aria-label={`Plot: ${title}`} tabIndex={0} className="overflow-x-auto" />
      ) : (
        <Empty>There is nothing to plot.</Empty>
      )}
      {missing.map((text) => (
        <p key={text} className="text-muted mt-1 [overflow-wrap:anywhere]">
          {text}
        </p>
      ))}
    </Section>
  );
}
