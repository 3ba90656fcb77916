if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__Spread = ____lualib.__TS__Spread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local wordSet = ____text.wordSet
--- `3.4.6` as 30406 and `3.5.3.2` as 30503.02, so that versions compare as numbers.
function ____exports.versionNumber(version)
    local parts = {string.match(version or "", "^(%d+)%.(%d+)%.?(%d*)%.?(%d*)")}
    local major, minor, patch, build = unpack(
        __TS__ArrayMap(
            {__TS__Spread(parts)},
            function(____, part) return tonumber(part) or 0 end
        ),
        1,
        4
    )
    local ____temp_0
    if major == nil then
        ____temp_0 = nil
    else
        ____temp_0 = major * 10000 + minor * 100 + patch + build / 100
    end
    return ____temp_0
end
--- The releases of MyBatis that changed a rule of ours.
____exports.Since = {
    actualParameterNames = 30401,
    wildcardPackages = 30500,
    strictKeys = 30500,
    readOnlyRecords = 30510,
    inferredResultType = 30512,
    firstCommaInSet = 30500,
    blankInTrim = 30600,
    bindForEachRound = 30600,
    inferredArgumentType = 30600
}
--- 3.4.2 to 3.4.4 threw too, which 3.4.5 took back.
function ____exports.refusesUnknownKeys(version)
    return version >= ____exports.Since.strictKeys or version >= 30402 and version <= 30404
end
local EVERY_MAPPER = "classpath*:/mapper/**/*.xml"
--- In the order in which Spring Boot lets their starters make the factory.
____exports.DISTRIBUTIONS = {
    {
        flavour = "plus",
        artifacts = "^mybatis%-?plus",
        prefix = "mybatisplus",
        defaultLocation = EVERY_MAPPER,
        brings = {
            {"1.2.6", "3.3.1", 2},
            {"1.3.9", "3.4.1", 2},
            {"2.0.1", "3.4.2", 2},
            {"2.1.1", "3.4.5", 2},
            {"2.1.6", "3.4.5", 3},
            {"3.1.0", "3.5.0", 4},
            {"3.5.2", "3.5.10", 4},
            {"3.5.3.2", "3.5.13", 4},
            {"3.5.4", "3.5.13", 2}
        }
    },
    {
        flavour = "flex",
        artifacts = "^mybatis%-flex",
        prefix = "mybatisflex",
        defaultLocation = EVERY_MAPPER,
        brings = {{"1.1.6", "3.5.11", 3}, {"1.3.3", "3.5.13", 3}, {"1.7.4", "3.5.13", 2}}
    },
    {flavour = "tk", artifacts = "^mapper%-spring%-boot%-starter$", prefix = "mybatis", brings = {
        {"1.0.0", "3.4.0", 3},
        {"1.1.1", "3.4.2", 2},
        {"1.1.5", "3.4.5", 2},
        {"1.2.1", "3.4.5", 1},
        {"4.2.0", "3.5.9", 1},
        {"5.0.0", "3.5.16", 1}
    }},
    {flavour = "plain", artifacts = "^mybatis%-spring%-boot%-starter$", prefix = "mybatis", brings = {
        {"1.0.0", "3.3.0", 2},
        {"1.2.0", "3.4.2", 1},
        {"1.2.2", "3.4.5", 1},
        {"1.3.0", "3.4.4", 1},
        {"1.3.1", "3.4.5", 1},
        {"2.0.0", "3.5.0", 1},
        {"2.3.0", "3.5.11", 1},
        {"2.3.1", "3.5.13", 1},
        {"3.0.0", "3.5.11", 1},
        {"3.0.2", "3.5.13", 1}
    }},
    {
        flavour = "plain",
        artifacts = "^pagehelper%-spring%-boot%-starter$",
        prefix = "mybatis",
        through = "mybatis-spring-boot-starter",
        brings = {
            {"0.1.0", "3.4.0", 3},
            {"1.1.0", "3.4.2", 2},
            {"1.2.3", "3.4.5", 2},
            {"1.2.11", "3.5.1", 2},
            {"1.4.7", "3.5.13", 2}
        }
    }
}
____exports.FLAVOUR_NAMES = {plain = "MyBatis", plus = "MyBatis-Plus", flex = "MyBatis-Flex", tk = "tk.mybatis"}
--- Groups and packages of libraries that hold no mapper, alias or session factory of an application.
local FOREIGN_TO_MAPPERS = wordSet("org.springframework org.mybatis com.baomidou com.mybatis-flex tk.mybatis\n  com.github.pagehelper org.projectlombok org.mapstruct java javax jakarta junit org.junit org.mockito org.slf4j log4j\n  ch.qos.logback org.apache.logging org.apache.commons org.apache.poi org.apache.tomcat org.apache.shiro\n  org.apache.httpcomponents org.apache.velocity org.freemarker org.thymeleaf org.aspectj org.hibernate.validator org.yaml\n  org.jetbrains org.springdoc org.flywaydb org.liquibase org.redisson redis.clients io.swagger io.springfox io.micrometer\n  io.jsonwebtoken io.netty com.fasterxml com.google com.zaxxer cn.hutool joda-time mysql com.mysql org.mariadb\n  org.postgresql com.h2database org.hsqldb org.xerial com.oracle com.microsoft.sqlserver org.apache.derby commons-io\n  commons-lang commons-codec commons-collections commons-beanutils commons-fileupload commons-logging")
local FOREIGN_ARTIFACTS = {
    "^druid",
    "^fastjson",
    "^mybatis$",
    "^mybatis%-spring$",
    "^spring%-",
    "^mysql%-connector"
}
function ____exports.isCommonLibrary(groupOrPackage)
    do
        local name = groupOrPackage
        while name ~= nil do
            if FOREIGN_TO_MAPPERS[name] ~= nil then
                return true
            end
            name = capture(name, "^(.*)%.")
        end
    end
    return false
