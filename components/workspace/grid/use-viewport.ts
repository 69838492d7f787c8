import { useEffect, useState, type RefObject } from 'react';
import type { Viewport } from './geometry';

export function viewportOf({ scrollTop, scrollLeft, clientHeight, clientWidth }: HTMLElement): Viewport {
  return { top: scrollTop, left: scrollLeft, height: clientHeight, width: clientWidth };
}

/** The part of a scrolling element that is in view. */
export function useViewport(ref: RefObject<HTMLElement | null>): Viewport {
  const [viewport, setViewport] = useState<Viewport>({ top: 0, left: 0, height: 600, width: 1000 });
  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = () => setViewport(viewportOf(element));
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [ref]);
  return viewport;
}
