import { X } from 'lucide-react';
import { useEffect, useId, useRef, type ReactNode, type SubmitEvent } from 'react';
import { Button, IconButton } from './Button';

interface DialogProps {
  title: string;
  isWide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** It is open for as long as it is rendered, and then gives the focus back. */
export function Dialog({ title, isWide = false, onClose, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>('input, textarea, select')?.focus();
    return () => opener?.focus();
  }, []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby={id}
      onClose={onClose}
      className={`bg-page text-ink border-edge m-auto w-full rounded-lg border p-4 shadow-xl backdrop:bg-[#0008] ${isWide ? 'max-w-[min(60rem,96vw)]' : 'max-w-[min(34rem,96vw)]'}`}
    >
      <div className="mb-3 flex items-center justify-between gap-4">
        <h2 id={id} className="min-w-0 text-base font-semibold [overflow-wrap:anywhere]">
          {title}
        </h2>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </div>
      <div className="grid grid-cols-1 gap-3">{children}</div>
    </dialog>
  );
}

/** The text of each named field of a form. */
export function fieldsOf(event: SubmitEvent<HTMLFormElement>): Record<string, string> {
  event.preventDefault();
  return Object.fromEntries(
    Array.from(new FormData(event.currentTarget), ([name, value]) => [name, typeof value === 'string' ? value : '']),
  );
}

interface FormDialogProps extends DialogProps {
  /** What its button says. */
  action: string;
  isBusy?: boolean;
  onSubmit: (fields: Record<string, string>) => void;
}

export function FormDialog({ action, isBusy, onSubmit, children, ...dialog }: FormDialogProps) {
  return (
    <Dialog {...dialog}>
      <form className="grid grid-cols-1 gap-3" onSubmit={(event) => onSubmit(fieldsOf(event))}>
        {children}
        <div className="flex flex-wrap justify-end gap-2">
          <Button onClick={dialog.onClose}>Cancel</Button>
          <Button look="primary" type="submit" disabled={isBusy}>
            {action}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
