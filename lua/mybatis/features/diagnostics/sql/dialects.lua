if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____dialects = require("mybatis.application.dialects")
local dialectsNamedIn = ____dialects.dialectsNamedIn
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____words = require("mybatis.parser.sql.words")
local RESERVED_IN_MYSQL = ____words.RESERVED_IN_MYSQL
local RESERVED_IN_POSTGRESQL = ____words.RESERVED_IN_POSTGRESQL
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local removal = ____fault.removal
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local chainOf = ____fault.chainOf
local faultAt = ____fault.faultAt
local ____qualifiers = require("mybatis.features.diagnostics.sql.qualifiers")
local renaming = ____qualifiers.renaming
local unplacedQualifiers = ____qualifiers.unplacedQualifiers
local function onBoth(____bindingPattern0, written, database)
    local kind
    kind = ____bindingPattern0.kind
    if kind == "delete" then
        return {
            message = database .. " needs FROM after DELETE",
            cure = (written .. " ") .. (matches(written, "^%u") and "FROM" or "from")
        }
    end
    if kind == "outerJoin" then
        return {message = database .. " needs ON or USING after an outer join"}
    end
    if kind == "emptyCount" then
        return {message = ((database .. " needs * or a value in ") .. written) .. "()"}
    end
    if kind == "insertAlias" then
        return {message = database .. " takes no such alias in an INSERT"}
    end
    return kind == "operator" and ({message = ((database .. " has no operator \"") .. written) .. "\"", cure = written == "==" and "=" or nil}) or nil
end
local function onMySql(peculiarity, written)
    local ____peculiarity_0 = peculiarity
    local kind = ____peculiarity_0.kind
    if kind == "star" then
        return {message = "MySQL takes * only in COUNT, not in " .. written}
    end
    local isReserved = (kind == "name" or kind == "table" or kind == "label") and RESERVED_IN_MYSQL[string.lower(written)] ~= nil
    return isReserved and ({message = written .. " is reserved in MySQL 8, so as a name it needs backticks", cure = ("`" .. written) .. "`"}) or onBoth(peculiarity, written, "MySQL")
end
local function onPostgreSql(peculiarity, written)
    local ____peculiarity_1 = peculiarity
    local kind = ____peculiarity_1.kind
    local word = string.lower(written)
    if kind == "backtick" then
        local name = string.sub(word, 2, -2)
        return {
            message = "PostgreSQL does not quote names with backticks",
            cure = matches(name, "^[%a_][%w_]*$") and not (RESERVED_IN_POSTGRESQL[name] ~= nil) and string.sub(written, 2, -2) or ("\"" .. name) .. "\""
        }
    end
    if kind == "limit" then
        return {message = "PostgreSQL has no LIMIT a, b; write LIMIT b OFFSET a"}
    end
    if kind == "innerJoin" then
        return {message = "PostgreSQL needs ON or USING after this join"}
    end
    if kind == "emptyName" then
        return {message = "to PostgreSQL, \"\" is a name and no string", cure = "''"}
    end
    local isReserved = (kind == "table" or kind == "name" and word ~= "user") and RESERVED_IN_POSTGRESQL[word] ~= nil
    return isReserved and ({message = written .. " is reserved in PostgreSQL, so as a name it needs double quotes", cure = ("\"" .. word) .. "\""}) or onBoth(peculiarity, written, "PostgreSQL")
end
local function onOracle(____bindingPattern0)
    local kind
    kind = ____bindingPattern0.kind
    return kind == "semicolon" and ({message = "Oracle's driver refuses a semicolon after a statement", cure = ""}) or nil
end
local RULES = {mysql = onMySql, postgresql = onPostgreSql, oracle = onOracle}
local ABOUT_DATABASES = {"dialect", "database", "vendor", "%f[%a]db"}
local function mayBeForAnother(branch, dialect)
    local ____branch_2 = branch
    local written = ____branch_2.written
    local test = ____branch_2.test
    local choice = ____branch_2.choice
    if test.condition.kind == "is" and __TS__ArrayIncludes(
        dialectsNamedIn(test.condition.value),
        dialect
    ) then
        return false
    end
    return __TS__ArraySome(
        written == "" and choice.branches or ({branch}),
        function(____, each) return #dialectsNamedIn(each.written) > 0 or __TS__ArraySome(
            ABOUT_DATABASES,
            function(____, sign) return matches(
                string.lower(each.written),
                sign
            ) end
        ) end
    )
