import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** The rows of a long list that are in view, with a few more. Only those are drawn. */
export function useRowsInView(scroller: RefObject<HTMLElement | null>, rowHeight: number, count: number) {
  const spare = 4,
    [first, setFirst] = useState(0),
    [fitting, setFitting] = useState(Math.ceil(innerHeight / rowHeight));
  useLayoutEffect(() => {
    const element = scroller.current,
      ended = new AbortController();
    element?.addEventListener("scroll", () => setFirst(Math.floor(element.scrollTop / rowHeight)), { signal: ended.signal });
    addEventListener("resize", () => setFitting(Math.ceil(innerHeight / rowHeight)), { signal: ended.signal });
    return () => ended.abort();
  }, []);
  const start = Math.max(Math.min(first, count - fitting) - spare, 0),
    end = Math.min(first + fitting + spare, count);
  return Array.from({ length: Math.max(end - start, 0) }, (_, at) => start + at);
}
