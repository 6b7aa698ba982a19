import { type ShapeViewProps, useFormTools } from '@formwork/react';
import { type ComponentType, type ReactNode, useEffect, useRef, useState } from 'react';
import { canDrawMaps } from './can-draw-maps.ts';
import type { MapsOptions } from './options.ts';

export interface MapProps extends ShapeViewProps {
  options: MapsOptions;
}

/** Holds the map's place, and loads it when that comes near the screen. Without it, the coordinates still work. */
export function MapOnDemand({ onUnavailable, ...props }: MapProps & { onUnavailable: () => void }): ReactNode {
  const { message, components } = useFormTools();
  const place = useRef<HTMLDivElement>(null);
  const [ShapeMap, setShapeMap] = useState<ComponentType<MapProps>>();
  const [hasFailed, setFailed] = useState(false);

  useEffect(() => {
    if (hasFailed || !canDrawMaps()) return onUnavailable();
    if (!place.current) return undefined;
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
        observer.disconnect();
        import('./map/shape-map.tsx').then(
          (loaded) => setShapeMap(() => loaded.ShapeMap),
          () => setFailed(true),
        );
      },
      { rootMargin: '400px' },
    );
    observer.observe(place.current);
    return () => observer.disconnect();
  }, [hasFailed, onUnavailable]);

  if (ShapeMap) return <ShapeMap key={String(props.gps)} {...props} />;
  if (!hasFailed)
    return <div ref={place} className="formwork-map-place" data-editable={!props.readOnly || undefined} />;
  return (
    <div className="formwork-failure">
      <span role="alert">{message('widget_failed', { label: message('map', { label: props.label }) })}</span>
      <components.Button type="button" onClick={() => setFailed(false)}>
        {message('retry')}
      </components.Button>
    </div>
  );
}
