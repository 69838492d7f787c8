import { Copy } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button } from './Button';

/** A token or link that is shown once, to be copied. */
export function Secret({ label, value }: { label: string; value: string }) {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  function copy() {
    // Without HTTPS there is no clipboard to write to, and the text is left selected.
    input.current?.select();
    void (navigator.clipboard as Clipboard | undefined)?.writeText(value).then(() => setCopied(value));
  }
  return (
    <div className="flex gap-2">
      <input ref={input} readOnly aria-label={label} value={value} className="control h-9! font-mono" />
      <Button icon={Copy} onClick={copy}>
        {copied === value ? 'Copied' : 'Copy'}
      </Button>
    </div>
  );
}
