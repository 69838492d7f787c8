import { useState } from 'react';

const UNITS: [Intl.RelativeTimeFormatUnit, number][] = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
];
const relative = new Intl.RelativeTimeFormat('en');

/** How long ago, or after a month the date. */
export function Time({ value }: { value: string }) {
  const [now] = useState(Date.now);
  const time = new Date(value);
  const age = now - time.getTime();
  const [unit, size] = UNITS.find(([, ms]) => age >= ms) ?? [];
  const text =
    !unit || !size
      ? 'just now'
      : unit === 'day' && age > 30 * size
        ? value.slice(0, 10)
        : relative.format(-Math.floor(age / size), unit);
  return (
    <time dateTime={value} title={time.toLocaleString()} className="whitespace-nowrap">
      {text}
    </time>
  );
}
