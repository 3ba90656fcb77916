if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local ____bytes = require("mybatis.parser.bytes")
local characterAt = ____bytes.characterAt
local ____dtd = require("mybatis.parser.mapper.dtd")
local DTDS = ____dtd.DTDS
local ROOTS = ____dtd.ROOTS
local ____facts = require("mybatis.parser.settings.facts")
local isCustomLanguage = ____facts.isCustomLanguage
local ____elements = require("mybatis.parser.xml.elements")
local tagNameSpan = ____elements.tagNameSpan
local valueOf = ____elements.valueOf
local ____entities = require("mybatis.parser.xml.entities")
local expanded = ____entities.expanded
local ____legacy = require("mybatis.parser.xml.legacy")
local rootOffset = ____legacy.rootOffset
local ____legacy_2Dmarkup = require("mybatis.parser.xml.legacy-markup")
local newFinder = ____legacy_2Dmarkup.newFinder
local ____characters = require("mybatis.parser.strict.characters")
local maskConflicts = ____characters.maskConflicts
local maskControls = ____characters.maskControls
local reportConflicts = ____characters.reportConflicts
local ____content = require("mybatis.parser.strict.content")
local readContent = ____content.readContent
local ____doctype = require("mybatis.parser.strict.doctype")
local doctypeFaults = ____doctype.doctypeFaults
local namesDtd = ____doctype.namesDtd
local ____expressions = require("mybatis.parser.strict.expressions")
local expressionFault = ____expressions.expressionFault
local expressionsOf = ____expressions.expressionsOf
local ____fault = require("mybatis.parser.strict.fault")
local faultAt = ____fault.faultAt
local MOST_FAULTS = ____fault.MOST_FAULTS
local spanAt = ____fault.spanAt
local ____mappings = require("mybatis.parser.strict.mappings")
local configFaults = ____mappings.configFaults
local mapperFaults = ____mappings.mapperFaults
local ____nesting = require("mybatis.parser.strict.nesting")
local treeOf = ____nesting.treeOf
local ____prolog = require("mybatis.parser.strict.prolog")
local readProlog = ____prolog.readProlog
local ____scanner = require("mybatis.parser.strict.scanner")
local after = ____scanner.after
local malformed = ____scanner.malformed
local newScanner = ____scanner.newScanner
local ____validity = require("mybatis.parser.strict.validity")
local validityFaults = ____validity.validityFaults
local function scannedTree(scanner, from)
    readContent(scanner, from)
    local tree = treeOf(scanner)
    for ____, ____value in ipairs(tree.nodes) do
        local attributes = ____value.attributes
        for ____, each in ipairs(attributes) do
            if includes(each.value, "&") then
                each.expanded = expanded(each.value, each.from, scanner.entities)
            end
        end
    end
    return tree
end
--- A slip of XML inside an expression or a tag is that one's only fault.
local function holdsFault(span, faults)
    return __TS__ArraySome(
        faults,
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            return contains(span, from)
        end
    )
