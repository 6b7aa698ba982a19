import { Component, type ReactNode } from 'react';
import { Page } from './page.tsx';
import { Failure } from './status.tsx';

/** The last resort, such as when part of the app cannot be fetched. */
export class Crash extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <Page title="This page could not be shown">
        <Failure error={this.state.error} onRetry={() => location.reload()} />
      </Page>
    );
  }
}
