import type { JSX } from "preact";
import { Header } from "./header.js";
import { Lesson } from "./lesson/lesson.js";
import { isMode, screen } from "./navigation.js";
import { Notice } from "./notice.js";
import { StorageWarning } from "./saved-work.js";
import { Workshop } from "./workshop/workshop.js";

export function App(): JSX.Element {
  const shown = screen.value;
  return (
    <>
      <div>
        <Header />
        <StorageWarning />
      </div>
      {isMode(shown) ? (
        <Workshop />
      ) : (
        <main id="lesson" key={shown} tabIndex={-1}>
          <Lesson screen={shown} />
        </main>
      )}
      <Notice />
    </>
  );
}
