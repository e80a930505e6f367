import { lessonConstants } from "../../scripts/compile-lesson.js";

// The build replaces these names; unbundled code finds them as globals.
Object.assign(globalThis, lessonConstants());