end
--- Also a statement or a fragment may say by its id which database it is for.
local function isForAnother(____bindingPattern0, dialect)
    local piece
    local branch
    branch = ____bindingPattern0.branch
    piece = ____bindingPattern0.piece
    do
        local site = piece.script.site
        while site ~= nil do
            local names = ((valueOf(site.element, "id") or "") .. " ") .. (valueOf(site.element, "databaseId") or "")
            if __TS__ArraySome(
                dialectsNamedIn(names),
                function(____, each) return each ~= dialect end
            ) then
                return true
            end
            local ____opt_3 = site.includedBy
            site = ____opt_3 and ____opt_3.site
        end
    end
    return __TS__ArraySome(
        chainOf(branch),
        function(____, each) return mayBeForAnother(each, dialect) end
    )
end
local function refusedIn(variant, dialect)
    return gather(
        variant.reading.peculiarities,
        function(peculiarity)
            local written = slice(variant.text, peculiarity)
            local ____opt_5 = RULES[dialect]
            local verdict = ____opt_5 and ____opt_5(peculiarity, written)
            local place = verdict and placeOf(variant, peculiarity)
            if verdict == nil or place == nil then
                return {}
            end
            local message = verdict.message
            local cure = verdict.cure
            if __TS__StringEndsWith(peculiarity.kind, "Join") and #variant.omitted > 0 then
                return {}
            end
            local ____temp_7
            if cure == nil or not place.isLiteral then
                ____temp_7 = nil
            else
                ____temp_7 = cure == "" and removal(place, ("Remove \"" .. written) .. "\"") or changeTo(place, cure)
            end
            local edit = ____temp_7
            return {{kind = peculiarity.kind == "backtick" and "backtick" or message, place = place, message = message, edit = edit}}
        end
    )
end
function ____exports.mayHaveDialectFaults(____bindingPattern0)
    local variants
    variants = ____bindingPattern0.variants
    return __TS__ArraySome(
        variants,
        function(____, ____bindingPattern0)
            local reading
            reading = ____bindingPattern0.reading
            return #reading.peculiarities + #reading.strangers > 0
        end
    )
end
--- A habit gives one finding in a statement.
function ____exports.dialectFaults(sql, dialect)
    local ofCase = __TS__ArrayMap(
        (dialect == "mysql" or dialect == "mariadb") and unplacedQualifiers(sql, true) or ({}),
        function(____, unplaced)
            local ____unplaced_stranger_8 = unplaced.stranger
            local name = ____unplaced_stranger_8.name
            local meant = ____unplaced_stranger_8.meant
            if meant == nil then
                meant = ""
            end
            return {
                kind = name,
                place = unplaced.place,
                message = (("MySQL on Linux tells " .. name) .. " from ") .. meant,
                edit = renaming(unplaced)
            }
        end
    )
    local refused = __TS__ArrayFilter(
        __TS__ArrayConcat(
            ofCase,
            gather(
                sql.variants,
                function(variant) return refusedIn(variant, dialect) end
            )
        ),
        function(____, ____bindingPattern0)
            local place
            place = ____bindingPattern0.place
            return not isForAnother(place, dialect)
        end
    )
    return gather(
        distinct(
            refused,
            function(____bindingPattern0)
                local kind
                kind = ____bindingPattern0.kind
                return kind
            end
        ),
        function(____bindingPattern0)
            local edit
            local message
            local place
            place = ____bindingPattern0.place
            message = ____bindingPattern0.message
            edit = ____bindingPattern0.edit
            return listOf(__TS__ObjectAssign(
                {},
                faultAt(place, "wrong-dialect", message),
                {edit = edit}
            ))
        end
    )
end
return ____exports
