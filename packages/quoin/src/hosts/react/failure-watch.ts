import { Component, type ReactNode } from 'react';

interface Props {
  readonly onFailure: () => void;
  readonly children?: ReactNode;
}

interface State {
  readonly failure?: { readonly error: unknown };
}

/** Tells of an error on its way to the boundary above, which a provider that never commits could not hear of. */
export class FailureWatch extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } };
  }

  override render(): ReactNode {
    if (!this.state.failure) return this.props.children;
    this.props.onFailure();
    throw this.state.failure.error;
  }
}
