import { CONSTRUCTORS } from "./constructors";
import { LABELS } from "./labels";
import { TESTS } from "./tests";

export const ROW_CASES = [...LABELS, ...CONSTRUCTORS, ...TESTS];
