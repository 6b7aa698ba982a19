import { Component, type ReactNode, Suspense } from 'react';
import { useTools } from '../state/context.ts';

function Failure(): ReactNode {
  return (
    <p className="formwork-error" role="alert">
      {useTools().say('part_failed')}
    </p>
  );
}

interface Props {
  fallback?: ReactNode;
  children: ReactNode;
}

/** Around a part that loads when it is needed. If it fails, the rest of the builder and its history stay. */
export class OnDemand extends Component<Props, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    return this.state.hasFailed ? (
      <Failure />
    ) : (
      <Suspense fallback={this.props.fallback}>{this.props.children}</Suspense>
    );
  }
}
