export type { Lesson } from "./lesson.ts";
export { runLesson } from "./run-lesson.ts";
