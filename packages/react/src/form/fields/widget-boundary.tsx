import { Component, type ReactNode } from 'react';
import { useFormTools } from '../../hooks/context.ts';
import { Failure } from '../notices/failure.tsx';

interface Props {
  label: string;
  children: ReactNode;
}

function WidgetFailure({ label, onRetry }: { label: string; onRetry: () => void }): ReactNode {
  return <Failure text={useFormTools().message('widget_failed', { label })} onRetry={onRetry} />;
}

/** Keeps a widget that throws from taking the form down. Its value stays as it was. */
export class WidgetBoundary extends Component<Props, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return <WidgetFailure label={this.props.label} onRetry={() => this.setState({ hasFailed: false })} />;
  }
}
