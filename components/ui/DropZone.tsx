import { FileUp, FolderOpen } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { useDropzone } from 'react-dropzone';
import { pathParts } from '@/lib/tables/paths';
import { Button } from './Button';

export interface Dropped {
  file: File;
  /** With its folders, if a folder was dropped. */
  path: string;
}

interface DropZoneProps {
  title: string;
  hint: ReactNode;
  /** One line, once the page has more important things on it. */
  compact: boolean;
  /** One file is wanted, so no folder is offered. */
  single?: boolean;
  onDrop: (files: Dropped[]) => void;
}

function withPath(file: File & { relativePath?: string }): Dropped {
  return { file, path: pathParts(file.webkitRelativePath || file.relativePath || file.name).join('/') };
}

export function DropZone({ title, hint, compact, single = false, onDrop }: DropZoneProps) {
  const folderInput = useRef<HTMLInputElement>(null);
  const { getRootProps, getInputProps, isDragActive, open } = useDropzone({
    noClick: true,
    noKeyboard: true,
    onDrop: (files) => onDrop(files.map(withPath)),
  });
  const layout = compact
    ? 'flex-row flex-wrap justify-between gap-x-4 gap-y-2 px-4 py-3'
    : 'flex-col gap-4 px-6 py-14 text-center';

  return (
    <div
      {...getRootProps()}
      data-testid="drop-zone"
      className={`flex items-center rounded-lg border-2 border-dashed ${layout} ${isDragActive ? 'border-accent bg-accent/10' : 'border-edge bg-panel'}`}
    >
      <input {...getInputProps({ 'aria-label': 'Files' })} hidden style={undefined} />
      <input
        ref={folderInput}
        type="file"
        hidden
        aria-label="Folder"
        {...{ webkitdirectory: '' }}
        onChange={({ target }) => {
          onDrop(Array.from(target.files ?? [], withPath));
          target.value = '';
        }}
      />
      {!compact && <FileUp aria-hidden size={36} strokeWidth={1.5} className="text-accent" />}
      <div className={compact ? 'flex-1 basis-40' : ''}>
        <p className={compact ? 'font-medium' : 'text-lg font-semibold'}>{title}</p>
        {!compact && <p className="text-muted mx-auto mt-1 max-w-lg">{hint}</p>}
      </div>
      <div className="flex flex-wrap justify-center gap-2">
        <Button look={compact ? 'plain' : 'primary'} onClick={open}>
          {single ? 'Choose a file' : 'Choose files'}
        </Button>
        {!single && (
          <Button icon={FolderOpen} onClick={() => folderInput.current?.click()}>
            Choose a folder
          </Button>
        )}
      </div>
    </div>
  );
}
