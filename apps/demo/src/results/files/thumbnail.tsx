import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { loadThumbnail } from './load-thumbnail.ts';
import type { Picture } from './pictures.ts';

/** It is fetched once it is in view, and given up if it leaves before it has come. Key it by its file. */
export function Thumbnail({ model, picture }: { model: string; picture: Picture }): ReactNode {
  const frame = useRef<HTMLSpanElement>(null);
  const [loaded, setLoaded] = useState<string | false>();
  const [isWide, setIsWide] = useState(false);
  const url = 'url' in picture ? picture.url : loaded;
  const isWanted = url === undefined;
  const load = useEffectEvent((signal: AbortSignal) => {
    if ('id' in picture)
      loadThumbnail(model, picture, signal).then(setLoaded, () => signal.aborted || setLoaded(false));
  });

  useEffect(() => {
    if (!isWanted || !frame.current) return undefined;
    let request: AbortController | undefined;
    const observer = new IntersectionObserver((entries) => {
      request?.abort();
      request = new AbortController();
      if (entries.at(-1)?.isIntersecting) load(request.signal);
    });
    observer.observe(frame.current);
    return () => {
      observer.disconnect();
      request?.abort();
    };
  }, [isWanted]);

  return (
    <span ref={frame} className="thumbnail">
      {url && (
        <img
          src={url}
          alt={`Preview of ${picture.name}`}
          loading="lazy"
          data-wide={isWide || undefined}
          onLoad={({ currentTarget: image }) => setIsWide(image.naturalWidth > 2 * image.naturalHeight)}
        />
      )}
      {url === false && <span className="muted">No preview</span>}
    </span>
  );
}
