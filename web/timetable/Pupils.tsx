// The pupils in an index: folded by class, since they may be more than a thousand.

import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { type Grid, byClass } from "./model";
import { figure } from "./words";

/** So many are listed at once. */
const FEW = 30;

interface Props {
  pupils: Grid[];
  current?: Grid;
  link: (pupil: Grid) => ComponentChildren;
  /** Arrow keys lead through the index, and Tab passes it. */
  hasArrows?: boolean;
}

function Class({ name, pupils, current, link, hasArrows, isFirst }: Props & { name: string; isFirst: boolean }) {
  const hasCurrent = pupils.some(pupil => pupil.index === current?.index);
  const [isOpen, setOpen] = useState(hasCurrent);
  useLayoutEffect(() => {
    if (hasCurrent) setOpen(true);
  }, [hasCurrent]);
  return (
    <details class="folded" open={isOpen} onToggle={event => setOpen(event.currentTarget.open)}>
      <summary tabIndex={hasArrows && !isFirst ? -1 : 0}>
        <bdi>{name || "Without a class"}</bdi> <span>{figure(pupils.length)}</span>
      </summary>
      {isOpen && pupils.map(link)}
    </details>
  );
}

export function PupilIndex(props: Props) {
  if (props.pupils.length <= FEW) return <>{props.pupils.map(props.link)}</>;
  return (
    <>
      {byClass(props.pupils).map(({ name, pupils }, at) => (
        <Class key={name} {...props} name={name} pupils={pupils} isFirst={at === 0} />
      ))}
    </>
  );
}
