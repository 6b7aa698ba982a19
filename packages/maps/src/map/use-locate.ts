import { useEffect, useState } from 'react';
import type { Position } from './edits.ts';
import { useStableCallback } from './use-stable-callback.ts';

const GPS: PositionOptions = { enableHighAccuracy: true, timeout: 15_000 };

export interface Fix {
  position: Position;
  /** In metres. */
  accuracy: number;
}

export type Location =
  | { status: 'idle' | 'locating' | 'failed'; fix?: undefined }
  /** A `coarse` fix waits for a better one, or for the person to take it as it is. */
  | { status: 'coarse' | 'found'; fix: Fix };

export type Locator = Location & Record<'locate' | 'accept' | 'dismiss', () => void>;

interface Options {
  maxAccuracy: number | undefined;
  /** Gets each fix, and whether it is good enough to be the answer. */
  onFix: (fix: Fix, isTaken: boolean) => void;
}

/** Asks where the device is. A phone's first fix is often its worst, so it listens until one is good enough. */
export function useLocate({ maxAccuracy = Infinity, onFix }: Options): Locator {
  const [location, setLocation] = useState<Location>({ status: 'idle' });
  const { status } = location;
  const take = (fix: Fix): void => {
    setLocation({ status: 'found', fix });
    onFix(fix, true);
  };
  const receive = useStableCallback(({ coords: { longitude, latitude, accuracy } }: GeolocationPosition) => {
    const fix = { position: [longitude, latitude], accuracy };
    if (accuracy <= maxAccuracy) return take(fix);
    setLocation({ status: 'coarse', fix });
    if (status === 'locating') onFix(fix, false);
  });

  useEffect(() => {
    if (status !== 'locating') return undefined;
    let isWanted = true;
    const fail = (): void => {
      if (isWanted) setLocation({ status: 'failed' });
    };
    // A web view may have none.
    if ('geolocation' in navigator)
      navigator.geolocation.getCurrentPosition((position) => isWanted && receive(position), fail, GPS);
    else fail();
    return () => void (isWanted = false);
  }, [status, receive]);

  useEffect(() => {
    if (status !== 'coarse') return undefined;
    const watch = navigator.geolocation.watchPosition(receive, null, GPS);
    return () => navigator.geolocation.clearWatch(watch);
  }, [status, receive]);

  return {
    ...location,
    locate: () => setLocation({ status: 'locating' }),
    accept: () => location.fix && take(location.fix),
    dismiss: () => setLocation({ status: 'idle' }),
  };
}
