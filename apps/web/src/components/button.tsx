import type { ButtonHTMLAttributes, ReactNode } from 'react';

interface ButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'onClick'> {
  /** Unlike `disabled`, this leaves the button its focus. */
  ready: boolean;
  onPress?: () => unknown;
}

/** A button for what must not happen by accident. It ignores a held Enter, and every press until it is `ready`. */
export function Button({
  ready,
  onPress,
  type = 'button',
  className = 'button',
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      {...rest}
      type={type}
      className={className}
      aria-disabled={!ready}
      onKeyDown={(event) => event.repeat && event.key === 'Enter' && event.preventDefault()}
      onClick={(event) => (ready ? void onPress?.() : event.preventDefault())}
    />
  );
}
