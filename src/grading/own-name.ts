// Programs are built, and their results remembered, under one name for all. Messages get the pupil's own name back.

import { basename } from "node:path";
import { memoize } from "../core/memoize.js";
import { inEach, printable } from "../core/wording.js";
import type { Outcome } from "../run/verdict.js";
import type { Assessment, Marks } from "./assessment.js";

const BUILT_NAME = /(?<=^|[ "(])program\.(cpp|c|py|[cm]js)(?=:|", line)/gm;

export interface Renamer {
  inRun<Run extends { outcome?: Outcome }>(run: Run): Run;
  inAssessment(assessment: Assessment): Assessment;
}

export function renamerTo(file: string | undefined): Renamer {
  const inText = (text: string): string =>
    text.replace(BUILT_NAME, (built) => (file === undefined ? built : printable(basename(file))));
  const inRun: Renamer["inRun"] = (run) =>
    run.outcome ? { ...run, outcome: { ...run.outcome, stderr: inText(run.outcome.stderr) } } : run;
  // One copy, since the screen notes in it where it has saved the inputs.
  const inMarks = memoize((marks: Marks): Marks => ({ ...marks, tests: marks.tests.map(inRun) }));
  const inAssessment: Renamer["inAssessment"] = ({ problem, marks, findings, failures, ...rest }) => ({
    ...rest,
    problem: problem && inEach((language) => inText(problem[language])),
    marks: marks && inMarks(marks),
    findings: findings.map((finding) => ({
      ...finding,
      proofs: finding.proofs.map((proof) =>
        Object.assign({}, proof, { failing: proof.failing && inRun(proof.failing) }),
      ),
    })),
    failures: failures.map(inRun),
  });
  return { inRun, inAssessment };
}
