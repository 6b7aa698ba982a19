import { useEffect, useState } from 'react';
import type { Position } from './edits.ts';
import { useStableCallback } from './use-stable-callback.ts';

const GPS: PositionOptions = { enableHighAccuracy: true, timeout: 15_000 };
/** After this, the person may have walked on. */
const IMPROVING_MS = 30_000;

export interface Fix {
  position: Position;
  /** In metres. */
  accuracy: number;
}

export type Location =
  | { status: 'idle' | 'locating' | 'denied' | 'failed'; fix?: undefined }
  /** A fix that is not good enough is `improving` while a better one may come, and then `coarse`. */
  | { status: 'improving' | 'coarse' | 'found'; fix: Fix };

export type Locator = Location & Record<'locate' | 'accept' | 'dismiss', () => void>;

interface Options {
  /** The field's own element. */
  within: Element | null | undefined;
  maxAccuracy: number | undefined;
  /** Gets each fix that is better than the last, and whether it is good enough to be the answer. */
  onFix: (fix: Fix, isTaken: boolean) => void;
}

/** Asks where the device is. A phone's first fix is often its worst, so it listens for a while for a better one. */
export function useLocate({ within, maxAccuracy = Infinity, onFix }: Options): Locator {
  const [location, setLocation] = useState<Location>({ status: 'idle' });
  const { status } = location;
  const take = (fix: Fix): void => {
    setLocation({ status: 'found', fix });
    onFix(fix, true);
  };
  const receive = useStableCallback(({ coords: { longitude, latitude, accuracy } }: GeolocationPosition) => {
    const fix = { position: [longitude, latitude], accuracy };
    if (accuracy <= maxAccuracy) return take(fix);
    if (location.fix && location.fix.accuracy <= accuracy) return;
    setLocation({ status: 'improving', fix });
    onFix(fix, false);
  });

  useEffect(() => {
    if (status !== 'locating') return undefined;
    let isWanted = true;
    const fail = (error?: GeolocationPositionError): void => {
      if (isWanted) setLocation({ status: error && error.code === error.PERMISSION_DENIED ? 'denied' : 'failed' });
    };
    // A web view may have none.
    if ('geolocation' in navigator)
      navigator.geolocation.getCurrentPosition((position) => isWanted && receive(position), fail, GPS);
    else fail();
    return () => void (isWanted = false);
  }, [status, receive]);

  useEffect(() => {
    if (status !== 'improving') return undefined;
    const watch = navigator.geolocation.watchPosition(receive, null, GPS);
    const giveUp = (): void => setLocation(({ fix }) => (fix ? { status: 'coarse', fix } : { status: 'idle' }));
    const timer = setTimeout(giveUp, IMPROVING_MS);
    // Someone who has turned to another field may be at the next tree by the time that a good fix comes.
    const listening = new AbortController();
    const giveUpOutside = (event: Event): unknown => event.composedPath().includes(within as Element) || giveUp();
    for (const type of ['click', 'focusin'])
      document.addEventListener(type, giveUpOutside, { capture: true, signal: listening.signal });
    return () => {
      navigator.geolocation.clearWatch(watch);
      clearTimeout(timer);
      listening.abort();
    };
  }, [status, within, receive]);

  return {
    ...location,
    locate: () => setLocation({ status: 'locating' }),
    accept: () => location.fix && take(location.fix),
    dismiss: () => setLocation({ status: 'idle' }),
  };
}
