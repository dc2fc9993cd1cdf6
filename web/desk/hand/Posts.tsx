// A lesson's teachers and rooms, and the choice of another.

import { useState } from "preact/hooks";
import { useSetting } from "../../timetable/model";
import { matcher } from "../../timetable/words";
import type { Candidate, LessonPosts, Post } from "../api";
import { followArrow } from "../arrows";
import { Dialog, Opener } from "../Dialog";
import { address, gridAddress } from "../route";
import { act, useAnswer, useSchool } from "../server";
import { focusLesson } from "./hand";

function groupOf({ obstacle, isSuited }: Candidate) {
  if (obstacle) return "Not free, or not suited";
  return isSuited ? "Free" : "Free, but not usual for this course";
}

function PostDialog({ lesson, post, onClose }: { lesson: number; post: Post; onClose: () => void }) {
  const { grids, meets } = useSetting().timetable;
  const kind = post.kind.toLowerCase();
  const { hasData, drafts } = useSchool();
  const [forCourse, setForCourse] = useState(!post.forLesson || (kind === "teacher" && Boolean(post.forCourse)));
  const [search, setSearch] = useState("");
  const fits = matcher(search);
  const found = (forCourse ? post.forCourse : post.forLesson)?.filter(({ grid }) => fits(grids[grid].name)) ?? [];
  async function choose(grid: number) {
    onClose();
    await act("assign", { lessons: [lesson], role: post.role, grid, forCourse });
    focusLesson();
  }
  const scope = (value: boolean, label: string, isPossible: boolean) => (
    <label>
      <input type="radio" name="scope" checked={forCourse === value} disabled={!isPossible} onChange={() => setForCourse(value)} /> {label}
    </label>
  );
  return (
    <Dialog title={`Another ${kind} for ${meets[lesson].name}`} onClose={onClose}>
      <div class="group">
        {scope(false, "For this lesson", Boolean(post.forLesson))}
        {scope(true, "For the whole course", Boolean(post.forCourse))}
        <input
          type="search"
          class="end"
          placeholder="Find"
          aria-label={`Find a ${kind}`}
          autofocus
          onInput={event => setSearch(event.currentTarget.value)}
        />
      </div>
      {hasData && (
        <p class="quiet">
          {!post.forLesson && `This course has one ${kind} for all its lessons. `}
          {post.isOpen ? `A ${kind} that is not usual` : `Another ${kind}`} changes the course itself
          {drafts.length > 1 && (
            <>
              , and so <b>every draft</b>
            </>
          )}
          .
        </p>
      )}
      <div class="candidates" onKeyDown={event => followArrow(event, "button")}>
        {[...new Set(found.map(groupOf))].map(group => (
          <>
            <h3>{group}</h3>
            {found
              .filter(each => groupOf(each) === group)
              .map(({ grid, obstacle }) => (
                <button type="button" aria-current={grid === post.holder || undefined} onClick={() => choose(grid)}>
                  <b>
                    <bdi>{grids[grid].name}</bdi>
                  </b>{" "}
                  <span class="quiet">{grid === post.holder ? "now" : obstacle}</span>
                </button>
              ))}
          </>
        ))}
      </div>
    </Dialog>
  );
}

function PostList({ own, isTitled }: { own: LessonPosts; isTitled: boolean }) {
  const { grids, meets } = useSetting().timetable;
  const { hasData } = useSchool();
  return (
    <div class="posts">
      {isTitled && (
        <h3>
          <bdi>{meets[own.lesson].subject}</bdi>
        </h3>
      )}
      {own.posts.map(post => (
        <p key={post.role} data-post={post.kind}>
          <span class="quiet">{post.kind}</span>
          {post.holder < 0 ? (
            <i>None yet</i>
          ) : (
            <a href={gridAddress(post.holder, { kind: "lesson", at: own.lesson })}>
              <bdi>{grids[post.holder].name}</bdi>
            </a>
          )}
          <Opener label="Change" title={`Another ${post.kind.toLowerCase()}`}>
            {close => <PostDialog lesson={own.lesson} post={post} onClose={close} />}
          </Opener>
        </p>
      ))}
      {hasData && (
        <a class="link" href={address("data", "Courses", own.course)}>
          Show its course
        </a>
      )}
    </div>
  );
}

export function Posts({ lesson }: { lesson: number }) {
  const all = useAnswer("posts", { lessons: [lesson] });
  return all?.map(own => <PostList key={own.lesson} own={own} isTitled={all.length > 1} />);
}