end
function ____exports.holdsNoMappers(____bindingPattern0)
    local name
    local group
    group = ____bindingPattern0.group
    if group == nil then
        group = ""
    end
    name = ____bindingPattern0.name
    return ____exports.isCommonLibrary(group) or __TS__ArraySome(
        FOREIGN_ARTIFACTS,
        function(____, pattern) return matches(name, pattern) end
    )
end
function ____exports.distributionOf(artifact)
    local distribution = __TS__ArrayFind(
        ____exports.DISTRIBUTIONS,
        function(____, ____bindingPattern0)
            local artifacts
            artifacts = ____bindingPattern0.artifacts
            return matches(artifact.name, artifacts)
        end
    )
    if distribution == nil then
        return nil
    end
    local isGenuine = artifact.group == nil or ____exports.isCommonLibrary(artifact.group)
    local isTool = includes(artifact.name, "generator") or includes(artifact.name, "annotation") or includes(artifact.name, "test")
    return isGenuine and not isTool and distribution or nil
end
--- Parents that leave Maven's resource folder as it is, and add no dependency.
function ____exports.isPlainParent(____bindingPattern0)
    local name
    local group
    group = ____bindingPattern0.group
    if group == nil then
        group = ""
    end
    name = ____bindingPattern0.name
    return __TS__StringStartsWith(group, "org.springframework") or __TS__StringStartsWith(name, "spring-") or name == "oss-parent" or name == "apache"
end
--- Frameworks that are built on MyBatis, and set it up with defaults of their own.
local PLATFORMS = wordSet("org.springblade org.jeecgframework org.jeecgframework.boot org.jeecgframework.boot3\n  com.pig4cloud cn.iocoder.boot cn.iocoder.cloud com.ruoyi cn.stylefeng.roses top.continew top.continew.starter\n  com.diboot com.jeesite io.renren")
--- For a library whose jar is not there. `starter` is Boot's word for one that configures, and one with no group is only known to code.
function ____exports.mayConfigureSpring(____bindingPattern0)
    local name
    local group
    group = ____bindingPattern0.group
    name = ____bindingPattern0.name
    return group == nil or PLATFORMS[group] ~= nil or matches(name, "%f[%w]starter%f[%W]")
