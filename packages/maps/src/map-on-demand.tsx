import { type ShapeViewProps, useFormTools } from '@formwork/react';
import type { ValueField } from '@formwork/spec';
import { type ComponentType, type ReactNode, useEffect, useRef, useState } from 'react';
import { canDrawMaps } from './can-draw-maps.ts';
import { type RowViews, useRowViews } from './row-views.ts';
import type { BackdropProps, MapSetup } from './setup.ts';

export interface PickerProps extends MapSetup {
  field: ValueField;
  onUnavailable: () => void;
}

export interface MapProps extends ShapeViewProps, Pick<PickerProps, 'options' | 'field'> {
  Backdrop: ComponentType<BackdropProps>;
  rowViews: RowViews;
}

type Loaded = Pick<MapProps, 'Backdrop'> & { ShapeMap: ComponentType<MapProps> };

/** Holds the map's place, and loads it when that comes near the screen. Without it, the coordinates still work. */
export function MapOnDemand({ loadBackdrop, onUnavailable, ...props }: ShapeViewProps & PickerProps): ReactNode {
  const { message, components } = useFormTools();
  const place = useRef<HTMLDivElement>(null);
  const [loaded, setLoaded] = useState<Loaded>();
  const rowViews = useRowViews(props.field, props.gps);
  useEffect(() => rowViews.report({ parts: props.parts, ...(place.current && { element: place.current }) }));
  const [hasFailed, setFailed] = useState(false);

  useEffect(() => {
    if (hasFailed || !canDrawMaps()) return onUnavailable();
    if (!place.current) return undefined;
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
        observer.disconnect();
        Promise.all([import('./map/shape-map.tsx'), loadBackdrop()]).then(
          ([{ ShapeMap }, { Backdrop }]) => setLoaded({ ShapeMap, Backdrop }),
          () => setFailed(true),
        );
      },
      { rootMargin: '400px' },
    );
    observer.observe(place.current);
    return () => observer.disconnect();
  }, [hasFailed, loadBackdrop, onUnavailable]);

  // Another starting place is another map.
  const key = [props.gps, props.options.center, props.options.zoom].join();
  if (loaded) return <loaded.ShapeMap key={key} {...props} Backdrop={loaded.Backdrop} rowViews={rowViews} />;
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
