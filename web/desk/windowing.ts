import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** The rows of a long list that are in view, with a few more. Only those are drawn. */
export function useRowsInView(scroller: RefObject<HTMLElement | null>, rowHeight: number, count: number) {
  const spare = 4;
  const [first, setFirst] = useState(0);
  // The first drawing has just what a window can show below the toolbar and the headings.
  const [fitting, setFitting] = useState(Math.ceil((innerHeight - 160) / rowHeight) - spare);
  useLayoutEffect(() => {
    const element = scroller.current;
    const ended = new AbortController();
    function follow() {
      setFirst(Math.floor((element?.scrollTop ?? 0) / rowHeight));
      setFitting(Math.ceil(innerHeight / rowHeight));
    }
    element?.addEventListener("scroll", follow, { signal: ended.signal });
    addEventListener("resize", follow, { signal: ended.signal });
    return () => ended.abort();
  }, []);
  const start = Math.max(Math.min(first, count - fitting) - spare, 0);
  const end = Math.min(first + fitting + spare, count);
  return Array.from({ length: Math.max(end - start, 0) }, (_, at) => start + at);
}
