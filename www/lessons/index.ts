// The built-in lessons, in the order of the course.

import algebraicCounting from "./algebraic-counting.md?source";
import blocking from "./blocking.md?source";
import concepts from "./concepts.md?source";
import decompositions from "./decompositions.md?source";
import inversesAndCounting from "./inverses-and-counting.md?source";
import knowledgeBases from "./knowledge-bases.md?source";
import modelling from "./modelling.md?source";
import modules from "./modules.md?source";
import openWorld from "./open-world.md?source";
import optimisations from "./optimisations.md?source";
import splitReasoning from "./split-reasoning.md?source";
import tableau from "./tableau.md?source";

export interface LessonFile {
  /** What the address and the saved progress call it. */
  id: string;
  text: string;
}

export const COURSE: readonly LessonFile[] = [
  { id: "concepts", text: concepts },
  { id: "knowledge-bases", text: knowledgeBases },
  { id: "open-world", text: openWorld },
  { id: "tableau", text: tableau },
  { id: "blocking", text: blocking },
  { id: "inverses-and-counting", text: inversesAndCounting },
  { id: "optimisations", text: optimisations },
  { id: "modelling", text: modelling },
  { id: "modules", text: modules },
  { id: "decompositions", text: decompositions },
  { id: "algebraic-counting", text: algebraicCounting },
  { id: "split-reasoning", text: splitReasoning },
];
