import { useEffect, useLayoutEffect as useBrowserLayoutEffect } from 'react';

/** React 18 warns of a layout effect on a server, where no effect runs anyway. */
export const useLayoutEffect: typeof useEffect = typeof document === 'undefined' ? useEffect : useBrowserLayoutEffect;
