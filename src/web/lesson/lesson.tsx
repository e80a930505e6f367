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

// A pupil who comes back from watching an example goes on reading from there.
const scrolledTo = new Map<LessonScreen, number>();

export function Lesson({ screen }: { screen: LessonScreen }): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const scroller = ref.current?.parentElement as HTMLElement;
    const remember = (): void => void scrolledTo.set(screen, scroller.scrollTop);
    scroller.scrollTop = scrolledTo.get(screen) ?? 0;
    scroller.addEventListener("scroll", remember);
    return () => scroller.removeEventListener("scroll", remember);
  }, [screen]);
  const Screen = SCREENS[screen];
  return (
    <div ref={ref} class={`lesson lesson-${screen}`}>
      <Screen />
    </div>
  );
}
