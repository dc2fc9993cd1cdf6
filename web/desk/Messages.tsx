// What has gone wrong, or has happened out of sight. It is in view wherever the page is scrolled to.

import { signal } from "@preact/signals";
import { capital } from "../timetable/words";

const failure = signal<{ heading: string; lines: string[] } | undefined>(undefined);
const news = signal<string[]>([]);
let fading = 0;

export function fail(heading: string, lines: string[]) {
  failure.value = { heading, lines };
}

export function clearFailure() {
  failure.value = undefined;
}

export function tell(lines: string[]) {
  const readingTime = 5000 + 50 * lines.join().length;
  news.value = lines;
  clearTimeout(fading);
  fading = setTimeout(() => {
    news.value = [];
  }, readingTime);
}

/** A line that begins with a file's name keeps its case. */
const asSentence = (line: string) => (/^\S*[.:]\S/.test(line) ? line : capital(line));

export function Messages() {
  return (
    <div class="messages">
      <div id="failure" role="alert">
        {failure.value && (
          <div class="message hard">
            <div tabIndex={0}>
              <b>{failure.value.heading}</b>
              {failure.value.lines.map(line => (
                <p>{asSentence(line)}</p>
              ))}
            </div>
            <button type="button" onClick={clearFailure}>
              Close
            </button>
          </div>
        )}
      </div>
      <div id="news" role="status">
        {news.value.length > 0 && (
          <div class="message">
            <div>
              {news.value.map(line => (
                <p>{line}</p>
              ))}
            </div>
            <button type="button" onClick={() => tell([])}>
              Close
            </button>
          </div>
        )}
      </div>
    </div>
  );
}
