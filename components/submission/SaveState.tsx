import { Button } from '../ui/Button';
import { Notice } from '../ui/Notice';
import type { Editor, EditorState } from '../workspace/state/editor';

export function SaveState({ editor, state: { isSaved, isKept, error } }: { editor: Editor; state: EditorState }) {
  const kept = isKept ? 'Your changes are kept in this browser.' : 'Keep this tab open.';
  return (
    <div role="status" aria-label="Saving">
      {isSaved || !error ? (
        <span className="text-muted">{isSaved ? 'Saved' : 'Saving…'}</span>
      ) : error.canPass ? (
        <Notice kind="warning">Not saved yet. {kept}</Notice>
      ) : error.status === 401 ? (
        <Notice kind="warning">
          Not saved yet: you are signed out. {kept}{' '}
          <a className="link" href="/sign-in" target="_blank">
            Sign in
          </a>
        </Notice>
      ) : (
        <Notice
          kind="error"
          action={
            <Button look="small" onClick={() => editor.discardUnsaved()}>
              Discard my changes
            </Button>
          }
        >
          Not saved. {error.message} {kept}
        </Notice>
      )}
    </div>
  );
}
