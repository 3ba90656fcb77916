// What we know of libraries, as data.
import { capture, includes, matches, wordSet } from "../base/text";
import type { Artifact } from "../parser/build/facts";
import type { Flavour } from "../parser/settings/facts";

/** `3.4.6` as 30406, so that versions compare as numbers. */
export function versionNumber(version: string | undefined): number | undefined {
  const [major, minor, patch] = string.match(version ?? "", "^(%d+)%.(%d+)%.?(%d*)");
  return major === undefined
    ? undefined
    : (tonumber(major) ?? 0) * 10000 + (tonumber(minor) ?? 0) * 100 + (tonumber(patch) ?? 0);
}

/** The releases of MyBatis that changed a rule of ours. */
export const Since = {
  /** Arguments are no longer called `0`, `1`… */
  actualParameterNames: 30401,
  /** A generated key that has no property throws. */
  strictKeys: 30500,
  /** A select with no result type takes its method's. */
  inferredResultType: 30512,
};

/** 3.4.2 to 3.4.4 threw too, which 3.4.5 took back. */
export function refusesUnknownKeys(version: number): boolean {
  return version >= Since.strictKeys || (version >= 30402 && version <= 30404);
}

export interface Distribution {
  flavour: Flavour;
  /** A pattern of ours for the artifacts' names. */
  artifacts: string;
  /** The prefix of the keys that its Spring Boot starter reads. */
  prefix: string;
  /** What that starter loads when no location is set. */
  defaultLocation?: string;
  /**
   * From each of its own versions on, it brings a MyBatis at least this new. Only the steps in `Since` are listed.
   * That of `inferredResultType` errs early, since a finding rests on its not being passed.
   */
  brings: [own: number, mybatis: number][];
}

const EVERY_MAPPER = "classpath*:/mapper/**/*.xml";

/** A flavour comes before the plain MyBatis that it builds on. */
export const DISTRIBUTIONS: Distribution[] = [
  {
    flavour: "plus",
    artifacts: "^mybatis%-?plus",
    prefix: "mybatisplus",
    defaultLocation: EVERY_MAPPER,
    brings: [
      [0, 30400],
      [20100, 30401],
      [30100, 30500],
      [30503, 30512],
    ],
  },
  {
    flavour: "flex",
    artifacts: "^mybatis%-flex",
    prefix: "mybatisflex",
    defaultLocation: EVERY_MAPPER,
    brings: [[0, 30512]],
  },
  {
    flavour: "tk",
    artifacts: "^mapper%-spring%-boot%-starter$",
    prefix: "mybatis",
    brings: [
      [0, 30400],
      [10105, 30401],
      [40000, 30500],
      [40200, 30512],
    ],
  },
  {
    flavour: "plain",
    artifacts: "^mybatis%-spring%-boot%-starter$",
    prefix: "mybatis",
    brings: [
      [0, 30300],
      [10200, 30401],
      [20000, 30500],
      [20301, 30512],
      [30000, 30500],
      [30002, 30512],
    ],
  },
  {
    flavour: "plain",
    artifacts: "^pagehelper%-spring%-boot%-starter$",
    prefix: "mybatis",
    brings: [
      [0, 30400],
      [10101, 30401],
      [10211, 30500],
      [10407, 30512],
    ],
  },
];

export const FLAVOUR_NAMES: Record<Flavour, string> = {
  plain: "MyBatis",
  plus: "MyBatis-Plus",
  flex: "MyBatis-Flex",
  tk: "tk.mybatis",
};

/** Groups and packages of libraries that hold no mapper, alias or session factory of an application. */
const FOREIGN_TO_MAPPERS = wordSet(`org.springframework org.mybatis com.baomidou com.mybatis-flex tk.mybatis
  com.github.pagehelper org.projectlombok org.mapstruct java javax jakarta junit org.junit org.mockito org.slf4j log4j
  ch.qos.logback org.apache.logging org.apache.commons org.apache.poi org.apache.tomcat org.apache.shiro
  org.apache.httpcomponents org.apache.velocity org.freemarker org.thymeleaf org.aspectj org.hibernate.validator org.yaml
  org.jetbrains org.springdoc org.flywaydb org.liquibase org.redisson redis.clients io.swagger io.springfox io.micrometer
  io.jsonwebtoken io.netty com.fasterxml com.google com.zaxxer cn.hutool joda-time mysql com.mysql org.mariadb
  org.postgresql com.h2database org.hsqldb org.xerial com.oracle com.microsoft.sqlserver org.apache.derby commons-io
  commons-lang commons-codec commons-collections commons-beanutils commons-fileupload commons-logging`);
const FOREIGN_ARTIFACTS = ["^druid", "^fastjson", "^mybatis$", "^mybatis%-spring$", "^spring%-", "^mysql%-connector"];

export function isCommonLibrary(groupOrPackage: string): boolean {
  for (let name: string | undefined = groupOrPackage; name !== undefined; name = capture(name, "^(.*)%.")) {
    if (FOREIGN_TO_MAPPERS.has(name)) return true;
  }
  return false;
}

