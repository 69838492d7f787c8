const STORAGE_KEY = 'studydock-theme';

/** Runs before the first paint, so that the wrong theme never flashes. */
export const RESTORE_THEME = `try{document.documentElement.dataset.theme=localStorage.getItem('${STORAGE_KEY}')||''}catch{}`;

export function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const next = (dataset.theme || system) === 'dark' ? 'light' : 'dark';
  // Switching back to the system's theme follows the system again.
  dataset.theme = next === system ? '' : next;
  localStorage.setItem(STORAGE_KEY, dataset.theme);
}
