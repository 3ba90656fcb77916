import type { Case } from "./case";
import { DECLARATIONS } from "./declarations";
import { PARAMETERS } from "./parameters";
import { PLACEHOLDERS } from "./placeholders";
import { RESULTS } from "./results";
import { SCOPES } from "./scopes";

export const CASES: Case[] = [DECLARATIONS, PARAMETERS, PLACEHOLDERS, RESULTS, SCOPES].flat(2);
