// Tells what an XML file is from its first element, without parsing it.
import { afterLast, capture, includes, matches } from "../../base/text";
import { rootName } from "./legacy";

const CONFIG_MARKS = ["//mybatis.org//", "mybatis-config", "<typeAlias", "<typeHandlers", "<mappers", "<environments"];
const SPRING_MARKS = [
  "typeAliases",
  "mapperLocations",
  "configLocation",
  "type-aliases",
  "mapper-locations",
  "batis",
  "SqlSessionFactory",
  "laceholder",
  "import resource",
];

const PROLOG_BYTES = 4096;

/** By the DOCTYPE, unless that is only quoted inside some other document. */
function declaredKind(text: string): "mapper" | "config" | undefined {
  const head = string.sub(text, 1, PROLOG_BYTES);
  const [at] = string.find(head, "//mybatis.org//DTD ", 1, true);
  const before = string.sub(head, 1, at ?? 0);
  const declared = capture(before, "CTYPE%s+(%a+)%s");
  // What has a "?" is no tag, but an XML declaration with a slip in it.
  if (matches(before, "<%a[^<>?]*>")) return undefined;
  return declared === "mapper" ? declared : declared === "configuration" ? "config" : undefined;
}

export function xmlKind(path: string, text: string): "mapper" | "config" | "spring" | "pom" | undefined {
  const root = rootName(text);
  const hasAny = (marks: string[]) => marks.some((mark) => includes(text, mark));
  // A slip in the prolog or the root's tag must not hide the file from the checks.
  const declared = root === "mapper" || root === "configuration" ? undefined : declaredKind(text);
  if (declared !== undefined || root === undefined) return declared;
  if (root === "mapper")
    return includes(text, "//mybatis.org//") || matches(text, "%snamespace%s*=") ? root : undefined;
  // Logback and many others call their root `configuration` too.
  if (root === "configuration") return hasAny(CONFIG_MARKS) ? "config" : undefined;
  if (root === "project") return afterLast(path, "/") === "pom.xml" ? "pom" : undefined;
  return afterLast(root, ":") === "beans" && hasAny(SPRING_MARKS) ? "spring" : undefined;
}

/** MyBatis reads no file that lacks its DOCTYPE. */
export function claimsMyBatis(text: string): boolean {
  return includes(text, "mybatis.org") || includes(text, "ibatis.apache.org") || includes(text, "mybatis-3-");
}
