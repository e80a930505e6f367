import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { LessonScreen } from "../navigation.js";
import { Ladder } from "./ladder.js";
import { FindMyMistake } from "./mistake.js";
import { Steps } from "./steps.js";
import { Task } from "./task.js";
import "./lesson.css";
import "./steps.css";
import "./print.css";

const SCREENS = { task: Task, ladder: Ladder, steps: Steps, mistake: FindMyMistake };
const SCROLL_KEYS = /^(Page(Up|Down)|Arrow(Up|Down)|Home|End| )$/;

// A pupil who comes back from watching an example goes on reading from there.
const scrolledTo = new Map<LessonScreen, number>();

export function Lesson({ screen }: { screen: LessonScreen }): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const scroller = ref.current?.parentElement as HTMLElement;
    const remember = (): void => void scrolledTo.set(screen, scroller.scrollTop);
    scroller.scrollTop = scrolledTo.get(screen) ?? 0;
    // The keys scroll the box that holds the focus. It may be on the header, or nowhere once its button is gone.
    const takeFocus = ({ key }: KeyboardEvent): void => {
      const isForButton = key === " " && document.activeElement !== document.body;
      if (SCROLL_KEYS.test(key) && !isForButton && !scroller.contains(document.activeElement)) scroller.focus();
    };
    const stay = new AbortController();
    scroller.focus({ preventScroll: true });
    scroller.addEventListener("scroll", remember, { signal: stay.signal });
    addEventListener("keydown", takeFocus, { signal: stay.signal });
    return () => stay.abort();
  }, [screen]);
  const Screen = SCREENS[screen];
  return (
    <div ref={ref} class={`lesson lesson-${screen}`}>
      <Screen />
    </div>
  );
}
