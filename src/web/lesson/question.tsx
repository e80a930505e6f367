// A rung's question, answered on the picture.

import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { describeAttempt, judgeAttempt, tryUpgrades } from "../../core/attempt.js";
import { findDarkBands, HORIZONTAL, type Light, spreadLight, UPGRADED, VERTICAL } from "../../core/light.js";
import { type Bands, findBands } from "../../core/solver/bands.js";
import { bandSpans } from "../../core/spans.js";
import { sentences } from "../../core/wording.js";
import type { Question } from "../../lesson/ladder.js";
import { withCrossed } from "../../picture/crossed.js";
import type { Scene } from "../../picture/scene.js";
import { RoomFigure } from "../figure.js";
import { openInWorkshop } from "../navigation.js";
import { inLanguage, say } from "../settings.js";
import { isFree, ringsAround } from "./overlays.js";
import { type Answer, type AskedQuestion, choosePlan, isBestPlan, questionWith, toggled } from "./progress.js";

const HEIGHT = 400;

interface Props {
  question: Question;
  answer: Signal<Answer>;
}

export function QuestionFigure(props: Props): JSX.Element {
  const { room, marks, name } = props.question;
  return (
    <figure class="question-figure stack" data-name={name}>
      {name && <b>{name}</b>}
      {marks ? <Marking {...props} wanted={marks(room)} /> : <Planning {...props} />}
    </figure>
  );
}

function Feedback({ isRight, text }: { isRight: boolean; text: string }): JSX.Element {
  return <output class={isRight ? "feedback grow right" : "feedback grow"}>{text}</output>;
}

function Planning({ question, answer }: Props): JSX.Element {
  const { room } = question;
  const { chosen } = answer.value;
  const attempt = tryUpgrades(room, chosen);
  const text = inLanguage(sentences(describeAttempt(attempt), judgeAttempt(attempt)));
  const choose = (number: number): void => choosePlan(questionWith(room) as AskedQuestion, toggled(chosen, number));
  return (
    <>
      <RoomFigure
        room={room}
        label={say("The room", "Pokój")}
        height={HEIGHT}
        upgrades={chosen}
        onPillar={choose}
        scene={{ hidesCosts: isFree(room), isSquared: true }}
      />
      <div class="row">
        <Feedback isRight={isBestPlan(question, chosen)} text={text} />
        <button type="button" onClick={() => openInWorkshop(room, "try")}>
          {say("Open in Try", "Spróbuj w Pracowni")}
        </button>
      </div>
    </>
  );
}

/** The light would give the answer away, so it comes on only with the right one. */
function lightOf(
  { room, upgraded = [], showsBands, showsOwnBeams, marks }: Question,
  bands: Bands,
  isRight: boolean,
): Light {
  const statesWith = (bits: number): Uint8Array =>
    Uint8Array.from(room.cost, (_, index) => (upgraded.includes(index + 1) ? bits : 0));
  if (!isRight) return { states: statesWith(UPGRADED), isTargetLit: false };
  if (showsOwnBeams) return withCrossed(room, bands, statesWith(UPGRADED | HORIZONTAL | VERTICAL));
  return spreadLight(room, bands, showsBands && marks ? marks(room) : upgraded);
}

function sceneFor(question: Question, isRight: boolean): Partial<Scene> {
  const bands = findBands(question.room);
  const light = lightOf(question, bands, isRight);
  if (!question.showsBands) return { light };
  return { light, bands: bandSpans(question.room, bands), darkBands: findDarkBands(bands, light) };
}

function Marking({ question, answer, wanted }: Props & { wanted: number[] }): JSX.Element {
  const { room } = question;
  const { chosen, isSolved } = answer.value;
  const [checked, setChecked] = useState<number[]>();
  const stray = chosen.find((number) => !wanted.includes(number));
  const isExact = stray === undefined && chosen.length === wanted.length;
  const isRight = isSolved && isExact;

  const feedback = (): string => {
    if (isRight) return say("Right!", "Dobrze!");
    if (checked !== chosen)
      return say(
        "Click pillars to mark them. The right answer turns the light on.",
        "Klikaj filary, żeby je zaznaczyć. Dobra odpowiedź włączy światło.",
      );
    // More than "right" or "wrong" would give the answer away, one pillar at a time.
    if (!HAS_SOLUTIONS) return say("Not yet.", "Jeszcze nie.");
    if (stray !== undefined)
      return say(`Not yet. Take another look at pillar ${stray}.`, `Jeszcze nie. Przyjrzyj się filarowi ${stray}.`);
    return chosen.length === 0
      ? say("Mark some pillars first.", "Najpierw zaznacz filary.")
      : say("Right so far, but some pillar is missing.", "Na razie dobrze, ale jakiegoś filaru brakuje.");
  };
  const check = (): void => {
    setChecked(chosen);
    if (isExact) answer.value = { chosen, isSolved: true };
  };
  return (
    <>
      <RoomFigure
        room={room}
        label={say("The room", "Pokój")}
        height={HEIGHT}
        upgrades={chosen}
        onPillar={(number) => (answer.value = { chosen: toggled(chosen, number), isSolved })}
        scene={{ ...sceneFor(question, isRight), hidesCosts: isFree(room), isSquared: !question.showsBands }}
        overlay={(context) => ringsAround(room, chosen, context, context.theme.lit)}
      />
      <div class="row">
        <Feedback isRight={isRight} text={feedback()} />
        <button type="button" class="primary" onClick={check}>
          {say("Check", "Sprawdź")}
        </button>
      </div>
    </>
  );
}
