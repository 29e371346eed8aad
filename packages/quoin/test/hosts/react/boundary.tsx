import { Component, type ReactNode } from 'react';

export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });
  override render() {
    const { error } = this.state;
    return error ? (
      <button onClick={() => this.setState({ error: undefined })}>{error.message}</button>
    ) : (
      this.props.children
    );
  }
}
