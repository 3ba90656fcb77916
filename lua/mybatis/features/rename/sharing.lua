if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__Class = ____lualib.__TS__Class
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local capturesIn = ____text.capturesIn
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local ____binding = require("mybatis.resolver.binding")
local placeKey = ____binding.placeKey
local ____arguments = require("mybatis.resolver.paths.arguments")
local rootsOf = ____arguments.rootsOf
local ____parameters = require("mybatis.resolver.paths.parameters")
local bindRoot = ____parameters.bindRoot
local ____sites = require("mybatis.resolver.paths.sites")
local bindAtSite = ____sites.bindAtSite
local ____variables = require("mybatis.resolver.paths.variables")
local branchAround = ____variables.branchAround
local ____expansion = require("mybatis.resolver.statements.expansion")
local sitesOf = ____expansion.sitesOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local mapperFilesIn = ____namespaces.mapperFilesIn
local ____cursor = require("mybatis.features.cursor")
local referencesNear = ____cursor.referencesNear
local ____uses = require("mybatis.features.uses.uses")
local usesOfId = ____uses.usesOfId
local ____plan = require("mybatis.features.rename.plan")
local obstruct = ____plan.obstruct
local placeOf = ____plan.placeOf
local respell = ____plan.respell
--- Where a `bind` may not have run, the name reads the parameter instead.
local function withFallback(view, ____bindingPattern0, site, binding)
    local reference
    local source
    source = ____bindingPattern0.source
    reference = ____bindingPattern0.reference
    local function mayBeSkipped(target)
        local ____temp_2
        local ____opt_0 = target.element
        if (____opt_0 and ____opt_0.name) == "bind" then
            ____temp_2 = branchAround(target.element)
        else
            ____temp_2 = nil
        end
        local branch = ____temp_2
        return branch ~= nil and branch.name ~= "otherwise" and not (target.source == source and contains(branch, reference.from))
    end
    local ____binding_3 = binding
    local targets = ____binding_3.targets
    if reference.kind ~= "step" or site.statement == nil or #targets == 0 or not __TS__ArrayEvery(
        targets,
        function(____, each) return mayBeSkipped(each) end
    ) then
        return binding
    end
    local onRoots = __TS__ArrayMap(
        rootsOf(view, site.statement),
        function(____, root) return bindRoot(view, root, reference.path) end
    )
    local certain = __TS__ArrayFilter(
        onRoots,
        function(____, ____bindingPattern0)
            local isLenient
            local status
            status = ____bindingPattern0.status
            isLenient = ____bindingPattern0.isLenient
            return status == "found" and isLenient ~= true
        end
    )
    return __TS__ObjectAssign(
        {},
        binding,
        {targets = __TS__ArrayConcat(
            targets,
            gather(
                certain,
                function(each) return each.targets end
            )
        )}
    )
end
function ____exports.readingsOf(view, occurrence)
    local ____occurrence_4 = occurrence
    local reference = ____occurrence_4.reference
    local isInSql = reference.kind == "loadTimeVariable" or reference.kind == "step" and reference.path.syntax ~= "property"
    if not isInSql then
        return {{binding = bind(view, occurrence, reference)}}
    end
    return __TS__ArrayMap(
        sitesOf(view, occurrence, reference.element),
        function(____, site)
            breathe()
            return {
                site = site,
                binding = withFallback(
                    view,
                    occurrence,
                    site,
                    bindAtSite(view, occurrence, reference, site)
                )
            }
        end
    )
end
--- The declarations that are renamed together.
____exports.Group = __TS__Class()
local Group = ____exports.Group
Group.name = "Group"
function Group.prototype.____constructor(self)
    self.targets = {}
    self.keys = {}
end
function Group.prototype.add(self, target)
    if not self:has(target) then
        local ____self_targets_5 = self.targets
        ____self_targets_5[#____self_targets_5 + 1] = target
    end
    self.keys[placeKey(target)] = true
end
function Group.prototype.has(self, target)
    return self.keys[placeKey(target)] ~= nil
end
function Group.prototype.isMeantBy(self, ____bindingPattern0)
    local binding
    binding = ____bindingPattern0.binding
    return __TS__ArraySome(
        binding.targets,
        function(____, target) return self:has(target) end
    )
end
--- A nested select passes `column="{id=user_id}"` to its statement as a map, whose keys must follow.
function ____exports.renameColumnKeys(view, plan, statement)
    for ____, use in ipairs(usesOfId(view, statement)) do
        for ____, ____value in ipairs(gather(
            sourcesAt(view, {use.source.path}),
            mapperFilesIn
        )) do
            local source = ____value.source
            local mapper = ____value.mapper
            local nested = __TS__ArrayFind(
                referencesNear({source = source, mapper = mapper}, use.from),
                function(____, ____bindingPattern0)
                    local from
                    from = ____bindingPattern0.from
                    return from == use.from
                end
            )
            local column = nested and attributeOf(nested.element, "column")
            for ____, ____value in ipairs(capturesIn(column and column.value or "", "()([^{}=,%s]+)%s*=", column and column.from)) do
                local name = ____value.name
                local from = ____value.from
                if name == plan.oldName then
                    respell(plan, source, from)
                end
            end
        end
    end
end
--- The occurrences that use the group. One that means something else as well is an obstacle.
function ____exports.exclusiveUses(view, plan, occurrences, group)
    return __TS__ArrayFilter(
        occurrences,
        function(____, occurrence)
            local ____occurrence_10 = occurrence
            local source = ____occurrence_10.source
            local reference = ____occurrence_10.reference
            local readings = ____exports.readingsOf(view, occurrence)
            if not __TS__ArraySome(
                readings,
                function(____, reading) return group:isMeantBy(reading) end
            ) then
                return false
            end
            for ____, reading in ipairs(readings) do
                local site = reading.site
                local binding = reading.binding
                local other = __TS__ArrayFind(
                    binding.targets,
                    function(____, target) return not group:has(target) end
                )
                if not group:isMeantBy(reading) then
                    local includer = (site and site.statement) == nil and "another statement" or ("the statement \"" .. idOf(site.statement)) .. "\""
                    obstruct(plan, source, reference, ((("is shared with " .. includer) .. ", where \"") .. reference.name) .. "\" means something else")
                elseif other ~= nil then
                    local how = binding.isGuess == true and "is only a guess: it may mean" or "also means"
                    obstruct(
                        plan,
                        source,
                        reference,
                        (how .. " ") .. placeOf(other)
                    )
                end
            end
            return true
        end
    )
end
return ____exports