end
local function expressionFaults(____bindingPattern0, nodes)
    local slips
    local text
    text = ____bindingPattern0.text
    slips = ____bindingPattern0.faults
    local faults = {}
    for ____, node in ipairs(nodes) do
        do
            local __continue11
            repeat
                breathe()
                if node.damage ~= nil or #faults >= MOST_FAULTS then
                    __continue11 = true
                    break
                end
                for ____, fault in ipairs(gather(
                    expressionsOf(text, node),
                    function(each) return listOf(expressionFault(each)) end
                )) do
                    local construct = fault.construct or fault
                    local isEcho = __TS__ArraySome(
                        slips,
                        function(____, ____bindingPattern0)
                            local from
                            from = ____bindingPattern0.from
                            return contains(construct, from) and after(text, "^<", from) == nil and after(text, "^&&", from) == nil
                        end
                    )
                    if not isEcho and not holdsFault(fault, slips) then
                        faults[#faults + 1] = fault
                    end
                end
                __continue11 = true
            until true
            if not __continue11 then
                break
            end
        end
    end
    return faults
end
--- Those that OGNL reads. A fragment is in the language of whichever statement includes it.
local function nodesInOgnl(____bindingPattern0)
    local nodes
    local root
    root = ____bindingPattern0.root
    nodes = ____bindingPattern0.nodes
    local function isForeign(top)
        return isCustomLanguage(valueOf(top, "lang") or "xml")
    end
    local ____opt_0 = root
    local hasForeign = (____opt_0 and __TS__ArraySome(
        root and root.children,
        function(____, child) return isForeign(child) end
    )) == true
    local function isSql(top)
        local ____opt_4 = DTDS.mapper[top.name]
        return (____opt_4 and ____opt_4.holdsText) == true
    end
    local read = {}
    for ____, top in ipairs(root and root.children or ({})) do
        breathe()
        local ____isSql_result_7 = isSql(top)
        if ____isSql_result_7 then
            local ____temp_6
            if top.name == "sql" then
                ____temp_6 = not hasForeign
            else
                ____temp_6 = not isForeign(top)
            end
            ____isSql_result_7 = ____temp_6
        end
        if ____isSql_result_7 then
            read[top] = true
        end
    end
    return __TS__ArrayFilter(
        nodes,
        function(____, ____bindingPattern0)
            local top
            top = ____bindingPattern0.top
            return top ~= nil and read[top] ~= nil
        end
    )
end
local function encodingFaults(text, ____bindingPattern0)
    local encoding
    encoding = ____bindingPattern0.encoding
    local at = string.find(
        text,
        ((("[" .. string.char(128)) .. "-") .. string.char(255)) .. "]"
    )
    if at == nil or not matches(
        string.lower(encoding and encoding.name or "utf8"),
        "^utf%-?8$"
    ) then
        return {}
    end
    local message = "the file is not saved as UTF-8, and its XML declaration names no other encoding"
    return {malformed(
        spanAt(
            at,
            #characterAt(text, at)
        ),
        message
    )}
end
function ____exports.documentFaults(text, dtd, isNotUtf8)
    local scanner = newScanner(text, DTDS[dtd])
    maskControls(scanner)
    local conflicts = maskConflicts(scanner)
    local namedRoot = string.find(scanner.text, ("\n<" .. ROOTS[dtd]) .. "[%s>]")
    local firstTag = rootOffset(newFinder(scanner.text)) or #text + 1
    local isRootFirst = capture(scanner.text, "^<(%a+)", firstTag) == ROOTS[dtd] or namedRoot == nil
    local prolog = readProlog(scanner, isRootFirst and firstTag or namedRoot + 1)
    local ____namesDtd_result_14 = namesDtd(prolog, dtd)
    if not ____namesDtd_result_14 then
        local ____opt_12 = prolog.doctype
        ____namesDtd_result_14 = (____opt_12 and ____opt_12.systemId) == nil
    end
    local isOurs = ____namesDtd_result_14
    if not scanner.mayHaveMoreEntities then
        scanner.mayHaveMoreEntities = not isOurs
    end
    local tree = scannedTree(scanner, prolog.to)
    reportConflicts(scanner, conflicts)
    local root = tree.root
    local nodes = tree.nodes
    local damaged = tree.damaged
    local faults = __TS__ArrayConcat(
        scanner.faults,
        tree.faults,
        isNotUtf8 and encodingFaults(text, prolog) or ({})
    )
    if root == nil then
        return #faults > 0 and faults or ({malformed(
            spanAt(1),
            ("there is no <" .. ROOTS[dtd]) .. ">"
        )})
    end
    if root.name ~= ROOTS[dtd] and #faults > 0 then
        return faults
    end
    local ofDoctype = prolog.isBroken and ({}) or doctypeFaults(text, prolog, root, dtd)
    local ____opt_15 = prolog.doctype
    local isValidated = (____opt_15 and ____opt_15.isExtended) ~= true and (isOurs or #ofDoctype > 0)
    local invalid = isValidated and __TS__ArrayFilter(
        validityFaults(scanner, tree),
        function(____, each) return not holdsFault(each, scanner.faults) end
    ) or ({})
    local refused = gather(
        nodes,
        function(node)
            breathe()
            local isSound = node.damage == nil and not holdsFault({from = node.from, to = node.contentAt}, invalid)
            if not isValidated or not isSound or root.name ~= ROOTS[dtd] or node.top ~= nil and damaged[node.top] ~= nil then
                return {}
            end
            return __TS__ArrayMap(
                (dtd == "mapper" and mapperFaults or configFaults)(node),
                function(____, fault) return __TS__ObjectAssign({}, fault, {construct = {from = node.from, to = node.contentAt}}) end
            )
        end
    )
    return __TS__ArrayConcat(
        faults,
        ofDoctype,
        invalid,
        refused,
        dtd == "mapper" and expressionFaults(
            scanner,
            nodesInOgnl(tree)
        ) or ({})
    )
end
local SCRIPT_TAGS = {
    "trim",
    "where",
    "set",
    "foreach",
    "if",
    "choose",
    "when",
    "otherwise",
    "bind"
}
--- A script has no DTD. Where a constant stands for part of it, that part may hold any tag.
function ____exports.scriptFaults(text, hasHoles)
    local scanner = newScanner(text, DTDS.mapper)
    maskControls(scanner)
    local ____scannedTree_result_17 = scannedTree(scanner, 1)
    local nodes = ____scannedTree_result_17.nodes
    local faults = ____scannedTree_result_17.faults
    local damaged = ____scannedTree_result_17.damaged
    local unknown = __TS__ArrayMap(
        __TS__ArrayFilter(
            nodes,
            function(____, ____bindingPattern0)
                local top
                local name
                name = ____bindingPattern0.name
                top = ____bindingPattern0.top
                return top ~= nil and next(damaged) == nil and not __TS__ArrayIncludes(SCRIPT_TAGS, name)
            end
        ),
        function(____, node) return faultAt(
            tagNameSpan(node),
            "invalid-mapping",
            ("a script cannot hold <" .. node.name) .. ">"
        ) end
    )
    return __TS__ArrayConcat(
        scanner.faults,
        hasHoles and ({}) or faults,
        unknown,
        expressionFaults(scanner, nodes)
    )
end
return ____exports