export function holdsNoMappers({ group = "", name }: Artifact): boolean {
  return isCommonLibrary(group) || FOREIGN_ARTIFACTS.some((pattern) => matches(name, pattern));
}

export function distributionOf(artifact: Artifact): Distribution | undefined {
  const isGenuine = artifact.group === undefined || isCommonLibrary(artifact.group);
  const isTool =
    includes(artifact.name, "generator") || includes(artifact.name, "annotation") || includes(artifact.name, "test");
  return isGenuine && !isTool ? DISTRIBUTIONS.find(({ artifacts }) => matches(artifact.name, artifacts)) : undefined;
}

/** Parents that leave Maven's resource folder as it is, and add no dependency. */
export function isPlainParent({ group = "", name }: Artifact): boolean {
  return (
    group.startsWith("org.springframework") || name.startsWith("spring-") || name === "oss-parent" || name === "apache"
  );
}

/** Whether a library that we cannot read may bring defaults for Boot's keys. One with no group is only known to code. */
export function mayConfigureSpring({ group, name }: Artifact): boolean {
  return (
    group === undefined ||
    ["starter", "boot", "spring", "cloud", "core", "common", "framework"].some((word) => includes(name, word))
  );
}

/** With one of these, settings come from a server. */
export function fetchesSettings({ name }: Artifact): boolean {
  return (
    ["%-config$", "%-config%-client$", "^apollo%-client", "^nacos%-config"].some((pattern) => matches(name, pattern)) &&
    name !== "spring-security-config"
  );
}

/** Keys that point to such a server, or to files that we cannot find, as prefixes in the relaxed spelling. */
export const REMOTE_KEYS = [
  "spring.cloud.nacos.config.",
  "spring.cloud.config.",
  "spring.cloud.consul.config.",
  "spring.cloud.zookeeper.config.",
  "apollo.",
  "nacos.config.",
  "spring.config.location",
  "spring.config.additionallocation",
  "spring.config.name",
];

/** MyBatis does not count these among a method's parameters. */
export const UNCOUNTED = wordSet(
  "RowBounds ResultHandler PageRowBounds DefaultResultHandler DefaultMapResultHandler PageBounds",
);

/** Nor these subclasses of RowBounds, whose simple names other libraries have too. */
export const UNCOUNTED_CLASSES = [
  "com.baomidou.mybatisplus.plugins.Page",
  "com.baomidou.mybatisplus.plugins.pagination.Pagination",
];

/** A library that writes statements for the entity that a parent mapper of its own takes as its first type argument. */
export interface Framework {
  flavour: Flavour;
  /** Those of its parent mappers and service classes. */
  packages: string[];
  /** Classes that hold the mapper that is their first type argument, and what they call it. */
  services: string[];
  mapperMembers: string[];
  /** Methods of its parent mapper that run the statement whose id they are given. */
  runners: string[];
}

export const FRAMEWORKS: Framework[] = [
  {
    flavour: "plus",
    packages: ["com.baomidou.mybatisplus.", "com.github.yulichang."],
    services: ["ServiceImpl", "CrudRepository", "AbstractRepository", "MPJBaseServiceImpl", "JoinCrudRepository"],
    mapperMembers: ["baseMapper", "getBaseMapper()"],
    runners: [],
  },
  {
    flavour: "flex",
    packages: ["com.mybatisflex."],
    services: ["ServiceImpl", "CacheableServiceImpl"],
    mapperMembers: ["mapper", "getMapper()"],
    runners: ["xmlPaginate"],
  },
  { flavour: "tk", packages: ["tk.mybatis.mapper."], services: [], mapperMembers: [], runners: [] },
];

/** PageHelper and MyBatis-Flex run `ID_COUNT`, where there is one, with the parameters of `ID`. */
export const COUNT_SUFFIX = "_COUNT";
/** What MyBatis and its libraries append to an id, as a log shows it. */
export const ID_SUFFIXES = ["-Inline", "!selectKey", COUNT_SUFFIX, "_mpCount"];

/** Parent mappers whose statements a library writes, also where its sources are in the project. */
export const LIBRARY_MAPPERS = wordSet(`com.baomidou.mybatisplus.core.mapper.BaseMapper
  com.baomidou.mybatisplus.mapper.BaseMapper com.mybatisflex.core.BaseMapper`);

/** The values of MyBatis-Plus's `Constants`. */
export const PLUS_CONSTANTS: Record<string, string | undefined> = {
  WRAPPER: "ew",
  ENTITY: "et",
  COLL: "coll",
  COLLECTION: "coll",
  LIST: "list",
  ARRAY: "array",
  COLUMN_MAP: "cm",
};

/** The statements that MyBatis-Plus and its stock injectors add to a mapper. */
export const PLUS_STATEMENTS =
  wordSet(`insert delete deleteById deleteByIds deleteBatchIds deleteByMap update updateById
  selectById selectByIds selectBatchIds selectByMap selectCount selectList selectMaps selectMapsPage selectObjs
  selectOne selectPage insertBatchSomeColumn alwaysUpdateSomeColumnById deleteByIdWithFill upsert`);
