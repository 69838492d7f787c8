import { useRouter } from 'next/navigation';
import type { UploadSettings } from '@/lib/server/submissions/upload-form';
import { requestJson } from '../api';
import { useAction } from '../use-action';

export function uploadForm(files: { path: string; blob: Blob }[], settings: UploadSettings): FormData {
  const form = new FormData();
  for (const { path, blob } of files) form.append('files', blob, path);
  form.set('settings', JSON.stringify(settings));
  return form;
}

/** Starts a draft, and opens it. */
export function useStart() {
  const router = useRouter();
  const { run, ...state } = useAction();
  const start = (body: FormData) =>
    run(async () => {
      const { id } = await requestJson<{ id: string }>('/api/submissions', undefined, { method: 'POST', body });
      router.push(`/submissions/${id}`);
      // It stays busy until the page has gone, so a second click starts no second draft.
      await new Promise((resolve) => setTimeout(resolve, 3000));
    });
  return { start, ...state };
}