end
local SETTINGS_CLIENTS = {
    "^spring%-cloud%-.*%-config$",
    "^spring%-cloud%-config%-client$",
    "^spring%-cloud%-starter%-.*%-all$",
    "^spring%-cloud%-.*parameter%-store",
    "^spring%-cloud%-starter%-alicloud%-acm$",
    "^nacos%-config",
    "^nacos%-spring%-context$",
    "^apollo%-client",
    "^disconf%-client$",
    "^xxl%-conf%-core$"
}
--- With one of these, settings come from a server.
function ____exports.fetchesSettings(____bindingPattern0)
    local name
    name = ____bindingPattern0.name
    return __TS__ArraySome(
        SETTINGS_CLIENTS,
        function(____, pattern) return matches(name, pattern) end
    )
end
--- Keys that point to such a server, or to files that we cannot find, as prefixes in the relaxed spelling.
____exports.REMOTE_KEYS = {
    "spring.cloud.nacos.config.",
    "spring.cloud.config.",
    "spring.cloud.consul.config.",
    "spring.cloud.zookeeper.config.",
    "apollo.",
    "nacos.config.",
    "spring.config.location",
    "spring.config.additionallocation",
    "spring.config.name"
}
--- MyBatis does not count these among a method's parameters.
____exports.UNCOUNTED = wordSet("RowBounds ResultHandler PageRowBounds DefaultResultHandler DefaultMapResultHandler PageBounds")
--- Nor these subclasses of RowBounds, whose simple names other libraries have too.
____exports.UNCOUNTED_CLASSES = {"com.baomidou.mybatisplus.plugins.Page", "com.baomidou.mybatisplus.plugins.pagination.Pagination"}
____exports.FRAMEWORKS = {{
    flavour = "plus",
    packages = {"com.baomidou.mybatisplus.", "com.github.yulichang."},
    services = {
        "ServiceImpl",
        "CrudRepository",
        "AbstractRepository",
        "MPJBaseServiceImpl",
        "JoinCrudRepository"
    },
    mapperMembers = {"baseMapper", "getBaseMapper()"},
    runners = {}
}, {
    flavour = "flex",
    packages = {"com.mybatisflex."},
    services = {"ServiceImpl", "CacheableServiceImpl"},
    mapperMembers = {"mapper", "getMapper()"},
    runners = {"xmlPaginate"}
}, {
    flavour = "tk",
    packages = {"tk.mybatis.mapper."},
    services = {},
    mapperMembers = {},
    runners = {}
}}
--- PageHelper and MyBatis-Flex run `ID_COUNT`, where there is one, with the parameters of `ID`.
____exports.COUNT_SUFFIX = "_COUNT"
--- What MyBatis and its libraries append to an id, as a log shows it.
____exports.ID_SUFFIXES = {"-Inline", "!selectKey", ____exports.COUNT_SUFFIX, "_mpCount"}
--- Parent mappers whose statements a library writes, also where its sources are in the project.
____exports.LIBRARY_MAPPERS = wordSet("com.baomidou.mybatisplus.core.mapper.BaseMapper\n  com.baomidou.mybatisplus.mapper.BaseMapper com.mybatisflex.core.BaseMapper")
--- The values of MyBatis-Plus's `Constants`.
____exports.PLUS_CONSTANTS = {
    WRAPPER = "ew",
    ENTITY = "et",
    COLL = "coll",
    COLLECTION = "coll",
    LIST = "list",
    ARRAY = "array",
    COLUMN_MAP = "cm"
}
--- The statements that MyBatis-Plus and its stock injectors add to a mapper.
____exports.PLUS_STATEMENTS = wordSet("insert delete deleteById deleteByIds deleteBatchIds deleteByMap update updateById\n  selectById selectByIds selectBatchIds selectByMap selectCount selectList selectMaps selectMapsPage selectObjs\n  selectOne selectPage insertBatchSomeColumn alwaysUpdateSomeColumnById deleteByIdWithFill upsert")
return ____exports
