local ____lualib = require("mybatis.lualib")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
function ____exports.addPostings(postings, path, keys)
    for key in string.gmatch(keys, "[^\n]+") do
        local paths = postings[key]
        if paths == nil then
            postings[key] = path
        elseif type(paths) == "string" then
            postings[key] = {paths, path}
        else
            paths[#paths + 1] = path
        end
    end
end
function ____exports.removePostings(postings, path, keys)
    for key in string.gmatch(keys, "[^\n]+") do
        do
            local __continue8
            repeat
                local paths = postings[key]
                if paths == path then
                    postings[key] = nil
                end
                if paths == nil or type(paths) == "string" then
                    __continue8 = true
                    break
                end
                local at = __TS__ArrayIndexOf(paths, path)
                if at < 0 then
                    __continue8 = true
                    break
                end
                paths[at + 1] = paths[#paths]
                table.remove(paths)
                if #paths == 1 then
                    postings[key] = paths[1]
                end
                __continue8 = true
            until true
            if not __continue8 then
                break
            end
        end
    end
end
--- A new list, in no set order.
function ____exports.pathsUnder(postings, key, except)
    local paths = postings[key]
    if paths == nil then
        return {}
    end
    if type(paths) == "string" then
        return except[paths] ~= nil and ({}) or ({paths})
    end
    return __TS__ArrayFilter(
        paths,
        function(____, path) return not (except[path] ~= nil) end
    )
end
return ____exports
