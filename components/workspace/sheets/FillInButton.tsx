import { WandSparkles } from 'lucide-react';
import { Button } from '../../ui/Button';
import { Failure } from '../../ui/Pending';
import { useAction } from '../../use-action';
import type { Workspace } from '../workspace';

/** The codes of findings that say a row is missing, which this adds. */
export const MENDED_BY_FILLING_IN = [
  'measured-twice',
  'file-not-listed',
  'header-without-sample',
  'unknown-animal',
  'unknown-compound',
  'unknown-infusate',
  'unknown-sample',
  'unknown-sequence',
  'unknown-study',
];

export function FillInButton({ workspace }: { workspace: Workspace }) {
  const { run, isBusy, error } = useAction();
  return (
    <>
      <Button
        look="small"
        icon={WandSparkles}
        disabled={isBusy}
        title="Adds rows for the animals, samples, compounds and conflicts that the sheets and files name"
        onClick={() => run(() => workspace.upload(new FormData()))}
      >
        Fill in the rest
      </Button>
      <Failure error={error} />
    </>
  );
}
