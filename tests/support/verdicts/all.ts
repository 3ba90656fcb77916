import type { Case } from "./case";
import { DECLARATIONS } from "./declarations";
import { KOTLIN } from "./kotlin";
import { MEANINGS } from "./meanings";
import { MEMBERS } from "./members";
import { PARAMETERS } from "./parameters";
import { PLACEHOLDERS } from "./placeholders";
import { RESULTS } from "./results";
import { SCOPES } from "./scopes";
import { SYNTAX } from "./syntax";

export const CASES: Case[] = [
  DECLARATIONS,
  KOTLIN,
  MEANINGS,
  MEMBERS,
  SYNTAX,
  PARAMETERS,
  PLACEHOLDERS,
  RESULTS,
  SCOPES,
].flat(2);
