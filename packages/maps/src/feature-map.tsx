import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { canDrawMaps } from './can-draw-maps.ts';
import type { FeatureMapProps } from './react-leaflet/options.ts';
import type { BackdropProps, LoadBackdrop } from './setup.ts';

export type FeatureCanvasProps = FeatureMapProps & { Backdrop: ComponentType<BackdropProps> };

type Loaded = Pick<FeatureCanvasProps, 'Backdrop'> & { FeatureCanvas: ComponentType<FeatureCanvasProps> };

export function FeatureMapOnDemand({
  loadBackdrop,
  ...props
}: FeatureMapProps & { loadBackdrop: LoadBackdrop }): ReactNode {
  const [loaded, setLoaded] = useState<Loaded>();
  useEffect(() => {
    if (!canDrawMaps()) return;
    Promise.all([import('./map/features/feature-canvas.tsx'), loadBackdrop()]).then(
      ([{ FeatureCanvas }, { Backdrop }]) => setLoaded({ FeatureCanvas, Backdrop }),
      // Thrown while rendering, it reaches the host's error boundary.
      (error: unknown) =>
        setLoaded(() => {
          throw error;
        }),
    );
  }, [loadBackdrop]);
  return (
    <div className="formwork">
      {loaded ? (
        <loaded.FeatureCanvas key={String(props.gps ?? true)} {...props} Backdrop={loaded.Backdrop} />
      ) : (
        <div className="formwork-map-place" />
      )}
    </div>
  );
}
