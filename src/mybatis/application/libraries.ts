// What we know of libraries, as data.
import { capture, includes, matches, wordSet } from "../base/text";
import type { Artifact } from "../parser/build/facts";
import type { Flavour } from "../parser/settings/facts";

/** `3.4.6` as 30406 and `3.5.3.2` as 30503.02, so that versions compare as numbers. */
export function versionNumber(version: string | undefined): number | undefined {
  const parts = string.match(version ?? "", "^(%d+)%.(%d+)%.?(%d*)%.?(%d*)");
  const [major, minor, patch, build] = [...parts].map((part) => tonumber(part) ?? 0);
  return major === undefined ? undefined : major * 10000 + minor * 100 + patch + build / 100;
}

/** The releases of MyBatis that changed a rule of ours. */
export const Since = {
  /** Arguments are no longer called `0`, `1`… */
  actualParameterNames: 30401,
  /** Spring's scan for aliases takes wildcards, as does that of Plus in any release. */
  wildcardPackages: 30500,
  /** A generated key that has no property throws. */
  strictKeys: 30500,
  /** A record's components are no longer writable properties. */
  readOnlyRecords: 30510,
  /** A select with no result type takes its method's. */
  inferredResultType: 30512,
  /** `<set>` removes a first comma too. */
  firstCommaInSet: 30500,
  /** A blank goes between the pieces inside `<where>`, `<set>` and `<trim>` too. */
  blankInTrim: 30600,
  /** A `<bind>` in a loop gives each round's placeholder its own value. */
  bindForEachRound: 30600,
  /** An `<arg>` with no `javaType` takes that of the constructor's parameter. */
  inferredArgumentType: 30600,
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
   * From each of its own versions on: the MyBatis that it brings, and how many poms lie between its starter and that.
   * Only the releases that change the depth or a rule of ours are listed. A JVM spec holds them against the real poms.
   */
  brings: [own: string, mybatis: string, depth: number][];
  /** The starter through which it brings MyBatis. */
  through?: string;
}

const EVERY_MAPPER = "classpath*:/mapper/**/*.xml";

/** In the order in which Spring Boot lets their starters make the factory. */
export const DISTRIBUTIONS: Distribution[] = [
  {
    flavour: "plus",
    artifacts: "^mybatis%-?plus",
    prefix: "mybatisplus",
    defaultLocation: EVERY_MAPPER,
    brings: [
      ["1.2.6", "3.3.1", 2],
      ["1.3.9", "3.4.1", 2],
      ["2.0.1", "3.4.2", 2],
      ["2.1.1", "3.4.5", 2],
      ["2.1.6", "3.4.5", 3],
      ["3.1.0", "3.5.0", 4],
      ["3.5.2", "3.5.10", 4],
      ["3.5.3.2", "3.5.13", 4],
      ["3.5.4", "3.5.13", 2],
    ],
  },
  {
    flavour: "flex",
    artifacts: "^mybatis%-flex",
    prefix: "mybatisflex",
    defaultLocation: EVERY_MAPPER,
    brings: [
      ["1.1.6", "3.5.11", 3],
      ["1.3.3", "3.5.13", 3],
      ["1.7.4", "3.5.13", 2],
    ],
  },
  {
    flavour: "tk",
    artifacts: "^mapper%-spring%-boot%-starter$",
    prefix: "mybatis",
    brings: [
      ["1.0.0", "3.4.0", 3],
      ["1.1.1", "3.4.2", 2],
      ["1.1.5", "3.4.5", 2],
      ["1.2.1", "3.4.5", 1],
      ["4.2.0", "3.5.9", 1],
      ["5.0.0", "3.5.16", 1],
    ],
  },
  {
    flavour: "plain",
    artifacts: "^mybatis%-spring%-boot%-starter$",
    prefix: "mybatis",
    brings: [
      ["1.0.0", "3.3.0", 2],
      ["1.2.0", "3.4.2", 1],
      ["1.2.2", "3.4.5", 1],
      ["1.3.0", "3.4.4", 1],
      ["1.3.1", "3.4.5", 1],
      ["2.0.0", "3.5.0", 1],
      ["2.3.0", "3.5.11", 1],
      ["2.3.1", "3.5.13", 1],
      ["3.0.0", "3.5.11", 1],
      ["3.0.2", "3.5.13", 1],
    ],
  },
  {
    flavour: "plain",
    artifacts: "^pagehelper%-spring%-boot%-starter$",
    prefix: "mybatis",
    through: "mybatis-spring-boot-starter",
    brings: [
      ["0.1.0", "3.4.0", 3],
      ["1.1.0", "3.4.2", 2],
      ["1.2.3", "3.4.5", 2],
      ["1.2.11", "3.5.1", 2],
      ["1.4.7", "3.5.13", 2],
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
  const distribution = DISTRIBUTIONS.find(({ artifacts }) => matches(artifact.name, artifacts));
  if (distribution === undefined) return undefined;
  const isGenuine = artifact.group === undefined || isCommonLibrary(artifact.group);
  const isTool =
    includes(artifact.name, "generator") || includes(artifact.name, "annotation") || includes(artifact.name, "test");
  return isGenuine && !isTool ? distribution : undefined;
}

/** Parents that leave Maven's resource folder as it is, and add no dependency. */
export function isPlainParent({ group = "", name }: Artifact): boolean {
  return (
    group.startsWith("org.springframework") || name.startsWith("spring-") || name === "oss-parent" || name === "apache"
  );
}

/** Frameworks that are built on MyBatis, and set it up with defaults of their own. */
const PLATFORMS = wordSet(`org.springblade org.jeecgframework org.jeecgframework.boot org.jeecgframework.boot3
  com.pig4cloud cn.iocoder.boot cn.iocoder.cloud com.ruoyi cn.stylefeng.roses top.continew top.continew.starter
  com.diboot com.jeesite io.renren`);

/** For a library whose jar is not there. `starter` is Boot's word for one that configures, and one with no group is only known to code. */
export function mayConfigureSpring({ group, name }: Artifact): boolean {
  return group === undefined || PLATFORMS.has(group) || matches(name, "%f[%w]starter%f[%W]");
}

const SETTINGS_CLIENTS = [
  "^spring%-cloud%-.*%-config$",
  "^spring%-cloud%-config%-client$",
  "^spring%-cloud%-starter%-.*%-all$",
  "^spring%-cloud%-.*parameter%-store",
  "^spring%-cloud%-starter%-alicloud%-acm$",
  "^nacos%-config",
  "^nacos%-spring%-context$",
  "^apollo%-client",
  "^disconf%-client$",
  "^xxl%-conf%-core$",
];

/** With one of these, settings come from a server. */
export function fetchesSettings({ name }: Artifact): boolean {
  return SETTINGS_CLIENTS.some((pattern) => matches(name, pattern));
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
