import { Component, type ReactNode, Suspense, useEffect, useState } from 'react';

interface Props {
  failureText: string;
  children: ReactNode;
}

/** A layer that throws, or whose code cannot be fetched, must not take away the map and the answer on it. */
class LayersBoundary extends Component<Props, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    const { failureText, children } = this.props;
    return this.state.hasFailed ? <output className="formwork-map-failure">{failureText}</output> : children;
  }
}

/** They are mounted afresh when an <Activity> shows them again, since react-leaflet's <Pane> cannot be shown twice. */
export function HostLayers({ failureText, children }: Props): ReactNode {
  const [isShown, setShown] = useState(false);
  useEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- Only an effect is told of an <Activity>.
    setShown(true);
    return () => setShown(false);
  }, []);
  return <LayersBoundary failureText={failureText}>{isShown && <Suspense>{children}</Suspense>}</LayersBoundary>;
}
