// Tells what an XML file is from its first element, without parsing it.
import { afterLast, includes, matches } from "../../base/text";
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
];

export function xmlKind(path: string, text: string): "mapper" | "config" | "spring" | "pom" | undefined {
  const root = rootName(text);
  const hasAny = (marks: string[]) => marks.some((mark) => includes(text, mark));
  if (root === undefined) return undefined;
  if (root === "mapper")
    return includes(text, "//mybatis.org//") || matches(text, "%snamespace%s*=") ? root : undefined;
  // Logback and many others call their root `configuration` too.
  if (root === "configuration") return hasAny(CONFIG_MARKS) ? "config" : undefined;
  if (root === "project") return afterLast(path, "/") === "pom.xml" ? "pom" : undefined;
  return afterLast(root, ":") === "beans" && hasAny(SPRING_MARKS) ? "spring" : undefined;
}
