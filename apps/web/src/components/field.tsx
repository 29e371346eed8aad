import { useId, type InputHTMLAttributes, type ReactNode } from 'react';

interface FieldProps extends InputHTMLAttributes<HTMLInputElement> {
  label: ReactNode;
  problem?: string;
}

/** An input with its label, and what is wrong with it. */
export function Field({ label, problem, ...input }: FieldProps): ReactNode {
  const unique = useId();
  const id = input.id ?? unique;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input id={id} aria-invalid={problem !== undefined} aria-describedby={`${id}-problem`} {...input} />
      <p id={`${id}-problem`} className="problem" aria-live="polite">
        {problem}
      </p>
    </div>
  );
}
