if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local isRelated = ____copies.isRelated
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local WORD_BYTES = ____text.WORD_BYTES
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____binding = require("mybatis.resolver.binding")
local isSameTarget = ____binding.isSameTarget
local ____calls = require("mybatis.resolver.statements.calls")
local bindCall = ____calls.bindCall
local callSiteAt = ____calls.callSiteAt
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local idTarget = ____namespaces.idTarget
local interfacesOf = ____namespaces.interfacesOf
--- Where a method of one of these names seems to be called: the name's offset, and that of the first argument.
function ____exports.callsOf(____bindingPattern0, isWanted)
    local text
    text = ____bindingPattern0.text
    local calls = {}
    for at, name, argumentAt in string.gmatch(text, ("()([" .. WORD_BYTES) .. "$]+)%s*%(?%s*\"?()") do
        breathe()
        if isWanted(name) then
            calls[#calls + 1] = {at = at, argumentAt = argumentAt}
        end
    end
    return calls
end
function ____exports.javaPaths(view)
    return gather(
        view.keysAfter(Key.package("")),
        function(name) return view.pathsWith(Key.package(name)) end
    )
end
function ____exports.pathsThatSpell(view, paths, names)
    return __TS__ArrayFilter(
        paths,
        function(____, path)
            breathe()
            local ____opt_0 = view.textAt(path)
            local text = ____opt_0 and ____opt_0.text or ""
            return __TS__ArraySome(
                names,
                function(____, name) return includes(text, name) end
            )
        end
    )
end
local FILES_PER_VIEW = 200
--- Visits the Java files that can see the file `near` and spell one of the names.
function ____exports.eachJavaThatSpells(view, near, names, visit)
    local paths = __TS__ArrayFilter(
        ____exports.javaPaths(view),
        function(____, path) return isRelated(view, near, path) end
    )
    do
        local from = 0
        while from < #paths do
            view.afresh(function(fresh)
                for ____, source in ipairs(sourcesAt(
                    fresh,
                    ____exports.pathsThatSpell(
                        fresh,
                        __TS__ArraySlice(paths, from, from + FILES_PER_VIEW),
                        names
                    )
                )) do
                    visit(fresh, source)
                end
            end)
            from = from + FILES_PER_VIEW
        end
    end
end
--- The calls of a mapper method that run this statement.
function ____exports.callsOfStatement(view, statement)
    local id, wanted = idOf(statement), idTarget(statement)
    local calls = {}
    if #interfacesOf(view, statement) == 0 then
        return calls
    end
    ____exports.eachJavaThatSpells(
        view,
        statement.source.path,
        {id},
        function(fresh, source)
            for ____, ____value in ipairs(____exports.callsOf(
                source,
                function(name) return name == id end
            )) do
                local at = ____value.at
                local site = callSiteAt(source, at)
                local statements = site == nil and ({}) or bindCall(fresh, site.caller, site.method, site.call).statements
                if __TS__ArraySome(
                    statements,
                    function(____, each) return isSameTarget(
                        idTarget(each),
                        wanted
                    ) end
                ) then
                    calls[#calls + 1] = {source = source, from = at, to = at + #id}
                end
            end
        end
    )
    return calls
end
return ____exports
