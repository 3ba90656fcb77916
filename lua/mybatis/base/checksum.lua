--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
--- Tells a changed text from the one that was meant, though not from one that was forged.
function ____exports.checksumOf(bytes)
    local block, modulus = 65536, 67108859
    local sum, sumOfSums = 1, 0
    for from = 1, #bytes, block do
        for at = from, math.min(from + block - 1, #bytes) do
            sum = sum + string.byte(bytes, at)
            sumOfSums = sumOfSums + sum
        end
        sum, sumOfSums = sum % modulus, sumOfSums % modulus
    end
    return sumOfSums * modulus + sum
end
return ____exports
