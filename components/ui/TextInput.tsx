import { useState, type ComponentProps } from 'react';

type TextInputProps = Omit<ComponentProps<'input'>, 'value' | 'onChange'> & {
  value: string;
  onCommit: (value: string) => void;
};

/** Reports its text when the user is done with it. What is being typed is never replaced from outside. */
export function TextInput({ value, onCommit, className = '', ...rest }: TextInputProps) {
  const [typed, setTyped] = useState<{ text: string; over: string; isCommitted: boolean }>();
  // Committed text stays until the value that follows from it arrives.
  if (typed?.isCommitted && typed.over !== value) setTyped(undefined);

  function commit() {
    if (!typed || typed.isCommitted) return;
    const text = typed.text.trim();
    setTyped(text === value ? undefined : { text, over: value, isCommitted: true });
    if (text !== typed.over) onCommit(text);
  }

  return (
    <input
      autoComplete="off"
      spellCheck={false}
      className={`control ${className}`}
      value={typed?.text ?? value}
      onChange={({ target }) =>
        setTyped({
          text: target.value,
          over: typed?.isCommitted ? typed.text : (typed?.over ?? value),
          isCommitted: false,
        })
      }
      onBlur={commit}
      onKeyDown={({ key }) => {
        if (key === 'Enter') commit();
        if (key === 'Escape' && !typed?.isCommitted) setTyped(undefined);
      }}
      {...rest}
    />
  );
}

export function SearchInput({ value, onSearch }: { value: string; onSearch: (text: string) => void }) {
  return (
    <input
      type="search"
      autoComplete="off"
      className="control"
      value={value}
      onChange={({ target }) => onSearch(target.value)}
    />
  );
}

export function Suggestions({ id, values }: { id: string; values: readonly string[] }) {
  return (
    <datalist id={id}>
      {values.map((value) => (
        <option key={value} value={value} />
      ))}
    </datalist>
  );
}
