import { useSearchParams } from 'next/navigation';

type Values<Name extends string> = Partial<Record<Name, string>>;

function changeQuery(changes: Values<string>, isStep = false): void {
  const next = toQuery({ ...Object.fromEntries(new URLSearchParams(location.search)), ...changes });
  history[isStep ? 'pushState' : 'replaceState'](null, '', location.pathname + next);
}

/** State that lives in the address, so that each view has its own link. `isStep` gives it a place in the Back button's history. */
export function useQuery<Name extends string>(): [Values<Name>, (changes: Values<Name>, isStep?: boolean) => void] {
  return [Object.fromEntries(useSearchParams()) as Values<Name>, changeQuery];
}

/** `?a=1&b=2`, without the values that are empty. */
export function toQuery(values: Record<string, string | number | undefined>): string {
  const given = Object.entries(values).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return given.length > 0 ? `?${new URLSearchParams(given).toString()}` : '';
}
